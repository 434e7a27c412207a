import { Application, Command } from '@roamwall/diameter';
import { compile } from '@roamwall/policy';
import { demoPolicy, FRANCE, HOME } from '@roamwall/simulator';
import { snapshotOf } from '../../../apps/engine/src/policy/snapshot-of';
import { DETECT, policyWith } from '../../../apps/engine/test/simulated-policy';
import { GX } from '../inputs/messages';

const APN = 'Subscription-Data;APN-Configuration-Profile;APN-Configuration';

const about = (Command_Code, AVP_Name) => ({
  Application_ID: Application.S6a,
  Command_Code,
  Message_Type: 'Both',
  AVP_Name,
});
const forbid = (command, path, AVP_Value_Type, AVP_Value) => ({ ...about(command, path), AVP_Value_Type, AVP_Value });
const allow = (command, path, Minimum_Instance, Maximum_Instance) => ({
  ...about(command, path),
  Minimum_Instance,
  Maximum_Instance,
});

export const FORBIDDEN = [
  ...demoPolicy().tables.SpecAVPScr_Config,
  forbid(Command.ULR, 'Subscription-Data;Subscriber-Status', 'Enumerated', '1'),
  forbid(Command.IDR, 'Subscription-Data;Access-Restriction-Data', 'Unsigned32', '255'),
  forbid(Command.IDR, `${APN};Service-Selection`, 'UTF8String', 'barred'),
  forbid(Command.NOR, 'Service-Selection', 'UTF8String', 'barred'),
  forbid(Command.NOR, 'MIP6-Agent-Info;MIP-Home-Agent-Address', 'Address', '192.0.2.11'),
  forbid(Command.AIR, 'Proxy-Info;Proxy-Host', 'DiameterIdentity', 'barred'),
  forbid(Command.AIR, 'Visited-PLMN-Id', 'OctetString', '62F210'),
];

export const COUNTED = [
  ...demoPolicy().tables.AVPInstChk_Config,
  allow(Command.ULR, 'Terminal-Information;IMEI', 1, 1),
  allow(Command.IDR, `${APN};Context-Identifier`, 1, 1),
  allow(Command.AIR, 'Authentication-Info;E-UTRAN-Vector', 1, 2),
  allow(Command.DSR, 'Subscription-Data', 0, 0),
];

/** The demo's policy, with a second application, a second way to France, and AVP rules of several types and depths. */
function widened({ format, tables }) {
  const gx = { Application_ID: GX.id };
  const more = {
    Routes: [
      { Realm: HOME.realm, ...gx, Peer_Name: 'hss1' },
      { Realm: FRANCE.realm, Peer_Name: 'ipx_b' },
    ],
    AppIdWL_Config: [{ ...gx, Foreign_WL_Peer_Cfg_Set: '*' }],
    AppCmdCst_Config: [{ Roamer_Type: 'Outbound_Roamer', ...gx, Command_Codes: [GX.command] }],
  };
  const longer = Object.entries(more).map(([table, rows]) => [table, [...tables[table], ...rows]]);
  const rules = { SpecAVPScr_Config: FORBIDDEN, AVPInstChk_Config: COUNTED };
  return { format, tables: { ...tables, ...Object.fromEntries(longer), ...rules } };
}

export const CONFIG = widened(demoPolicy());

const CHECKS_OF_FORM = ['AVPWLScr', 'OhOrFrmChk', 'DhDrFrmChk', 'SesIdValChk'];

/** They flag most odd messages, and the others must read those rightly in a policy that lacks them. */
function withoutChecksOfForm({ format, tables }) {
  const rows = tables.Security_Countermeasure_Config.filter((row) => !CHECKS_OF_FORM.includes(row.Countermeasure_Type));
  return { format, tables: { ...tables, Security_Countermeasure_Config: rows } };
}

/** Detecting, no finding ends screening, so all 19 countermeasures see every message. */
export const POLICIES = {
  enforcing: snapshotOf(compile(CONFIG), 'The enforcing policy'),
  detecting: snapshotOf(compile(widened(policyWith(DETECT))), 'The detecting policy'),
  lenient: snapshotOf(compile(withoutChecksOfForm(widened(policyWith(DETECT)))), 'The lenient policy'),
};
