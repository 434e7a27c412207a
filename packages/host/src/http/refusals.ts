import type { ThrottledLog } from '../throttled-log';

const KINDS = [
  'tooManyConnections',
  'tooManyAtOnce',
  'tooFrequent',
  'tooSlow',
  'headersTooLarge',
  'bodyTooLarge',
  'malformed',
] as const;

export type HttpRefusal = (typeof KINDS)[number];

/** Counts and logs what an HTTP server turns away for one of its limits. */
export class HttpRefusals {
  readonly counts = Object.fromEntries(KINDS.map((kind) => [kind, 0])) as Record<HttpRefusal, number>;

  constructor(private readonly log: Pick<ThrottledLog, 'write'>) {}

  /** `client` is an address, or the name of a user, a key or a token. */
  note(kind: HttpRefusal, client: string, cause: string): void {
    this.counts[kind]++;
    this.log.write('warn', 'An HTTP client was refused', { client, cause, counter: kind });
  }
}
