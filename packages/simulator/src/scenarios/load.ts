import { randomInt } from 'node:crypto';
import { createHistogram } from 'node:perf_hooks';
import { air, describeResult, nor, pur, ulr } from '../messages';
import { FRANCE, HOME, ImsiBlock, imsiIn, SERIALS_IN_A_BLOCK } from '../network/topology';
import type { SimulatedNode } from '../sockets/simulated-node';
import { pause } from './pause';
import { answerOrSilence, fateOf } from './play-abuse';

export interface LoadOptions {
  /** Requests a second. */
  readonly rate: number;
  readonly seconds: number;
  readonly signal: AbortSignal;
}

export interface LoadReport {
  readonly sent: number;
  readonly relayed: number;
  /** The rest, by result or as `no answer`. */
  readonly failures: Readonly<Record<string, number>>;
  readonly seconds: number;
  /** Of relayed requests, there and back, the simulator's own work included. */
  readonly latencyMs?: { readonly median: number; readonly p99: number; readonly max: number };
}

export const VISIT = [air, ulr, nor, pur];
const MAX_VISITS_AT_ONCE = 500;
/** Subscribers come round again, so a long run does not fill the engine's store. */
const SUBSCRIBERS = 1_000_000;
const TICK_MS = 2;

/** Sends short lawful visits through a connected foreign peer. When answers lag, it falls behind the rate. */
export async function runLoad(peer: SimulatedNode, { rate, seconds, signal }: LoadOptions): Promise<LoadReport> {
  const microseconds = createHistogram();
  const failures: Record<string, number> = {};
  const firstSerial = randomInt(SERIALS_IN_A_BLOCK);
  const visits = new Set<Promise<void>>();
  let sent = 0;
  let fault: Error | undefined;

  async function visit(number: number): Promise<void> {
    const parties = {
      from: FRANCE.mme(),
      to: HOME,
      imsi: imsiIn(HOME, ImsiBlock.Load, firstSerial + (number % SUBSCRIBERS)),
    };
    for (const build of VISIT) {
      const message = build(parties);
      const sentAt = performance.now();
      sent++;
      const answer = await answerOrSilence(peer, message);
      if (fateOf(answer) !== 'relayed') {
        const failure = answer ? describeResult(answer) : 'no answer';
        failures[failure] = (failures[failure] ?? 0) + 1;
        return;
      }
      microseconds.record(Math.ceil((performance.now() - sentAt) * 1000));
    }
  }

  const start = performance.now();
  const elapsed = () => (performance.now() - start) / 1000;
  for (let begun = 0, over = false; !over && !signal.aborted && !fault;) {
    await pause(TICK_MS, signal);
    over = elapsed() >= seconds;
    const due = (Math.min(elapsed(), seconds) * rate) / VISIT.length;
    while (begun < due && visits.size < MAX_VISITS_AT_ONCE) {
      const running = visit(begun++)
        .catch((error: Error) => void (fault = error))
        .finally(() => visits.delete(running));
      visits.add(running);
    }
  }
  await Promise.all(visits);
  if (fault) throw fault;

  const ms = (percentile: number) => microseconds.percentile(percentile) / 1000;
  const latencyMs = microseconds.count > 0 ? { median: ms(50), p99: ms(99), max: ms(100) } : undefined;
  return { sent, relayed: microseconds.count, failures, seconds: elapsed(), latencyMs };
}
