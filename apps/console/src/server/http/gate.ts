import type { IncomingMessage } from 'node:http';
import {
  networkOf,
  RateLimiter,
  type Exchange,
  type HttpLimits,
  type HttpRefusals,
  type TrustedProxies,
} from '@roamwall/host';
import { digestOf } from '../../features/access/secret';
import { Refusal, TooManyRequests } from '../refusal';
import { cutOff } from './json';
import { Semaphore } from './semaphore';
import { Shares } from './shares';

const MAX_KNOWN_CREDENTIALS = 10_000;
/** Routes that check no credential would never notice that one has ended. */
const TRUSTED_UNCHECKED_MS = 60_000;
/** Dozens of engines may share a token and a proxy's address, and each makes a few requests a second. */
const ENGINE_SHARE = { perSecond: 1000, working: 64, open: 1024 };

/** Their shares are apart, so that neither can hold up the other. */
type Kind = 'people' | 'engines';

/** How to serve a request that needs a key, a session or a token. */
export interface Visit<Caller> {
  kind: Kind;
  /** How many requests it counts as. */
  cost: number;
  /** Throws a 401 for a stranger. */
  identify(): Promise<Caller>;
  /** Whose share it is. It starts a sentence. */
  nameOf(caller: Caller): string;
  serve(caller: Caller): Promise<void>;
}

/**
 * Holds callers to their shares, and strangers to a rate for each address. A caller is never refused for its address,
 * which it may share with a flood.
 */
export class Gate {
  private readonly strangers: RateLimiter;
  private readonly shares: Record<Kind, Shares>;
  /** Whose share each credential had, by digest. It opens nothing: a request is still identified, but in its turn. */
  private readonly known = new Map<string, { name: string; validAt: number }>();
  /** For unknown credentials from addresses past their rate. A flood of guesses gets one database connection. */
  private readonly slowLane = new Semaphore(1);

  constructor(
    limits: HttpLimits,
    private readonly proxies: TrustedProxies,
    readonly refusals: HttpRefusals,
  ) {
    this.strangers = new RateLimiter(limits.maxAnonymousRate);
    this.shares = {
      people: new Shares({ perSecond: limits.maxRate, working: 16, open: 256 }, refusals),
      engines: new Shares(ENGINE_SHARE, refusals),
    };
  }

  addressOf(request: IncomingMessage): string {
    return this.proxies.clientOf(request);
  }

  /** For what needs no credential. A known one still chooses the share. */
  async admitAnyone(exchange: Exchange, cost: number, serve: () => Promise<void>): Promise<void> {
    const { request } = exchange;
    const known = this.known.get(this.credentialOf(request, 'people'));
    if (known && performance.now() - known.validAt < TRUSTED_UNCHECKED_MS) {
      return this.shares.people.within(known.name, exchange, cost, serve);
    }
    const wait = this.charge(request, cost);
    if (wait > 0) throw this.tooFrequent(request, wait);
    return serve();
  }

  async admit<Caller>(exchange: Exchange, visit: Visit<Caller>): Promise<void> {
    const { kind, cost } = visit;
    const credential = this.credentialOf(exchange.request, kind);
    const known = this.known.get(credential);
    if (known !== undefined) {
      return this.shares[kind].within(known.name, exchange, cost, async () => {
        const caller = await visit.identify().catch((error: unknown) => {
          if (isUnauthorized(error)) this.known.delete(credential);
          throw error;
        });
        known.validAt = performance.now();
        await visit.serve(caller);
      });
    }

    const caller = await this.identifyNewcomer(exchange, visit);
    const name = visit.nameOf(caller);
    if (this.known.size >= MAX_KNOWN_CREDENTIALS) this.known.delete(this.known.keys().next().value!);
    this.known.set(credential, { name, validAt: performance.now() });
    return this.shares[kind].within(name, exchange, cost, () => visit.serve(caller));
  }

  private async identifyNewcomer<Caller>({ request, over }: Exchange, visit: Visit<Caller>): Promise<Caller> {
    const wait = this.charge(request, 1);
    if (wait === 0) return visit.identify();
    if (!request.headers.authorization && !request.headers.cookie) throw this.tooFrequent(request, wait);
    const end = await this.slowLane.take(over);
    if (!end) throw cutOff();
    try {
      return await visit.identify();
    } catch (error) {
      throw isUnauthorized(error) ? this.tooFrequent(request, wait) : error;
    } finally {
      end();
    }
  }

  private credentialOf(request: IncomingMessage, kind: Kind): string {
    const { authorization, cookie } = request.headers;
    return digestOf(`${kind} ${networkOf(this.addressOf(request))}\n${authorization}\n${cookie}`);
  }

  private charge(request: IncomingMessage, cost: number): number {
    return this.strangers.take(networkOf(this.addressOf(request)), performance.now(), cost);
  }

  private tooFrequent(request: IncomingMessage, wait: number): Refusal {
    const address = this.addressOf(request);
    const excess = `over ${this.strangers.perSecond} requests a second without a valid key or session`;
    this.refusals.note('tooFrequent', address, `it makes ${excess}`);
    return new TooManyRequests(`${address} has made ${excess}`, wait);
  }
}

export const isUnauthorized = (error: unknown): boolean => error instanceof Refusal && error.code === 'UNAUTHORIZED';
