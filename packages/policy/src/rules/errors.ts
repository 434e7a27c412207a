import { AVPS } from '@roamwall/diameter/dictionary';
import { Dictionary, type VendorAvp } from '../dictionary/dictionary';
import type { Findings } from '../findings';
import { reportOn } from '../reading/row';
import { TABLE_NAMES } from '../table-names';
import { TABLES, type Entries } from '../tables';
import type { Entry } from '../tables/table';
import { Names, type Facts } from './facts';

/** A refused name still counts as defined, or every reference to it would be reported too. */
const namesIn = <R>(entries: readonly Entry<R>[] | undefined, field: keyof R, others: readonly string[] = []): Names =>
  new Names(entries && [...others, ...entries.map(({ values, refused }) => values[field] ?? refused?.[field])]);

const BUILT_IN_NAMES = AVPS.map(({ name }) => name);

const isWhole = (values: Partial<VendorAvp>): values is VendorAvp =>
  TABLES.Vendor_AVPs.fields.every(({ name }) => name in values);

function gatherFacts(entries: Entries): Facts {
  // Of two peers with one name, the later is the one reported, so the earlier counts.
  const sides = new Map(entries.Peer_Nodes?.toReversed().map(({ values }) => [values.Peer_Name, values.Network_Type]));
  return {
    peers: namesIn(entries.Peer_Nodes, 'Peer_Name'),
    homePeers: new Set([...sides].filter(([, side]) => side === 'Home_Network').map(([name]) => name)),
    peerSites: new Map(entries.Peer_Nodes?.toReversed().map(({ values }) => [values.Peer_Name, values.Sites])),
    peerSets: namesIn(entries.Foreign_WL_Peers_Cfg_Sets, 'WL_Peer_Cfg_Set_Name'),
    dictionary: new Dictionary(entries.Vendor_AVPs?.map(({ values }) => values).filter(isWhole)),
    avpNames: namesIn(entries.Vendor_AVPs, 'AVP_Name', BUILT_IN_NAMES),
    provisioned: new Set(entries.Security_Countermeasure_Config?.map(({ values }) => values.Countermeasure_Type)),
    originHost: entries.Local_Node?.[0]?.values.Origin_Host,
    places: entries.System_Config_Options?.[0]?.values.MCC_Or_VPLMNID,
    builtInTravelTimes: entries.System_Config_Options?.[0]?.values.Use_Builtin_Travel_Times,
  };
}

/** Applies the rules that span rows or tables. */
export function checkTables(entries: Entries, findings: Findings): void {
  const facts = gatherFacts(entries);
  for (const table of TABLE_NAMES) {
    const rows = entries[table];
    if (!rows) continue;
    const { single, fields, neededBy, rules } = TABLES[table];
    const report = reportOn(table, findings);
    if (rows.length === 0 && single) {
      const needed = fields.filter(({ presence }) => presence === 'required').map(({ name }) => name);
      report.error(
        {},
        `${table} is required. Add it${needed.length > 0 ? `, with ${needed.join(' and ')}` : '; {} takes every default'}.`,
      );
    }
    if (rows.length === 0 && neededBy && facts.provisioned.has(neededBy)) {
      report.error(
        {},
        `${neededBy} needs this table, even while disabled. Add a row, or remove ${neededBy} from Security_Countermeasure_Config.`,
      );
    }
    for (const rule of rules) rule.checkTable?.(rows, report, facts);
  }
}
