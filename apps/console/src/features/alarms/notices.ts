import { alarmType, eventType, type AlarmNotice } from '@roamwall/meal/alarms';
import type { Database } from '../../server/database/open';
import type { Feed } from '../../server/feed';

export const noticeFeed = (database: Database): Feed<AlarmNotice> => ({
  async latestId() {
    return Number((await database.alarmNotice.aggregate({ _max: { id: true } }))._max.id ?? 0);
  },
  async after(id, limit) {
    const rows = await database.alarmNotice.findMany({
      where: { id: { gt: id } },
      orderBy: { id: 'asc' },
      take: limit,
    });
    return rows.map((row) => ({
      ...row,
      id: Number(row.id),
      time: row.time.toISOString(),
      advice: (row.code === null ? alarmType(row.name) : eventType(row.code))?.advice ?? '',
    }));
  },
});
