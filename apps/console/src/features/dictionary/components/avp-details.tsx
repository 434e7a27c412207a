import { Pencil, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { setUrlParams } from '../../../client/url-state';
import { Badge } from '../../../components/badge';
import { Button } from '../../../components/button';
import { Dialog, DialogBody, DialogFooter } from '../../../components/dialog';
import { Facts } from '../../../components/facts';
import type { Version } from '../../versions/components/use-versions';
import { AvpLink, ORIGINS } from './avp-list';
import { AvpUses } from './avp-uses';
import type { Entry } from './use-entries';
import { Vendor } from './vendor';

interface AvpDetailsProps {
  version: Version;
  entry: Entry;
  entries: Entry[];
  /** Absent where it cannot be changed. */
  actions: { edit: () => void; remove: () => void } | undefined;
}

function Section({ title, children }: { title: string; children: ReactNode }) {
  return (
    <section aria-label={title} className="space-y-1.5 border-t pt-3">
      <h3 className="font-semibold">{title}</h3>
      {children}
    </section>
  );
}

export function AvpDetails({ version, entry, entries, actions }: AvpDetailsProps) {
  const { name, code, vendor, type, origin, members, values, groups, messages, uses } = entry;
  const close = () => setUrlParams({ avp: undefined });
  const types = new Map(entries.map((avp) => [avp.name, avp.type]));
  const links = (names: string[]) => (
    <ul className="space-y-1">
      {names.map((other) => (
        <li key={other}>
          {types.has(other) ? <AvpLink name={other} /> : other}{' '}
          <span className="text-xs text-muted">{types.get(other) ?? 'not in the dictionary'}</span>
        </li>
      ))}
    </ul>
  );
  return (
    <Dialog
      place="side"
      title={name}
      description={origin === 'added' ? `Added by the version “${version.name}”.` : 'Part of every version.'}
      onClose={close}
    >
      <DialogBody key={name}>
        <Facts
          facts={{ Code: code, Vendor: <Vendor code={vendor} />, Type: type, Origin: <Badge {...ORIGINS[origin]} /> }}
        />
        <Section title="Screened by">
          {uses.length > 0 ? (
            <AvpUses version={version} uses={uses} />
          ) : (
            <p className="text-muted">No row of SpecAVPScr_Config, AVPInstChk_Config or AVPWLScr_Config names it.</p>
          )}
        </Section>
        {messages.length > 0 && (
          <Section title="In messages">
            <p>{messages.join(', ')}</p>
          </Section>
        )}
        {groups.length > 0 && <Section title="In groups">{links(groups)}</Section>}
        {type === 'Grouped' && (
          <Section title="Members">
            {members.length > 0 ? links(members) : <p className="text-muted">None is listed.</p>}
          </Section>
        )}
        {values.length > 0 && (
          <Section title="Named values">
            <dl className="grid grid-cols-[auto_1fr] gap-x-4 gap-y-1">
              {values.map((value) => (
                <div key={value.number} className="contents">
                  <dt className="text-right text-muted tabular-nums">{value.number}</dt>
                  <dd className="wrap-anywhere">{value.name}</dd>
                </div>
              ))}
            </dl>
          </Section>
        )}
      </DialogBody>
      {actions && (
        <DialogFooter>
          <Button icon={Trash2} onClick={actions.remove}>
            Delete…
          </Button>
          <Button variant="primary" icon={Pencil} onClick={actions.edit}>
            Edit
          </Button>
        </DialogFooter>
      )}
    </Dialog>
  );
}
