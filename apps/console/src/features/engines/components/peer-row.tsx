import { Ban, CircleCheck, CircleHelp, CircleOff, Clock, TriangleAlert } from 'lucide-react';
import { counted } from '../../../client/numbers';
import { Badge, type BadgeLook } from '../../../components/badge';
import { Button } from '../../../components/button';
import { ControlNote } from './control-note';
import type { PeerChange } from './peer-dialog';
import type { Peer } from './use-engines';

type State = keyof Peer['states'];

const LOOKS: Record<State, BadgeLook> = {
  open: { tone: 'good', icon: CircleCheck, label: 'Open' },
  suspect: { tone: 'warn', icon: TriangleAlert, label: 'Suspect: watchdog unanswered' },
  connecting: { tone: 'warn', icon: Clock, label: 'Connecting' },
  closing: { tone: 'warn', icon: Clock, label: 'Closing' },
  closed: { tone: 'neutral', icon: CircleOff, label: 'Closed' },
  outOfService: { tone: 'warn', icon: Ban, label: 'Out of service' },
  unknown: { tone: 'neutral', icon: CircleHelp, label: 'Unknown' },
};

const MOST_NAMED = 3;

/** The few engines that differ from the rest are the news, so only those are named. */
const whichOf = (engines: string[], areAll: boolean) =>
  engines.length > (areAll ? 1 : MOST_NAMED) ? counted(engines.length, 'engine') : engines.join(', ');

interface PeerRowProps {
  peer: Peer;
  /** The one engine that is shown, if the list is narrowed. */
  engine?: string;
  onChange?: (change: PeerChange) => void;
}

export function PeerRow({ peer: { name, foreign, states, transports, outages }, engine, onChange }: PeerRowProps) {
  const present = (Object.keys(LOOKS) as State[]).flatMap((state) => {
    const engines = states[state];
    return engines ? [{ state, engines }] : [];
  });
  const used = Object.keys(transports)
    .map((one) => one.toUpperCase())
    .sort()
    .join(' and ');
  const outOn = outages.flatMap((outage) => outage.engine ?? []);
  const isOutEverywhere = outOn.length < outages.length;
  const inOn = present.flatMap(({ engines }) => engines.filter((one) => !outOn.includes(one))).sort();

  return (
    <tr className="md:h-10 md:*:py-1">
      <th scope="row" className="font-medium wrap-anywhere">
        {name}
      </th>
      <td>{foreign === null ? '' : foreign ? 'Foreign' : 'Home'}</td>
      <td>
        <div className="flex flex-wrap gap-x-4 gap-y-1">
          {present.length === 0 && <span className="text-muted">Not in the policy that runs</span>}
          {present.map(({ state, engines }) => (
            <span key={state} title={engines.join(', ')} className="text-muted wrap-anywhere">
              <Badge {...LOOKS[state]} /> {!engine && `on ${whichOf(engines, present.length === 1)}`}
            </span>
          ))}
          {used && <span className="text-muted">Over {used}</span>}
        </div>
      </td>
      <td>
        {outages.length === 0 && <span className="text-muted">In service</span>}
        {outages.map((outage) => (
          <p key={outage.engine} className="wrap-anywhere">
            <span className="font-medium">Out on {outage.engine ?? 'every engine'}</span> <ControlNote {...outage} />
          </p>
        ))}
      </td>
      <td>
        {onChange && (
          <div className="flex flex-wrap justify-end gap-1">
            {!isOutEverywhere && inOn.length > 0 && (
              <Button small onClick={() => onChange({ peer: name, inService: false, choices: inOn, engine })}>
                Take out of service…
              </Button>
            )}
            {outages.length > 0 && (
              <Button
                small
                onClick={() => onChange({ peer: name, inService: true, choices: isOutEverywhere ? [] : outOn, engine })}
              >
                Return to service…
              </Button>
            )}
          </div>
        )}
      </td>
    </tr>
  );
}
