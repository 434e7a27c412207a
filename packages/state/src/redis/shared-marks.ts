import { ResetMarks } from '../built-in/reset-marks';
import type { Reset } from '../store';
import type { RedisClient } from './client';
import { FIRST_SHARD, MARK_TIMES_KEY, MARKS_KEY, marksOfSenderKey, shardKey } from './keys';
import { ADD_MARKS, READ_MARKS } from './scripts';

const KEYS = [shardKey(FIRST_SHARD), MARKS_KEY, MARK_TIMES_KEY];
const MARKS_PER_CALL = 500;
/** The longest TTL that a policy may set. No engine knows which ones the others have used. */
const MARK_LIFETIME_MS = 90 * 86_400_000;

/** Reset marks are few and every look-up needs them, so each engine keeps a copy of those in Redis. */
export class SharedMarks {
  readonly copy: ResetMarks;
  latestOrder = 0;
  /** By sender, then by mark, its time. */
  private readonly unsent = new Map<string, Map<string, number>>();
  private serial = 0;
  private reading: Promise<void> | undefined;

  constructor(
    private readonly client: RedisClient,
    private readonly maxPerSender: number,
  ) {
    this.copy = new ResetMarks(maxPerSender);
  }

  get hasUnsent(): boolean {
    return this.unsent.size > 0;
  }

  add(reset: Reset): void {
    this.remember(reset);
    const { sender, node, foreignHss = '', prefixes, at } = reset;
    for (const prefix of prefixes) this.enqueue(sender, JSON.stringify([sender, node, foreignHss, prefix]), at);
  }

  /** What fails is sent again by a later call. */
  async send(): Promise<void> {
    const calls = [...this.unsent].map(async ([sender, marks]) => {
      const page = [...marks].slice(0, MARKS_PER_CALL);
      for (const [mark] of page) marks.delete(mark);
      if (marks.size === 0) this.unsent.delete(sender);
      try {
        await this.client.run(ADD_MARKS, [...KEYS, marksOfSenderKey(sender)], [this.maxPerSender, ...page.flat()]);
      } catch (error) {
        for (const [mark, at] of page) this.enqueue(sender, mark, at);
        throw error;
      }
    });
    await Promise.all(calls);
  }

  /** Redis has marks up to `serial`. Returns nothing if the copy has them too. */
  catchUp(serial: number): Promise<void> | undefined {
    return serial > this.serial ? this.readUpTo(serial) : undefined;
  }

  /** Redis may have lost marks, and may give their serials to others. */
  readAgain(): void {
    this.serial = 0;
  }

  private async readUpTo(serial: number): Promise<void> {
    while (this.serial < serial) {
      const before = this.serial;
      await (this.reading ??= this.readPage().finally(() => (this.reading = undefined)));
      // A call that began before the marks were added may bring none; two such calls mean that they are gone.
      if (this.serial === before) await (this.reading ??= this.readPage().finally(() => (this.reading = undefined)));
      if (this.serial <= before) return;
    }
  }

  private async readPage(): Promise<void> {
    const from = this.serial;
    const [serial, ...marks] = ((await this.client.run(READ_MARKS, KEYS, [from, MARKS_PER_CALL])) as Buffer[]).map(
      String,
    );
    for (let index = 0; index < marks.length; index += 2) {
      const reset = resetOf(marks[index]!, Number(marks[index + 1]));
      if (reset) this.remember(reset);
    }
    if (this.serial === from) this.serial = Number(serial);
  }

  private remember(reset: Reset): void {
    this.latestOrder = Math.max(this.latestOrder, reset.at);
    this.copy.add(reset, this.latestOrder + MARK_LIFETIME_MS);
  }

  private enqueue(sender: string, mark: string, at: number): void {
    const marks = this.unsent.get(sender) ?? new Map<string, number>();
    if (marks.size < this.maxPerSender || marks.has(mark)) marks.set(mark, Math.max(at, marks.get(mark) ?? 0));
    this.unsent.set(sender, marks);
  }
}

/** Nothing for a mark that this release did not write. */
function resetOf(mark: string, at: number): Reset | undefined {
  try {
    const [sender, node, foreignHss, prefix] = JSON.parse(mark) as unknown[];
    const hasNames = typeof sender === 'string' && typeof node === 'string' && typeof foreignHss === 'string';
    if (!hasNames || typeof prefix !== 'number' || !(at > 0 && at < 2 ** 42)) return undefined;
    return { sender, node, foreignHss: foreignHss || undefined, prefixes: [prefix], at };
  } catch {
    return undefined;
  }
}
