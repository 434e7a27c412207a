import { pcapOf } from '@roamwall/capture';
import { MAX_TRACED_MESSAGES, type TraceProgress } from '@roamwall/link';
import { commandMeaning, resultCodeMeaning } from '@roamwall/policy/meanings';
import { storable } from '../../server/database/storable';
import type { Download } from '../../server/download';
import type { Foundation } from '../../server/foundation';
import { Refusal } from '../../server/refusal';
import type { Role } from '../access/roles';
import { dictionaryOf } from '../dictionary/stored-dictionary';
import { decodeMessage } from '../evidence/decode-message';
import { factsSchema } from './schemas';
import { unexpired, type TraceService } from './trace-service';

const IN_ORDER = [{ time: 'asc' as const }, { id: 'asc' as const }];
const WITH_ENGINE = { run: { select: { engine: true } } };

/** The messages that traces have kept. */
export class TracedMessages {
  constructor(
    private readonly foundation: Foundation,
    private readonly traces: TraceService,
  ) {}

  /** Progress may come twice, or for a trace that has expired. */
  store({ trace: traceId, run: id, engine, since, until, leftOut, messages }: TraceProgress, now: Date): Promise<void> {
    return this.foundation.database.$transaction(async (transaction) => {
      // Engines take turns, since they share the trace's limit.
      await transaction.$queryRaw`SELECT 1 FROM "SubscriberTrace" WHERE "id" = ${traceId}::uuid FOR UPDATE`;
      const where = { id: traceId, ...unexpired(now) };
      const trace = await transaction.subscriberTrace.findFirst({ where, select: { runs: true } });
      if (!trace) return;

      const earlier = trace.runs.find((run) => run.id === id);
      const fresh = messages.filter(({ serial }) => serial > (earlier?.lastSerial ?? 0));
      const room = MAX_TRACED_MESSAGES - trace.runs.reduce((sum, { stored }) => sum + stored, 0);
      const kept = fresh.slice(0, room);
      const standing = {
        until: until ?? earlier?.until,
        lastSerial: fresh.at(-1)?.serial ?? earlier?.lastSerial ?? 0,
        stored: (earlier?.stored ?? 0) + kept.length,
        leftOut: Math.max(Number(earlier?.leftOut ?? 0), leftOut),
        turnedAway: (earlier?.turnedAway ?? 0) + fresh.length - kept.length,
      };
      if (earlier) await transaction.subscriberTraceRun.update({ where: { id }, data: standing });
      else await transaction.subscriberTraceRun.create({ data: { id, traceId, engine, since, ...standing } });
      await transaction.tracedMessage.createMany({
        data: kept.map(({ time, message, ...facts }) => ({
          runId: id,
          time,
          facts: storable({ format: 1, ...facts }),
          bytes: Buffer.from(message, 'base64'),
        })),
      });
    });
  }

  /** Oldest first, which is also the order of the pcap. */
  async list(traceId: string, now: Date) {
    await this.traces.get(traceId, now);
    const rows = await this.foundation.database.tracedMessage.findMany({
      where: { run: { traceId } },
      orderBy: IN_ORDER,
      omit: { bytes: true },
      include: WITH_ENGINE,
    });
    const numbers = new Map<string, number>();
    return rows.map(({ id, time, runId, run: { engine }, facts: stored }) => {
      const facts = factsSchema.parse(stored);
      const { transaction, applicationId, commandCode, request, result } = facts;
      const key = `${runId} ${transaction}`;
      const number = numbers.get(key) ?? numbers.size + 1;
      numbers.set(key, number);
      return {
        ...{ ...facts, id: Number(id), time: time.toISOString(), engine, transaction: number },
        command: commandMeaning(applicationId, commandCode, request ? 'Request' : 'Answer') ?? null,
        resultName: (result && resultCodeMeaning(result.code, result.vendorId)) ?? null,
      };
    });
  }

  /** Vendors' AVPs are named as the Production version names them. */
  async decode(role: Role, traceId: string, id: number, now: Date) {
    const { database } = this.foundation;
    await this.traces.get(traceId, now);
    const row = await database.tracedMessage.findFirst({ where: { id, run: { traceId } } });
    if (!row) throw new Refusal('NOT_FOUND', `This trace has no message ${id}.`);
    const dictionary = await dictionaryOf(database, { status: 'Production' });
    return decodeMessage(role, Buffer.from(row.bytes), { dictionary, maxDepth: this.foundation.maxAvpDepth });
  }

  async download(actor: string, traceId: string, now: Date): Promise<Download> {
    const { database, audit } = this.foundation;
    const { imsi, startedAt } = await this.traces.get(traceId, now);
    const rows = await database.tracedMessage.findMany({
      where: { run: { traceId } },
      orderBy: IN_ORDER,
      include: WITH_ENGINE,
    });
    await audit.record(database, {
      actor,
      imsi,
      action: 'subscriber.download-trace',
      summary: 'Downloaded the trace of a subscriber',
      after: { trace: traceId, messages: rows.length },
    });
    const packets = rows.map(({ time, bytes, facts, run }) => {
      const { from, to } = factsSchema.parse(facts);
      // A peer may have an engine's name, but no semicolon.
      const engine = `engine;${run.engine}`;
      return { time, bytes, from: from ?? engine, to: to ?? engine };
    });
    // A file's name travels further than its contents, so it has no IMSI.
    return { name: `trace-${startedAt.slice(0, 19).replace(/[-:]/g, '')}Z.pcap`, body: pcapOf(packets) };
  }
}
