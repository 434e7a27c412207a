import type { LucideIcon } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { setUrlParams, useUrlParam } from '../../../client/url-state';
import { Button } from '../../../components/button';
import { useMay } from '../../session/components/use-caller';
import { DraftOffer } from './draft-offer';
import { isDraft, type Version } from './use-versions';

interface DraftActionProps {
  version: Version;
  /** In the address, so that the dialog opens after the move from Production to a draft. */
  id: string;
  icon: LucideIcon;
  label: string;
  children: (close: () => void) => ReactNode;
}

const close = () => setUrlParams({ action: undefined });

/** A button for a dialog that changes a draft. On a read-only version, it offers a draft first. */
export function DraftAction({ version, id, icon, label, children }: DraftActionProps) {
  const isOpen = useUrlParam('action') === id;
  if (!useMay('operator')) return null;
  return (
    <>
      <Button icon={icon} onClick={() => setUrlParams({ action: id })}>
        {label}
      </Button>
      {isOpen && (
        <InDraft key={version.name} version={version}>
          {children(close)}
        </InDraft>
      )}
    </>
  );
}

function InDraft({ version, children }: { version: Version; children: ReactNode }) {
  // If somebody promotes the draft meanwhile, the dialog stays, with what was typed.
  const [editable] = useState(isDraft(version));
  return editable ? children : <DraftOffer version={version} onClose={close} />;
}
