import type { Log } from '@roamwall/host';
import type { AuditService } from '../features/audit/service';
import type { Database } from './database/open';

/** What any service may need. */
export interface Foundation {
  readonly database: Database;
  readonly audit: AuditService;
  readonly log: Log;
  /** The console's own data folder. */
  readonly dataDir: string;
  readonly maxAvpDepth?: number;
}

/** A service with work of its own in the background. `stop` is safe without `start`. */
export interface Worker {
  start(): void | Promise<void>;
  stop(): void | Promise<void>;
}
