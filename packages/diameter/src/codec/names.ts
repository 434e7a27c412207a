/** The longest DNS name. */
const MAX_NAME_LENGTH = 255;
/** When there are more, all are forgotten, so a peer that invents names costs time but no memory. */
const MAX_NAMES = 1 << 15;
const MAX_SLOT_BITS = 16;
/** A name that finds this many slots taken replaces the last. */
const MAX_PROBES = 8;

const MAX_WORDS = Math.ceil(MAX_NAME_LENGTH / 4);

/** Labels of letters, digits and inner dashes (RFC 1123 §2.1), of which the last begins with a letter. */
const PLAIN_NAME = /^(?:[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?\.)*[a-z](?:[a-z\d-]{0,61}[a-z\d])?$/;

/** A name's number, or 0. These tables are small and flat, because most of a look-up is waiting for memory. */
const slots = new Uint16Array(1 << MAX_SLOT_BITS);
/** Only so many are used, and at most half of those are taken. */
let slotBits = 10;
/** By number, the name; and where its entry starts, doubled, plus 1 if it is plain. */
const names: (string | undefined)[] = [undefined];
const starts = new Int32Array(MAX_NAMES);
/** An entry is the length in bytes, and the bytes. The name in hand is written at `free`, and stays if it is new. */
const entries = new Int32Array(MAX_NAMES * 16);
let free = 0;
let lastStart = 0;

/** Whether the name that `readName` last gave is an ordinary DNS name. Knowing so costs no look-up of its own. */
export const wasPlainName = (): boolean => (lastStart & 1) === 1;

/**
 * Reads the data of an AVP as a host or realm name in lower case, making no new string for one seen before. Gives
 * nothing for a name that is empty, too long, or not printable ASCII: the next node might cut such a name short and
 * read another.
 */
export function readName(view: DataView, start: number, end: number): string | undefined {
  const length = end - start;
  if (length === 0 || length > MAX_NAME_LENGTH) return undefined;

  const first = free;
  let next = first;
  entries[next++] = length;
  let hash = length;
  for (let at = start; at < end; at += 4) {
    // The last word is read backwards from the end, which is never before the AVP's header.
    const word = at + 4 <= end ? view.getInt32(at, true) : view.getInt32(end - 4, true) >> (8 * (at + 4 - end));
    entries[next++] = word;
    hash = Math.imul(((hash << 5) | (hash >>> 27)) ^ word, 0x9e3779b1);
  }

  let slot = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b) >>> (32 - slotBits);
  for (let probes = 1; slots[slot] !== 0; probes++) {
    const number = slots[slot]!;
    const name = names[number];
    // Whoever asks will read the string too, and this way its wait for memory overlaps the entry's.
    let at = name === undefined || name.length === length ? first : next + 1;
    lastStart = starts[number]!;
    for (const shift = (lastStart >> 1) - first; at < next && entries[at + shift] === entries[at];) at++;
    if (at === next) return name;
    if (probes === MAX_PROBES) break;
    slot = (slot + 1) & ((1 << slotBits) - 1);
  }
  return remember(Buffer.from(view.buffer, view.byteOffset + start, length).toString('latin1'), slot, next);
}

function remember(text: string, slot: number, end: number): string | undefined {
  const name = /^[\x21-\x7e]+$/.test(text) ? canonicalName(text) : undefined;
  starts[names.length] = lastStart = 2 * free + Number(name !== undefined && PLAIN_NAME.test(name));
  slots[slot] = names.push(name) - 1;
  free = end;
  if (2 * names.length === 1 << slotBits || free + 1 + MAX_WORDS > entries.length) {
    slotBits = Math.min(slotBits + 1, MAX_SLOT_BITS);
    slots.fill(0);
    names.length = 1;
    free = 0;
  }
  return name;
}

/** The name in lower case. As a property key it is the runtime's one copy, which compares without being read. */
export function canonicalName(name: string): string {
  const holder = Object.create(null) as Record<string, true>;
  holder[name.toLowerCase()] = true;
  return Object.keys(holder)[0]!;
}
