'use client';

import { imsiSchema } from '@roamwall/link';
import { Search, UserSearch } from 'lucide-react';
import { useState } from 'react';
import { pushUrlParams, useUrlParam } from '../../../client/url-state';
import { Button } from '../../../components/button';
import { EmptyState } from '../../../components/empty-state';
import { Page } from '../../../components/page';
import { TextField } from '../../../components/text-field';
import { RoleGate } from '../../session/components/role-gate';
import { HeldState } from './held-state';
import { Traces } from './traces';
import { lookUpAgain } from './use-subscribers';

export function SubscribersPage() {
  const given = useUrlParam('imsi') ?? '';
  const imsi = imsiSchema.safeParse(given).data;
  return (
    <Page
      title="Subscribers"
      description="What the engines remember of one subscriber, and traces of all their messages. Each look-up is audited."
    >
      <RoleGate role="operator">
        <ImsiForm given={given} />
        {imsi ? (
          <HeldState key={imsi} imsi={imsi} />
        ) : (
          <EmptyState icon={UserSearch} title="Look up an IMSI">
            You will see where each engine last saw the subscriber, and which countermeasure holds them to it. The
            details of a vulnerable message lead here too.
          </EmptyState>
        )}
        <Traces imsi={imsi} />
      </RoleGate>
    </Page>
  );
}

function ImsiForm({ given }: { given: string }) {
  // What was typed holds until the address changes, as it does on going back.
  const [typed, setTyped] = useState({ over: given, text: given });
  if (typed.over !== given) setTyped({ over: given, text: given });
  const problem = given === '' ? undefined : imsiSchema.safeParse(given).error?.issues[0]?.message;
  return (
    <form
      role="search"
      className="flex items-start gap-2"
      onSubmit={(event) => {
        event.preventDefault();
        // People read an IMSI out in groups.
        const imsi = typed.text.replace(/[\s-]/g, '');
        if (imsi === given) void lookUpAgain();
        else pushUrlParams({ imsi, trace: undefined });
      }}
    >
      <div className="w-64">
        <TextField
          name="imsi"
          label="IMSI"
          inputMode="numeric"
          maxLength={40}
          errors={problem ? [problem] : []}
          value={typed.text}
          onChange={(text) => setTyped({ over: given, text })}
        />
      </div>
      <Button type="submit" variant="primary" icon={Search} className="mt-6">
        Look up
      </Button>
    </form>
  );
}
