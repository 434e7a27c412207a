'use client';

import { TABLES, type TableName } from '@roamwall/policy';
import { Loaded, QueryProblem } from '../../../components/loaded';
import { Page } from '../../../components/page';
import { VersionDictionary } from '../../dictionary/components/version-dictionary';
import { AddPartner } from '../../getting-started/components/add-partner';
import { TableTransfer } from '../../transfer/components/table-transfer';
import { ChosenVersion } from '../../versions/components/chosen-version';
import { CompileFindings } from '../../versions/components/compile-findings';
import { useCheck } from '../../versions/components/use-check';
import { useChosenVersion, type Version } from '../../versions/components/use-versions';
import { VersionBanner } from '../../versions/components/version-banner';
import { VersionPicker } from '../../versions/components/version-picker';
import { LoadS6aLists } from './load-s6a-lists';
import { RowList } from './row-list';
import { SingleRowForm } from './single-row-form';
import { SitesWithoutEngine } from './sites';
import { useRows } from './use-rows';

const PARTNER_TABLES: TableName[] = ['MCC_MNC_List', 'Realm_List'];

export function TablePage({ table }: { table: TableName }) {
  const { title, help } = TABLES[table];
  const chosen = useChosenVersion();
  return (
    <Page
      title={
        <>
          {title}{' '}
          {title !== table && <code className="ml-1 text-xs font-normal tracking-normal text-muted">{table}</code>}
        </>
      }
      description={help}
      actions={
        <>
          {chosen && PARTNER_TABLES.includes(table) && <AddPartner version={chosen} />}
          {chosen && <TableTransfer key={chosen.name + table} version={chosen} table={table} />}
          <VersionPicker />
        </>
      }
    >
      <ChosenVersion key={table}>{(version) => <Table version={version} table={table} />}</ChosenVersion>
    </Page>
  );
}

function Table({ version, table }: { version: Version; table: TableName }) {
  const { single } = TABLES[table];
  const rows = useRows(version, table);
  const check = useCheck(version);
  const checked = check.data?.findings.filter((finding) => finding.table === table) ?? [];
  // The others are shown at their row or field.
  const unplaced = checked.filter(({ row, field, severity }) => (single ? !field || severity === 'warning' : !row));
  return (
    <>
      <VersionBanner version={version} />
      {!rows.error && <QueryProblem query={check} what="the result of the check" />}
      <CompileFindings version={version.name} findings={unplaced} />
      <Loaded query={rows} what="the rows">
        {(items) =>
          single ? (
            <SingleRowForm {...{ version, table, checked }} row={items[0]} />
          ) : (
            <VersionDictionary version={version}>
              <SitesWithoutEngine rows={items} />
              {table === 'AVPWLScr_Config' && <LoadS6aLists version={version} rows={items} />}
              <RowList {...{ version, table, checked }} rows={items} />
            </VersionDictionary>
          )
        }
      </Loaded>
    </>
  );
}
