import { CircleAlert, CircleCheck, TriangleAlert } from 'lucide-react';
import { counted, formatCount } from '../../../client/numbers';
import { Badge, type BadgeLook } from '../../../components/badge';
import type { Engine } from './use-engines';

type Store = NonNullable<Engine['store']>;

const NEARLY_FULL = 0.9;
const short = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 });

function healthOf({ reachable, subscribers, capacity, errors, files }: Store): BadgeLook {
  const share = subscribers !== null && capacity !== null ? subscribers / capacity : 0;
  if (!reachable) return { tone: 'bad', icon: CircleAlert, label: 'Unreachable' };
  if (share >= 1) return { tone: 'bad', icon: CircleAlert, label: 'Full' };
  if (files?.unsaved) return { tone: 'bad', icon: CircleAlert, label: 'Not saved' };
  if (files?.damage?.lost) return { tone: 'warn', icon: TriangleAlert, label: 'State lost' };
  if (errors > 0) return { tone: 'warn', icon: TriangleAlert, label: counted(errors, 'error') };
  if (share >= NEARLY_FULL) return { tone: 'warn', icon: TriangleAlert, label: 'Nearly full' };
  return { tone: 'good', icon: CircleCheck, label: 'Healthy' };
}

export const isHealthy = (store: Store) => healthOf(store).tone === 'good';

export function StoreHealth({ store }: { store: Store }) {
  const { kind, subscribers, capacity, evicted } = store;
  return (
    <>
      <Badge {...healthOf(store)} />{' '}
      <span
        title={subscribers === null ? undefined : counted(subscribers, 'subscriber')}
        className="ml-1 text-xs whitespace-nowrap text-muted"
      >
        {kind}
        {subscribers !== null && `, ${short.format(subscribers)}`}
        {subscribers !== null && capacity !== null && ` of ${short.format(capacity)}`}
      </span>
      {evicted > 0 && <p className="text-xs text-warn">{formatCount(evicted)} forgotten early</p>}
    </>
  );
}
