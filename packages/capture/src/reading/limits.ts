const MIB = 1 << 20;

/** What bounds the reader's memory. docs/captures.md says what happens at each. */
export const Limit = {
  PacketBytes: 2 * MIB,
  Interfaces: 65_536,
  /** Of connections that have carried Diameter, and as many again of others. */
  Connections: 50_000,
  /** Parts of messages and of packets, of all connections together. */
  HeldBytes: 64 * MIB,
  /** What one direction keeps behind a gap, or in fragments. */
  FlowBytes: 8 * MIB,
  FlowPieces: 8192,
  /** Runs of missing SCTP chunks in one direction. */
  Holes: 1024,
  /** How long a missing piece is awaited, by the capture's clock. */
  PatienceMs: 10_000,
} as const;
