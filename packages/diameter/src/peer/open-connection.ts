import { HeaderFlag, type MessageView } from '../codec';
import { avpNamed, Command } from '../dictionary';
import { isPeerMessage } from './capabilities';
import type { Link } from './link';
import { DisconnectCause, SUCCESS } from './local-node';
import type { NodeContext } from './node-context';
import { Watchdog } from './watchdog';

const DISCONNECT_CAUSE = avpNamed('Disconnect-Cause');

/** Why an open connection ended, as far as that decides what happens next. */
export type Ending = 'ordinary' | 'unresponsive' | 'unwanted';

/**
 * The rows of RFC 6733 §5.6 that are the same for R-Open and I-Open.
 *
 *   State    Event        Action           Next
 *   Open     Rcv-Message  Process          Open
 *            Rcv-DWR      Snd-DWA          Open
 *            Rcv-DWA      Process-DWA      Open
 *            Stop         Snd-DPR          Closing
 *            Rcv-DPR      Snd-DPA          Closed
 *   Closing  Rcv-DPA      Disc             Closed
 *            Timeout      Error            Closed
 *
 * After Stop, the DPR waits until nothing is pending to or from the peer. After a DPA of ours the peer closes (§5.4),
 * and may connect again at once.
 */
export class OpenConnection {
  private readonly watchdog: Watchdog;
  private dpaDeadline = Infinity;

  constructor(
    readonly link: Link,
    private readonly context: NodeContext,
    reopening: boolean,
    private readonly end: (cause: string, ending: Ending) => void,
  ) {
    link.connection.maxTurnBytes = context.limits.maxTurnBytes;
    const actions = {
      sendDwr: () => link.local.sendDwr(link.connection),
      failOver: () => context.relay.failOver(link),
      close: (cause: string) => end(cause, this.watchdog.state === 'DOWN' ? 'unresponsive' : 'ordinary'),
    };
    this.watchdog = new Watchdog(context.limits, actions, link.connection.lastHeard, reopening);
  }

  /** Whether new requests may be sent to it. */
  get usable(): boolean {
    return this.watchdog.state === 'OKAY' && !this.link.closing;
  }

  receive(message: MessageView): void {
    const { link } = this;
    if (!isPeerMessage(message) || !this.isSound(message)) return this.context.relay.receive(link, message);

    const { local, connection } = link;
    if (!message.isRequest) {
      if (message.commandCode === Command.DWR) this.watchdog.receivedDwa();
      else if (message.commandCode === Command.DPR && this.dpaDeadline !== Infinity)
        this.end('we disconnected', 'ordinary');
      else this.context.relay.receive(link, message);
    } else if (message.commandCode === Command.CER) {
      connection.outbox.send(local.cea(connection, message, SUCCESS));
    } else {
      connection.outbox.send(local.answer(message, SUCCESS));
      if (message.commandCode !== Command.DPR) return;
      const cause = message.unsigned32(DISCONNECT_CAUSE) ?? DisconnectCause.Rebooting;
      connection.awaitClose();
      this.end('it sent a DPR', cause === DisconnectCause.Rebooting ? 'ordinary' : 'unwanted');
    }
  }

  probe(now: number): void {
    this.watchdog.probe(now, this.link.connection.lastHeard);
  }

  stop(): void {
    this.link.closing = true;
  }

  /** Takes back `stop`, unless the DPR has left. */
  resume(): void {
    if (this.dpaDeadline === Infinity) this.link.closing = false;
  }

  /** For a peer that does not read: what waits for it is let go at once. */
  breakOff(cause: string): void {
    this.context.traffic.refuse('connectionsBroken', this.link.peer.name, cause);
    this.link.connection.abort();
    this.end(cause, 'unresponsive');
  }

  tick(now: number): void {
    const { link, context } = this;
    const { connection } = link;
    context.relay.expire(link, now);

    // At the limit it is sent no more requests. Answers still pile up for a peer that writes but never reads.
    if (connection.outbox.unsentBytes > 2 * context.limits.maxUnsentBytes) {
      this.breakOff(`it has stopped reading, and ${connection.outbox.unsentBytes} bytes wait for it`);
    } else if (!link.closing) {
      this.watchdog.tick(now, connection.lastHeard);
    } else if (now >= this.dpaDeadline) {
      this.end('it did not answer our DPR', 'ordinary');
    } else if (this.dpaDeadline === Infinity && link.idle) {
      this.dpaDeadline = now + context.limits.probeTimeoutMs;
      // After any other cause the peer should not dial again (§5.4.3), so a rollback would not bring it back.
      link.local.sendDpr(connection, DisconnectCause.Rebooting);
    }
  }

  /** The relay refuses the others, as it does any such message. */
  private isSound(message: MessageView): boolean {
    const badBits = message.isRequest && (message.flags & HeaderFlag.Error) !== 0;
    return (
      !badBits && !message.broken && message.length % 4 === 0 && message.length <= this.context.limits.maxMessageBytes
    );
  }
}
