import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '@roamwall/host';
import type { IntervalBatch } from '@roamwall/link';
import { acknowledge, alarmType, shelve, unshelve, type AlarmNotice, type Condition } from '@roamwall/meal/alarms';
import { inTurn } from '../../server/database/locks';
import { ONE_MOMENT, type Transaction } from '../../server/database/open';
import type { Feed } from '../../server/feed';
import type { Foundation, Worker } from '../../server/foundation';
import { toPage } from '../../server/lists';
import { Refusal } from '../../server/refusal';
import { repeat } from '../../server/repeat';
import type { EngineService } from '../engines/service';
import { findAlarm, noSuchAlarm, saveSteps } from './alarm-store';
import { describeAlarm } from './describe';
import { LevelsService } from './levels-service';
import { Monitor } from './monitor';
import { noticeFeed } from './notices';
import type { Acknowledgement, AlarmQuery, HistoryQuery } from './schemas';
import { labelOf } from './wording';

const LOOK_INTERVAL_MS = 1_000;
/** With no look for this long, the counts may be out of date. */
const OVERDUE_MS = 15_000;
/** A database that hangs must not hold up a stop. */
const STOP_PATIENCE_MS = 2_000;

const STATES = {
  active: { active: true, shelvedUntil: null },
  cleared: { active: false, shelvedUntil: null },
  shelved: { shelvedUntil: { not: null } },
  all: {},
};

export class AlarmService implements Worker {
  readonly notices: Feed<AlarmNotice>;
  readonly levels: LevelsService;
  private readonly monitor: Monitor;
  private startedAt: Date | undefined;
  private stopLooking: (() => Promise<void>) | undefined;

  constructor(
    private readonly foundation: Foundation,
    engines: EngineService,
    occasionalPeers: readonly string[] = [],
  ) {
    this.notices = noticeFeed(foundation.database);
    this.levels = new LevelsService(foundation);
    this.monitor = new Monitor(foundation, engines, occasionalPeers);
  }

  /** Adds a source of conditions, which is asked at each look. */
  watch(source: { conditions(now: Date): Promise<Condition[]> }): void {
    this.monitor.watch((now) => source.conditions(now));
  }

  /** Hears of intervals once they are stored: each once, and by the console's clock. */
  counted(batch: IntervalBatch, now: Date): void {
    this.monitor.counted(batch, now);
  }

  /** Raises and clears what is due. */
  look(now: Date): Promise<void> {
    return this.monitor.look(now);
  }

  async start(): Promise<void> {
    await this.monitor.recall();
    this.startedAt = new Date();
    const look = () => this.look(new Date());
    this.stopLooking = repeat(LOOK_INTERVAL_MS, look, this.foundation.log, 'Could not check the alarms');
  }

  async stop(): Promise<void> {
    const finish = async () => {
      await this.stopLooking?.();
      await this.monitor.memorise();
    };
    await Promise.race([finish(), sleep(STOP_PATIENCE_MS, undefined, { ref: false })]).catch((error: unknown) => {
      this.foundation.log.warn({ cause: messageOf(error) }, 'Could not store the latest counts for the alarms');
    });
  }

  list({ state, acknowledged, name, engine, severity, limit, offset }: AlarmQuery, now: Date) {
    const acknowledgedAt = acknowledged && (acknowledged === 'yes' ? { not: null } : null);
    const where = { ...STATES[state], acknowledgedAt, name, engine, severity };
    return this.foundation.database.$transaction(async (transaction) => {
      const rows = await transaction.alarm.findMany({
        where,
        orderBy:
          state === 'cleared'
            ? [{ changedAt: 'desc' }, { id: 'desc' }]
            : [{ active: 'desc' }, { severity: 'desc' }, { raisedAt: 'desc' }, { id: 'desc' }],
        skip: offset,
        take: limit,
      });
      return { items: rows.map((row) => describeAlarm(row, now)), total: await transaction.alarm.count({ where }) };
    }, ONE_MOMENT);
  }

  async get(id: number, now: Date) {
    const alarm = await findAlarm(this.foundation.database, id);
    const { meaning, advice, clears } = alarmType(alarm.name);
    return { ...describeAlarm(alarm, now), meaning, advice, clears };
  }

  async counts(now: Date) {
    const groups = await this.foundation.database.alarm.groupBy({
      by: ['severity'],
      where: STATES.active,
      _count: { _all: true, acknowledgedAt: true },
    });
    const counts = { critical: 0, major: 0, minor: 0, warning: 0, unacknowledged: 0 };
    for (const { severity, _count } of groups) {
      counts[severity] = _count._all;
      counts.unacknowledged += _count._all - _count.acknowledgedAt;
    }
    const checkedAt = this.monitor.checkedAt ?? this.startedAt;
    return {
      ...counts,
      shelved: await this.foundation.database.alarm.count({ where: STATES.shelved }),
      upToDate: checkedAt !== undefined && now.getTime() - checkedAt.getTime() < OVERDUE_MS,
    };
  }

  async history(query: HistoryQuery) {
    const { alarm: alarmId, name, engine, from, to, cursor, limit } = query;
    const rows = await this.foundation.database.alarmEntry.findMany({
      where: {
        alarmId,
        alarm: { name, engine },
        time: { gte: from && new Date(from), lt: to && new Date(to) },
        id: { lte: cursor ?? undefined },
      },
      include: { alarm: { select: { name: true, engine: true, subject: true } } },
      orderBy: { id: 'desc' },
      take: limit + 1,
    });
    const entries = rows.map(({ alarm, ...entry }) => ({ ...entry, ...alarm }));
    return toPage(entries, query);
  }

  /** All or none. One that is acknowledged already is left alone, unless there is a comment to add. */
  acknowledge(actor: string, ids: readonly number[], { comment, asOf }: Acknowledgement, now: Date): Promise<number> {
    return this.change(async (transaction) => {
      const alarms = await transaction.alarm.findMany({ where: { id: { in: [...ids] } }, orderBy: { id: 'asc' } });
      const missing = ids.find((id) => !alarms.some((alarm) => alarm.id === id));
      if (missing !== undefined) throw noSuchAlarm(missing);
      const due = alarms.filter((alarm) => !alarm.acknowledgedAt || (comment && comment !== alarm.comment));
      for (const alarm of due) {
        if (asOf && alarm.active && alarm.changedAt > new Date(asOf))
          throw new Refusal('CONFLICT', `${labelOf(alarm)} has changed since you saw it. Look again first.`);
        await this.foundation.audit.record(transaction, {
          actor,
          action: 'alarm.acknowledge',
          summary: `Acknowledged ${labelOf(alarm)}${comment ? `: ${comment}` : ''}`,
          after: { alarm: alarm.id, severity: alarm.severity, active: alarm.active, comment: comment || undefined },
        });
      }
      const steps = due.map((alarm) => acknowledge(alarm, actor, comment || null, now));
      await saveSteps(transaction, steps, now);
      return due.length;
    });
  }

  /** Shelving a shelved alarm replaces its time and reason. */
  shelve(actor: string, id: number, minutes: number, reason: string, now: Date): Promise<void> {
    return this.change(async (transaction) => {
      const alarm = await findAlarm(transaction, id);
      const shelvedUntil = new Date(now.getTime() + minutes * 60_000);
      await saveSteps(transaction, [shelve(alarm, actor, reason, shelvedUntil)], now);
      await this.foundation.audit.record(transaction, {
        actor,
        action: 'alarm.shelve',
        summary: `Shelved ${labelOf(alarm)}: ${reason}`,
        before: alarm.shelvedUntil ? { shelvedUntil: alarm.shelvedUntil, reason: alarm.shelfReason } : undefined,
        after: { shelvedUntil, reason },
      });
    });
  }

  unshelve(actor: string, id: number, now: Date): Promise<void> {
    return this.change(async (transaction) => {
      const alarm = await findAlarm(transaction, id);
      if (!alarm.shelvedUntil) return;
      await saveSteps(transaction, [unshelve(alarm, actor)], now);
      await this.foundation.audit.record(transaction, {
        actor,
        action: 'alarm.unshelve',
        summary: `Took ${labelOf(alarm)} off the shelf`,
        before: { shelvedUntil: alarm.shelvedUntil, reason: alarm.shelfReason },
      });
    });
  }

  private change<Result>(apply: (transaction: Transaction) => Promise<Result>): Promise<Result> {
    return inTurn(this.foundation.database, 'alarms', apply);
  }
}
