import { Command } from '@roamwall/diameter';
import type { CountermeasureName } from '@roamwall/policy';
import type { Digits } from '@roamwall/state';
import { unlessFlawed } from '../message/flaw';
import type { Message, NodeType, RoamerType } from '../message/message';
import type { Plmn } from '../plmn';

type Event = 'authenticated' | 'registered' | 'deregistered';

/** What one S6a transaction that crossed the border says of a subscriber. What it left ambiguous is absent. */
export interface Lesson {
  readonly event: Event;
  /** Otherwise it holds as soon as the request is relayed. */
  readonly awaitsSuccess: boolean;
  readonly imsi: Digits;
  readonly roamer: RoamerType;
  /** The MME or SGSN. */
  readonly node: string | undefined;
  /** Whether `node` is a partner's, and sent the request itself. */
  readonly fromForeignNode: boolean;
  /** Which registration is made; or, at a node that holds both, the only one that ends. */
  readonly nodeType: NodeType | undefined;
  readonly plmn: Plmn | undefined;
  /** The partner's HSS that sent the CLR, or that answered the ULR. */
  hss: string | undefined;
  /** Orders lessons: a registration counts from its answer, and its end from the request. */
  order: number;
  /** When it took effect. */
  now: number;
  /** Those that found the request vulnerable, and let it be relayed all the same, but not for lack of state. */
  readonly flaggedBy: readonly CountermeasureName[];
}

interface Source {
  readonly roamer: RoamerType;
  readonly event: Event;
  readonly awaitsSuccess: boolean;
}

// An ingress PUR or CLR waits for its answer, so that its retransmission still passes.
const INGRESS = new Map<number, Source>([
  [Command.AIR, { roamer: 'outbound', event: 'authenticated', awaitsSuccess: true }],
  [Command.ULR, { roamer: 'outbound', event: 'registered', awaitsSuccess: true }],
  [Command.PUR, { roamer: 'outbound', event: 'deregistered', awaitsSuccess: true }],
  [Command.CLR, { roamer: 'inbound', event: 'deregistered', awaitsSuccess: true }],
]);
const EGRESS = new Map<number, Source>([
  [Command.ULR, { roamer: 'inbound', event: 'registered', awaitsSuccess: true }],
  [Command.PUR, { roamer: 'inbound', event: 'deregistered', awaitsSuccess: false }],
  [Command.CLR, { roamer: 'outbound', event: 'deregistered', awaitsSuccess: false }],
]);

export const teaches = (request: Message, roamer: RoamerType): boolean =>
  (request.egress ? EGRESS : INGRESS).get(request.s6aCommand)?.roamer === roamer;

export function lessonIn(
  request: Message,
  roamer: RoamerType,
  order: number,
  flaggedBy: Lesson['flaggedBy'],
): Lesson | undefined {
  const source = (request.egress ? EGRESS : INGRESS).get(request.s6aCommand);
  if (source?.roamer !== roamer) return undefined;

  const cancels = request.s6aCommand === Command.CLR;
  const origin = unlessFlawed(() => request.originHost);
  if (cancels && origin === undefined) return undefined;
  return {
    event: source.event,
    awaitsSuccess: source.awaitsSuccess,
    imsi: request.imsi.digits,
    roamer,
    node: cancels ? unlessFlawed(() => request.destinationHost) : origin,
    fromForeignNode: !request.egress && !cancels,
    nodeType: unlessFlawed(() => (source.event === 'deregistered' ? request.half : request.nodeType)),
    plmn: request.hasVisitedPlmn ? unlessFlawed(() => request.visitedPlmn) : undefined,
    hss: cancels && roamer === 'inbound' ? origin : undefined,
    order,
    now: request.now,
    flaggedBy,
  };
}
