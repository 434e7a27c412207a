import {
  MAX_EXPLANATION_LENGTH,
  MAX_FINDINGS_PER_REPORT,
  MAX_KEPT_MESSAGE_BYTES,
  type FindingGap,
  type Report,
  type ReportedFinding,
  type SnapshotLabel,
} from '@roamwall/link';
import type { VulnerableMessage } from '@roamwall/meal';
import type { CountermeasureName } from '@roamwall/policy';
import type { Scene } from '@roamwall/screening';
import { FindingSampler } from './finding-sampler';
import { GapTally } from './gap-tally';

/** As JSON. */
export const MAX_SPOOLED_BYTES = 16 * 1024 * 1024;
/** With the rest of a report, under the 1 MiB that proxies commonly allow. */
export const MAX_BATCH_BYTES = 768 * 1024;

export type Batch = Pick<Report, 'findings' | 'gaps'>;

interface Spooled {
  readonly order: number;
  readonly bytes: number;
  readonly finding: Omit<ReportedFinding, 'serial'>;
}

/** The findings of one foreign peer in one countermeasure, oldest first. */
interface Queue {
  readonly waiting: Spooled[];
  bytes: number;
}

/** All that waits for one countermeasure. */
class Lane {
  readonly sampler = new FindingSampler();
  readonly gaps = new GapTally();
  readonly queues = new Map<string, Queue>();
  bytes = 0;
}

/**
 * Holds a sample of the findings until the console has them, and counts the rest as gaps, so that the two add up to the
 * counters. When it is full, the countermeasure that holds most loses the oldest finding of the peer that holds most.
 */
export class FindingSpool {
  /** Whether the last batch was not all that there was. */
  isBehind = false;
  private readonly lanes = new Map<string, Lane>();
  private bytes = 0;
  private order = 0;
  private serial = 0;
  /** The console may have stored it though no answer came, so it is sent again unchanged. */
  private unconfirmed: Batch | undefined;

  constructor(
    private readonly running: () => SnapshotLabel | null,
    private readonly now: () => number,
  ) {}

  add(countermeasure: CountermeasureName, describe: () => VulnerableMessage, scene: Scene): void {
    const lane = this.laneOf(countermeasure);
    const now = this.now();
    const { foreignPeer } = scene;
    const bucket = lane.sampler.admit(foreignPeer, now);
    if (!bucket) return lane.gaps.add(now);

    const described = describe();
    const message = scene.keepMessage(MAX_KEPT_MESSAGE_BYTES);
    bucket.pay(message.length);
    const finding = {
      ...described,
      reason: described.reason.slice(0, MAX_EXPLANATION_LENGTH),
      foreignPeer,
      imsi: scene.imsi,
      visitedPlmn: scene.visitedPlmn,
      snapshot: this.running(),
      rule: scene.rule,
      journey: scene.journey,
      message: message.toString('base64'),
    };
    const bytes = Buffer.byteLength(JSON.stringify(finding));
    let queue = lane.queues.get(foreignPeer);
    if (!queue) lane.queues.set(foreignPeer, (queue = { waiting: [], bytes: 0 }));
    queue.waiting.push({ order: ++this.order, bytes, finding });
    this.resize(lane, queue, bytes);
    while (this.bytes > MAX_SPOOLED_BYTES) this.evict();
  }

  /** The oldest findings, and the gaps. It is the same batch until that is `delivered` or `refused`. */
  nextBatch(): Batch {
    if (this.unconfirmed) {
      this.isBehind = true;
      return this.unconfirmed;
    }
    this.unconfirmed = { findings: this.takeFindings(), gaps: this.takeGaps() };
    this.isBehind = this.bytes > 0 || [...this.lanes.values()].some(({ gaps }) => !gaps.isEmpty);
    return this.unconfirmed;
  }

  delivered(): void {
    this.unconfirmed = undefined;
  }

  /** The console stored none of the batch, and never will. */
  refused(): void {
    const { findings = [], gaps = [] } = this.unconfirmed ?? {};
    for (const finding of findings) this.countAsGap(finding);
    for (const gap of gaps) this.countAsGap(gap, gap.count);
    this.unconfirmed = undefined;
  }

  /** Turns every finding that is in no batch yet into a gap. */
  skipBacklog(): void {
    for (const { lane, queue } of this.queues()) {
      while (queue.waiting.length > 0) this.countAsGap(this.shift(lane, queue));
    }
  }

  private takeFindings(): ReportedFinding[] {
    const oldest = this.queues()
      .flatMap((place) => place.queue.waiting.slice(0, MAX_FINDINGS_PER_REPORT).map((spooled) => ({ place, spooled })))
      .sort((a, b) => a.spooled.order - b.spooled.order)
      .slice(0, MAX_FINDINGS_PER_REPORT);
    const findings: ReportedFinding[] = [];
    let bytes = 0;
    for (const { place, spooled } of oldest) {
      if ((bytes += spooled.bytes) > MAX_BATCH_BYTES) break;
      findings.push({ ...this.shift(place.lane, place.queue), serial: ++this.serial });
    }
    return findings;
  }

  private takeGaps(): FindingGap[] {
    const taken: FindingGap[] = [];
    for (const [countermeasure, { gaps }] of this.lanes) {
      for (const { time, count } of gaps.take(MAX_FINDINGS_PER_REPORT - taken.length)) {
        taken.push({ serial: ++this.serial, time: new Date(time).toISOString(), countermeasure, count });
      }
    }
    return taken;
  }

  private evict(): void {
    const lane = largestOf(this.lanes.values());
    this.countAsGap(this.shift(lane, largestOf(lane.queues.values())));
  }

  private shift(lane: Lane, queue: Queue): Spooled['finding'] {
    const { bytes, finding } = queue.waiting.shift()!;
    this.resize(lane, queue, -bytes);
    return finding;
  }

  private resize(lane: Lane, queue: Queue, bytes: number): void {
    queue.bytes += bytes;
    lane.bytes += bytes;
    this.bytes += bytes;
  }

  private countAsGap({ countermeasure, time }: { countermeasure: string; time: string }, count = 1): void {
    this.laneOf(countermeasure).gaps.add(Date.parse(time), count);
  }

  private queues(): { lane: Lane; queue: Queue }[] {
    return [...this.lanes.values()].flatMap((lane) => [...lane.queues.values()].map((queue) => ({ lane, queue })));
  }

  private laneOf(countermeasure: string): Lane {
    let lane = this.lanes.get(countermeasure);
    if (!lane) this.lanes.set(countermeasure, (lane = new Lane()));
    return lane;
  }
}

const largestOf = <Holder extends { bytes: number }>(holders: Iterable<Holder>): Holder =>
  [...holders].reduce((largest, holder) => (holder.bytes > largest.bytes ? holder : largest));
