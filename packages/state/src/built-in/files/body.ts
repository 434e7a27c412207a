import { MEMORY_NAMES, type Digits, type MemoryName } from '../../subscriber';
import type { SavedMark } from '../reset-marks';
import type { BlockBuffers } from './block-buffers';
import { Flag, frame, type BlockHeader } from './format';

/** What a block of the journal says. On disk: three counts, a word of 0, `imsis`, `words`, and `notes` as JSON. */
export interface Body {
  /** So many of `imsis` were removed. Each of the rest has a row. */
  readonly removals: number;
  readonly imsis: Float64Array;
  /** For each row, a mask of the words after its IMSI that are not 0, in two words, and then those words. */
  readonly words: Int32Array;
  readonly notes: Notes;
}

export interface Notes {
  readonly latestOrder: number;
  readonly since: readonly [MemoryName, number][];
  /** A word that holds a host holds its place here, counted from 1. */
  readonly hosts: readonly string[];
  readonly marks: readonly SavedMark[];
}

const COUNTS_BYTES = 16;
/** Some time in the year 4199. The minutes up to then fit in a word. */
const MAX_TIME = 2 ** 46;
const MAX_DIGITS = 2e15;

export const isTime = (value: unknown): value is number => typeof value === 'number' && value >= 0 && value < MAX_TIME;
export const isDigits = (value: unknown): value is Digits =>
  typeof value === 'number' && Number.isInteger(value) && value >= 1 && value < MAX_DIGITS;

const bytesOf = ({ buffer, byteOffset, byteLength }: ArrayBufferView) => new Uint8Array(buffer, byteOffset, byteLength);

export function journalBlock(
  header: BlockHeader,
  { removals, imsis, words, notes }: Body,
  buffers?: BlockBuffers,
): Buffer {
  const counts = Uint32Array.of(removals, imsis.length, words.length, 0);
  return frame(header, [bytesOf(counts), bytesOf(imsis), bytesOf(words), JSON.stringify(notes)], buffers?.take);
}

export const witnessBlock = (header: BlockHeader, { imsis }: Body): Buffer =>
  frame({ ...header, flags: header.flags | Flag.Witness }, header.flags & Flag.Copy ? [] : [bytesOf(imsis)]);

export const imsisIn = (witness: Buffer): Float64Array =>
  new Float64Array(witness.buffer, witness.byteOffset, witness.length >>> 3);

/** Nothing if the bytes make no sense. Its rows are checked as they are restored. */
export function parseBody(bytes: Buffer): Body | undefined {
  if (bytes.length < COUNTS_BYTES) return undefined;
  const [removals = 0, imsiCount = 0, wordCount = 0] = new Uint32Array(bytes.buffer, bytes.byteOffset, 3);
  const wordsAt = COUNTS_BYTES + 8 * imsiCount;
  const notes = parseNotes(bytes.subarray(wordsAt + 4 * wordCount));
  if (!notes || removals > imsiCount) return undefined;
  const imsis = new Float64Array(bytes.buffer, bytes.byteOffset + COUNTS_BYTES, imsiCount);
  return { removals, imsis, words: new Int32Array(bytes.buffer, bytes.byteOffset + wordsAt, wordCount), notes };
}

function parseNotes(bytes: Buffer): Notes | undefined {
  try {
    const { latestOrder, since, hosts, marks } = JSON.parse(bytes.toString()) as Record<keyof Notes, unknown>;
    const isSound = isTime(latestOrder) && isList(since, isSince) && isList(hosts, isText) && isList(marks, isMark);
    return isSound ? { latestOrder, since, hosts, marks } : undefined;
  } catch {
    return undefined;
  }
}

const isText = (value: unknown): value is string => typeof value === 'string';
const isList = <Item>(value: unknown, isItem: (item: unknown) => item is Item): value is Item[] =>
  Array.isArray(value) && value.every(isItem);
const isTuple = (value: unknown, checks: readonly ((item: unknown) => boolean)[]): boolean =>
  Array.isArray(value) && checks.every((check, at) => check(value[at]));

const isSince = (value: unknown): value is [MemoryName, number] =>
  isTuple(value, [(name) => MEMORY_NAMES.some((known) => known === name), isTime]);
const isMark = (value: unknown): value is SavedMark =>
  isTuple(value, [isText, isText, isText, isDigits, isTime, isTime]);
