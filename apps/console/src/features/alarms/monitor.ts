import type { IntervalBatch } from '@roamwall/link';
import {
  applyRuling,
  Judge,
  keyOf,
  unshelve,
  type Condition,
  type CountMemory,
  type EngineFacts,
  type MissedAlarm,
  type Ruling,
  type Step,
} from '@roamwall/meal/alarms';
import { inTurn } from '../../server/database/locks';
import type { Transaction } from '../../server/database/open';
import { storable } from '../../server/database/storable';
import { HOUR_MS } from '../../server/durations';
import type { Foundation } from '../../server/foundation';
import { CONSOLE_ACTOR } from '../audit/service';
import type { EngineService } from '../engines/service';
import { recordMissedAlarm } from '../events/service';
import { purge, readAlarms, saveSteps } from './alarm-store';
import { readFleetFacts } from './fleet-facts';
import { readLevels } from './levels-service';
import { Source } from './source';
import { labelOf } from './wording';

const MEMORY_FORMAT = 1;
const PURGE_INTERVAL_MS = HOUR_MS;

/** Shows the rules how things stand, and stores what they decide. */
export class Monitor {
  /** When every engine was last judged, and the result stored. */
  checkedAt: Date | undefined;
  private readonly judge = new Judge();
  private readonly fleet: Source<EngineFacts[]>;
  private readonly sources: Source<Condition[]>[] = [];
  private readonly missed: MissedAlarm[] = [];
  /** As it was last stored. Undefined until it is read. */
  private storedMemory: string | undefined;
  private purgedAt = -Infinity;

  constructor(
    private readonly foundation: Foundation,
    engines: EngineService,
    occasionalPeers: readonly string[],
  ) {
    this.fleet = new Source(
      (now) => readFleetFacts(foundation.database, engines, occasionalPeers, now),
      foundation.log,
    );
  }

  watch(read: (now: Date) => Promise<Condition[]>): void {
    this.sources.push(new Source(async (now) => storable(await read(now)), this.foundation.log));
  }

  counted(batch: IntervalBatch, now: Date): void {
    this.judge.counted(batch, now.getTime());
  }

  /** Comes before the first counts. */
  async recall(): Promise<void> {
    if (this.storedMemory !== undefined) return;
    const stored = await this.foundation.database.alarmMemory.findFirst({ where: { format: MEMORY_FORMAT } });
    this.judge.remember((stored?.counts ?? []) as unknown as CountMemory[]);
    this.storedMemory = JSON.stringify(this.judge.memory);
  }

  async look(now: Date): Promise<void> {
    const { database } = this.foundation;
    try {
      await this.recall();
      const [engines, sources] = await Promise.all([
        this.fleet.ask(now),
        Promise.all(this.sources.map((source) => source.ask(now))),
      ]);
      const levelsOf = await readLevels(database);
      const alarms = await database.alarm.findMany({
        where: { OR: [{ active: true }, { shelvedUntil: { lte: now } }] },
      });
      const active = alarms.filter((alarm) => alarm.active);
      const { rulings, missed } = this.judge.look({ active, engines, sources, levelsOf }, now.getTime());
      this.missed.push(...missed);
      // First, since an alarm that is stored without its memory would clear early after a crash.
      await this.memorise();

      const isShelfOver = alarms.some(({ shelvedUntil }) => shelvedUntil && shelvedUntil <= now);
      if (rulings.length > 0 || this.missed.length > 0 || isShelfOver) await this.store(rulings, now);
      if (engines) this.checkedAt = now;
    } catch (error) {
      this.judge.interrupt();
      throw error;
    }
    await this.purgeHourly(now);
  }

  async memorise(): Promise<void> {
    const memory = JSON.stringify(this.judge.memory);
    if (this.storedMemory === undefined || memory === this.storedMemory) return;
    const row = { format: MEMORY_FORMAT, counts: JSON.parse(memory) as object[] };
    await this.foundation.database.alarmMemory.upsert({
      where: { id: 1 },
      create: row,
      update: row,
      select: { id: true },
    });
    this.storedMemory = memory;
  }

  private async store(rulings: readonly Ruling[], now: Date): Promise<void> {
    await inTurn(this.foundation.database, 'alarms', async (transaction) => {
      // Read again, since somebody may have acknowledged or shelved one meanwhile.
      const before = await readAlarms(transaction, rulings.map(keyOf));
      const steps = rulings.flatMap((ruling) => applyRuling(before.get(keyOf(ruling)), ruling, now) ?? []);
      await saveSteps(transaction, steps, now);
      await this.endShelves(transaction, now);
      for (const missed of this.missed) await recordMissedAlarm(transaction, missed, now);
    });
    this.missed.length = 0;
  }

  private async endShelves(transaction: Transaction, now: Date): Promise<void> {
    const steps: Step[] = [];
    for (const alarm of await transaction.alarm.findMany({ where: { shelvedUntil: { lte: now } } })) {
      steps.push(unshelve(alarm, null));
      await this.foundation.audit.record(transaction, {
        actor: CONSOLE_ACTOR,
        action: 'alarm.unshelve',
        summary: `Took ${labelOf(alarm)} off the shelf, since its time was over`,
        before: { shelvedUntil: alarm.shelvedUntil, reason: alarm.shelfReason },
      });
    }
    await saveSteps(transaction, steps, now);
  }

  private async purgeHourly(now: Date): Promise<void> {
    if (now.getTime() - this.purgedAt < PURGE_INTERVAL_MS) return;
    this.purgedAt = now.getTime();
    await inTurn(this.foundation.database, 'alarms', async (transaction) => {
      await purge(transaction, now);
    });
  }
}
