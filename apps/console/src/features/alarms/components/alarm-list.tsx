import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { api, LIVE } from '../../../client/api';
import { formatCount } from '../../../client/numbers';
import { ActionsHeading } from '../../../components/actions-heading';
import { Button } from '../../../components/button';
import { Loaded } from '../../../components/loaded';
import { Pager } from '../../../components/pager';
import { Time } from '../../../components/time';
import { AlarmActions, useBeginAction } from './alarm-actions';
import { AlarmLink } from './alarm-link';
import { EvidenceLinks, StateBadges } from './alarm-parts';
import { SeverityBadge } from './severity';
import type { Alarm } from './use-alarms';

const PAGE_SIZE = 50;

interface AlarmListProps {
  title: string;
  /** Completes "Loading …". */
  what: string;
  filter: { state: 'active' | 'cleared' | 'shelved'; acknowledged?: 'no' };
  empty?: ReactNode;
}

export function AlarmList({ title, what, filter, empty }: AlarmListProps) {
  const [page, setPage] = useState(1);
  const begin = useBeginAction();
  const input = { ...filter, limit: PAGE_SIZE, offset: (page - 1) * PAGE_SIZE };
  const alarms = useQuery(api.alarms.list.queryOptions(input, { ...LIVE, placeholderData: keepPreviousData }));
  const pages = Math.max(1, Math.ceil((alarms.data?.total ?? Infinity) / PAGE_SIZE));
  if (page > pages) setPage(pages);
  return (
    <Loaded query={alarms} what={what}>
      {({ items, total }) => {
        if (total === 0) return empty;
        const unseen = items.filter(({ acknowledged }) => !acknowledged);
        return (
          <div className="card overflow-hidden">
            <div className="flex min-h-11 items-center justify-between gap-3 border-b px-3 py-2">
              <h2 className="font-semibold">
                {title} <span className="font-normal text-muted">({formatCount(total)})</span>
              </h2>
              {unseen.length > 1 && (
                <Button small onClick={() => begin({ acknowledge: unseen })}>
                  Acknowledge these {unseen.length}…
                </Button>
              )}
            </div>
            <table aria-label={title} className="data-table max-lg:stacked [&_td]:align-top">
              <thead>
                <tr>
                  <th>Severity</th>
                  <th>Alarm</th>
                  <th>{filter.state === 'cleared' ? 'Cleared' : 'Raised'}</th>
                  <ActionsHeading />
                </tr>
              </thead>
              <tbody>
                {items.map((alarm) => (
                  <AlarmRow
                    key={alarm.id}
                    alarm={alarm}
                    time={filter.state === 'cleared' ? alarm.changedAt : alarm.raisedAt}
                  />
                ))}
              </tbody>
            </table>
            {pages > 1 && <Pager {...{ page, pages }} onPage={setPage} />}
          </div>
        );
      }}
    </Loaded>
  );
}

function AlarmRow({ alarm, time }: { alarm: Alarm; time: string }) {
  const { acknowledged, shelved, timesRaised } = alarm;
  return (
    <tr>
      <td>
        <SeverityBadge severity={alarm.severity} active={alarm.active} />
      </td>
      <td className="w-full wrap-anywhere">
        <div className="flex flex-wrap items-center gap-x-2 gap-y-1">
          <AlarmLink id={alarm.id} name={alarm.name} />
          <StateBadges alarm={alarm} />
        </div>
        <p className="mt-0.5 line-clamp-3">{alarm.text}</p>
        {acknowledged && (
          <p className="text-xs text-muted">
            Acknowledged by {acknowledged.by}
            {acknowledged.comment && `: ${acknowledged.comment}`}
          </p>
        )}
        {shelved && (
          <p className="text-xs text-muted">
            Shelved until <Time value={shelved.until} /> by {shelved.by}: {shelved.reason}
          </p>
        )}
      </td>
      <td className="text-muted">
        <Time value={time} />
        {timesRaised > 1 && <p className="text-xs">Raised {formatCount(timesRaised)} times</p>}
      </td>
      <td>
        <div className="flex gap-1.5 max-lg:flex-wrap lg:justify-end">
          <EvidenceLinks alarm={alarm} />
          <AlarmActions alarm={alarm} />
        </div>
      </td>
    </tr>
  );
}
