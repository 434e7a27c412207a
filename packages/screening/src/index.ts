export { StoreFailure } from './learning/subscriber-access';
export { atOnce, type Steps } from './long-work';
export { isAbout, subscribersIn } from './message/about';
export type { Imsi } from './message/imsi';
export type { ScreeningMeter } from './meter';
export { textOf, type ScreeningObserver } from './observer';
export { codeOfRealm, plmnOfCode, plmnOfTbcd, realmCodeOf } from './plmn';
export type { Scene } from './scene';
export { Screener, type Peer, type Transaction } from './screener';
