import { keepMessage } from '@roamwall/capture';
import type { MessageView } from '@roamwall/diameter';
import {
  MAX_CAUSES,
  MAX_EXPLANATION_LENGTH,
  MAX_KEPT_MESSAGE_BYTES,
  type Cause,
  type Change,
  type ChangedMessage,
  type DifferenceTally,
} from '@roamwall/link';
import type { Snapshot } from '@roamwall/policy';
import { textOfDigits } from '@roamwall/state';
import type { Ruling } from '../ruling';
import type { Subject } from '../subject';
import { changeOf, differenceOf } from './change';
import { SubscriberSet } from './subscriber-set';

/** A sender can invent realms, and they must not crowd out the partners'. */
const MAX_UNLISTED_CAUSES = 100;
/** Past this, causes are told apart only by countermeasure and verdicts, of which there are few. */
const MAX_FULL_CAUSES = MAX_CAUSES - 500;
const OTHER_PEERS = 'other peers';

export interface Keeping {
  /** How many subscribers are counted exactly. */
  readonly hashesInAll: number;
  readonly hashesByCause: number;
  /** The first changed messages are kept, and after them the first of each cause, up to `examples` in all. */
  readonly firstExamples: number;
  readonly examplesByCause: number;
  readonly examples: number;
}

interface Group {
  readonly cause: Cause;
  readonly subscribers: SubscriberSet;
  messages: number;
}

/** Where the rulings of two policies differ, in bounded memory. */
export class Differences {
  /** Requests across the border that both policies judged, and that only the first did. */
  seen = 0;
  unseen = 0;
  changed = 0;
  /** Whoever has passed these on may empty the list. */
  examples: ChangedMessage[] = [];
  private serial = 0;
  private readonly listedRealms: ReadonlySet<string>;
  private readonly groups = new Map<string, Group>();
  private unlistedGroups = 0;
  private readonly subscribers: Record<Change, SubscriberSet>;

  constructor(
    policies: readonly Snapshot[],
    private readonly keeping: Keeping,
  ) {
    this.listedRealms = new Set(
      policies.flatMap(({ tables }) => tables.Realm_List.map((row) => row.Realm.toLowerCase())),
    );
    const newSet = () => new SubscriberSet(keeping.hashesInAll);
    this.subscribers = { stopped: newSet(), released: newSet(), other: newSet() };
  }

  compare(message: MessageView, subject: Subject, before: Ruling, after: Ruling, now: number, frame?: number): void {
    const difference = differenceOf(before, after);
    if (!difference) return;
    const { peer, realm = null, imsi } = subject;
    const group = this.groupOf({ realm, peer, ...difference });
    this.changed++;
    group.messages++;
    if (imsi !== undefined)
      for (const set of [group.subscribers, this.subscribers[changeOf(difference)]]) set.add(imsi);

    const { firstExamples, examplesByCause, examples } = this.keeping;
    if (this.serial >= examples || (this.serial >= firstExamples && group.messages > examplesByCause)) return;
    const { bytes, start, length, isRequest: request, applicationId, commandCode } = message;
    this.examples.push({
      ...group.cause,
      ...{ serial: ++this.serial, time: new Date(now).toISOString(), frame: frame ?? null },
      ...{ request, applicationId, commandCode, imsi: imsi === undefined ? null : textOfDigits(imsi) },
      groundsBefore: groundsOf(before),
      groundsAfter: groundsOf(after),
      message: keepMessage(bytes.subarray(start, start + length), MAX_KEPT_MESSAGE_BYTES).toString('base64'),
    });
  }

  get tally(): DifferenceTally {
    const { stopped, released, other } = this.subscribers;
    return {
      seen: this.seen,
      unseen: this.unseen,
      subscribers: { stopped: stopped.sketch, released: released.sketch, other: other.sketch },
      causes: [...this.groups.values()].map(({ cause, messages, subscribers }) => ({
        ...cause,
        messages,
        subscribers: subscribers.sketch,
      })),
    };
  }

  private groupOf(cause: Cause): Group {
    const key = keyOfCause(cause);
    const known = this.groups.get(key);
    if (known) return known;
    if (this.groups.size >= MAX_FULL_CAUSES && (cause.realm !== null || cause.peer !== OTHER_PEERS))
      return this.groupOf({ ...cause, realm: null, peer: OTHER_PEERS });
    const isUnlisted = cause.realm !== null && !this.listedRealms.has(cause.realm);
    if (isUnlisted && this.unlistedGroups++ >= MAX_UNLISTED_CAUSES) return this.groupOf({ ...cause, realm: null });
    const group = { cause, subscribers: new SubscriberSet(this.keeping.hashesByCause), messages: 0 };
    this.groups.set(key, group);
    return group;
  }
}

export const keyOfCause = ({ realm, peer, countermeasure, before, after, noState }: Cause): string =>
  `${realm ?? ''} ${countermeasure} ${before} ${after} ${noState} ${peer}`;

const groundsOf = ({ findings, note }: Ruling): ChangedMessage['groundsAfter'] =>
  [...findings, ...(note === undefined ? [] : [{ countermeasure: null, reason: note }])].map(
    ({ countermeasure, reason }) => ({ countermeasure, reason: reason.slice(0, MAX_EXPLANATION_LENGTH) }),
  );
