/** The limits and timers of a node. */
export interface NodeLimits {
  maxMessageBytes: number;
  maxPendingRequests: number;
  maxPendingBytes: number;
  maxUnsentBytes: number;
  /** What is pending on, and unsent to, all peers together. */
  maxBufferedBytes: number;
  /** What one connection may have handled before the others get their turn. */
  maxTurnBytes: number;
  /** Connections that have yet to send their CER. */
  maxHandshakes: number;
  answerTimeoutMs: number;
  handshakeTimeoutMs: number;
  watchdogMs: number;
  /** How long a peer has to answer a DPR, or the DWR that checks whether it has restarted. */
  probeTimeoutMs: number;
  redialMinMs: number;
  redialMaxMs: number;
}
