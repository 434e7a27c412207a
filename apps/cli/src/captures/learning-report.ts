import type { firstPolicy, Proposal, settleModes } from '@roamwall/foresight/learn';
import { counted, figure } from '../wording';

const evidenceFor = ({ table, says, evidence: { requests, succeeded, peers }, doubt }: Proposal): string[] => [
  `  ${table}: ${says}. ${counted(requests, 'request')} through ${peers.join(', ')}; ${figure(succeeded)} succeeded.`,
  ...(doubt === null ? [] : [`    Check this one. ${doubt}`]),
];

/** What was learned, on what evidence, and what is left to a person. */
export function describeLearning(
  { topology, proposals }: ReturnType<typeof firstPolicy>,
  modes: ReturnType<typeof settleModes> | undefined,
  unseen: number,
): string {
  const { peers, routes, nameless, mixed, doubted } = topology;
  const { items, requests, inadmissible } = proposals;
  const lines = [
    `Learned from ${counted(requests, 'request')} across the border: ${counted(peers.length, 'peer')}, ${counted(routes.length, 'route')} and ${counted(items.length, 'more row')}.`,
    ...peers.flatMap(({ Peer_Name, FQDN, Network_Type, IP_Addresses }) => [
      `  Peer_Nodes: The ${Network_Type === 'Home_Network' ? 'home' : 'foreign'} peer ${Peer_Name}, ${FQDN} at ${IP_Addresses.join(', ')}.`,
      doubted.includes(Peer_Name) &&
        '    Check this one. It has a foreign realm or foreign traffic, and what a home peer sends home is not screened.',
    ]),
    ...items.flatMap(evidenceFor),
    requests === 0 &&
      'No request crosses the border. Check --home, and give --home-realm for a realm of your own naming.',
    inadmissible > 0 &&
      `Nothing was learned from ${counted(inadmissible, 'request')} that came in a home realm's name, were not for one, or had a malformed realm.`,
    unseen > 0 &&
      `Nothing was learned from ${counted(unseen, 'request')} without a readable realm, or of one kind too many.`,
    nameless.length > 0 &&
      `The capture does not name the peers at ${nameless.join('; ')}. Write their FQDN and Realm into Peer_Nodes.`,
    mixed.length > 0 && `${mixed.join(', ')} carried both home and foreign traffic, so no peer was made of it.`,
    ...(modes?.detecting ?? []).map(
      ({ countermeasure, findings }) =>
        `${countermeasure} flags ${counted(findings, 'message')} of the capture, so it only detects. Replay the capture to see why.`,
    ),
    modes?.refused &&
      `An engine refuses ${counted(modes.refused, 'message')} of the capture before any countermeasure. Replay the capture to see why.`,
    modes?.unforgiving.length &&
      `Every subscriber attached during the capture, so ${modes.unforgiving.join(', ')} reject those of whom they know nothing. Where people are roaming already, set If_No_State to Detect_While_Learning.`,
    modes
      ? "This policy rejects what it flags, and trusts all that the capture holds. Replay another day's traffic before you run it."
      : 'This policy only detects.',
  ];
  return lines.filter((line) => typeof line === 'string').join('\n');
}
