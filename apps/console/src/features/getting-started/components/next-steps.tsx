import { Check, Rocket, Server, ShieldCheck, Split } from 'lucide-react';
import type { ReactNode } from 'react';
import { hrefOf } from '../../../client/url-state';
import { Badge } from '../../../components/badge';
import { ButtonLink } from '../../../components/button';
import { Notice } from '../../../components/notice';
import { useEngines } from '../../engines/components/use-engines';
import { useMay } from '../../session/components/use-caller';
import { reviewHref, type Version } from '../../versions/components/use-versions';

export function NextSteps({ version: { name, status } }: { version: Version }) {
  const promoted = status === 'Production';
  const connected = useEngines().data?.some((engine) => engine.connected) ?? false;
  const askEngineer = !useMay('engineer') && ' An engineer does this.';
  const look = (isNext: boolean) => (isNext ? 'primary' : 'plain');
  return (
    <>
      <Notice tone="good" title={promoted ? `“${name}” is Production.` : `“${name}” is ready.`}>
        It reports what looks wrong, and relays it all the same.
      </Notice>
      <ol aria-label="Next steps" className="card divide-y">
        <NextStep title="1. Promote it" done={promoted} about={<>Engines relay nothing until then.{askEngineer}</>}>
          <ButtonLink variant={look(!promoted)} icon={Rocket} href={reviewHref(name)}>
            Review and promote
          </ButtonLink>
        </NextStep>
        <NextStep
          title="2. Connect an engine"
          done={connected}
          about={<>Start one with a token, then have your peers connect to it.{askEngineer}</>}
        >
          <ButtonLink variant={look(promoted && !connected)} icon={Server} href="/engines">
            Connect an engine
          </ButtonLink>
        </NextStep>
        <NextStep
          title="3. Watch for a week"
          about="Open each countermeasure’s findings. Where one is lawful traffic, add the row that is missing, or draft an exception from it."
        >
          <ButtonLink variant={look(promoted && connected)} icon={ShieldCheck} href={hrefOf('/', { version: name })}>
            Watch the counters
          </ButtonLink>
        </NextStep>
        <NextStep
          title="4. Enforce one at a time"
          about="In a draft, have a countermeasure reject. Before you promote it, see whom it would cut off: run it in shadow on live traffic from its review page, or over a capture."
        >
          <ButtonLink icon={Split} href="/what-if">
            What-if on a capture
          </ButtonLink>
        </NextStep>
      </ol>
    </>
  );
}

interface NextStepProps {
  title: string;
  done?: boolean;
  about: ReactNode;
  children: ReactNode;
}

function NextStep({ title, done, about, children }: NextStepProps) {
  return (
    <li className="flex flex-wrap items-center gap-x-4 gap-y-2 p-3">
      <div className="grow basis-64">
        <h2 className="font-semibold">
          {title} {done && <Badge tone="good" icon={Check} label="Done" />}
        </h2>
        <p className="text-muted">{about}</p>
      </div>
      {children}
    </li>
  );
}
