export type { RedisAccess } from './client';
export type { RedisLimits } from './exchange';
export { RedisStore, type RedisStoreOptions } from './redis-store';
