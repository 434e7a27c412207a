/** Lets so many work at once. The others wait, in the order in which they came. */
export class Semaphore {
  private working = 0;
  private readonly waiting = new Set<() => void>();

  constructor(private readonly atOnce: number) {}

  /** Resolves to what ends the turn, or to nothing if `gone` resolves before the turn comes. */
  take(gone: Promise<void>): Promise<(() => void) | undefined> {
    if (this.working < this.atOnce) {
      this.working++;
      return Promise.resolve(this.end);
    }
    return new Promise((resolve) => {
      const begin = () => resolve(this.end);
      this.waiting.add(begin);
      void gone.then(() => this.waiting.delete(begin) && resolve(undefined));
    });
  }

  private readonly end = (): void => {
    const [next] = this.waiting;
    if (!next) return void this.working--;
    this.waiting.delete(next);
    next();
  };
}
