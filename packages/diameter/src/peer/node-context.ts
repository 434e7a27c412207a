import type { MessageView } from '../codec';
import type { NodeLimits } from '../limits';
import type { NodeObserver, Traffic } from '../traffic';
import type { Tls } from '../transport/tls';
import type { Link } from './link';

/** What the peers of one node share. */
export interface NodeContext {
  readonly limits: NodeLimits;
  readonly traffic: Traffic;
  readonly observer: NodeObserver;
  /** For the next peer that is dialled over TLS. */
  tls?: Tls;
  readonly relay: {
    foresee(bytes: Buffer, start: number, end: number): void;
    /** Takes each message that is not the peer state machine's own. */
    receive(link: Link, message: MessageView): void;
    /** Finds another way for the requests that are pending on the link. */
    failOver(link: Link): void;
    expire(link: Link, now: number): void;
  };
}
