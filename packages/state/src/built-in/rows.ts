import { NO_PLMN, Subscriber, type Digits, type Memory, type Registration } from '../subscriber';
import { HostNames } from './host-names';
import { NO_ROW } from './imsi-index';

/**
 * Where each part of a row starts, in 4-byte words. An IMSI or a time takes two, and starts on an even one. The state
 * files hold these words, so a change here is a new format.
 */
const Row = { Imsi: 0, TimeDistChk: 2, PreLocChk: 8, SrcHostValHss: 20, SrcHostValMme: 32, Words: 44 } as const;
const Place = { ExpiresAt: 0, SeenAt: 2, Plmn: 4 } as const;
const Registrations = { ExpiresAt: 0, Mme: 2, Sgsn: 6, Plmn: 10 } as const;
/** `Detail` is the HSS for SrcHostValHss, and the PLMN for the others: none needs both. */
const Slot = { MadeAt: 0, Node: 2, Detail: 3 } as const;

const MEMORIES_OF_NODES = [Row.PreLocChk, Row.SrcHostValHss, Row.SrcHostValMme];
const slotsOf = (memory: number) => [memory + Registrations.Mme, memory + Registrations.Sgsn];
const SLOTS = MEMORIES_OF_NODES.flatMap(slotsOf);

/** Which words of a row hold what. */
export const LAYOUT = {
  words: Row.Words,
  afterImsi: Row.TimeDistChk,
  expiries: [Row.TimeDistChk + Place.ExpiresAt, ...MEMORIES_OF_NODES.map((at) => at + Registrations.ExpiresAt)],
  otherTimes: [Row.TimeDistChk + Place.SeenAt, ...SLOTS.map((at) => at + Slot.MadeAt)],
  hosts: [...SLOTS.map((at) => at + Slot.Node), ...slotsOf(Row.SrcHostValHss).map((at) => at + Slot.Detail)],
} as const;

const PAGE_BITS = 12;
const PAGE_MASK = (1 << PAGE_BITS) - 1;
const NOBODY = new Subscriber();

/** Two views of the same bytes. */
interface Page {
  readonly words: Int32Array;
  readonly times: Float64Array;
}

/** Subscribers packed into typed arrays, which the garbage collector does not have to walk. */
export class Rows {
  readonly hosts = new HostNames();
  private readonly pages: Page[] = [];
  /** Each row below this is either a subscriber's or free. */
  used = 0;
  /** In place of an IMSI, a free row holds the next one's number, complemented so that it is not above 0. */
  private firstFree = NO_ROW;

  add(imsi: Digits): number {
    if (this.firstFree === NO_ROW && this.used >>> PAGE_BITS === this.pages.length) {
      const words = new Int32Array(Row.Words << PAGE_BITS);
      this.pages.push({ words, times: new Float64Array(words.buffer) });
    }
    const row = this.firstFree === NO_ROW ? this.used++ : this.firstFree;
    if (row === this.firstFree) this.firstFree = ~this.imsiOf(row);
    this.setImsi(row, imsi);
    return row;
  }

  /** Returns whose it was. */
  remove(row: number): Digits {
    const imsi = this.imsiOf(row);
    this.write(row, NOBODY);
    this.setImsi(row, ~this.firstFree);
    this.firstFree = row;
    return imsi;
  }

  imsiOf(row: number): Digits {
    return this.pageOf(row).times[(startOf(row) + Row.Imsi) >> 1]!;
  }

  isFree(row: number): boolean {
    return this.imsiOf(row) <= 0;
  }

  /** Reads from each cache line of the row. */
  touch(row: number): number {
    const { words } = this.pageOf(row);
    const start = startOf(row);
    return words[start]! ^ words[start + 16]! ^ words[start + 32]! ^ words[start + Row.Words - 1]!;
  }

  /** The words among which the row lies, from `startOf(row)`. */
  wordsAround(row: number): Int32Array {
    return this.pageOf(row).words;
  }

  read(row: number, now: number, into: Subscriber): void {
    const page = this.pageOf(row);
    const start = startOf(row);
    readPlace(page, start + Row.TimeDistChk, now, into.TimeDistChk);
    this.readRegistrations(page, start + Row.PreLocChk, now, into.PreLocChk, false);
    this.readRegistrations(page, start + Row.SrcHostValHss, now, into.SrcHostValHss, true);
    this.readRegistrations(page, start + Row.SrcHostValMme, now, into.SrcHostValMme, false);
  }

  write(row: number, subscriber: Subscriber): void {
    const page = this.pageOf(row);
    const start = startOf(row);
    writePlace(page, start + Row.TimeDistChk, subscriber.TimeDistChk);
    this.writeRegistrations(page, start + Row.PreLocChk, subscriber.PreLocChk, false);
    this.writeRegistrations(page, start + Row.SrcHostValHss, subscriber.SrcHostValHss, true);
    this.writeRegistrations(page, start + Row.SrcHostValMme, subscriber.SrcHostValMme, false);
  }

  private readRegistrations(page: Page, at: number, now: number, memory: Memory, withHss: boolean): void {
    memory.expiresAt = page.times[(at + Registrations.ExpiresAt) >> 1]!;
    if (memory.expiresAt <= now) return memory.forget();
    memory.plmn = page.words[at + Registrations.Plmn]!;
    this.readSlot(page, at + Registrations.Mme, memory.mme, withHss);
    this.readSlot(page, at + Registrations.Sgsn, memory.sgsn, withHss);
  }

  private writeRegistrations(page: Page, at: number, memory: Memory, withHss: boolean): void {
    page.times[(at + Registrations.ExpiresAt) >> 1] = memory.expiresAt;
    page.words[at + Registrations.Plmn] = memory.plmn;
    this.writeSlot(page, at + Registrations.Mme, memory.mme, withHss);
    this.writeSlot(page, at + Registrations.Sgsn, memory.sgsn, withHss);
  }

  private readSlot({ words, times }: Page, at: number, registration: Registration, withHss: boolean): void {
    if (words[at + Slot.Node] === 0) return registration.end();
    const detail = words[at + Slot.Detail]!;
    registration.madeAt = times[(at + Slot.MadeAt) >> 1]!;
    registration.node = this.hosts.nameOf(words[at + Slot.Node]!);
    registration.hss = withHss ? this.hosts.nameOf(detail) : '';
    registration.plmn = withHss ? NO_PLMN : detail;
  }

  private writeSlot(
    { words, times }: Page,
    at: number,
    { madeAt, node, hss, plmn }: Registration,
    withHss: boolean,
  ): void {
    if (node === '' && words[at + Slot.Node] === 0 && words[at + Slot.Detail] === 0) return;
    times[(at + Slot.MadeAt) >> 1] = madeAt;
    words[at + Slot.Node] = this.hosts.replace(words[at + Slot.Node]!, node);
    words[at + Slot.Detail] = withHss ? this.hosts.replace(words[at + Slot.Detail]!, hss) : plmn;
  }

  private setImsi(row: number, imsi: Digits): void {
    this.pageOf(row).times[(startOf(row) + Row.Imsi) >> 1] = imsi;
  }

  private pageOf(row: number): Page {
    return this.pages[row >>> PAGE_BITS]!;
  }
}

export const startOf = (row: number): number => (row & PAGE_MASK) * Row.Words;

function readPlace({ words, times }: Page, at: number, now: number, memory: Memory): void {
  memory.expiresAt = times[(at + Place.ExpiresAt) >> 1]!;
  if (memory.expiresAt <= now) return memory.forget();
  memory.seenAt = times[(at + Place.SeenAt) >> 1]!;
  memory.plmn = words[at + Place.Plmn]!;
}

function writePlace({ words, times }: Page, at: number, memory: Memory): void {
  times[(at + Place.ExpiresAt) >> 1] = memory.expiresAt;
  times[(at + Place.SeenAt) >> 1] = memory.seenAt;
  words[at + Place.Plmn] = memory.plmn;
}
