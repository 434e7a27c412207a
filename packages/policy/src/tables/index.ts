import type { CountermeasureName } from '../countermeasures';
import type { CellValue, Field } from '../fields/field';
import { TABLE_NAMES, type TableName } from '../table-names';
import { appCmdCstConfig } from './app-cmd-cst-config';
import { appIdWlConfig } from './app-id-wl-config';
import { avpInstChkConfig } from './avp-inst-chk-config';
import { avpWlScrConfig } from './avp-wl-scr-config';
import { exceptions } from './exceptions';
import { foreignWlPeersCfgSets } from './foreign-wl-peers-cfg-sets';
import type { Key } from './key';
import { localNode } from './local-node';
import { mccMncList } from './mcc-mnc-list';
import { msgRateMonConfig } from './msg-rate-mon-config';
import { peerNodes } from './peer-nodes';
import { realmList } from './realm-list';
import { routes } from './routes';
import { securityCountermeasureConfig } from './security-countermeasure-config';
import { specAvpScrConfig } from './spec-avp-scr-config';
import { systemConfigOptions } from './system-config-options';
import type { Entry, RowOf, Rule, WrittenRowOf } from './table';
import { timeDistChkConfig } from './time-dist-chk-config';
import { ttlConfig } from './ttl-config';
import { vendorAvps } from './vendor-avps';
import { vplmnOrCstConfig } from './vplmn-or-cst-config';

const DEFINITIONS = {
  Local_Node: localNode,
  Peer_Nodes: peerNodes,
  Routes: routes,
  Security_Countermeasure_Config: securityCountermeasureConfig,
  Foreign_WL_Peers_Cfg_Sets: foreignWlPeersCfgSets,
  System_Config_Options: systemConfigOptions,
  MCC_MNC_List: mccMncList,
  TTL_Config: ttlConfig,
  AppIdWL_Config: appIdWlConfig,
  Realm_List: realmList,
  VplmnORCst_Config: vplmnOrCstConfig,
  SpecAVPScr_Config: specAvpScrConfig,
  AVPInstChk_Config: avpInstChkConfig,
  AVPWLScr_Config: avpWlScrConfig,
  TimeDistChk_Config: timeDistChkConfig,
  MsgRateMon_Config: msgRateMonConfig,
  AppCmdCst_Config: appCmdCstConfig,
  Exceptions: exceptions,
  Vendor_AVPs: vendorAvps,
};
type Definitions = typeof DEFINITIONS;

/** The tables that are one object and not a list of rows. */
export type SingleTableName = {
  [Name in TableName]: Definitions[Name]['single'] extends true ? Name : never;
}[TableName];

/** In the written form, with defaults filled in. An optional field with no value is absent. */
export type Row<Name extends TableName = TableName> = { [N in TableName]: RowOf<Definitions[N]['fields']> }[Name];

type Holding<Name extends TableName, R> = Name extends SingleTableName ? R : readonly R[];

export type Tables = { readonly [Name in TableName]: Holding<Name, Row<Name>> };

/** Every row is valid by itself, but rules that span rows may be broken and a single table may be absent. */
export type DraftTables = Omit<Tables, SingleTableName> & Partial<Pick<Tables, SingleTableName>>;

export const CONFIG_FORMAT = 1;

/** The written form, in which tables and defaults may be left out. `Tables` and `DraftTables` both fit it. */
export interface ConfigFile {
  format: typeof CONFIG_FORMAT;
  tables: { [Name in TableName]?: Holding<Name, WrittenRowOf<Definitions[Name]['fields']>> };
}

/** Each table as far as it could be read. One that could not be read at all is absent. */
export type Entries = { [Name in TableName]?: readonly Entry<Row<Name>>[] };

/** A row of any table, for code that is led by the descriptors. */
export type AnyRow = Readonly<Record<string, CellValue | undefined>>;

export interface FieldDescriptor extends Field {
  readonly name: string;
}

export interface TableDescriptor {
  readonly name: TableName;
  readonly title: string;
  readonly help: string;
  readonly single: boolean;
  readonly fields: readonly FieldDescriptor[];
  readonly key: Key;
  readonly rules: readonly Rule<AnyRow>[];
  readonly neededBy?: CountermeasureName;
}

function describe(name: TableName): TableDescriptor {
  const { fields, ...definition } = DEFINITIONS[name];
  return {
    ...definition,
    name,
    fields: Object.entries<Field>(fields).map(([fieldName, field]) => ({ ...field, name: fieldName })),
  };
}

export const TABLES = Object.fromEntries(TABLE_NAMES.map((name) => [name, describe(name)])) as Readonly<
  Record<TableName, TableDescriptor>
>;
