'use client';

import clsx from 'clsx';
import { Maximize, Minimize } from 'lucide-react';
import { setUrlParams, useUrlParam } from '../../../client/url-state';
import { Button } from '../../../components/button';
import { Loaded } from '../../../components/loaded';
import { Page } from '../../../components/page';
import { NoEngines } from '../../engines/components/no-engines';
import { NoPeers } from '../../engines/components/no-peers';
import { useEngines } from '../../engines/components/use-engines';
import { NoProduction } from '../../versions/components/no-production';
import { AlarmsCard } from './alarms-card';
import { AttackCard } from './attack-card';
import { FindingsChart, LatencyChart, TrafficChart } from './charts';
import { CountermeasureTiles } from './countermeasure-tiles';
import { HealthCard } from './health-card';
import { Rankings } from './rankings';
import { ScopePickers } from './scope-pickers';
import { useMarks, useSeries, useSummary } from './use-overview';
import { useScope, type Scope } from './use-scope';

export function OverviewPage() {
  const scope = useScope();
  const onWall = useUrlParam('wall') !== undefined;
  const hasNoEngines = useEngines().data?.length === 0;
  const actions = (
    <>
      <ScopePickers scope={scope} />
      <Button icon={onWall ? Minimize : Maximize} onClick={() => setUrlParams({ wall: onWall ? undefined : 1 })}>
        {onWall ? 'Leave wall view' : 'Wall view'}
      </Button>
    </>
  );
  return (
    <div data-wall={onWall || undefined}>
      <Page title="Overview" actions={actions}>
        <NoProduction />
        <NoPeers />
        {hasNoEngines ? <NoEngines /> : <Overview scope={scope} />}
      </Page>
    </div>
  );
}

function Overview({ scope }: { scope: Scope }) {
  const series = useSeries(scope);
  const summary = useSummary(scope);
  const marks = useMarks(scope);
  const both = {
    data: series.data && summary.data && { series: series.data, summary: summary.data },
    error: series.error ?? summary.error,
    isFetching: series.isFetching || summary.isFetching,
    refetch: () => Promise.all([series.refetch(), summary.refetch()]),
  };
  const isOfEarlierScope = series.isPlaceholderData || summary.isPlaceholderData;
  return (
    <div className="space-y-3">
      <div className="grid gap-3 lg:grid-cols-3">
        <HealthCard />
        <AttackCard scope={scope} summary={summary.data} />
        <AlarmsCard />
      </div>
      <Loaded query={both} what="the measurements">
        {({ series, summary }) => (
          <div
            aria-busy={isOfEarlierScope || undefined}
            className={clsx('space-y-3', isOfEarlierScope && 'opacity-60')}
          >
            <div className="grid gap-3 lg:grid-cols-[3fr_2fr]">
              <FindingsChart {...{ scope, series, marks }} />
              <TrafficChart {...{ scope, series, marks }} />
              <CountermeasureTiles {...{ summary, series }} chosen={scope.countermeasure} />
              <LatencyChart {...{ scope, series, marks }} />
            </div>
            <Rankings {...{ scope, summary }} />
          </div>
        )}
      </Loaded>
    </div>
  );
}
