import type { Tally } from '@roamwall/link';
import { measurementTotals, type MeasurementTotals } from '@roamwall/meal/measurements';
import { COUNTERMEASURE_NAMES, type CountermeasureName } from '@roamwall/policy';
import type { Transaction } from '../../server/database/open';
import { storableText } from '../../server/database/storable';
import { fieldRefusal, Refusal } from '../../server/refusal';
import { readPeers } from '../engines/engine-store';
import { EACH_PEER, rank, readBuckets, WHOLE_ENGINE } from './buckets';
import { rankCountries } from './countries';
import { describePeriod, describeStep, periodOf, stepsOf, type AskedPeriod } from './periods';
import { addTally, capped, findingsOf, latencyOf, PARTS, type Part } from './tally';
import { floorTo, readTiers, SECOND, tile, widen, type Span, type Tier } from './tiers';

const MAX_STEPS = 2000;

export interface Scope extends AskedPeriod {
  engine?: string;
  peer?: string;
}

/** The stored measurements of the engines and peer in a scope, as they are at one moment. */
export interface History {
  readonly transaction: Transaction;
  readonly tiers: Tier[];
  readonly engine?: string;
  readonly peer?: string;
  readonly now: Date;
}

/** A mistyped engine or peer is refused, since its zeros would pass for a quiet one. */
export async function openHistory(transaction: Transaction, scope: Scope, now: Date): Promise<History> {
  const { engine } = scope;
  const peer = scope.peer ? storableText(scope.peer) : undefined;
  if (engine !== undefined && !(await isKnownEngine(transaction, engine)))
    throw new Refusal('NOT_FOUND', `No engine named "${engine}" has connected.`);
  if (peer !== undefined && !(await isKnownPeer(transaction, peer)))
    throw new Refusal('NOT_FOUND', `There is no peer named "${peer}". Give its Peer_Name, in the same letter case.`);
  return { transaction, tiers: await readTiers(transaction), engine, peer, now };
}

const isKnownEngine = async (transaction: Transaction, engine: string) =>
  (await transaction.engine.count({ where: { name: engine } })) > 0 ||
  (await transaction.measurementBucket.count({ where: { engine, peer: WHOLE_ENGINE }, take: 1 })) > 0;

/** Of any version, or counted, or among those that `GET /peers` lists. */
const isKnownPeer = async (transaction: Transaction, peer: string) =>
  (await transaction.peer_Nodes.count({ where: { Peer_Name: peer }, take: 1 })) > 0 ||
  (await transaction.measurementBucket.count({ where: { peer }, take: 1 })) > 0 ||
  (await transaction.peerOutage.count({ where: { peer } })) > 0 ||
  (await readPeers(transaction)).some(({ peers }) => peers.some(({ name }) => name === peer));

export async function sumOver(
  { transaction, engine, peer = WHOLE_ENGINE }: History,
  spans: Span[],
  parts: readonly Part[],
) {
  const buckets = await readBuckets(transaction, spans, { engine, peer }, parts);
  return buckets.reduce<Tally>((sum, { tally }) => addTally(sum, tally), {});
}

const describeSum = ({ counters = {}, traffic = {}, results = {}, requests = {}, ...timed }: Tally) => ({
  ...{ counters, traffic, results: capped(results), requests: capped(requests) },
  addedLatency: latencyOf(timed.addedLatency),
  storeLatency: latencyOf(timed.storeLatency),
});

const END_OF_TIME = Date.UTC(9000, 0);

/** The second in which `to` falls is left to the period that starts then. */
export async function totals(history: History, { from, to }: AskedPeriod): Promise<MeasurementTotals> {
  const secondOf = (time: string) => Math.max(floorTo(Date.parse(time), SECOND), 0);
  const period = widen(history.tiers, { from: from ? secondOf(from) : 0, to: to ? secondOf(to) : END_OF_TIME });
  const { counters } = await sumOver(history, tile(history.tiers, period), ['counters']);
  return measurementTotals((name) => counters?.[name] ?? 0);
}

export async function series(history: History, query: AskedPeriod & { step?: number }) {
  const { transaction, tiers, engine, peer = WHOLE_ENGINE, now } = history;
  const steps = stepsOf(tiers, periodOf(query, now), query.step, now);
  const { from, step, count } = steps;
  if (count > MAX_STEPS) {
    const cause = `That is ${count} steps, and a series has at most ${MAX_STEPS}.`;
    throw fieldRefusal('BAD_REQUEST', 'step', `${cause} Take a longer step or a shorter period.`);
  }
  const sums = Array.from({ length: count }, (): Tally => ({}));
  const parts = PARTS.filter((part) => part !== 'realms');
  for (const { time, tally } of await readBuckets(transaction, tile(tiers, steps, step), { engine, peer }, parts)) {
    addTally(sums[Math.floor((time - from) / step)] ?? {}, tally);
  }
  const items = sums.map((sum, index) => ({ ...describeStep(steps, from + index * step), ...describeSum(sum) }));
  return { ...describePeriod(steps), step: step / SECOND, items };
}

export async function summary(history: History, asked: AskedPeriod) {
  const { transaction, tiers, engine, peer = EACH_PEER, now } = history;
  const period = widen(tiers, periodOf(asked, now));
  const spans = tile(tiers, period);
  const sum = await sumOver(history, spans, PARTS);
  const peers = await rank(transaction, spans, { engine, peer }, 'peer');
  return {
    ...describePeriod(period),
    ...describeSum(sum),
    peers: peers.map(({ name, ...counts }) => ({ peer: name, ...counts })),
    realms: Object.entries(capped(sum.realms ?? {}))
      .map(([realm, findings]) => ({ realm, findings }))
      .sort((a, b) => b.findings - a.findings || a.realm.localeCompare(b.realm)),
    countries: rankCountries(sum.realms ?? {}),
  };
}

export async function kpis(history: History, asked: AskedPeriod) {
  const { transaction, tiers, engine, peer = EACH_PEER, now } = history;
  const period = widen(tiers, periodOf(asked, now, 60));
  const spans = tile(tiers, period);
  const rateOf = (count: number) => count && (count * SECOND) / (period.to - period.from);

  const sum = await sumOver(history, spans, ['counters']);
  const vulnerable = Object.fromEntries(
    COUNTERMEASURE_NAMES.map((name) => [`VulnerableBy${name}`, rateOf(findingsOf(sum, [name]).findings)]),
  ) as Record<`VulnerableBy${CountermeasureName}`, number>;

  const peers = new Map<string, Tally>();
  for (const bucket of await readBuckets(transaction, spans, { engine, peer }, ['requests'])) {
    peers.set(bucket.peer, addTally(peers.get(bucket.peer) ?? {}, bucket.tally));
  }
  const rates = [...peers].flatMap(([peer, { requests = {} }]) =>
    Object.entries(capped(requests)).map(([key, count]) => {
      const [, applicationId = null, commandCode = null] = /^(\d+)\/(\d+)$/.exec(key)?.map(Number) ?? [];
      return { peer, applicationId, commandCode, rate: rateOf(count) };
    }),
  );
  rates.sort((a, b) => b.rate - a.rate || a.peer.localeCompare(b.peer));
  return { ...describePeriod(period), ...vulnerable, MsgRatePerPeer: rates };
}
