import { enumeration, integer } from '../fields/basic';
import { application, command } from '../fields/diameter';
import { withDefault } from '../fields/field';
import { unique } from '../rules/common';
import { defineTable } from './table';

const key = { fields: ['Application_ID', 'Command_Code'] } as const;

export const msgRateMonConfig = defineTable({
  title: 'Rate limits',
  help: 'How many requests of a command one foreign peer, or one realm behind it, may send in a second, for MsgRateMon. A command with no row has no limit.',
  single: false,
  neededBy: 'MsgRateMon',
  fields: {
    Application_ID: application('The application of the command.'),
    Command_Code: command('The command to count.'),
    Message_Threshold: withDefault(
      integer(
        { label: 'Threshold', help: 'Requests up to this number pass; the rest of that second are flagged.' },
        1,
        50_000,
        'requests a second',
      ),
      1000,
    ),
    Count_Per: withDefault(
      enumeration(
        {
          label: 'Count per',
          help: 'Whether the threshold is for all that a peer sends, or for each Origin-Realm behind it. The realms that Realm_List does not list for the peer share one count.',
        },
        { Peer: 'Peer', Origin_Realm: 'Origin-Realm' },
      ),
      'Peer',
    ),
  },
  key,
  rules: [unique(key)],
});
