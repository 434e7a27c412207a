import { DEFAULT_TTL_SECONDS, STATEFUL_NAMES } from '../countermeasures';
import { countermeasure, integer } from '../fields/basic';
import { unique } from '../rules/common';
import { defineTable } from './table';

const key = { fields: ['Countermeasure_Type'] } as const;

export const ttlConfig = defineTable({
  title: 'State lifetimes',
  help: `How long each stateful countermeasure remembers a subscriber. With no row, it is ${DEFAULT_TTL_SECONDS / 3600} hours.`,
  single: false,
  fields: {
    Countermeasure_Type: countermeasure('The stateful countermeasure.', STATEFUL_NAMES),
    State_Data_TTL: integer(
      {
        label: 'TTL',
        help: 'Counted from when the state was last written or last let a message pass. A day is 86400 and a week 604800.',
      },
      60,
      90 * 86_400,
      'seconds',
    ),
  },
  key,
  rules: [unique(key)],
});
