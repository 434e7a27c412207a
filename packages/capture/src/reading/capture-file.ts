import { DAMAGED, INCOMPLETE, type Format } from './format';
import { Limit } from './limits';
import { NotACapture, refusalOf, TELLING_BYTES } from './other-files';
import type { Packets } from './packets';
import { PcapFormat } from './pcap-format';
import { PcapngFormat } from './pcapng-format';
import type { Reading } from './reading';
import type { Unpacker } from './unpacker';

/** What tells pcap and pcapng from other files. */
const MAGIC_BYTES = 12;

/** Cuts a file into records. All of it passes through one buffer, so most messages are shown in that. */
export class CaptureFile {
  private readonly window: Buffer;
  /** Past `end` while a record is being skipped. */
  private at = 0;
  private end = 0;
  private format: Format | undefined;
  private damaged = false;

  constructor(
    private readonly reading: Reading,
    private readonly packets: Packets,
    private readonly packing: Pick<Unpacker, 'gzipped' | 'fault'>,
    pieceBytes: number,
  ) {
    this.window = Buffer.allocUnsafeSlow(Limit.PacketBytes + 2 * pieceBytes);
  }

  push(piece: Uint8Array): void {
    if (this.at >= this.end - this.at || this.end + piece.length > this.window.length) {
      const used = Math.min(this.at, this.end);
      this.window.copyWithin(0, used, this.end);
      this.at -= used;
      this.end -= used;
    }
    this.window.set(piece, this.end);
    this.end += piece.length;
    this.format ??= this.recognise();
    if (this.format) this.readRecords(this.format, false);
    else if (this.end >= TELLING_BYTES) throw this.refusal();
  }

  finish(): void {
    if (!this.format) throw this.refusal();
    this.readRecords(this.format, true);
    const { fault } = this.packing;
    const { warnings, frame } = this.reading;
    const where = frame > 0 ? `after packet ${frame.toLocaleString('en-US')}` : 'before its first packet';
    if (fault) warnings.ending = `The file's gzip data is ${fault} ${where}.`;
    else if (this.at !== this.end && !this.damaged) warnings.ending = `The file is cut off ${where}.`;
  }

  private recognise(): Format | undefined {
    if (this.end < MAGIC_BYTES) return undefined;
    const { window, packets, reading } = this;
    return PcapFormat.of(window, packets) ?? PcapngFormat.of(window, packets, reading);
  }

  private readRecords(format: Format, last: boolean): void {
    const { end } = this;
    while (this.at < end) {
      if (this.damaged) {
        const resumes = format.resumesAt(this.at, end, last);
        if (resumes === undefined && !last) return;
        if (!resumes) {
          this.at++;
          continue;
        }
      }
      const length = format.read(this.at, end);
      if (length === INCOMPLETE) {
        // A damaged length looks like a cut, except that records follow.
        if (!last || !this.resumesLater(format)) return;
      } else if (length !== DAMAGED) {
        this.damaged = false;
        this.at += length;
        continue;
      }
      if (!this.damaged) this.reading.warnings.add('damage');
      this.damaged = true;
      this.at++;
    }
  }

  private resumesLater(format: Format): boolean {
    for (let at = this.at + 1; at < this.end; at++) if (format.resumesAt(at, this.end, true)) return true;
    return false;
  }

  private refusal(): NotACapture {
    const { gzipped, fault } = this.packing;
    const head = this.window.subarray(0, Math.min(this.end, TELLING_BYTES));
    if (fault && head.length < MAGIC_BYTES) {
      return new NotACapture(`The file is gzip that is ${fault} at its very start; copy it again.`);
    }
    if (head.length < MAGIC_BYTES && /^(a1b2|d4c3b2a1|4d3cb2a1|0a0d0d0a)/.test(head.toString('hex'))) {
      return new NotACapture('The file is cut off within its header; copy it again.');
    }
    return refusalOf(head, gzipped);
  }
}
