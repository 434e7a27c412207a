import { MEASUREMENT_KINDS, type MeasurementKind } from '@roamwall/meal';
import type { VulnerableMessageLog } from '@roamwall/meal/log';
import { COUNTERMEASURE_NAMES } from '@roamwall/policy';
import type { Firewall } from '../firewall';
import type { PolicySource } from '../policy/policy-source';
import { consoleMetrics } from './console-metrics';
import { counter, gauge, histogram, histogramSamples, type Family } from './exposition';
import { peerMetrics } from './peer-metrics';
import { PROCESS_METRICS } from './process-metrics';

const OUTCOMES: Record<MeasurementKind, [name: string, help: string]> = {
  ProcessedBy: ['processed', 'Messages that a countermeasure judged.'],
  DetectedBy: ['detected', 'Vulnerable messages that a countermeasure only reported.'],
  DroppedBy: ['dropped', 'Vulnerable messages that a countermeasure dropped.'],
  RejectedBy: ['rejected', 'Vulnerable messages that a countermeasure answered with an error.'],
  FailedExec: ['failed', 'Messages that a countermeasure could not judge.'],
  ExemptFrom: ['exempt', 'Messages that a countermeasure let pass because of an exception.'],
};

/** Every label's value comes from the code or the policy, and none from a message. */
export const metricsOf = (firewall: Firewall, findingLog: VulnerableMessageLog, source: PolicySource): Family[] => [
  ...screeningMetrics(firewall),
  counter('roamwall_relay_events_total', 'What the relay carried and refused.', () =>
    Object.entries(firewall.node.traffic).map(([event, count]) => [{ event }, count]),
  ),
  ...peerMetrics(firewall),
  ...storeMetrics(firewall),
  counter('roamwall_log_rows_total', 'Rows of the vulnerable-message log.', () =>
    Object.entries(findingLog.rows).map(([outcome, count]) => [{ outcome }, count]),
  ),
  gauge('roamwall_log_suspended', 'Whether the vulnerable-message log is suspended.', () =>
    Number(findingLog.suspension !== undefined),
  ),
  ...(source.standing ? consoleMetrics(source.standing) : []),
  ...PROCESS_METRICS,
];

const screeningMetrics = (firewall: Firewall): Family[] => [
  gauge('roamwall_policy_in_force', 'Whether the engine has a policy.', () => Number(firewall.snapshot !== undefined)),
  gauge('roamwall_screening_enabled', 'Whether messages are screened.', () => Number(firewall.screening)),
  gauge('roamwall_learning_remaining_seconds', 'What is left of the learning period, with Detect_While_Learning.', () =>
    firewall.learning.map(({ countermeasure, secondsLeft }) => [{ countermeasure }, secondsLeft]),
  ),
  ...MEASUREMENT_KINDS.map((kind) =>
    counter(`roamwall_messages_${OUTCOMES[kind][0]}_total`, OUTCOMES[kind][1], () =>
      COUNTERMEASURE_NAMES.map((countermeasure) => [{ countermeasure }, firewall.meters.totalOf(kind, countermeasure)]),
    ),
  ),
];

const storeMetrics = (firewall: Firewall): Family[] => [
  gauge('roamwall_store_reachable', 'Whether the state store answers.', () => Number(firewall.storeHealth.reachable)),
  gauge('roamwall_store_subscribers', 'Subscribers in the state store.', () => firewall.storeHealth.subscribers ?? []),
  gauge(
    'roamwall_store_capacity_subscribers',
    'Subscribers that the state store has room for.',
    () => firewall.storeHealth.capacity ?? [],
  ),
  gauge('roamwall_store_reset_marks', 'RSR prefixes in the state store.', () => firewall.store.usage.resetMarks),
  counter('roamwall_store_evictions_total', 'What the full state store forgot early.', () => [
    [{ kind: 'subscriber' }, firewall.store.usage.subscribersEvicted],
    [{ kind: 'resetMark' }, firewall.store.usage.resetMarksEvicted],
  ]),
  counter('roamwall_store_errors_total', 'Failed calls to the state store.', () => firewall.storeHealth.errors),
  histogram('roamwall_store_latency_seconds', 'Calls to the state store; under load, from a sample.', () =>
    histogramSamples(
      {},
      firewall.meters.all.map(({ storeLatency }) => storeLatency),
    ),
  ),
];
