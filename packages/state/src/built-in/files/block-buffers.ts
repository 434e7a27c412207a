/** A full block of ordinary subscribers takes about half of this. */
const LARGE_BYTES = 1 << 20;
const SMALL_BYTES = 64 << 10;
const MAX_SPARE = 16;
/** After this many small blocks in a row the rush is over, and the memory is let go. */
const QUIET_BLOCKS = 8;

/** Memory for blocks. Large ones are used again, since fresh ones at this rate keep the garbage collector busy. */
export class BlockBuffers {
  private readonly spare: ArrayBufferLike[] = [];
  private smallInARow = 0;

  readonly take = (length: number): Buffer => {
    this.smallInARow = length < SMALL_BYTES ? this.smallInARow + 1 : 0;
    if (this.smallInARow >= QUIET_BLOCKS) this.spare.length = 0;
    if (length < SMALL_BYTES || length > LARGE_BYTES) return Buffer.allocUnsafe(length);
    return Buffer.from(this.spare.pop() ?? Buffer.allocUnsafeSlow(LARGE_BYTES).buffer, 0, length);
  };

  /** Nothing may read the block any more. */
  giveBack({ buffer }: Buffer): void {
    if (buffer.byteLength === LARGE_BYTES && this.spare.length < MAX_SPARE) this.spare.push(buffer);
  }
}
