import { copyOf } from './bytes';
import type { Conversation } from './conversation';
import { Limit } from './limits';
import { PIECE_OVERHEAD, type Holder } from './reading';
import { DataFlag } from './sctp-chunks';

interface Piece {
  readonly data: Buffer;
  next?: Piece;
}

/** Fragments of one message whose numbers follow each other. */
interface Run {
  readonly message: string;
  readonly from: number;
  readonly to: number;
  readonly head: Piece;
  readonly tail: Piece;
  /** Whether it has the message's first fragment, and its last. */
  readonly flags: number;
}

const keyOf = (message: string, number: number): string => `${message} ${number | 0}`;

/** Puts one direction's fragmented messages together, in whatever order their chunks come. */
export class SctpFragments implements Holder {
  /** The run that grew longest ago comes first. */
  private readonly byStart = new Map<string, Run>();
  private readonly byEnd = new Map<string, Run>();
  private pieces = 0;
  private bytes = 0;

  constructor(private readonly conversation: Conversation) {}

  /** `message` names it in I-DATA; in DATA the numbers alone tell. Returns the message once it is whole. */
  add(message: string, number: number, flags: number, bytes: Buffer, start: number, end: number): Buffer | undefined {
    if (this.byStart.has(keyOf(message, number)) || this.byEnd.has(keyOf(message, number))) return undefined;
    const piece = { data: copyOf(bytes, start, end) };
    this.pieces++;
    this.bytes += end - start + PIECE_OVERHEAD;
    let run: Run = { message, from: number, to: number, head: piece, tail: piece, flags };
    const before = flags & DataFlag.First ? undefined : this.byEnd.get(keyOf(message, number - 1));
    if (before && !(before.flags & DataFlag.Last)) run = joined(this.remove(before), run);
    const after = flags & DataFlag.Last ? undefined : this.byStart.get(keyOf(message, number + 1));
    if (after && !(after.flags & DataFlag.First)) run = joined(run, this.remove(after));

    let whole: Buffer | undefined;
    if (run.flags & DataFlag.First && run.flags & DataFlag.Last) whole = Buffer.concat(this.release(run));
    else {
      this.byStart.set(keyOf(message, run.from), run);
      this.byEnd.set(keyOf(message, run.to), run);
    }
    const { reading, matters } = this.conversation;
    if (this.pieces > Limit.FlowPieces || this.bytes > Limit.FlowBytes) {
      if (matters) reading.warnings.add('flow');
      this.dropDownTo(0.5);
    }
    reading.hold(this, this.bytes);
    return whole;
  }

  letGo(): void {
    this.dropDownTo(0);
    this.conversation.reading.hold(this, (this.pieces = this.bytes = 0));
  }

  private dropDownTo(share: number): void {
    const least = Math.min(1, this.byStart.size);
    let begun = 0;
    let ended = 0;
    for (const run of this.byStart.values()) {
      if (this.pieces <= share * Limit.FlowPieces && this.bytes <= share * Limit.FlowBytes) break;
      this.release(this.remove(run));
      if (run.flags & DataFlag.First) begun++;
      if (run.flags & DataFlag.Last) ended++;
    }
    // A message that lacks its middle leaves two runs.
    if (this.conversation.matters) this.conversation.reading.warnings.add('partial', Math.max(begun, ended, least));
  }

  private remove(run: Run): Run {
    this.byStart.delete(keyOf(run.message, run.from));
    this.byEnd.delete(keyOf(run.message, run.to));
    return run;
  }

  private release(run: Run): Buffer[] {
    const parts: Buffer[] = [];
    for (let piece: Piece | undefined = run.head; piece; piece = piece.next) {
      parts.push(piece.data);
      this.pieces--;
      this.bytes -= piece.data.length + PIECE_OVERHEAD;
    }
    return parts;
  }
}

function joined(before: Run, after: Run): Run {
  before.tail.next = after.head;
  return { ...before, to: after.to, tail: after.tail, flags: before.flags | after.flags };
}
