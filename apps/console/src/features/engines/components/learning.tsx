import type { CountermeasureName } from '@roamwall/policy';
import { Hourglass } from 'lucide-react';
import { Badge, type BadgeLook } from '../../../components/badge';
import { Link } from '../../../components/link';
import { byTimeLeft, fleetTimeLeft } from '../learning';
import { useEngines, type Engine } from './use-engines';

const LEARNING: BadgeLook = { tone: 'accent', icon: Hourglass, label: 'Learning' };

/** What a disconnected engine last said is out of date. */
export const stillLearning = ({ connected, learning }: Engine) =>
  connected ? learning.filter(({ secondsLeft }) => secondsLeft > 0) : [];

export function EngineLearning({ periods }: { periods: Engine['learning'] }) {
  const groups = byTimeLeft(periods.map(({ countermeasure: name, secondsLeft }) => ({ name, secondsLeft })));
  return (
    <p className="text-xs text-muted">
      <Badge {...LEARNING} />{' '}
      {groups.map(({ left, names }) => (
        <span key={left}>
          {names.join(', ')}: <b className="font-semibold text-ink">{left}</b>.{' '}
        </span>
      ))}
      Until then, what is flagged only for lack of state is let through.
      {periods.some(({ since }) => since === null) && ' The store cannot say when learning began.'}
    </p>
  );
}

const Note = ({ children }: { children: string }) => <span className="block text-xs text-muted">{children}</span>;

/** For a row with Detect_While_Learning. Like the counters, it is live, whichever version an engine runs. */
export function FleetLearning({ name }: { name: CountermeasureName }) {
  const { data = [], isError } = useEngines();
  if (isError) return <Note>The time left to learn could not be loaded.</Note>;
  const engines = data.flatMap(({ name: engine, connected, learning }) => {
    const period = connected && learning.find(({ countermeasure }) => countermeasure === name);
    return period ? [{ name: engine, secondsLeft: period.secondsLeft }] : [];
  });
  if (engines.length === 0) return <Note>While it learns, a lack of state is only detected.</Note>;
  const left = fleetTimeLeft(engines);
  if (!left) return <Note>The learning period is over.</Note>;
  return (
    <span className="mt-0.5 block text-xs">
      <Badge {...LEARNING} />{' '}
      <Link href="/engines" className="link wrap-anywhere">
        {left}
      </Link>
    </span>
  );
}
