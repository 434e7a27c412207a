export { BuiltInStore, type StoreLimits } from './built-in/built-in-store';
export { everyHostIn, MAX_POOL_LABELS } from './hss-pools';
export { OverlayStore } from './overlay-store';
export {
  EVERY_IMSI,
  isRemote,
  type Fetch,
  type Needs,
  type RemoteStore,
  type Reset,
  type StateStore,
  type SubscriberRecords,
  type Wait,
} from './store';
export {
  digitsOf,
  MEMORY_NAMES,
  NO_PLMN,
  ORDER_STEP,
  Subscriber,
  textOfDigits,
  type Digits,
  type Memory,
  type MemoryName,
  type Registration,
} from './subscriber';
