import { TABLE_NAMES, TABLES } from '@roamwall/policy';
import clsx from 'clsx';
import {
  Activity,
  Archive,
  Bell,
  BookOpen,
  GitBranch,
  GraduationCap,
  KeyRound,
  ScrollText,
  Send,
  Server,
  Settings,
  Sheet,
  ShieldAlert,
  ShieldCheck,
  Siren,
  Split,
  Table2,
  Users,
  UserSearch,
  type LucideIcon,
} from 'lucide-react';
import { usePathname } from 'next/navigation';
import { useState } from 'react';
import { hrefOf, useUrlParam } from '../../../client/url-state';
import { Link } from '../../../components/link';
import { useMay } from '../../session/components/use-caller';
import { isDraft, useVersions } from '../../versions/components/use-versions';

const HEADING = 'px-2 pt-3 pb-1 text-xs font-medium text-faint';

/** The version on this page; on a page that has none, the draft that was open last. */
function useVersionAtHand(pathname: string) {
  const named = useUrlParam('version');
  const versions = useVersions().data ?? [];
  const [last, setLast] = useState(named);
  const showsVersion =
    ['/', '/dictionary', '/learn', '/versions/review'].includes(pathname) || pathname.startsWith('/tables');
  if (showsVersion && last !== named) setLast(named);
  return showsVersion ? named : versions.find((version) => version.name === last && isDraft(version))?.name;
}

export function Navigation({ onNavigate }: { onNavigate: () => void }) {
  const pathname = usePathname();
  const version = useVersionAtHand(pathname);
  const operators = useMay('operator');
  const administers = useMay('administrator');

  const entry = (path: string, label: string, Icon?: LucideIcon, href = path) => {
    const current = pathname === path || (path !== '/tables' && pathname.startsWith(`${path}/`));
    return (
      <Link
        key={path}
        href={href}
        onClick={onNavigate}
        aria-current={current ? 'page' : undefined}
        className={clsx(
          'flex items-center gap-2 rounded-md px-2',
          Icon ? 'h-8 font-medium' : 'py-0.5',
          current ? 'bg-accent-soft font-semibold text-accent' : 'text-muted hover:bg-ink/6 hover:text-ink',
        )}
      >
        {Icon && <Icon className="size-4" />}
        {label}
      </Link>
    );
  };
  /** Stays in the version being looked at. */
  const policyEntry = (path: string, label: string, icon?: LucideIcon) =>
    entry(path, label, icon, hrefOf(path, { version }));

  return (
    <nav aria-label="Main" className="space-y-px">
      <p className={HEADING}>Monitoring</p>
      {entry('/overview', 'Overview', Activity)}
      {entry('/alarms', 'Alarms', Siren)}
      {entry('/vulnerable-messages', 'Vulnerable messages', ShieldAlert)}
      {operators && entry('/subscribers', 'Subscribers', UserSearch)}
      {entry('/reports', 'Reports', Sheet)}
      {entry('/events', 'Events', Bell)}
      <p className={HEADING}>Policy</p>
      {policyEntry('/', 'Countermeasures', ShieldCheck)}
      {policyEntry('/tables', 'Tables', Table2)}
      {pathname.startsWith('/tables/') && (
        <div className="my-1 ml-4 border-l pl-2">
          {TABLE_NAMES.map((table) => policyEntry(`/tables/${table}`, TABLES[table].title))}
        </div>
      )}
      {policyEntry('/dictionary', 'AVP dictionary', BookOpen)}
      {entry('/versions', 'Versions', GitBranch)}
      {operators && entry('/what-if', 'What-if', Split)}
      {operators && policyEntry('/learn', 'Learn a policy', GraduationCap)}
      <p className={HEADING}>Operations</p>
      {entry('/engines', 'Engines', Server)}
      {entry('/logs', 'Log files', Archive)}
      {entry('/audit', 'Audit log', ScrollText)}
      {administers && (
        <>
          <p className={HEADING}>Administration</p>
          {entry('/users', 'Users', Users)}
          {entry('/api-keys', 'API keys', KeyRound)}
          {entry('/outlets', 'Outlets', Send)}
          {entry('/settings', 'Settings', Settings)}
        </>
      )}
    </nav>
  );
}
