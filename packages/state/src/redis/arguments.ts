import type { Digits } from '../subscriber';
import { KEY_PREFIXES, shardOfImsi } from './keys';

const [DOLLAR, CR, LF, ZERO] = Buffer.from('$\r\n0');
/** Around an argument's bytes: its length, and two line ends. */
const FRAME_BYTES = 16;
const MAX_DIGITS = 15;
const LEAST_OF_MAX_DIGITS = 1e15;
const HALF = 1e8;
const PREFIXES = KEY_PREFIXES.map((prefix) => Buffer.from(prefix));

let bytes = Buffer.allocUnsafeSlow(64 * 1024);

/** A call's arguments in Redis's protocol. ioredis would make a string of each. Only one is written at a time. */
export class Arguments {
  count = 0;
  private used = 0;

  add(value: string | number | Buffer): this {
    const data = typeof value === 'object' ? value : String(value);
    const at = this.frame(Buffer.byteLength(data));
    if (typeof data === 'string') bytes.write(data, at);
    else bytes.set(data, at);
    return this;
  }

  /** A subscriber's key is their shard's prefix and their IMSI. */
  addKeyOf(imsi: Digits): void {
    const prefix = PREFIXES[shardOfImsi(imsi)]!;
    let digits = MAX_DIGITS;
    for (let least = LEAST_OF_MAX_DIGITS; imsi < least; least /= 10) digits--;
    const at = this.frame(prefix.length + digits);
    for (let index = 0; index < prefix.length; index++) bytes[at + index] = prefix[index]!;
    const high = Math.floor(imsi / HALF);
    const low = Math.min(digits, 8);
    putDigits(at + prefix.length, digits - low, high);
    putDigits(at + prefix.length + digits - low, low, imsi - high * HALF);
  }

  take(): Buffer {
    return Buffer.from(bytes.subarray(0, this.used));
  }

  /** Returns where the argument's bytes go. */
  private frame(length: number): number {
    if (this.used + FRAME_BYTES + length > bytes.length) bytes = Buffer.concat([bytes], 2 * (bytes.length + length));
    let width = 1;
    for (let least = 10; length >= least; least *= 10) width++;
    bytes[this.used] = DOLLAR!;
    putDigits(this.used + 1, width, length);
    const at = endLine(this.used + 1 + width);
    this.used = endLine(at + length);
    this.count++;
    return at;
  }
}

/** The last `count` digits of a number below 2³¹. */
function putDigits(at: number, count: number, number: number): void {
  for (let rest = number | 0, index = count - 1; index >= 0; index--, rest = (rest / 10) | 0)
    bytes[at + index] = ZERO! + (rest % 10);
}

function endLine(at: number): number {
  bytes[at] = CR!;
  bytes[at + 1] = LF!;
  return at + 2;
}
