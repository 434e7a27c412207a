import { avpNamed, DESTINATION_REALM, ORIGIN_REALM, type MessageView } from '@roamwall/diameter';
import {
  MAX_SIGHTINGS,
  MAX_SURVEYED_NODES,
  type DiameterEnd,
  type Peak,
  type Sighting,
  type Survey,
} from '@roamwall/link';
import { codeOfRealm, plmnOfTbcd, realmCodeOf, subscribersIn, type Imsi } from '@roamwall/screening';
import { NO_PLMN, textOfDigits } from '@roamwall/state';
import { isSuccess } from '../subject';

const VISITED_PLMN_ID = avpNamed('Visited-PLMN-Id');
const MAX_NETWORKS = 16;
/** So that one sender's inventions leave room for the others. */
const MAX_FOR_ONE_SENDER = MAX_SIGHTINGS / 2;
const MAX_COMMANDS_OF_ONE_SENDER = 200;

interface Rate extends Peak {
  second: number;
  count: number;
}

export interface SurveyedNode {
  readonly index: number;
  readonly end: Survey['nodes'][number];
  /** By application and command. */
  readonly rates: Map<number, Rate>;
  sightings: number;
}

/** Notes the kinds of request that pass, in bounded memory. */
export class Surveyor {
  seen = 0;
  unseen = 0;
  private successes = 0;
  private readonly nodes = new Map<string, SurveyedNode>();
  private readonly known = new WeakMap<DiameterEnd, SurveyedNode>();
  private readonly sightings = new Map<string, Sighting>();
  private readonly rates: Rate[] = [];

  /** Nothing if there are too many. */
  nodeAt(end: DiameterEnd): SurveyedNode | undefined {
    const known = this.known.get(end);
    if (known) return known;
    const key = `${end.host} ${end.address}`;
    if (!this.nodes.has(key) && this.nodes.size < MAX_SURVEYED_NODES)
      this.nodes.set(key, { index: this.nodes.size, end: { ...end, calls: null }, rates: new Map(), sightings: 0 });
    const node = this.nodes.get(key);
    if (node) this.known.set(end, node);
    return node;
  }

  /** Cheap enough for every request, also for those that are not noted. */
  countRate({ applicationId, commandCode }: MessageView, sender: SurveyedNode | undefined, now: number): void {
    if (!sender) return;
    // Exact below 2^29, where every assigned Application-ID lies.
    const key = applicationId * 2 ** 24 + commandCode;
    let rate = sender.rates.get(key);
    if (!rate) {
      if (sender.rates.size >= MAX_COMMANDS_OF_ONE_SENDER || this.rates.length >= MAX_SIGHTINGS) return;
      rate = { sender: sender.index, applicationId, commandCode, perSecond: 0, second: 0, count: 0 };
      sender.rates.set(key, rate);
      this.rates.push(rate);
    }
    const second = Math.floor(now / 1000);
    rate.count = second === rate.second ? rate.count + 1 : 1;
    rate.second = second;
    rate.perSecond = Math.max(rate.perSecond, rate.count);
  }

  note(request: MessageView, from: DiameterEnd, to: DiameterEnd | undefined, now: number, onward = false) {
    const sighting = this.sightingOf(request, this.nodeAt(from), to && this.nodeAt(to), onward);
    if (!onward) this[sighting ? 'seen' : 'unseen']++;
    if (!sighting) return undefined;
    sighting.firstAt = sighting.requests++ === 0 ? now : Math.min(sighting.firstAt, now);
    sighting.lastAt = Math.max(sighting.lastAt, now);
    return sighting;
  }

  noteAnswer(sighting: Sighting | undefined, answer: MessageView): void {
    if (!sighting || !isSuccess(answer)) return;
    sighting.succeeded++;
    this.successes++;
  }

  /** Grows whenever the survey changes. */
  get progress(): number {
    return this.seen + this.unseen + this.successes;
  }

  get survey(): Survey {
    return {
      format: 1,
      seen: this.seen,
      unseen: this.unseen,
      nodes: [...this.nodes.values()].map(({ end }) => end),
      sightings: [...this.sightings.values()],
      peaks: this.rates.map(({ sender, applicationId, commandCode, perSecond }) => ({
        sender,
        applicationId,
        commandCode,
        perSecond,
      })),
    };
  }

  private sightingOf(
    request: MessageView,
    from: SurveyedNode | undefined,
    to: SurveyedNode | undefined,
    onward: boolean,
  ) {
    const [originRealm, destinationRealm] = [request.name(ORIGIN_REALM), request.name(DESTINATION_REALM)];
    if (!from || originRealm === undefined || destinationRealm === undefined) return undefined;
    const { applicationId, commandCode } = request;
    const networks = networksOf(subscribersIn(request), [originRealm, destinationRealm]);
    const visitedPlmn = visitedPlmnOf(request);
    const [sender, receiver] = [from.index, to?.index ?? null];
    const key = `${sender} ${receiver} ${onward} ${originRealm} ${destinationRealm} ${applicationId} ${commandCode} ${networks.join()} ${visitedPlmn}`;
    if (!this.sightings.has(key) && this.sightings.size < MAX_SIGHTINGS && from.sightings++ < MAX_FOR_ONE_SENDER) {
      this.sightings.set(key, {
        ...{
          sender,
          receiver,
          onward,
          originRealm,
          destinationRealm,
          applicationId,
          commandCode,
          networks,
          visitedPlmn,
        },
        ...{ requests: 0, succeeded: 0, stopped: 0, firstAt: 0, lastAt: 0 },
      });
    }
    return this.sightings.get(key);
  }
}

function networksOf(subscribers: readonly Imsi[], realms: readonly string[]): string[] {
  const codes = realms.map(codeOfRealm);
  const networks = subscribers
    .filter(({ shortPlmn }) => shortPlmn !== NO_PLMN)
    .map(({ shortPlmn, longPlmn }) => (codes.includes(realmCodeOf(shortPlmn)) ? shortPlmn : longPlmn || shortPlmn));
  return [...new Set(networks)].slice(0, MAX_NETWORKS).map(textOfDigits);
}

function visitedPlmnOf(request: MessageView): string | null {
  const at = request.findOnly(VISITED_PLMN_ID);
  const plmn = at >= 0 && request.dataLength(at) === 3 ? plmnOfTbcd(request.dataAt(at).readUIntBE(0, 3)) : undefined;
  return plmn === undefined ? null : textOfDigits(plmn);
}
