import { useQuery } from '@tanstack/react-query';
import { api } from '../../../client/api';
import { DAY } from '../../../client/period';

const DAYS_UNTIL_KNOWN = 30;

/** In seconds. It is the period of a link to findings that should leave none out. */
export function useFindingsKept(): number {
  const retention = useQuery(api.findings.retention.queryOptions(undefined, { staleTime: 60_000 }));
  return (retention.data?.days ?? DAYS_UNTIL_KNOWN) * DAY;
}
