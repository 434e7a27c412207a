import { COUNTERMEASURE_NAMES } from '@roamwall/policy';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { api } from '../../../client/api';
import { formatDuration } from '../../../client/numbers';
import { Field } from '../../../components/field';
import { MEASUREMENT_SETS, type MeasurementSet } from '../report-options';
import { choose, INTERVALS, type ReportChoices } from './use-report-choices';

const SET_LABELS: Record<MeasurementSet, string> = {
  traffic: 'Traffic',
  findings: 'Findings',
  results: 'Result codes',
  latency: 'Latency',
  MsgRatePerPeer: 'Request rates',
  ProcessedBy: 'Processed',
  DetectedBy: 'Detected',
  DroppedBy: 'Dropped',
  RejectedBy: 'Rejected',
  FailedExec: 'Failed',
  ExemptFrom: 'Exempt',
  VulnerableBy: 'Finding rates',
};

type Option = readonly [value: string, label: string];

const byName = new Intl.Collator('en', { numeric: true });

const named = (names: (string | undefined)[]): Option[] =>
  [...new Set(names.filter((name) => name !== undefined))].sort(byName.compare).map((name) => [name, name]);

export function ReportFilters({ choices }: { choices: ReportChoices }) {
  const { period, sets, step, engine, peer, groupBy, countermeasure } = choices;
  const engines = useQuery(api.engines.list.queryOptions()).data?.items ?? [];
  const peers = useQuery(api.peers.list.queryOptions({})).data?.items ?? [];
  // A peer that has left the policy still has a past.
  const measured = useQuery(api.measurements.summary.queryOptions(period, { placeholderData: keepPreviousData }));
  const peerNames = [peer, ...peers.map(({ name }) => name), ...(measured.data?.peers ?? []).map(({ peer }) => peer)];
  const toggle = (set: MeasurementSet) =>
    choose('measurements', (sets.includes(set) ? sets.filter((other) => other !== set) : [...sets, set]).join());

  return (
    <div className="card space-y-3 p-4">
      <div className="grid gap-x-4 gap-y-2 sm:grid-cols-3 xl:grid-cols-5">
        <Choice
          name="step"
          label="Interval"
          none="Automatic"
          value={step}
          options={INTERVALS.map((seconds) => [String(seconds), formatDuration(seconds)])}
        />
        <Choice
          name="groupBy"
          label="Group by"
          none="Nothing"
          value={groupBy}
          options={[
            ['engine', 'Engine'],
            ['peer', 'Peer'],
          ]}
        />
        <Choice
          name="engine"
          label="Engine"
          none="All engines"
          value={engine}
          options={named([engine, ...engines.map(({ name }) => name)])}
        />
        <Choice name="peer" label="Peer" none="All peers" value={peer} options={named(peerNames)} />
        <Choice
          name="countermeasure"
          label="Countermeasure"
          none="All countermeasures"
          value={countermeasure}
          options={COUNTERMEASURE_NAMES.map((name) => [name, name])}
        />
      </div>
      <fieldset className="flex flex-wrap gap-x-5 gap-y-1">
        <legend className="mb-1 font-medium">Measurements</legend>
        {MEASUREMENT_SETS.map((set) => (
          <label key={set} className="flex items-center gap-1.5 py-0.5">
            <input
              type="checkbox"
              checked={sets.includes(set)}
              disabled={sets.length === 1 && sets.includes(set)}
              onChange={() => toggle(set)}
            />
            {SET_LABELS[set]}
          </label>
        ))}
      </fieldset>
    </div>
  );
}

interface ChoiceProps {
  name: Parameters<typeof choose>[0];
  label: string;
  /** What it means to choose nothing. */
  none: string;
  value: string | number | undefined;
  options: Option[];
}

function Choice({ name, label, none, value = '', options }: ChoiceProps) {
  return (
    <Field name={name} label={label}>
      {(control) => (
        <select {...control} className="input" value={value} onChange={({ target }) => choose(name, target.value)}>
          <option value="">{none}</option>
          {options.map(([value, label]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}
