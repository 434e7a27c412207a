import type { MessageView } from './codec';
import type { LatencyMeter } from './transport/latencies';

export const REFUSALS = [
  'requestsNotProxiable',
  'requestsMalformed',
  'requestsTooLong',
  'requestsLooping',
  'requestsWithoutRoute',
  'requestsUndeliverable',
  'requestsTooBusy',
  'requestsTimedOut',
  'answersUnexpected',
  'answersMalformed',
  'answersTooLong',
  'answersUndeliverable',
  'connectionsRefused',
  'connectionsBroken',
  'tlsHandshakesFailed',
] as const;
const COUNTERS = ['requestsRelayed', 'answersRelayed', 'requestsFailedOver', ...REFUSALS] as const;

export type TrafficCounter = (typeof COUNTERS)[number];
export type TrafficCounts = Record<TrafficCounter, number>;
export type Refusal = (typeof REFUSALS)[number];

/** Hears what an operator would want in the log. `peer` is a peer's name, or the address of a stranger. */
export interface NodeObserver {
  refused(kind: Refusal, peer: string, cause: string): void;
  peerUp(peer: string): void;
  peerDown(peer: string, cause: string): void;
  dialFailed(peer: string, cause: string): void;
}

/** Is told of each message from or to one peer, but for CER, DWR, DPR and their answers. */
export interface PeerMeter extends LatencyMeter {
  requestReceived(request: MessageView, foreign: boolean): void;
  requestSent(): void;
  answerReceived(): void;
  /** `vendor` is 0 for a Result-Code. */
  answerSent(code: number | undefined, vendor: number): void;
  refused(kind: Refusal): void;
}

/** Is asked only for the names of configured peers. */
export type MeterOf = (peer: string) => PeerMeter;

/** What became of the messages and connections that reached a node. */
export class Traffic {
  readonly counts = Object.fromEntries(COUNTERS.map((name) => [name, 0])) as TrafficCounts;

  constructor(
    private readonly observer: NodeObserver,
    readonly meterOf: MeterOf,
  ) {}

  refuse(kind: Refusal, peer: string, cause: string): void {
    this.counts[kind]++;
    this.meterOf(peer).refused(kind);
    this.observer.refused(kind, peer, cause);
  }

  refuseStranger(address: string, cause: string, kind: Refusal = 'connectionsRefused'): void {
    this.counts[kind]++;
    this.observer.refused(kind, address, cause);
  }
}
