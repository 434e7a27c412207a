import { enumeration, integer, yesNo } from '../fields/basic';
import { withDefault } from '../fields/field';
import { realmList } from '../fields/network';
import { noRepeats } from '../rules/common';
import { THE_ONE_ROW } from './key';
import { defineTable } from './table';

const flag = (label: string, help: string, value: boolean) => withDefault(yesNo({ label, help }), value);

const errorAction = (label: string, help: string) =>
  withDefault(enumeration({ label, help }, { Continue_Processing: 'Continue', Drop: 'Drop' }), 'Continue_Processing');

export const systemConfigOptions = defineTable({
  title: 'Options',
  help: 'Switches for single countermeasures, and what happens when screening itself fails.',
  single: true,
  fields: {
    MCC_Or_VPLMNID: withDefault(
      enumeration(
        {
          label: 'Places for travel times',
          help: 'Whether a place in TimeDistChk_Config is a country or a single network.',
        },
        { MCC_Based: 'Countries (MCC)', VPLMNID_Based: 'Networks (VPLMN ID)' },
      ),
      'MCC_Based',
    ),
    Vulnerable_If_TimeNotConfigured: flag(
      'Flag journeys with no travel time',
      'Whether TimeDistChk flags a move between two places that have no row in TimeDistChk_Config.',
      false,
    ),
    Use_Builtin_Travel_Times: flag(
      'Use built-in travel times',
      "Whether a move with no row in TimeDistChk_Config takes the shortest distance between the two countries' territories, at Builtin_Travel_Speed.",
      false,
    ),
    Builtin_Travel_Speed: withDefault(
      integer(
        {
          label: 'Travel speed',
          help: 'The speed behind the built-in travel times. A higher one flags fewer journeys.',
        },
        100,
        10_000,
        'km/h',
      ),
      1000,
    ),
    Ingress_Msg_Chk_For_OR_Scr: flag(
      'Check Origin-Realm on ingress',
      'Whether RealmWLScr requires a request from a foreign peer to come from a listed foreign realm.',
      true,
    ),
    Ingress_Msg_Chk_For_DR_Scr: flag(
      'Check Destination-Realm on ingress',
      'Whether RealmWLScr requires a request from a foreign peer to be for a listed home realm.',
      true,
    ),
    Egress_Msg_Chk_For_DR_Scr: flag(
      'Check Destination-Realm on egress',
      'Whether RealmWLScr requires your own request about an inbound roamer to be for a listed foreign realm.',
      false,
    ),
    Exception_Realms_For_OhOrCstChk: withDefault(
      realmList({
        label: 'Realms exempt from OhOrCstChk',
        help: 'Origin realms whose hosts may be named outside them, as those of a roaming hub may be.',
      }),
      [],
    ),
    Require_3GPP_Form_For_OhOrFrmChk: flag(
      'Require 3GPP origin names',
      'Whether OhOrFrmChk requires Origin-Host and Origin-Realm to end in mncNNN.mccNNN.3gppnetwork.org, as in TS 23.003. An answer that reports an error is not held to it.',
      false,
    ),
    Require_3GPP_Form_For_DhDrFrmChk: flag(
      'Require 3GPP destination names',
      'Whether DhDrFrmChk requires Destination-Host and Destination-Realm to end in mncNNN.mccNNN.3gppnetwork.org, as in TS 23.003.',
      false,
    ),
    Error_Action_for_USBR_Failure: errorAction(
      'When the state store fails',
      'What becomes of a message whose subscriber state cannot be read. With Drop, an outage of the store stops roaming.',
    ),
    Error_Action_for_CmExec_Failure: errorAction(
      'When a countermeasure fails',
      'What becomes of a message that a countermeasure cannot judge, such as one without the IMSI that it needs.',
    ),
    Enable_Tracing: flag(
      'Log vulnerable messages',
      "Whether each finding is written to the CSV logs in the engine's data folder.",
      false,
    ),
    Process_Foreign_RSR_Msg: flag(
      "Act on partners' resets",
      'Whether an RSR from a foreign HSS ends the registrations that SrcHostValHss holds for that HSS.',
      false,
    ),
    Learning_Period: withDefault(
      integer(
        {
          label: 'Learning period',
          help: 'How long a countermeasure with Detect_While_Learning only detects what it has no state for, from when it was added or the store was found empty. A day is 86400.',
        },
        60,
        90 * 86_400,
        'seconds',
      ),
      86_400,
    ),
  },
  key: THE_ONE_ROW,
  rules: [noRepeats('Exception_Realms_For_OhOrCstChk', { anyCase: true })],
});
