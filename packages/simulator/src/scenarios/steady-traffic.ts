import { randomInt } from 'node:crypto';
import { setMaxListeners } from 'node:events';
import type { DecodedMessage, Endpoint } from '@roamwall/diameter';
import type { CountermeasureName } from '@roamwall/policy';
import { air, nor, ulr, type Message } from '../messages';
import { Network, type NetworkOptions } from '../network/network';
import { CARELESS_PEER, FRANCE, HOME, ImsiBlock, imsiIn, ROAMING_PEERS, type Peer } from '../network/topology';
import { ABUSES } from './abuses';
import { expectResult, isTrafficFailure } from './lawful-failure';
import { VISIT } from './load';
import { pause } from './pause';
import { Roaming } from './roaming';

export interface SteadyOptions extends NetworkOptions {
  readonly endpointOf: (peer: Peer) => Endpoint;
  /** Short lawful visits of four requests each, which begin whether or not earlier ones were answered. */
  readonly visitsPerSecond: number;
  /** Played in turn. Each must be one request with no prelude. */
  readonly abuses: readonly CountermeasureName[];
  /** Called just before the request is sent. */
  readonly onAbuse: (countermeasure: CountermeasureName, request: Message) => void;
}

const BETWEEN_STEPS_MS = 20;
const BETWEEN_ABUSES_MS = 50;
const REDIAL_MS = 100;
/** Visitors come round again, so that the engine's store stops growing. */
const VISITORS = 2_000;

/** Lawful roaming and a few abuses, at a steady pace whatever becomes of them. A peer that loses its connection redials. */
export class SteadyTraffic {
  readonly network: Network;
  private roaming: Roaming;
  private readonly closing = new AbortController();
  private playing = new AbortController();
  private readonly dialling: Promise<unknown>;
  private readonly underWay = new Set<Promise<void>>();
  private fault: Error | undefined;
  private readonly serials = { visit: 0, abuse: 0, resident: VISITORS };

  constructor(private readonly options: SteadyOptions) {
    this.network = new Network([...ROAMING_PEERS, CARELESS_PEER], options);
    this.roaming = this.newRoaming();
    setMaxListeners(0, this.closing.signal);
    this.dialling = Promise.all(this.network.peers.map((peer) => this.keepConnected(peer)));
  }

  /** Whether every peer has exchanged capabilities on a connection that is still open. */
  get isConnected(): boolean {
    return this.network.peers.every((peer) => this.network.node(peer).isReady);
  }

  play(): void {
    const { signal } = (this.playing = new AbortController());
    const { visitsPerSecond, abuses } = this.options;
    const every = async (ms: number, act: () => Promise<void> | void) => {
      for (; !signal.aborted; await pause(ms, signal)) await act();
    };
    const nextAbuse = () => abuses[this.serials.abuse % abuses.length]!;
    // Roamers sit out an outage. One whose step fails is never seen again, and could not show what the engine forgot.
    this.track(every(BETWEEN_STEPS_MS, () => (this.isConnected ? this.roaming.step().catch(tolerate) : undefined)));
    this.track(every(1000 / visitsPerSecond, () => this.track(this.visit())));
    // Nobody waits for an abuse: it may be dropped.
    this.track(every(BETWEEN_ABUSES_MS, () => this.abuse(nextAbuse())));
  }

  /** Begins nothing new, and waits for the lawful procedures that are under way. */
  async rest(): Promise<void> {
    this.playing.abort();
    while (this.underWay.size > 0) await Promise.all(this.underWay);
    if (this.fault) throw this.fault;
  }

  /** Those who are roaming are never seen again, and others take their place. */
  replaceRoamers(): void {
    this.roaming = this.newRoaming();
  }

  abuse(countermeasure: CountermeasureName): void {
    const peer = this.network.node(CARELESS_PEER);
    const [request] = ABUSES[countermeasure].script(this.serials.abuse++).requests;
    if (!request || !peer.isReady) return;
    this.options.onAbuse(countermeasure, request);
    peer.send(request);
  }

  /** Attaches a subscriber who then stays silent. Gives the way to send a NOR, which only known state lets pass. */
  async settleResident(): Promise<() => Promise<DecodedMessage>> {
    const parties = visitOf(this.serials.resident++);
    for (const build of [air, ulr]) expectResult(await this.network.request(parties.from, build(parties)));
    return () => this.network.request(parties.from, nor(parties));
  }

  async close(): Promise<void> {
    this.playing.abort();
    this.closing.abort();
    await this.network.close();
    await Promise.all([this.dialling, ...this.underWay]);
  }

  private async keepConnected(peer: Peer): Promise<void> {
    const { signal } = this.closing;
    const node = this.network.node(peer);
    for (; !signal.aborted; await pause(REDIAL_MS, signal)) {
      try {
        await node.dial(this.options.endpointOf(peer), { signal });
      } catch {
        continue;
      }
      await node.connection?.closed;
    }
  }

  private async visit(): Promise<void> {
    const parties = visitOf(this.serials.visit++ % VISITORS);
    for (const build of VISIT) expectResult(await this.network.request(parties.from, build(parties)));
  }

  private newRoaming(): Roaming {
    return new Roaming(this.network, { seed: randomInt(2 ** 32) });
  }

  private track(work: Promise<void>): void {
    const tracked: Promise<void> = work
      .catch(tolerate)
      .catch((error: Error) => void (this.fault = error))
      .finally(() => this.underWay.delete(tracked));
    this.underWay.add(tracked);
  }
}

const visitOf = (serial: number) => ({ from: FRANCE.mme(), to: HOME, imsi: imsiIn(HOME, ImsiBlock.Load, serial) });

function tolerate(error: unknown): void {
  if (!isTrafficFailure(error)) throw error;
}
