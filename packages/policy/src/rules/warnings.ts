import { longestMinutes } from '@roamwall/geography/travel-time';
import {
  COUNTERMEASURE_NAMES,
  DEFAULT_TTL_SECONDS,
  REGISTRATION_CHECK_NAMES,
  type CountermeasureName,
} from '../countermeasures';
import type { Findings, Place } from '../findings';
import { appliesAt, siteKey } from '../sites';
import type { Entries, Row } from '../tables';
import type { Entry } from '../tables/table';
import { alternatives, printable, quote } from '../wording';

// Each warning keeps quiet where a value that it depends on is unreadable or undefined: an error says that already.

const WEEK_SECONDS = 604_800;

type Countermeasure = Entry<Row<'Security_Countermeasure_Config'>>;

const rowOf = (entries: Entries, name: CountermeasureName): Countermeasure | undefined =>
  entries.Security_Countermeasure_Config?.find(({ values }) => values.Countermeasure_Type === name);

const enforces = ({ values }: Countermeasure): boolean =>
  values.Admin_Status === 'Enable' && (values.Operating_Mode ?? 'Detection_Only') !== 'Detection_Only';

type Scope = ReadonlySet<string> | '*' | undefined;

function scopeOf(entries: Entries, { values: { Foreign_WL_Peer_Cfg_Set: name } }: Countermeasure): Scope {
  if (name === '*' || name === undefined) return name;
  const peers = entries.Foreign_WL_Peers_Cfg_Sets?.find(({ values }) => values.WL_Peer_Cfg_Set_Name === name)?.values
    .Peer_List;
  return peers && new Set(peers);
}

const overlap = (a: Scope, b: Scope): boolean =>
  a !== undefined && b !== undefined && (a === '*' || b === '*' || [...a].some((peer) => b.has(peer)));

const inRunningOrder = (entries: Entries) =>
  COUNTERMEASURE_NAMES.flatMap((name) => {
    const entry = rowOf(entries, name);
    return entry ? [{ ...entry, name, scope: scopeOf(entries, entry) }] : [];
  });

function skippedEnforcement(entries: Entries, findings: Findings): void {
  const running = inRunningOrder(entries);
  for (const [index, { row, values, name, scope }] of running.entries()) {
    if (values.Admin_Status !== 'Enable' || values.Operating_Mode !== 'Detection_Only') continue;
    const skipped = running.slice(index + 1).filter((later) => enforces(later) && overlap(scope, later.scope));
    if (values.Continue_If_Vulnerable !== false || skipped.length === 0) continue;
    findings.warning(
      { table: 'Security_Countermeasure_Config', row, field: 'Continue_If_Vulnerable' },
      `${name} only detects and then ends screening, so a message that trips it is relayed without ` +
        `${skipped.map((later) => later.name).join(', ')} seeing it. Turn Continue_If_Vulnerable on.`,
    );
  }
}

function unscreenedPeers(entries: Entries, findings: Findings): void {
  const running = inRunningOrder(entries);
  if (running.length === 0 || running.length !== entries.Security_Countermeasure_Config?.length) return;
  const scopes = running.filter(({ values }) => values.Admin_Status !== 'Disable').map(({ scope }) => scope);
  for (const { row, values } of entries.Peer_Nodes ?? []) {
    const name = values.Peer_Name;
    if (name === undefined || values.Network_Type !== 'Foreign_Network') continue;
    if (scopes.some((scope) => scope === undefined || scope === '*' || scope.has(name))) continue;
    findings.warning(
      { table: 'Peer_Nodes', row, field: 'Peer_Name' },
      `No enabled countermeasure covers the foreign peer ${quote(name)}, so its traffic is not screened. Enable one whose peer set is * or holds it.`,
    );
  }
}

function ttlOf({ TTL_Config: rows }: Entries, name: CountermeasureName): { seconds: number; place: Place } | undefined {
  const entry = rows?.find(({ values }) => values.Countermeasure_Type === name);
  const seconds = entry?.values.State_Data_TTL;
  if (seconds !== undefined)
    return { seconds, place: { table: 'TTL_Config', row: entry?.row, field: 'State_Data_TTL' } };
  const takesDefault = !entry && rows?.every(({ values }) => values.Countermeasure_Type !== undefined);
  return takesDefault ? { seconds: DEFAULT_TTL_SECONDS, place: { table: 'TTL_Config' } } : undefined;
}

function longestJourney({ TimeDistChk_Config: rows = [], System_Config_Options: options }: Entries) {
  const listed = rows.reduce((most, { values }) => Math.max(most, values.Minimum_Transition_Time ?? 0), 0);
  const { Use_Builtin_Travel_Times: isOn, Builtin_Travel_Speed: speed } = options?.[0]?.values ?? {};
  const builtIn = isOn && speed ? longestMinutes(speed) : 0;
  return builtIn > listed
    ? { minutes: builtIn, source: 'built-in travel time' }
    : { minutes: listed, source: 'Minimum_Transition_Time' };
}

function shortLifetimes(entries: Entries, findings: Findings): void {
  const warnUnder = (name: CountermeasureName, needed: number, consequence: string) => {
    const ttl = ttlOf(entries, name);
    if (!ttl || ttl.seconds >= needed) return;
    findings.warning(
      ttl.place,
      `${name} forgets a subscriber after ${ttl.seconds} seconds${ttl.place.row ? '' : ' by default'}, ${consequence}. Give it a State_Data_TTL of at least ${needed}.`,
    );
  };
  if (rowOf(entries, 'TimeDistChk')) {
    const { minutes, source } = longestJourney(entries);
    warnUnder(
      'TimeDistChk',
      minutes * 60,
      `sooner than the longest ${source} of ${minutes} minutes, so it misses some impossible journeys`,
    );
  }
  for (const name of REGISTRATION_CHECK_NAMES) {
    const entry = rowOf(entries, name);
    // With Detect, what has expired stops nothing. Detect_While_Learning only puts that off.
    if (entry && enforces(entry) && (entry.values.If_No_State ?? 'Detect') !== 'Detect')
      warnUnder(
        name,
        WEEK_SECONDS,
        'which is under 7 days, and then stops lawful messages about a phone that is still attached',
      );
  }
}

/** Each site is checked against every route, so the work is bounded. */
const MAX_SITES_CHECKED = 200;

function unroutedHomeRealms(
  { Peer_Nodes: peers, Routes: routes, Realm_List: realms = [] }: Entries,
  findings: Findings,
): void {
  if (!peers || !routes) return;
  const peerNamed = new Map(peers.toReversed().map(({ values }) => [values.Peer_Name, values]));
  const inward = routes
    .map(({ values }) => ({ ...values, peer: peerNamed.get(values.Peer_Name) }))
    .filter(({ peer }) => peer?.Network_Type !== 'Foreign_Network');
  const realmsOf = (usable: typeof inward) => new Set(usable.map(({ Realm }) => Realm?.toLowerCase() ?? '*'));
  const named = new Set([...peers, ...routes].flatMap(({ values }) => values.Sites ?? []).map(siteKey));
  const anywhere = realmsOf(inward);
  const bySite = [...named].slice(0, MAX_SITES_CHECKED).map((site) => ({
    site,
    routed: realmsOf(
      inward.filter(({ Sites, peer }) => appliesAt(Sites ?? [], site) && appliesAt(peer?.Sites ?? [], site)),
    ),
  }));

  for (const { row, values } of realms) {
    const { Network_Type: type, Realm: realm } = values;
    if (type !== 'Home_Network' || realm === undefined) continue;
    const lacksRoute = (routed: Set<string>) => !routed.has('*') && !routed.has(realm.toLowerCase());
    const sites = bySite.filter(({ routed }) => lacksRoute(routed)).map(({ site }) => site);
    if (!lacksRoute(anywhere) && sites.length === 0) continue;
    const where = lacksRoute(anywhere) ? '' : ` at ${printable(alternatives(sites))}`;
    findings.warning(
      { table: 'Realm_List', row, field: 'Realm' },
      `The home realm ${quote(realm)} has no route to a home peer${where}, so a request for it fails unless its Destination-Host is a peer. Add a row to Routes.`,
    );
  }
}

/** What is allowed but probably not meant. */
export const WARNINGS = [
  {
    says: 'A countermeasure that only detects, with Continue_If_Vulnerable off, runs before one that enforces on some of the same peers. A message that trips the first skips the second.',
    check: skippedEnforcement,
  },
  { says: 'No enabled countermeasure covers a foreign peer.', check: unscreenedPeers },
  {
    says: "TimeDistChk's TTL is shorter than a Minimum_Transition_Time or a built-in travel time that is in use, or PreLocChk, SrcHostValHss or SrcHostValMme enforces with a TTL under 7 days and an If_No_State other than Detect.",
    check: shortLifetimes,
  },
  {
    says: 'A home realm has no route to a home peer, anywhere or at one of the sites that the policy names.',
    check: unroutedHomeRealms,
  },
];
