'use client';

import { useMutation, useQuery } from '@tanstack/react-query';
import { useState, type FormEvent } from 'react';
import { api, queryClient, SLOWLY_LIVE } from '../../../client/api';
import { problemOf } from '../../../client/errors';
import { counted, formatCount } from '../../../client/numbers';
import { Button } from '../../../components/button';
import { ConfirmDialog } from '../../../components/confirm-dialog';
import { Loaded } from '../../../components/loaded';
import { Notice } from '../../../components/notice';
import { TextField } from '../../../components/text-field';
import { useToast } from '../../../components/toasts';
import { useMay } from '../../session/components/use-caller';
import { RETENTION_DAYS } from '../retention';

const RANGE = `Give a whole number from ${RETENTION_DAYS.least} to ${formatCount(RETENTION_DAYS.most)}.`;

export function MeasurementRetention() {
  const settings = useQuery(api.measurements.settings.queryOptions(undefined, SLOWLY_LIVE));
  return (
    <Loaded query={settings} what="the retention of measurements">
      {({ retentionDays }) => <RetentionForm stored={retentionDays} />}
    </Loaded>
  );
}

function RetentionForm({ stored }: { stored: number }) {
  const mayChange = useMay('administrator');
  const toast = useToast();
  const [typed, setTyped] = useState<string>();
  const [stage, setStage] = useState<'typing' | 'refused' | 'confirming'>('typing');
  const retentionDays = Number(typed ?? stored);
  const save = useMutation(
    api.measurements.setSettings.mutationOptions({
      async onSuccess() {
        await queryClient.invalidateQueries(api.measurements.settings.queryFilter());
        setTyped(undefined);
        setStage('typing');
        toast(`Measurements are kept for ${counted(retentionDays, 'day')}.`);
      },
    }),
  );

  function submit(event: FormEvent) {
    event.preventDefault();
    const isInRange = retentionDays >= RETENTION_DAYS.least && retentionDays <= RETENTION_DAYS.most;
    if (!isInRange || !Number.isInteger(retentionDays)) setStage('refused');
    else if (retentionDays < stored) setStage('confirming');
    else save.mutate({ retentionDays });
  }

  return (
    <>
      <form aria-label="Retention of measurements" className="card max-w-2xl space-y-4 p-4" onSubmit={submit}>
        <h2 className="font-semibold">Retention of measurements</h2>
        <TextField
          name="retentionDays"
          label="Days to keep measurements"
          help="Charts, reports and counters reach back this far. As measurements age they are summed into longer intervals, from a second up to a day."
          inputMode="numeric"
          className="input block w-28"
          disabled={!mayChange}
          value={typed ?? String(stored)}
          errors={stage === 'refused' ? [RANGE] : []}
          onChange={(text) => {
            setTyped(text);
            setStage('typing');
          }}
        />
        {save.error && stage !== 'confirming' && <Notice tone="bad" title={problemOf(save.error)} />}
        {mayChange && (
          <div className="flex items-center gap-3">
            <Button type="submit" variant="primary" busy={save.isPending}>
              Save retention
            </Button>
            {retentionDays !== stored && <span className="text-muted">Not saved yet.</span>}
          </div>
        )}
      </form>
      {stage === 'confirming' && (
        <ConfirmDialog
          title={`Keep measurements for ${counted(retentionDays, 'day')}?`}
          description="Older measurements are deleted at once, and cannot be brought back."
          confirm="Delete older measurements"
          variant="danger"
          busy={save.isPending}
          error={save.error}
          onConfirm={() => save.mutate({ retentionDays })}
          onClose={() => setStage('typing')}
        />
      )}
    </>
  );
}
