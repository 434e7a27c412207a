import type { AvpDefinition, AvpType } from '../definitions';

type Row = [code: number, name: string, type: AvpType, mBit: 'M' | '-', detail?: string];

export const words = (text: string): string[] => text.split(/\s+/).filter(Boolean);

/**
 * One vendor's AVPs. A group's detail is its members' names. An enumeration's is its values' names, which count up
 * from 0 or from the last `number=`.
 */
export function avpTable(vendor: number, rows: readonly Row[]): AvpDefinition[] {
  return rows.map(([code, name, type, mBit, detail]) => {
    // All in one shape, so that the runtime reads a code without a look-up.
    const members = detail !== undefined && type === 'Grouped' ? words(detail) : undefined;
    const values = detail !== undefined && type !== 'Grouped' ? numbered(detail) : undefined;
    return { code, vendor, name, type, mandatory: mBit === 'M', members, values };
  });
}

export function numbered(text: string): Record<number, string> {
  const names: Record<number, string> = {};
  let next = 0;
  for (const word of words(text)) {
    const equals = word.indexOf('=');
    if (equals > 0) next = Number(word.slice(0, equals));
    names[next++] = word.slice(equals + 1);
  }
  return names;
}
