import type { MeasurementTotals } from '@roamwall/meal/measurements';
import { COUNTERMEASURES, TABLES, type AnyRow, type CountermeasureName, type Row } from '@roamwall/policy';
import { resultCodeMeaning } from '@roamwall/policy/meanings';
import clsx from 'clsx';
import { CircleCheck, CircleDashed, CircleOff, Table2 } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { formatCount } from '../../../client/numbers';
import { hrefOf } from '../../../client/url-state';
import { Badge } from '../../../components/badge';
import { Button, IconButton } from '../../../components/button';
import { Link } from '../../../components/link';
import { Menu, MenuItem } from '../../../components/menu';
import { FleetLearning } from '../../engines/components/learning';
import { ACTIONS } from '../../findings/components/actions';
import type { StoredRow } from '../../tables/components/use-rows';
import type { Version } from '../../versions/components/use-versions';
import { COUNTERS, useCountedSeconds } from './counters';
import { ExceptionsLink } from './exceptions-link';

type Settings = Row<'Security_Countermeasure_Config'>;

const MODES = {
  Detection_Only: { ...ACTIONS.detected, label: 'Detect only' },
  Detection_And_Correction_By_Drop: { ...ACTIONS.dropped, label: 'Drop' },
  Detection_And_Correction_By_Send_Answer: { ...ACTIONS.rejected, label: 'Reject' },
} satisfies Record<Settings['Operating_Mode'], object>;

function State({ settings }: { settings: Settings | undefined }) {
  if (!settings) return <Badge tone="neutral" icon={CircleDashed} label="Not set up" />;
  if (settings.Admin_Status === 'Disable') return <Badge tone="neutral" icon={CircleOff} label="Disabled" />;
  return <Badge tone="good" icon={CircleCheck} label="Enabled" />;
}

function Mode({ settings }: { settings: Settings }) {
  const { Operating_Mode: mode, Result_Code: code, Vendor_ID: vendor } = settings;
  return (
    <>
      <Badge {...MODES[mode]} {...(settings.Admin_Status === 'Disable' && { tone: 'neutral' })} />{' '}
      {mode === 'Detection_And_Correction_By_Send_Answer' && code && (
        <span title={resultCodeMeaning(code, vendor)} className="align-middle text-xs text-muted">
          {code}
        </span>
      )}
      {mode === 'Detection_Only' && !settings.Continue_If_Vulnerable && (
        <span className="block text-xs text-muted">then skips the rest</span>
      )}
      {settings.If_No_State === 'Detect' && <span className="block text-xs text-muted">no state: detects</span>}
      {settings.Match_By === 'Realm' && <span className="block text-xs text-muted">matches by realm</span>}
    </>
  );
}

function TablesMenu({ version, name }: { version: Version; name: CountermeasureName }) {
  const router = useRouter();
  const { tables } = COUNTERMEASURES[name];
  if (tables.length === 0) return null;
  return (
    <Menu trigger={<IconButton icon={Table2} label={`Tables that ${name} uses`} />}>
      {tables.map((table) => (
        <MenuItem
          key={table}
          icon={Table2}
          onSelect={() => router.push(hrefOf(`/tables/${table}`, { version: version.name }))}
        >
          {TABLES[table].title}
        </MenuItem>
      ))}
    </Menu>
  );
}

interface CountermeasureRowProps {
  version: Version;
  name: CountermeasureName;
  place: number;
  settings: AnyRow | undefined;
  exceptions: StoredRow[];
  totals: MeasurementTotals | undefined;
  /** Absent for one who may not edit. */
  onEdit: (() => void) | undefined;
}

export function CountermeasureRow({
  version,
  name,
  place,
  exceptions,
  totals,
  onEdit,
  ...props
}: CountermeasureRowProps) {
  const settings = props.settings as Settings | undefined;
  const { title, summary } = COUNTERMEASURES[name];
  const peerSet = settings?.Foreign_WL_Peer_Cfg_Set;
  const last = useCountedSeconds();
  return (
    <tr className="bg-surface hover:bg-canvas">
      <td className="pr-0 text-faint tabular-nums max-lg:hidden">{place}</td>
      <th scope="row" className="py-1.5 max-lg:w-full max-lg:pr-20! lg:min-w-56">
        <span className="font-semibold">{name}</span> <span className="ml-1">{title}</span>
        <span className="block text-xs text-muted">{summary}</span>
        {settings?.If_No_State === 'Detect_While_Learning' && <FleetLearning name={name} />}
      </th>
      <td>
        <State settings={settings} />
      </td>
      <td className="py-1 whitespace-nowrap">
        {settings && <Mode settings={settings} />}
        <ExceptionsLink {...{ version, name, exceptions }} />
      </td>
      <td title={peerSet} className="truncate max-sm:basis-1/4 lg:max-w-32">
        {peerSet === '*' ? <span className="text-muted">All foreign</span> : peerSet}
      </td>
      {COUNTERS.map(({ kind, label, action }) => {
        const count = totals?.[`${kind}${name}`];
        const text = count === undefined ? '–' : formatCount(count);
        return (
          <td
            key={kind}
            data-counter={label}
            className={clsx(
              'px-2 text-right tabular-nums before:text-muted max-lg:text-xs max-lg:before:mr-1 max-lg:before:content-[attr(data-counter)]',
              !count && 'text-faint',
            )}
          >
            {count && action ? (
              <Link
                href={hrefOf('/vulnerable-messages', { countermeasure: name, action, last })}
                className="link font-semibold"
              >
                {text}
              </Link>
            ) : (
              text
            )}
          </td>
        );
      })}
      <td className="bg-inherit max-lg:absolute max-lg:top-2 max-lg:right-2 lg:pinned">
        <div className="flex justify-end gap-1">
          <TablesMenu version={version} name={name} />
          {onEdit && (
            <Button small aria-label={`Edit ${name}`} onClick={onEdit}>
              Edit
            </Button>
          )}
        </div>
      </td>
    </tr>
  );
}
