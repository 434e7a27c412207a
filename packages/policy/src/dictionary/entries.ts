import { APPLICATIONS } from '@roamwall/diameter/dictionary';
import { Dictionary, isBuiltIn, type VendorAvp } from './dictionary';
import { VENDOR_NAMES } from './vendors';

/** The tables whose rows name AVPs by a path. */
export const PATH_TABLES = ['SpecAVPScr_Config', 'AVPInstChk_Config', 'AVPWLScr_Config'] as const;
type PathTable = (typeof PATH_TABLES)[number];

interface Stored<Values> {
  readonly id: number;
  readonly values: Values;
}

export interface AvpUse {
  table: PathTable;
  row: number;
  rowId: number;
  path: string;
}

/** An AVP of a version's dictionary, and where it is used. */
export interface DictionaryEntry {
  name: string;
  code: number;
  vendor: number;
  vendorName: string | null;
  type: string;
  origin: 'builtIn' | 'added';
  /** Its row of Vendor_AVPs. */
  rowId: number | null;
  members: string[];
  values: { number: number; name: string }[];
  /** The groups that are defined to hold it. */
  groups: string[];
  /** The messages that are defined to hold it at their top level. */
  messages: string[];
  uses: AvpUse[];
}

function gather<Item>(pairs: readonly (readonly [name: string, item: Item])[]): (name: string) => Item[] {
  const items = new Map<string, Item[]>();
  for (const [name, item] of pairs) if (!items.get(name)?.push(item)) items.set(name, [item]);
  return (name) => [...new Set(items.get(name))];
}

const messagesOf = gather(
  APPLICATIONS.flatMap(({ commands }) => commands).flatMap(({ request, answer, requestAvps, answerAvps }) => [
    ...requestAvps.map((name) => [name, request] as const),
    ...answerAvps.map((name) => [name, answer] as const),
  ]),
);

/** The added AVPs in their table's order, then the built-in ones by name. */
export function entriesOf(
  added: readonly Stored<VendorAvp>[],
  paths: Readonly<Record<PathTable, readonly Stored<{ readonly AVP_Name: string }>[]>>,
): DictionaryEntry[] {
  const dictionary = new Dictionary(added.map(({ values }) => values));
  const rowIds = new Map(added.toReversed().map(({ id, values }) => [values.AVP_Name, id]));
  const groupsOf = gather(
    dictionary.all.flatMap(({ name, members = [] }) => members.map((member) => [member, name] as const)),
  );
  const usesOf = gather(
    PATH_TABLES.flatMap((table) =>
      paths[table].flatMap(({ id, values: { AVP_Name: path } }, index) => {
        const use = { table, row: index + 1, rowId: id, path };
        return path.split(';').map((name) => [name, use] as const);
      }),
    ),
  );
  const builtIn = dictionary.all
    .filter(({ name }) => isBuiltIn(name))
    .sort((a, b) => a.name.localeCompare(b.name, 'en'));
  return [...dictionary.added, ...builtIn].map(({ name, code, vendor, type, members = [], values = {} }) => ({
    ...{ name, code, vendor, type },
    vendorName: VENDOR_NAMES.get(vendor) ?? null,
    origin: isBuiltIn(name) ? 'builtIn' : 'added',
    rowId: isBuiltIn(name) ? null : (rowIds.get(name) ?? null),
    members: [...members],
    values: Object.entries(values)
      .map(([number, label]) => ({ number: Number(number), name: label }))
      .sort((a, b) => a.number - b.number),
    groups: groupsOf(name),
    messages: messagesOf(name),
    uses: usesOf(name),
  }));
}

interface Searchable {
  readonly name: string;
  readonly code?: number | null;
  readonly vendor?: number | null;
  readonly type?: string | null;
}

/** Those that match every word: a whole code or vendor number, or a part of the name, the vendor's name or the type. */
export function searchAvps<Avp extends Searchable>(avps: readonly Avp[], query: string): Avp[] {
  const wanted = query.trim().toLowerCase();
  const words = wanted.split(/\s+/);
  const isExact = ({ name, code }: Avp) => Number(name.toLowerCase() === wanted || String(code) === wanted);
  return avps
    .filter(({ name, code, vendor, type }) => {
      const text = `${name} ${VENDOR_NAMES.get(vendor ?? -1) ?? ''} ${type ?? ''}`.toLowerCase();
      const hasNumber = (word: string) => [code, vendor].includes(Number(word)) || name.includes(word);
      return words.every((word) => (/^\d+$/.test(word) ? hasNumber(word) : text.includes(word)));
    })
    .sort((a, b) => isExact(b) - isExact(a));
}
