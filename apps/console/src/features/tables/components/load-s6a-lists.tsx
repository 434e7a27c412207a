import { missingS6aAvpLists, type Row } from '@roamwall/policy';
import { useMutation } from '@tanstack/react-query';
import { ListPlus } from 'lucide-react';
import { client } from '../../../client/api';
import { problemOf } from '../../../client/errors';
import { counted } from '../../../client/numbers';
import { Button } from '../../../components/button';
import { Notice } from '../../../components/notice';
import { useToast } from '../../../components/toasts';
import { useMay } from '../../session/components/use-caller';
import { isDraft, type Version } from '../../versions/components/use-versions';
import { reloadRows, type StoredRow } from './use-rows';

const TABLE = 'AVPWLScr_Config';

/** Offers the ready-made rows of AVPWLScr_Config, while a draft lacks any. */
export function LoadS6aLists({ version, rows }: { version: Version; rows: StoredRow[] }) {
  const toast = useToast();
  const editable = useMay('operator') && isDraft(version);
  const load = useMutation({
    async mutationFn() {
      const { added } = await client.tables.loadS6aAvpLists.mutate({ version: version.name });
      await reloadRows(version, TABLE);
      toast(`Added ${counted(added, 'row')} to the draft “${version.name}”.`);
    },
  });
  const missing = missingS6aAvpLists(rows.map(({ values }) => values as Row<typeof TABLE>)).length;
  if (!editable || missing === 0) return null;
  return (
    <>
      <div className="card flex flex-wrap items-center justify-between gap-3 px-3 py-2">
        <p className="text-muted">
          The ready-made lists allow what TS 29.272 and the base protocol define for each S6a/S6d message. Loading them
          adds {counted(missing, 'row')}, and changes none.
        </p>
        <Button icon={ListPlus} busy={load.isPending} onClick={() => load.mutate()}>
          Load the S6a lists
        </Button>
      </div>
      {load.error && <Notice tone="bad" title={problemOf(load.error)} />}
    </>
  );
}
