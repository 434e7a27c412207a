import { COUNTERMEASURE_NAMES, keyOf, TABLES } from '@roamwall/policy';
import { Refusal } from '../../server/refusal';
import type { FindingService } from '../findings/service';
import type { TableService } from '../tables/service';
import { unusedVersionName } from '../versions/name';
import type { VersionService } from '../versions/service';
import { exceptionFor } from './row-for-finding';

const DRAFT_NAME = 'Exceptions';

/** Turns a finding into a row of Exceptions, in a draft. */
export class ExceptionService {
  /** A double click must make one draft and one row. */
  private last: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly findings: FindingService,
    private readonly versions: VersionService,
    private readonly tables: TableService,
  ) {}

  draft(actor: string, findingId: number, version: string | undefined, now: Date) {
    const turn = this.last.then(() => this.add(actor, findingId, version, now));
    this.last = turn.catch(() => undefined);
    return turn;
  }

  private async add(actor: string, findingId: number, chosen: string | undefined, now: Date) {
    const finding = await this.findings.find(findingId);
    const name = COUNTERMEASURE_NAMES.find((known) => known === finding.countermeasure);
    if (!name) throw new Refusal('CONFLICT', 'This finding is of a countermeasure that the console does not know.');
    const values = exceptionFor(finding, name, now);
    const place = { version: chosen ?? (await this.draftOfExceptions(actor)), table: 'Exceptions' } as const;
    const { key } = TABLES.Exceptions;
    const present = (await this.tables.rows(place)).find((row) => keyOf(key, row.values) === keyOf(key, values));
    if (!present) return { version: place.version, added: true, row: await this.tables.insert(actor, place, values) };
    const { Expires_At } = present.values;
    const hasExpired = typeof Expires_At === 'string' && Date.parse(Expires_At) <= now.getTime();
    if (!hasExpired) return { version: place.version, added: false, row: present };
    const renewed = { ...present.values, Expires_At: values.Expires_At };
    const row = await this.tables.update(actor, { ...place, id: present.id, revision: present.revision }, renewed);
    return { version: place.version, added: true, row };
  }

  /** Exceptions gather in one copy of Production, and never join somebody's other changes. */
  private async draftOfExceptions(actor: string): Promise<string> {
    const versions = await this.versions.list();
    const production = versions.find(({ status }) => status === 'Production');
    if (!production) throw new Refusal('CONFLICT', 'There is no Production version to make an exception to.');
    const open = versions.find(
      ({ name, status, basedOn }) =>
        status === 'Development' && basedOn === production.name && name.startsWith(DRAFT_NAME),
    );
    if (open) return open.name;
    const taken = versions.map(({ name }) => name);
    return (await this.versions.copy(actor, production.name, unusedVersionName(DRAFT_NAME, taken))).name;
  }
}
