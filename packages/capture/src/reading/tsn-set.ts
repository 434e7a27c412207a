import { unwrapped } from './bytes';
import type { Conversation } from './conversation';
import { Limit } from './limits';
import type { Holder } from './reading';

/** Two numbers, and the room that a list takes to grow. */
const HOLE_BYTES = 32;

/** The chunks that one direction has shown, so that a repeat counts once. */
export class TsnSet implements Holder {
  /** How many between the lowest and the highest have not been seen. */
  missing = 0;
  private lowest = 0;
  private highest = -1;
  /** The first and the last of each run that is missing, in order. */
  private holes: number[] = [];

  constructor(private readonly conversation: Conversation) {}

  spans(tsn: number): boolean {
    const number = unwrapped(tsn, this.highest);
    return this.highest >= this.lowest && number >= this.lowest - 1 && number <= this.highest;
  }

  /** Returns whether it is new. */
  add(tsn: number): boolean {
    if (this.highest < this.lowest) {
      this.lowest = this.highest = tsn;
      return true;
    }
    const number = unwrapped(tsn, this.highest);
    if (number === this.highest + 1) {
      this.highest = number;
      return true;
    }
    const { holes } = this;
    if (number > this.highest) {
      holes.push(this.highest + 1, number - 1);
      this.missing += number - this.highest - 1;
      this.highest = number;
    } else if (number < this.lowest) {
      if (number < this.lowest - 1) holes.unshift(number + 1, this.lowest - 1);
      this.missing += this.lowest - number - 1;
      this.lowest = number;
    } else if (!this.fill(number)) return false;

    const { reading, matters } = this.conversation;
    if (holes.length > 2 * Limit.Holes) {
      holes.splice(0, Limit.Holes);
      if (matters) reading.warnings.add('flow');
    }
    reading.hold(this, (holes.length / 2) * HOLE_BYTES);
    return true;
  }

  /** What is missing now will pass for a repeat if it comes. */
  letGo(): void {
    this.holes = [];
    this.conversation.reading.hold(this, 0);
  }

  private fill(number: number): boolean {
    const { holes } = this;
    let at = holes.length - 2;
    while (at >= 0 && holes[at]! > number) at -= 2;
    if (at < 0 || holes[at + 1]! < number) return false;
    const before = holes[at]! < number ? [holes[at]!, number - 1] : [];
    const after = holes[at + 1]! > number ? [number + 1, holes[at + 1]!] : [];
    holes.splice(at, 2, ...before, ...after);
    this.missing--;
    return true;
  }
}
