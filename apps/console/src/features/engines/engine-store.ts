import type { Report, ReportedPeer } from '@roamwall/link';
import { siteKey } from '@roamwall/policy';
import type { Transaction } from '../../server/database/open';
import type { Prisma } from '../../server/generated/client';
import { Refusal } from '../../server/refusal';

/** What is kept of an engine's last report, beside its peers. */
export type Status = Pick<
  Report,
  'snapshot' | 'refused' | 'traffic' | 'store' | 'learning' | 'unsaved' | 'logSuspended' | 'tls'
> & {
  screening: boolean | null;
  peerCounts: { all: number; open: number; outOfService: number };
  /** Tells whether a report's peers need writing. */
  peersDigest: string;
};

const NO_STATUS: Status = {
  snapshot: null,
  refused: null,
  traffic: {},
  store: null,
  learning: [],
  unsaved: null,
  logSuspended: null,
  tls: null,
  screening: null,
  peerCounts: { all: 0, open: 0, outOfService: 0 },
  peersDigest: '',
};

export const statusOf = ({ status }: { status: Prisma.JsonValue }): Status => ({
  ...NO_STATUS,
  ...(status as Partial<Status> | null),
});

/** Hundreds of peers for each of dozens of engines are too many to read for every list. */
export const WITHOUT_PEERS = { omit: { peers: true } } as const;

export async function findEngine(transaction: Transaction, name: string) {
  const engine = await transaction.engine.findUnique({ where: { name, forgotten: false }, ...WITHOUT_PEERS });
  if (!engine) throw new Refusal('NOT_FOUND', `There is no engine named "${name}".`);
  return engine;
}

/** Of every engine, or of the named one. */
export async function readPeers(transaction: Transaction, name?: string) {
  const engines = await transaction.engine.findMany({
    where: { name, forgotten: false },
    select: { name: true, heardAt: true, peers: true },
    orderBy: { name: 'asc' },
  });
  return engines.map((engine) => ({ ...engine, peers: engine.peers as ReportedPeer[] }));
}

/** By `siteKey`. */
export type FleetSites = Map<string, { name: string; engines: string[] }>;

/** Engines may spell one site in different letter case. The first of them, by name, gives it its name. */
export async function readSites(transaction: Transaction): Promise<FleetSites> {
  const engines = await transaction.engine.findMany({
    where: { forgotten: false },
    select: { name: true, site: true },
    orderBy: { name: 'asc' },
  });
  const sites: FleetSites = new Map();
  for (const { name, site } of engines) {
    const known = sites.get(siteKey(site)) ?? { name: site, engines: [] };
    known.engines.push(name);
    sites.set(siteKey(site), known);
  }
  return sites;
}
