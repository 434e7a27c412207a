import { constants } from 'node:fs';
import { open, stat, type FileHandle } from 'node:fs/promises';
import { join } from 'node:path';
import { BlockBuffers } from './block-buffers';
import { journalBlock, witnessBlock, type Body } from './body';
import { FILE_MODE, hasCode, makePrivateFolder, syncFolder } from './folder';
import { FILE_HEADER_BYTES, FILE_KINDS, fileHeader, fileNameOf, Flag, type FileKind } from './format';
import { weightOf, type Ending } from './replay';

/** Somebody has removed, replaced or shortened a file that was in use. */
export class FileGone extends Error {
  constructor(path: string) {
    super(`${path} was removed or replaced`);
  }
}

interface Pending extends Record<FileKind, Buffer> {
  readonly number: number;
  readonly isComplete: boolean;
  readonly changes: number;
}

export const emptyEnding = (generation: number): Ending => ({
  generation,
  blocks: 0,
  committed: 0,
  isComplete: false,
  weight: 0,
  bytes: { journal: 0, witness: 0 },
  owedWitnesses: [],
});

/**
 * Appends to the two files of a generation. A block is written at once, which is enough for a kill, and committed a
 * little later. Until then it is kept, because the only cure for a failed write or sync is to write the bytes again.
 */
export class Generation {
  readonly number: number;
  weight: number;
  isComplete: boolean;
  /** Whether it is complete on the disk too. */
  standsAlone = false;
  /** The lengths of the files without what is pending. */
  private readonly bytes: Record<FileKind, number>;
  private blocks: number;
  private committed: number;
  private readonly pending: Pending[];
  private readonly buffers = new BlockBuffers();
  /** How many of `pending` are in the journal. */
  private written = 0;
  private handles: Partial<Record<FileKind, FileHandle>> = {};
  private isPrepared = false;

  constructor(
    private readonly folder: string,
    { generation, weight, isComplete, bytes, blocks, committed, owedWitnesses }: Ending,
  ) {
    this.number = generation;
    this.weight = weight;
    this.isComplete = isComplete;
    this.bytes = { ...bytes };
    this.blocks = blocks;
    this.committed = committed;
    const witness = Buffer.concat(owedWitnesses);
    this.pending = [{ journal: Buffer.alloc(0), witness, number: blocks, isComplete, changes: 0 }];
  }

  get size(): number {
    return this.bytes.journal + this.bytes.witness;
  }

  get hasPending(): boolean {
    return this.pending.length > 0;
  }

  get pendingBytes(): number {
    return lengthOf(this.pending, 'journal');
  }

  /** How many changes of subscribers are not committed. */
  get pendingChanges(): number {
    return this.pending.reduce((sum, { changes }) => sum + changes, 0);
  }

  add(body: Body, isCopy = false): void {
    const { isComplete, committed } = this;
    const flags = (isCopy ? Flag.Copy : 0) | (isComplete ? Flag.Complete : 0);
    const header = { generation: this.number, number: ++this.blocks, committed, flags };
    this.weight += weightOf(body);
    this.pending.push({
      journal: journalBlock(header, body, this.buffers),
      witness: witnessBlock(header, body),
      number: header.number,
      isComplete,
      changes: isCopy ? 0 : body.imsis.length,
    });
  }

  /** One at a time. It may run beside a commit. */
  async write(): Promise<void> {
    const journal = this.handles.journal ?? (await this.open());
    const blocks = this.pending.slice(this.written);
    const position = this.bytes.journal + lengthOf(this.pending.slice(0, this.written), 'journal');
    await writeAll(journal, blocks, 'journal', position);
    this.written += blocks.length;
  }

  /** One at a time. */
  async commit(): Promise<void> {
    const blocks = this.pending.slice(0, this.written);
    const last = blocks.at(-1);
    const { journal, witness } = this.handles;
    if (!last || !journal || !witness) return;
    await journal.datasync();
    await writeAll(witness, blocks, 'witness', this.bytes.witness);
    await witness.datasync();
    await this.checkInPlace('journal', journal, this.bytes.journal + lengthOf(blocks, 'journal'));
    await this.checkInPlace('witness', witness, this.bytes.witness + lengthOf(blocks, 'witness'));

    for (const kind of FILE_KINDS) this.bytes[kind] += lengthOf(blocks, kind);
    for (const { journal } of this.pending.splice(0, blocks.length)) this.buffers.giveBack(journal);
    this.written -= blocks.length;
    this.committed = last.number;
    this.standsAlone = last.isComplete;
  }

  /** Not beside a write or a commit. The next write opens the files again, and repeats all that is pending. */
  async close(): Promise<void> {
    const handles = Object.values(this.handles);
    this.handles = {};
    this.written = 0;
    await Promise.allSettled(handles.map((handle) => handle.close()));
  }

  private async open(): Promise<FileHandle> {
    await makePrivateFolder(this.folder);
    const journal = await this.openFile('journal');
    await this.openFile('witness');
    if (!this.isPrepared) await syncFolder(this.folder);
    this.isPrepared = true;
    return journal;
  }

  private async openFile(kind: FileKind): Promise<FileHandle> {
    const handle = await open(this.pathOf(kind), constants.O_WRONLY | constants.O_CREAT, FILE_MODE);
    this.handles[kind] = handle;
    await this.checkInPlace(kind, handle, this.bytes[kind]);
    if (this.isPrepared) return handle;
    // Cuts off a torn tail, so that no old bytes are left behind new blocks.
    await handle.truncate(this.bytes[kind]);
    if (this.bytes[kind] === 0) await handle.writeFile(fileHeader());
    await handle.datasync();
    this.bytes[kind] ||= FILE_HEADER_BYTES;
    return handle;
  }

  private async checkInPlace(kind: FileKind, handle: FileHandle, bytes: number): Promise<void> {
    const named = await stat(this.pathOf(kind)).catch((error: unknown) => {
      if (!hasCode(error, 'ENOENT')) throw error;
    });
    if (named?.ino !== (await handle.stat()).ino || named.size < bytes) throw new FileGone(this.pathOf(kind));
  }

  private pathOf(kind: FileKind): string {
    return join(this.folder, fileNameOf(this.number, kind));
  }
}

const lengthOf = (blocks: readonly Pending[], kind: FileKind): number =>
  blocks.reduce((sum, block) => sum + block[kind].length, 0);

/** A write that fills the disk is short, and only the next one gives the error. */
async function writeAll(file: FileHandle, blocks: readonly Pending[], kind: FileKind, start: number): Promise<void> {
  let rest = blocks.map((block) => block[kind]).filter(({ length }) => length > 0);
  for (let position = start; rest.length > 0;) {
    let { bytesWritten } = await file.writev(rest, position);
    if (bytesWritten === 0) throw new Error('The disk takes no more bytes');
    position += bytesWritten;
    rest = rest.flatMap((buffer) => {
      const done = Math.min(bytesWritten, buffer.length);
      bytesWritten -= done;
      return done < buffer.length ? [buffer.subarray(done)] : [];
    });
  }
}
