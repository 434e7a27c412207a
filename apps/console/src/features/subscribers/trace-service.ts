import { randomUUID } from 'node:crypto';
import { MAX_RUNNING_TRACES } from '@roamwall/link';
import { inTurn } from '../../server/database/locks';
import type { Transaction } from '../../server/database/open';
import { DAY_MS, MINUTE_MS } from '../../server/durations';
import type { Foundation } from '../../server/foundation';
import type { SubscriberTrace, SubscriberTraceRun } from '../../server/generated/client';
import { Refusal } from '../../server/refusal';
import type { SnapshotStreams } from '../engines/snapshot-streams';
import { LISTED_TRACES, TRACE_RETENTION_DAYS } from './limits';
import { readRunningTraces } from './running-traces';

const RETENTION_MS = TRACE_RETENTION_DAYS * DAY_MS;
const WITH_RUNS = { include: { runs: { orderBy: { since: 'asc' } } } } as const;

/** A trace is gone for readers as soon as it expires, even if it has not been deleted yet. */
export const unexpired = (now: Date) => ({ endsAt: { gt: new Date(now.getTime() - RETENTION_MS) } });

export class TraceService {
  constructor(
    private readonly foundation: Foundation,
    private readonly streams: SnapshotStreams,
  ) {}

  async list(imsi: string | undefined, now: Date) {
    const traces = await this.foundation.database.subscriberTrace.findMany({
      where: { imsi, ...unexpired(now) },
      // Those that run come first, however many have been started since.
      orderBy: { endsAt: 'desc' },
      take: LISTED_TRACES,
      ...WITH_RUNS,
    });
    return traces.map((trace) => describe(trace, now));
  }

  async get(id: string, now: Date, transaction: Transaction = this.foundation.database) {
    const trace = await transaction.subscriberTrace.findFirst({ where: { id, ...unexpired(now) }, ...WITH_RUNS });
    if (trace) return describe(trace, now);
    throw new Refusal(
      'NOT_FOUND',
      `There is no such trace. One is deleted ${TRACE_RETENTION_DAYS} days after it ends.`,
    );
  }

  start(actor: string, imsi: string, minutes: number, now: Date) {
    return this.change(async (transaction) => {
      const running = await readRunningTraces(transaction, now);
      if (running.some((trace) => trace.imsi === imsi))
        throw new Refusal('CONFLICT', 'This subscriber is being traced already.');
      if (running.length >= MAX_RUNNING_TRACES)
        throw new Refusal('CONFLICT', `At most ${MAX_RUNNING_TRACES} traces run at once. Stop one first.`);

      const id = randomUUID();
      const endsAt = new Date(now.getTime() + minutes * MINUTE_MS);
      const data = { id, imsi, minutes, startedBy: actor, startedAt: now, endsAt };
      const trace = await transaction.subscriberTrace.create({ data, ...WITH_RUNS });
      await this.foundation.audit.record(transaction, {
        actor,
        imsi,
        action: 'subscriber.trace',
        summary: 'Started to trace a subscriber',
        after: { trace: id, minutes },
      });
      return describe(trace, now);
    });
  }

  stop(actor: string, id: string, now: Date) {
    return this.change(async (transaction) => {
      const { imsi, status } = await this.get(id, now, transaction);
      if (status !== 'running') throw new Refusal('CONFLICT', 'This trace is no longer running.');
      const data = { stoppedBy: actor, endsAt: now };
      const trace = await transaction.subscriberTrace.update({ where: { id }, data, ...WITH_RUNS });
      await this.foundation.audit.record(transaction, {
        actor,
        imsi,
        action: 'subscriber.stop-trace',
        summary: 'Stopped the trace of a subscriber',
        after: { trace: id },
      });
      return describe(trace, now);
    });
  }

  async expire(now: Date): Promise<void> {
    await this.foundation.database.subscriberTrace.deleteMany({ where: { NOT: unexpired(now) } });
  }

  private async change<Result>(work: (transaction: Transaction) => Promise<Result>): Promise<Result> {
    const result = await inTurn(this.foundation.database, 'fleet', work);
    await this.streams.publish();
    return result;
  }
}

function describe({ runs, startedAt, endsAt, ...trace }: SubscriberTrace & { runs: SubscriberTraceRun[] }, now: Date) {
  return {
    ...trace,
    status: trace.stoppedBy !== null ? ('stopped' as const) : endsAt > now ? ('running' as const) : ('ended' as const),
    startedAt: startedAt.toISOString(),
    endsAt: endsAt.toISOString(),
    expiresAt: new Date(endsAt.getTime() + RETENTION_MS).toISOString(),
    messages: runs.reduce((sum, { stored }) => sum + stored, 0),
    leftOut: runs.reduce((sum, { leftOut, turnedAway }) => sum + Number(leftOut) + turnedAway, 0),
    runs: runs.map(({ engine, since, until }) => ({
      engine,
      since: since.toISOString(),
      until: until?.toISOString() ?? null,
    })),
  };
}
