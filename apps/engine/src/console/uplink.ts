import type { Log } from '@roamwall/host';
import type { SnapshotLabel } from '@roamwall/link';
import type { VulnerableMessageLog } from '@roamwall/meal/log';
import type { Firewall } from '../firewall';
import type { ConsoleClient } from './console-client';

/** What the parts of an engine that talk to the console have in common. */
export interface Uplink {
  readonly client: ConsoleClient;
  readonly engine: string;
  readonly dataDir: string;
  readonly firewall: Firewall;
  readonly findingLog: VulnerableMessageLog;
  /** The snapshot in force. */
  readonly running: () => SnapshotLabel | null;
  /** Logs a failed call to the console, without repeating itself. */
  readonly complain: (error: unknown) => void;
  readonly log: Log;
}

/** How long a stop waits for the console to take what is left. */
export const FAREWELL_MS = 2_000;

/** Stops after the relay has, and within a few seconds even if the console is away. */
export interface Sender {
  stop(): Promise<void>;
}
