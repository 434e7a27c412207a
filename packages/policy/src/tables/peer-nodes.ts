import { networkType, yesNo } from '../fields/basic';
import { optional, withDefault } from '../fields/field';
import { addressList, dialUrl, host, peerName, realm } from '../fields/network';
import { siteList } from '../fields/sites';
import { noRepeats, unique } from '../rules/common';
import { oneFqdnPerSite } from '../rules/sites';
import { quote } from '../wording';
import { defineTable } from './table';

const key = { fields: ['Peer_Name'] } as const;

export const peerNodes = defineTable({
  title: 'Peers',
  help: 'The Diameter nodes that connect directly to an engine. Any other is turned away.',
  single: false,
  fields: {
    Peer_Name: peerName({
      label: 'Name',
      help: 'What routes, peer sets and logs call this peer. It has no semicolon.',
    }),
    FQDN: host({ label: 'FQDN', help: 'The Origin-Host that the peer gives in the capabilities exchange.' }),
    Realm: realm({ label: 'Realm', help: "The peer's own realm." }),
    Network_Type: networkType(
      'Which side of the border the peer is on. Traffic to and from foreign peers is screened; traffic between home peers is not.',
    ),
    IP_Addresses: withDefault(
      addressList({
        label: 'IP addresses',
        help: 'Where the peer may connect from. With none, it can only be dialled.',
      }),
      [],
    ),
    Connect_To: optional(
      dialUrl({
        label: 'Connect to',
        help: 'Where the engine dials the peer. Without it, the engine waits to be called.',
      }),
    ),
    Require_TLS: withDefault(
      yesNo({
        label: 'Require TLS',
        help: 'Turns the peer away from tcp:// and sctp:// listeners, where nothing proves its name. A Connect_To of tls:// does that too.',
      }),
      false,
    ),
    Sites: siteList('Only the engines at these sites know the peer; the others turn it away.'),
  },
  key,
  rules: [
    unique(key),
    oneFqdnPerSite,
    noRepeats('Sites', { anyCase: true }),
    {
      says: 'A peer has IP_Addresses, Connect_To or both.',
      checkRow({ row, values, refused }, report) {
        if (values.IP_Addresses?.length !== 0 || (values.Connect_To ?? refused?.Connect_To) !== undefined) return;
        report.error(
          { row, field: 'IP_Addresses' },
          'This peer could never connect. Give IP_Addresses to accept it from, or Connect_To to dial it.',
        );
      },
    },
    {
      says: 'With Require_TLS, Connect_To is a tls:// URL.',
      checkRow({ row, values: { Require_TLS, Connect_To } }, report) {
        if (!Require_TLS || Connect_To === undefined || /^tls:/i.test(Connect_To)) return;
        report.error(
          { row, field: 'Connect_To' },
          `${quote(Connect_To)} would be dialled without TLS. Write tls://HOST:PORT, or turn Require_TLS off.`,
        );
      },
    },
    {
      says: "No peer's FQDN is the Origin_Host of Local_Node.",
      checkTable(entries, report, { originHost }) {
        for (const { row, values } of entries) {
          if (originHost === undefined || values.FQDN?.toLowerCase() !== originHost.toLowerCase()) continue;
          report.error(
            { row, field: 'FQDN' },
            `${quote(values.FQDN)} is the engine's own name, the Origin_Host of Local_Node. Write the peer's name here.`,
          );
        }
      },
    },
  ],
});
