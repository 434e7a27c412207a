import { readFile } from 'node:fs/promises';
import { codeOf, messageOf, writeFileAtomically, type Log } from '@roamwall/host';

/** A copy on disk of something that the console sent, so that the engine can start without the console. */
export class KeptFile {
  /** Why the file is behind what is in force. */
  failure: string | undefined;
  private wanted = '';
  private saved = '';

  constructor(
    private readonly path: string,
    private readonly log: Log,
  ) {}

  /** Hands the file's text to `use`, if there is a file. `complaint` is logged if either fails. */
  async restore(use: (text: string) => Promise<void> | void, complaint: string): Promise<void> {
    try {
      const text = await readFile(this.path, 'utf8');
      await use(text);
      this.wanted = this.saved = text;
    } catch (error) {
      if (codeOf(error) !== 'ENOENT') this.log.error({ file: this.path, cause: messageOf(error) }, complaint);
    }
  }

  /** Without a text, tries again to write the last one. */
  async save(text = this.wanted): Promise<void> {
    this.wanted = text;
    try {
      if (text !== this.saved) await writeFileAtomically(this.path, text);
      this.saved = text;
      this.failure = undefined;
    } catch (error) {
      const cause = messageOf(error);
      if (cause !== this.failure) this.log.error({ file: this.path, cause }, 'What is in force could not be saved');
      this.failure = cause;
    }
  }
}
