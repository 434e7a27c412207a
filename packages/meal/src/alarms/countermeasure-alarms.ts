import { COUNTERMEASURES, type CountermeasureName } from '@roamwall/policy';
import { AT_ONCE, type AlarmType } from './alarm-type';
import { EXEC_FAILED_AUTOCLEAR_MS, FIRST_FINDING_AUTOCLEAR_MS, MINUTE, RATE_HOLD_MS, SECOND } from './timing';

export const vulnerableBy = (countermeasure: CountermeasureName) => `VulnerableBy${countermeasure}`;
export const execFailed = (countermeasure: CountermeasureName) => `${countermeasure}ExecFailed`;
export const firstFindingBy = (countermeasure: CountermeasureName) => `FirstFindingBy${countermeasure}`;

export function alarmTypesOf(countermeasure: CountermeasureName): AlarmType[] {
  const { title, summary } = COUNTERMEASURES[countermeasure];
  const duty = `${countermeasure} ${summary.replace(/^F/, 'f')}`;
  const common = { countermeasure, ...AT_ONCE };
  return [
    {
      ...common,
      name: vulnerableBy(countermeasure),
      title: `${title}: many findings`,
      severity: 'minor',
      meaning: `${duty} It flags so many messages that either an attack is under way, or the policy does not fit honest traffic.`,
      advice:
        'Open the messages and see who sends them. If they began with a promotion, or come from a partner in good standing, travellers may be losing service: roll back, or set the countermeasure to Detection_Only. If they are hostile, make sure that it enforces, and tell the carrier that delivers them.',
      clears: `When the rate has been under the minor clear level for ${RATE_HOLD_MS / SECOND} seconds.`,
    },
    {
      ...common,
      name: execFailed(countermeasure),
      title: `${title}: failed to run`,
      severity: 'major',
      meaning: `${countermeasure} could not reach a verdict on some messages. System_Config_Options decides whether such a message goes on unchecked or is stopped, so subscribers are either exposed or refused.`,
      advice:
        "Read the cause in the engine's log, and look at its store on the Engines page. If failures go on and messages are being stopped, disable the countermeasure until the cause is mended.",
      clears: `By itself, ${EXEC_FAILED_AUTOCLEAR_MS / SECOND} seconds after the last failure.`,
    },
    {
      ...common,
      name: firstFindingBy(countermeasure),
      title: `${title}: first finding after a quiet hour`,
      severity: 'minor',
      meaning: `${duty} It had found nothing on this engine for an hour or more. An attack on one subscriber takes only a few messages, and would never reach an alarm on the rate.`,
      advice:
        'Open the messages, and check their sender, their subscriber and whether they were stopped. If they were only detected, they reached their target: tell your security team. If the sender is honest, correct the policy.',
      clears: `By itself, after ${FIRST_FINDING_AUTOCLEAR_MS / MINUTE} minutes.`,
    },
  ];
}
