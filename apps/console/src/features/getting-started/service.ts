import type { TableName } from '@roamwall/policy';
import {
  PARTNER_TABLES,
  planPartners,
  recommendedPolicy,
  type Answers,
  type PartnerPlan,
  type PartnerRequest,
} from '@roamwall/policy/recommended';
import { ONE_MOMENT, type Database, type Transaction } from '../../server/database/open';
import { Refusal, summarise } from '../../server/refusal';
import type { AuditService } from '../audit/service';
import { appendRows, readRows, type StoredRow } from '../tables/row-store';
import { validRow } from '../tables/valid-row';
import { toConfigFile } from '../versions/contents';
import type { VersionService } from '../versions/service';
import { beginEdit, findVersion, lockVersion } from '../versions/version-store';

export class GettingStartedService {
  constructor(
    private readonly database: Database,
    private readonly audit: AuditService,
    private readonly versions: VersionService,
  ) {}

  async create(actor: string, name: string, answers: Answers) {
    const { config, findings } = recommendedPolicy(answers);
    if (!config) throw new Refusal('BAD_REQUEST', `The answers have ${summarise(findings)}`, findings);
    const draft = await this.database.$transaction((transaction) =>
      this.versions.addDraft(transaction, { actor, name, tables: config.tables }),
    );
    return { ...draft, findings };
  }

  previewPartners(version: string, request: PartnerRequest): Promise<PartnerPlan> {
    return this.database.$transaction(
      async (transaction) => planFor(transaction, (await findVersion(transaction, version)).id, request),
      ONE_MOMENT,
    );
  }

  addPartners(actor: string, version: string, request: PartnerRequest): Promise<PartnerPlan> {
    return this.database.$transaction(async (transaction) => {
      const { id, status } = await lockVersion(transaction, version);
      const plan = await planFor(transaction, id, request);
      const { findings, additions } = plan;
      const valid = findings.every(({ severity }) => severity !== 'error');
      // A new revision would make a reviewer start again, for nothing.
      if (valid && status === 'Development' && Object.values(additions).flat().length === 0) return plan;

      const draft = await beginEdit(transaction, version);
      if (!valid) throw new Refusal('BAD_REQUEST', `The partners have ${summarise(findings)}`, findings);
      await append(transaction, draft, 'MCC_MNC_List', additions.MCC_MNC_List);
      await append(transaction, draft, 'Realm_List', additions.Realm_List);
      await append(transaction, draft, 'Routes', additions.Routes);
      await this.audit.record(transaction, { actor, action: 'partner.add', version, ...describe(plan, request) });
      return plan;
    });
  }
}

async function planFor(transaction: Transaction, versionId: number, request: PartnerRequest): Promise<PartnerPlan> {
  const contents = new Map<TableName, StoredRow[]>();
  for (const table of PARTNER_TABLES) contents.set(table, await readRows(transaction, versionId, table));
  const engines = await transaction.engine.findMany({ where: { forgotten: false }, select: { site: true } });
  return planPartners(
    toConfigFile(contents).tables,
    request,
    engines.map(({ site }) => site),
  );
}

async function append(
  transaction: Transaction,
  draft: { id: number; revision: number },
  table: TableName,
  written: readonly object[],
) {
  const rows = written.map((given) => validRow(table, given, "A partner's row has"));
  await appendRows(transaction, draft, table, rows);
}

function describe({ partners, additions }: PartnerPlan, { peerSet = '*' }: PartnerRequest) {
  const added = partners.filter(({ state }) => state !== 'present').flatMap(({ networks }) => networks);
  const names = [...new Set(added.map(({ code, operator }) => operator ?? code))];
  return {
    summary: names.length === 1 ? `Added the partner ${names.join()}` : `Added ${names.length} partners`,
    after: {
      MCC_MNC_List: additions.MCC_MNC_List.map(({ MCC_MNC }) => MCC_MNC),
      Realm_List: additions.Realm_List.map(({ Realm }) => Realm),
      Foreign_WL_Peer_Cfg_Set: peerSet,
      Routes: additions.Routes.map(({ Realm, Peer_Name }) => `${Realm} to ${Peer_Name}`),
    },
  };
}
