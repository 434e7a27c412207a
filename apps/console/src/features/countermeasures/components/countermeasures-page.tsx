'use client';

import { COUNTERMEASURE_NAMES, type CountermeasureName } from '@roamwall/policy';
import { setUrlParams, useUrlParam } from '../../../client/url-state';
import { ActionsHeading } from '../../../components/actions-heading';
import { Loaded, QueryProblem } from '../../../components/loaded';
import { Page } from '../../../components/page';
import { useMay } from '../../session/components/use-caller';
import { useRows, type StoredRow } from '../../tables/components/use-rows';
import { ChosenVersion } from '../../versions/components/chosen-version';
import type { Version } from '../../versions/components/use-versions';
import { VersionBanner } from '../../versions/components/version-banner';
import { VersionPicker } from '../../versions/components/version-picker';
import { CountermeasureEditor } from './countermeasure-editor';
import { CountermeasureRow } from './countermeasure-row';
import { COUNTERS, PeriodPicker, useCounters } from './counters';

export function CountermeasuresPage() {
  return (
    <Page
      title="Countermeasures"
      description="Messages to and from foreign peers pass through these checks, from top to bottom."
      actions={
        <>
          <PeriodPicker />
          <VersionPicker />
        </>
      }
    >
      <ChosenVersion>{(version) => <Countermeasures version={version} />}</ChosenVersion>
    </Page>
  );
}

const rowOf = (rows: StoredRow[], name: CountermeasureName) =>
  rows.find(({ values }) => values.Countermeasure_Type === name);

function Countermeasures({ version }: { version: Version }) {
  const rows = useRows(version, 'Security_Countermeasure_Config');
  // In the address, so that it survives the move from Production to a draft.
  const edit = useUrlParam('edit');
  const editing = useMay('operator') && COUNTERMEASURE_NAMES.find((name) => name === edit);
  return (
    <>
      <VersionBanner version={version} />
      <Loaded query={rows} what="the countermeasures">
        {(items) => (
          <>
            <CountermeasureTable version={version} rows={items} />
            {editing && (
              <CountermeasureEditor
                key={editing}
                version={version}
                name={editing}
                row={rowOf(items, editing)}
                onClose={() => setUrlParams({ edit: undefined })}
              />
            )}
          </>
        )}
      </Loaded>
    </>
  );
}

function CountermeasureTable({ version, rows }: { version: Version; rows: StoredRow[] }) {
  const counters = useCounters();
  const exceptions = useRows(version, 'Exceptions');
  const mayEdit = useMay('operator');
  return (
    <>
      <QueryProblem query={counters} what="the counters" />
      {!counters.error && <QueryProblem query={exceptions} what="the exceptions" />}
      <div className="card relative overflow-x-auto">
        <table aria-label="Countermeasures" className="data-table max-lg:stacked">
          <thead>
            <tr>
              <th className="w-0 pr-0">#</th>
              <th>Countermeasure</th>
              <th>State</th>
              <th>Mode</th>
              <th>Peer set</th>
              {COUNTERS.map(({ label, help }) => (
                <th key={label} title={help} className="px-2 text-right">
                  {label}
                </th>
              ))}
              <ActionsHeading className="pinned w-0" />
            </tr>
          </thead>
          <tbody>
            {COUNTERMEASURE_NAMES.map((name, index) => (
              <CountermeasureRow
                key={name}
                {...{ version, name }}
                place={index + 1}
                settings={rowOf(rows, name)?.values}
                exceptions={exceptions.data ?? []}
                totals={counters.data}
                onEdit={mayEdit ? () => setUrlParams({ edit: name }) : undefined}
              />
            ))}
          </tbody>
        </table>
      </div>
      <p className="text-xs text-muted">
        Counters are live and summed over all engines, whichever version they ran. Follow one to the messages behind it.
      </p>
    </>
  );
}
