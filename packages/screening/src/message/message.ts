import {
  ABSENT,
  Application,
  avpNamed,
  Command,
  DESTINATION_HOST,
  DESTINATION_REALM,
  EXPERIMENTAL_RESULT,
  EXPERIMENTAL_RESULT_CODE,
  findCommand,
  HeaderFlag,
  MessageView,
  ORIGIN_HOST,
  ORIGIN_REALM,
  RESULT_CODE,
  type AvpDefinition,
  type AvpIndex,
} from '@roamwall/diameter';
import type { Subscriber } from '@roamwall/state';
import type { SubscriberAccess } from '../learning/subscriber-access';
import { plmnOfTbcd, type Plmn } from '../plmn';
import type { Policy } from '../policy';
import { Flaw, optional, required } from './flaw';
import { readImsi, readUserIds, type Imsi } from './imsi';

/** An outbound roamer is a home subscriber abroad; an inbound one is a partner's subscriber in the home network. */
export type RoamerType = 'inbound' | 'outbound';

export type NodeType = 'mme' | 'sgsn';

const VISITED_PLMN_ID = avpNamed('Visited-PLMN-Id');
const ULR_FLAGS = avpNamed('ULR-Flags');
const CLR_FLAGS = avpNamed('CLR-Flags');
const PUR_FLAGS = avpNamed('PUR-Flags');
const ULR_FROM_MME = 2;
const CLR_TO_MME = 1;
/** By the two low bits of PUR-Flags. */
const PURGED_IN = [undefined, 'mme', 'sgsn', undefined] as const;

/** Also to a reader that takes the code for a signed number, as Wireshark does. */
const isErrorCode = (code: number): boolean => code >= 3000 && code < 2 ** 31;

/**
 * A message as a countermeasure sees it. Each fact is read when it is first asked for, and one that is missing or
 * ambiguous throws a `Flaw`. Names are in lower case. One of these serves message after message.
 */
export class Message {
  avps = new MessageView();
  applicationId = 0;
  commandCode = 0;
  /** The command if the application is S6a/S6d, and else 0. */
  s6aCommand = 0;
  sender = '';
  /** The foreign peer: the sender of an ingress message, the receiver of an egress one. */
  peer = '';
  egress = false;
  now = 0;
  /** For an answer, which seldom names its subscriber. */
  imsiOfRequest: Imsi | undefined;

  private knownOriginHost: string | undefined;
  private knownOriginRealm: string | undefined;
  private knownDestinationRealm: string | undefined;
  private knownImsi: Imsi | undefined;
  private knownRoamer: RoamerType | undefined;
  private knownVisitedPlmn: Plmn | undefined;

  constructor(
    private readonly policy: Policy,
    private readonly subscribers: SubscriberAccess,
  ) {}

  /** `receiver` is given for an egress message, and an answer has the `roamer` and `imsi` of its request. */
  load(avps: MessageView, now: number, sender: string, receiver?: string, roamer?: RoamerType, imsi?: Imsi): this {
    this.avps = avps;
    this.applicationId = avps.applicationId;
    this.commandCode = avps.commandCode;
    this.s6aCommand = avps.applicationId === Application.S6a ? avps.commandCode : 0;
    this.sender = sender;
    this.peer = receiver ?? sender;
    this.egress = receiver !== undefined;
    this.now = now;
    this.knownOriginHost = this.knownOriginRealm = this.knownDestinationRealm = undefined;
    this.knownImsi = this.knownVisitedPlmn = undefined;
    this.knownRoamer = roamer;
    this.imsiOfRequest = imsi;
    this.subscribers.begin(now);
    return this;
  }

  /** For a reason: `ULR`, or the numbers if the dictionary does not know them. */
  get commandName(): string {
    const command = findCommand(this.applicationId, this.commandCode);
    if (!command) return `command ${this.commandCode}`;
    return this.avps.isRequest ? command.request : command.answer;
  }

  get originHost(): string {
    return (this.knownOriginHost ??= this.name(ORIGIN_HOST));
  }

  get originRealm(): string {
    return (this.knownOriginRealm ??= this.name(ORIGIN_REALM));
  }

  get destinationRealm(): string {
    return (this.knownDestinationRealm ??= this.name(DESTINATION_REALM));
  }

  get destinationHost(): string | undefined {
    return this.avps.find(DESTINATION_HOST) === ABSENT ? undefined : this.name(DESTINATION_HOST);
  }

  get imsi(): Imsi {
    return (this.knownImsi ??= readImsi(this.avps));
  }

  get imsiIfRead(): Imsi | undefined {
    return this.knownImsi;
  }

  /** What an RSR has in place of an IMSI. */
  get userIds(): Imsi[] {
    return readUserIds(this.avps);
  }

  get roamer(): RoamerType {
    if (this.knownRoamer) return this.knownRoamer;
    const home =
      this.s6aCommand === Command.RSR
        ? this.userIds.some((prefix) => this.policy.isHomeImsi(prefix))
        : this.policy.isHomeImsi(this.imsi);
    return (this.knownRoamer = home ? 'outbound' : 'inbound');
  }

  get subscriber(): Subscriber {
    return this.subscribers.read(this.imsi.digits);
  }

  get hasVisitedPlmn(): boolean {
    return this.avps.find(VISITED_PLMN_ID) !== ABSENT;
  }

  get visitedPlmn(): Plmn {
    if (this.knownVisitedPlmn !== undefined) return this.knownVisitedPlmn;
    const { avps } = this;
    const position = required(avps, VISITED_PLMN_ID);
    const fits = avps.dataLength(position) === 3;
    // Read with the byte before it, which is still inside the AVP.
    const plmn = fits ? plmnOfTbcd(avps.view.getInt32(avps.dataStart(position) - 1) & 0xffffff) : undefined;
    if (plmn === undefined) throw Flaw.ambiguous('Visited-PLMN-Id is not an MCC and MNC in three TBCD bytes');
    return (this.knownVisitedPlmn = plmn);
  }

  /** Which of a subscriber's two registrations a ULR is for. */
  get nodeType(): NodeType {
    return (this.flags(ULR_FLAGS) ?? ULR_FROM_MME) & ULR_FROM_MME ? 'mme' : 'sgsn';
  }

  /** The one half of a combined MME and SGSN that a CLR or PUR is about, if it says (TS 29.272 §7.3.152, §7.3.149). */
  get half(): NodeType | undefined {
    if (this.s6aCommand === Command.PUR) return PURGED_IN[(this.flags(PUR_FLAGS) ?? 0) & 3];
    const flags = this.flags(CLR_FLAGS);
    return flags === undefined ? undefined : flags & CLR_TO_MME ? 'mme' : 'sgsn';
  }

  /** It has one Result-Code, of the class 2xxx. */
  get reportsSuccess(): boolean {
    const position = this.avps.findOnly(RESULT_CODE);
    const code = (position >= 0 && this.avps.unsigned32At(position)) || 0;
    return code >= 2000 && code < 3000;
  }

  /** Every result in it is an error, or it has none and the E bit. One that could be read as a success is not. */
  get reportsError(): boolean {
    const { avps } = this;
    if (avps.isRequest || this.reportsSuccess) return false;
    // 0 stands for a code that is unreadable, or that a broken length may hide.
    const codesIn = (level: AvpIndex, avp: AvpDefinition) =>
      level.broken ? [0] : level.findAll(avp).map((at) => level.unsigned32At(at) ?? 0);
    const codes = [
      ...codesIn(avps, RESULT_CODE),
      ...avps.findAll(EXPERIMENTAL_RESULT).flatMap((at) => codesIn(avps.membersOf(at), EXPERIMENTAL_RESULT_CODE)),
    ];
    return codes.length === 0 ? (avps.flags & HeaderFlag.Error) !== 0 : codes.every(isErrorCode);
  }

  private flags(avp: AvpDefinition): number | undefined {
    const position = optional(this.avps, avp);
    if (position === ABSENT) return undefined;
    const flags = this.avps.unsigned32At(position);
    if (flags === undefined) throw Flaw.ambiguous(`${avp.name} is not four bytes long`);
    return flags;
  }

  private name(avp: AvpDefinition): string {
    const name = this.avps.nameAt(required(this.avps, avp));
    if (name === undefined) throw Flaw.ambiguous(`${avp.name} is not 1 to 255 printable ASCII characters`);
    return name;
  }
}
