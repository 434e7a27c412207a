'use client';

import { useMutation, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { api, queryClient, SLOWLY_LIVE, type Outputs } from '../../../client/api';
import { findingsOf, problemOf } from '../../../client/errors';
import { Button } from '../../../components/button';
import { errorsOf } from '../../../components/form-dialog';
import { Loaded } from '../../../components/loaded';
import { Notice } from '../../../components/notice';
import { TextField } from '../../../components/text-field';
import { useToast } from '../../../components/toasts';
import { formatCount } from '../../../client/numbers';
import { useMay } from '../../session/components/use-caller';

type Limits = Outputs['findings']['retention'];

/** Takes a number as it is shown. Anything else becomes one that the console refuses, with the range it wants. */
const numberIn = (text: string) =>
  /^(\d{1,15}|\d{1,3}(,\d{3}){1,4})$/.test(text.trim()) ? Number(text.replaceAll(',', '')) : 0;

export function FindingRetention() {
  const retention = useQuery(api.findings.retention.queryOptions(undefined, SLOWLY_LIVE));
  return (
    <Loaded query={retention} what="the retention of findings">
      {(stored) => <RetentionForm stored={stored} />}
    </Loaded>
  );
}

function RetentionForm({ stored }: { stored: Limits }) {
  const mayChange = useMay('administrator');
  const [typed, setTyped] = useState<Partial<Record<keyof Limits, string>>>({});
  const toast = useToast();
  const save = useMutation(
    api.findings.setRetention.mutationOptions({
      async onSuccess() {
        await queryClient.invalidateQueries(api.findings.retention.queryFilter());
        setTyped({});
        toast('Saved the retention of findings.');
      },
    }),
  );
  const controlOf = (name: keyof Limits) => ({
    name,
    value: typed[name] ?? formatCount(stored[name]),
    errors: errorsOf(save.error, name),
    onChange: (text: string) => setTyped({ ...typed, [name]: text }),
  });
  const [days, maxFindings] = [numberIn(controlOf('days').value), numberIn(controlOf('maxFindings').value)];
  const isLess = (days > 0 && days < stored.days) || (maxFindings > 0 && maxFindings < stored.maxFindings);
  return (
    <form
      aria-label="Retention of findings"
      className="card max-w-2xl space-y-4 p-4"
      onSubmit={(event) => {
        event.preventDefault();
        save.mutate({ days, maxFindings });
      }}
    >
      <h2 className="font-semibold">Retention of findings</h2>
      <fieldset disabled={!mayChange} className="grid gap-4 sm:grid-cols-2">
        <TextField
          {...controlOf('days')}
          inputMode="numeric"
          label="Days to keep a finding"
          help="Its message is deleted with it."
        />
        <TextField
          {...controlOf('maxFindings')}
          inputMode="numeric"
          label="Most findings to keep"
          help="Past this, the oldest go sooner. A million take about 1.4 GB."
        />
      </fieldset>
      {isLess && (
        <Notice tone="warn" title="Findings past the new limit will be deleted for good, starting within a minute." />
      )}
      {save.error && findingsOf(save.error).length === 0 && <Notice tone="bad" title={problemOf(save.error)} />}
      {mayChange && (
        <div className="flex items-center gap-3">
          <Button type="submit" variant="primary" busy={save.isPending}>
            Save retention
          </Button>
          {(days !== stored.days || maxFindings !== stored.maxFindings) && (
            <span className="text-muted">Not saved yet.</span>
          )}
        </div>
      )}
    </form>
  );
}
