import { Application, Command } from '@roamwall/diameter';
import type { Sighting, Survey } from '@roamwall/link';
import type { DraftTables } from '@roamwall/policy';
import { operatorOf } from '@roamwall/policy/recommended';
import { codeOfRealm, isReset, plmnOfCode, realmCodeOf, type Peer } from '@roamwall/screening';
import { homeRealmsOf, Parties } from '../replay/parties';
import type { LearnedTable } from './accept';

/** The S6a requests that go from an MME to an HSS. */
const TO_THE_HSS: readonly number[] = [Command.ULR, Command.AIR, Command.PUR, Command.NOR];

export const isForHss = ({ applicationId, commandCode }: Pick<Sighting, 'applicationId' | 'commandCode'>): boolean =>
  applicationId === Application.S6a && TO_THE_HSS.includes(commandCode);

export const isRealmOf = (code: string, realm: string): boolean => realmCodeOf(plmnOfCode(code)) === codeOfRealm(realm);

/** Requests of one kind that crossed the border. */
export interface Crossing extends Sighting {
  readonly ingress: boolean;
  /** The foreign peer, and the realms on its side and on ours. */
  readonly peer: string;
  readonly partnerRealm: string;
  readonly homeRealm: string;
  /** Absent if they name no subscriber. */
  readonly roamer: 'Inbound_Roamer' | 'Outbound_Roamer' | undefined;
}

export type BorderTables = Pick<DraftTables, 'Local_Node' | 'Peer_Nodes' | 'MCC_MNC_List' | 'Realm_List'>;

export type LearningTables = BorderTables & Pick<DraftTables, LearnedTable>;

/** Where a policy draws the border through surveyed traffic. */
export class Border {
  readonly homeRealms: Set<string>;
  readonly parties: Parties;
  private readonly homeNetworks: readonly string[];
  private readonly listedNetworks: ReadonlySet<string>;

  constructor(tables: BorderTables, surveys: readonly Survey[]) {
    const codesOf = (rows: BorderTables['MCC_MNC_List']) => rows.map(({ MCC_MNC }) => MCC_MNC);
    this.homeNetworks = codesOf(tables.MCC_MNC_List.filter((row) => row.Network_Type === 'Home_Network'));
    this.listedNetworks = new Set(codesOf(tables.MCC_MNC_List));
    this.homeRealms = homeRealmsOf(tables);
    this.parties = new Parties(tables, this.homeRealms);
    const listed = new Set(tables.Realm_List.map(({ Realm }) => Realm.toLowerCase()));
    for (const { sightings, nodes } of surveys) {
      for (const sighting of sightings) {
        const sender = nodes[sighting.sender];
        const isFromAbroad = sender !== undefined && this.parties.peerAt(sender)?.foreign === true;
        for (const realm of this.ownRealmsIn(sighting, isFromAbroad))
          if (!listed.has(realm)) this.homeRealms.add(realm);
      }
    }
  }

  isHome(digits: string): boolean {
    return this.homeNetworks.some((code) => digits.startsWith(code));
  }

  isListed(digits: string): boolean {
    return this.listedNetworks.has(digits) || this.listedNetworks.has(digits.slice(0, 5));
  }

  crossingsIn({ sightings, nodes }: Survey): Crossing[] {
    return sightings.flatMap((sighting) => {
      const { originRealm, destinationRealm, networks, onward, sender, receiver } = sighting;
      if (onward || !nodes[sender]) return [];
      const from: Peer = this.parties.sender(nodes[sender], originRealm);
      const to = this.parties.receiver(nodes[receiver ?? -1], destinationRealm, from);
      if (!from.foreign && !to.foreign) return [];
      const roamer = networks.some((digits) => this.isHome(digits)) ? 'Outbound_Roamer' : 'Inbound_Roamer';
      const sides = from.foreign
        ? { ingress: true, peer: from.name, partnerRealm: originRealm, homeRealm: destinationRealm }
        : { ingress: false, peer: to.name, partnerRealm: destinationRealm, homeRealm: originRealm };
      return { ...sighting, ...sides, roamer: networks.length > 0 || isReset(sighting) ? roamer : undefined };
    });
  }

  /** One that names a home network; or, if it names none, one whose HSS or MME has served as ours. */
  private ownRealmsIn(sighting: Sighting, isFromAbroad: boolean): string[] {
    const { originRealm, destinationRealm, networks, visitedPlmn, succeeded } = sighting;
    const isOurs = (realm: string, hasServed: boolean) =>
      codeOfRealm(realm) === undefined
        ? hasServed && succeeded > 0 && isForHss(sighting)
        : this.homeNetworks.some((code) => isRealmOf(code, realm));
    const isOwnSubscriber = networks.some((digits) => this.isHome(digits));
    const isOwnMme = visitedPlmn !== null && this.isHome(visitedPlmn);
    return [
      ...(isOurs(destinationRealm, isOwnSubscriber) ? [destinationRealm] : []),
      // Any sender can claim to be in our network. Our own MME would be asking abroad, about a visitor.
      ...(!isFromAbroad && isOurs(originRealm, isOwnMme && !isOwnSubscriber) ? [originRealm] : []),
    ];
  }
}

/** The MCC and MNC of an IMSI that starts with these digits. */
export function networkOf(digits: string, realm: string): string {
  const isLong = digits.length === 6 && (isRealmOf(digits, realm) || operatorOf(digits) !== undefined);
  return isLong ? digits : digits.slice(0, 5);
}
