import { TABLES, type AnyRow, type CellValue, type FieldDescriptor, type TableName } from '@roamwall/policy';
import type { Dictionary } from '@roamwall/policy/dictionary';

/**
 * Every field as text, which the definitions read as they read a file. In a list each finished item ends with a
 * semicolon, so an item that is still being typed is part of the value and is saved too.
 */
type FormValues = Readonly<Record<string, string>>;

export const isList = (field: FieldDescriptor) => field.kind.endsWith('List');

export const itemsOf = (value: CellValue | undefined): readonly (string | number | boolean)[] =>
  typeof value === 'object' ? value : value === undefined ? [] : [value];

function textOf(field: FieldDescriptor, value: CellValue | undefined) {
  return itemsOf(value)
    .map((item) => `${item}${isList(field) ? ';' : ''}`)
    .join('');
}

export const formValuesOf = (table: TableName, row: AnyRow = {}): FormValues =>
  Object.fromEntries(
    TABLES[table].fields.map((field) => [field.name, textOf(field, row[field.name] ?? field.default)]),
  );

/** The fields that can be read so far. Pickers and meanings depend on them. */
export const readableRow = (table: TableName, values: FormValues): AnyRow =>
  Object.fromEntries(TABLES[table].fields.map(({ name, schema }) => [name, schema.safeParse(values[name]).data]));

export const changedFields = (table: TableName, before: FormValues, after: FormValues) =>
  TABLES[table].fields.filter(({ name }) => before[name] !== after[name]);

/** Their list, with the items that I added and without those that I removed. */
function mergedList(before: string, mine: string, theirs: string): string {
  const items = (text: string) => text.split(';').filter((item) => item.trim() !== '');
  const [had, kept] = [new Set(items(before)), new Set(items(mine))];
  const merged = [
    ...items(theirs).filter((item) => kept.has(item) || !had.has(item)),
    ...items(mine).filter((item) => !had.has(item)),
  ];
  return [...new Set(merged)].map((item) => `${item};`).join('');
}

/** My changes on top of theirs. Where both changed a field that is not a list, mine stands. */
export const merged = (table: TableName, before: FormValues, mine: FormValues, theirs: FormValues): FormValues =>
  Object.fromEntries(
    TABLES[table].fields.map((field) => {
      const [was = '', my = '', their = ''] = [before, mine, theirs].map((values) => values[field.name]);
      if (my === was) return [field.name, their];
      return [field.name, their !== was && isList(field) ? mergedList(was, my, their) : my];
    }),
  );

export const applies = ({ appliesWhen }: FieldDescriptor, row: AnyRow) =>
  !appliesWhen || appliesWhen.values.some((value) => value === row[appliesWhen.field]);

/** Naming an AVP also sets the row's value type, which the dictionary knows. */
export function withText(
  table: TableName,
  values: FormValues,
  field: FieldDescriptor,
  text: string,
  dictionary: Dictionary,
): FormValues {
  const type = field.kind === 'avpPath' ? dictionary.find(text.slice(text.lastIndexOf(';') + 1))?.type : undefined;
  const typeField = TABLES[table].fields.find(({ options }) => options?.some(({ value }) => value === type));
  return { ...values, [field.name]: text, ...(type && typeField && { [typeField.name]: type }) };
}
