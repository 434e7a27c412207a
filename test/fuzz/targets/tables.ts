import { isDeepStrictEqual } from 'node:util';
import { compile, TABLE_NAMES } from '@roamwall/policy';
import { checkFile, exportTable, formatProblem, planImport, Unreadable } from '@roamwall/policy/transfer';
import { csvRows } from '../../../packages/policy/src/transfer/csv-rows';
import { zip } from '../../../packages/policy/test/transfer/files';
import { gistOf, must } from '../case';
import { mutateBytes } from '../inputs/bytes';
import { fileOf, mutateJsonFile, mutateText } from '../inputs/mutate-text';
import { FULL_CONFIG } from '../inputs/tables';
import { checkWording } from '../wording';

const { tables } = compile(FULL_CONFIG).snapshot;
const rowsOf = (table) => [tables[table]].flat().slice(0, 6);
const rowsIn = ({ changes }) => changes.map(({ table, rows }) => ({ table, rows: rows.map(({ after }) => after) }));

/** Gives the rows that an import would add, if the file can be read. */
function checkImport({ file, options }, reach) {
  checkFile(file, options).map(formatProblem).forEach(checkWording);
  let plan;
  try {
    plan = planImport(file, options);
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    error.problems.map(formatProblem).forEach(checkWording);
    return void reach(gistOf(error.message));
  }
  const { problems, notes, tables: reports } = plan.report;
  [...problems, ...notes].map(formatProblem).forEach(checkWording);
  must(reports.some(({ bad }) => bad > 0) === problems.length > 0, 'A row is left out with no reason, or the reverse');
  for (const { table, rows } of rowsIn(plan).filter(({ rows }) => rows.length > 0)) {
    const [again] = rowsIn(planImport(Buffer.from(exportTable(table, rows)), { table }));
    must(JSON.stringify(again.rows) === JSON.stringify(rows), 'Imported rows change when exported and imported', {
      rows,
      again,
    });
  }
  reach(problems.length > 0 ? 'read, with bad rows' : 'read');
  return rowsIn(plan);
}

const CSV_SYNTAX = [',', ';', '\t', '|', '"', '""', '\r\n', '\n', '\r', ' ', 'sep=;\n', '="', "'", '#', '/*'];

function makeCsv(random) {
  const table = random.pick(TABLE_NAMES);
  const text = exportTable(table, rowsOf(table), random.pick(['comma', 'semicolon'])).slice(1);
  const file = random.percent(85)
    ? fileOf(random, mutateText(random, text, CSV_SYNTAX))
    : mutateJsonFile(random, rowsOf(table));
  return { file, options: random.percent(50) ? { table } : {} };
}

export const csv = { name: 'csv', open: () => ({ make: makeCsv, check: checkImport }) };

/** The parts of a workbook of one table, with shared strings, numbers and styles. */
function partsOf(table) {
  const strings = [];
  const cell = (row) => (text, column) => {
    const place = `r="${String.fromCharCode(65 + column)}${row + 1}"`;
    if (/^[1-9]\d*$/.test(text)) return `<c ${place} s="0"><v>${text}</v></c>`;
    if (/^(true|false)$/.test(text)) return `<c ${place} t="b"><v>${Number(text === 'true')}</v></c>`;
    return `<c ${place} t="s"><v>${strings.push(text) - 1}</v></c>`;
  };
  const rows = [...csvRows(exportTable(table, rowsOf(table)).slice(1).replaceAll('\r', ''), ',')];
  const data = rows.map(({ cells }, row) => `<row r="${row + 1}">${cells.map(cell(row)).join('')}</row>`).join('');
  const link = (id, type, target) => `<Relationship Id="${id}" Type="x/${type}" Target="${target}.xml"/>`;
  return {
    'xl/workbook.xml': `<workbook><sheets><sheet name="${table}" r:id="a"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${link('a', 'worksheet', 'one')}${link('b', 'sharedStrings', 'strings')}${link('c', 'styles', 'styles')}</Relationships>`,
    'xl/one.xml': `<worksheet><sheetData>${data}</sheetData></worksheet>`,
    'xl/strings.xml': `<sst>${strings.map((text) => `<si><t>${text}</t></si>`).join('')}</sst>`,
    'xl/styles.xml':
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="00000"/></numFmts>' +
      '<cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/></cellXfs></styleSheet>',
  };
}

const zipped = (parts, level) =>
  zip(
    Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, [Buffer.from(xml), { level, mtime: 1e12 }]])),
  );

const SHEET_SYNTAX = [
  ...[
    '<',
    '>',
    '</',
    '/>',
    '"',
    '&#0;',
    '&#x110000;',
    '&amp;',
    '<!--',
    '<![CDATA[',
    '_x000D_',
    '_xD800_',
    '<row>',
    '<c/>',
  ],
  ...['<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>', '<mergeCell ref="A1:XFD1048576"/>', '<f>1/0</f>'],
  ...['<mergeCell ref="A2:A3"/>', ' hidden="1"', ' t="e"', ' t="d"', ' s="1"', ' s="2"', '<rPh>', '1E+308', 'ZZZZZZZ1'],
];

function makeWorkbook(random) {
  const parts = partsOf(random.pick(TABLE_NAMES));
  const name = random.pick([...Object.keys(parts), 'xl/one.xml', 'xl/one.xml', 'xl/strings.xml']);
  return { file: zipped({ ...parts, [name]: mutateText(random, parts[name], SHEET_SYNTAX) }, 1), options: {} };
}

export const workbook = { name: 'workbook', open: () => ({ make: makeWorkbook, check: checkImport }) };

function makeZip(random) {
  const table = random.pick(TABLE_NAMES);
  return { table, file: mutateBytes(random, zipped(partsOf(table), random.pick([0, 6]))), options: {} };
}

function checkZip(input, reach) {
  const read = checkImport(input, reach);
  const whole = [{ table: input.table, rows: rowsOf(input.table) }];
  must(!read || isDeepStrictEqual(read, whole), 'A damaged workbook is read as other rows', read);
}

export const archive = { name: 'zip', open: () => ({ make: makeZip, check: checkZip }) };
