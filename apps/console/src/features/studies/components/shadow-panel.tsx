import { useMutation, useQuery } from '@tanstack/react-query';
import { CircleStop, Ghost, Split } from 'lucide-react';
import { useState } from 'react';
import { api, client, queryClient, SLOWLY_LIVE, type Outputs } from '../../../client/api';
import { problemOf } from '../../../client/errors';
import { hrefOf } from '../../../client/url-state';
import { Button, ButtonLink } from '../../../components/button';
import { Link } from '../../../components/link';
import { Loaded } from '../../../components/loaded';
import { Notice } from '../../../components/notice';
import { useToast } from '../../../components/toasts';
import { useMay } from '../../session/components/use-caller';
import { Section } from '../../versions/components/section';
import { reviewHref, type Version } from '../../versions/components/use-versions';
import { Coverage } from './coverage';
import { DifferenceTable } from './difference-table';
import { DifferenceTotals } from './difference-totals';
import { DurationDialog } from './duration-dialog';
import { partnerName } from './looks';

type Shadow = NonNullable<Outputs['shadows']['get']['shadow']>;

interface ShadowProps {
  version: Version;
  production: Version;
}

const NAMED_PARTNERS = 5;

const useShadow = ({ name }: Version) => useQuery(api.shadows.get.queryOptions({ name }, SLOWLY_LIVE));
const refresh = () => queryClient.invalidateQueries(api.shadows.pathFilter());

/** On a version's review page: its shadow's result, and the ways to start and stop one. */
export function ShadowPanel(props: ShadowProps) {
  return (
    <Section title="Shadow">
      <Loaded query={useShadow(props.version)} what="the shadow">
        {({ shadow, inShadow }) => (
          <>
            <Controls version={props.version} hasRun={shadow !== null} inShadow={inShadow} />
            {shadow && <Result {...props} shadow={shadow} />}
            {shadow && <DifferenceTable id={shadow.id} summary={shadow.summary} />}
          </>
        )}
      </Loaded>
    </Section>
  );
}

/** Beside the diff, at the last step before a promotion. */
export function ShadowVerdict(props: ShadowProps) {
  return (
    <Section title="Shadow">
      <Loaded query={useShadow(props.version)} what="the shadow">
        {({ shadow }) => {
          if (!shadow) return <p className="text-muted">This version has not run in shadow.</p>;
          const losers = shadow.summary.partners.filter(({ causes }) => causes[0]?.change === 'stopped');
          const names = losers.slice(0, NAMED_PARTNERS).map(({ realm }) => partnerName(realm));
          return (
            <>
              <Result {...props} shadow={shadow} />
              <p className="wrap-anywhere empty:hidden">
                {names.length > 0 && `Newly stopped: ${names.join(', ')}`}
                {losers.length > names.length && ` and ${losers.length - names.length} more`}
              </p>
            </>
          );
        }}
      </Loaded>
    </Section>
  );
}

function Result({ version, production, shadow }: ShadowProps & { shadow: Shadow }) {
  const { candidate, baseline, summary } = shadow;
  const outdated =
    candidate.revision !== version.revision
      ? `“${version.name}” has been edited since this shadow began.`
      : baseline.version !== production.name &&
        `This shadow was against “${baseline.version}”, which is no longer Production.`;
  return (
    <>
      <Coverage study={{ ...shadow, seen: summary.seen, unseen: summary.unseen }} />
      {outdated && (
        <Notice tone="warn" title={outdated}>
          Its result may not hold. Run it again.
        </Notice>
      )}
      <DifferenceTotals summary={summary} />
    </>
  );
}

function Controls({
  version: { name },
  hasRun,
  inShadow,
}: {
  version: Version;
  hasRun: boolean;
  inShadow: string | null;
}) {
  const [mayEdit, mayRun] = [useMay('operator'), useMay('engineer')];
  const [starting, setStarting] = useState(false);
  const toast = useToast();
  const stop = useMutation(
    api.shadows.stop.mutationOptions({ onSettled: refresh, onError: (error) => toast(problemOf(error), 'bad') }),
  );
  const isRunning = inShadow === name;
  const isTaken = inShadow !== null && !isRunning;
  const actions = mayEdit && (
    <>
      <ButtonLink icon={Split} href={hrefOf('/what-if', { to: name })}>
        Try on a capture
      </ButtonLink>
      {mayRun && (
        <Button icon={Ghost} disabled={isTaken} onClick={() => setStarting(true)}>
          {hasRun ? 'Run in shadow again…' : 'Run in shadow…'}
        </Button>
      )}
      {mayRun && isRunning && (
        <Button icon={CircleStop} busy={stop.isPending} onClick={() => stop.mutate({ name })}>
          Stop shadow
        </Button>
      )}
    </>
  );
  return (
    <>
      <Notice
        tone={isRunning ? 'accent' : 'neutral'}
        icon={Ghost}
        title={isRunning ? 'Running in shadow.' : 'See whom it would cut off.'}
        action={actions}
      >
        {isRunning ? 'Engines' : 'In shadow, engines'} judge live traffic by this version too, and act on none of it.{' '}
        {isTaken && (
          <>
            <Link className="link" href={reviewHref(inShadow)}>
              “{inShadow}”
            </Link>{' '}
            is in shadow now, and only one version can be.
          </>
        )}
        {!mayRun && !isRunning && !isTaken && 'It takes an engineer to start one.'}
      </Notice>
      {starting && (
        <DurationDialog
          title={`Run “${name}” in shadow?`}
          description={`Every engine that runs Production compares the two, with time that it has to spare.${hasRun ? ' The last result is replaced.' : ''}`}
          submit="Start shadow"
          start={(minutes) => client.shadows.start.mutate({ name, minutes }).then(refresh)}
          onClose={() => setStarting(false)}
        />
      )}
    </>
  );
}
