'use client';

import { TABLE_NAMES, TABLES } from '@roamwall/policy';
import { useQuery } from '@tanstack/react-query';
import { client } from '../../../client/api';
import { counted, formatCount } from '../../../client/numbers';
import { hrefOf } from '../../../client/url-state';
import { Badge } from '../../../components/badge';
import { Link } from '../../../components/link';
import { Loaded, QueryProblem } from '../../../components/loaded';
import { Page } from '../../../components/page';
import { ChosenVersion } from '../../versions/components/chosen-version';
import { SEVERITIES } from '../../versions/components/compile-findings';
import { useCheck } from '../../versions/components/use-check';
import { editionOf, type Version } from '../../versions/components/use-versions';
import { VersionBanner } from '../../versions/components/version-banner';
import { VersionPicker } from '../../versions/components/version-picker';

export function TablesPage() {
  return (
    <Page
      title="Tables"
      description="Everything that a version holds. The first three tables say how to relay; the others, how to screen."
      actions={<VersionPicker />}
    >
      <ChosenVersion>{(version) => <TableList version={version} />}</ChosenVersion>
    </Page>
  );
}

function TableList({ version }: { version: Version }) {
  const check = useCheck(version);
  const counts = useQuery({
    queryKey: ['row counts', editionOf(version)],
    queryFn: async () => (await client.versions.get.query({ name: version.name })).rowCounts,
  });

  const badges = (table: string) =>
    (['error', 'warning'] as const).map((severity) => {
      const count = check.data?.findings.filter((found) => found.table === table && found.severity === severity).length;
      return count ? <Badge key={severity} {...SEVERITIES[severity]} label={counted(count, severity)} /> : null;
    });

  return (
    <>
      <VersionBanner version={version} />
      {!counts.error && <QueryProblem query={check} what="the result of the check" />}
      <Loaded query={counts} what="the tables">
        {(rowCounts) => (
          <div className="card overflow-x-auto">
            <table aria-label="Tables" className="data-table">
              <thead>
                <tr>
                  <th>Table</th>
                  <th className="max-md:hidden">What it holds</th>
                  <th className="text-right">Rows</th>
                  <th>Problems</th>
                </tr>
              </thead>
              <tbody>
                {TABLE_NAMES.map((table) => (
                  <tr key={table}>
                    <th scope="row" className="py-1.5">
                      <Link href={hrefOf(`/tables/${table}`, { version: version.name })} className="link font-medium">
                        {TABLES[table].title}
                      </Link>
                      <code className="block text-xs text-muted max-sm:hidden">{table}</code>
                    </th>
                    <td className="py-1.5 text-muted max-md:hidden">{TABLES[table].help}</td>
                    <td className="text-right tabular-nums">{formatCount(rowCounts[table])}</td>
                    <td className="space-x-1">{badges(table)}</td>
                  </tr>
                ))}
              </tbody>
            </table>
          </div>
        )}
      </Loaded>
    </>
  );
}
