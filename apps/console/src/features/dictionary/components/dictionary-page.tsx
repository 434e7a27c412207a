'use client';

import { TABLES } from '@roamwall/policy';
import { Plus, Upload } from 'lucide-react';
import { useState } from 'react';
import { setUrlParams, useUrlParam } from '../../../client/url-state';
import { Button } from '../../../components/button';
import { Loaded, QueryProblem } from '../../../components/loaded';
import { Page } from '../../../components/page';
import { useToast } from '../../../components/toasts';
import { useMay } from '../../session/components/use-caller';
import { DeleteRowDialog } from '../../tables/components/delete-row-dialog';
import { RowDialog } from '../../tables/components/row-dialog';
import { useRows, type StoredRow } from '../../tables/components/use-rows';
import { ChosenVersion } from '../../versions/components/chosen-version';
import { CompileFindings } from '../../versions/components/compile-findings';
import { useCheck } from '../../versions/components/use-check';
import { isDraft, type Version } from '../../versions/components/use-versions';
import { VersionBanner } from '../../versions/components/version-banner';
import { VersionPicker } from '../../versions/components/version-picker';
import { AvpDetails } from './avp-details';
import { AvpList } from './avp-list';
import { ImportDialog } from './import-dialog';
import { useEntries } from './use-entries';

const TABLE = 'Vendor_AVPs';

type Task = { kind: 'add' | 'import'; row?: undefined } | { kind: 'edit' | 'delete'; row: StoredRow; number: number };

export function DictionaryPage() {
  return (
    <Page
      title="AVP dictionary"
      description="The AVPs that SpecAVPScr, AVPInstChk and AVPWLScr can name: those built in, and those that this version adds. Any other AVP is relayed as it is, unless AVPWLScr stops it."
      actions={<VersionPicker />}
    >
      <ChosenVersion>{(version) => <VersionAvps version={version} />}</ChosenVersion>
    </Page>
  );
}

function VersionAvps({ version }: { version: Version }) {
  const entries = useEntries(version);
  const rows = useRows(version, TABLE).data ?? [];
  const check = useCheck(version);
  const mayEdit = useMay('operator') && isDraft(version);
  const toast = useToast();
  const [task, setTask] = useState<Task>();
  const close = () => setTask(undefined);
  const opened = useUrlParam('avp');
  const entry = entries.data?.find(({ name }) => name === opened);
  const index = rows.findIndex(({ id }) => id === entry?.rowId);
  const row = rows[index];
  const checked = check.data?.findings.filter(({ table }) => table === TABLE) ?? [];

  const toolbar = mayEdit && (
    <>
      <Button icon={Upload} onClick={() => setTask({ kind: 'import' })}>
        Import from Wireshark…
      </Button>
      <Button variant="primary" icon={Plus} onClick={() => setTask({ kind: 'add' })}>
        Add AVP
      </Button>
    </>
  );
  const change = (kind: 'edit' | 'delete', stored: StoredRow) => () => {
    setUrlParams({ avp: undefined });
    setTask({ kind, row: stored, number: index + 1 });
  };

  return (
    <>
      <VersionBanner version={version} />
      {!entries.error && <QueryProblem query={check} what="the result of the check" />}
      <CompileFindings version={version.name} findings={checked} />
      <Loaded query={entries} what="the dictionary">
        {(items) => <AvpList entries={items} refreshing={entries.isPlaceholderData} toolbar={toolbar} />}
      </Loaded>
      {entry && !task && (
        <AvpDetails
          {...{ version, entry }}
          entries={entries.data ?? []}
          actions={mayEdit && row ? { edit: change('edit', row), remove: change('delete', row) } : undefined}
        />
      )}
      {task?.kind === 'import' && <ImportDialog version={version} onClose={close} />}
      {task?.kind === 'delete' && (
        <DeleteRowDialog version={version} table={TABLE} row={task.row} number={task.number} onClose={close} />
      )}
      {(task?.kind === 'add' || task?.kind === 'edit') && (
        <RowDialog
          version={version}
          table={TABLE}
          row={task.row}
          checked={task.row && checked.filter(({ rowId }) => rowId === task.row?.id)}
          title={task.row ? `Edit ${String(task.row.values.AVP_Name)}` : 'Add an AVP'}
          description={TABLES[TABLE].help}
          onSaved={({ values }, draft) => {
            toast(`Saved to the draft “${draft.name}”.`);
            setUrlParams({ q: String(values.AVP_Name), origin: undefined, page: undefined });
            close();
          }}
          onClose={close}
        />
      )}
    </>
  );
}
