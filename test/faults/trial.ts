import { untilCleared, watchAlarms } from './alarms';
import type { Deployment } from './deployment';
import type { Fault } from './faults';
import { endingOf, type Ending, type Entry } from './ledger';
import { isFlagged, isLetThrough } from './verdicts';
import { sleep } from './wait';

export type Outcome = Awaited<ReturnType<typeof undergo>>;

/** What a store's failure may raise beside the alarms that the fault awaits. */
const OF_THE_STORE = /^StoreUnreachable$|ExecFailed$/;
/** For the event loops of the engine and the simulator, on top of the time that a dead store may cost. */
const DELAY_MARGIN_MS = 100;

const lanesOf = ({ lanes }: Deployment, { lane }: Fault) => (lane ? [lanes[lane]] : Object.values(lanes));

/**
 * Plays one fault under traffic, and accounts for all that happened. `breaches` is empty if the product kept its word.
 * Engines in `lanes` that the fault does not strike are excused nothing.
 */
export async function undergo(deployment: Deployment, fault: Fault, lanes = lanesOf(deployment, fault)) {
  const { console, form } = deployment;
  const struck = lanesOf(deployment, fault);
  const raisedSince = await watchAlarms(
    console,
    lanes.map(({ name }) => name),
  );

  const startedAt = performance.now();
  for (const lane of lanes) lane.traffic.play();
  await sleep(form.steadyMs);
  const {
    alarms = [],
    recoveryMs,
    ...admitted
  } = await fault.play(deployment, struck[0]).catch(async (error) => {
    await Promise.all(lanes.map((lane) => lane.traffic.rest()));
    throw error;
  });
  await sleep(form.steadyMs);
  const endedAt = performance.now();
  const [audits] = await Promise.all([
    Promise.all(lanes.map((lane) => lane.audit(struck.includes(lane) ? admitted : {}))),
    ...alarms.map((alarm) => untilCleared(console, alarm, struck[0].name)),
  ]);

  const raised = await raisedSince();
  const strays = raised.filter((name) => !alarms.includes(name) && !(admitted.storeDown && OF_THE_STORE.test(name)));
  const breaches = [...audits.flatMap((audit) => audit.breaches), ...strays.map((name) => `${name} was raised.`)];
  const entries = audits.flatMap((audit) => audit.entries);
  const longestDelayMs = entries.reduce((longest, entry) => Math.max(longest, delayOf(entry)), 0);
  if (form.isTimed && admitted.storeDown && longestDelayMs > form.redisTimeoutMs + DELAY_MARGIN_MS)
    breaches.push(`The store cost a message ${Math.round(longestDelayMs)} ms.`);

  const count = (wanted: (entry: Entry) => boolean) => entries.filter(wanted).length;
  const endings: Record<Ending, number> = {
    relayed: 0,
    rejected: 0,
    dropped: 0,
    undeliverable: 0,
    cut: 0,
    unaccounted: 0,
  };
  for (const entry of entries) endings[endingOf(entry)]++;
  return {
    fault: fault.name,
    requests: entries.length,
    endings,
    flagged: count(isFlagged),
    letThrough: count(isLetThrough),
    longestGapMs: Math.max(...audits.map((audit) => longestGap(audit.entries, startedAt, endedAt))),
    longestDelayMs,
    recoveryMs,
    uncounted: audits.reduce((sum, audit) => sum + audit.uncounted, 0),
    raised,
    breaches,
  };
}

/** The longest that one message spent between two peers, or that a verdict took. */
function delayOf(entry: Entry): number {
  const { sentAt, delivery, reply, answer } = entry;
  if (endingOf(entry) === 'rejected') return answer.at - sentAt;
  return Math.max(delivery ? delivery.at - sentAt : 0, answer?.relayed && reply ? answer.at - reply.at : 0);
}

/** The longest time in which no partner's lawful request was answered by a home node. */
function longestGap(entries: Entry[], from: number, to: number): number {
  const served = entries.filter(({ abuse, foreign, answer }) => !abuse && foreign && answer?.relayed);
  const times = served.map(({ answer }) => answer.at).filter((at) => at > from && at < to);
  return [...times.sort((a, b) => a - b), to].reduce(
    (gap, at, index, all) => Math.max(gap, at - (all[index - 1] ?? from)),
    0,
  );
}
