'use client';

import { CircleCheck, CircleOff, Clock, KeyRound, Plus } from 'lucide-react';
import { useState } from 'react';
import { hrefOf } from '../../../client/url-state';
import { ActionsHeading } from '../../../components/actions-heading';
import { Badge, type BadgeLook } from '../../../components/badge';
import { Button } from '../../../components/button';
import { EmptyState } from '../../../components/empty-state';
import { Link } from '../../../components/link';
import { Loaded } from '../../../components/loaded';
import { Page } from '../../../components/page';
import { Time } from '../../../components/time';
import { RoleGate } from '../../session/components/role-gate';
import { useMay } from '../../session/components/use-caller';
import { NewKeyDialog, RevokeKeyDialog } from './key-dialogs';
import { useApiKeys, type ApiKey } from './use-access';

const STATES: Record<ApiKey['state'], BadgeLook> = {
  active: { tone: 'good', icon: CircleCheck, label: 'Active' },
  expired: { tone: 'warn', icon: Clock, label: 'Expired' },
  suspended: { tone: 'neutral', icon: CircleOff, label: 'Owner disabled' },
};

export function KeysPage() {
  const [creating, setCreating] = useState(false);
  const may = useMay('administrator');
  return (
    <Page
      title="API keys"
      description="For scripts that use the REST API. Each key has a role and an expiry."
      actions={
        may && (
          <Button variant="primary" icon={Plus} onClick={() => setCreating(true)}>
            New API key
          </Button>
        )
      }
    >
      <RoleGate role="administrator">
        <KeyList />
      </RoleGate>
      {creating && <NewKeyDialog onClose={() => setCreating(false)} />}
    </Page>
  );
}

function KeyList() {
  const [revoking, setRevoking] = useState<string>();
  return (
    <>
      <Loaded query={useApiKeys()} what="the API keys">
        {({ items }) =>
          items.length === 0 ? (
            <EmptyState icon={KeyRound} title="No API keys">
              Make one for each script, with the least role that it needs. A key in ROAMWALL_ADMIN_API_KEY is not
              listed.
            </EmptyState>
          ) : (
            <div className="card relative overflow-x-auto">
              <table aria-label="API keys" className="data-table max-sm:stacked">
                <thead>
                  <tr>
                    {['Name', 'Role', 'State', 'Owner', 'Expires', 'Last used'].map((heading) => (
                      <th key={heading}>{heading}</th>
                    ))}
                    <ActionsHeading className="w-0" />
                  </tr>
                </thead>
                <tbody>
                  {items.map((apiKey) => (
                    <KeyRow key={apiKey.name} apiKey={apiKey} onRevoke={() => setRevoking(apiKey.name)} />
                  ))}
                </tbody>
              </table>
            </div>
          )
        }
      </Loaded>
      {revoking && <RevokeKeyDialog name={revoking} onClose={() => setRevoking(undefined)} />}
    </>
  );
}

function KeyRow({ apiKey, onRevoke }: { apiKey: ApiKey; onRevoke: () => void }) {
  const { name, role, effectiveRole, state, owner, expiresAt, lastUsedAt } = apiKey;
  return (
    <tr>
      <th scope="row">
        <Link href={hrefOf('/audit', { actor: `API key ${name}` })} title="Its changes" className="link font-medium">
          {name}
        </Link>
      </th>
      <td>
        {effectiveRole}
        {effectiveRole !== role && <span className="text-muted">, like its owner (made as {role})</span>}
      </td>
      <td>
        <Badge {...STATES[state]} />
      </td>
      <td>{owner}</td>
      <td className="text-muted">
        <Time value={expiresAt} />
      </td>
      <td className="text-muted">{lastUsedAt ? <Time value={lastUsedAt} /> : 'Never'}</td>
      <td className="ml-auto py-1">
        <Button small aria-label={`Revoke ${name}`} onClick={onRevoke}>
          Revoke…
        </Button>
      </td>
    </tr>
  );
}
