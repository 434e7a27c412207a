import { Handshake } from 'lucide-react';
import { DraftAction } from '../../versions/components/draft-action';
import type { Version } from '../../versions/components/use-versions';
import { AddPartnerDialog } from './add-partner-dialog';

export function AddPartner({ version }: { version: Version }) {
  return (
    <DraftAction version={version} id="partners" icon={Handshake} label="Add partners">
      {(close) => <AddPartnerDialog version={version} onClose={close} />}
    </DraftAction>
  );
}
