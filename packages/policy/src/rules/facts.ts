import type { CountermeasureName } from '../countermeasures';
import type { Dictionary } from '../dictionary/dictionary';
import type { Sites } from '../sites';
import { didYouMean, nearest } from '../wording';

/** Each suggestion reads every name, so without a cap many wrong references would take quadratic time. */
const MAX_COMPARISONS = 300_000;

/** The names that one table defines and others refer to. */
export class Names {
  private readonly names: ReadonlySet<unknown>;
  private comparisons = 0;

  /** `given` is undefined for an unreadable table, and holds neither text nor a number for an unreadable name. */
  constructor(given: readonly unknown[] | undefined) {
    this.names = new Set(
      (given ?? [undefined]).map((name) =>
        typeof name === 'string' || typeof name === 'number' ? String(name).trim() : undefined,
      ),
    );
  }

  /** Never while a name is unreadable, since it may be this one. */
  lacks(name: string): boolean {
    return !this.names.has(name) && !this.names.has(undefined);
  }

  suggest(name: string): string {
    this.comparisons += this.names.size;
    return this.comparisons > MAX_COMPARISONS ? '' : didYouMean(nearest(name, this.names as ReadonlySet<string>));
  }
}

/** What the rules of one table need to know of the others. */
export interface Facts {
  readonly peers: Names;
  readonly homePeers: ReadonlySet<string | undefined>;
  /** Absent for a peer whose sites are unreadable. */
  readonly peerSites: ReadonlyMap<string | undefined, Sites | undefined>;
  readonly peerSets: Names;
  /** The built-in AVPs, and the rows of Vendor_AVPs that could be read. */
  readonly dictionary: Dictionary;
  /** Those, and the names of the rows that could not. */
  readonly avpNames: Names;
  /** The countermeasures that have a row, enabled or not. */
  readonly provisioned: ReadonlySet<CountermeasureName | undefined>;
  readonly originHost?: string;
  readonly places?: 'MCC_Based' | 'VPLMNID_Based';
  readonly builtInTravelTimes?: boolean;
}
