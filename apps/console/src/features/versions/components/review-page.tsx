'use client';

import { FlaskConical, Rocket, ShieldCheck, Table2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { counted } from '../../../client/numbers';
import { hrefOf } from '../../../client/url-state';
import { Button, ButtonLink } from '../../../components/button';
import { Link } from '../../../components/link';
import { Loaded } from '../../../components/loaded';
import { Notice } from '../../../components/notice';
import { Page } from '../../../components/page';
import { Time } from '../../../components/time';
import { DraftChanges } from '../../audit/components/draft-changes';
import { NoPeers } from '../../engines/components/no-peers';
import { Rollout } from '../../engines/components/rollout';
import { useMay } from '../../session/components/use-caller';
import { useApprovalRequired } from '../../settings/components/use-settings';
import { ShadowPanel } from '../../studies/components/shadow-panel';
import { ApprovalRequests } from './approval-requests';
import { ChosenVersion } from './chosen-version';
import { CompileFindings } from './compile-findings';
import { Overtaken } from './overtaken';
import { PromoteDialog } from './promote-dialog';
import { RolledBack } from './promotion-history';
import { RollBackLink } from './roll-back-link';
import { Section } from './section';
import { TrialDialog } from './trial-dialog';
import { TrialPanel } from './trial-panel';
import { errorsOf, useCheck, warningsOf, type Check } from './use-check';
import { usePending } from './use-pending';
import { isDraft, productionOf, useChosenVersion, useVersions, type Version } from './use-versions';
import { VersionDiff } from './version-diff';
import { VersionPicker } from './version-picker';

export function ReviewPage() {
  const live = useChosenVersion()?.status === 'Production';
  return (
    <Page
      title={live ? 'In production' : 'Review and promote'}
      description="A version is checked against every provisioning rule. Errors stop a promotion; warnings do not."
      actions={<VersionPicker />}
    >
      <ChosenVersion>{(version) => <Review version={version} />}</ChosenVersion>
    </Page>
  );
}

function Review({ version }: { version: Version }) {
  const { name } = version;
  const check = useCheck(version);
  const production = productionOf(useVersions().data ?? []);
  const pending = usePending().data;
  const [mayEdit, mayPromote] = [useMay('operator'), useMay('engineer')];
  const [dialog, setDialog] = useState<'promote' | 'trial'>();
  const [failure, setFailure] = useState<{ revision: number; outcome: string }>();
  const live = version.status === 'Production';
  const isRequested =
    useApprovalRequired() && pending?.approvals.some((open) => open.version === name && open.kind === 'Promotion');
  const proposing = (outcome: string) => ({
    version,
    onFailedCompile: (revision: number) => setFailure({ revision, outcome }),
    onClose: () => setDialog(undefined),
  });

  return (
    <>
      {failure?.revision === version.revision && (
        <Notice tone="bad" title={`“${name}” was not ${failure.outcome}: it failed to compile.`}>
          Production is unchanged, and{' '}
          <Link href="/events" className="link">
            event 33309
          </Link>{' '}
          was raised. Correct the errors below, then try again.
        </Notice>
      )}
      {live && <Promoted version={version} />}
      {version.status === 'Archived' && <RolledBack version={version} />}
      <Overtaken version={version} />
      <ApprovalRequests version={version} />
      <Section title="Check">
        <Loaded query={check} what="the result of the check">
          {(result) => (
            <>
              <Verdict check={result}>
                {isDraft(version) && mayEdit && (
                  <ButtonLink icon={Table2} href={hrefOf('/tables', { version: name })}>
                    Keep editing
                  </ButtonLink>
                )}
                {!live && mayPromote && production && version.status !== 'Trial' && (
                  <Button icon={FlaskConical} disabled={Boolean(pending?.trial)} onClick={() => setDialog('trial')}>
                    Trial…
                  </Button>
                )}
                {!live && mayPromote && !isRequested && (
                  <Button
                    variant={result.valid ? 'primary' : 'plain'}
                    icon={Rocket}
                    disabled={Boolean(pending?.confirmation)}
                    onClick={() => setDialog('promote')}
                  >
                    Promote…
                  </Button>
                )}
              </Verdict>
              {!live && <Conditions version={version} />}
              <CompileFindings version={name} findings={result.findings} />
            </>
          )}
        </Loaded>
      </Section>
      {version.status === 'Trial' && <TrialPanel {...proposing('put on trial')} />}
      {!live && production && <ShadowPanel {...{ version, production }} />}
      {!live && (
        <Section title="Changes against Production">
          <VersionDiff version={version} against={production} />
        </Section>
      )}
      {isDraft(version) && (
        <Section title="Edits in this draft">
          <DraftChanges version={version} />
        </Section>
      )}
      {dialog === 'promote' && <PromoteDialog {...proposing('promoted')} />}
      {dialog === 'trial' && <TrialDialog {...proposing('put on trial')} />}
    </>
  );
}

/** Why a button is missing or disabled, and what will be asked for. */
function Conditions({ version }: { version: Version }) {
  const { confirmation, trial } = usePending().data ?? {};
  const mayPromote = useMay('engineer');
  const needsApproval = useApprovalRequired();
  const conditions = mayPromote
    ? [
        version.status === 'Archived' && 'To roll back to this version, promote it again.',
        confirmation && `Confirm or roll back “${confirmation.version}” before another promotion.`,
        trial &&
          trial.version !== version.name &&
          `End or promote the trial of “${trial.version}” before another trial.`,
        needsApproval && 'A second person must approve a promotion or a trial.',
      ]
    : ['It takes an engineer to try or promote it.'];
  return <p className="text-muted empty:hidden">{conditions.filter(Boolean).join(' ')}</p>;
}

function Promoted({ version }: { version: Version }) {
  return (
    <>
      <Notice
        tone="good"
        title={`“${version.name}” is Production.`}
        action={
          <>
            <RollBackLink production={version} />
            <ButtonLink icon={ShieldCheck} href="/">
              Watch the counters
            </ButtonLink>
          </>
        }
      >
        {version.promotedAt && (
          <>
            It was promoted at <Time value={version.promotedAt} />.
          </>
        )}
      </Notice>
      <Section title="Engines">
        <Rollout production={version} />
        <NoPeers />
      </Section>
    </>
  );
}

function Verdict({ check, children }: { check: Check; children: ReactNode }) {
  const errors = counted(errorsOf(check.findings).length, 'error');
  const warnings = counted(warningsOf(check.findings).length, 'warning');
  return (
    <Notice tone={check.valid ? 'good' : 'bad'} title={`${errors}, ${warnings}.`} action={children}>
      {check.valid ? 'It compiles.' : 'It does not compile. Follow each link to the cell to correct.'}
    </Notice>
  );
}
