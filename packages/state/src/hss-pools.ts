/** No host name holds a space, so a peer cannot name itself a pool. */
const POOL = 'in ';
const MAX_REMEMBERED_HOSTS = 5_000;
/** A pool of more labels is not looked for, which bounds what a long name costs. */
export const MAX_POOL_LABELS = 10;

/** Stands in a reset for every HSS whose name is `realm`, or ends in a dot and `realm`. */
export const everyHostIn = (realm: string): string => POOL + realm;

export const isPool = (hss: string): boolean => hss.startsWith(POOL);

const pools = new Map<string, readonly string[]>();

/** Every pool that a host could be in. */
export function poolsOf(host: string): readonly string[] {
  let found = pools.get(host);
  if (!found) {
    const labels = host.split('.').slice(-MAX_POOL_LABELS);
    found = labels.slice(0, -1).map((_, first) => everyHostIn(labels.slice(first).join('.')));
    if (pools.size >= MAX_REMEMBERED_HOSTS) pools.clear();
    pools.set(host, found);
  }
  return found;
}
