import { MapPin, ShieldOff } from 'lucide-react';
import { counted } from '../../../client/numbers';
import { ActionsHeading } from '../../../components/actions-heading';
import { Badge } from '../../../components/badge';
import { Button } from '../../../components/button';
import { ControlNote } from './control-note';
import { EngineRows } from './engine-rows';
import type { ScreeningChange } from './screening-dialog';
import type { Engine, Site } from './use-engines';

interface SiteCardProps {
  site: Site;
  engines: Engine[];
  /** Absent for those who may only look. */
  onChange?: (change: ScreeningChange) => void;
}

export function SiteCard({ site, engines, onChange }: SiteCardProps) {
  const { name, disabled } = site;
  return (
    <section aria-label={`Site ${name}`} className="card overflow-hidden">
      <div className="flex min-h-11 flex-wrap items-center gap-x-3 gap-y-1 px-3 py-2">
        <h2 className="flex min-w-0 items-center gap-1.5 text-base font-semibold wrap-anywhere">
          <MapPin className="size-4 shrink-0 text-muted" />
          {name}
        </h2>
        <span className="text-muted">{counted(engines.length, 'engine')}</span>
        {disabled && (
          <>
            <Badge tone="bad" icon={ShieldOff} label="Site disabled" />
            <ControlNote {...disabled} />
          </>
        )}
        {onChange && (
          <Button small className="ml-auto" onClick={() => onChange({ scope: 'site', name, enable: !site.enabled })}>
            {site.enabled ? 'Disable site…' : 'Enable site…'}
          </Button>
        )}
      </div>
      {engines.length > 0 && (
        <div className="relative overflow-x-auto border-t">
          {/* Fixed, so that the columns of all sites line up. */}
          <table
            aria-label={`Engines at ${name}`}
            className="data-table max-md:stacked md:min-w-[60rem] md:table-fixed"
          >
            <thead>
              <tr>
                <th className="w-[12%]">Engine</th>
                <th className="w-34">Connection</th>
                <th>Runs</th>
                <th className="w-32">Screening</th>
                <th className="w-[23%]">Subscriber store</th>
                <th className="w-[13%]">Peers</th>
                <ActionsHeading className="w-26" />
              </tr>
            </thead>
            {engines.map((engine) => (
              <EngineRows key={engine.name} engine={engine} onChange={onChange} />
            ))}
          </table>
        </div>
      )}
    </section>
  );
}
