import { int32 } from './bytes';
import { Entry, type ConnectionTable } from './connection-table';
import { Conversation } from './conversation';
import type { Ends } from './flow';
import type { Reading } from './reading';
import { TcpStream } from './tcp-stream';

const Flag = { Fin: 1, Syn: 2, Reset: 4, Ack: 16 } as const;
/** As far as the flags. A segment that is cut after them still tells how much is missing. */
const TELLING_LENGTH = 14;

class Connection extends Entry {
  readonly conversation: Conversation;
  readonly forward: TcpStream;
  readonly backward: TcpStream;
  finished = false;

  constructor(reading: Reading, ends: Ends) {
    super('tcp', ends);
    this.conversation = new Conversation(reading, 'tcp', this);
    this.forward = new TcpStream(this.conversation, false);
    this.backward = new TcpStream(this.conversation, true);
  }

  get carriesDiameter(): boolean {
    return this.conversation.carriesDiameter;
  }

  get ended(): boolean {
    return this.finished;
  }

  close(): void {
    this.forward.close();
    this.backward.close();
    this.conversation.close();
  }
}

/** Sorts segments into connections. */
export class Tcp {
  constructor(
    private readonly reading: Reading,
    private readonly table: ConnectionTable,
  ) {}

  read(ends: Ends, bytes: Buffer, at: number, end: number, missing: number): void {
    if (at + TELLING_LENGTH > end) return;
    const { table } = this;
    const start = at + (bytes[at + 12]! >> 4) * 4;
    const flags = bytes[at + 13]!;
    if (start < at + 20 || start > end + missing) return;
    // What a reset carries is a reason, not data.
    const length = flags & Flag.Reset ? 0 : end + missing - start;
    const syn = (flags & Flag.Syn) !== 0;
    const sequence = (int32(bytes, at + 4) + (syn ? 1 : 0)) | 0;

    let connection = table.find('tcp', ends) as Connection | undefined;
    let { reversed } = table;
    if (connection && (syn || length > 0) && this.isAnother(connection, reversed, flags, sequence, length)) {
      table.close(connection);
      connection = undefined;
    }
    if (!connection) {
      if (!syn && length === 0) return;
      connection = new Connection(this.reading, ends);
      reversed = false;
      table.add(connection);
    }
    const stream = reversed ? connection.backward : connection.forward;
    // First, since a request that waits behind a lost segment must come before the answer in this one.
    if (flags & Flag.Ack) (reversed ? connection.forward : connection.backward).acknowledge(int32(bytes, at + 8));
    if (syn) stream.open(sequence);
    if (length > 0) stream.take(sequence, bytes, Math.min(start, end), end, length);
    if (flags & (Flag.Fin | Flag.Reset)) connection.finished = true;
    table.touch(connection);
  }

  /** Whether the segment belongs to a new connection on the same ports. */
  private isAnother(
    connection: Connection,
    reversed: boolean,
    flags: number,
    sequence: number,
    length: number,
  ): boolean {
    const { forward, backward, finished, conversation } = connection;
    const stream = reversed ? backward : forward;
    if (flags & Flag.Syn) {
      if (finished && !(flags & Flag.Ack)) return true;
      if (stream.started) return !stream.mayOpenAt(sequence);
      // Scapy sets SYN on every segment unless it is told otherwise.
      return length === 0 && !(flags & Flag.Ack) && (reversed ? forward : backward).hasData;
    }
    if (!stream.isFarFrom(sequence, finished)) return false;
    // Its handshake is missing, at the least.
    if (conversation.matters && !finished) this.reading.warnings.add('gap');
    return true;
  }
}
