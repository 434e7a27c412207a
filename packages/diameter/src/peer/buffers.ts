import type { OpenConnection } from './open-connection';

/**
 * Bounds what many slow peers hold together, as the limits of one peer do for it: past the limit, those with more than
 * an equal share are sent no requests, and past twice the limit the one with the most unread is closed.
 */
export function shareBuffers(connections: readonly OpenConnection[], maxBytes: number): void {
  let total = 0;
  for (const { link } of connections) total += link.heldBytes;
  const share = maxBytes / connections.length;
  for (const { link } of connections) link.maxHeldBytes = total >= maxBytes ? share : Infinity;
  if (total <= 2 * maxBytes) return;

  const unsentOf = ({ link }: OpenConnection): number => link.connection.outbox.unsentBytes;
  for (const connection of [...connections].sort((a, b) => unsentOf(b) - unsentOf(a))) {
    if (total <= 2 * maxBytes || unsentOf(connection) <= share) return;
    total -= connection.link.heldBytes;
    connection.breakOff(`the node's buffers are full, and ${unsentOf(connection)} bytes wait for it`);
  }
}
