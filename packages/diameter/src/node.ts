import { setTimeout as sleep } from 'node:timers/promises';
import type { NodeConfig } from './config';
import type { NodeLimits } from './limits';
import { Admission } from './peer/admission';
import type { NodeContext } from './peer/node-context';
import type { PeerStatus } from './peer/peer';
import { PeerTable } from './peer/peer-table';
import type { Inspector } from './relay/inspector';
import { Relay } from './relay/relay';
import { RoutingTable } from './relay/routing-table';
import type { Tap } from './relay/tap';
import { Traffic, type MeterOf, type NodeObserver, type TrafficCounts } from './traffic';
import type { Channel, Handshake } from './transport/channel';
import type { Transport } from './transport/endpoint';
import type { Tls } from './transport/tls';

/** One timer serves every request, handshake and watchdog, so each may run this much late. */
const TICK_MS = 50;

/** An RFC 6733 relay agent. It has no peers until it is configured. */
export class DiameterNode {
  readonly traffic: Readonly<TrafficCounts>;
  readonly maxMessageBytes: number;
  private readonly relay: Relay;
  private readonly context: NodeContext;
  private readonly peerTable: PeerTable;
  private readonly admission: Admission;
  private readonly timer: NodeJS.Timeout;
  private stopping = false;

  constructor(inspector: Inspector, limits: NodeLimits, observer: NodeObserver, meterOf: MeterOf) {
    const traffic = new Traffic(observer, meterOf);
    this.traffic = traffic.counts;
    this.maxMessageBytes = limits.maxMessageBytes;
    this.relay = new Relay(inspector, limits, traffic);
    const context = { limits, traffic, observer, relay: this.relay };
    this.context = context;
    this.peerTable = new PeerTable(context);
    this.admission = new Admission(this.peerTable, context);
    // After the sockets have been read: if the process has stalled, answers that wait there are not late.
    this.timer = setInterval(() => setImmediate(() => this.tick()), TICK_MS);
  }

  /** Its Origin-Host in lower case, once it is configured. */
  get identity(): string | undefined {
    return this.peerTable.local?.identity;
  }

  /** `transport` is that of the connection, if there is one. */
  get peers(): { name: string; foreign: boolean; status: PeerStatus; transport?: Transport }[] {
    return this.peerTable.peers.map(({ config: { name, foreign }, status, channel }) => ({
      ...{ name, foreign, status },
      ...(channel && { transport: channel.transport }),
    }));
  }

  /** Of the peers that are connected over TLS. */
  get peerCertificates(): { peer: string; expiresAt: number }[] {
    return this.peerTable.peers.flatMap(({ config, channel }) =>
      channel?.certificate ? { peer: config.name, expiresAt: channel.certificate.expiresAt } : [],
    );
  }

  /** From the next request on. It must have the same preparer as the last. */
  inspectWith(inspector: Inspector): void {
    this.relay.inspector = inspector;
  }

  /** For the peers that are dialled from now on. */
  useTls(tls: Tls): void {
    this.context.tls = tls;
  }

  /** Takes effect between two messages. Pending requests survive it. */
  configure(config: NodeConfig): void {
    if (this.stopping) return;
    this.peerTable.configure(config);
    this.admission.expect(config.peers);
    this.relay.routes = new RoutingTable(config, this.peerTable.peers);
  }

  /** These peers, in this configuration and later ones, are out of service. Every other is in service. */
  keepOutOfService(names: readonly string[]): void {
    this.peerTable.keepOutOfService(new Set(names));
  }

  /** Takes effect between two messages. */
  setTap(tap: Tap | undefined): void {
    this.relay.tap = tap;
  }

  accept(arrival: Channel | Handshake): void {
    this.admission.accept(arrival);
    if (this.stopping) this.admission.stop();
  }

  /** Finishes what is pending, and sends each peer a DPR. */
  async stop(): Promise<void> {
    this.stopping = true;
    this.admission.stop();
    this.peerTable.retireAll();
    for (this.tick(); !this.peerTable.empty; this.tick()) await sleep(5);
    clearInterval(this.timer);
  }

  private tick(): void {
    const now = performance.now();
    this.admission.tick(now);
    this.peerTable.tick(now);
  }
}
