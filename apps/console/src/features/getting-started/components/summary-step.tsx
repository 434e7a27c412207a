import { TABLE_NAMES, type Tables } from '@roamwall/policy';
import { Fragment } from 'react';
import { counted, formatCount } from '../../../client/numbers';
import { Facts } from '../../../components/facts';
import { Notice } from '../../../components/notice';
import type { Preview } from './preview';
import { ProposedTable } from './proposed-table';
import { Remarks } from './remarks';

const MAX_WARNINGS = 10;

/** Here a warning is far from its line, so it says which partner or peer it is about. */
function warningsOf({ findings, form, peers }: Preview) {
  return findings.map((finding) => {
    const [list, index] = finding.field?.split('.') ?? [];
    const about =
      list === 'peers'
        ? peers[Number(index)]?.name
        : list === 'partners' && form.partners.entries[Number(index)]?.network;
    return about && !finding.message.startsWith(about)
      ? { ...finding, message: `${about}: ${finding.message}` }
      : finding;
  });
}

export function SummaryStep({ preview }: { preview: Preview }) {
  const warnings = warningsOf(preview);
  if (!preview.config) return <Remarks findings={warnings.slice(0, MAX_WARNINGS)} />;
  const tables = preview.config.tables as unknown as Tables;
  const homePeers = tables.Peer_Nodes.filter(({ Network_Type }) => Network_Type === 'Home_Network').length;
  const partners = tables.MCC_MNC_List.filter(({ Network_Type }) => Network_Type === 'Foreign_Network');
  const countermeasures = tables.Security_Countermeasure_Config.map((row) => row.Countermeasure_Type);
  const points = {
    'Nothing is stopped': `${countermeasures.length} countermeasures run in Detection_Only, so a finding is reported and the message goes on: ${countermeasures.join(', ')}.`,
    'Requests must be whole':
      'Each S6a request but the RSR must have one User-Name, and each AIR and ULR one Visited-PLMN-Id.',
    'Only standard AVPs are expected':
      'AVPWLScr flags an AVP that TS 29.272 does not define for its message. Add those of your partners’ vendors as it finds them.',
    'Resets are counted': `More than ${tables.MsgRateMon_Config[0]?.Message_Threshold} RSRs a second from one peer are flagged.`,
    'The first week is noisy':
      'PreLocChk, SrcHostValHss and SrcHostValMme flag those who are roaming already, until they register again.',
    'Travel is timed': `TimeDistChk flags a subscriber who moves between two countries faster than ${formatCount(tables.System_Config_Options.Builtin_Travel_Speed)} km/h. Neighbouring countries take no time.`,
  };
  return (
    <>
      <div className="card p-3">
        <Facts
          facts={{
            Engine: tables.Local_Node.Origin_Host,
            Home: preview.home.networks
              .flat()
              .map(({ code, operator }) => (operator ? `${code} ${operator}` : code))
              .join('; '),
            Peers: `${homePeers} home, ${tables.Peer_Nodes.length - homePeers} foreign`,
            Partners: counted(partners.length, 'network'),
          }}
        />
      </div>
      {warnings.length > 0 && (
        <Notice tone="warn" title={`${counted(warnings.length, 'warning')}.`}>
          {warnings.length > MAX_WARNINGS && `These are the first ${MAX_WARNINGS}; the steps show them all.`}
          <ul className="mt-1 list-disc space-y-0.5 pl-4">
            {warnings.slice(0, MAX_WARNINGS).map(({ message }, index) => (
              <li key={index}>{message}</li>
            ))}
          </ul>
        </Notice>
      )}
      <dl className="grid gap-x-6 gap-y-1.5 sm:grid-cols-[auto_1fr]">
        {Object.entries(points).map(([point, detail]) => (
          <Fragment key={point}>
            <dt className="font-medium">{point}</dt>
            <dd className="text-muted">{detail}</dd>
          </Fragment>
        ))}
      </dl>
      <section aria-label="Tables" className="card divide-y">
        {TABLE_NAMES.map((table) => {
          const rows = [tables[table]].flat();
          return rows.length > 0 && <ProposedTable key={table} {...{ table, rows }} />;
        })}
      </section>
    </>
  );
}
