import { codeOf, messageOf, type Log } from '@roamwall/host';
import { CLOSED_LOG_NAME, MAX_LOG_FILE_BYTES, type LogFileLabel, type LogReceipt } from '@roamwall/link';
import type { Database } from '../../server/database/open';
import { isWithin } from '../../server/is-within';
import { Refusal } from '../../server/refusal';
import type { ArchiveFolder } from './archive-folder';
import { pack, receiveInto } from './pack';
import type { LogSettingsService } from './settings';

/** Engines try again every 10 s, so a failure that has not come back by then is over. */
const FAILURE_LASTS_MS = 60_000;

const DISK_CAUSES: Record<string, string> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EACCES: "the console's user may not write there",
  EPERM: "the console's user may not write there",
  EROFS: 'the file system is read-only',
  ENOTDIR: 'that is not a folder',
  EEXIST: 'that is not a folder',
};

/**
 * Takes in the engines' log files. An archive's name is reserved in the database before its file is in place, and it
 * counts as stored only after. The engine keeps its copy until then, and a second try finds the same name.
 */
export class Collector {
  private failure: { cause: string; at: Date } | undefined;
  private turn: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly database: Database,
    private readonly folder: ArchiveFolder,
    private readonly settings: LogSettingsService,
    private readonly log: Log,
  ) {}

  async receive(label: LogFileLabel, body: AsyncIterable<Buffer>, now: Date): Promise<LogReceipt> {
    const { engine, name, bytes, sha256 } = label;
    if (bytes > MAX_LOG_FILE_BYTES)
      throw new Refusal('PAYLOAD_TOO_LARGE', `${name} is over the limit of ${MAX_LOG_FILE_BYTES} bytes.`);
    const known = await this.find(label);
    if (known?.stored && (await this.folder.has(known.name))) return { archive: known.name, sha256 };

    const { blocked } = await this.disk();
    if (blocked) throw suspended(blocked);
    try {
      const archive = await this.folder.withScratch(async (scratch) => {
        await receiveInto(scratch, label, body);
        return this.inTurn(() => this.store(scratch, label, now));
      });
      this.failure = undefined;
      return { archive, sha256 };
    } catch (error) {
      if (error instanceof Refusal && error.code === 'CLIENT_CLOSED_REQUEST') throw error;
      const cause = this.explain(error);
      if (cause !== this.failure?.cause) this.log.warn({ engine, file: name, err: error }, 'A log file was not stored');
      this.failure = { cause, at: now };
      throw error instanceof Refusal ? error : suspended(cause);
    }
  }

  async state(now: Date) {
    const { blocked, ...disk } = await this.disk();
    const { failure } = this;
    const isFailing = failure && isWithin(FAILURE_LASTS_MS, failure.at, now);
    return { suspended: blocked ?? (isFailing ? failure.cause : null), ...disk };
  }

  /** After a crash: a file in place is whole, and the engine may never come back to say so. */
  async recover(): Promise<void> {
    await this.folder.clearScratch();
    for (const { id, name } of await this.database.logArchive.findMany({ where: { stored: false } })) {
      if (await this.folder.has(name)) await this.database.logArchive.update({ where: { id }, data: { stored: true } });
      else await this.database.logArchive.delete({ where: { id } });
    }
  }

  async settled(): Promise<void> {
    await this.turn;
  }

  private async disk() {
    const minFreePercent = await this.settings.floor();
    try {
      const freePercent = await this.folder.freePercent();
      const isLow = freePercent < minFreePercent;
      const blocked = isLow ? `Less than ${minFreePercent}% of the console's disk is free.` : undefined;
      return { freePercent, minFreePercent, blocked };
    } catch (error) {
      return { freePercent: null, minFreePercent, blocked: this.explain(error) };
    }
  }

  private async store(scratch: string, label: LogFileLabel, now: Date): Promise<string> {
    const { engine, name: fileName, sha256 } = label;
    const { start, end } = CLOSED_LOG_NAME.exec(fileName)?.groups ?? {};
    const [openedAt, closedAt] = [new Date(Number(start) * 1000), new Date(Number(end) * 1000)];
    const { path, bytes } = await pack(scratch, fileName, closedAt);
    const { id, name } =
      (await this.find(label)) ??
      (await this.database.logArchive.create({
        data: {
          name: await this.freeName(engine, now),
          time: now,
          engine,
          fileName,
          sha256,
          openedAt,
          closedAt,
          bytes,
        },
      }));
    await this.folder.put(path, name);
    await this.database.$transaction(async (transaction) => {
      // The receipt lets the engine delete its copy, however the database has been tuned.
      await transaction.$executeRaw`SET LOCAL synchronous_commit = on`;
      await transaction.logArchive.update({ where: { id }, data: { stored: true, bytes } });
    });
    return name;
  }

  private find({ engine, name: fileName, sha256 }: LogFileLabel) {
    return this.database.logArchive.findUnique({ where: { engine_fileName_sha256: { engine, fileName, sha256 } } });
  }

  private async freeName(engine: string, now: Date): Promise<string> {
    for (let time = now.getTime(); ; time++) {
      const name = `${engine}${time}_dsa.tar.gz`;
      if (!(await this.database.logArchive.count({ where: { name } })) && !(await this.folder.has(name))) return name;
    }
  }

  /** One at a time, so that two copies of a file cannot race, and packing never takes more than one core. */
  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.turn.then(work);
    this.turn = result.catch(() => undefined);
    return result;
  }

  private explain(error: unknown): string {
    if (error instanceof Refusal) return error.message;
    if (!(error instanceof Error && 'syscall' in error))
      return "A log file could not be stored; the console's log has the cause.";
    return `The console cannot write to ${this.folder.path}: ${DISK_CAUSES[codeOf(error) ?? ''] ?? messageOf(error)}.`;
  }
}

const suspended = (cause: string) => new Refusal('SERVICE_UNAVAILABLE', `Collection is suspended. ${cause}`);
