import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { needs } from '../../../test/support/needs';
import { MAX_IMPORT_BYTES } from '../src/dictionary';
import { readWireshark, rowsOf } from '../src/dictionary/wireshark';
import { findingsOf } from './policies';
import { EXAMPLE_XML } from './wireshark-samples';

const file = (content, name = 'example.xml') => ({ name, bytes: Buffer.from(content) });
const read = (content, present = []) => readWireshark([file(content)], present);
const VENDOR = '<vendor vendor-id="Example" code="32473"/>';
const avp = (name, code, body = '<type type-name="Unsigned32"/>', vendor = 'vendor-id="Example"') =>
  `<avp name="${name}" code="${code}" ${vendor}>${body}</avp>`;
const only = (xml) => read(VENDOR + xml).candidates.at(-1);
const saying = (words) => [expect.stringContaining(words)];

test('a fragment gives each AVP its standing, and a row if it is new', () => {
  expect(read(EXAMPLE_XML).candidates).toMatchObject([
    {
      standing: 'new',
      notes: saying('Example-Elsewhere'),
      row: {
        AVP_Name: 'Example-Profile',
        AVP_Code: 1,
        Vendor_ID: 32473,
        AVP_Type: 'Grouped',
        Members: ['Example-Tier', 'Example-Label', 'User-Name'],
      },
    },
    { standing: 'new', row: { AVP_Type: 'Enumerated', Named_Values: ['0=Économie', '1=Gold & more'] } },
    { standing: 'new', row: { AVP_Type: 'UTF8String' } },
    { name: 'Visited-PLMN-Id', standing: 'builtIn' },
    { name: 'Other-Flags', standing: 'unusable', notes: saying('the code of its vendor "Other"') },
  ]);
});

test("one file's vendors serve another", () => {
  const { candidates } = readWireshark([file(EXAMPLE_XML), file('<vendor vendor-id="Other" code="99"/>', 'b.xml')], []);
  expect(candidates.at(-1)).toMatchObject({ standing: 'new', row: { Vendor_ID: 99 } });
});

test('a member that is not chosen is left out, and comes back with a later import', () => {
  const present = rowsOf(read(EXAMPLE_XML).candidates.slice(0, 2), []);
  expect(present[0].Members).toEqual(['Example-Tier', 'User-Name']);
  expect(findingsOf({ Vendor_AVPs: present })).toEqual([]);
  const standings = read(EXAMPLE_XML, present).candidates.map(({ standing }) => standing);
  expect(standings).toEqual(['differs', 'added', 'new', 'builtIn', 'unusable']);
});

test("a name that is taken gets its vendor's before it, in the vendor's groups too", () => {
  const { candidates } = read(
    VENDOR + avp('User-Name', 1) + avp('Box', 2, '<grouped><gavp name="User-Name"/></grouped>'),
  );
  expect(candidates).toMatchObject([
    { name: 'Example-User-Name', notes: saying('calls it User-Name') },
    { row: { Members: ['Example-User-Name'] } },
  ]);
});

test.each([
  [avp('A', 255, '<type type-name="IPAddress"/>'), { AVP_Type: 'OctetString' }],
  [avp('A', 256, '<type type-name="IPAddress"/>'), { AVP_Type: 'Address' }],
  [avp(' A ', '0x10'), { AVP_Name: 'A', AVP_Code: 16 }],
  [avp('A', 9999, undefined, ''), { Vendor_ID: 0 }],
  [
    avp(
      'A',
      1,
      '<type type-name="Enumerated"/><enum name="a;b" code="4294967295"/><enum name="c" code="-1"/><enum name="&#xe9;&#233;" code="2"/>',
    ),
    { Named_Values: ['-1=a,b', '2=éé'] },
  ],
])('%s is read as %j', (xml, row) => expect(only(xml).row).toMatchObject(row));

test.each([
  [avp('A', 'seven'), '"seven" is not a number'],
  [avp('A', 2 ** 32), 'from 1 to 4294967295'],
  [avp('A B', 1), 'not an AVP name'],
  [avp('A', 1, ''), 'has no type'],
  [avp('A', 1, '<typedefn type-name="T" type-parent="T"/><type type-name="T"/>'), 'what its type "T" is'],
  [avp('A', 9999, undefined, 'vendor-bit="must"'), 'names no vendor'],
  [avp('A', 1) + avp('B', 1), 'A comes earlier with the same code'],
  [`<vendor vendor-id="Example" code="1"/>${avp('A', 1)}`, 'different codes'],
])('%s is unusable', (xml, words) => expect(only(xml)).toMatchObject({ standing: 'unusable', notes: saying(words) }));

describe('entities', () => {
  test('that name files are listed, and not opened', () => {
    const prolog = `<!DOCTYPE dictionary SYSTEM "dictionary.dtd" [<!ENTITY AnIncludeWithAVeryLongName SYSTEM "a.xml"><!ENTITY b SYSTEM "b.xml">]>`;
    const main = file(`${prolog}<dictionary>${VENDOR}&AnIncludeWithAVeryLongName;&b;</dictionary>`);
    expect(readWireshark([main, file(avp('B', 1), 'b.xml')], [])).toMatchObject({
      candidates: [{ name: 'B' }],
      notes: saying('not read: a.xml.'),
    });
  });

  test('that hold text are not expanded', () => {
    const levels = Array.from({ length: 12 }, (_, level) => `<!ENTITY e${level + 1} "${`&e${level};`.repeat(10)}">`);
    expect(read(`<!DOCTYPE d [<!ENTITY e0 "<x>">${levels.join('')}]>${VENDOR}&e12;${avp('&e12;', 1)}`)).toMatchObject({
      candidates: [{ name: '&e12;', standing: 'unusable' }],
      notes: saying('not expanded'),
    });
  });
});

const declaring = (encoding) => EXAMPLE_XML.replace('UTF-8', encoding);

test.each([
  ['a byte-order mark', `\ufeff${EXAMPLE_XML}`],
  ['UTF-16', Buffer.from(`\ufeff${declaring('UTF-16')}`, 'utf16le')],
  ['big-endian UTF-16, with no mark and a stale declaration', Buffer.from(EXAMPLE_XML, 'utf16le').swap16()],
  ['UTF-8 that still declares UTF-16', declaring('UTF-16')],
  ['a declared code page', Buffer.from(declaring('ISO-8859-1'), 'latin1')],
  ['CRLF and single quotes', EXAMPLE_XML.replaceAll('\n', '\r\n').replaceAll('"', "'")],
])('a file with %s reads the same', (_what, content) => expect(read(content)).toEqual(read(EXAMPLE_XML)));

test.each([
  ['an undeclared code page', Buffer.from(EXAMPLE_XML, 'latin1'), 'Line 16 is not UTF-8'],
  ['an unknown encoding', declaring('EBCDIC'), 'declares the encoding "EBCDIC"'],
  ['a control character in a tag', '<a\u001b/>', "'a\\u001b'"],
  ['gzip', gzipSync(EXAMPLE_XML), 'compressed'],
  ['nothing', '', 'has no <avp> element'],
  ['JSON', '{"format": 1}', 'has no <avp> element'],
  ['a cut in a tag', EXAMPLE_XML.slice(0, EXAMPLE_XML.indexOf('code="2"')), 'in line 14 is not closed'],
  [
    'a cut between tags',
    EXAMPLE_XML.replace('</application>', ''),
    "closing tag 'application' (opened in line 4) before the end",
  ],
  ['an open comment', `${EXAMPLE_XML}<!-- `, 'in line 29 is not closed'],
  ['a lost closing tag', EXAMPLE_XML.replace('</grouped>', ''), 'line 13'],
  ['deep nesting', `${'<a>'.repeat(50_000)}${'</a>'.repeat(50_000)}`, 'cannot be read as XML'],
  ['too many AVPs', '<avp/>'.repeat(20_001), 'one import takes 20000'],
  ['too many bytes', Buffer.alloc(MAX_IMPORT_BYTES + 1), 'limit of 1.25 MB'],
])('a file with %s is refused', (_what, content, words) => expect(read(content).problem).toContain(words));

test('a damaged file gives a reason, or rows that compile', () => {
  const place = fc.nat(EXAMPLE_XML.length);
  const splice = fc.constantFrom('', '<', '>', '"', '&', '[', '<!', '\0', '-', '9', ' ', ';', '<__proto__/>');
  fc.assert(
    fc.property(place, fc.nat(12), splice, (start, length, text) => {
      const { problem, candidates } = read(EXAMPLE_XML.slice(0, start) + text + EXAMPLE_XML.slice(start + length));
      if (problem === undefined) expect(findingsOf({ Vendor_AVPs: rowsOf(candidates, []) })).toEqual([]);
      else expect(problem).toContain('example.xml');
    }),
    { seed: 3868, numRuns: 300 },
  );
});

test("Wireshark's own dictionary is read whole, compiles, and then has nothing new", (context) => {
  const folder = '/usr/share/wireshark/diameter/';
  needs(context, 'the Debian package tshark', existsSync(folder));
  const files = readdirSync(folder)
    .filter((name) => name.endsWith('.xml'))
    .map((name) => file(readFileSync(folder + name), name));
  const { candidates, notes } = readWireshark(files, []);
  const written = files.flatMap(
    ({ bytes }) =>
      String(bytes)
        .replace(/<!--.*?-->/gs, '')
        .match(/<avp\s/g) ?? [],
  );
  expect([candidates.length, notes]).toEqual([written.length, []]);
  const unusable = candidates.filter(({ standing }) => standing === 'unusable');
  expect(unusable.filter(({ notes }) => !notes[0].includes('with the same code'))).toEqual([]);

  const rows = rowsOf(candidates, []);
  expect(rows.length).toBeGreaterThan(2000);
  expect(findingsOf({ Vendor_AVPs: rows })).toEqual([]);
  expect(readWireshark(files, rows).candidates.filter(({ row }) => row)).toEqual([]);
});
