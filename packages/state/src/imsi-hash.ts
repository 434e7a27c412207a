import type { Digits } from './subscriber';

/** Secret, so that nobody can choose IMSIs that collide. */
const SEED = (Math.random() * 2 ** 32) | 0;

export function hashOf(imsi: Digits): number {
  let hash = Math.imul((imsi | 0) ^ SEED, 0x9e3779b1);
  hash = Math.imul(hash ^ (hash >>> 16) ^ ((imsi / 2 ** 32) | 0), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}
