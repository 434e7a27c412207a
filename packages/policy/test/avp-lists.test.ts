import { expect, test } from 'vitest';
import { missingS6aAvpLists, parseRow, s6aAvpLists, TABLES } from '../src';
import { searchMeanings } from '../src/meanings';
import { adding, enabled, findingsOf, placesOf, ROWS } from './policies';

const TABLE = 'AVPWLScr_Config';
const provisioning = (...names) => ({ Security_Countermeasure_Config: names.map((name) => enabled(name)) });
const lists = s6aAvpLists();

test('three of the checks of form need only their row, and AVPWLScr needs its table', () => {
  expect(findingsOf(provisioning('OhOrFrmChk', 'DhDrFrmChk', 'SesIdValChk'))).toEqual([]);
  expect(placesOf(provisioning('AVPWLScr'))).toEqual([`error ${TABLE}`]);
  expect(findingsOf({ ...provisioning('AVPWLScr'), [TABLE]: lists })).toEqual([]);
});

test.each([
  [17, 'AVPWLScr'],
  [18, 'SesIdValChk'],
  ['Origin_Host_Origin_Realm_Format_Check_OhOrFrmChk', 'OhOrFrmChk'],
  [20, 'DhDrFrmChk'],
])("DSA's %s is %s", (given, name) => {
  expect(parseRow('Security_Countermeasure_Config', enabled(given)).row.Countermeasure_Type).toBe(name);
});

test('a list that would flag ordinary traffic is a warning', () => {
  const without = lists.filter(({ AVP_Name }) => AVP_Name !== 'Route-Record');
  const findings = findingsOf({ ...provisioning('AVPWLScr'), [TABLE]: without });
  expect(findings.map(({ severity }) => severity)).toEqual(Array(8).fill('warning'));
  expect(findings[0].message).toMatch(/screen the \w\wR, but no row allows Route-Record in it/);
});

test('a path has at most 8 names, all from the dictionary, and one row', () => {
  const path = (depth) => ({ ...ROWS[TABLE], AVP_Name: Array(depth).fill('Failed-AVP').join(';') });
  expect([8, 9].map((depth) => parseRow(TABLE, path(depth)).ok)).toEqual([true, false]);
  expect(placesOf(adding(TABLE, { AVP_Name: 'Example-Tier' }))).toEqual([`error ${TABLE} 1 AVP_Name`]);
  expect(placesOf({ ...adding(TABLE, { AVP_Name: 'Example-Tier' }), ...adding('Vendor_AVPs', {}) })).toEqual([]);
  expect(placesOf(adding(TABLE, {}, { Command_Code_List: [318] }))).toEqual([`error ${TABLE} 2 AVP_Name`]);
});

test('loading the lists again adds only what is gone, and undoes no edit', () => {
  expect(missingS6aAvpLists([])).toEqual(lists);
  expect(missingS6aAvpLists(lists.slice(1).map((row) => ({ ...row, Command_Code_List: [316] })))).toEqual([lists[0]]);
  const both = lists.find(({ AVP_Name }) => AVP_Name === 'Session-Id');
  const narrowed = lists.map((row) => (row === both ? { ...row, Message_Type: 'Request' } : row));
  expect(missingS6aAvpLists(narrowed)).toEqual([{ ...both, Message_Type: 'Answer' }]);
});

const fieldOf = (name) => TABLES[TABLE].fields.find((field) => field.name === name);

test('the picker reaches the deepest AVP of S6a', () => {
  const parents =
    'Subscription-Data;APN-Configuration-Profile;APN-Configuration;Specific-APN-Info;MIP6-Agent-Info;MIP-Home-Agent-Host;';
  expect(searchMeanings(fieldOf('AVP_Name'), parents).map(({ value }) => value)).toContain(
    `${parents}Destination-Host`,
  );
});

test.each([
  ['S9', 16777267, [258, 272, 8388656]],
  ['S6c', 16777312, [8388647, 8388648, 8388649]],
  ['SGd', 16777313, [8388645, 8388646, 8388648]],
  ['SLg', 16777255, [8388620, 8388621]],
])('the pickers know %s and its commands', (name, Application_ID, codes) => {
  expect(searchMeanings(fieldOf('Application_ID'), name)[0]).toEqual({ value: Application_ID, meaning: name });
  expect(searchMeanings(fieldOf('Command_Code_List'), '', { Application_ID }).map(({ value }) => value)).toEqual(codes);
});
