import { integer } from '../fields/basic';
import { nodeId } from '../fields/plmn';
import { isMcc } from '../plmn-codes';
import { unique } from '../rules/common';
import { quote } from '../wording';
import { defineTable } from './table';

const key = { fields: ['Node_ID_1', 'Node_ID_2'], anyOrder: true } as const;

export const timeDistChkConfig = defineTable({
  title: 'Travel times',
  help: 'The shortest possible journey between two places, for TimeDistChk. A row holds in both directions, and wins over a built-in time.',
  single: false,
  fields: {
    Node_ID_1: nodeId({
      label: 'Place 1',
      help: "A country's MCC, or with VPLMNID_Based a Visited-PLMN-Id as on the wire: 262/01 is 62F210 and 311/280 is 130182.",
    }),
    Node_ID_2: nodeId({ label: 'Place 2', help: 'The other end of the journey, in the same form.' }),
    Minimum_Transition_Time: integer(
      {
        label: 'Minimum time',
        help: 'A subscriber who turns up sooner is flagged. Allow for the fastest flight, and for shared borders.',
      },
      1,
      4320,
      'minutes',
    ),
  },
  key,
  rules: [
    {
      says: 'While TimeDistChk has a row in Security_Countermeasure_Config, this table has at least one, unless Use_Builtin_Travel_Times is on.',
      checkTable(entries, report, { provisioned, builtInTravelTimes }) {
        if (entries.length > 0 || !provisioned.has('TimeDistChk') || builtInTravelTimes !== false) return;
        report.error(
          {},
          'TimeDistChk needs this table, even while disabled. Add a row, turn on Use_Builtin_Travel_Times in System_Config_Options, or remove TimeDistChk from Security_Countermeasure_Config.',
        );
      },
    },
    unique(key),
    {
      says: 'Every place is an MCC or every place is a VPLMN ID, as MCC_Or_VPLMNID in System_Config_Options says.',
      checkTable(entries, report, { places }) {
        for (const { row, values } of entries) {
          for (const field of ['Node_ID_1', 'Node_ID_2'] as const) {
            const id = values[field];
            if (id === undefined || places === undefined || isMcc(id) === (places === 'MCC_Based')) continue;
            const [given, wanted] = isMcc(id)
              ? ['an MCC', 'a VPLMN ID like "62F210"']
              : ['a VPLMN ID', 'an MCC like "262"'];
            report.error(
              { row, field },
              `${quote(id)} is ${given}, but MCC_Or_VPLMNID is ${places}. Write ${wanted}, or change that option in System_Config_Options.`,
            );
          }
        }
      },
    },
  ],
});
