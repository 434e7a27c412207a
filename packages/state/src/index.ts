export { BuiltInStore, type StoreLimits } from './built-in/built-in-store';
export { everyHostIn, MAX_POOL_LABELS } from './hss-pools';
export { EVERY_IMSI, type Reset, type StateStore, type SubscriberRecords } from './store';
export {
  digitsOf,
  MEMORY_NAMES,
  NO_PLMN,
  Subscriber,
  textOfDigits,
  type Digits,
  type Memory,
  type MemoryName,
  type Registration,
} from './subscriber';
