import { useMutation, useQuery } from '@tanstack/react-query';
import { Ellipsis, History, KeyRound, Pencil, Play, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { api, SLOWLY_LIVE } from '../../../client/api';
import { problemOf } from '../../../client/errors';
import { formatCount } from '../../../client/numbers';
import { ActionsHeading } from '../../../components/actions-heading';
import { Button, IconButton } from '../../../components/button';
import { ConfirmDialog } from '../../../components/confirm-dialog';
import { Loaded } from '../../../components/loaded';
import { Menu, MenuItem, MenuSeparator } from '../../../components/menu';
import { Time } from '../../../components/time';
import { useToast } from '../../../components/toasts';
import { describeInterval, JobDialog } from './job-dialog';
import { RunsDialog, RunSummary } from './runs-dialog';
import { SetUpDialog } from './set-up-dialog';
import { refreshLogs, thenClose, type Job, type JobDialogProps } from './use-logs';

const DIALOGS = { edit: JobDialog, setUp: SetUpDialog, runs: RunsDialog, delete: DeleteDialog };
type DialogName = keyof typeof DIALOGS;

export function JobList() {
  const jobs = useQuery(api.logs.jobs.list.queryOptions(undefined, SLOWLY_LIVE));
  const [open, setOpen] = useState<{ dialog: DialogName; id: number }>();
  const chosen = jobs.data?.items.find(({ id }) => id === open?.id);
  const Dialog = open && DIALOGS[open.dialog];
  return (
    <>
      <Loaded query={jobs} what="the export jobs">
        {({ items }) =>
          items.length === 0 ? (
            <p className="card px-4 py-3 text-muted">
              There is none, so archives stay on the console. A job copies them to your own server with rsync over SSH.
            </p>
          ) : (
            <div className="card relative overflow-x-auto">
              <table aria-label="Export jobs" className="data-table max-lg:stacked">
                <thead>
                  <tr>
                    <th>Job</th>
                    <th>Next run</th>
                    <th>Waiting</th>
                    <th>Last run</th>
                    <ActionsHeading />
                  </tr>
                </thead>
                <tbody>
                  {items.map((job) => (
                    <JobRow key={job.id} job={job} onOpen={(dialog) => setOpen({ dialog, id: job.id })} />
                  ))}
                </tbody>
              </table>
            </div>
          )
        }
      </Loaded>
      {Dialog && chosen && <Dialog job={chosen} onClose={() => setOpen(undefined)} />}
    </>
  );
}

function JobRow({ job, onOpen }: { job: Job; onOpen: (dialog: DialogName) => void }) {
  const { id, name, user, host, port, folder, hostKey, everyMinutes, nextRunAt, waiting, lastRun } = job;
  const toast = useToast();
  const run = useMutation(
    api.logs.jobs.run.mutationOptions({ onSuccess: refreshLogs, onError: (error) => toast(problemOf(error), 'bad') }),
  );
  return (
    <tr className="*:py-2">
      <th scope="row" className="font-normal wrap-anywhere">
        <div className="font-medium">{name}</div>
        <div className="text-xs text-muted">
          {user}@{host.includes(':') ? `[${host}]` : host}:{folder}
          {port !== 22 && `, port ${port}`}
        </div>
      </th>
      <td>
        {nextRunAt ? <Time value={nextRunAt} /> : 'Disabled'}
        <div className="text-xs text-muted">{describeInterval(everyMinutes)}</div>
      </td>
      <td className="tabular-nums">
        {formatCount(waiting)} <span className="lg:hidden">waiting</span>
      </td>
      <td className="max-w-md">{lastRun ? <RunSummary run={lastRun} /> : <span className="text-muted">Never</span>}</td>
      <td>
        <div className="flex justify-end gap-1">
          {hostKey ? (
            <Button
              small
              icon={Play}
              busy={run.isPending || lastRun?.outcome === 'running'}
              onClick={() => run.mutate({ id })}
            >
              Run now
            </Button>
          ) : (
            <Button small variant="primary" icon={KeyRound} onClick={() => onOpen('setUp')}>
              Confirm host key…
            </Button>
          )}
          <Menu trigger={<IconButton icon={Ellipsis} label={`More for ${name}`} />}>
            <MenuItem icon={History} onSelect={() => onOpen('runs')}>
              History
            </MenuItem>
            <MenuItem icon={Pencil} onSelect={() => onOpen('edit')}>
              Edit…
            </MenuItem>
            <MenuItem icon={KeyRound} onSelect={() => onOpen('setUp')}>
              Keys…
            </MenuItem>
            <MenuSeparator />
            <MenuItem icon={Trash2} onSelect={() => onOpen('delete')}>
              Delete…
            </MenuItem>
          </Menu>
        </div>
      </td>
    </tr>
  );
}

function DeleteDialog({ job: { id, name }, onClose }: JobDialogProps) {
  const remove = useMutation(api.logs.jobs.delete.mutationOptions(thenClose(onClose)));
  return (
    <ConfirmDialog
      title={`Delete the export job “${name}”?`}
      description="Its key and its history go with it, and the archives that it has not sent can then expire."
      confirm="Delete job"
      variant="danger"
      busy={remove.isPending}
      error={remove.error}
      onConfirm={() => remove.mutate({ id })}
      onClose={onClose}
    />
  );
}
