import { Application, Command, findApplication, findCommand } from '@roamwall/diameter';
import type { AnyRow } from '@roamwall/policy';
import { operatorOf } from '@roamwall/policy/recommended';
import { codeOfRealm } from '@roamwall/screening';
import type { LearnedTable } from './accept';
import { isForHss, isRealmOf, networkOf, type Border, type Crossing, type LearningTables } from './border';

/** A row that some requests need. */
export interface Wish {
  readonly table: LearnedTable;
  readonly row: AnyRow;
  /** What it admits, in a few words. */
  readonly says: string;
  readonly doubt?: string;
}

const NAMES_NO_NETWORK = {
  partner: 'It names no network, so nothing tells whose it is.',
  home: 'It names no network, and is taken for yours only by its traffic.',
};

const applicationName = (id: number): string => findApplication(id)?.name ?? `application ${id}`;

export const commandName = ({ applicationId, commandCode }: Pick<Crossing, 'applicationId' | 'commandCode'>): string =>
  `${findCommand(applicationId, commandCode)?.request ?? `Command ${commandCode}`} of ${applicationName(applicationId)}`;

/** Tells which rows a policy lacks for a kind of request. */
export class Wishes {
  private readonly realms: ReadonlyMap<string, string>;
  private readonly applications: ReadonlyMap<number, string>;
  private readonly peers: ReadonlySet<string>;

  constructor(
    private readonly tables: LearningTables,
    private readonly border: Border,
  ) {
    this.realms = new Map(tables.Realm_List.map((row) => [row.Realm.toLowerCase(), row.Foreign_WL_Peer_Cfg_Set]));
    this.applications = new Map(tables.AppIdWL_Config.map((row) => [row.Application_ID, row.Foreign_WL_Peer_Cfg_Set]));
    this.peers = new Set(tables.Peer_Nodes.map(({ Peer_Name }) => Peer_Name));
  }

  of(crossing: Crossing): Wish[] {
    const always = [...this.forRealms(crossing), ...this.forNetworks(crossing)];
    return crossing.ingress ? [...always, ...this.forApplication(crossing), ...this.forCommand(crossing)] : always;
  }

  private *forRealms({ partnerRealm, homeRealm, ingress, peer }: Crossing): Generator<Wish> {
    for (const [Realm, Network_Type, whose] of [
      [partnerRealm, 'Foreign_Network', 'partner'],
      [homeRealm, 'Home_Network', 'home'],
    ] as const) {
      const set = this.realms.get(Realm);
      if (set !== undefined && ingress) yield* this.forSet(set, peer);
      if (set !== undefined || this.border.homeRealms.has(Realm) !== (whose === 'home')) continue;
      const doubt = codeOfRealm(Realm) === undefined ? NAMES_NO_NETWORK[whose] : undefined;
      // For any peer, since a partner's traffic moves to another carrier when one fails.
      yield { table: 'Realm_List', row: { Network_Type, Realm }, says: `The ${whose} realm ${Realm}`, doubt };
    }
  }

  private *forNetworks({ networks, visitedPlmn, partnerRealm, ingress }: Crossing): Generator<Wish> {
    const visited = ingress && visitedPlmn !== null && isRealmOf(visitedPlmn, partnerRealm) ? [visitedPlmn] : [];
    const unlisted = (digits: string) => !this.border.isHome(digits) && !this.border.isListed(digits);
    const codes = [
      ...networks.filter(unlisted).map((digits) => networkOf(digits, partnerRealm)),
      ...visited.filter(unlisted),
    ];
    for (const MCC_MNC of new Set(codes)) {
      const operator = operatorOf(MCC_MNC);
      const says = `The network ${MCC_MNC}${operator ? `, ${operator}` : ''}`;
      const doubt = operator ? undefined : 'The list of operators lacks this code.';
      yield { table: 'MCC_MNC_List', row: { Network_Type: 'Foreign_Network', MCC_MNC }, says, doubt };
    }
  }

  private *forApplication({ applicationId: Application_ID, peer }: Crossing): Generator<Wish> {
    const set = this.applications.get(Application_ID);
    if (set !== undefined) yield* this.forSet(set, peer);
    else
      yield {
        table: 'AppIdWL_Config',
        row: { Application_ID },
        says: `Requests of ${applicationName(Application_ID)}`,
      };
  }

  private *forSet(name: string, peer: string): Generator<Wish> {
    const set = this.tables.Foreign_WL_Peers_Cfg_Sets.find((row) => row.WL_Peer_Cfg_Set_Name === name);
    if (!set || set.Peer_List.includes(peer) || !this.peers.has(peer)) return;
    yield {
      table: 'Foreign_WL_Peers_Cfg_Sets',
      row: { WL_Peer_Cfg_Set_Name: name, Peer_List: [peer] },
      says: `The peer ${peer} in the set ${name}`,
      doubt: 'This lets the peer do all that the set may do.',
    };
  }

  private *forCommand(crossing: Crossing): Generator<Wish> {
    const { applicationId: Application_ID, commandCode, roamer } = crossing;
    const listedFor = this.tables.AppCmdCst_Config.filter(
      (row) => row.Application_ID === Application_ID && row.Command_Codes.includes(commandCode),
    ).map(({ Roamer_Type }) => Roamer_Type);
    if (roamer ? listedFor.includes(roamer) : listedFor.length > 0) return;
    const usual = isForHss(crossing) ? 'Outbound_Roamer' : 'Inbound_Roamer';
    const Roamer_Type = roamer ?? usual;
    const isS6a = Application_ID === Application.S6a && commandCode >= Command.ULR && commandCode <= Command.NOR;
    const whom = Roamer_Type === 'Inbound_Roamer' ? 'a visitor' : 'your own subscriber';
    yield {
      table: 'AppCmdCst_Config',
      row: { Roamer_Type, Application_ID, Command_Codes: [commandCode] },
      says: `${commandName(crossing)} about ${whom}`,
      doubt: isS6a && Roamer_Type !== usual ? `In ordinary roaming no partner sends this about ${whom}.` : undefined,
    };
  }
}
