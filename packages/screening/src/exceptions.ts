import type { Row } from '@roamwall/policy';
import { digitsOf, type Digits } from '@roamwall/state';
import { subscribersIn } from './message/about';
import { unlessFlawed } from './message/flaw';
import type { Message } from './message/message';

/** What a message must have. A condition that is absent holds for any. */
interface Exception {
  readonly peer: string | undefined;
  readonly realm: string | undefined;
  readonly host: string | undefined;
  readonly imsiPrefix: Digits | undefined;
  readonly visitedPlmn: Digits | undefined;
  readonly expiresAt: number;
}

type Index = Map<string | Digits | undefined, Exception[]>;

/** The shortest IMSI_Prefix, as `Digits`. */
const LEAST_PREFIX = 100_000;

/** The rows of Exceptions for one countermeasure. What is missing or ambiguous in a message meets no condition. */
export class Exceptions {
  // Each is filed once, under its narrowest condition, so that a flood does not read the whole table for each message.
  private readonly byPrefix: Index = new Map();
  private readonly byHost: Index = new Map();
  private readonly byRealm: Index = new Map();
  private readonly byPlmn: Index = new Map();
  private readonly byPeer: Index = new Map();

  constructor(rows: readonly Row<'Exceptions'>[]) {
    for (const row of rows) {
      const exception = {
        peer: row.Peer_Name,
        realm: row.Realm?.toLowerCase(),
        host: row.Host?.toLowerCase(),
        imsiPrefix: row.IMSI_Prefix === undefined ? undefined : digitsOf(row.IMSI_Prefix),
        visitedPlmn: row.Visited_PLMN === undefined ? undefined : digitsOf(row.Visited_PLMN),
        expiresAt: row.Expires_At === undefined ? Infinity : Date.parse(row.Expires_At),
      };
      const { imsiPrefix, host, realm, visitedPlmn, peer } = exception;
      if (imsiPrefix) file(this.byPrefix, imsiPrefix, exception);
      else if (host) file(this.byHost, host, exception);
      else if (realm) file(this.byRealm, realm, exception);
      else if (visitedPlmn) file(this.byPlmn, visitedPlmn, exception);
      else if (peer) file(this.byPeer, peer, exception);
    }
  }

  cover(message: Message): boolean {
    const { byPeer, byRealm, byHost, byPlmn, byPrefix } = this;
    return (
      (byPeer.size > 0 && anyHolds(byPeer.get(message.peer), message)) ||
      (byRealm.size > 0 && anyHolds(byRealm.get(realmOf(message)), message)) ||
      (byHost.size > 0 && anyHolds(byHost.get(hostOf(message)), message)) ||
      (byPlmn.size > 0 && anyHolds(byPlmn.get(visitedPlmnOf(message)), message)) ||
      (byPrefix.size > 0 && this.coverSubscriber(message))
    );
  }

  private coverSubscriber(message: Message): boolean {
    const [first = 0, ...others] = subscribersOf(message);
    for (let prefix = first; prefix >= LEAST_PREFIX; prefix = Math.floor(prefix / 10)) {
      const isShared = others.every((other) => String(other).startsWith(String(prefix)));
      if (isShared && anyHolds(this.byPrefix.get(prefix), message)) return true;
    }
    return false;
  }
}

function file(index: Index, key: string | Digits, exception: Exception): void {
  if (!index.get(key)?.push(exception)) index.set(key, [exception]);
}

const anyHolds = (exceptions: readonly Exception[] | undefined, message: Message): boolean =>
  exceptions !== undefined &&
  exceptions.some(
    ({ peer, realm, host, visitedPlmn, expiresAt }) =>
      message.now < expiresAt &&
      (peer === undefined || peer === message.peer) &&
      (realm === undefined || realm === realmOf(message)) &&
      (host === undefined || host === hostOf(message)) &&
      (visitedPlmn === undefined || visitedPlmn === visitedPlmnOf(message)),
  );

const realmOf = (message: Message) =>
  unlessFlawed(() => (message.egress ? message.destinationRealm : message.originRealm));

const hostOf = (message: Message) =>
  unlessFlawed(() => (message.egress ? message.destinationHost : message.originHost));

const visitedPlmnOf = (message: Message) =>
  message.hasVisitedPlmn ? unlessFlawed(() => message.visitedPlmn) : undefined;

/** An answer is about the subscriber of its request, whomever it names, and an RSR about all its User-Ids. */
function subscribersOf(message: Message): Digits[] {
  if (!message.avps.isRequest) return message.imsiOfRequest ? [message.imsiOfRequest.digits] : [];
  return subscribersIn(message.avps).map(({ digits }) => digits);
}
