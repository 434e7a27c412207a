import { writeSync } from 'node:fs';
import { Socket } from 'node:net';
import { constants } from 'node:os';
import { HEADER_LENGTH } from '../../codec/header';
import { remoteAddressOf, type Channel } from '../channel';
import { localAddressesOf } from './descriptor';
import { libc, systemError } from './libc';

type Done = (error?: Error | null) => void;

/** What a stream gives as the encoding of a Buffer. Node's types leave it out. */
const AS_BYTES = 'buffer' as BufferEncoding;

/** As much as one read of a TCP socket gives. */
const waiting = Buffer.allocUnsafeSlow(64 * 1024);

/** Node takes the descriptor for TCP. This puts right what differs. Write only whole Diameter messages to it. */
class Association extends Socket {
  /** Node would join the queued writes, and the kernel would send them as one SCTP message. */
  override _writev = undefined;

  constructor(private readonly descriptor: number) {
    super({ fd: descriptor, readable: true, writable: true });
  }

  override _write(messages: Buffer, _encoding: BufferEncoding, done: Done): void {
    this.send(messages, 0, done);
  }

  /** SCTP has no half-close, and after a shutdown Node takes the first short read for the last. */
  override _final(done: Done): void {
    done();
    this.destroy();
  }

  /**
   * A read gives one SCTP message, and Node reads no more in that turn of the event loop. Beside a busy TCP peer, which
   * gets hundreds through in each turn, that would starve this one.
   */
  override push(first: Buffer | null): boolean {
    if (first === null || this.destroyed) return super.push(first);
    const system = libc();
    let filled = 0;
    let count: number;
    do count = system.recv(this.descriptor, waiting.subarray(filled), waiting.length - filled, 0);
    while (count > 0 && (filled += count) < waiting.length);
    const errno = count < 0 ? system.errno() : 0;

    const wantsMore = super.push(filled === 0 ? first : Buffer.concat([first, waiting], first.length + filled));
    // The kernel reports a failure once, and so will not tell Node.
    if (errno !== 0 && errno !== constants.errno.EAGAIN) this.destroy(systemError('read', errno));
    return wantsMore;
  }

  /** One system call, and so one SCTP message, for each. They count in `writableLength` until the last has gone. */
  private send(messages: Buffer, start: number, done: Done): void {
    // By now the number may be another socket's.
    if (this.destroyed) return done(new Error('the association has closed'));
    for (let at = start; at < messages.length;) {
      const length = at + HEADER_LENGTH <= messages.length ? messages.readUIntBE(at + 1, 3) : 0;
      const end = at + length;
      if (length < HEADER_LENGTH || end > messages.length) return done(new Error('only whole messages can be sent'));
      try {
        writeSync(this.descriptor, messages, at, length);
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') return done(error as Error);
        // Node knows how to wait for room.
        const resume: Done = (failure) => (failure ? done(failure) : this.send(messages, end, done));
        return super._write(messages.subarray(at, end), AS_BYTES, resume);
      }
      at = end;
    }
    done();
  }
}

/** Takes over a connected descriptor. If the association has gone already, it closes that and throws. */
export function sctpChannel(fd: number): Channel {
  const socket = new Association(fd);
  try {
    return {
      transport: 'sctp',
      socket,
      localAddresses: localAddressesOf(fd),
      // The one that the handshake was made with. Any others that the peer lists are only its word.
      remoteAddresses: [remoteAddressOf(socket)],
      end: () => socket.end(),
    };
  } catch (cause) {
    socket.destroy();
    throw new Error('the association closed as soon as it was made', { cause });
  }
}
