'use client';

import { useMutation, useQuery } from '@tanstack/react-query';
import { Ban, CircleCheck, KeyRound, Plus } from 'lucide-react';
import { useState } from 'react';
import { api, queryClient, SLOWLY_LIVE, type Outputs } from '../../../client/api';
import { ActionsHeading } from '../../../components/actions-heading';
import { Badge } from '../../../components/badge';
import { Button } from '../../../components/button';
import { ConfirmDialog } from '../../../components/confirm-dialog';
import { EmptyState } from '../../../components/empty-state';
import { Loaded } from '../../../components/loaded';
import { Notice } from '../../../components/notice';
import { Page } from '../../../components/page';
import { Time } from '../../../components/time';
import { RoleGate } from '../../session/components/role-gate';
import { useMay } from '../../session/components/use-caller';
import { NewTokenDialog } from './new-token-dialog';
import { someOf } from './use-engines';

type Token = Outputs['engineTokens']['list']['items'][number];

export function TokensPage() {
  const mayManage = useMay('engineer');
  const [creating, setCreating] = useState(false);
  return (
    <Page
      title="Engine tokens"
      description="An engine signs in to the console with a token. Give each engine or site its own, so that one can be revoked alone."
      actions={
        mayManage && (
          <Button variant="primary" icon={Plus} onClick={() => setCreating(true)}>
            New token
          </Button>
        )
      }
    >
      <RoleGate role="engineer">
        <Tokens />
      </RoleGate>
      {creating && <NewTokenDialog onClose={() => setCreating(false)} />}
    </Page>
  );
}

function Tokens() {
  const tokens = useQuery(api.engineTokens.list.queryOptions(undefined, SLOWLY_LIVE));
  const [revoking, setRevoking] = useState<number>();
  const doomed = tokens.data?.items.find(({ id }) => id === revoking);
  return (
    <>
      <Loaded query={tokens} what="the tokens">
        {({ items }) =>
          items.length === 0 ? (
            <EmptyState icon={KeyRound} title="There are no engine tokens yet">
              Create one to connect an engine. A ROAMWALL_ENGINE_TOKEN in the console’s own environment is accepted too,
              and is not listed here.
            </EmptyState>
          ) : (
            <div className="card relative overflow-x-auto">
              <table aria-label="Engine tokens" className="data-table">
                <thead>
                  <tr>
                    <th>Name</th>
                    <th>State</th>
                    <th>Created</th>
                    <th>Last used</th>
                    <th>Connected with it</th>
                    <ActionsHeading />
                  </tr>
                </thead>
                <tbody>
                  {items.map((token) => (
                    <TokenRow key={token.id} token={token} onRevoke={() => setRevoking(token.id)} />
                  ))}
                </tbody>
              </table>
            </div>
          )
        }
      </Loaded>
      {doomed && <RevokeDialog token={doomed} onClose={() => setRevoking(undefined)} />}
    </>
  );
}

const Stamp = ({ at, by }: { at: string; by: string | null }) => (
  <>
    <Time value={at} /> <span className="text-muted">by {by}</span>
  </>
);

function TokenRow({ token, onRevoke }: { token: Token; onRevoke: () => void }) {
  const { name, createdAt, createdBy, lastUsedAt, lastUsedBy, revokedAt, revokedBy, engines } = token;
  return (
    <tr className="h-10 *:py-1">
      <th scope="row" className="font-medium">
        {name}
      </th>
      <td>
        {revokedAt ? (
          <>
            <Badge tone="neutral" icon={Ban} label="Revoked" /> <Stamp at={revokedAt} by={revokedBy} />
          </>
        ) : (
          <Badge tone="good" icon={CircleCheck} label="Valid" />
        )}
      </td>
      <td>
        <Stamp at={createdAt} by={createdBy} />
      </td>
      <td>{lastUsedAt ? <Stamp at={lastUsedAt} by={lastUsedBy} /> : <span className="text-muted">Never</span>}</td>
      <td title={engines.join(', ')}>{someOf(engines) || <span className="text-muted">No engine</span>}</td>
      <td className="text-right">
        {!revokedAt && (
          <Button small onClick={onRevoke}>
            Revoke…
          </Button>
        )}
      </td>
    </tr>
  );
}

function RevokeDialog({ token: { id, name, engines }, onClose }: { token: Token; onClose: () => void }) {
  const revoke = useMutation(
    api.engineTokens.revoke.mutationOptions({
      onSuccess: () => queryClient.invalidateQueries(api.engineTokens.pathFilter()).then(onClose),
    }),
  );
  return (
    <ConfirmDialog
      title={`Revoke the token “${name}”?`}
      description="No engine can sign in with it again. This cannot be undone."
      confirm="Revoke token"
      variant="danger"
      busy={revoke.isPending}
      error={revoke.error}
      onConfirm={() => revoke.mutate({ id })}
      onClose={onClose}
    >
      {engines.length > 0 && (
        <Notice tone="warn" title={`This cuts off ${someOf(engines)} at once.`}>
          An engine that is cut off goes on relaying, but gets no version or control until it is restarted with another
          token.
        </Notice>
      )}
    </ConfirmDialog>
  );
}
