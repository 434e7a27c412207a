import { messageOf } from '@roamwall/host';
import type { Foundation } from '../../server/foundation';
import type { Backlog, Batch } from './backlog';
import type { Sender } from './sender';
import { NOT_FAILING, outletOf, type Outlet } from './stored-outlet';

const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 60_000;

/** How long a stop waits for deliveries under way. One that is cut off is sent again after the next start. */
const STOP_GRACE_MS = 2000;

/** Moves each outlet along its feed, independently of the others. The cursor moves only after a delivery. */
export class Dispatcher {
  private readonly rounds = new Map<number, Promise<void>>();
  private isStopping = false;
  private lastCause: string | undefined;

  constructor(
    private readonly foundation: Foundation,
    private readonly backlog: Backlog,
    private readonly sender: Sender,
    private readonly clock: () => Date,
  ) {}

  /** Starts a round for each outlet that is not in one, and returns those rounds. */
  async dispatch(): Promise<Promise<void>[]> {
    const outlets = await this.foundation.database.outlet.findMany({ where: { enabled: true }, select: { id: true } });
    return outlets.flatMap(({ id }) => {
      if (this.rounds.has(id)) return [];
      const round = this.drain(id).finally(() => this.rounds.delete(id));
      this.rounds.set(id, round);
      return [round];
    });
  }

  async stop(): Promise<void> {
    this.isStopping = true;
    const grace = setTimeout(() => this.sender.stop(), STOP_GRACE_MS);
    await Promise.all(this.rounds.values());
    clearTimeout(grace);
    this.sender.stop();
  }

  private async drain(id: number): Promise<void> {
    try {
      while (!this.isStopping && (await this.step(id))) this.lastCause = undefined;
    } catch (error) {
      const cause = messageOf(error);
      if (cause !== this.lastCause) this.foundation.log.warn({ cause }, 'An outlet could not go on; will try again');
      this.lastCause = cause;
    }
  }

  /** Reads the outlet afresh, so that an edit holds from the next batch. Resolves to whether there may be more. */
  private async step(id: number): Promise<boolean> {
    const row = await this.foundation.database.outlet.findUnique({ where: { id, enabled: true } });
    const outlet = row && outletOf(row);
    if (!outlet || !this.isDue(outlet)) return false;
    const batch = await this.backlog.next(outlet.settings, outlet, outlet.failures);
    const hasMoved = batch.cursor !== outlet.cursor;
    if (batch.records.length > 0) {
      const { result, message } = await this.sender.send(outlet, batch.records);
      if (result === 'failed') {
        if (!this.isStopping) await this.noteFailure(outlet, message);
        return false;
      }
    }
    // With nothing left to send, as when the backlog has expired, nothing is failing either.
    if (hasMoved || outlet.failingSince) await this.advance(outlet, batch);
    return hasMoved;
  }

  private isDue({ retryAt }: Outlet): boolean {
    const wait = retryAt ? retryAt.getTime() - this.clock().getTime() : 0;
    // A wait longer than any we set means that the clock was put back.
    return wait <= 0 || wait > LONGEST_RETRY_MS;
  }

  private async advance(outlet: Outlet, { cursor, openAlarms, records }: Batch): Promise<void> {
    const delivery = records.length > 0 && { delivered: { increment: records.length }, lastDeliveryAt: this.clock() };
    // The cursor has moved if the outlet was switched off and on meanwhile.
    await this.foundation.database.outlet.updateMany({
      where: { id: outlet.id, cursor: outlet.cursor },
      data: { cursor, openAlarms, ...NOT_FAILING, ...delivery },
    });
    if (outlet.failingSince && delivery) this.foundation.log.info({ outlet: outlet.name }, 'An outlet delivers again');
  }

  private async noteFailure({ id, name, revision, failures, failingSince }: Outlet, lastError: string): Promise<void> {
    const now = this.clock();
    // A start in the future, from before the clock was put back, would hold back the alarm.
    const since = failingSince && failingSince < now ? failingSince : now;
    const retryAt = new Date(now.getTime() + Math.min(FIRST_RETRY_MS * 2 ** failures, LONGEST_RETRY_MS));
    await this.foundation.database.outlet.updateMany({
      where: { id, revision },
      data: { lastError, lastErrorAt: now, failures: failures + 1, failingSince: since, retryAt },
    });
    if (!failingSince) this.foundation.log.warn({ outlet: name, cause: lastError }, 'An outlet fails; will try again');
  }
}
