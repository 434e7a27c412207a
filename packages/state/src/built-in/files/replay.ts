import type { BuiltInStore } from '../built-in-store';
import { BlockReader, headerOf, sourceOf, type Block, type Source } from './block-reader';
import { imsisIn, parseBody, witnessBlock, type Body } from './body';
import { FILE_HEADER_BYTES, fileNameOf, Flag, FORMAT, formatIn, type FileKind } from './format';
import type { Unpacker } from './unpacker';

export interface Damage {
  /** Its name in the folder. */
  readonly file: string;
  /** Goes after the name in a sentence. */
  readonly fault: string;
  /** Whether state went with it. */
  readonly lost: boolean;
}

/** Where a generation ends, which is where saving goes on. */
export interface Ending {
  readonly generation: number;
  readonly blocks: number;
  readonly committed: number;
  readonly isComplete: boolean;
  readonly weight: number;
  readonly bytes: Record<FileKind, number>;
  /** For the blocks at the end of the journal that have none yet. */
  readonly owedWitnesses: readonly Buffer[];
}

/** What a block costs to keep and to load, counted in rows. */
export const weightOf = ({ imsis, notes }: Body): number => 32 + imsis.length + notes.marks.length;

const NOTHING = sourceOf(new Uint8Array());

/**
 * Reads one generation into a store. A subscriber whose change is in a lost block is forgotten, since what is left of
 * them would contradict the truth. If the witness cannot say who that is, it could be anybody who was read before.
 */
export class Replay {
  private readonly journal: Source;
  private readonly witness: Source;
  private readonly witnessed: ReturnType<typeof survey>;
  private readonly witnesses: BlockReader;
  private upcomingWitness: Block | undefined;
  private blocks = 0;
  private lostBlocks = 0;
  private isLossNamed = true;

  constructor(
    private readonly generation: number,
    private readonly files: Partial<Record<FileKind, Source>>,
    private readonly store: BuiltInStore,
    private readonly unpacker: Unpacker,
  ) {
    this.journal = files.journal ?? NOTHING;
    this.witness = files.witness ?? NOTHING;
    this.witnessed = survey(this.witness, generation);
    this.witnesses = new BlockReader(this.witness, generation, 'witness');
  }

  run(): { ending: Ending; damage: Damage[] } {
    const { generation, journal, witnessed } = this;
    const reader = new BlockReader(journal, generation, 'journal');
    const owedWitnesses: Buffer[] = [];
    const hasWitness = hasHeader(this.witness);
    let hasStrayBytes = !hasHeader(journal) && journal.size > FILE_HEADER_BYTES;
    let [end, committed, weight, flags] = [FILE_HEADER_BYTES, 0, 0, 0];

    for (let block = reader.next(); block; block = reader.next()) {
      if (block.number > this.blocks + 1 && hasWitness && this.isTail(block)) break;
      this.loseUpTo(block.number - 1);
      hasStrayBytes ||= block.start !== end;
      end = block.end;
      committed = Math.max(committed, block.committed);
      flags |= block.flags;

      const body = parseBody(block.body);
      if (!body || !this.unpacker.restore(body)) {
        this.loseUpTo(block.number);
        continue;
      }
      this.blocks = block.number;
      weight += weightOf(body);
      if (block.number > witnessed.unbroken && committed <= witnessed.unbroken)
        owedWitnesses.push(witnessBlock(block, body));
    }

    const isWitnessSound = hasWitness
      ? committed <= witnessed.unbroken
      : Math.max(journal.size, this.witness.size) <= FILE_HEADER_BYTES;
    // Only a witness that is sound, or sound at its end, shows that what follows the last block was never finished.
    const isEndInDoubt = !isWitnessSound && !witnessed.endsWell && journal.size > end && witnessed.last <= this.blocks;
    this.loseUpTo(isEndInDoubt ? this.blocks + 1 : witnessed.last);

    const damage: Damage[] = [];
    if (this.lostBlocks > 0 || hasStrayBytes) damage.push(this.damageOf('journal', this.lostBlocks > 0));
    if (!isWitnessSound || !this.isLossNamed) damage.push(this.damageOf('witness', false));
    const bytes = { journal: hasHeader(journal) ? end : 0, witness: hasWitness ? witnessed.unbrokenBytes : 0 };
    const isComplete = ((flags | witnessed.flags) & Flag.Complete) !== 0;
    const { blocks } = this;
    return {
      ending: { generation, blocks, committed: witnessed.unbroken, isComplete, weight, bytes, owedWitnesses },
      damage,
    };
  }

  /** A power cut can leave holes among the blocks that were never synced. */
  private isTail(afterHole: Block): boolean {
    if (this.witnessed.last > this.blocks) return false;
    const rest = new BlockReader(this.journal, this.generation, 'journal', afterHole.start);
    for (let block = rest.next(); block; block = rest.next()) if (block.committed > this.blocks) return false;
    return true;
  }

  private loseUpTo(last: number): void {
    if (last <= this.blocks) return;
    let named = 0;
    let witness = this.upcomingWitness ?? this.witnesses.next();
    for (; witness && witness.number <= last; witness = this.witnesses.next()) {
      if (witness.number <= this.blocks) continue;
      for (const imsi of imsisIn(witness.body)) this.store.forget(imsi);
      named++;
    }
    this.upcomingWitness = witness;
    if (named < last - this.blocks) {
      this.store.forgetExpired(Infinity);
      this.isLossNamed = false;
    }
    this.lostBlocks += last - this.blocks;
    this.blocks = last;
  }

  private damageOf(kind: FileKind, lost: boolean): Damage {
    const whose = this.isLossNamed ? 'whose subscribers were' : 'and every subscriber saved before was';
    const loss = `has lost ${this.lostBlocks} of its ${this.blocks} blocks, ${whose} forgotten`;
    const fault = this.files[kind] ? (lost ? loss : 'is damaged') : lost ? `is missing, so it ${loss}` : 'is missing';
    return { file: fileNameOf(this.generation, kind), fault, lost };
  }
}

const hasHeader = (source: Source): boolean => formatIn(headerOf(source)) === FORMAT;

/** A witness is written only once its block is synced, so it proves that the journal had that block. */
function survey(witness: Source, generation: number) {
  const reader = new BlockReader(witness, generation, 'witness');
  const seen = { last: 0, unbroken: 0, unbrokenBytes: FILE_HEADER_BYTES, endsWell: false, flags: 0 };
  for (let block = reader.next(); block; block = reader.next()) {
    if (block.number === seen.unbroken + 1 && block.start === seen.unbrokenBytes) {
      seen.unbroken = block.number;
      seen.unbrokenBytes = block.end;
    }
    seen.last = block.number;
    seen.endsWell = block.end === witness.size;
    seen.flags |= block.flags;
  }
  return seen;
}
