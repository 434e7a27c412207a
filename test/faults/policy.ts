import type { CountermeasureName } from '@roamwall/policy';
import { demoPolicy, SPARE_PEER } from '@roamwall/simulator';

/** What the policy does with each abuse that is played. */
export const FATES = {
  OhOrCstChk: 'dropped',
  RealmIMSICst: 'rejected',
  SrcHostValMme: 'rejected',
  DrOrMatch: 'detected',
  AppIdWL: 'rejected',
} as const satisfies Partial<Record<CountermeasureName, string>>;

/** Sent only to end a period. Counts reach the console in order, so once it has this one it has all before. */
export const MARKER = 'AppIdWL';
/** The one abuse that only the state store can tell. */
export const STATEFUL_ABUSE = 'SrcHostValMme';
export const STEADY_ABUSES = Object.keys(FATES).filter((name) => name !== MARKER) as CountermeasureName[];

/** The demo's policy, but each other countermeasure rejects in its own name, so that every finding shows on the wire. */
export function faultPolicy(version: string) {
  const policy = demoPolicy();
  const rows = policy.tables.Security_Countermeasure_Config.map((row) =>
    ['dropped', 'detected'].includes(FATES[row.Countermeasure_Type])
      ? row
      : {
          Countermeasure_Type: row.Countermeasure_Type,
          Admin_Status: 'Enable',
          Foreign_WL_Peer_Cfg_Set: '*',
          Operating_Mode: 'Detection_And_Correction_By_Send_Answer',
          Result_Code: 5012,
          Error_Message: `${row.Countermeasure_Type} ${version}`,
        },
  );
  const isPlayed = (name: string) => name !== SPARE_PEER.name;
  const tables = {
    ...policy.tables,
    Security_Countermeasure_Config: rows,
    Peer_Nodes: policy.tables.Peer_Nodes.filter(({ Peer_Name }) => isPlayed(Peer_Name)),
    Foreign_WL_Peers_Cfg_Sets: policy.tables.Foreign_WL_Peers_Cfg_Sets.map((set) => ({
      ...set,
      Peer_List: set.Peer_List.filter(isPlayed),
    })),
  };
  return { ...policy, tables };
}
