export { MAX_NESTING } from './avp-path';
export { encodeAvpValue, type AvpValueType } from './avp-value';
export { compile, compileFile, type Compilation, type Snapshot } from './compile';
export {
  COUNTERMEASURE_NAMES,
  COUNTERMEASURES,
  DEFAULT_TTL_SECONDS,
  isRegistrationCheck,
  type CountermeasureName,
  type RegistrationCheckName,
} from './countermeasures';
export type { CellValue, FieldKind, FieldOption } from './fields/field';
export { hostProblem, realmProblem } from './fields/network';
export { writtenTime } from './fields/time';
export { formatFinding, type Finding } from './findings';
export { atOnce, type Steps } from './long-work';
export { decodeConfigFile, parseConfig, parseConfigInSlices, parseRow, scanJson } from './parse';
export { realmOf } from './plmn-codes';
export { MAX_CONFIG_BYTES } from './reading/file';
export { missingS6aAvpLists, s6aAvpLists } from './s6a-avp-lists';
export { appliesAt, siteKey } from './sites';
export { joinSnapshot, sliceSnapshot, type SnapshotSlice } from './snapshot-slices';
export { keyOf } from './tables/key';
export { TABLE_NAMES, type TableName } from './table-names';
export {
  CONFIG_FORMAT,
  TABLES,
  type AnyRow,
  type ConfigFile,
  type DraftTables,
  type FieldDescriptor,
  type Row,
  type SingleTableName,
  type TableDescriptor,
  type Tables,
} from './tables';
