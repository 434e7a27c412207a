const WIDTH = 30;
const REDRAW_MS = 100;
const MB = 1e6;

/** How much of a file has been read, on a terminal. Anywhere else it writes nothing. */
export class ProgressBar {
  private readonly startedAt = performance.now();
  private drawnAt = -Infinity;

  /** A pipe has no `total`. */
  constructor(
    private readonly label: string,
    private readonly total: number | undefined,
    private readonly terminal: Pick<NodeJS.WriteStream, 'isTTY' | 'columns' | 'write'>,
  ) {}

  show(bytes: number): void {
    const now = performance.now();
    if (!this.terminal.isTTY || now - this.drawnAt < REDRAW_MS) return;
    this.drawnAt = now;
    this.terminal.write(`\r${this.lineAt(bytes, now).slice(0, (this.terminal.columns || 80) - 1)}\x1b[K`);
  }

  clear(): void {
    if (this.drawnAt > -Infinity) this.terminal.write('\r\x1b[K');
  }

  private lineAt(bytes: number, now: number): string {
    const { label, total } = this;
    if (!total) return `${label} ${(bytes / MB).toFixed(0)} MB`;
    const share = Math.min(1, bytes / total);
    const bar = '#'.repeat(Math.round(share * WIDTH)).padEnd(WIDTH, '-');
    const elapsed = (now - this.startedAt) / 1000;
    const left = elapsed < 1 || share === 0 ? '' : `, ${Math.ceil((elapsed * (1 - share)) / share)} s left`;
    return `${label} [${bar}] ${Math.floor(share * 100)}% of ${Math.ceil(total / MB)} MB${left}`;
  }
}
