import type { Report, ReportedPeer } from '@roamwall/link';
import { observeCertificates } from './certificate-rules';
import type { FindActive, Observation, Seen } from './observation';
import { isInFuture, REPORT_LIFE_MS, timeText } from './timing';

/** What an engine was told, and what it last reported. */
export interface EngineFacts extends Pick<Report, 'site' | 'refused' | 'store' | 'logSuspended' | 'tls'> {
  readonly name: string;
  /** ISO 8601. */
  readonly lastReportAt: string | null;
  readonly tokenRevoked: boolean;
  readonly version: string | null;
  readonly snapshot: number | null;
  readonly assigned: Report['snapshot'];
  readonly screening: boolean | null;
  readonly disabled: { scope: 'engine' | 'site'; by: string; reason: string | null } | null;
  /** Without those that were told to go out of service. Those that are open may be left out too. */
  readonly peers: readonly ReportedPeer[];
}

const ROOMY_SHARE = 0.95;

export function isHeard({ lastReportAt }: EngineFacts, now: number): boolean {
  const time = lastReportAt === null ? -Infinity : Date.parse(lastReportAt);
  return now - time < REPORT_LIFE_MS && !isInFuture(time, now);
}

/** `hasEvicted` says whether its store forgot anything early since the last look. */
export function observeEngine(
  engine: EngineFacts,
  hasEvicted: boolean,
  active: FindActive,
  now: number,
): Observation[] {
  const seen = isHeard(engine, now)
    ? [
        version(engine),
        logging(engine),
        store(engine),
        ...files(engine),
        fullness(engine, hasEvicted, active),
        ...peers(engine),
        ...observeCertificates(engine.name, engine.tls, now),
      ]
    : [silence(engine)];
  return [...seen, screening(engine)]
    .filter((one) => one !== undefined)
    .map((one) => ({ subject: null, engine: engine.name, ...one }));
}

function silence({ name, lastReportAt, tokenRevoked }: EngineFacts): Seen {
  const since = lastReportAt === null ? undefined : Date.parse(lastReportAt);
  const what = since === undefined ? 'has never reported' : `has not reported since ${timeText(since)}`;
  return { name: 'EngineSilent', since, text: `${name} ${what}.${tokenRevoked ? ' Its token was revoked.' : ''}` };
}

function version({ name, version, snapshot, assigned, refused }: EngineFacts): Seen | undefined {
  if (!assigned || assigned.number === snapshot) return undefined;
  const runs = version === null ? 'has no policy' : `runs "${version}" (snapshot ${snapshot})`;
  const wanted = `"${assigned.version}" (snapshot ${assigned.number})`;
  const isCertain = refused?.number === assigned.number;
  const text = isCertain
    ? `${name} ${runs}, and refused ${wanted}: ${refused.reason}`
    : `${name} ${runs}, and should run ${wanted}.`;
  return { name: 'EngineWrongVersion', text, isCertain, episode: assigned.number };
}

/** From when an engine is asked to stop screening, until it reports that it screens. */
function screening({ name, site, disabled, screening }: EngineFacts): Seen | undefined {
  if (!disabled) {
    const text = `${name} was asked to screen again, and has not confirmed it.`;
    return screening === false ? { name: 'ScreeningDisabled', text } : undefined;
  }
  const doing = screening === false ? 'relays unscreened' : 'was asked to relay unscreened, and has not confirmed it';
  const what = disabled.scope === 'site' ? `the site ${site}` : 'it';
  const text = `${name} ${doing}; ${disabled.by} disabled ${what}${disabled.reason ? `: ${disabled.reason}` : '.'}`;
  return { name: 'ScreeningDisabled', text };
}

const logging = ({ name, logSuspended }: EngineFacts): Seen | undefined =>
  logSuspended === null ? undefined : { name: 'LoggingSuspended', text: `${name} writes no log: ${logSuspended}` };

function store({ name, store }: EngineFacts): Seen | undefined {
  if (!store || store.reachable) return undefined;
  const cause = store.lastError ? `: ${store.lastError.cause}` : '.';
  return { name: 'StoreUnreachable', text: `${name} cannot reach its ${store.kind} store${cause}` };
}

function* files({ name, store }: EngineFacts): Generator<Seen> {
  const { unsaved, damage } = store?.files ?? {};
  if (unsaved) yield { name: 'StoreUnsaved', text: `${name} cannot save its subscriber state: ${unsaved}` };
  if (!damage) return;
  const text = `${name} lost ${damage.lost ? 'some' : 'none'} of its saved subscriber state: ${damage.cause}`;
  yield { name: 'StoreDamaged', severity: damage.lost ? 'major' : 'minor', text };
}

function fullness({ name, store }: EngineFacts, hasEvicted: boolean, active: FindActive): Seen | undefined {
  if (!store) return undefined;
  const { subscribers, capacity, evicted } = store;
  const isMeasured = subscribers !== null && capacity !== null;
  const isFull = isMeasured && subscribers >= capacity * (active('StoreFull') ? ROOMY_SHARE : 1);
  if (!isFull && !hasEvicted) return undefined;
  const holds = isMeasured ? `holds ${grouped(subscribers)} of ${grouped(capacity)} subscribers, and ` : '';
  return { name: 'StoreFull', text: `The store of ${name} ${holds}has forgotten ${grouped(evicted)} early.` };
}

const grouped = (count: number) => count.toLocaleString('en');

const peers = ({ name, peers }: EngineFacts): Seen[] =>
  peers
    .filter(({ status }) => status !== 'open' && status !== 'outOfService')
    .map((peer) => ({
      name: 'PeerDown',
      subject: peer.name,
      text: `${name} has no usable connection to the ${peer.foreign ? 'foreign' : 'home'} peer ${peer.name}.`,
    }));
