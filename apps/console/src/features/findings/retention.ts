import { z } from 'zod';
import { DAY_MS } from '../../server/durations';
import type { Foundation } from '../../server/foundation';
import { wholeNumber } from '../../server/inputs';

const MAX_STORED_FINDINGS = 20_000_000;
/** Each batch is a short transaction of its own. */
const BATCH = 5000;

export const retentionSchema = z.strictObject({
  days: wholeNumber(1, 3650).describe('A finding is deleted this many days after it was stored'),
  maxFindings: wholeNumber(1000, MAX_STORED_FINDINGS).describe('Past this number, the oldest are deleted sooner'),
});
type Limits = z.infer<typeof retentionSchema>;

const DEFAULTS: Limits = { days: 30, maxFindings: MAX_STORED_FINDINGS };

/** How long findings are kept, and their deletion. */
export class Retention {
  constructor(private readonly foundation: Foundation) {}

  async get(): Promise<Limits> {
    return (await this.foundation.database.findingRetention.findFirst({ omit: { id: true } })) ?? DEFAULTS;
  }

  set(actor: string, after: Limits): Promise<Limits> {
    const { database, audit } = this.foundation;
    return database.$transaction(async (transaction) => {
      await transaction.$executeRaw`LOCK TABLE "FindingRetention" IN EXCLUSIVE MODE`;
      const before = (await transaction.findingRetention.findFirst({ omit: { id: true } })) ?? DEFAULTS;
      if (before.days === after.days && before.maxFindings === after.maxFindings) return after;
      await transaction.findingRetention.upsert({ where: { id: 1 }, create: after, update: after });
      const days = `${after.days} ${after.days === 1 ? 'day' : 'days'}`;
      const summary = `Set findings to be kept for ${days}, up to ${after.maxFindings.toLocaleString('en')}`;
      await audit.record(transaction, { actor, action: 'settings.update', summary, before, after });
      return after;
    });
  }

  /**
   * Goes by the console's clock and order, so an engine whose clock is wrong neither loses nor hoards findings.
   * It reads only the oldest rows, and takes no lock that storing needs.
   */
  async prune(now: Date, signal?: AbortSignal): Promise<void> {
    const { database } = this.foundation;
    let last = 0n;
    while (!signal?.aborted) {
      // Read for each batch, so that a mistaken setting stops deleting once it is put right.
      const { days, maxFindings } = await this.get();
      const expiry = new Date(now.getTime() - days * DAY_MS).toISOString();
      const [batch] = await database.$queryRaw<{ last: bigint | null; count: number; gaps: number }[]>`
        WITH oldest AS (SELECT id, "storedAt" FROM "VulnerableMessage" WHERE id > ${last} ORDER BY id LIMIT ${BATCH}),
        newest AS (SELECT max(id) AS id FROM "VulnerableMessage"),
        deleted AS (
          DELETE FROM "VulnerableMessage" WHERE id = ANY (ARRAY(
            SELECT id FROM oldest
            WHERE "storedAt" < ${expiry}::text::timestamp OR id <= (SELECT id FROM newest) - ${maxFindings} - (
              SELECT coalesce(sum(count), 0) FROM "SkippedFindingIds" WHERE first BETWEEN oldest.id AND (SELECT id FROM newest)
            )
          ))
          RETURNING id, "storedAt"
        ),
        gaps AS (
          DELETE FROM "FindingGap" WHERE ctid = ANY (ARRAY(
            SELECT ctid FROM "FindingGap"
            WHERE "storedAt" < greatest(${expiry}::text::timestamp, (SELECT min("storedAt") FROM deleted))
            ORDER BY "storedAt" LIMIT ${BATCH}
          ))
          RETURNING 1
        )
        SELECT max(id) AS last, count(*)::int AS count, (SELECT count(*)::int FROM gaps) AS gaps FROM deleted`;
      if (!batch || batch.count + batch.gaps === 0) return;
      last = batch.last ?? last;
    }
  }
}
