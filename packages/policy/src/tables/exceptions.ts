import { COUNTERMEASURE_NAMES } from '../countermeasures';
import { countermeasure, text } from '../fields/basic';
import { optional } from '../fields/field';
import { host, peer, realm } from '../fields/network';
import { imsiPrefix, plmn } from '../fields/plmn';
import { time } from '../fields/time';
import { alternatives, quote } from '../wording';
import { keyOf } from './key';
import { defineTable } from './table';

const CONDITIONS = ['Peer_Name', 'Realm', 'Host', 'IMSI_Prefix', 'Visited_PLMN'] as const;

const key = { fields: ['Countermeasure_Type', ...CONDITIONS], anyCase: ['Realm', 'Host'] } as const;

export const exceptions = defineTable({
  title: 'Exceptions',
  help: 'Traffic that one countermeasure lets pass. A message must meet every condition that its row gives. It is counted, the other countermeasures still screen it, and it still teaches state.',
  single: false,
  fields: {
    Countermeasure_Type: countermeasure('The countermeasure that lets the traffic pass.', COUNTERMEASURE_NAMES),
    Peer_Name: optional(
      peer({ label: 'Peer', help: 'The foreign peer. It is the one condition that a sender cannot forge.' }),
    ),
    Realm: optional(
      realm({ label: 'Realm', help: "The partner's whole realm: Origin-Realm, or Destination-Realm on egress." }),
    ),
    Host: optional(host({ label: 'Host', help: "The partner's host: Origin-Host, or Destination-Host on egress." })),
    IMSI_Prefix: optional(
      imsiPrefix({ label: 'IMSI prefix', help: 'The start of the IMSI, or all of it for one subscriber.' }),
    ),
    Visited_PLMN: optional(
      plmn({ label: 'Visited network', help: 'The MCC and MNC in Visited-PLMN-Id, which only an AIR or ULR has.' }),
    ),
    Expires_At: optional(
      time({
        label: 'Expires',
        help: "From then on the row has no effect, by each engine's clock. Without it, never.",
      }),
    ),
    Reason: text({ label: 'Reason', help: 'Why this traffic is lawful, for whoever reads the row next.' }, 500),
  },
  key,
  rules: [
    {
      says: `A row has at least one of ${alternatives(CONDITIONS)}.`,
      checkRow({ row, values, refused }, report) {
        if (CONDITIONS.some((field) => (values[field] ?? refused?.[field]) !== undefined)) return;
        report.error(
          { row, field: 'Peer_Name' },
          `This row would exempt all traffic. Give ${alternatives(CONDITIONS)}, or disable the countermeasure.`,
        );
      },
    },
    {
      says: 'No two rows have the same countermeasure and conditions.',
      checkTable(entries, report) {
        const firstRows = new Map<string, number | undefined>();
        for (const { row, values, refused } of entries) {
          if (key.fields.some((field) => refused?.[field] !== undefined)) continue;
          const first = firstRows.get(keyOf(key, values));
          if (first === undefined) firstRows.set(keyOf(key, values), row);
          else report.error({ row }, `Row ${first} already exempts this traffic. Change or remove one of the two.`);
        }
      },
    },
    {
      says: 'The peer is a foreign peer of Peer_Nodes.',
      checkTable(entries, report, { peers, homePeers }) {
        for (const { row, values } of entries) {
          const name = values.Peer_Name;
          if (name === undefined || !(homePeers.has(name) || peers.lacks(name))) continue;
          const fault = homePeers.has(name)
            ? `${quote(name)} is a home peer.`
            : `No peer is named ${quote(name)}.${peers.suggest(name)}`;
          report.error({ row, field: 'Peer_Name' }, `${fault} Name a foreign peer from Peer_Nodes.`);
        }
      },
    },
    {
      says: 'Warning: the countermeasure has no row in Security_Countermeasure_Config.',
      checkTable(entries, report, { provisioned }) {
        if (provisioned.size === 0 || provisioned.has(undefined)) return;
        for (const { row, values } of entries) {
          const name = values.Countermeasure_Type;
          if (name === undefined || provisioned.has(name)) continue;
          report.warning(
            { row, field: 'Countermeasure_Type' },
            `${name} has no row in Security_Countermeasure_Config, so this exception has no effect. Remove it, or add ${name}.`,
          );
        }
      },
    },
  ],
});
