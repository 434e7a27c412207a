import { findCommand } from '@roamwall/diameter/dictionary';
import { MAX_NESTING } from '../avp-path';
import { yesNo } from '../fields/basic';
import { application, avpPath, commandList, messageType } from '../fields/diameter';
import { withDefault } from '../fields/field';
import { childOfParent, knownAvps, wellFormedPath } from '../rules/avp-paths';
import { noRepeats, unique } from '../rules/common';
import { alternatives } from '../wording';
import { defineTable } from './table';

const IN_ANY_MESSAGE = ['Session-Id', 'Origin-Host', 'Origin-Realm', 'Proxy-Info'];
/** What RFC 6733 has every node send, or lets any relay add. */
const ESSENTIAL = {
  Request: [...IN_ANY_MESSAGE, 'Destination-Realm', 'Route-Record'],
  Answer: [...IN_ANY_MESSAGE, 'Result-Code', 'Error-Message', 'Failed-AVP'],
};

const key = { fields: ['Application_ID', 'Message_Type', 'AVP_Name'] } as const;

export const avpWlScrConfig = defineTable({
  title: 'Allowed AVPs',
  help: 'The AVPs that a message from a foreign peer may hold, one to a row. AVPWLScr flags any other. A request or answer that no row names is not screened.',
  single: false,
  neededBy: 'AVPWLScr',
  fields: {
    Application_ID: application('The application of the commands.'),
    Command_Code_List: commandList('The commands in which the AVP may appear.'),
    Message_Type: messageType,
    AVP_Name: avpPath('The AVP to allow, and with it the groups that lead to it.', MAX_NESTING),
    With_Members: withDefault(
      yesNo({
        label: 'With members',
        help: 'Whether a grouped AVP may hold all that the dictionary defines for it, at every depth. If not, it may hold only what other rows name.',
      }),
      true,
    ),
  },
  key,
  rules: [
    knownAvps,
    wellFormedPath,
    unique(key),
    noRepeats('Command_Code_List'),
    childOfParent,
    {
      says: `Warning: while AVPWLScr has a row, a request's list lacks ${alternatives(ESSENTIAL.Request)}, or an answer's lacks ${alternatives(ESSENTIAL.Answer)}.`,
      checkTable(entries, report, { provisioned }) {
        // A row that is unreadable may be the one that is lacking.
        const isUnread = entries.some(
          ({ values }) => !values.Command_Code_List || key.fields.some((field) => values[field] === undefined),
        );
        if (isUnread || !provisioned.has('AVPWLScr')) return;
        for (const side of ['Request', 'Answer'] as const) {
          const lists = new Map<string, { row?: number; name: string; lacking: Set<string> }>();
          for (const { row, values } of entries) {
            const { Application_ID: id = 0, Command_Code_List: codes = [], Message_Type: type, AVP_Name = '' } = values;
            for (const code of type === side || type === 'Both' ? codes : []) {
              let list = lists.get(`${id} ${code}`);
              if (!list) {
                const name = findCommand(id, code)?.[side === 'Request' ? 'request' : 'answer'];
                list = { row, name: name ?? `${side.toLowerCase()} ${code}`, lacking: new Set(ESSENTIAL[side]) };
                lists.set(`${id} ${code}`, list);
              }
              list.lacking.delete(AVP_Name);
            }
          }
          for (const { row, name, lacking } of lists.values()) {
            if (lacking.size === 0) continue;
            report.warning(
              { row, field: 'Command_Code_List' },
              `This row has AVPWLScr screen the ${name}, but no row allows ${alternatives([...lacking])} in it, so ordinary traffic will be flagged. Add what is lacking.`,
            );
          }
        }
      },
    },
  ],
});
