import { useQuery } from '@tanstack/react-query';
import { api, type Outputs } from '../../../client/api';
import { counted } from '../../../client/numbers';
import { setUrlParams } from '../../../client/url-state';
import { Button } from '../../../components/button';
import { Link } from '../../../components/link';
import { Loaded } from '../../../components/loaded';
import { Notice } from '../../../components/notice';
import { Progress } from '../../../components/progress';
import { Time } from '../../../components/time';
import { Section } from '../../versions/components/section';
import { compareHref, useVersions } from '../../versions/components/use-versions';
import { DifferenceTable } from './difference-table';
import { DifferenceTotals } from './difference-totals';
import { WHY_NO_CROSSING } from './no-crossing';

type WhatIf = Outputs['whatIfs']['list']['items'][number];

const POLL_MS = 500;

export function WhatIfResult({ id }: { id: string }) {
  const query = useQuery(
    api.whatIfs.get.queryOptions(
      { id },
      { refetchInterval: ({ state }) => state.data?.status === 'running' && POLL_MS },
    ),
  );
  return (
    <Section title="Result">
      <Loaded query={query} what="the what-if">
        {({ summary, ...run }) => (
          <>
            <p className="text-muted wrap-anywhere">
              <Link className="link" href={compareHref(run.baseline.version, run.candidate.version)}>
                From “{run.baseline.version}” to “{run.candidate.version}”
              </Link>
              , over {summary && `${counted(summary.seen, 'request')} across the border in `}
              {run.capture.name}. Both start with no subscriber state.
            </p>
            <Edited run={run} />
            {run.status === 'running' && <Progress label="Replaying" share={run.progress} />}
            {run.status === 'failed' && <Notice tone="bad" title={run.endedBecause} />}
            {summary && <DifferenceTotals summary={summary} whyNone={WHY_NO_CROSSING} />}
            {summary && <DifferenceTable id={id} summary={summary} />}
          </>
        )}
      </Loaded>
    </Section>
  );
}

function Edited({ run }: { run: WhatIf }) {
  const versions = useVersions().data ?? [];
  const edited = [run.baseline, run.candidate].find(({ version, revision }) =>
    versions.some((now) => now.name === version && now.revision > revision),
  );
  return edited && <Notice tone="warn" title={`“${edited.version}” has been edited since. Run it again.`} />;
}

export function WhatIfHistory({ runs, shown }: { runs: WhatIf[]; shown: string | undefined }) {
  return (
    <Section title="All what-ifs">
      <div className="card max-h-80 overflow-auto">
        <table aria-label="What-ifs" className="data-table">
          <thead>
            <tr>
              {['Started', 'By', 'Capture', 'Before', 'After', 'Result'].map((heading) => (
                <th key={heading}>{heading}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {runs.map(({ id, startedAt, startedBy, capture, baseline, candidate }) => (
              <tr key={id} className="wrap-anywhere">
                <th scope="row">
                  <Time value={startedAt} />
                </th>
                <td>{startedBy}</td>
                <td>{capture.name}</td>
                <td>{baseline.version}</td>
                <td>{candidate.version}</td>
                <td className="py-1">
                  <Button small disabled={id === shown} onClick={() => setUrlParams({ run: id })}>
                    {id === shown ? 'Shown above' : 'Show'}
                  </Button>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </Section>
  );
}
