const SLAB_BYTES = 64 * 1024;
const MAX_SPARE = 32;

const spare: Slab[] = [];

/**
 * Memory that messages are copied into. It is used again once all who held it have released it, since fresh buffers at
 * the rate of traffic keep the garbage collector busy. Not releasing is always safe: the collector then has it.
 */
export class Slab {
  readonly bytes: Buffer;
  readonly view: DataView;
  private holders = 1;

  /** Its maker holds it. */
  constructor(length: number) {
    this.bytes = Buffer.allocUnsafeSlow(length);
    this.view = new DataView(this.bytes.buffer);
  }

  static take(leastLength: number): Slab {
    return (leastLength <= SLAB_BYTES && spare.pop()?.hold()) || new Slab(Math.max(SLAB_BYTES, leastLength));
  }

  get hasOneHolder(): boolean {
    return this.holders === 1;
  }

  hold(): this {
    this.holders++;
    return this;
  }

  release(): void {
    if (--this.holders === 0 && this.bytes.length === SLAB_BYTES && spare.length < MAX_SPARE) spare.push(this);
  }
}
