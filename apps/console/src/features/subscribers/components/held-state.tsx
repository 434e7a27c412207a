import { Eraser, RotateCw, ScrollText, ShieldAlert } from 'lucide-react';
import { useState } from 'react';
import { hrefOf } from '../../../client/url-state';
import { Button, ButtonLink } from '../../../components/button';
import { Loaded } from '../../../components/loaded';
import { Notice } from '../../../components/notice';
import { Time } from '../../../components/time';
import { useFindingsKept } from '../../findings/components/use-retention';
import { useMay } from '../../session/components/use-caller';
import { ClearDialog } from './clear-dialog';
import { ClearingNotice, UnansweredNotice } from './engine-notices';
import { EngineState } from './engine-state';
import { useLookUp, type Clearing, type LookUp } from './use-subscribers';

export function HeldState({ imsi }: { imsi: string }) {
  const lookUp = useLookUp(imsi);
  const last = useFindingsKept();
  const mayClear = useMay('engineer');
  const [isClearing, setClearing] = useState(false);
  const [clearing, setOutcome] = useState<Clearing>();
  return (
    <section aria-label="State held" className="space-y-3">
      <div className="flex flex-wrap items-center gap-x-3 gap-y-2">
        <h2 className="text-base font-semibold">State held</h2>
        <span className="grow text-muted">
          {lookUp.data && (
            <>
              as of <Time value={lookUp.data.time} />
            </>
          )}
        </span>
        <div className="flex flex-wrap gap-2">
          <Button icon={RotateCw} busy={lookUp.isFetching} onClick={() => void lookUp.refetch()}>
            Ask again
          </Button>
          <ButtonLink icon={ShieldAlert} href={hrefOf('/vulnerable-messages', { imsi, last })}>
            Vulnerable messages
          </ButtonLink>
          <ButtonLink icon={ScrollText} href={hrefOf('/audit', { imsi })}>
            Audit entries
          </ButtonLink>
          {mayClear && (
            <Button icon={Eraser} disabled={!lookUp.data} onClick={() => setClearing(true)}>
              Clear…
            </Button>
          )}
        </div>
      </div>
      {clearing && <ClearingNotice clearing={clearing} />}
      <Loaded query={lookUp} what="the subscriber's state">
        {(found) => <Engines found={found} />}
      </Loaded>
      {isClearing && lookUp.data && (
        <ClearDialog found={lookUp.data} onCleared={setOutcome} onClose={() => setClearing(false)} />
      )}
    </section>
  );
}

function Engines({ found: { engines, networks } }: { found: LookUp }) {
  if (engines.length === 0) return <Notice tone="warn" title="No engine has connected, so there is none to ask." />;
  const answers = engines.flatMap(({ state, ...engine }) => (state ? [{ ...engine, state }] : []));
  const holding = answers.filter(({ state }) => state.countermeasures.some(({ memory }) => memory));
  const empty = answers.filter((answer) => !holding.includes(answer));
  return (
    <>
      <UnansweredNotice engines={engines} />
      {holding.map((answer, index) => (
        <EngineState key={index} {...answer} networks={networks} />
      ))}
      {empty.length > 0 && (
        <Notice tone="neutral" title={`Nothing is held on ${empty.map(({ engine }) => engine).join(', ')}.`}>
          {holding.length === 0 &&
            'The subscriber has not registered that way, or the state has expired, was cleared or was lost.'}
        </Notice>
      )}
    </>
  );
}
