'use client';

import { useMutation, useQuery } from '@tanstack/react-query';
import { Play, Split } from 'lucide-react';
import { api, queryClient, SLOWLY_LIVE } from '../../../client/api';
import { problemOf } from '../../../client/errors';
import { setUrlParams, useUrlParam } from '../../../client/url-state';
import { Button } from '../../../components/button';
import { EmptyState } from '../../../components/empty-state';
import { Loaded } from '../../../components/loaded';
import { Notice } from '../../../components/notice';
import { Page } from '../../../components/page';
import { SelectField } from '../../../components/select-field';
import { CaptureList } from '../../captures/components/capture-list';
import { UploadButton } from '../../captures/components/upload-button';
import { useCaptures, type Capture } from '../../captures/components/use-captures';
import { RoleGate } from '../../session/components/role-gate';
import { NoVersions } from '../../versions/components/no-versions';
import { Section } from '../../versions/components/section';
import { productionOf, useVersions, type Version } from '../../versions/components/use-versions';
import { WhatIfHistory, WhatIfResult } from './what-if-result';

const choose = ({ id }: Capture) => setUrlParams({ capture: id });

export function WhatIfPage() {
  return (
    <Page
      title="What-if"
      description="Run two versions over a capture, and see which messages change verdict. No engine takes part."
    >
      <RoleGate role="operator">
        <WhatIfs />
      </RoleGate>
    </Page>
  );
}

function WhatIfs() {
  const [captures, versions] = [useCaptures(), useVersions()];
  const runs = useQuery(api.whatIfs.list.queryOptions(undefined, SLOWLY_LIVE)).data?.items ?? [];
  const shown = useUrlParam('run') ?? runs[0]?.id;
  return (
    <Loaded query={captures} what="the captures">
      {(all) =>
        all.length === 0 ? (
          <EmptyState icon={Split} title="No capture yet" action={<UploadButton onUploaded={choose} />}>
            Upload a pcap of your roaming traffic. To compare a draft on live traffic instead, run it in shadow from its
            review page.
          </EmptyState>
        ) : (
          <>
            <Loaded query={versions} what="the versions">
              {(list) => (list.length === 0 ? <NoVersions /> : <RunForm captures={all} versions={list} />)}
            </Loaded>
            {shown && <WhatIfResult key={shown} id={shown} />}
            {runs.length > 1 && <WhatIfHistory runs={runs} shown={shown} />}
            <Section title="Captures">
              <CaptureList captures={all} />
            </Section>
          </>
        )
      }
    </Loaded>
  );
}

function RunForm({ captures, versions }: { captures: Capture[]; versions: Version[] }) {
  const named = useUrlParam('capture');
  const capture = (captures.find(({ id }) => id === named) ?? captures[0])?.id ?? '';
  const baseline = useUrlParam('from') ?? (productionOf(versions) ?? versions.at(-1))?.name ?? '';
  const candidate = useUrlParam('to') ?? versions.find(({ name }) => name !== baseline)?.name ?? baseline;
  const run = useMutation(
    api.whatIfs.run.mutationOptions({
      async onSuccess({ id }) {
        setUrlParams({ run: id });
        await queryClient.invalidateQueries(api.whatIfs.list.queryFilter());
      },
    }),
  );
  const options = versions.map(({ name, status }) => [name, `${name} (${status})`] as const);
  return (
    <>
      <div className="flex flex-wrap items-end justify-between gap-2">
        <form
          className="flex flex-wrap items-end gap-2 *:data-field:w-64"
          onSubmit={(event) => {
            event.preventDefault();
            run.mutate({ capture, baseline, candidate });
          }}
        >
          <SelectField
            name="capture"
            label="Capture"
            value={capture}
            options={captures.map(({ id, name }) => [id, name])}
            onChange={(id) => setUrlParams({ capture: id })}
          />
          <SelectField
            name="from"
            label="Before"
            value={baseline}
            options={options}
            onChange={(from) => setUrlParams({ from })}
          />
          <SelectField
            name="to"
            label="After"
            value={candidate}
            options={options}
            onChange={(to) => setUrlParams({ to })}
          />
          <Button type="submit" variant="primary" className="mb-1" icon={Play} busy={run.isPending}>
            Run
          </Button>
        </form>
        <div className="mb-1">
          <UploadButton onUploaded={choose} />
        </div>
      </div>
      {run.error && <Notice tone="bad" title={problemOf(run.error)} />}
    </>
  );
}
