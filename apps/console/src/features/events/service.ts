import { EVENTS, eventType, noticeSeverityOf, type EventType, type MissedAlarm } from '@roamwall/meal/alarms';
import { takeTurn } from '../../server/database/locks';
import type { Database, Transaction } from '../../server/database/open';
import { storableText } from '../../server/database/storable';
import { pageWindow, toPage, type PageQuery } from '../../server/lists';

interface Occurrence {
  version?: string;
  engine?: string;
  message: string;
  time?: Date;
}

/** Stores an event together with its notice for the outlets. */
async function record(transaction: Transaction, type: EventType, occurrence: Occurrence): Promise<void> {
  const { code, title, severity } = type;
  const { version, engine, time = new Date() } = occurrence;
  const message = storableText(occurrence.message);
  await takeTurn(transaction, 'alarms');
  await transaction.event.create({ data: { time, code, name: title, severity, version, engine, message } });
  await transaction.alarmNotice.create({
    data: {
      ...{ time, change: 'event', code, name: type.name, engine },
      ...{ subject: version, severity: noticeSeverityOf(type), text: message },
    },
  });
}

export const recordMissedAlarm = (transaction: Transaction, { engine, text }: MissedAlarm, time: Date) =>
  record(transaction, EVENTS.missedAlarm, { engine, message: text, time });

export class EventService {
  constructor(private readonly database: Database) {}

  compileFailed(version: string, message: string): Promise<void> {
    return this.database.$transaction((transaction) => record(transaction, EVENTS.compileFailed, { version, message }));
  }

  /** Part of the rollback's own transaction. */
  rolledBack(transaction: Transaction, version: string, message: string): Promise<void> {
    return record(transaction, EVENTS.rolledBack, { version, message });
  }

  async list(query: PageQuery & { code?: number }) {
    const where = { code: query.code };
    const rows = await this.database.event.findMany({ where, orderBy: { id: 'desc' }, ...pageWindow(query) });
    const events = rows.map((row) => ({ ...row, advice: eventType(row.code)?.advice ?? '' }));
    return toPage(events, query);
  }
}
