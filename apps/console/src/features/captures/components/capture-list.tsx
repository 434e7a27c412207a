import { useMutation } from '@tanstack/react-query';
import { Trash2, TriangleAlert } from 'lucide-react';
import { useState } from 'react';
import { api } from '../../../client/api';
import { formatCount } from '../../../client/numbers';
import { hrefOf } from '../../../client/url-state';
import { ActionsHeading } from '../../../components/actions-heading';
import { ButtonLink, IconButton } from '../../../components/button';
import { ConfirmDialog } from '../../../components/confirm-dialog';
import { Time } from '../../../components/time';
import { refreshCaptures, type Capture } from './use-captures';

export function CaptureList({ captures }: { captures: Capture[] }) {
  const [doomed, setDoomed] = useState<Capture>();
  return (
    <div className="card overflow-x-auto">
      <table aria-label="Captures" className="data-table">
        <thead>
          <tr>
            <th>Capture</th>
            <th className="text-right">Messages</th>
            <th>First request</th>
            <th>Last request</th>
            <th>Uploaded by</th>
            <th>Kept until</th>
            <ActionsHeading />
          </tr>
        </thead>
        <tbody>
          {captures.map((capture) => (
            <tr key={capture.id}>
              <th scope="row" className="min-w-48 wrap-anywhere">
                <span className="font-medium">{capture.name}</span>
                {capture.warnings.map((warning) => (
                  <p key={warning} className="flex gap-1 text-xs text-muted">
                    <TriangleAlert aria-label="Warning" className="mt-0.5 size-3 shrink-0 text-warn" />
                    {warning}
                  </p>
                ))}
              </th>
              <td className="text-right tabular-nums">{formatCount(capture.messages)}</td>
              <td>
                <Time value={capture.firstAt} />
              </td>
              <td>
                <Time value={capture.lastAt} />
              </td>
              <td>{capture.uploadedBy}</td>
              <td>
                <Time value={capture.expiresAt} />
              </td>
              <td>
                <div className="flex justify-end gap-1">
                  <ButtonLink small href={hrefOf('/learn', { source: capture.id })}>
                    Learn from it
                  </ButtonLink>
                  <IconButton icon={Trash2} label={`Delete ${capture.name}`} onClick={() => setDoomed(capture)} />
                </div>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {doomed && <DeleteDialog capture={doomed} onClose={() => setDoomed(undefined)} />}
    </div>
  );
}

function DeleteDialog({ capture, onClose }: { capture: Capture; onClose: () => void }) {
  const remove = useMutation(api.captures.delete.mutationOptions({ onSuccess: () => refreshCaptures().then(onClose) }));
  return (
    <ConfirmDialog
      title={`Delete the capture “${capture.name}”?`}
      description="Its what-ifs are deleted with it."
      confirm="Delete capture"
      variant="danger"
      busy={remove.isPending}
      error={remove.error}
      onConfirm={() => remove.mutate({ id: capture.id })}
      onClose={onClose}
    />
  );
}
