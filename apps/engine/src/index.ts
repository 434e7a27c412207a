export { startEngine, type Engine, type EngineOptions } from './engine';
export type { RedisOptions } from './state/redis';
