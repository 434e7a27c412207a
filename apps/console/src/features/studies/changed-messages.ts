import type { ChangedMessage } from '@roamwall/link';
import { commandMeaning } from '@roamwall/policy/meanings';
import type { Transaction } from '../../server/database/open';
import { storable } from '../../server/database/storable';
import type { Foundation } from '../../server/foundation';
import { pageWindow, toPage, type PageQuery } from '../../server/lists';
import { Refusal } from '../../server/refusal';
import type { Role } from '../access/roles';
import { unexpired } from '../captures/service';
import { dictionaryOf } from '../dictionary/stored-dictionary';
import { decodeMessage } from '../evidence/decode-message';
import { idOfCause } from './describe';
import { messageFactsSchema } from './schemas';

const ROWS_PER_INSERT = 500;

interface Origin {
  readonly studyId: string;
  readonly run: string;
  readonly engine: string | null;
}

/** What has been stored before is passed over. */
export async function storeChangedMessages(transaction: Transaction, origin: Origin, all: readonly ChangedMessage[]) {
  for (let start = 0; start < all.length; start += ROWS_PER_INSERT) {
    const data = all.slice(start, start + ROWS_PER_INSERT).map(({ serial, time, message, ...facts }) => ({
      ...{ ...origin, serial, time: new Date(time), cause: idOfCause(facts) },
      facts: storable(facts),
      bytes: Buffer.from(message, 'base64'),
    }));
    await transaction.changedMessage.createMany({ data, skipDuplicates: true });
  }
}

/** The messages that a what-if or a shadow has kept. */
export class ChangedMessages {
  constructor(private readonly foundation: Foundation) {}

  async list(studyId: string, query: PageQuery & { cause?: string }, now: Date) {
    await this.find(studyId, now);
    const rows = await this.foundation.database.changedMessage.findMany({
      where: { studyId, cause: query.cause },
      select: { id: true, time: true, engine: true, facts: true },
      orderBy: { id: 'asc' },
      ...pageWindow(query),
    });
    const described = rows.map(({ facts: stored, ...row }) => {
      const facts = messageFactsSchema.parse(stored);
      const command = commandMeaning(facts.applicationId, facts.commandCode, facts.request ? 'Request' : 'Answer');
      return { ...row, ...facts, command: command ?? null };
    });
    return toPage(described, query);
  }

  /** Vendors' AVPs are named as the candidate names them. */
  async decode(role: Role, studyId: string, id: number, now: Date) {
    const { database, maxAvpDepth } = this.foundation;
    const { candidate } = await this.find(studyId, now);
    const row = await database.changedMessage.findFirst({ where: { id, studyId } });
    if (!row) throw new Refusal('NOT_FOUND', `This comparison has no message ${id}.`);
    const dictionary = await dictionaryOf(database, { name: candidate ?? '' });
    return decodeMessage(role, Buffer.from(row.bytes), { dictionary, maxDepth: maxAvpDepth });
  }

  private async find(id: string, now: Date) {
    const study = await this.foundation.database.study.findFirst({
      where: { id, OR: [{ kind: 'Shadow' }, { capture: unexpired(now) }] },
      select: { candidate: true },
    });
    if (study) return study;
    throw new Refusal('NOT_FOUND', 'There is no such what-if or shadow; it may have expired.');
  }
}
