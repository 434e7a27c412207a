import { isDeepStrictEqual } from 'node:util';
import { DEFAULT_LEVELS, type Levels } from '@roamwall/meal/alarms';
import { COUNTERMEASURE_NAMES, type CountermeasureName } from '@roamwall/policy';
import { inTurn } from '../../server/database/locks';
import type { Transaction } from '../../server/database/open';
import type { Foundation } from '../../server/foundation';

export async function readLevels(transaction: Transaction) {
  const rows = await transaction.alarmLevels.findMany();
  const stored = new Map(rows.map(({ countermeasure, ...levels }) => [countermeasure, levels]));
  return (countermeasure: CountermeasureName): Levels => stored.get(countermeasure) ?? DEFAULT_LEVELS;
}

export class LevelsService {
  constructor(private readonly foundation: Foundation) {}

  async list() {
    const levelsOf = await readLevels(this.foundation.database);
    return COUNTERMEASURE_NAMES.map((countermeasure) => ({ countermeasure, ...levelsOf(countermeasure) }));
  }

  set(actor: string, countermeasures: readonly CountermeasureName[], after: Levels): Promise<void> {
    const { database, audit } = this.foundation;
    return inTurn(database, 'alarms', async (transaction) => {
      const levelsOf = await readLevels(transaction);
      for (const countermeasure of new Set(countermeasures)) {
        const before = levelsOf(countermeasure);
        if (isDeepStrictEqual(before, after)) continue;
        const where = { countermeasure };
        await transaction.alarmLevels.upsert({ where, create: { ...where, ...after }, update: after });
        const summary = `Changed the levels of the alarm VulnerableBy${countermeasure}`;
        await audit.record(transaction, { actor, action: 'alarm.levels', summary, before, after });
      }
    });
  }
}
