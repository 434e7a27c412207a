import { keyOf, TABLES, type AnyRow } from '@roamwall/policy';

export const LEARNED_TABLES = [
  'Realm_List',
  'MCC_MNC_List',
  'Foreign_WL_Peers_Cfg_Sets',
  'AppIdWL_Config',
  'AppCmdCst_Config',
  'MsgRateMon_Config',
] as const;
export type LearnedTable = (typeof LEARNED_TABLES)[number];

/**
 * The table with proposed rows taken in. One whose key is there already only adds to that row's list, or raises its
 * threshold. Rows keep their places, and one that does not change stays the same object.
 */
export function withRows(table: LearnedTable, present: readonly AnyRow[], proposed: readonly AnyRow[]): AnyRow[] {
  const { key } = TABLES[table];
  const rows = [...present];
  const places = new Map(rows.map((row, at) => [keyOf(key, row), at] as const).reverse());
  for (const row of proposed) {
    const at = places.get(keyOf(key, row));
    if (at === undefined) places.set(keyOf(key, row), rows.push(row) - 1);
    else rows[at] = widened(rows[at]!, row);
  }
  return rows;
}

function widened(row: AnyRow, proposed: AnyRow): AnyRow {
  const changes = Object.entries(proposed).flatMap(([field, value]): [string, AnyRow[string]][] => {
    const present = row[field];
    if (field === 'Message_Threshold') return Number(value) > Number(present) ? [[field, value]] : [];
    if (typeof value !== 'object' || typeof present !== 'object') return [];
    const items = [...new Set<string | number>([...present, ...value])];
    return items.length > new Set<string | number>(present).size ? [[field, items as string[] | number[]]] : [];
  });
  return changes.length === 0 ? row : { ...row, ...Object.fromEntries(changes) };
}
