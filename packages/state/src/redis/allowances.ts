import type { Needs, Wait } from '../store';
import { rateKey, shardOfPeer } from './keys';

/** An engine takes at most this share of a threshold ahead of need, and so can keep no more than that from the others. */
const SPARE_SHARE = 1 / 40;

/**
 * What this engine has taken of one peer's threshold for one kind of request in one second. Each request draws a
 * ticket, and passes if Redis has granted that many.
 */
export class Allowance {
  tickets = 0;
  granted = 0;
  /** The grant that is on its way, if one is. */
  wait: Wait | undefined = undefined;
  /** Redis has given less than was needed, so the threshold is used up. */
  private spent = false;
  private asked = 0;

  constructor(
    readonly kind: string,
    readonly key: string,
    readonly shard: number,
    readonly threshold: number,
  ) {}

  /** How many more must be asked for. */
  get shortfall(): number {
    return this.spent ? 0 : Math.min(this.tickets, this.threshold) - this.granted - this.asked;
  }

  /** Returns what to ask Redis for, and what to do with the grant, or with none. */
  ask(): { needed: number; spare: number; settle: (granted: number | undefined) => void } {
    const needed = Math.max(0, this.shortfall);
    this.asked += needed;
    const settle = (granted: number | undefined): void => {
      this.asked -= needed;
      this.granted += granted ?? 0;
      if (granted !== undefined && granted < needed) this.spent = true;
    };
    return { needed, spare: Math.min(this.tickets, Math.floor(this.threshold * SPARE_SHARE)), settle };
  }

  /** The request's place among those of all engines: exact only in whether it is past the threshold. */
  countOf(ticket: number): number | undefined {
    if (ticket <= this.granted) return ticket;
    if (this.spent) return this.threshold + ticket - this.granted;
    return ticket > this.threshold ? ticket : undefined;
  }
}

/** The allowances of the present second. */
export class Allowances {
  private second = 0;
  private readonly byPeer = new Map<string, Map<string, Allowance>>();

  of({ peer, kind, threshold }: NonNullable<Needs['rate']>, now: number): Allowance {
    const second = Math.floor(now / 1000);
    if (second !== this.second) this.byPeer.clear();
    this.second = second;

    let byKind = this.byPeer.get(peer);
    if (!byKind) this.byPeer.set(peer, (byKind = new Map<string, Allowance>()));
    let allowance = byKind.get(kind);
    if (allowance?.threshold !== threshold) {
      allowance = new Allowance(kind, rateKey(peer, kind, second), shardOfPeer(peer), threshold);
      byKind.set(kind, allowance);
    }
    return allowance;
  }
}
