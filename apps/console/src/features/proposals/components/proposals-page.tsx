'use client';

import { useMutation, useQuery } from '@tanstack/react-query';
import { CircleStop, GraduationCap, Radar } from 'lucide-react';
import { useState } from 'react';
import { api, client, queryClient, SLOWLY_LIVE } from '../../../client/api';
import { problemOf } from '../../../client/errors';
import { setUrlParams, useUrlParam } from '../../../client/url-state';
import { Button } from '../../../components/button';
import { EmptyState } from '../../../components/empty-state';
import { Loaded } from '../../../components/loaded';
import { Page } from '../../../components/page';
import { SelectField } from '../../../components/select-field';
import { useToast } from '../../../components/toasts';
import { UploadButton } from '../../captures/components/upload-button';
import { useCaptures } from '../../captures/components/use-captures';
import { RoleGate } from '../../session/components/role-gate';
import { useMay } from '../../session/components/use-caller';
import { Coverage } from '../../studies/components/coverage';
import { DurationDialog } from '../../studies/components/duration-dialog';
import { ChosenVersion } from '../../versions/components/chosen-version';
import type { Version } from '../../versions/components/use-versions';
import { VersionBanner } from '../../versions/components/version-banner';
import { VersionPicker } from '../../versions/components/version-picker';
import { ProposalList } from './proposal-list';

const HEADROOMS = ['1.5', '2', '3', '5', '10'];

const useSurveys = () =>
  useQuery(api.surveys.list.queryOptions(undefined, { ...SLOWLY_LIVE, select: ({ items }) => items }));
const refreshSurveys = () => queryClient.invalidateQueries(api.surveys.pathFilter());
const choose = ({ id }: { id: string }) => setUrlParams({ source: id });

export function ProposalsPage() {
  return (
    <Page
      title="Learn a policy"
      description="The rows that a version lacks for admitting the traffic that was seen. Attacks are traffic too, so read the evidence."
      actions={<VersionPicker />}
    >
      <RoleGate role="operator">
        <ChosenVersion>{(version) => <Learning version={version} />}</ChosenVersion>
      </RoleGate>
    </Page>
  );
}

function Learning({ version }: { version: Version }) {
  const [captures, surveys] = [useCaptures(), useSurveys()];
  const named = useUrlParam('source');
  const [headroom, setHeadroom] = useState('3');
  const sources = [
    ...(surveys.data ?? []).map((survey) => ({
      ...{ id: survey.id, time: survey.startedAt, survey },
      label: `Live traffic from ${survey.startedAt.slice(0, 16).replace('T', ' ')} UTC`,
    })),
    ...(captures.data ?? []).map(({ id, uploadedAt, name }) => ({
      id,
      time: uploadedAt,
      survey: undefined,
      label: name,
    })),
  ].sort((a, b) => b.time.localeCompare(a.time));
  const source = sources.find(({ id }) => id === named) ?? sources[0];
  const actions = (
    <>
      <UploadButton onUploaded={choose} />
      <SurveyButton running={surveys.data?.find(({ status }) => status === 'running')?.id} />
    </>
  );
  return (
    <>
      <VersionBanner version={version} />
      <Loaded query={captures.data ? surveys : { ...captures, data: undefined }} what="the captures and surveys">
        {() =>
          source ? (
            <>
              <div className="flex flex-wrap items-end gap-2">
                <div className="w-80">
                  <SelectField
                    name="source"
                    label="Learn from"
                    value={source.id}
                    options={sources.map(({ id, label }) => [id, label])}
                    onChange={(id) => choose({ id })}
                  />
                </div>
                <SelectField
                  name="headroom"
                  label="Rate thresholds"
                  value={headroom}
                  options={HEADROOMS.map((factor) => [factor, `${factor} × the peak`])}
                  onChange={setHeadroom}
                />
                <div className="mb-1 ml-auto flex flex-wrap gap-2">{actions}</div>
              </div>
              {source.survey && <Coverage study={source.survey} />}
              <ProposalList
                key={source.id}
                version={version}
                source={source.survey ? { survey: source.id } : { capture: source.id }}
                seen={source.survey?.seen}
                headroom={Number(headroom)}
              />
            </>
          ) : (
            <EmptyState icon={GraduationCap} title="Nothing to learn from yet" action={actions}>
              Upload a capture of your roaming traffic, or have an engineer start a survey of what the engines carry.
            </EmptyState>
          )
        }
      </Loaded>
    </>
  );
}

function SurveyButton({ running }: { running: string | undefined }) {
  const [starting, setStarting] = useState(false);
  const toast = useToast();
  const stop = useMutation(
    api.surveys.stop.mutationOptions({ onSettled: refreshSurveys, onError: (error) => toast(problemOf(error), 'bad') }),
  );
  if (!useMay('engineer')) return null;
  return (
    <>
      {running ? (
        <Button icon={CircleStop} busy={stop.isPending} onClick={() => stop.mutate({ id: running })}>
          Stop the survey
        </Button>
      ) : (
        <Button icon={Radar} onClick={() => setStarting(true)}>
          Survey live traffic…
        </Button>
      )}
      {starting && (
        <DurationDialog
          title="Survey live traffic?"
          description="Every engine notes the partners, commands and rates that cross the border. It keeps no message and no IMSI."
          submit="Start survey"
          start={(minutes) => client.surveys.start.mutate({ minutes }).then(choose).then(refreshSurveys)}
          onClose={() => setStarting(false)}
        />
      )}
    </>
  );
}
