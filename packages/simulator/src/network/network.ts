import { setTimeout as sleep } from 'node:timers/promises';
import { HeaderFlag, ResultCode, type DecodedMessage, type Endpoint, type Header } from '@roamwall/diameter';
import { answer, textOf, type Identity, type Message, type Outcome } from '../messages';
import { ConnectionClosed, type RawConnection } from '../sockets/raw-connection';
import { SimulatedNode } from '../sockets/simulated-node';
import { HOME, ImsiBlock, PARTNERS, REGIONS, type Peer } from './topology';

/** A request whose receiver is keeping its answer back. */
export interface HeldRequest {
  /** Lets the receiver answer. Gives the answer as the sender got it. */
  release(outcome?: Outcome): Promise<DecodedMessage>;
}

export interface NetworkOptions {
  /** How long a node takes over a request, so that some are always pending. */
  readonly answerDelayMs?: number;
  readonly onConnection?: (peer: Peer, connection: RawConnection) => void;
}

const GOODBYE_TIMEOUT_MS = 1_000;

/** Some of the simulated peers, each with its own connection to one engine. The carriers speak for their partners. */
export class Network {
  private readonly nodes: ReadonlyMap<string, SimulatedNode>;
  /** For each request to be held: tells that it has arrived, and gives what to answer once it is released. */
  private readonly holds = new Map<string, () => Promise<Outcome>>();

  constructor(
    readonly peers: readonly Peer[],
    private readonly options: NetworkOptions = {},
  ) {
    this.nodes = new Map(
      peers.map((peer) => [
        peer.host,
        new SimulatedNode(peer, {
          record: false,
          onRequest: (request) => this.serve(peer, request),
          onConnection: (connection) => options.onConnection?.(peer, connection),
        }),
      ]),
    );
  }

  /** A network with all its peers connected. */
  static async connect(endpoint: Endpoint, peers: readonly Peer[]): Promise<Network> {
    const network = new Network(peers);
    try {
      for (const peer of peers) await network.node(peer).dial(endpoint);
    } catch (error) {
      await network.close();
      throw error;
    }
    return network;
  }

  node({ host }: Identity): SimulatedNode {
    const node = this.nodes.get(host);
    if (!node) throw new Error(`${host} is not among the simulated peers.`);
    return node;
  }

  /** Sends from a home node, or from a partner's node by way of its carrier. */
  request(from: Identity, message: Message): Promise<DecodedMessage> {
    const region = REGIONS.find(({ partners }) => partners.some(({ realm }) => realm === from.realm));
    const node = this.node(region?.carrier ?? from);
    return node.isReady
      ? node.request(message)
      : Promise.reject(new ConnectionClosed(`${node.host} is not connected.`));
  }

  /** Sends a request, and waits until it has reached its receiver or the engine has answered it. */
  async hold(from: Identity, message: Message): Promise<HeldRequest> {
    const key = holdKey(message.header);
    let decide: (outcome: Outcome) => void;
    const decided = new Promise<Outcome>((resolve) => (decide = resolve));
    const arrived = new Promise<void>((resolve) => this.holds.set(key, () => (resolve(), decided)));
    const answered = this.request(from, message);
    // The race also keeps a failure from going unhandled if the caller gives up before it releases the request.
    await Promise.race([arrived, answered]).finally(() => this.holds.delete(key));
    return {
      release(outcome = ResultCode.Success) {
        decide(outcome);
        return answered;
      },
    };
  }

  /** Each peer says goodbye if it can, so that the engine sees no failure. */
  async close(): Promise<void> {
    await Promise.allSettled([...this.nodes.values()].map((node) => node.disconnect(undefined, GOODBYE_TIMEOUT_MS)));
  }

  private serve(peer: Peer, request: DecodedMessage): Message | Promise<Message> {
    const from = peer.realm === HOME.realm ? peer : partnerNodeFor(request);
    const held = this.holds.get(holdKey(request));
    if (held) return held().then((outcome) => answer(request, from, outcome));
    const { answerDelayMs } = this.options;
    return answerDelayMs ? sleep(answerDelayMs, answer(request, from)) : answer(request, from);
  }
}

const holdKey = ({ endToEnd, flags }: Header): string => `${endToEnd}:${flags & HeaderFlag.Retransmitted}`;

/** A request that names no host is for the HSS that has the subscriber. */
function partnerNodeFor(request: DecodedMessage): Identity {
  const realm = textOf(request, 'Destination-Realm') ?? '';
  const imsi = textOf(request, 'User-Name') ?? '';
  const second = PARTNERS.some(({ plmn }) => imsi.startsWith(plmn + ImsiBlock.SecondHss));
  return { host: textOf(request, 'Destination-Host') ?? `hss${second ? 2 : 1}.${realm}`, realm };
}
