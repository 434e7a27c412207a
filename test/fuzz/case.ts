import { createHash } from 'node:crypto';
import { Random } from '@roamwall/simulator';

/**
 * A target is `{ name, open }`. `open()` gives `{ make(random), check(input, reach), close? }`: `make` makes an input of
 * plain objects, lists and buffers, and `check` throws if the product mishandles it, and calls `reach` with what became
 * of it. A case depends on no other, so its seed, target and number replay it.
 */
export const randomFor = (seed, target, number) =>
  new Random(createHash('sha256').update(`${seed}/${target}/${number}`).digest().readUInt32BE());

/** What an oracle throws. Failures of one `rule` are taken for one fault. */
export class Violation extends Error {
  /** The part of a batch that is at fault. */
  narrowed;

  constructor(rule, detail) {
    super(detail === undefined ? rule : `${rule}: ${JSON.stringify(detail, readable).slice(0, 1000)}`);
    this.rule = rule;
  }
}

export function must(holds, rule, detail) {
  if (!holds) throw new Violation(rule, detail);
}

/** For `JSON.stringify`: buffers in hex. */
export function readable(key, value) {
  if (this[key] instanceof Uint8Array) return Buffer.from(this[key]).toString('hex');
  return typeof value === 'bigint' ? String(value) : value;
}

/** Of an error that the product threw, where it was thrown. */
export const kindOf = (error) => error.rule ?? `${error.name} ${/^\s+(at .*)/m.exec(error.stack)?.[1]}`;

/** The start of a message for users, without what varies from one input to the next. */
export const gistOf = (message) =>
  message
    .replace(/".*"|'.*'/g, '…')
    .replace(/\S*[\d_]\S*/g, '…')
    .split(/[.:]\s|\n/)[0]
    .split(' ')
    .slice(0, 7)
    .join(' ');

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
