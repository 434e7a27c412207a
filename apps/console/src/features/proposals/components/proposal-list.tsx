import { TABLES } from '@roamwall/policy';
import { useMutation, useQuery } from '@tanstack/react-query';
import { CircleCheck, ListPlus, TriangleAlert } from 'lucide-react';
import { useState } from 'react';
import { api, client, type Outputs } from '../../../client/api';
import { problemOf } from '../../../client/errors';
import { counted, formatCount } from '../../../client/numbers';
import { Button } from '../../../components/button';
import { EmptyState } from '../../../components/empty-state';
import { Loaded } from '../../../components/loaded';
import { Notice } from '../../../components/notice';
import { Pager } from '../../../components/pager';
import { Time } from '../../../components/time';
import { useToast } from '../../../components/toasts';
import { WHY_NO_CROSSING } from '../../studies/components/no-crossing';
import { editionOf, isDraft, refreshVersions, type Version } from '../../versions/components/use-versions';

type Proposal = Outputs['proposals']['list']['items'][number];

interface ProposalListProps {
  version: Version;
  source: { capture: string } | { survey: string };
  /** While it grows, the proposals are asked for again. */
  seen: number | undefined;
  headroom: number;
}

const PER_PAGE = 50;

const keyOf = ({ table, row }: Proposal) => JSON.stringify([table, row]);

export function ProposalList({ version, source, seen, headroom }: ProposalListProps) {
  const query = useQuery({
    queryKey: ['proposals', editionOf(version), source, seen, headroom],
    queryFn: () => client.proposals.list.query({ version: version.name, ...source, headroom }),
    // “Nothing was seen” must not linger under a count that says otherwise.
    placeholderData: (previous) => (previous?.requests ? previous : undefined),
  });
  return (
    <Loaded query={query} what="the proposals">
      {({ items, requests, inadmissible }) => (
        <>
          {inadmissible > 0 && (
            <Notice tone="neutral" title={`No row is proposed for ${counted(inadmissible, 'request')}.`}>
              They came in a home realm’s name, were not for a home realm, or had a malformed realm.
            </Notice>
          )}
          {items.length > 0 ? (
            <Choices version={version} items={items} />
          ) : (
            <EmptyState icon={CircleCheck} title="Nothing to propose">
              {requests === 0
                ? `No request across the border has been seen. ${seen === 0 ? '' : WHY_NO_CROSSING}`
                : `“${version.name}” lists the partners, applications and commands of ${counted(requests - inadmissible, 'request')}, and its rate thresholds leave room.`}
            </EmptyState>
          )}
        </>
      )}
    </Loaded>
  );
}

function Choices({ version, items }: { version: Version; items: Proposal[] }) {
  // Nothing is chosen unasked, since a survey that still runs may add a row just before the press.
  const [ticked, setTicked] = useState<ReadonlySet<string>>(new Set());
  const [asked, setPage] = useState(1);
  const toast = useToast();
  const accept = useMutation(
    api.proposals.accept.mutationOptions({
      async onSuccess({ changed }) {
        setTicked(new Set());
        await refreshVersions();
        toast(`Changed ${counted(changed, 'row')} of “${version.name}”.`);
      },
    }),
  );
  const chosen = items.filter((item) => ticked.has(keyOf(item)));
  const sound = items.filter(({ doubt }) => doubt === null);
  const pages = Math.ceil(items.length / PER_PAGE);
  const page = Math.min(asked, pages);
  const tick = (key: string, on: boolean) =>
    setTicked(new Set(on ? [...ticked, key] : [...ticked].filter((other) => other !== key)));
  return (
    <>
      <div className="flex flex-wrap items-center gap-2">
        <p className="grow text-muted">
          {counted(items.length, 'proposal')}, {formatCount(items.length - sound.length)} with a doubt.
          {!isDraft(version) && ' Only a draft can accept them.'}
        </p>
        {isDraft(version) && (
          <>
            <Button disabled={sound.length === 0} onClick={() => setTicked(new Set([...ticked, ...sound.map(keyOf)]))}>
              Choose all without a doubt
            </Button>
            <Button
              variant="primary"
              icon={ListPlus}
              disabled={chosen.length === 0}
              busy={accept.isPending}
              onClick={() =>
                accept.mutate({ version: version.name, items: chosen.map(({ table, row }) => ({ table, row })) })
              }
            >
              Accept {formatCount(chosen.length)} into the draft
            </Button>
          </>
        )}
      </div>
      {accept.error && <Notice tone="bad" title={problemOf(accept.error)} />}
      <div className="card overflow-x-auto">
        <table aria-label="Proposals" className="data-table [&_td]:align-top">
          <thead>
            <tr>
              <th>Proposal</th>
              <th>Table</th>
              <th className="text-right">Requests</th>
              <th className="text-right">Succeeded</th>
              <th>Through</th>
              <th>First and last seen</th>
            </tr>
          </thead>
          <tbody>
            {items.slice((page - 1) * PER_PAGE, page * PER_PAGE).map((item) => {
              const key = keyOf(item);
              const onTick = isDraft(version) ? (on: boolean) => tick(key, on) : undefined;
              return <ProposalRow key={key} proposal={item} ticked={ticked.has(key)} onTick={onTick} />;
            })}
          </tbody>
        </table>
        {pages > 1 && <Pager {...{ page, pages }} onPage={setPage} />}
      </div>
    </>
  );
}

function ProposalRow(props: { proposal: Proposal; ticked: boolean; onTick: ((on: boolean) => void) | undefined }) {
  const { proposal, ticked, onTick } = props;
  const { table, says, doubt, evidence } = proposal;
  return (
    <tr>
      <th scope="row" className="min-w-72 align-top wrap-anywhere">
        <label className="flex items-baseline gap-2 font-medium">
          {onTick && (
            <input
              type="checkbox"
              className="translate-y-0.5"
              checked={ticked}
              onChange={({ target }) => onTick(target.checked)}
            />
          )}
          {says}
        </label>
        {doubt && (
          <p className="mt-0.5 flex gap-1 text-xs text-warn">
            <TriangleAlert aria-label="Doubt" className="mt-0.5 size-3 shrink-0" />
            {doubt}
          </p>
        )}
      </th>
      <td>{TABLES[table].title}</td>
      <td className="text-right tabular-nums">
        {formatCount(evidence.requests)}
        {evidence.stopped > 0 && (
          <p className="text-xs whitespace-nowrap text-muted">{formatCount(evidence.stopped)} stopped</p>
        )}
      </td>
      <td className="text-right tabular-nums">{formatCount(evidence.succeeded)}</td>
      <td>{evidence.peers.join(', ')}</td>
      <td className="text-xs text-muted">
        <Time value={evidence.firstAt} />
        <br />
        <Time value={evidence.lastAt} />
      </td>
    </tr>
  );
}
