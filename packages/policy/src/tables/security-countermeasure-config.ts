import { COUNTERMEASURE_NAMES, isRegistrationCheck, REGISTRATION_CHECK_NAMES } from '../countermeasures';
import { countermeasure, enumeration, text, yesNo } from '../fields/basic';
import { resultCode, vendor } from '../fields/diameter';
import { optional, withDefault } from '../fields/field';
import { peerSet } from '../fields/network';
import { knownPeerSet, unique } from '../rules/common';
import { alternatives } from '../wording';
import { defineTable } from './table';

const SEND_ANSWER = 'Detection_And_Correction_By_Send_Answer';
const whenAnswering = { field: 'Operating_Mode', values: [SEND_ANSWER] };
const onRegistrationChecks = { field: 'Countermeasure_Type', values: REGISTRATION_CHECK_NAMES };
const REGISTRATION_DEFAULTS = { If_No_State: 'Enforce', Match_By: 'Host' } as const;

const key = { fields: ['Countermeasure_Type'] } as const;

export const securityCountermeasureConfig = defineTable({
  title: 'Countermeasures',
  help: 'Which countermeasures run, on which peers, and what each does with a vulnerable message. They run in a fixed order, whatever the order of rows.',
  single: false,
  fields: {
    Countermeasure_Type: countermeasure('The countermeasure that this row sets up.', COUNTERMEASURE_NAMES),
    Admin_Status: withDefault(
      enumeration(
        {
          label: 'Status',
          help: 'A disabled countermeasure judges nothing, but a stateful one goes on learning where subscribers are.',
        },
        { Disable: 'Disabled', Enable: 'Enabled' },
      ),
      'Disable',
    ),
    Operating_Mode: withDefault(
      enumeration(
        {
          label: 'Mode',
          help: 'Whether a vulnerable message is only reported, dropped in silence, or rejected with an error answer. Detect first. Before you enforce, run the draft in shadow or in a what-if to see whom it would cut off.',
        },
        {
          Detection_Only: 'Detect only',
          Detection_And_Correction_By_Drop: 'Drop',
          [SEND_ANSWER]: 'Reject with an answer',
        },
      ),
      'Detection_Only',
    ),
    Result_Code: optional(
      resultCode({
        label: 'Result code',
        help: 'The code in the error answer, such as 5012 (unable to comply).',
        appliesWhen: whenAnswering,
      }),
    ),
    Error_Message: optional(
      text(
        {
          label: 'Error message',
          help: "Text for the answer's Error-Message AVP. The partner can read it.",
          appliesWhen: whenAnswering,
        },
        64,
      ),
    ),
    Vendor_ID: optional(
      vendor({
        label: 'Vendor ID',
        help: 'Sends the code as an Experimental-Result of this vendor (10415 is 3GPP) in place of a Result-Code.',
        appliesWhen: whenAnswering,
      }),
    ),
    Continue_If_Vulnerable: withDefault(
      yesNo(
        {
          label: 'Continue if vulnerable',
          help: 'Whether later countermeasures still screen a message that this one reported. If not, the message is relayed at once.',
          appliesWhen: { field: 'Operating_Mode', values: ['Detection_Only'] },
        },
        { 1: false, 2: true },
      ),
      false,
    ),
    Foreign_WL_Peer_Cfg_Set: peerSet('The peers whose traffic it screens, or * for every foreign peer.'),
    If_No_State: withDefault(
      enumeration(
        {
          label: 'If nothing is known',
          help: 'Whether a finding that rests only on a lack of state follows the mode, or is only detected: always, or for the Learning_Period after the countermeasure was added or the store was found empty. A contradiction of known state always follows the mode.',
          appliesWhen: onRegistrationChecks,
        },
        { Enforce: 'Enforce', Detect: 'Detect', Detect_While_Learning: 'Detect while learning' },
      ),
      REGISTRATION_DEFAULTS.If_No_State,
    ),
    Match_By: withDefault(
      enumeration(
        {
          label: 'Match by',
          help: "Whether a partner's request must come from the registered host, or may come from any host in its realm, as from a pool of HSS front ends.",
          appliesWhen: onRegistrationChecks,
        },
        { Host: 'Host', Realm: 'Realm' },
      ),
      REGISTRATION_DEFAULTS.Match_By,
    ),
  },
  key,
  rules: [
    {
      says: 'The table has at least one row.',
      checkTable(entries, report) {
        if (entries.length === 0)
          report.error({}, 'No countermeasure is provisioned. Add at least one row; it may be disabled.');
      },
    },
    unique(key),
    {
      says: `${SEND_ANSWER} needs a Result_Code.`,
      checkRow({ row, values, refused }, report) {
        if (values.Operating_Mode !== SEND_ANSWER || (values.Result_Code ?? refused?.Result_Code) !== undefined) return;
        report.error(
          { row, field: 'Result_Code' },
          'This mode sends an answer, which needs a Result_Code. Give one, such as 5012.',
        );
      },
    },
    {
      says: 'Warning: the answer has a Result_Code under 3000, which reports no error.',
      checkRow({ row, values: { Operating_Mode: mode, Result_Code: code = 3000 } }, report) {
        if (mode !== SEND_ANSWER || code >= 3000) return;
        report.warning(
          { row, field: 'Result_Code' },
          `${code} reports no error, so the sender will not know that it was rejected. Give one from 3000, such as 5012.`,
        );
      },
    },
    {
      says: `If_No_State and Match_By keep their defaults, unless the row is that of ${alternatives(REGISTRATION_CHECK_NAMES)}.`,
      checkRow({ row, values }, report) {
        const name = values.Countermeasure_Type;
        if (name === undefined || isRegistrationCheck(name)) return;
        for (const field of ['If_No_State', 'Match_By'] as const) {
          const usual = REGISTRATION_DEFAULTS[field];
          if ((values[field] ?? usual) === usual) continue;
          report.error(
            { row, field },
            `${field} has no effect on ${name}, only on ${alternatives(REGISTRATION_CHECK_NAMES)}. Leave it at ${usual}.`,
          );
        }
      },
    },
    knownPeerSet,
  ],
});
