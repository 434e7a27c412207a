import type { CountermeasureName, Row, Snapshot } from '@roamwall/policy';
import { Dictionary } from '@roamwall/policy/dictionary';
import { Exceptions } from './exceptions';
import { BY_HOST, Pools, type Matching } from './learning/pools';
import type { Imsi } from './message/imsi';
import { mccOf, plmnOfCode, type Plmn } from './plmn';
import { ruleAt, type Rule } from './rule';

/** Whether a foreign peer, by name, is in a set. */
export interface PeerSet {
  has(peer: string): boolean;
}

type Settings = Row<'Security_Countermeasure_Config'>;

const EVERY_PEER: PeerSet = { has: () => true };

/** A snapshot, with the look-ups that several countermeasures share. */
export class Policy {
  readonly tables: Snapshot['tables'];
  readonly options: Snapshot['tables']['System_Config_Options'];
  readonly dictionary: Dictionary;
  private readonly settings: ReadonlyMap<CountermeasureName, Settings>;
  private readonly pools: Pools;
  private readonly peerSets: ReadonlyMap<string, PeerSet>;
  private readonly exceptions = new Map<CountermeasureName, Exceptions | undefined>();
  private readonly listedPlmns = new Map<Plmn, Rule>();
  private readonly homePlmns = new Set<Plmn>();
  private readonly homeMccs = new Set<number>();

  /** With `strangersInEverySet`, a peer that Peer_Nodes lacks is a member of every set. */
  constructor({ tables }: Snapshot, strangersInEverySet = false) {
    this.tables = tables;
    this.options = tables.System_Config_Options;
    this.dictionary = new Dictionary(tables.Vendor_AVPs);
    this.settings = new Map(tables.Security_Countermeasure_Config.map((row) => [row.Countermeasure_Type, row]));
    this.pools = new Pools(tables.Realm_List.map(({ Realm }) => Realm.toLowerCase()));
    const listed = new Set(tables.Peer_Nodes.map(({ Peer_Name }) => Peer_Name));
    const setOf = (members: ReadonlySet<string>): PeerSet =>
      strangersInEverySet ? { has: (peer) => members.has(peer) || !listed.has(peer) } : members;
    this.peerSets = new Map(
      tables.Foreign_WL_Peers_Cfg_Sets.map((set) => [set.WL_Peer_Cfg_Set_Name, setOf(new Set(set.Peer_List))]),
    );
    for (const [index, row] of tables.MCC_MNC_List.entries()) {
      const plmn = plmnOfCode(row.MCC_MNC);
      this.listedPlmns.set(plmn, ruleAt('MCC_MNC_List', index));
      if (row.Network_Type !== 'Home_Network') continue;
      this.homePlmns.add(plmn);
      this.homeMccs.add(mccOf(plmn));
    }
  }

  settingsOf(name: CountermeasureName): Settings | undefined {
    return this.settings.get(name);
  }

  exceptionsTo(name: CountermeasureName): Exceptions | undefined {
    if (!this.exceptions.has(name)) {
      const rows = this.tables.Exceptions.filter((row) => row.Countermeasure_Type === name);
      this.exceptions.set(name, rows.length > 0 ? new Exceptions(rows) : undefined);
    }
    return this.exceptions.get(name);
  }

  /** Which of a partner's hosts count as one node, by the row's Match_By. */
  matchingOf(name: CountermeasureName): Matching {
    return this.settingsOf(name)?.Match_By === 'Realm' ? this.pools : BY_HOST;
  }

  peerSet(name: string): PeerSet {
    const peers = name === '*' ? EVERY_PEER : this.peerSets.get(name);
    if (!peers) throw new Error(`The snapshot has no peer set ${name}.`);
    return peers;
  }

  isHomeImsi({ shortPlmn, longPlmn }: Imsi): boolean {
    return this.homePlmns.has(shortPlmn) || this.homePlmns.has(longPlmn);
  }

  isHomeCountry(plmn: Plmn): boolean {
    return this.homeMccs.has(mccOf(plmn));
  }

  /** The row of MCC_MNC_List that says whose the IMSI is. */
  listingOf(imsi: Imsi): Rule | undefined {
    return this.listedPlmns.get(imsi.longPlmn) ?? this.listedPlmns.get(imsi.shortPlmn);
  }

  /** The longest MCC_MNC that the IMSI starts with. */
  listedPlmnOf({ shortPlmn, longPlmn }: Imsi): Plmn | undefined {
    if (this.listedPlmns.has(longPlmn)) return longPlmn;
    return this.listedPlmns.has(shortPlmn) ? shortPlmn : undefined;
  }
}
