import {
  ANYWHERE,
  isOnLand,
  loadDistances,
  minutesToTravel,
  placeOfMcc,
  placeOfNetwork,
  type Distances,
} from '@roamwall/geography';
import { NO_PLMN } from '@roamwall/state';
import { mccOf, plmnOfTbcd, realmCodeOf, type Plmn } from '../plmn';
import type { Policy } from '../policy';

const onMap = (plmn: Plmn) => placeOfNetwork(realmCodeOf(plmn));

/** How long a move takes under one policy: by its rows, and by the map if it uses the built-in times. */
export class TravelTimes {
  private static readonly made = new WeakMap<Policy, TravelTimes>();
  private readonly byCountry: boolean;
  private readonly speed: number;
  private readonly distances: Distances | undefined;
  private readonly rows = new Map<number, number>();
  private readonly named = new Set<number>();

  /** Judging and learning share one. */
  static of(policy: Policy): TravelTimes {
    let times = this.made.get(policy);
    if (!times) this.made.set(policy, (times = new TravelTimes(policy)));
    return times;
  }

  private constructor({ options, tables }: Policy) {
    this.byCountry = options.MCC_Or_VPLMNID === 'MCC_Based';
    this.speed = options.Builtin_Travel_Speed;
    this.distances = options.Use_Builtin_Travel_Times ? loadDistances() : undefined;
    tables.TimeDistChk_Config.forEach((row, index) => {
      const one = this.placeOfNode(row.Node_ID_1);
      const other = this.placeOfNode(row.Node_ID_2);
      this.rows.set(this.pairOf(one, other), index);
      this.named.add(one).add(other);
    });
  }

  isSamePlace(a: Plmn, b: Plmn): boolean {
    return this.placeOf(a) === this.placeOf(b);
  }

  /** The index in TimeDistChk_Config. */
  rowOf(a: Plmn, b: Plmn): number | undefined {
    return this.rows.get(this.pairOf(this.placeOf(a), this.placeOf(b)));
  }

  /** Nothing without the option, or if an MCC has no known territory. A ship can be next to anywhere. */
  builtInMinutes(a: Plmn, b: Plmn): number | undefined {
    if (!this.distances) return undefined;
    const one = onMap(a);
    const other = onMap(b);
    if (one === ANYWHERE || other === ANYWHERE) return 0;
    return isOnLand(one) && isOnLand(other) ? minutesToTravel(this.distances(one, other), this.speed) : undefined;
  }

  /** Whether a later move can be timed from this network. */
  isStartingPoint(plmn: Plmn): boolean {
    if (!this.distances || isOnLand(onMap(plmn))) return true;
    // A row for a country does not name the satellites and ships under its MCC.
    if (this.byCountry && isOnLand(placeOfMcc(mccOf(plmn)))) return false;
    return this.named.has(this.placeOf(plmn));
  }

  /** A realm cannot tell 208/01 from 208/001, so neither can a place: the second would be a way round the first's rows. */
  private placeOf(plmn: Plmn): number {
    return this.byCountry ? mccOf(plmn) : realmCodeOf(plmn);
  }

  private placeOfNode(id: string): number {
    return this.byCountry ? Number(id) : this.placeOf(plmnOfTbcd(parseInt(id, 16)) ?? NO_PLMN);
  }

  /** The same in both directions. */
  private pairOf(a: number, b: number): number {
    return Math.min(a, b) * (this.byCountry ? 1e3 : 1e6) + Math.max(a, b);
  }
}
