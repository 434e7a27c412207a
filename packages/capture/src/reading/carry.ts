import { PIECE_OVERHEAD, type Holder, type Reading } from './reading';

const NOTHING = Buffer.alloc(0);
const SPARE_BYTES = 4096;
const MAX_SPARES = 256;

/** The bytes of a stream that wait for the next segment: `bytes[start…end]`. */
export class Carry {
  bytes: Buffer = NOTHING;
  start = 0;
  end = 0;

  constructor(
    private readonly reading: Reading,
    private readonly holder: Holder,
  ) {}

  get length(): number {
    return this.end - this.start;
  }

  append(source: Buffer, start: number, end: number): void {
    if (this.end + end - start > this.bytes.length) {
      const needed = this.length + end - start;
      const bytes =
        needed > SPARE_BYTES
          ? Buffer.allocUnsafeSlow(2 * needed)
          : (this.reading.spares.pop() ?? Buffer.allocUnsafeSlow(SPARE_BYTES));
      const kept = this.length > 0 ? this.bytes.copy(bytes, 0, this.start, this.end) : 0;
      this.recycle();
      this.bytes = bytes;
      this.start = 0;
      this.end = kept;
      this.reading.hold(this.holder, bytes.length + PIECE_OVERHEAD);
    }
    this.end += source.copy(this.bytes, this.end, start, end);
  }

  /** Drops what lies before `at`. */
  keepFrom(at: number): void {
    this.start = at;
    if (at < this.end || this.bytes === NOTHING) return;
    this.recycle();
    this.bytes = NOTHING;
    this.start = this.end = 0;
    this.reading.hold(this.holder, 0);
  }

  clear(): void {
    this.keepFrom(this.end);
  }

  private recycle(): void {
    const { spares } = this.reading;
    if (this.bytes.length === SPARE_BYTES && spares.length < MAX_SPARES) spares.push(this.bytes);
  }
}
