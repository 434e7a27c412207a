import { CircleHelp, Clock, Plug, ShieldCheck, ShieldOff, Unplug } from 'lucide-react';
import { formatCount } from '../../../client/numbers';
import { Badge, type BadgeLook } from '../../../components/badge';
import { Button } from '../../../components/button';
import { problemsOf } from './engine-problems';
import { anchorOf } from './fleet-summary';
import { EngineLearning, stillLearning } from './learning';
import { showPeersOf } from './peers-section';
import type { ScreeningChange } from './screening-dialog';
import { StoreHealth } from './store-health';
import { standingOf, type Engine } from './use-engines';

const CONNECTED: BadgeLook = { tone: 'good', icon: Plug, label: 'Connected' };
const DISCONNECTED: BadgeLook = { tone: 'bad', icon: Unplug, label: 'Disconnected' };

function screeningOf({ connected, enabled, screening }: Engine): BadgeLook {
  if (screening === null) return { tone: 'neutral', icon: CircleHelp, label: 'Unknown' };
  if (screening !== enabled) return { tone: 'warn', icon: Clock, label: enabled ? 'Enabling' : 'Disabling' };
  if (!screening) return { tone: 'bad', icon: ShieldOff, label: 'Unscreened' };
  return connected
    ? { tone: 'good', icon: ShieldCheck, label: 'Screening' }
    : { tone: 'neutral', icon: CircleHelp, label: 'Unknown' };
}

/** One line for a healthy engine, and under it whatever needs a person's attention. */
export function EngineRows({ engine, onChange }: { engine: Engine; onChange?: (change: ScreeningChange) => void }) {
  const { name, connected, enabled, disabled, version, assigned, store } = engine;
  const problems = problemsOf(engine, onChange !== undefined);
  const learning = stillLearning(engine);
  return (
    <tbody id={anchorOf(name)} aria-label={`Engine ${name}`} className="scroll-mt-24 not-last:border-b">
      <tr className="md:h-10 md:*:py-1">
        <th
          scope="row"
          title={`${formatCount(engine.traffic.requestsRelayed ?? 0)} requests relayed since it started`}
          className="font-medium wrap-anywhere"
        >
          {name}
        </th>
        <td>
          <Badge {...(connected ? CONNECTED : DISCONNECTED)} />
        </td>
        <td className="wrap-anywhere">
          <span className="mr-2 font-medium">{version ?? 'No version'}</span>
          {connected ? <Badge {...standingOf(engine)} /> : <span className="text-muted">when last heard</span>}
          {assigned && assigned.number !== engine.snapshot && (
            <p className="text-muted">
              Should run <span className="font-medium text-ink">{assigned.version}</span>
              {assigned.version === version && `, as snapshot ${assigned.number}`}
            </p>
          )}
        </td>
        <td>
          <Badge {...screeningOf(engine)} />
        </td>
        <td>{connected && store ? <StoreHealth store={store} /> : <span className="text-muted">Unknown</span>}</td>
        <td>
          <PeerCounts engine={engine} />
        </td>
        <td className="text-right">
          {onChange && disabled?.scope !== 'site' && (
            <Button small onClick={() => onChange({ scope: 'engine', name, enable: !enabled })}>
              {enabled ? 'Disable…' : 'Enable…'}
            </Button>
          )}
        </td>
      </tr>
      {problems.length + learning.length > 0 && (
        <tr className="border-t-0">
          <td colSpan={7} className="space-y-1.5 pt-0">
            {problems}
            {learning.length > 0 && <EngineLearning periods={learning} />}
          </td>
        </tr>
      )}
    </tbody>
  );
}

function PeerCounts({ engine: { name, connected, peerCounts } }: { engine: Engine }) {
  const { all, open, outOfService } = peerCounts;
  if (!connected) return <span className="text-muted">Unknown</span>;
  if (all === 0) return <span className="text-muted">None</span>;
  return (
    <>
      <button type="button" title={`Show the peers of ${name}`} className="link" onClick={() => showPeersOf(name)}>
        {formatCount(open)} of {formatCount(all)} open
      </button>
      {outOfService > 0 && <p className="text-xs text-warn">{formatCount(outOfService)} out of service</p>}
    </>
  );
}
