import type { Survey } from '@roamwall/link';
import {
  compile,
  CONFIG_FORMAT,
  formatFinding,
  parseConfig,
  realmOf,
  type ConfigFile,
  type DraftTables,
  type Snapshot,
} from '@roamwall/policy';
import { screeningTables } from '@roamwall/policy/recommended';
import { LEARNED_TABLES, withRows } from './accept';
import { Border } from './border';
import { propose, type Proposals } from './proposals';
import { topologyOf, type Topology } from './topology';

const HOME = { Network_Type: 'Home_Network' } as const;

export interface Home {
  /** MCC and MNC. */
  readonly networks: readonly string[];
  /** Beside those that 3GPP gives the networks. */
  readonly realms: readonly string[];
}

/** The recommended policy for the peers and the traffic of a capture. It only detects. */
export function firstPolicy(
  survey: Survey,
  home: Home,
  headroom: number,
): { snapshot: Snapshot; topology: Topology; proposals: Proposals } {
  const realms = [...new Set([...home.realms, ...home.networks.map(realmOf)].map((realm) => realm.toLowerCase()))];
  const own = {
    MCC_MNC_List: [...new Set(home.networks)].map((MCC_MNC) => ({ ...HOME, MCC_MNC })),
    Realm_List: realms.map((Realm) => ({ ...HOME, Realm })),
  };
  const topology = topologyOf(survey, new Border(draftOf(own), [survey]).homeRealms);
  const isTaken = (host: string) => topology.peers.some(({ FQDN }) => FQDN === host);
  const Origin_Host = ['dea1', 'roamwall', 'roamwall-dea']
    .map((name) => `${name}.${realms[0]}`)
    .find((host) => !isTaken(host));
  const draft = draftOf({
    ...screeningTables([]),
    ...own,
    Local_Node: topology.relay ?? { Origin_Host: Origin_Host ?? 'roamwall.invalid', Origin_Realm: realms[0]! },
    Peer_Nodes: topology.peers,
    Routes: topology.routes,
  });

  const proposals = propose([survey], draft, headroom);
  const learned = LEARNED_TABLES.map((table) => {
    const rows = proposals.items.filter((item) => item.table === table).map(({ row }) => row);
    return [table, withRows(table, draft[table], rows)] as const;
  });
  const tables = { ...draft, ...Object.fromEntries(learned) };
  const hasPartners = tables.MCC_MNC_List.some((row) => row.Network_Type === 'Foreign_Network');
  const rows = tables.Security_Countermeasure_Config.filter(
    (row) => hasPartners || row.Countermeasure_Type !== 'SubsIdenValid',
  );
  return { snapshot: snapshotOf({ ...tables, Security_Countermeasure_Config: rows }), topology, proposals };
}

function draftOf(tables: ConfigFile['tables']): DraftTables {
  const draft = parseConfig({ format: CONFIG_FORMAT, tables });
  if (!draft.tables) throw new Error(draft.findings.map(formatFinding).join('\n'));
  return draft.tables;
}

export function snapshotOf(tables: ConfigFile['tables']): Snapshot {
  const compilation = compile({ format: CONFIG_FORMAT, tables });
  if (!compilation.ok) throw new Error(compilation.findings.map(formatFinding).join('\n'));
  return compilation.snapshot;
}
