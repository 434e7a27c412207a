import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { readdir, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf, messageOf } from '@roamwall/host';
import { CLOSED_LOG_NAME, LOG_FILES_PATH, logReceiptSchema, MAX_LOG_FILE_BYTES } from '@roamwall/link';
import { ConsoleRefusal } from './console-client';
import type { Sender, Uplink } from './uplink';

const LOOK_MS = 1_000;
const RETRY_MS = 10_000;
const LAST_ROUND_MS = 3_000;
const MAX_RECEIPT_BYTES = 1_000;

/** A fault of one file, which says nothing about the next. */
class BadFile extends Error {}

/** Hands closed log files to the console, oldest first, and deletes each against its receipt. */
export class LogShipper {
  private readonly folder: string;
  /** By name, of the files that are still here after a try. A closed file never changes. */
  private readonly failures = new Map<string, { cause: string; sha256?: string }>();

  constructor(private readonly uplink: Pick<Uplink, 'client' | 'engine' | 'dataDir' | 'complain' | 'log'>) {
    this.folder = join(uplink.dataDir, 'logs');
  }

  /** Resolves to whether every file went. */
  async round(signal: AbortSignal): Promise<boolean> {
    const names = await this.waiting();
    let allWent = true;
    for (const name of names) {
      let sha256 = this.failures.get(name)?.sha256;
      try {
        const { size } = await this.measure(name);
        sha256 ??= await digestOf(join(this.folder, name), signal);
        await this.send(name, size, sha256, signal);
        await rm(join(this.folder, name), { force: true });
        this.failures.delete(name);
      } catch (error) {
        if (signal.aborted) return false;
        allWent = false;
        const isOfThisFile = error instanceof BadFile || (error instanceof ConsoleRefusal && !error.mayPass);
        this.noteFailure(name, error, isOfThisFile ? undefined : sha256);
        if (!isOfThisFile || (error instanceof ConsoleRefusal && error.status === 401)) break;
      }
    }
    return allWent;
  }

  private async waiting(): Promise<string[]> {
    // The log itself says when its folder is unusable.
    const names = (await readdir(this.folder).catch(() => [])).filter((name) => CLOSED_LOG_NAME.test(name));
    names.sort(new Intl.Collator('en', { numeric: true }).compare);
    const present = new Set(names);
    for (const name of this.failures.keys()) if (!present.has(name)) this.failures.delete(name);
    // One that always fails must not hold up the rest.
    return [...names.filter((name) => !this.failures.has(name)), ...this.failures.keys()];
  }

  private async measure(name: string): Promise<{ size: number }> {
    const found = await stat(join(this.folder, name)).catch(unreadable);
    if (found.size > MAX_LOG_FILE_BYTES) throw new BadFile(`It is over the limit of ${MAX_LOG_FILE_BYTES} bytes.`);
    return found;
  }

  private async send(name: string, bytes: number, sha256: string, signal: AbortSignal): Promise<void> {
    const { client, engine } = this.uplink;
    const query = new URLSearchParams({ engine, name, bytes: String(bytes), sha256 });
    // An answer can come before the whole file has gone, and then the rest need not go.
    const over = new AbortController();
    const giveUp = () => over.abort();
    signal.throwIfAborted();
    signal.addEventListener('abort', giveUp);
    const body = createReadStream(join(this.folder, name));
    try {
      const response = await client.call(`${LOG_FILES_PATH}?${String(query)}`, over.signal, body);
      if ((await receiptIn(response))?.sha256 !== sha256) throw new Error('The answer is no receipt for this file.');
    } finally {
      signal.removeEventListener('abort', giveUp);
      if (!body.readableEnded) giveUp();
      body.destroy();
    }
  }

  private noteFailure(name: string, error: unknown, sha256: string | undefined): void {
    const cause = messageOf(error);
    const isNews = ![...this.failures.values()].some((failure) => failure.cause === cause);
    this.failures.delete(name);
    this.failures.set(name, { cause, sha256 });
    // Errors with a code are those of the connection.
    if (codeOf(error)) this.uplink.complain(error);
    else if (isNews) this.uplink.log.warn({ file: name, cause }, 'A log file stays here until the console has it');
  }
}

function unreadable(error: unknown): never {
  throw new BadFile(`It cannot be read: ${messageOf(error)}`);
}

async function digestOf(path: string, signal: AbortSignal): Promise<string> {
  const hash = createHash('sha256');
  // In small pieces, between which messages are relayed.
  await createReadStream(path, { signal })
    .forEach((chunk: Buffer) => void hash.update(chunk))
    .catch(unreadable);
  return hash.digest('hex');
}

async function receiptIn(response: AsyncIterable<Buffer>) {
  let text = '';
  for await (const chunk of response) if ((text += chunk.toString()).length > MAX_RECEIPT_BYTES) return undefined;
  try {
    return logReceiptSchema.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}

export function shipLogFiles(uplink: Uplink): Sender {
  const shipper = new LogShipper(uplink);
  const stopping = new AbortController();
  const outOfTime = new AbortController();

  async function keepShipping(): Promise<void> {
    while (!stopping.signal.aborted) {
      const wait = (await shipper.round(outOfTime.signal)) ? LOOK_MS : RETRY_MS;
      await sleep(wait, undefined, { signal: stopping.signal }).catch(() => undefined);
    }
    // For the file that the stop has closed.
    await shipper.round(outOfTime.signal);
  }

  const shipping = keepShipping();
  return {
    async stop() {
      stopping.abort();
      const timer = setTimeout(() => outOfTime.abort(), LAST_ROUND_MS);
      await shipping;
      clearTimeout(timer);
    },
  };
}
