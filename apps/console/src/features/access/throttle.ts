import { TooManyRequests } from '../../server/refusal';

export const MAX_FAILED_SIGN_INS = 10;
const WINDOW_MS = 60_000;
const MAX_ADDRESSES = 100_000;

export const tooManyFailures = (waitSeconds: number) => new TooManyRequests('Too many wrong passwords', waitSeconds);

/** Slows the guessing of passwords, by address and not by user, so that a guesser cannot lock the operator out. */
export class SignInThrottle {
  /** In order of expiry. */
  private readonly windows = new Map<string, { failures: number; endsAt: number }>();

  /** Counts the attempt as failed before it is judged, so that a burst cannot outrun the count. */
  attempt(address: string, now: number): { waitSeconds: number } | { excuse(): void } {
    for (const [other, { endsAt }] of this.windows) {
      if (endsAt > now && (this.windows.size < MAX_ADDRESSES || this.windows.has(address))) break;
      this.windows.delete(other);
    }
    const window = this.windows.get(address) ?? { failures: 0, endsAt: now + WINDOW_MS };
    this.windows.set(address, window);
    if (window.failures >= MAX_FAILED_SIGN_INS) return { waitSeconds: Math.ceil((window.endsAt - now) / 1000) };
    window.failures++;
    return { excuse: () => void window.failures-- };
  }
}
