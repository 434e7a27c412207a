import type { z } from 'zod';

/** What a field holds, so that a form can choose its control. */
export type FieldKind =
  | 'text'
  | 'integer'
  | 'yesNo'
  | 'enumeration'
  | 'realm'
  | 'realmList'
  | 'host'
  | 'addressList'
  | 'url'
  | 'peer'
  | 'peerList'
  | 'peerSet'
  | 'siteList'
  | 'application'
  | 'command'
  | 'commandList'
  | 'resultCode'
  | 'vendor'
  | 'avpPath'
  | 'avpValue'
  | 'avpList'
  | 'namedValueList'
  | 'plmn'
  | 'imsiPrefix'
  | 'time'
  | 'nodeId';

export interface FieldOption<Value extends string = string> {
  readonly value: Value;
  readonly label: string;
  /** Oracle's number for it, which is read too. */
  readonly number: number;
  /** Oracle's name for it, where that differs. It is read too. */
  readonly longName?: string;
}

export interface About {
  readonly label: string;
  readonly help: string;
  /** The field has an effect only while another of its row has one of these values. */
  readonly appliesWhen?: { readonly field: string; readonly values: readonly string[] };
}

export type Presence = 'required' | 'optional' | 'defaulted';
export type CellValue = string | number | boolean | readonly string[] | readonly number[];

export interface Field<Value = CellValue, P extends Presence = Presence> extends About {
  readonly kind: FieldKind;
  readonly presence: P;
  readonly default?: Value;
  /** What is valid, in a few words. */
  readonly range: string;
  readonly options?: readonly FieldOption[];
  readonly min?: number;
  readonly max?: number;
  readonly unit?: string;
  /** The most names in an AVP path. */
  readonly maxDepth?: number;
  /** Whether `*` is a value. */
  readonly wildcard?: boolean;
  /** Whether a file may split the list over `Name_1`, `Name_2`, … */
  readonly numbered?: boolean;
  /** Takes every form that is read, and gives the written one. */
  readonly schema: z.ZodType<Value>;
}

export type RequiredField<Value> = Field<Value, 'required'>;

export const optional = <Value>(field: RequiredField<Value>): Field<Value, 'optional'> => ({
  ...field,
  presence: 'optional',
});

export const withDefault = <Value>(field: RequiredField<Value>, value: NoInfer<Value>): Field<Value, 'defaulted'> => ({
  ...field,
  presence: 'defaulted',
  default: value,
});
