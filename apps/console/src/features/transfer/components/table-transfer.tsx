import type { TableName } from '@roamwall/policy';
import { Upload } from 'lucide-react';
import { localSeparator } from '../../../client/download';
import { hrefOf } from '../../../client/url-state';
import { DownloadButton } from '../../../components/download-button';
import { DraftAction } from '../../versions/components/draft-action';
import type { Version } from '../../versions/components/use-versions';
import { ImportDialog } from './import-dialog';

export function TableTransfer({ version, table }: { version: Version; table: TableName }) {
  const route = () =>
    hrefOf(`/versions/${encodeURIComponent(version.name)}/tables/${table}/export`, { separator: localSeparator() });
  return (
    <>
      <DraftAction version={version} id="import" icon={Upload} label="Import…">
        {(close) => <ImportDialog into={{ version: version.name, table }} onClose={close} />}
      </DraftAction>
      <DownloadButton route={route} what={table}>
        Export CSV
      </DownloadButton>
    </>
  );
}
