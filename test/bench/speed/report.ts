import { median } from '../../support/median';

/** To three digits. */
export const figure = (value) => Number(value.toPrecision(3)).toLocaleString('en');

export const spread = (values) =>
  `${figure(median(values))} (${figure(Math.min(...values))}–${figure(Math.max(...values))})`;

/** Round by round, so that what slows the whole machine for a while cancels out. */
export const ratios = (values, bases) => values.map((value, round) => value / bases[round]);

export const verdict = (target, isMet) => `${target}: ${isMet ? 'met' : 'MISSED'}`;

export function printTable(title, rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => (row[column] ?? '').length)));
  const lineOf = (row) => row.map((cell, column) => cell.padEnd(widths[column])).join('   ');
  console.log(['', title, ...rows.map((row) => `  ${lineOf(row)}`.trimEnd())].join('\n'));
}
