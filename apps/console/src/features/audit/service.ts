import type { Database, Transaction } from '../../server/database/open';
import { storable } from '../../server/database/storable';
import type { Prisma } from '../../server/generated/client';
import { pageWindow, toPage, type PageQuery } from '../../server/lists';

/** The actor of what the console does by itself, on a first start. */
export const CONSOLE_ACTOR = 'the console';

/** The actor of what a command does with the database itself. */
export const COMMAND_ACTOR = 'the command line';

interface Change {
  actor: string;
  /** A noun and a verb, in letters and dashes, since the audit log's filter takes no other: `version.promote`. */
  action: `${Lowercase<string>}.${Lowercase<string>}`;
  summary: string;
  version?: string;
  table?: string;
  /** The one place for a subscriber's IMSI, which viewers do not get. */
  imsi?: string;
  before?: object;
  after?: object;
}

interface AuditQuery extends PageQuery {
  version?: string;
  actor?: string;
  /** A whole action, or only its noun. */
  action?: string;
  imsi?: string;
  from?: string;
  to?: string;
}

/** Takes the change's own transaction, so that neither is stored without the other. */
export async function recordChange(transaction: Transaction, change: Change): Promise<void> {
  // By way of JSON, so that a date becomes its text.
  await transaction.auditEvent.create({ data: storable(JSON.parse(JSON.stringify(change)) as Change) });
}

export class AuditService {
  constructor(private readonly database: Database) {}

  readonly record = recordChange;

  async list(query: AuditQuery) {
    const { version, actor, action, imsi, from, to } = storable(query);
    const rows = await this.database.auditEvent.findMany({
      where: {
        version,
        actor,
        imsi,
        action: action && !action.includes('.') ? { startsWith: `${action}.` } : action,
        time: { gte: from && new Date(from), lt: to && new Date(to) },
      },
      orderBy: { id: 'desc' },
      ...pageWindow(query),
    });
    const values = (json: Prisma.JsonValue) => json as Record<string, unknown> | null;
    return toPage(
      rows.map((row) => ({ ...row, before: values(row.before), after: values(row.after) })),
      query,
    );
  }
}
