'use client';

import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { Sheet } from 'lucide-react';
import { useState } from 'react';
import { api } from '../../../client/api';
import { localSeparator } from '../../../client/download';
import { counted, formatCount, formatDuration } from '../../../client/numbers';
import { refreshOf } from '../../../client/period';
import { hrefOf } from '../../../client/url-state';
import { DownloadButton } from '../../../components/download-button';
import { EmptyState } from '../../../components/empty-state';
import { Loaded } from '../../../components/loaded';
import { Notice } from '../../../components/notice';
import { Page } from '../../../components/page';
import { Pager } from '../../../components/pager';
import { PeriodPicker } from '../../../components/period-picker';
import { Time } from '../../../components/time';
import { MAX_EXPORTED_ROWS } from '../report-options';
import { ReportFilters } from './report-filters';
import { ReportTable } from './report-table';
import { queryOf, useReportChoices, type ReportChoices } from './use-report-choices';

const PAGE_ROWS = 100;

export function ReportsPage() {
  const choices = useReportChoices();
  const route = () => hrefOf('/measurements/report/export', { ...queryOf(choices), separator: localSeparator() });
  return (
    <Page
      title="Reports"
      description={`What the engines counted in each interval, newest first. A CSV file holds up to ${formatCount(MAX_EXPORTED_ROWS)} rows.`}
      actions={
        <>
          <PeriodPicker period={choices.period} />
          <DownloadButton route={route} what="the report">
            Export CSV
          </DownloadButton>
        </>
      }
    >
      <ReportFilters choices={choices} />
      <Report key={JSON.stringify(choices)} choices={choices} />
    </Page>
  );
}

function Report({ choices }: { choices: ReportChoices }) {
  const { period, step, groupBy } = choices;
  // Later pages keep to the period that the first one covered, so that rows do not slide from one page to the next.
  const [{ page, covered }, setPaging] = useState<{
    page: number;
    covered?: { from: string; to: string; step: number };
  }>({ page: 1 });
  const laterPage = page > 1 && { ...covered, last: undefined, cursor: (page - 1) * PAGE_ROWS };
  const query = useQuery(
    api.measurements.report.queryOptions(
      { ...queryOf(choices), limit: PAGE_ROWS, ...laterPage },
      { placeholderData: keepPreviousData, ...(page === 1 && refreshOf(period)) },
    ),
  );
  return (
    <Loaded query={query} what="the report">
      {(report) => {
        const { from, to, total } = report;
        if (total === 0) {
          return (
            <EmptyState icon={Sheet} title="Nothing was counted">
              No engine has reported traffic that fits this period and these filters. Choose a longer period, or look
              under Engines for a peer that is not connected.
            </EmptyState>
          );
        }
        return (
          <>
            {step && report.step !== step && (
              <Notice tone="neutral" title={`The interval is ${formatDuration(report.step)}.`}>
                Measurements from the start of this period are no longer kept in intervals of {formatDuration(step)}.
              </Notice>
            )}
            <div className="card overflow-hidden">
              <p className="border-b px-3 py-2 text-muted">
                {counted(total, 'row')} in intervals of {formatDuration(report.step)}, from <Time value={from} /> to{' '}
                <Time value={to} />
              </p>
              <ReportTable key={page} report={report} groupBy={groupBy} />
              {(total > PAGE_ROWS || page > 1) && (
                <Pager
                  page={page}
                  pages={Math.max(page, Math.ceil(total / PAGE_ROWS))}
                  onPage={(page) => setPaging({ page, covered: { from, to, step: report.step } })}
                />
              )}
            </div>
          </>
        );
      }}
    </Loaded>
  );
}
