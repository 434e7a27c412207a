import { useMutation } from '@tanstack/react-query';
import { RotateCw } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { errorCodeOf, problemOf } from '../../../client/errors';
import { counted } from '../../../client/numbers';
import { Button } from '../../../components/button';
import { Dialog, DialogBody, DialogFooter } from '../../../components/dialog';
import { Loaded } from '../../../components/loaded';
import { Notice } from '../../../components/notice';
import { ShadowVerdict } from '../../studies/components/shadow-panel';
import { CompileFindings } from './compile-findings';
import { Overtaken } from './overtaken';
import { Section } from './section';
import { errorsOf, useCheck, warningsOf, type Check } from './use-check';
import { useDiff } from './use-diff';
import { refreshRollout } from './use-pending';
import { editionOf, productionOf, useVersions, type Version } from './use-versions';
import { VersionDiff } from './version-diff';

/** What the user had before their eyes. The console refuses if either has changed since. */
interface Reviewed {
  revision: number;
  replaces: string | null;
}

interface ReviewDialogProps {
  version: Version;
  title: string;
  description: string;
  submit: string;
  /** Can be sent before the check and the diff have loaded. */
  urgent?: boolean;
  /** Something else that the user chose by has changed, and how to take that up. */
  outdated?: { title: string; catchUp: () => void };
  send: (reviewed: Reviewed) => Promise<unknown>;
  onFailedCompile?: (revision: number) => void;
  onClose: () => void;
  children: ReactNode;
}

/** The last step before engines get a version: its warnings, and how it differs from Production. */
export function ReviewDialog(props: ReviewDialogProps) {
  const { title, description, submit, urgent, outdated, send, onFailedCompile, onClose, children } = props;
  const latest = { version: props.version, against: productionOf(useVersions().data ?? []) };
  // Held still, so that nothing changes between the reading and the press.
  const [sides, setSides] = useState(latest);
  const { version, against } = sides;
  const isStale =
    outdated !== undefined ||
    latest.against?.name !== against?.name ||
    editionOf(latest.version).join() !== editionOf(version).join();
  const check = useCheck(version);
  const diff = useDiff(sides);

  const revision = Math.min(check.data?.revision ?? version.revision, diff.data?.revision ?? version.revision);
  const sending = useMutation({
    mutationFn: () => send({ revision, replaces: against?.name ?? null }),
    async onSettled(_answer, error) {
      const failedCompile = onFailedCompile && errorCodeOf(error) === 'UNPROCESSABLE_CONTENT';
      await refreshRollout();
      if (failedCompile) onFailedCompile(revision);
      if (failedCompile || !error) onClose();
    },
  });
  const busy = sending.isPending || (!urgent && (check.isPending || diff.isPending));

  const reviewAgain = (
    <Button
      small
      icon={RotateCw}
      onClick={() => {
        setSides(latest);
        outdated?.catchUp();
        sending.reset();
      }}
    >
      Review again
    </Button>
  );

  return (
    <Dialog place="side" {...{ title, description, onClose }}>
      <form
        className="contents"
        onSubmit={(event) => {
          event.preventDefault();
          if (!busy) sending.mutate();
        }}
      >
        <DialogBody>
          {children}
          <Overtaken version={version} />
          <Loaded query={check} what="the result of the check">
            {(result) => <Warnings name={version.name} check={result} />}
          </Loaded>
          {against && !urgent && <ShadowVerdict version={version} production={against} />}
          <Section title="Changes against Production">
            <VersionDiff {...sides} />
          </Section>
        </DialogBody>
        <div className="border-t px-5 py-3 empty:hidden">
          {sending.error ? (
            <Notice tone="bad" title={problemOf(sending.error)} action={isStale && reviewAgain} />
          ) : (
            isStale &&
            sending.isIdle && (
              <Notice
                tone="warn"
                title={outdated?.title ?? 'This version or Production has changed meanwhile.'}
                action={reviewAgain}
              />
            )
          )}
        </div>
        <DialogFooter>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="primary" busy={busy}>
            {submit}
          </Button>
        </DialogFooter>
      </form>
    </Dialog>
  );
}

function Warnings({ name, check }: { name: string; check: Check }) {
  const errors = errorsOf(check.findings);
  const warnings = warningsOf(check.findings);
  if (check.findings.length === 0) return <Notice tone="good" title="No errors and no warnings." />;
  return (
    <>
      {errors.length > 0 && (
        <Notice tone="bad" title={`The check found ${counted(errors.length, 'error')}.`}>
          The compile will fail, and engines will keep what they run.
        </Notice>
      )}
      {warnings.length > 0 && (
        <Section title={counted(warnings.length, 'warning')}>
          <CompileFindings version={name} findings={warnings} pageSize={5} />
        </Section>
      )}
    </>
  );
}
