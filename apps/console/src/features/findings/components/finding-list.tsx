import { useQuery } from '@tanstack/react-query';
import { Pause, Radio, ShieldCheck } from 'lucide-react';
import { api, type Outputs } from '../../../client/api';
import { useJournalPaging, type JournalPaging } from '../../../client/journal-paging';
import { showPeriod } from '../../../client/period';
import { Badge } from '../../../components/badge';
import { Button } from '../../../components/button';
import { EmptyState } from '../../../components/empty-state';
import { Journal } from '../../../components/journal';
import { Loaded } from '../../../components/loaded';
import { useMay } from '../../session/components/use-caller';
import { FindingRow, HEADINGS } from './finding-row';
import { inputOf, isRunning, refreshing, type Scope } from './scope';
import { SearchFurther } from './search-further';
import { clearFilters } from './url-filters';
import { useHeld } from './use-held';
import { useFindingsKept } from './use-retention';

type Findings = Outputs['findings']['list'];

const REFRESH_MS = 2_000;
/** A search that runs out of its budget is the costliest request of the page. */
const COSTLY_REFRESH_MS = 10_000;

export function FindingList({ scope, reading }: { scope: Scope; reading: boolean }) {
  const paging = useJournalPaging();
  const isLive = paging.newest && !scope.paused && isRunning(scope.period);
  const findings = useQuery({
    ...api.findings.list.queryOptions({ ...inputOf(scope), ...paging.input }, refreshing(scope)),
    refetchInterval: ({ state }) => isLive && (state.data?.searchedTo ? COSTLY_REFRESH_MS : REFRESH_MS),
  });
  return (
    <Loaded query={findings} what="the vulnerable messages">
      {(latest) =>
        latest.items.length === 0 && latest.nextCursor === null && paging.newest ? (
          <NoFindings scope={scope} />
        ) : (
          <Rows key={paging.input.cursor} {...{ scope, latest, paging, isLive, reading }} />
        )
      }
    </Loaded>
  );
}

interface RowsProps {
  scope: Scope;
  latest: Findings;
  paging: JournalPaging;
  isLive: boolean;
  reading: boolean;
}

function Rows({ scope, latest, paging, isLive, reading }: RowsProps) {
  const { shown, isHeld, handlers } = useHeld(latest, reading);
  const { items, nextCursor, searchedTo } = shown;
  const masked = !useMay('operator');
  const hasNews = latest.items.some(({ id }) => !items.some((item) => item.id === id));
  return (
    <section aria-label="Findings" className="space-y-2">
      <div className="flex h-5 items-center gap-2">
        <h2 className="font-semibold">Newest first</h2>
        {isLive && !isHeld && <Badge tone="good" icon={Radio} label="Live" />}
        {isLive && isHeld && (
          <Badge tone="neutral" icon={Pause} label={`Held while you read${hasNews ? '; more have come' : ''}`} />
        )}
      </div>
      <div {...handlers} className="[&_td]:py-1.5">
        <Journal
          label="Vulnerable messages"
          headings={HEADINGS}
          paging={paging}
          nextCursor={searchedTo ? null : nextCursor}
        >
          {items.map((finding) => (
            <FindingRow key={finding.id} {...{ finding, masked }} />
          ))}
          {items.length === 0 && (
            <tr>
              <td colSpan={HEADINGS.length} className="text-muted">
                {searchedTo ? 'No match so far.' : 'Nothing older in this period matches.'}
              </td>
            </tr>
          )}
        </Journal>
      </div>
      {searchedTo && nextCursor && (
        <SearchFurther scope={scope} from={{ cursor: nextCursor, time: searchedTo }} onPage={paging.older} />
      )}
    </section>
  );
}

function NoFindings({ scope: { filters, period } }: { scope: Scope }) {
  const isFiltered = Object.keys(filters).length > 0;
  const kept = useFindingsKept();
  return (
    <EmptyState
      icon={ShieldCheck}
      title={isFiltered ? 'No message matches' : 'No vulnerable messages'}
      action={
        <>
          {isFiltered && <Button onClick={clearFilters}>Clear the filters</Button>}
          {(period.last ?? 0) < kept && (
            <Button onClick={() => showPeriod({ last: kept })}>Show all that is kept</Button>
          )}
        </>
      }
    >
      {isFiltered
        ? 'Nothing stored in this period fits these filters.'
        : 'None is stored for this period. If you expected some, check that the countermeasures are enabled and that their Processed counters rise.'}
    </EmptyState>
  );
}
