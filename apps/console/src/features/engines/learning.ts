import { counted } from '../../client/numbers';

/** Rounded up to the minute, or past two days to the hour, so that it never says less than is left. */
export function timeLeft(seconds: number): string {
  if (seconds === 0) return 'over';
  const minutes = Math.ceil(seconds / 60);
  const hours = Math.ceil(minutes / 60);
  const parts =
    hours > 48 ? { d: Math.floor(hours / 24), h: hours % 24 } : { h: Math.floor(minutes / 60), min: minutes % 60 };
  const words = Object.entries(parts).flatMap(([unit, count]) => (count > 0 ? [`${count} ${unit}`] : []));
  return `${words.join(' ')} left`;
}

export interface Learner {
  /** An engine's, or a countermeasure's. */
  name: string;
  secondsLeft: number;
}

/** Those with the same time left together, the longest first. */
export function byTimeLeft(learners: readonly Learner[]): { left: string; names: string[] }[] {
  const groups = new Map<string, string[]>();
  for (const { name, secondsLeft } of learners.toSorted((a, b) => b.secondsLeft - a.secondsLeft)) {
    const left = timeLeft(secondsLeft);
    groups.set(left, [...(groups.get(left) ?? []), name]);
  }
  return [...groups].map(([left, names]) => ({ left, names }));
}

const MAX_ENGINES_NAMED = 4;

/** One countermeasure over the fleet. Nothing once every engine has finished. */
export function fleetTimeLeft(engines: readonly Learner[]): string | undefined {
  const learning = engines.filter(({ secondsLeft }) => secondsLeft > 0);
  const [longest] = byTimeLeft(learning);
  if (!longest) return undefined;
  if (engines.length <= MAX_ENGINES_NAMED)
    return byTimeLeft(engines)
      .map(({ left, names }) => `${left} on ${names.join(', ')}`)
      .join('; ');
  const bound = longest.names.length < learning.length ? 'up to ' : '';
  return `${bound}${longest.left} on ${learning.length} of ${counted(engines.length, 'engine')}`;
}
