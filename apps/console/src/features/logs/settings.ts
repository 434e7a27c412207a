import { isDeepStrictEqual } from 'node:util';
import { inTurn } from '../../server/database/locks';
import type { Transaction } from '../../server/database/open';
import type { Foundation } from '../../server/foundation';
import type { LogSettings } from './schemas';

const DEFAULTS: LogSettings = { retentionDays: 90, minFreePercent: null };

export class LogSettingsService {
  constructor(
    private readonly foundation: Foundation,
    /** From the command line. */
    private readonly defaultMinFreePercent: number,
  ) {}

  async get(transaction: Transaction = this.foundation.database): Promise<LogSettings> {
    return (await transaction.logSettings.findFirst({ omit: { id: true } })) ?? DEFAULTS;
  }

  async floor(): Promise<number> {
    return (await this.get()).minFreePercent ?? this.defaultMinFreePercent;
  }

  set(actor: string, after: LogSettings): Promise<LogSettings> {
    const { database, audit } = this.foundation;
    return inTurn(database, 'logs', async (transaction) => {
      const before = await this.get(transaction);
      if (isDeepStrictEqual({ ...before }, { ...after })) return after;
      await transaction.logSettings.upsert({ where: { id: 1 }, create: after, update: after });
      const summary = 'Changed the settings of the log archives';
      await audit.record(transaction, { actor, action: 'settings.update', summary, before, after });
      return after;
    });
  }
}
