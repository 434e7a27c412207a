import { Socket, type SocketConstructorOpts } from 'node:net';

/** The reader may not keep the bytes. */
export type InPlaceReader = (bytes: Buffer, length: number) => void;

/** Node documents no way to give an accepted socket a buffer of our own, but a new socket can take over its handle. */
type WithHandle = Socket & { _handle?: { useUserBuffer?: unknown } | null };

const shared = Buffer.allocUnsafeSlow(64 * 1024);

/** A TCP socket that reads into the one buffer that all share, where Node would allocate another for each read. */
export class InPlaceSocket extends Socket {
  /** Takes the place of the `data` event while the socket flows and nothing is queued. */
  reader: InPlaceReader | undefined = undefined;

  private constructor(handle: unknown) {
    const callback = (length: number): boolean => this.received(length);
    super({ handle, onread: { buffer: shared, callback } } as SocketConstructorOpts);
  }

  /** Nothing may have been read or written yet. Gives the socket itself if it cannot be taken over. */
  static takeOver(socket: WithHandle): Socket {
    const handle = socket._handle;
    if (typeof handle?.useUserBuffer !== 'function' || socket.bytesRead > 0) return socket;
    socket._handle = null;
    socket.destroy();
    return new InPlaceSocket(handle);
  }

  private received(length: number): boolean {
    if (!this.reader || !this.readableFlowing || this.readableLength > 0)
      return this.push(Buffer.from(shared.subarray(0, length)));
    this.reader(shared, length);
    return true;
  }
}
