import type { CountermeasureName } from '@roamwall/policy';
import { execFailed, firstFindingBy, vulnerableBy } from './countermeasure-alarms';
import { severityAt, type Levels } from './levels';
import { rankOf } from './notice';
import type { FindActive, Observation } from './observation';
import { Rate, type Span } from './rate';
import {
  EXEC_FAILED_AUTOCLEAR_MS,
  EXEC_FAILED_THROTTLE_MS,
  FIRST_FINDING_AUTOCLEAR_MS,
  isInFuture,
  QUIET_MS,
  RATE_HOLD_MS,
  RATE_WINDOW_MS,
  timeText,
} from './timing';

/** What must outlive the console, of one countermeasure on one engine. Times are in milliseconds since 1970. */
export type CountMemory = {
  readonly engine: string;
  readonly countermeasure: CountermeasureName;
  lastFindingAt?: number;
  /** The findings since the last quiet hour, for as long as they are an alarm. */
  burst?: { start: number; count: number; noticedAt?: number };
  /** The failures since the last pause that was long enough to clear their alarm. */
  failures?: Span;
  /** What a backlog has shown so far, until it is told as a missed alarm. */
  latePeak?: { mean: number; at: number };
  lateFailures?: Span;
};

/** An alarm that was over before its counts reached the console. */
export interface MissedAlarm {
  readonly engine: string;
  readonly text: string;
}

type Seen = Omit<Observation, 'engine' | 'subject'>;

const amount = new Intl.NumberFormat('en', { maximumFractionDigits: 1 });
const counted = (count: number, noun: string) => `${amount.format(count)} ${noun}${count === 1 ? '' : 's'}`;
const joined = (first: Span | undefined, next: Span): Span =>
  first ? { start: first.start, end: Math.max(first.end, next.end), count: first.count + next.count } : next;

/** The three alarms of one countermeasure on one engine. */
export class CountRules {
  private rate = new Rate();

  constructor(readonly memory: CountMemory) {}

  found(span: Span, now: number): void {
    const { memory } = this;
    const { lastFindingAt = -Infinity } = memory;
    // A backlog can hold several bursts, and the first must not give way before anybody has heard of it.
    const isUntold = memory.burst !== undefined && memory.burst.noticedAt === undefined;
    if (span.start - lastFindingAt >= QUIET_MS && !isUntold) memory.burst = { start: span.start, count: 0 };
    if (memory.burst) memory.burst.count += span.count;
    memory.lastFindingAt = Math.max(lastFindingAt, span.end);

    const mean = this.rate.add(span);
    const isLate = now - span.end > RATE_HOLD_MS - RATE_WINDOW_MS;
    if (isLate && mean > (memory.latePeak?.mean ?? 0)) memory.latePeak = { mean, at: span.end };
  }

  failed(span: Span, now: number): void {
    const { failures, lateFailures } = this.memory;
    const goesOn = failures && span.start - failures.end < EXEC_FAILED_AUTOCLEAR_MS;
    this.memory.failures = joined(goesOn ? failures : undefined, span);
    if (now - span.end > EXEC_FAILED_AUTOCLEAR_MS - RATE_WINDOW_MS)
      this.memory.lateFailures = joined(lateFailures, span);
  }

  /** What lies in the future is taken to have happened now. */
  followClock(now: number): void {
    const { memory } = this;
    const { lastFindingAt = now, burst, failures } = memory;
    if (isInFuture(lastFindingAt, now)) {
      memory.lastFindingAt = now;
      this.rate = new Rate();
    }
    if (burst && isInFuture(burst.noticedAt ?? now, now)) burst.noticedAt = now;
    if (failures && isInFuture(failures.end, now)) memory.failures = { ...failures, start: now, end: now };
  }

  /** `isUpToDate` says that the engine's counts have arrived on time for long enough to trust a fall. */
  observe(levels: Levels, isUpToDate: boolean, active: FindActive, now: number): Observation[] {
    return [this.vulnerable(levels, isUpToDate, active, now), this.failing(active, now), this.first(active, now)]
      .filter((one) => one !== undefined)
      .map((one) => ({ ...one, engine: this.memory.engine, subject: null }));
  }

  /** Tells of each backlog once, and not of what is an alarm anyway. */
  takeMissed(levels: Levels, active: FindActive): MissedAlarm[] {
    const { engine, countermeasure, latePeak, lateFailures } = this.memory;
    this.memory.latePeak = this.memory.lateFailures = undefined;
    const texts: string[] = [];

    const severity = latePeak && severityAt(latePeak.mean, levels);
    const standing = active(vulnerableBy(countermeasure));
    if (severity && !(standing && rankOf(standing.severity) >= rankOf(severity))) {
      texts.push(
        `${vulnerableBy(countermeasure)} would have been ${severity}: ${engine} had ${counted(latePeak.mean, 'finding')} a second at ${timeText(latePeak.at)}.`,
      );
    }
    if (lateFailures && !active(execFailed(countermeasure))) {
      const { count, start, end } = lateFailures;
      texts.push(
        `${execFailed(countermeasure)} would have been raised: ${engine} had ${counted(count, 'failure')} from ${timeText(start)} to ${timeText(end)}.`,
      );
    }
    return texts.map((text) => ({ engine, text }));
  }

  private vulnerable(levels: Levels, isUpToDate: boolean, active: FindActive, now: number): Seen | undefined {
    const { engine, countermeasure } = this.memory;
    const name = vulnerableBy(countermeasure);
    const current = active(name)?.severity;
    const peak = this.rate.peak(now);
    const severity = severityAt(peak, levels, current);
    if (!severity || (current && rankOf(severity) < rankOf(current) && !isUpToDate)) return undefined;
    const set = ((levels.fullRate * levels[`${severity}Set`]) / 100).toLocaleString('en');
    const text = `${countermeasure} has up to ${counted(peak, 'finding')} a second on ${engine}; ${severity} begins at ${set}.`;
    return { name, severity, text };
  }

  private failing(active: FindActive, now: number): Seen | undefined {
    const { engine, countermeasure, failures } = this.memory;
    if (!failures) return undefined;
    const name = execFailed(countermeasure);
    const raisedAt = active(name)?.raisedAt.getTime() ?? -Infinity;
    // Raised late by a backlog, it could otherwise clear and be raised again within the throttling interval.
    const isThrottled = now - raisedAt < EXEC_FAILED_THROTTLE_MS && !isInFuture(raisedAt, now);
    // Forgotten, so that a clock that is put back does not bring them up again.
    if (now - failures.end >= EXEC_FAILED_AUTOCLEAR_MS && !isThrottled) return (this.memory.failures = undefined);
    const text = `${countermeasure} failed on ${counted(failures.count, 'message')} on ${engine}, last at ${timeText(failures.end)}.`;
    return { name, text, since: failures.start };
  }

  /** Its time runs from when the console notices, so a finding in a backlog is shown for as long as any other. */
  private first(active: FindActive, now: number): Seen | undefined {
    const { engine, countermeasure, burst } = this.memory;
    if (!burst) return undefined;
    burst.noticedAt ??= now;
    if (now - burst.noticedAt >= FIRST_FINDING_AUTOCLEAR_MS) return (this.memory.burst = undefined);
    const name = firstFindingBy(countermeasure);
    const text = `After a quiet hour, ${countermeasure} has had ${counted(burst.count, 'finding')} on ${engine} since ${timeText(burst.start)}.`;
    return { name, text, since: burst.start, isNew: burst.start > (active(name)?.since.getTime() ?? Infinity) };
  }
}
