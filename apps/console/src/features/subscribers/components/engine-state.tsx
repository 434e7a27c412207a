import type { HeldMemory, Remembering, SubscriberState } from '@roamwall/link';
import { COUNTERMEASURES } from '@roamwall/policy';
import { CircleDashed, Eye, ShieldCheck, ShieldOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge, type BadgeLook } from '../../../components/badge';
import { Time } from '../../../components/time';

type Networks = Record<string, string>;

const MODES: Record<SubscriberState['countermeasures'][number]['mode'], BadgeLook> = {
  enforcing: { tone: 'good', icon: ShieldCheck, label: 'Enforcing' },
  detecting: { tone: 'warn', icon: Eye, label: 'Detecting only' },
  disabled: { tone: 'neutral', icon: ShieldOff, label: 'Disabled' },
  absent: { tone: 'neutral', icon: CircleDashed, label: 'Not in the policy' },
};

const ROAMERS = { outbound: 'Your own subscriber (outbound roamer)', inbound: 'A visitor (inbound roamer)' };

interface EngineStateProps {
  engine: string;
  site: string;
  state: SubscriberState;
  networks: Networks;
}

export function EngineState({ engine, site, state: { roamerType, countermeasures }, networks }: EngineStateProps) {
  return (
    <div className="card overflow-hidden">
      <div className="flex flex-wrap items-baseline gap-x-3 border-b px-3 py-2">
        <h3 className="font-semibold wrap-anywhere">{engine}</h3>
        <span className="grow text-muted">at {site}</span>
        {roamerType && <span className="text-muted">{ROAMERS[roamerType]}</span>}
      </div>
      <table aria-label={`State on ${engine}`} className="data-table max-lg:stacked [&_:is(td,th)]:align-top">
        <thead>
          <tr>
            <th className="w-48">Used by</th>
            <th className="w-36">Mode</th>
            <th>Holds</th>
            <th className="w-48">Expires</th>
          </tr>
        </thead>
        <tbody>
          {countermeasures.map(({ name, mode, memory }) => (
            <tr key={name}>
              <th scope="row">
                <div className="font-medium">{COUNTERMEASURES[name].title}</div>
                <div className="text-xs text-muted">{name}</div>
              </th>
              <td>
                <Badge {...MODES[mode]} />
              </td>
              <td className="space-y-1 wrap-anywhere">
                {memory ? <Holds {...{ name, memory, networks }} /> : <span className="text-muted">Nothing</span>}
              </td>
              <td>{memory && <Time value={memory.expiresAt} />}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function Holds({ name, memory, networks }: { name: Remembering; memory: HeldMemory; networks: Networks }) {
  const { plmn, seenAt, mme, sgsn } = memory;
  const network = (code: string) => (
    <Strong>{`${networks[code] ?? 'an unknown network'} (${code.slice(0, 3)}/${code.slice(3)})`}</Strong>
  );
  if (name === 'TimeDistChk' && plmn && seenAt) {
    return (
      <p>
        Last seen in {network(plmn)} at <Time value={seenAt} />
      </p>
    );
  }
  return (
    <>
      {name === 'SrcHostValMme' && <p>{plmn ? <>Authenticated in {network(plmn)}</> : 'Not authenticated'}</p>}
      {!mme && !sgsn && <p>Not registered</p>}
      {Object.entries({ MME: mme, SGSN: sgsn }).map(
        ([kind, registration]) =>
          registration && (
            <p key={kind}>
              Served by the {kind} <Strong>{registration.node}</Strong>
              {registration.plmn && <> in {network(registration.plmn)}</>} since <Time value={registration.since} />
              {registration.hss && (
                <>
                  , registered by the HSS <Strong>{registration.hss}</Strong>
                </>
              )}
            </p>
          ),
      )}
    </>
  );
}

const Strong = ({ children }: { children: ReactNode }) => <span className="font-semibold">{children}</span>;
