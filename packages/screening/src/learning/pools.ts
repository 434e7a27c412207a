import { everyHostIn, MAX_POOL_LABELS } from '@roamwall/state';

/** Which of a partner's hosts count as one node. Names are in lower case. */
export interface Matching {
  /** `registered` is empty where there is no registration. */
  same(registered: string, sender: string): boolean;
  /** Whose registrations an RSR from this HSS ends, as the store takes it. */
  resetBy(hss: string): string;
}

export const BY_HOST: Matching = { same: (registered, sender) => registered === sender, resetBy: (hss) => hss };

/** One operator's part of 3gppnetwork.org (TS 23.003 §19.2). */
const OPERATOR_DOMAIN = /(?:^|\.)(mnc\d{3}\.mcc\d{3}\.3gppnetwork\.org)$/;
/** Such a realm, listed by mistake, would make one node of many operators. */
const SHARED = /^[^.]*$|(?:^|\.)3gppnetwork\.org$/;
const MAX_REMEMBERED_HOSTS = 20_000;
const NO_REALM = '';

/** The name, and each that is left as its labels are taken off the front. */
const suffixesOf = (name: string): string[] => name.split('.').map((_, first, labels) => labels.slice(first).join('.'));

/** Takes the hosts of one realm for one node. The realm comes from the host's name: Origin-Realm is only a claim. */
export class Pools implements Matching {
  private readonly listed: ReadonlySet<string>;
  /** Those that have another listed realm under them. */
  private readonly parents: ReadonlySet<string>;
  private readonly realms = new Map<string, string>();

  constructor(listedRealms: readonly string[]) {
    const usable = listedRealms.filter((realm) => !SHARED.test(realm) && realm.split('.').length <= MAX_POOL_LABELS);
    this.listed = new Set(usable);
    this.parents = new Set(usable.flatMap((realm) => suffixesOf(realm).slice(1)));
  }

  same(registered: string, sender: string): boolean {
    if (registered === sender) return true;
    const realm = this.realmOf(registered);
    return realm !== NO_REALM && realm === this.realmOf(sender);
  }

  /** A pool's mark covers every name under its realm, which must not reach into another partner's. */
  resetBy(hss: string): string {
    const realm = this.realmOf(hss);
    return realm === NO_REALM || this.parents.has(realm) ? hss : everyHostIn(realm);
  }

  private realmOf(host: string): string {
    let realm = this.realms.get(host);
    if (realm === undefined) {
      realm = OPERATOR_DOMAIN.exec(host)?.[1] ?? this.longestListedIn(host);
      if (this.realms.size >= MAX_REMEMBERED_HOSTS) this.realms.clear();
      this.realms.set(host, realm);
    }
    return realm;
  }

  private longestListedIn(host: string): string {
    const end = host.split('.').slice(-MAX_POOL_LABELS).join('.');
    return suffixesOf(end).find((suffix) => this.listed.has(suffix)) ?? NO_REALM;
  }
}
