import { home } from '../../apps/engine/test/policy';

export const SLOW_PEERS = Array.from({ length: 40 }, (_, index) => home.hss(100 + index));
