import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { api } from '../../../client/api';
import { ConfirmDialog } from '../../../components/confirm-dialog';
import { errorsOf, FormDialog } from '../../../components/form-dialog';
import { SecretDialog } from '../../../components/secret-dialog';
import { SelectField } from '../../../components/select-field';
import { TextField } from '../../../components/text-field';
import type { Role } from '../roles';
import { RoleField } from './role-field';
import { refreshAccess } from './use-access';

const DAY_MS = 24 * 60 * 60 * 1000;
const LIFETIMES = { 1: '1 day', 7: '7 days', 30: '30 days', 90: '90 days', 365: '1 year' };

export function NewKeyDialog({ onClose }: { onClose: () => void }) {
  const [name, setName] = useState('');
  const [role, setRole] = useState<Role>('viewer');
  const [days, setDays] = useState(90);
  const create = useMutation(api.apiKeys.create.mutationOptions({ onSuccess: refreshAccess, gcTime: 0 }));
  if (create.data) {
    return (
      <SecretDialog title={`The API key ${create.data.name}`} label="Key" secret={create.data.key} onClose={onClose}>
        <p>Send it as a bearer token. This lists the routes:</p>
        <code className="block rounded-md bg-sunken p-2 text-xs wrap-anywhere text-ink">
          curl -H &quot;Authorization: Bearer $KEY&quot; {location.origin}/api/v1/openapi.json
        </code>
      </SecretDialog>
    );
  }
  return (
    <FormDialog
      title="New API key"
      description="It is yours: it can never do more than you may, and it does not count as a second person."
      submit="Create key"
      fields={['name']}
      mutation={create}
      onSubmit={() => create.mutate({ name, role, expiresAt: new Date(Date.now() + days * DAY_MS).toISOString() })}
      onClose={onClose}
    >
      <TextField
        name="name"
        label="Name"
        help="What uses it, such as partner-sync. The audit log shows this name."
        errors={errorsOf(create.error, 'name')}
        value={name}
        onChange={setName}
      />
      <RoleField role={role} onChange={setRole} />
      <SelectField
        name="lifetime"
        label="Expires in"
        value={String(days)}
        options={Object.entries(LIFETIMES)}
        onChange={(chosen) => setDays(Number(chosen))}
      />
    </FormDialog>
  );
}

export function RevokeKeyDialog({ name, onClose }: { name: string; onClose: () => void }) {
  const revoke = useMutation(api.apiKeys.revoke.mutationOptions({ onSuccess: () => refreshAccess().then(onClose) }));
  return (
    <ConfirmDialog
      title={`Revoke the API key ${name}?`}
      description="Whatever uses it is refused from its next request. This cannot be undone."
      confirm="Revoke"
      variant="danger"
      busy={revoke.isPending}
      error={revoke.error}
      onConfirm={() => revoke.mutate({ name })}
      onClose={onClose}
    />
  );
}
