import { endingOf, type Entry } from './ledger';
import { FATES } from './policy';
import { endOf, type Admitted } from './verdicts';

/** The countermeasures' counters, and the relay's, by name. */
export type Counts = Record<string, number>;
type Range = [least: number, most: number];

/** The console keeps the other counts of the relay. */
const ENGINE_ONLY = ['requestsRelayed', 'answersRelayed', 'requestsFailedOver'];
const STORE_FAILURES = /^FailedExec(MsgRateMon|TimeDistChk|PreLocChk|SrcHostVal...)$/;

export const minus = (later: Counts, earlier: Counts): Counts =>
  Object.fromEntries(
    Object.keys({ ...later, ...earlier }).map((name) => [name, (later[name] ?? 0) - (earlier[name] ?? 0)]),
  );

/** For each counter, whether the request surely added one to it, and whether it may have. */
function countsOf(entry: Entry): Record<string, [surely: unknown, perhaps?: unknown]> {
  const { answer, abuse, delivery, reply, foreign } = entry;
  const ending = endingOf(entry);
  const [isCut, isRelayed] = [ending === 'cut', ending === 'relayed'];
  const read = answer || delivery || ending === 'dropped';
  const timedOut = ending === 'undeliverable' && answer.text.includes('in time');
  const forwarded = delivery || timedOut || answer?.text?.includes('went down');
  const rejectedBy = ending === 'rejected' ? answer.text.split(' ')[0] : abuse;
  return {
    requestsReceived: [read, isCut],
    requestsSent: [forwarded, isCut],
    requestsRelayed: [forwarded, isCut],
    answersReceived: [isRelayed, reply],
    answersRelayed: [isRelayed, isCut && reply],
    answersSent: [answer, isCut],
    requestsUndeliverable: [ending === 'undeliverable' && !timedOut, isCut],
    requestsTimedOut: [timedOut, isCut],
    answersUndeliverable: [false, isCut && reply],
    answersUnexpected: [false, !isRelayed && reply],
    // It runs first, and judges every ingress request.
    ProcessedByAppIdWL: [foreign && read, foreign && isCut],
    [`RejectedBy${rejectedBy}`]: [ending === 'rejected', isCut && FATES[abuse] === 'rejected'],
    [`DroppedBy${abuse}`]: [ending === 'dropped', isCut && FATES[abuse] === 'dropped'],
    [`DetectedBy${abuse}`]: FATES[abuse] === 'detected' ? [read, isCut] : [false],
  };
}

/** What the requests must have added to a counter. It is one number unless a connection was cut. */
function expectedOf(entries: readonly Entry[], admitted: Admitted, safeUntil = Infinity): (name: string) => Range {
  const ranges = new Map<string, Range>();
  for (const entry of entries) {
    const isSafe = (endingOf(entry) === 'dropped' ? entry.sentAt : endOf(entry)) <= safeUntil;
    for (const [name, [surely, perhaps]] of Object.entries(countsOf(entry))) {
      const [least, most] = ranges.get(name) ?? [0, 0];
      ranges.set(name, [least + (surely && isSafe ? 1 : 0), most + (surely || perhaps ? 1 : 0)]);
    }
  }
  return (name) => {
    // Which messages the others judge is the product's knowledge, so they are held only to the console's sums.
    if (name.startsWith('ProcessedBy') && !name.endsWith('AppIdWL')) return [0, 2 * entries.length];
    if (admitted.storeDown && STORE_FAILURES.test(name)) return [0, 2 * entries.length];
    if (admitted.severed && name.startsWith('connections')) return [0, Infinity];
    return ranges.get(name) ?? [0, 0];
  };
}

function outside(who: string, counts: Counts, expected: (name: string) => Range): string[] {
  return Object.entries(counts).flatMap(([name, count]) => {
    const [least, most] = expected(name);
    const right = least === most ? least : `${least} to ${most}`;
    return count >= least && count <= most ? [] : [`${who} counted ${count} ${name}, and should have ${right}.`];
  });
}

interface Period {
  readonly entries: readonly Entry[];
  readonly admitted: Admitted;
  /** The engine's present life. */
  readonly run: number;
  /** What each has counted in the period; the engine, in its present life. */
  readonly engine: Counts;
  readonly console: Counts;
}

/** Holds the engine's counters to the ledger, and the console's to both. */
export function checkCounters({ entries, admitted, run, engine, console }: Period) {
  const [living, killed] = [true, false].map((now) => entries.filter(({ from }) => (from.run === run) === now));
  const surplus = minus(console, engine);
  for (const name of ENGINE_ONLY) delete surplus[name];
  const ofKilledLife = killed.length > 0 ? expectedOf(killed, admitted, admitted.countsSafeUntil) : (): Range => [0, 0];
  return {
    breaches: [
      ...outside('The engine', engine, expectedOf(living, admitted)),
      ...outside('Beyond the running engine, the console', surplus, ofKilledLife),
    ],
    /** Requests that a killed engine surely read, and the console never heard of. */
    uncounted: Math.max(0, expectedOf(killed, admitted)('requestsReceived')[0] - surplus.requestsReceived),
  };
}
