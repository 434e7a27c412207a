import { RateLimiter, type Exchange, type HttpRefusals } from '@roamwall/host';
import { TooManyRequests } from '../refusal';
import { cutOff, waitBeforeLargeBody } from './json';
import { Semaphore } from './semaphore';

export interface ShareSizes {
  perSecond: number;
  /** Requests that are served at once. */
  working: number;
  /** Those, the ones that wait behind them, and answers that are still being sent. */
  open: number;
}

/** A large body is held in memory, several times over, until its request has been served. */
const LARGE_BODIES = { each: 2, all: 6 };

interface Share {
  open: number;
  readonly turns: Semaphore;
  readonly largeBodies: Semaphore;
}

/** Gives each caller a share of the console, so that none can use up its memory or its database connections. */
export class Shares {
  private readonly rates: RateLimiter;
  /** Only of callers with an open request. */
  private readonly shares = new Map<string, Share>();
  private readonly largeBodies = new Semaphore(LARGE_BODIES.all);

  constructor(
    private readonly sizes: ShareSizes,
    private readonly refusals: HttpRefusals,
  ) {
    this.rates = new RateLimiter(sizes.perSecond);
  }

  /** Does the work in the caller's turn, or throws a 429. */
  async within(caller: string, exchange: Exchange, cost: number, work: () => Promise<void>): Promise<void> {
    const share = this.admit(caller, cost);
    exchange.protect();
    const ends: (() => void)[] = [];
    let isServed = false;
    async function waitFor(turns: Semaphore): Promise<void> {
      const end = await turns.take(exchange.over);
      if (!end) throw cutOff();
      if (isServed) end();
      else ends.push(end);
    }
    waitBeforeLargeBody(exchange.request, () => waitFor(share.largeBodies).then(() => waitFor(this.largeBodies)));
    try {
      await waitFor(share.turns);
      await work();
    } finally {
      // Not when the client hangs up, since its work goes on.
      isServed = true;
      for (const end of ends) end();
      void exchange.over.then(() => --share.open === 0 && this.shares.delete(caller));
    }
  }

  private admit(caller: string, cost: number): Share {
    const { perSecond, working, open } = this.sizes;
    const share = this.shares.get(caller) ?? {
      open: 0,
      turns: new Semaphore(working),
      largeBodies: new Semaphore(LARGE_BODIES.each),
    };
    if (share.open >= open) {
      this.refusals.note('tooManyAtOnce', caller, `it has ${open} requests open`);
      throw new TooManyRequests(`${caller} has ${open} requests open, which is the limit`, 1);
    }
    const wait = this.rates.take(caller, performance.now(), cost);
    if (wait > 0) {
      this.refusals.note('tooFrequent', caller, `it makes over ${perSecond} requests a second`);
      throw new TooManyRequests(`${caller} has made more than the limit of ${perSecond} requests a second`, wait);
    }
    share.open++;
    this.shares.set(caller, share);
    return share;
  }
}
