import { LATENCY_BOUNDS_MICROSECONDS } from '../../packages/link/src';
import { COUNTERMEASURE_NAMES } from '@roamwall/policy';
import { keptBy, rolledBy } from '../../apps/console/src/features/measurements/roll-up';
import { DAY, floorTo, iso, KEPT_FOR, SECOND } from '../../apps/console/src/features/measurements/tiers';
import { withClient } from '../../apps/console/test/postgres';

export const HISTORY = {
  days: 30,
  engines: ['london-1', 'london-2', 'paris-1', 'paris-2'],
  peers: Array.from({ length: 50 }, (_, index) => `ipx-${index + 1}`),
};

const MCCS = [208, 214, 222, 234, 250, 310, 404, 440, 460, 621, 724, 286, 505];
const realmOf = (index) =>
  `epc.mnc${String(1 + Math.floor(index / MCCS.length)).padStart(3, '0')}.mcc${MCCS[index % MCCS.length]}.3gppnetwork.org`;

// Each count is the growth, over its bucket, of a running total that is a formula of the time. So the tiers agree to
// the last count, although none is summed from another.

/** Seconds of an average load. It swells and ebbs with the day. */
const load = (time) => `(${time} - 7000 * sin(${time} * 2 * pi() / 86400))`;
/** Seconds of attack: ten minutes in every seven hours, at another hour for each peer, and a trickle between. */
const attack = (time) =>
  `(floor((${time} + phase) / 25200) * 600 + least((${time} + phase) % 25200, 600) + ${time} * 0.01)::float8`;

const growth = (total, share) => `(floor(${total}_to * ${share}) - floor(${total}_from * ${share}))::bigint`;

const COMMANDS = { 316: 0.3, 318: 0.55, 321: 0.1, 323: 0.05 };
const FINDINGS = {
  RejectedByRealmWLScr: 0.5,
  DroppedByAppIdWL: 0.2,
  RejectedByOhOrCstChk: 0.1,
  DetectedByTimeDistChk: 0.15,
  DetectedBySrcHostValMme: 0.05,
};

const eachOf = (object, entry) => Object.fromEntries(Object.entries(object).map(entry));
const sum = (names) => `(${names.join(' + ')})`;

const COUNTS = {
  ...eachOf(COMMANDS, ([code, share]) => [`c${code}`, growth('load', share)]),
  ...eachOf(FINDINGS, ([name, share]) => [name, growth('attack', share)]),
};
const LAWFUL = sum(Object.keys(COMMANDS).map((code) => `c${code}`));
const findingsLike = (pattern) => sum(Object.keys(FINDINGS).filter((name) => pattern.test(name)));
const [ALL, STOPPED] = [findingsLike(/./), findingsLike(/^(Dropped|Rejected)/)];
const [RECEIVED, RELAYED] = [sum([LAWFUL, ALL]), sum([LAWFUL, findingsLike(/^Detected/)])];
const bucketOf = (microseconds) => LATENCY_BOUNDS_MICROSECONDS.indexOf(microseconds);

/** As roll-up writes it: without the counts that are zero, and null if all are. */
function json(counts) {
  const members = Object.entries(counts).map(([key, count]) => `'"${key}":' || nullif(${count}, 0)::text`);
  return `('{' || nullif(concat_ws(',', ${members.join()}), '') || '}')::json`;
}

const COLUMNS = {
  received: RECEIVED,
  findings: ALL,
  stopped: STOPPED,
  counters: json({
    ...Object.fromEntries(
      COUNTERMEASURE_NAMES.map((name, index) => [`ProcessedBy${name}`, index < 5 ? RECEIVED : RELAYED]),
    ),
    ...eachOf(FINDINGS, ([name]) => [name, name]),
  }),
  traffic: json({
    ...{ requestsReceived: RECEIVED, requestsSent: RELAYED, answersReceived: RELAYED },
    answersSent: sum([RELAYED, findingsLike(/^Rejected/)]),
  }),
  results: json({ 2001: `${RELAYED} - c323`, 5001: 'c323', 5012: findingsLike(/^Rejected/) }),
  requests: json(eachOf(COMMANDS, ([code]) => [`16777251/${code}`, code === '318' ? `c318 + ${ALL}` : `c${code}`])),
  realms: 'realms',
  addedLatency: json({
    ...{ [bucketOf(10)]: ALL, [bucketOf(20)]: 'c318', [bucketOf(50)]: 'c316' },
    ...{ [bucketOf(100)]: 'c321', [bucketOf(500)]: 'c323' },
  }),
  storeLatency: json({ [bucketOf(1)]: 'c318', [bucketOf(2)]: 'c316', [bucketOf(10)]: 'c321' }),
};

const NAMES = Object.keys(COUNTS);

/** One tier's buckets from $2 until $3, of a history that began at $4. All are seconds since 1970. */
const FILL = `
  WITH sources AS (
    SELECT engine, peer, realm, (4 + 80.0 / p + e)::float8 AS busy, (30.0 / (p * p) + 0.05)::float8 AS hostile, p * 3517 AS phase
    FROM unnest($5::text[]) WITH ORDINALITY AS engines (engine, e),
         unnest($6::text[], $7::text[]) WITH ORDINALITY AS peers (peer, realm, p)
  ), totals AS (
    SELECT at, engine, peer, realm,
           busy * ${load('since')} AS load_from, busy * ${load('until')} AS load_to,
           hostile * ${attack('since')} AS attack_from, hostile * ${attack('until')} AS attack_to
    FROM (
      SELECT at, greatest(at, $4) AS since, at + $1::int AS until
      FROM generate_series($2::bigint, $3::bigint - 1, $1::int) AS at
    ) AS times, sources
    OFFSET 0
  ), counts AS MATERIALIZED (
    SELECT at, engine, peer, realm, ${Object.entries(COUNTS).map(([name, count]) => `${count} AS ${name}`)} FROM totals
  )
  INSERT INTO "MeasurementBucket" (seconds, time, engine, peer, ${Object.keys(COLUMNS).map((name) => `"${name}"`)})
  SELECT $1::int, to_timestamp(at) AT TIME ZONE 'UTC', engine, peer, ${Object.values(COLUMNS)}
  FROM (
    SELECT at, engine, peer, NULL::json AS realms, ${NAMES} FROM counts
    UNION ALL
    SELECT at, engine, '', json_object_agg(realm, ${ALL}) FILTER (WHERE ${ALL} > 0), ${NAMES.map((name) => `sum(${name})::bigint`)}
    FROM counts GROUP BY at, engine
    ORDER BY at
  ) AS buckets`;

/** Replaces a migrated database's measurements with a history that ends at `now`, as roll-up would have left it. */
export async function fillMeasurements(databaseUrl, now, { days, engines, peers } = HISTORY) {
  const end = floorTo(Number(now), SECOND);
  const start = end - days * DAY;
  const sizes = [...KEPT_FOR.keys()];
  await withClient(databaseUrl, async (client) => {
    await client.query(`BEGIN; SET LOCAL jit = off; SET LOCAL work_mem = '128MB';
      LOCK "MeasurementTier" IN EXCLUSIVE MODE; TRUNCATE "MeasurementBucket"`);
    for (const [index, size] of sizes.entries()) {
      const keptFrom = size === DAY ? 0 : keptBy(end, size, sizes[index + 1]);
      const rolledTo = size === SECOND ? end : rolledBy(end, size);
      const times = [size, Math.max(keptFrom, floorTo(start, size)), rolledTo, start].map((time) => time / SECOND);
      await client.query(FILL, [...times, engines, peers, peers.map((_, index) => realmOf(index))]);
      const bounds = [size / SECOND, iso(keptFrom), iso(rolledTo)];
      await client.query('UPDATE "MeasurementTier" SET "keptFrom" = $2, "rolledTo" = $3 WHERE seconds = $1', bounds);
    }
    await client.query('INSERT INTO "MeasurementRun" SELECT gen_random_uuid(), $2 FROM unnest($1::text[])', [
      engines,
      days * 86_400,
    ]);
    await client.query('COMMIT');
    await client.query('VACUUM ANALYZE "MeasurementBucket"');
  });
}
