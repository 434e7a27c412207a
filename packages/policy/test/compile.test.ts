import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { needsShared, SHARED } from '../../../test/support/needs';
import { compile, compileFile, COUNTERMEASURE_NAMES, formatFinding, parseConfig, TABLE_NAMES, TABLES } from '../src';
import { MAX_FINDINGS } from '../src/findings';
import { tidy } from '../src/fields/schemas';
import { adding, ANSWER, enabled, findingsOf, placeOf, placesOf, policy, ROWS } from './policies';

const CM = 'Security_Countermeasure_Config';
const bytesOf = (config) => Buffer.from(JSON.stringify(config));

/** Every table in use, and every countermeasure enforcing on a named set. */
const full = () =>
  structuredClone(
    policy({
      ...Object.assign({}, ...TABLE_NAMES.map((table) => adding(table, {}))),
      ...adding('Foreign_WL_Peers_Cfg_Sets', { WL_Peer_Cfg_Set_Name: 'All', Peer_List: ['ipx_a', 'ipx_b', 'extra'] }),
      ...adding(
        'TTL_Config',
        ...['PreLocChk', 'SrcHostValHss', 'SrcHostValMme'].map((name) => ({ Countermeasure_Type: name })),
      ),
      AVPWLScr_Config: [
        'Session-Id',
        'Origin-Host',
        'Origin-Realm',
        'Destination-Realm',
        'Proxy-Info',
        'Route-Record',
      ].map((AVP_Name) => ({ ...adding('AVPWLScr_Config', {}).AVPWLScr_Config[0], AVP_Name })),
      [CM]: COUNTERMEASURE_NAMES.map((name) =>
        enabled(name, { Operating_Mode: ANSWER, Result_Code: 5012, Foreign_WL_Peer_Cfg_Set: 'All' }),
      ),
    }),
  );

const rowsOf = (config, table) => [config.tables[table]].flat();
const CELLS = TABLE_NAMES.flatMap((table) =>
  rowsOf(full(), table).flatMap((_row, index) =>
    TABLES[table].fields.map(({ name }) => ({
      table,
      index,
      row: TABLES[table].single ? undefined : index + 1,
      field: name,
    })),
  ),
);

test('the public example has no finding, and keeps all that it says', (context) => {
  needsShared(context);
  const bytes = readFileSync(`${SHARED}examples/policy.json`);
  const { findings, snapshot } = compileFile(bytes);
  expect(findings).toEqual([]);
  expect(snapshot.tables).toMatchObject(JSON.parse(bytes.toString()).tables);
});

test('a snapshot is frozen throughout, and shares nothing with its source', () => {
  const config = full();
  const { snapshot } = compile(config);
  expect(() => snapshot.tables.Peer_Nodes[0].IP_Addresses.push('::2')).toThrow(TypeError);
  expect(() => (snapshot.tables.Local_Node.Origin_Host = 'x')).toThrow(TypeError);
  expect(() => snapshot.tables.Routes.pop()).toThrow(TypeError);
  expect(config).toEqual(full());
  config.tables.Peer_Nodes[0].IP_Addresses.push('::2');
  expect(snapshot.tables.Peer_Nodes[0].IP_Addresses).toEqual(['::1']);
});

test('a draft may break rules that span rows, but not those of one row', () => {
  const draft = { format: 1, tables: { Routes: [ROWS.Routes], Realm_List: [ROWS.Realm_List, ROWS.Realm_List] } };
  expect(parseConfig(draft)).toMatchObject({
    ok: true,
    findings: [],
    tables: { Peer_Nodes: [], Routes: [ROWS.Routes] },
  });
  expect(parseConfig(draft).tables).not.toHaveProperty('Local_Node');
  expect(parseConfig(policy(adding(CM, { Operating_Mode: ANSWER }))).ok).toBe(false);
});

describe('one mistake is one finding', () => {
  test('a bad value in any cell', () => {
    expect(compile(full()).findings).toEqual([]);
    for (const cell of CELLS) {
      const config = full();
      rowsOf(config, cell.table)[cell.index][cell.field] = { not: 'this' };
      expect(compile(config).findings.map(placeOf)).toEqual([placeOf({ severity: 'error', ...cell })]);
    }
  });

  test('a misspelt field, with the nearest name', () => {
    for (const cell of CELLS) {
      const config = full();
      const row = rowsOf(config, cell.table)[cell.index];
      if (!(cell.field in row)) continue;
      const typo = cell.field.slice(1);
      row[typo] = row[cell.field];
      delete row[cell.field];
      expect(compile(config).findings).toMatchObject([
        { table: cell.table, field: typo, message: expect.stringContaining(`Did you mean ${cell.field}?`) },
      ]);
    }
  });

  test.each(TABLE_NAMES)('%s misspelt, or of the wrong shape', (table) => {
    const { [table]: given, ...others } = full().tables;
    const findingsWith = (more) => compile({ format: 1, tables: { ...others, ...more } }).findings;
    expect(findingsWith({ [`${table}x`]: given })).toMatchObject([
      { table: `${table}x`, message: expect.stringContaining(`Did you mean ${table}?`) },
    ]);
    expect(findingsWith({ [table]: TABLES[table].single ? [given] : given[0] }).map(placeOf)).toEqual([
      `error ${table}`,
    ]);
    if (!TABLES[table].single)
      expect(findingsWith({ [table]: [null, ...given.slice(1)] }).map(placeOf)).toEqual([`error ${table} 1`]);
  });

  test('a refused name, wherever it is used', () => {
    const tables = {
      ...adding('Foreign_WL_Peers_Cfg_Sets', { WL_Peer_Cfg_Set_Name: 'a b' }),
      ...adding('Realm_List', { Foreign_WL_Peer_Cfg_Set: 'a b' }),
    };
    expect(placesOf(tables)).toEqual(['error Foreign_WL_Peers_Cfg_Sets 3 WL_Peer_Cfg_Set_Name']);
  });
});

test('a bad field hides no other finding, in its row or elsewhere', () => {
  const findings = findingsOf({
    ...adding('Realm_List', {}, { Network_Type: 'Abroad', Foreign_WL_Peer_Cfg_Set: 'C', Note: 'x' }),
    ...adding('Foreign_WL_Peers_Cfg_Sets', { WL_Peer_Cfg_Set_Name: 'a b', Peer_List: ['ipx_a', 'ipx_a', 'hss'] }),
    Routes: [],
  });
  expect(findings.map(placeOf)).toEqual([
    'error Foreign_WL_Peers_Cfg_Sets 3 WL_Peer_Cfg_Set_Name',
    'error Foreign_WL_Peers_Cfg_Sets 3 Peer_List',
    'error Foreign_WL_Peers_Cfg_Sets 3 Peer_List',
    'warning Realm_List 1 Realm',
    'error Realm_List 3 Note',
    'error Realm_List 3 Network_Type',
    'error Realm_List 3 Realm',
    'error Realm_List 3 Foreign_WL_Peer_Cfg_Set',
  ]);
  expect(formatFinding(findings[6])).toBe(
    'error: Realm_List, row 3, Realm: Row 2 already has "partner.example". Change or remove one of the two.',
  );
});

test('a name that is a number hides no wrong reference', () => {
  expect(
    placesOf({
      ...adding('Peer_Nodes', { Peer_Name: 7 }),
      ...adding('Routes', { Peer_Name: '7' }, { Peer_Name: '8' }),
    }),
  ).toEqual(['error Peer_Nodes 4 Peer_Name', 'error Routes 3 Peer_Name']);
});

test('a flood of errors is cut short, and says so', () => {
  const findings = findingsOf({ AVPInstChk_Config: Array(MAX_FINDINGS).fill({}) });
  expect(findings).toHaveLength(MAX_FINDINGS + 1);
  expect(findings.at(-1).message).toContain('stopped after 100,000 errors');
});

describe('properties', () => {
  const seeded = { seed: 3868, numRuns: 100 };
  const anyCase = (text) => fc.mixedCase(fc.constant(text));
  const words = fc.string({ unit: 'grapheme', minLength: 1, maxLength: 8 }).map((text) => tidy(`<${text}>`));

  /** A value in its written form, and in some form that is read as well. */
  function forms(field, present) {
    if (field.name === 'Error_Message') return words.map((text) => [text, text]);
    if (['Message_Threshold', 'Result_Code', 'Vendor_ID', 'Priority', 'Weight'].includes(field.name)) {
      return fc.bigInt(BigInt(field.min), BigInt(field.max)).map((number) => [Number(number), String(number)]);
    }
    if (field.kind === 'yesNo')
      return fc.boolean().chain((yes) => fc.tuple(fc.constant(yes), anyCase(yes ? 'Yes' : 'No')));
    const option = field.options?.find(({ value }) => value === present);
    const others = [];
    if (option) others.push(fc.constant(option.number), anyCase(option.longName ?? option.value));
    if (Array.isArray(present)) others.push(fc.constant(present.join(';')));
    if (field.kind === 'plmn' || field.kind === 'nodeId') others.push(fc.constant(Number(present)));
    if (present === field.default) others.push(fc.constant(undefined));
    return fc.tuple(fc.constant(present), fc.oneof(fc.constant(present), ...others));
  }

  const both = (pairs, build) => [0, 1].map((side) => build(pairs.map((pair) => pair[side])));
  const named = (name, value) =>
    fc.tuple(anyCase(name), value).map(([key, [written, read]]) => [
      [name, written],
      [key, read],
    ]);
  const object = (entries) => fc.tuple(...entries).map((pairs) => both(pairs, Object.fromEntries));

  test('any spelling reads as the written form, which reads back as itself', () => {
    const { tables } = compile(full()).snapshot;
    const spellings = object(
      TABLE_NAMES.map((table) => {
        const { single, fields } = TABLES[table];
        const rows = [tables[table]]
          .flat()
          .map((row) => object(fields.map((field) => named(field.name, forms(field, row[field.name])))));
        return named(
          table,
          fc.tuple(...rows).map((pairs) => both(pairs, (list) => (single ? list[0] : list))),
        );
      }),
    );
    fc.assert(
      fc.property(spellings, ([written, read]) => {
        const { snapshot } = compileFile(bytesOf({ format: 1, tables: read }));
        expect(snapshot.tables).toEqual(written);
        expect(compileFile(bytesOf({ format: 1, tables: snapshot.tables })).snapshot).toStrictEqual(snapshot);
      }),
      seeded,
    );
  });

  test('any value in any cell is refused with a finding, or survives an export', () => {
    fc.assert(
      fc.property(
        fc.constantFrom(...CELLS),
        fc.oneof(fc.jsonValue(), fc.string({ unit: 'binary' }), fc.nat(400)),
        (cell, value) => {
          const config = full();
          rowsOf(config, cell.table)[cell.index][cell.field] = value;
          const { ok, snapshot, findings } = compileFile(bytesOf(config));
          expect(findings.some(({ severity }) => severity === 'error')).toBe(!ok);
          for (const finding of findings) expect(formatFinding(finding)).toMatch(/^\P{Cc}+[.?]$/u);
          if (ok) expect(compileFile(bytesOf({ format: 1, ...snapshot })).snapshot).toStrictEqual(snapshot);
        },
      ),
      { ...seeded, numRuns: 1000 },
    );
  });
});
