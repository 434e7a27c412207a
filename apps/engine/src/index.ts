export { startEngine, type Engine, type EngineOptions } from './engine';
export type { RedisOptions } from './shared-state';
