import { expect, it } from 'vitest';
import { compile } from '../src';
import { adding, findingsOf, placesOf, policy } from './policies';

const expiry = (Expires_At) => compile(policy(adding('Exceptions', { Expires_At })));

it.each([
  ['2026-03-31T18:00:00Z', '2026-03-31T18:00:00Z'],
  [' 2026-03-31 18:00 UTC ', '2026-03-31T18:00:00Z'],
  ['2026-03-31T18:00:00.250+0130', '2026-03-31T16:30:00Z'],
  ['2026-03-31t23:00-02:00', '2026-04-01T01:00:00Z'],
  ['2028-02-29', '2028-02-29T00:00:00Z'],
  ...['2027/4/15', '15/04/2027', '4/15/2027', '15 Apr 2027'].map((given) => [given, '2027-04-15T00:00:00Z']),
  ['03.04.2027', '2027-04-03T00:00:00Z'],
])('reads the expiry %j as %s', (given, written) => {
  expect(expiry(given).snapshot.tables.Exceptions[0].Expires_At).toBe(written);
});

it.each([
  ['2026-03-31T18:00:00', /has no time zone/],
  ['2026-02-30', /not in the calendar/],
  ['2026-13-01', /not in the calendar/],
  ['2026-03-31T25:00Z', /not in the calendar/],
  ['03/04/2026', /is not a time/],
  ['31/02/2026', /not in the calendar/],
  ['15 Foo 2026', /is not a time/],
  ['0026-03-31', /out of range/],
  [46112, /is not text/],
])('refuses the expiry %j', (given, cause) => {
  expect(expiry(given).findings).toMatchObject([{ field: 'Expires_At', message: expect.stringMatching(cause) }]);
});

it.each([
  [[{ Peer_Name: undefined }], 'error Exceptions 1 Peer_Name', /would exempt all traffic/],
  [[{ Peer_Name: 'hss' }], 'error Exceptions 1 Peer_Name', /is a home peer/],
  [[{ Peer_Name: 'ipx_c' }], 'error Exceptions 1 Peer_Name', /No peer is named/],
  [[{ Reason: undefined }], 'error Exceptions 1 Reason', /./],
  [[{ Peer_Name: undefined, IMSI_Prefix: 101 }], 'error Exceptions 1 IMSI_Prefix', /leading zeros/],
  [[{ IMSI_Prefix: '2.3415E+14' }], 'error Exceptions 1 IMSI_Prefix', /spreadsheet/],
  [[{ Realm: 'a.example' }, {}, { Realm: 'A.example', Reason: 'Again' }], 'error Exceptions 3', /Row 1 already/],
  [[{ Countermeasure_Type: 'AppIdWL' }], 'warning Exceptions 1 Countermeasure_Type', /has no effect/],
])('finds fault with %j', (rows, place, message) => {
  expect(placesOf(adding('Exceptions', ...rows))).toEqual([place]);
  expect(findingsOf(adding('Exceptions', ...rows))[0].message).toMatch(message);
});
