import type { MessageView } from '@roamwall/diameter';
import { mix } from '../subject';
import { Recent } from './recent';
import { markOf } from './request-digest';

/** So many requests may wait for their answers. */
export const MAX_WAITING = 100_000;

export interface OpenRequest {
  readonly commandCode: number;
  readonly applicationId: number;
  readonly digest: number;
  readonly mark: number;
}

const hopOf = (direction: number, { hopByHop }: MessageView): number => direction * 2 ** 32 + hopByHop;

const pileOf = (direction: number, { hopByHop }: MessageView, mark: number): number =>
  (mix(mix(direction) ^ hopByHop) >>> 12) * 2 ** 32 + (mark >>> 0);

/** Finds an answer's request, also in a made-up capture whose Hop-by-Hop Identifiers are all equal. */
export class OpenRequests<Request extends OpenRequest> {
  private readonly byHop = new Recent<Request>(MAX_WAITING);
  /** Those whose identifier a later request took. Each lies at its pile's key plus its height in that. */
  private readonly displaced = new Recent<Request>(MAX_WAITING);
  private readonly heights = new Recent<number>(MAX_WAITING);

  add(direction: number, message: MessageView, request: Request): void {
    const hop = hopOf(direction, message);
    const earlier = this.byHop.get(hop);
    this.byHop.set(hop, request);
    if (!earlier || earlier.digest === request.digest) return;
    const pile = pileOf(direction, message, earlier.mark);
    const height = (this.heights.get(pile) ?? 0) + 1;
    this.heights.set(pile, height);
    this.displaced.set(pile + height, earlier);
  }

  /** `back` is the direction against the answer's. Some tools, such as text2pcap, write both as one. */
  answeredBy(answer: MessageView, there: number, back: number): Request | undefined {
    const mark = markOf(answer);
    return this.marked(back, answer, mark) ?? this.marked(there, answer, mark) ?? this.latest(back, answer);
  }

  private marked(direction: number, answer: MessageView, mark: number): Request | undefined {
    const latest = this.latest(direction, answer, mark);
    if (latest) return latest;
    const pile = pileOf(direction, answer, mark);
    const height = this.heights.get(pile);
    if (!height) return undefined;
    const request = this.displaced.get(pile + height);
    if (answer.broken) return request;
    this.displaced.delete(pile + height);
    if (height > 1) this.heights.set(pile, height - 1);
    else this.heights.delete(pile);
    return request;
  }

  private latest(direction: number, answer: MessageView, mark?: number): Request | undefined {
    const hop = hopOf(direction, answer);
    const request = this.byHop.get(hop);
    if (request?.commandCode !== answer.commandCode || request.applicationId !== answer.applicationId) return undefined;
    if (mark !== undefined && request.mark !== mark) return undefined;
    // A relay discards a broken answer, and goes on waiting.
    if (!answer.broken) this.byHop.delete(hop);
    return request;
  }
}
