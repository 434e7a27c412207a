import { COUNTERMEASURE_NAMES } from '@roamwall/policy';
import { AT_ONCE, type AlarmType } from './alarm-type';
import { alarmTypesOf } from './countermeasure-alarms';
import { GENERAL_ALARMS } from './general-alarms';

export const ALARM_TYPES: readonly AlarmType[] = [
  ...Object.entries(GENERAL_ALARMS).map(([name, type]) => ({ name, countermeasure: null, ...type })),
  ...COUNTERMEASURE_NAMES.flatMap(alarmTypesOf),
];

const BY_NAME = new Map(ALARM_TYPES.map((type) => [type.name, type]));

/** A name that the catalogue lacks still makes an alarm, since dropping it would hide a fault. */
export const alarmType = (name: string): AlarmType =>
  BY_NAME.get(name) ?? {
    name,
    title: name,
    severity: 'minor',
    countermeasure: null,
    meaning: 'This release has no description of the alarm.',
    advice: "Read the alarm's text, and the console's log.",
    clears: 'When its condition is no longer reported.',
    ...AT_ONCE,
  };
