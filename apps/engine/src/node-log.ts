import type { NodeObserver, Refusal } from '@roamwall/diameter';
import type { ThrottledLog } from '@roamwall/host';

const REFUSALS: Record<Refusal, string> = {
  requestsNotProxiable: 'A request may not be relayed',
  requestsMalformed: 'A request is malformed',
  requestsTooLong: 'A request is too long',
  requestsLooping: 'A request is in a loop',
  requestsWithoutRoute: 'A request has no route',
  requestsUndeliverable: 'A request cannot be delivered',
  requestsTooBusy: 'A peer is too busy for a request',
  requestsTimedOut: 'A request timed out',
  answersUnexpected: 'An answer is unexpected',
  answersMalformed: 'An answer is malformed',
  answersTooLong: 'An answer is too long',
  answersUndeliverable: 'An answer cannot be delivered',
  connectionsRefused: 'A connection was refused',
  connectionsBroken: 'A connection was broken off',
  tlsHandshakesFailed: 'A TLS handshake failed',
};

/** Logs what happens at the Diameter node. */
export const nodeLog = (log: ThrottledLog): NodeObserver => ({
  refused: (kind, peer, cause) => log.write('warn', REFUSALS[kind], { peer, cause, counter: kind }),
  peerUp: (peer) => log.write('info', 'A peer is open', { peer }),
  peerDown: (peer, cause) => log.write('info', 'A peer has closed', { peer, cause }),
  dialFailed: (peer, cause) => log.write('warn', 'Dialling a peer failed', { peer, cause }),
});
