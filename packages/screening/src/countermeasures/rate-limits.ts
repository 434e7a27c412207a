import type { Row } from '@roamwall/policy';
import { ByCommand } from '../by-command';
import type { Message } from '../message/message';
import type { PeerSet, Policy } from '../policy';
import { ruleAt, type Rule } from '../rule';

/** The peers that each foreign realm of Realm_List may come through. */
type Realms = ReadonlyMap<string, PeerSet>;

/** A row of MsgRateMon_Config. The store counts by peer and kind, so no peer can use up what another has. */
export class RateLimit {
  readonly threshold: number;
  private readonly isPerRealm: boolean;
  /** Of all requests, or of those from the realms that are not listed. */
  private readonly commonKind: string;
  private readonly realmKinds = new Map<string, string>();

  constructor(
    row: Row<'MsgRateMon_Config'>,
    readonly rule: Rule,
    private readonly realms: Realms,
  ) {
    this.threshold = row.Message_Threshold;
    this.isPerRealm = row.Count_Per === 'Origin_Realm';
    this.commonKind = `${row.Application_ID}/${row.Command_Code}${this.isPerRealm ? '/' : ''}`;
  }

  /** Which of its peer's counts a request adds to. */
  kindOf(request: Message): string {
    if (!this.hasOwnCount(request)) return this.commonKind;
    let kind = this.realmKinds.get(request.originRealm);
    if (!kind) this.realmKinds.set(request.originRealm, (kind = this.commonKind + request.originRealm));
    return kind;
  }

  /** Whose requests those are, for a reason. */
  senderOf(request: Message): string {
    if (!this.isPerRealm) return request.peer;
    return `${this.hasOwnCount(request) ? request.originRealm : 'unlisted realms'} through ${request.peer}`;
  }

  /** The sender writes Origin-Realm, so a realm that it may not speak for earns it nothing, and takes no memory. */
  private hasOwnCount(request: Message): boolean {
    return this.isPerRealm && this.realms.get(request.originRealm)?.has(request.peer) === true;
  }
}

export function rateLimitsOf(policy: Policy): ByCommand<RateLimit> {
  const { MsgRateMon_Config: rows, Realm_List } = policy.tables;
  const listed = rows.some(({ Count_Per }) => Count_Per === 'Origin_Realm') ? Realm_List : [];
  const realms = new Map(
    listed
      .filter(({ Network_Type }) => Network_Type === 'Foreign_Network')
      .map((row) => [row.Realm.toLowerCase(), policy.peerSet(row.Foreign_WL_Peer_Cfg_Set)]),
  );
  const limits = new ByCommand<RateLimit>();
  for (const [index, row] of rows.entries()) {
    limits.entry(
      row.Application_ID,
      row.Command_Code,
      () => new RateLimit(row, ruleAt('MsgRateMon_Config', index), realms),
    );
  }
  return limits;
}
