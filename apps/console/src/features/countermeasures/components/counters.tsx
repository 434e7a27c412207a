import type { MeasurementKind } from '@roamwall/meal/measurements';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { client, LIVE } from '../../../client/api';
import { MINUTE } from '../../../client/period';
import { setUrlParams, useUrlParam } from '../../../client/url-state';
import type { Action } from '../../findings/components/actions';
import { useFindingsKept } from '../../findings/components/use-retention';

export const COUNTERS: { kind: MeasurementKind; label: string; help: string; action?: Action }[] = [
  { kind: 'ProcessedBy', label: 'Processed', help: 'Messages that it judged, vulnerable or not' },
  { kind: 'DetectedBy', label: 'Detected', help: 'Vulnerable, and only reported', action: 'detected' },
  { kind: 'DroppedBy', label: 'Dropped', help: 'Vulnerable, and dropped in silence', action: 'dropped' },
  { kind: 'RejectedBy', label: 'Rejected', help: 'Vulnerable, and answered with an error', action: 'rejected' },
  { kind: 'ExemptFrom', label: 'Exempt', help: 'Let pass because of an exception' },
  { kind: 'FailedExec', label: 'Failed', help: 'Messages that it could not judge' },
];

const PERIODS = [
  { id: '5m', label: 'Last 5 minutes', minutes: 5 },
  { id: '1h', label: 'Last hour', minutes: 60 },
  { id: '24h', label: 'Last 24 hours', minutes: 24 * 60 },
];

function usePeriod() {
  const asked = useUrlParam('period');
  return PERIODS.find(({ id }) => id === asked);
}

/** How far back the messages behind a counter are listed. */
export function useCountedSeconds(): number {
  const minutes = usePeriod()?.minutes;
  const kept = useFindingsKept();
  return minutes ? minutes * MINUTE : kept;
}

export function useCounters() {
  const minutes = usePeriod()?.minutes;
  return useQuery({
    queryKey: ['counters', minutes],
    queryFn: () =>
      client.measurements.totals.query(minutes ? { from: new Date(Date.now() - minutes * 60_000).toISOString() } : {}),
    placeholderData: keepPreviousData,
    ...LIVE,
  });
}

export function PeriodPicker() {
  return (
    <select
      aria-label="Period of the counters"
      className="input w-auto"
      value={usePeriod()?.id ?? ''}
      onChange={(event) => setUrlParams({ period: event.target.value })}
    >
      <option value="">All that is kept</option>
      {PERIODS.map(({ id, label }) => (
        <option key={id} value={id}>
          {label}
        </option>
      ))}
    </select>
  );
}
