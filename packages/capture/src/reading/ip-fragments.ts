import { copyOf } from './bytes';
import { PIECE_OVERHEAD, type Reading, type Waiter } from './reading';

const MAX_LENGTH = 65_535;
/** Enough for the longest packet over the narrowest link that IPv4 allows. */
const MAX_FRAGMENTS = 1400;
const REMEMBERED = 64;

class Datagram implements Waiter {
  /** By offset. */
  private readonly pieces: { offset: number; data: Buffer }[] = [];
  private length = Infinity;
  private received = 0;

  constructor(
    private readonly reading: Reading,
    private readonly forget: () => void,
  ) {
    reading.startWaiting(this);
  }

  add(offset: number, last: boolean, data: Buffer): Buffer | undefined {
    const { pieces } = this;
    if (offset + data.length > MAX_LENGTH || pieces.length === MAX_FRAGMENTS) return void this.letGo();
    if (last) this.length = offset + data.length;
    const place = pieces.findLastIndex((piece) => piece.offset <= offset) + 1;
    pieces.splice(place, 0, { offset, data: copyOf(data, 0, data.length) });
    this.received += data.length;
    this.reading.hold(this, this.received + (pieces.length + 1) * PIECE_OVERHEAD);
    if (this.received < this.length) return undefined;

    let covered = 0;
    for (const piece of pieces)
      if (piece.offset <= covered) covered = Math.max(covered, piece.offset + piece.data.length);
    if (covered < this.length) return undefined;
    const whole = Buffer.allocUnsafe(this.length);
    for (const piece of pieces.reverse()) piece.data.copy(whole, piece.offset);
    this.release();
    return whole;
  }

  expire(): void {
    this.letGo();
  }

  letGo(): void {
    this.reading.warnings.add('fragments');
    this.release();
  }

  private release(): void {
    this.reading.hold(this, 0);
    this.reading.stopWaiting(this);
    this.forget();
  }
}

/** Puts fragmented IP packets together. */
export class IpFragments {
  private readonly unfinished = new Map<string, Datagram>();
  /** A mirror port may show each fragment twice, and the last repeat must not pass for a new packet's start. */
  private readonly finished = new Map<string, Buffer>();

  constructor(private readonly reading: Reading) {}

  /** Returns the packet's payload once it is whole. */
  add(key: string, offset: number, last: boolean, data: Buffer): Buffer | undefined {
    let datagram = this.unfinished.get(key);
    if (!datagram) {
      const earlier = this.finished.get(key)?.subarray(offset, offset + data.length);
      if (earlier?.equals(data)) return undefined;
      datagram = new Datagram(this.reading, () => this.unfinished.delete(key));
      this.unfinished.set(key, datagram);
    }
    const whole = datagram.add(offset, last, data);
    if (whole) {
      this.finished.set(key, whole);
      if (this.finished.size > REMEMBERED) this.finished.delete(this.finished.keys().next().value!);
    }
    return whole;
  }
}
