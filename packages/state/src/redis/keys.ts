import type { Digits } from '../subscriber';

/**
 * A script may touch the keys of only one Cluster slot, so keys come in shards, each with a hash tag. These tags lie
 * evenly over the slots. They are part of the stored format.
 */
export const TAGS = `
  agp agx aga agi bbc adu adl add aac aak aar aaz abn abf arb abw
  afo afg avc afv ajc aej aes ajz apa aou aol aod acq acy ala ach
  afh aia afy afq aee aem aet aua aoz aor aok aoc acv asc acg aco
  agw awb agf agn adz aks adk adc aad aal aau bgc abi aba abx abp`
  .trim()
  .split(/\s+/);

export const KEY_PREFIXES = TAGS.map((tag) => `roamwall:{${tag}}:`);

/** Holds the reset marks, and since when each memory is learned. */
export const FIRST_SHARD = 0;

/** The remainder by their number, which is a power of two. */
export const shardOfImsi = (imsi: Digits): number => imsi & (TAGS.length - 1);

export function shardOfPeer(peer: string): number {
  let hash = 0;
  for (let at = 0; at < peer.length; at++) hash = (hash * 31 + peer.charCodeAt(at)) % 65_521;
  return hash % TAGS.length;
}

export const rateKey = (peer: string, kind: string, second: number): string =>
  `${KEY_PREFIXES[shardOfPeer(peer)]!}rate:${second}:${kind}:${peer}`;

/** Never expires, so its absence shows that the shard's data is lost. */
export const shardKey = (shard: number): string => `${KEY_PREFIXES[shard]!}shard`;

export const MARKS_KEY = `${KEY_PREFIXES[FIRST_SHARD]!}marks`;
export const MARK_TIMES_KEY = `${KEY_PREFIXES[FIRST_SHARD]!}mark-times`;
export const marksOfSenderKey = (sender: string): string => `${KEY_PREFIXES[FIRST_SHARD]!}marks:${sender}`;
