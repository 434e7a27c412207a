// An entry of its own, because it holds the list of operators.
export { LEARNED_TABLES, withRows, type LearnedTable } from './accept';
export type { LearningTables } from './border';
export { firstPolicy, type Home } from './first-policy';
export { DEFAULT_HEADROOM, propose, type Proposal, type Proposals } from './proposals';
export { settleModes } from './settle-modes';
