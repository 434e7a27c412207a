import { Subscriber, type Digits, type StateStore } from '@roamwall/state';
import { StoreFailure } from '../store-failure';

/** Reads a subscriber at most once for each message, for all countermeasures together. */
export class SubscriberAccess {
  /** Every read fills this one. */
  readonly subscriber = new Subscriber();
  private loaded = false;
  private failure: StoreFailure | undefined;
  private now = 0;

  constructor(private readonly store: StateStore) {}

  begin(now: number): void {
    this.loaded = false;
    this.failure = undefined;
    this.now = now;
  }

  read(imsi: Digits): Subscriber {
    if (this.failure) throw this.failure;
    if (this.loaded) return this.subscriber;
    try {
      this.store.read(imsi, this.now, this.subscriber);
    } catch (error) {
      throw (this.failure = new StoreFailure(error));
    }
    this.loaded = true;
    return this.subscriber;
  }

  write(imsi: Digits): void {
    try {
      this.store.write(imsi, this.subscriber);
    } catch (error) {
      throw new StoreFailure(error);
    }
  }
}
