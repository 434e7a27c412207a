import { inTurn } from '../../server/database/locks';
import type { Database, Transaction } from '../../server/database/open';
import type { SnapshotStreams } from '../engines/snapshot-streams';
import type { EventService } from '../events/service';
import { CompileFailure } from './proposal';

/** Everything that decides what engines run takes turns here, and each sees what the last one left. */
export class Turns {
  constructor(
    private readonly database: Database,
    private readonly events: EventService,
    private readonly streams: SnapshotStreams,
  ) {}

  /** Engines hear of the change once it is stored. A failed compile leaves only its event. */
  async take<Result>(change: (transaction: Transaction) => Promise<Result>): Promise<Result> {
    try {
      const result = await inTurn(this.database, 'promotions', change);
      await this.streams.publish();
      return result;
    } catch (error) {
      if (error instanceof CompileFailure) await this.events.compileFailed(error.version, error.message);
      throw error;
    }
  }
}
