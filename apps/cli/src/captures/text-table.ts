import { figure } from '../wording';

/** The first column is names, and the others are counts. */
export function textTable(headings: readonly string[], rows: readonly (readonly [string, ...number[]])[]): string[] {
  const cells = [headings, ...rows.map(([name, ...counts]) => [name, ...counts.map(figure)])];
  const widths = headings.map((_, column) => Math.max(...cells.map((row) => row[column]!.length)));
  return cells.map((row) =>
    row.map((cell, column) => (column === 0 ? cell.padEnd(widths[0]!) : cell.padStart(widths[column]!))).join('  '),
  );
}
