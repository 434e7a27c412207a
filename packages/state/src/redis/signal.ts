import type { Wait } from '../store';

/** A wait that its maker ends. */
export class Signal implements Wait {
  over = false;
  private listeners: (() => void)[] = [];

  whenOver(listener: () => void): void {
    this.listeners.push(listener);
  }

  end(): void {
    const { listeners } = this;
    this.over = true;
    this.listeners = [];
    for (const listener of listeners) listener();
  }
}

export const whenOver = (wait: Wait | undefined): Promise<void> =>
  new Promise((resolve) => (wait && !wait.over ? wait.whenOver(resolve) : resolve()));
