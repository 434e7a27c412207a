import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { api, queryClient } from '../../../client/api';
import { errorsOf, FormDialog } from '../../../components/form-dialog';
import { SecretDialog } from '../../../components/secret-dialog';
import { TextField } from '../../../components/text-field';

export function NewTokenDialog({ onClose }: { onClose: () => void }) {
  const [name, setName] = useState('');
  const create = useMutation(
    api.engineTokens.create.mutationOptions({
      // The secret does not outlive the dialog.
      gcTime: 0,
      onSuccess: () => void queryClient.invalidateQueries(api.engineTokens.pathFilter()),
    }),
  );
  if (create.data) {
    const { token } = create.data;
    return (
      <SecretDialog title={`The engine token ${create.data.name}`} label="Token" secret={token} onClose={onClose}>
        <p>This starts an engine with it, named after its host:</p>
        <code className="block rounded-md bg-sunken p-2 text-xs break-all whitespace-pre-wrap text-ink select-all">
          {`ROAMWALL_ENGINE_TOKEN=${token} \\\n  roamwall engine --console '${location.origin}'`}
        </code>
        <p>
          Add --name, --site and --listen to suit. Engines that share a peer each need their own --origin-host, and
          engines that share a host their own --data-dir. In a clone of the source, write{' '}
          <code>node bin/roamwall.js</code> for <code>roamwall</code>.
        </p>
      </SecretDialog>
    );
  }
  return (
    <FormDialog
      title="New engine token"
      description="It lets an engine read the policy and report, and opens nothing else."
      submit="Create token"
      fields={['name']}
      mutation={create}
      onSubmit={() => create.mutate({ name })}
      onClose={onClose}
    >
      <TextField
        name="name"
        label="Name"
        help="Such as the engine or the site that will use it."
        errors={errorsOf(create.error, 'name')}
        value={name}
        onChange={setName}
      />
    </FormDialog>
  );
}
