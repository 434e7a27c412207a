import { COUNTERMEASURE_NAMES, COUNTERMEASURES } from '@roamwall/policy';
import { networkMeaning } from '@roamwall/policy/meanings';
import { useQuery } from '@tanstack/react-query';
import { EyeOff, UserSearch } from 'lucide-react';
import { api, type Outputs } from '../../../client/api';
import { hrefOf } from '../../../client/url-state';
import { Badge } from '../../../components/badge';
import { ButtonLink } from '../../../components/button';
import { DownloadButton } from '../../../components/download-button';
import { Facts } from '../../../components/facts';
import { Loaded } from '../../../components/loaded';
import { Notice } from '../../../components/notice';
import { Time } from '../../../components/time';
import { DraftExceptionButton } from '../../exceptions/components/draft-exception-button';
import { ACTIONS } from '../../findings/components/actions';
import { Section } from '../../versions/components/section';
import { AvpTree } from './avp-tree';
import { Journey } from './journey';
import { PolicyRow } from './policy-row';
import { visible } from './visible';

type Evidence = Outputs['evidence']['get'];

/** One finding: why it was made, by which row of which policy, and of what message. */
export function FindingDetails({ id }: { id: number }) {
  const query = useQuery(api.evidence.get.queryOptions({ id }));
  return (
    <Loaded query={query} what="the finding">
      {(finding) => (
        <div className="space-y-4">
          <Verdict finding={finding} />
          <Facts facts={factsOf(finding)} />
          <Actions finding={finding} />
          {finding.journey && (
            <Section title="Journey">
              <Journey journey={finding.journey} />
            </Section>
          )}
          <Section title="Policy">
            <PolicyRow snapshot={finding.snapshot} rule={finding.rule} />
          </Section>
          <Section title="Message">
            {finding.masked && (
              <Notice tone="neutral" icon={EyeOff} title="Masked for viewers.">
                Whatever could be an IMSI or MSISDN is hidden, in the pcap too. An operator sees it.
              </Notice>
            )}
            {finding.message ? <AvpTree message={finding.message} /> : <WithoutMessage finding={finding} />}
          </Section>
        </div>
      )}
    </Loaded>
  );
}

function Verdict({ finding: { countermeasure, action, reason } }: { finding: Evidence }) {
  const name = COUNTERMEASURE_NAMES.find((known) => known === countermeasure);
  return (
    <div className="space-y-1">
      <p className="flex flex-wrap items-center gap-2">
        <Badge {...ACTIONS[action]} />
        <span className="font-medium">{countermeasure}</span>
        {name && <span className="text-muted">{COUNTERMEASURES[name].title}</span>}
      </p>
      <p className="text-base font-semibold wrap-anywhere">{visible(reason)}</p>
      {name && <p className="text-muted">{COUNTERMEASURES[name].summary}</p>}
    </div>
  );
}

function factsOf({ time, engine, peer, foreignPeer, imsi, roamerType, visitedPlmn: plmn }: Evidence) {
  return {
    Time: <Time value={time} />,
    Engine: engine,
    'From peer': peer,
    ...(foreignPeer && foreignPeer !== peer && { 'To peer': foreignPeer }),
    ...(imsi && { IMSI: imsi }),
    ...(roamerType && { Roamer: roamerType === 'inbound' ? 'Inbound' : 'Outbound' }),
    ...(plmn && { 'Visited network': `${plmn.slice(0, 3)}/${plmn.slice(3)} ${networkMeaning(plmn) ?? ''}` }),
  };
}

function Actions({ finding: { id, imsi, masked, message } }: { finding: Evidence }) {
  return (
    <div className="flex flex-wrap gap-2 empty:hidden">
      {message && (
        <DownloadButton route={() => `/vulnerable-messages/${id}/pcap`} what="the pcap">
          Download pcap
        </DownloadButton>
      )}
      {imsi && !masked && (
        <ButtonLink icon={UserSearch} href={hrefOf('/subscribers', { imsi })}>
          Look up subscriber
        </ButtonLink>
      )}
      <DraftExceptionButton finding={id} />
    </div>
  );
}

function WithoutMessage({ finding }: { finding: Evidence }) {
  const written = {
    'Session-Id': finding.sessionId,
    'Origin-Host': finding.originHost,
    'Origin-Realm': finding.originRealm,
    'Destination-Host': finding.destinationHost,
    'Destination-Realm': finding.destinationRealm,
  };
  const facts = Object.entries(written).flatMap(([name, text]) => (text ? [[name, visible(text)] as const] : []));
  return (
    <>
      <p className="text-muted">The engine sent this finding without its message.</p>
      <Facts
        facts={{ Application: finding.applicationId, Command: finding.commandCode, ...Object.fromEntries(facts) }}
      />
    </>
  );
}
