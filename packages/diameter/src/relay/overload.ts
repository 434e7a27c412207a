import { ResultCode } from '../dictionary';
import type { NodeLimits } from '../limits';
import { PENDING_OVERHEAD_BYTES, type Link } from '../peer/link';
import { fault, type Fault } from './request-faults';

const tooBusy = (text: string): Fault => fault('requestsTooBusy', ResultCode.TooBusy, text);

const TOO_MANY_PENDING = tooBusy('The next hop has too many requests pending');
const TOO_MUCH_UNSENT = tooBusy('The next hop is not reading fast enough');
const TOO_MUCH_HELD = tooBusy("The node's buffers are full, and the next hop has more than its share");
export const SHARE_USED = tooBusy('The sender has used up its share of a busy next hop');

/** Up to this part of a limit, one sender may take it all. */
const FREE_FOR_ALL = 0.75;

/** The rest goes only to senders who hold less than is left, so a flood always leaves some for the others. */
const isPastShare = (held: number, total: number, limit: number): boolean =>
  total >= FREE_FOR_ALL * limit && held >= limit - total;

/** Why `to` can take no further request of `from`, if it cannot. */
export function overloadOf(to: Link, from: Link, limits: NodeLimits): Fault | undefined {
  const { maxPendingRequests, maxPendingBytes, maxUnsentBytes } = limits;
  const { count, bytes } = to.pending;
  const { unsentBytes } = to.connection.outbox;
  if (count >= maxPendingRequests || bytes >= maxPendingBytes) return TOO_MANY_PENDING;
  if (unsentBytes >= maxUnsentBytes) return TOO_MUCH_UNSENT;
  if (to.heldBytes >= to.maxHeldBytes) return TOO_MUCH_HELD;

  const share = to.pending.shareOf(from);
  const isUsedUp =
    isPastShare(share.count, count, maxPendingRequests) ||
    isPastShare(share.bytes, bytes, maxPendingBytes) ||
    isPastShare(share.bytes, unsentBytes, maxUnsentBytes) ||
    isPastShare(share.bytes + share.count * PENDING_OVERHEAD_BYTES, to.heldBytes, to.maxHeldBytes);
  return isUsedUp ? SHARE_USED : undefined;
}
