import { useMutation } from '@tanstack/react-query';
import { ShieldOff } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { api } from '../../../client/api';
import { problemOf } from '../../../client/errors';
import { hrefOf } from '../../../client/url-state';
import { Button } from '../../../components/button';
import { Notice } from '../../../components/notice';
import { useToast } from '../../../components/toasts';
import { useMay } from '../../session/components/use-caller';
import { refreshVersions } from '../../versions/components/use-versions';

/** Drafts an exception for a finding, and goes to its row. */
export function DraftExceptionButton({ finding }: { finding: number }) {
  const router = useRouter();
  const toast = useToast();
  const draft = useMutation(
    api.exceptions.draft.mutationOptions({
      async onSuccess({ version, added, row }) {
        await refreshVersions();
        toast(
          added
            ? `Drafted the exception in “${version}”, with an expiry. Engines see nothing until you promote it.`
            : `“${version}” has this exception already.`,
        );
        router.push(hrefOf('/tables/Exceptions', { version, row: row.id }));
      },
    }),
  );
  if (!useMay('operator')) return null;
  return (
    <>
      <Button icon={ShieldOff} busy={draft.isPending} onClick={() => draft.mutate({ id: finding })}>
        Draft an exception
      </Button>
      {draft.error && (
        <div className="order-last w-full">
          <Notice tone="bad" title={problemOf(draft.error)} />
        </div>
      )}
    </>
  );
}
