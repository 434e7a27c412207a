import { expect, test } from 'vitest';
import { MAX_CONFIG_BYTES } from '../../src';
import { notesOf, plan, problemsOf, rawWorkbook, rowsOf, textCells, workbook, zip } from './files';

const HEADER = ['Network', 'MCC_MNC'];
const HEADER_XML = `<row>${textCells(...HEADER)}</row>`;
const home = (MCC_MNC) => ({ Network_Type: 'Home_Network', MCC_MNC });
const only = (...words) => [expect.stringMatching(words.join('.*'))];
const withCell = (cell, entries?) =>
  rawWorkbook(`<sheetData>${HEADER_XML}<row>${textCells('Home')}${cell}</row></sheetData>`, entries);

test('a sheet gives what its cells show', async () => {
  const data = [
    ['Our networks'],
    [],
    [null, ...HEADER],
    [null, { value: 'Home', rowSpan: 3 }, 23415],
    [null, null, '00102'],
    [null, null, { value: 101, type: Number, format: '00000' }],
  ];
  expect(rowsOf(await workbook({ Sheet1: data }))).toEqual(['23415', '00102', '00101'].map(home));
  expect(rowsOf(withCell('<c><f>1+1</f><v>2.3414999999999996E4</v></c>'))).toEqual([home('23415')]);
  const runs =
    '<x:sst><x:si><x:r><x:t>23</x:t></x:r><x:r><x:t>&#52;1_x0035_</x:t></x:r><x:rPh><x:t>ニ</x:t></x:rPh></x:si></x:sst>';
  expect(rowsOf(withCell('<c t="s"><v>0</v></c>', { 'xl/strings.xml': runs }))).toEqual([home('23415')]);
});

test('a cell that cannot be trusted makes its row bad, on the row that the sheet shows', async () => {
  const date = { value: new Date('2026-04-15'), type: Date, format: 'd-mmm' };
  expect(
    problemsOf(
      await workbook({ MCC_MNC_List: [HEADER, [], ['Home', date], ['Home', 101], ['Home', 1234567890123456]] }),
    ),
  ).toEqual([
    ...only('line 3, MCC_MNC', 'into a date'),
    ...only('line 4, MCC_MNC', 'leading zeros'),
    ...only('line 5, MCC_MNC', '15 digits'),
  ]);
  expect(problemsOf(withCell('<c t="e"><v>#N/A</v></c>'))).toEqual(only('the error #N/A'));
  expect(problemsOf(withCell('<c><f>A1</f><v/></c>'))).toEqual(only('never calculated'));
  expect(
    problemsOf(
      await workbook({
        a: [
          ['Application', 'Commands'],
          [4, 316318],
        ],
      }),
    ),
  ).toEqual(only('of two codes'));
});

test("each sheet's table is told by its name or its header", async () => {
  const file = await workbook({
    'Read me': [['Ask the roaming desk']],
    Partners: [HEADER, ['Home', 23415]],
    Realms: [
      ['Network', 'Realm', 'MCC_MNC'],
      ['Home', 'a.example', null],
    ],
    'ttl config': [['TimeDistChk', 600]],
  });
  expect(plan(file).report.tables).toMatchObject([
    { table: 'MCC_MNC_List', sheet: 'Partners', added: 1 },
    { table: 'Realm_List', added: 1 },
    { table: 'TTL_Config', added: 1 },
  ]);
  expect(notesOf(file)).toEqual([...only('no header'), ...only('"Read me"', 'left out')]);
  expect(rowsOf(file, { table: 'MCC_MNC_List' })).toEqual([home('23415')]);
  expect(problemsOf(file, { table: 'Routes' })).toEqual(only('No sheet has', 'Routes', '"Partners"'));
});

test('two sheets of one table need a choice', async () => {
  const file = await workbook({ Old: [HEADER, ['Home', 20801]], New: [HEADER, ['Home', 23415]] });
  expect(problemsOf(file)).toEqual(only('Choose the sheet: "Old" or "New"'));
  expect(rowsOf(file, { sheet: 'new' })).toEqual([home('23415')]);
  expect(problemsOf(file, { sheet: 'Newer' })).toEqual(only('no sheet "Newer"'));
});

const office = (name) =>
  Buffer.concat([Buffer.from('d0cf11e0', 'hex'), Buffer.alloc(1148), Buffer.from(name, 'utf16le')]);

test.each([
  [office('Workbook'), '\\.xls\\)'],
  [office('EncryptedPackage'), 'encrypted'],
  [zip({ mimetype: 'application/vnd.oasis.opendocument.spreadsheet', 'content.xml': '<a/>' }), '\\.ods'],
  [zip({ 'xl/workbook.bin': 'a' }), '\\.xlsb'],
  [zip({ 'word/document.xml': '<a/>' }), 'Word document'],
  [zip({ 'a.csv': 'a' }), 'ZIP archive'],
  [withCell('').subarray(0, 420), 'damaged or cut off'],
  [withCell('<c t="s"><v>9</v></c>'), 'damaged'],
  [withCell('<a>'.repeat(100)), 'damaged'],
])('file %# is named for what it is', (file, cause) => expect(problemsOf(file)).toEqual(only(cause)));

test.each([
  ['a changed digit', '20801', '20802'],
  ['a part whose name is damaged', 'xl/other.xml', 'xl/0ther.xml'],
  ['a part whose header is damaged', 'PK\x03\x04', 'PK\x03\x05'],
])('%s is refused, and not read as something else', (_what, before, after) => {
  const unpacked = (xml) => [Buffer.from(xml), { level: 0 }];
  const file = rawWorkbook('', {
    'xl/one.xml': unpacked(
      `<worksheet><row>${textCells('Network_Type', 'MCC_MNC')}</row><row>${textCells('Home_Network', '20801')}</row></worksheet>`,
    ),
    'xl/other.xml': unpacked('<a/>'),
  });
  expect(problemsOf(file)).toEqual([]);
  file.write(after, file.lastIndexOf(before, file.indexOf('<a/>')), 'latin1');
  expect(problemsOf(file)).toEqual(only('damaged'));
});

test('the unpacked size is counted, whatever the file declares', () => {
  const file = withCell('', { 'xl/media/a': new Uint8Array(MAX_CONFIG_BYTES) });
  const declared = Buffer.from(Uint32Array.of(MAX_CONFIG_BYTES).buffer);
  expect(problemsOf(file)).toEqual(only('Unpacked', '50 MB'));
  file.writeUInt32LE(10, file.indexOf(declared));
  file.writeUInt32LE(10, file.indexOf(declared));
  expect(problemsOf(file)).toEqual(only('Unpacked', '50 MB'));
});

test('the size that a sheet declares costs nothing, and a value far out is refused', () => {
  const last = (cell) =>
    rawWorkbook(
      `<dimension ref="A1:XFD1048576"/><sheetData>${HEADER_XML}<row r="1048576">${textCells('Home', '23415')}${cell}</row></sheetData>` +
        '<mergeCells><mergeCell ref="C1:XFD1048575"/></mergeCells>',
    );
  expect(rowsOf(last('<c r="XFD1048576" s="0"/>'))).toEqual([home('23415')]);
  expect(problemsOf(last('<c r="XFD1048576"><v>1</v></c>'))).toEqual(only('line 1048576', 'beyond column 256'));
});
