import { hostProblem, realmProblem } from '@roamwall/policy';
import { air, answer } from '@roamwall/simulator/messages';
import { describe, expect, it } from 'vitest';
import { Border, france, home, traveller, visitor } from '../../test/border';

const request = air({ from: france.mme(), to: home.hss(), imsi: traveller });
const MALFORMED = [
  'a..example',
  '.example',
  'example.',
  '-a.example',
  'a-.example',
  'a;b.example',
  'a/b.example',
  '*.example',
  '192.0.2.1',
  `${'a'.repeat(64)}.example`,
];

describe.each([
  ['OhOrFrmChk', 'Origin-Host', 'host name'],
  ['OhOrFrmChk', 'Origin-Realm', 'realm'],
  ['DhDrFrmChk', 'Destination-Host', 'host name'],
  ['DhDrFrmChk', 'Destination-Realm', 'realm'],
])('%s, of %s', (name, avpName, kind) => {
  const border = new Border(name);
  const judge = (value, by = border) => by.judge(request.set(avpName, value));

  it('passes a well-formed name in any letter case', () => {
    for (const value of ['localdomain', 'A-1.Example.NET', '3gpp.example', `${'a'.repeat(63)}.example`])
      expect(judge(value)).toBe('passed');
  });

  it('finds a malformed name, each time', () => {
    for (const value of [...MALFORMED, ...MALFORMED])
      expect(judge(value)).toBe(`${avpName} ${value} is not a well-formed ${kind}`);
    for (const value of ['', 'a b', 'a\0.example', 'é.example', 'a.'.repeat(128)])
      expect(judge(value)).toBe(`${avpName} is not 1 to 255 printable ASCII characters`);
  });

  it('agrees with the tables on every short name, new or remembered', () => {
    const problemOf = kind === 'realm' ? realmProblem : hostProblem;
    const longer = (names) => names.flatMap((start) => [...'A1-_.'].map((last) => start + last));
    const names = [1, 2, 3, 4].flatMap((length) => Array.from({ length }).reduce(longer, ['']));
    const sound = names.filter((value) => !problemOf(value) && !/^1+$/.test(value.split('.').at(-1)));
    for (let pass = 0; pass < 2; pass++) expect(names.filter((value) => judge(value) === 'passed')).toEqual(sound);
  });

  it('finds a second one, even a copy', () => {
    expect(border.judge(request.repeat(avpName))).toBe(`${avpName} occurs more than once`);
  });

  it('finds a missing one, but for Destination-Host', () => {
    expect(border.judge(request.remove(avpName))).toBe(
      avpName === 'Destination-Host' ? 'passed' : `The message has no ${avpName}`,
    );
  });

  it('takes an inner underscore only in a host name', () => {
    expect(judge('mme_01.example') === 'passed').toBe(kind === 'host name');
  });

  it('quotes no whole IMSI', () => {
    expect(judge(`${traveller}@example`)).toContain(' 234150…@example ');
  });

  it('requires the form of TS 23.003 if told to', () => {
    const strict = new Border(name, { options: { [`Require_3GPP_Form_For_${name}`]: true } });
    for (const value of [france.realm.toUpperCase(), `mmec01.mmegi8001.mme.${france.realm}`])
      expect(judge(value, strict)).toBe('passed');
    for (const value of [
      'a.example',
      'epc.mnc01.mcc208.3gppnetwork.org',
      `${france.realm}.example`,
      'xmnc001.mcc208.3gppnetwork.org',
    ])
      expect(judge(value, strict)).toBe(`${avpName} ${value} does not end in mncNNN.mccNNN.3gppnetwork.org`);
    expect(judge(`a..${france.realm}`, strict)).toMatch(/is not a well-formed/);
  });
});

describe('an answer', () => {
  const outward = air({ from: home.mme(), to: france, imsi: visitor });
  const relay = { host: 'dra.ipx.example', realm: 'ipx.example' };

  it('is held to OhOrFrmChk, and to its 23.003 form unless it reports an error', () => {
    const border = new Border('OhOrFrmChk', { options: { Require_3GPP_Form_For_OhOrFrmChk: true } });
    const judge = (message) => border.egress(outward).reply(message).verdict;
    expect(judge(answer(outward, france.hss()))).toBe('passed');
    expect(judge(answer(outward, relay))).toMatch(/does not end in/);
    expect(judge(answer(outward, relay, 3002))).toBe('passed');
    expect(judge(answer(outward, relay, 3002).repeat('Origin-Host'))).toBe('Origin-Host occurs more than once');
    expect(judge(answer(outward, { ...relay, realm: 'a..b' }, 3002))).toMatch(/not a well-formed realm/);
  });

  it('has no destination for DhDrFrmChk to judge', () => {
    expect(new Border('DhDrFrmChk').egress(outward).succeed(france.hss()).verdict).toBe('skipped');
  });
});
