'use client';

import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { api, queryClient } from '../../../client/api';
import { problemOf } from '../../../client/errors';
import { Button } from '../../../components/button';
import { Field } from '../../../components/field';
import { Loaded } from '../../../components/loaded';
import { Notice } from '../../../components/notice';
import { Page } from '../../../components/page';
import { Switch } from '../../../components/switch';
import { useToast } from '../../../components/toasts';
import { FindingRetention } from '../../findings/components/finding-retention';
import { MeasurementRetention } from '../../measurements/components/measurement-retention';
import { useMay } from '../../session/components/use-caller';
import { useSettings } from './use-settings';

export function SettingsPage() {
  return (
    <Page title="Settings" description="Rules for the whole console. Only an administrator can change them.">
      <Loaded query={useSettings()} what="the settings">
        {({ approvalRequired }) => <SettingsForm stored={approvalRequired} />}
      </Loaded>
      <FindingRetention />
      <MeasurementRetention />
    </Page>
  );
}

function SettingsForm({ stored }: { stored: boolean }) {
  const mayChange = useMay('administrator');
  const [chosen, setChosen] = useState<boolean>();
  const approvalRequired = chosen ?? stored;
  const toast = useToast();
  const save = useMutation(
    api.settings.set.mutationOptions({
      async onSuccess() {
        await queryClient.invalidateQueries(api.settings.pathFilter());
        setChosen(undefined);
        toast('Saved the settings.');
      },
    }),
  );
  return (
    <form
      className="card max-w-2xl space-y-4 p-4"
      onSubmit={(event) => {
        event.preventDefault();
        save.mutate({ approvalRequired });
      }}
    >
      <h2 className="font-semibold">Approval</h2>
      <fieldset disabled={!mayChange}>
        <Field
          name="approvalRequired"
          label="A second person approves each promotion"
          help="It takes two engineers or administrators, and a person’s API keys count as that person. It also covers trials, and promoting an Archived version again. Ending a trial and rolling back an unconfirmed promotion never wait for approval."
        >
          {(control) => <Switch control={control} checked={approvalRequired} onChange={setChosen} />}
        </Field>
      </fieldset>
      {save.error && <Notice tone="bad" title={problemOf(save.error)} />}
      {mayChange && (
        <div className="flex items-center gap-3">
          <Button type="submit" variant="primary" busy={save.isPending}>
            Save
          </Button>
          {approvalRequired !== stored && <span className="text-muted">Not saved yet.</span>}
        </div>
      )}
    </form>
  );
}
