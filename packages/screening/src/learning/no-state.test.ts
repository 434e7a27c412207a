import { air, clr, idr, nor, pur, rsr, ulr } from '@roamwall/simulator/messages';
import { describe, expect, it } from 'vitest';
import { Border, france, germany, home, HOUR, row, traveller, visitor } from '../../test/border';

const DAY = 24 * HOUR;
const NAMES = ['PreLocChk', 'SrcHostValHss', 'SrcHostValMme'];
const WEEK_LONG = { TTL_Config: NAMES.map((name) => ({ Countermeasure_Type: name, State_Data_TTL: 604_800 })) };
const learning = (name, fields = {}) => row(name, { If_No_State: 'Detect_While_Learning', ...fields });

const [mme, otherMme, sgsn, abroad] = [france.mme(1), france.mme(2), france.sgsn(), germany.mme()];
const at = (from) => ({ from, to: home, imsi: traveller });
const about = (from) => ({ from, to: home.mme(), imsi: visitor });

const done = (request) => (border) => border.ingress(request).succeed();
const sent = (request) => (border) => border.egress(request).succeed(france.hss());
const wait = (ms) => (border) => (border.now += ms);
const [authenticated, registered, purged] = [air, ulr, pur].map((build) => done(build(at(mme))));
const cancelled = sent(clr({ from: home.hss(), to: mme, imsi: traveller }));
const reset = sent(rsr({ from: home.hss(), to: mme }));
const visits = sent(ulr({ from: home.mme(), to: france, imsi: visitor }));

function fateOf(border, request) {
  const { verdict, objection } = border.ingress(request);
  return objection ? 'stopped' : verdict === 'passed' ? 'passed' : border.findings.at(-1).action;
}

const NO_STATE = ['stopped', 'detected', 'detected'];
const CONTRADICTION = ['stopped', 'stopped', 'stopped'];

// prettier-ignore
it.each([
  ['PreLocChk', 'nothing is known', [], nor(at(mme)), NO_STATE],
  ['PreLocChk', 'state has expired', [registered, wait(6 * HOUR)], pur(at(otherMme)), NO_STATE],
  ['PreLocChk', 'a CLR found nothing to end', [cancelled], nor(at(mme)), NO_STATE],
  ['PreLocChk', 'another node is registered', [registered], nor(at(otherMme)), CONTRADICTION],
  ['PreLocChk', 'only the other registration is known', [registered], nor(at(sgsn)), CONTRADICTION],
  ['PreLocChk', 'a CLR ended it', [registered, cancelled], nor(at(mme)), CONTRADICTION],
  ['PreLocChk', 'a PUR ended it', [registered, purged], nor(at(mme)), CONTRADICTION],
  ['PreLocChk', 'an RSR ended it', [registered, reset], nor(at(mme)), CONTRADICTION],
  ['PreLocChk', 'Origin-Host is repeated', [], nor(at(mme)).add('Origin-Host', abroad.host), CONTRADICTION],
  ['SrcHostValHss', 'nothing is known', [], idr(about(france.hss())), NO_STATE],
  ['SrcHostValHss', 'state has expired', [visits, wait(6 * HOUR)], idr(about(france.hss(2))), NO_STATE],
  ['SrcHostValHss', 'another HSS registered', [visits], idr(about(france.hss(2))), CONTRADICTION],
  ['SrcHostValHss', 'a CLR ended it', [visits, done(clr(about(france.hss())))], idr(about(france.hss())), CONTRADICTION],
  ['SrcHostValMme', 'a ULR meets nothing', [], ulr(at(mme)), NO_STATE],
  ['SrcHostValMme', "a ULR meets another network's AIR", [authenticated], ulr(at(abroad)), CONTRADICTION],
  ['SrcHostValMme', 'a ULR meets a registration with no AIR', [registered], ulr(at(abroad)), NO_STATE],
  ['SrcHostValMme', 'a PUR meets nothing', [], pur(at(mme)), NO_STATE],
  ['SrcHostValMme', "a PUR meets only its own network's AIR", [authenticated], pur(at(otherMme)), NO_STATE],
  ['SrcHostValMme', "a PUR meets only another network's AIR", [authenticated], pur(at(abroad)), CONTRADICTION],
  ['SrcHostValMme', 'a PUR meets another node', [authenticated, registered], pur(at(otherMme)), CONTRADICTION],
  ['SrcHostValMme', 'a PUR meets another node with no AIR', [registered], pur(at(abroad)), CONTRADICTION],
  ['SrcHostValMme', 'a PUR meets an ended registration with no AIR', [registered, cancelled], pur(at(mme)), CONTRADICTION],
  ['SrcHostValMme', 'a PUR meets its own registration with no AIR', [registered], pur(at(mme)), ['stopped', 'passed', 'passed']],
])('%s, when %s', (name, _, history, request, expected) => {
  const fates = ['Enforce', 'Detect', 'Detect_While_Learning'].map((If_No_State) => {
    const border = new Border(row(name, { Admin_Status: 'Disable' }));
    for (const step of history) step(border);
    border.use(row(name, { If_No_State }));
    return fateOf(border, request);
  });
  expect(fates).toEqual(expected);
});

describe('a finding that is let through for lack of state', () => {
  it.each([
    ['Detect', 'If_No_State is Detect'],
    ['Detect_While_Learning', 'the countermeasure is still learning'],
  ])('is counted as detected, and says why, with %s', (If_No_State, why) => {
    const border = new Border(row('PreLocChk', { If_No_State, Operating_Mode: 'Detection_And_Correction_By_Drop' }));
    expect(border.judge(nor(at(mme)))).toBe(
      `Origin-Host is ${mme.host}, but the subscriber is not registered abroad; only detected, since state is lacking and ${why}`,
    );
    expect(border.tally('PreLocChk')).toMatchObject({ ProcessedBy: 1, DetectedBy: 1, DroppedBy: 0, RejectedBy: 0 });
  });

  it.each(['Detection_Only', 'Detection_And_Correction_By_Drop'])('does not end screening in %s', (Operating_Mode) => {
    const border = new Border([learning('PreLocChk', { Operating_Mode }), 'SrcHostValMme']);
    expect(fateOf(border, pur(at(mme)))).toBe('stopped');
    expect(border.findings.map(({ action }) => action)).toEqual(['detected', 'rejected']);
  });

  it('teaches nothing if it is a NOR or an IDR', () => {
    const border = new Border(
      NAMES.map((name) => learning(name)),
      WEEK_LONG,
    );
    const requests = [nor(at(mme)), idr(about(france.hss()))];
    for (const request of requests) done(request)(border);
    border.now += DAY;
    expect(requests.map((request) => fateOf(border, request))).toEqual(['stopped', 'stopped']);
  });
});

describe('a ULR that is let through for lack of an AIR', () => {
  const letThrough = (node, fields = {}) => {
    const border = new Border(learning('SrcHostValMme', fields), WEEK_LONG);
    done(ulr(at(node)))(border);
    return border;
  };

  it.each(['Detection_Only', 'Detection_And_Correction_By_Drop'])(
    'vouches for its network after the period, if it was learned in %s',
    (Operating_Mode) => {
      const border = letThrough(mme, { Operating_Mode });
      border.now += 2 * DAY;
      border.use(learning('SrcHostValMme'), WEEK_LONG);
      const requests = [ulr(at(otherMme)), pur(at(mme)), ulr(at(abroad))];
      expect(requests.map((request) => fateOf(border, request))).toEqual(['passed', 'passed', 'stopped']);
    },
  );

  it('does not lock the real network out, and is displaced by it', () => {
    const border = letThrough(abroad);
    registered(border);
    border.now += DAY;
    expect([fateOf(border, ulr(at(mme))), fateOf(border, ulr(at(abroad)))]).toEqual(['passed', 'stopped']);
  });

  it('is no authentication, so it vouches for nothing once it is cancelled', () => {
    const border = letThrough(mme);
    cancelled(border);
    border.now += DAY;
    expect(fateOf(border, ulr(at(mme)))).toBe('stopped');
  });

  it('teaches nothing without a successful answer, nor after the period', () => {
    const border = new Border(learning('SrcHostValMme', { Operating_Mode: 'Detection_Only' }), WEEK_LONG);
    border.ingress(ulr(at(mme)));
    border.now += DAY;
    registered(border);
    expect(border.judge(ulr(at(mme)))).toMatch(/no network has authenticated them$/);
  });
});

describe('the learning period', () => {
  const start = (tables = {}) => new Border(learning('PreLocChk'), tables);
  /** The hours left, which must agree with what becomes of a message. */
  function hoursLeft(border) {
    const fate = fateOf(border, nor(at(mme)));
    const [{ secondsLeft }] = border.screener.learning.all;
    expect(fate).toBe(secondsLeft > 0 ? 'detected' : 'stopped');
    return secondsLeft / 3600;
  }
  const after = (border, ...hours) => hours.map((step) => (wait(step * HOUR)(border), hoursLeft(border)));

  it('lasts 24 hours to the millisecond', () => {
    const border = start();
    border.now += DAY - 1;
    expect(hoursLeft(border)).toBe(1 / 3600);
    border.now++;
    expect(hoursLeft(border)).toBe(0);
  });

  it('follows Learning_Period, from the same start', () => {
    const border = start({ options: { Learning_Period: 3600 } });
    expect(after(border, 0, 2)).toEqual([1, 0]);
    border.use(learning('PreLocChk'), { options: { Learning_Period: 5 * 3600 } });
    expect(hoursLeft(border)).toBe(3);
  });

  it('runs from when the row was added, even disabled, and again if it is removed and comes back', () => {
    const border = new Border(row('PreLocChk', { Admin_Status: 'Disable' }));
    expect(border.screener.learning.all).toEqual([]);
    border.now += 10 * HOUR;
    border.use([learning('PreLocChk'), learning('SrcHostValHss')]);
    expect(border.screener.learning.all).toEqual([
      { countermeasure: 'PreLocChk', since: '2026-03-01T10:00:00.000Z', secondsLeft: 14 * 3600 },
      { countermeasure: 'SrcHostValHss', since: '2026-03-01T20:00:00.000Z', secondsLeft: 24 * 3600 },
    ]);
    border.use('SrcHostValHss');
    border.use(learning('PreLocChk'));
    expect(hoursLeft(border)).toBe(24);
  });

  it('neither grows nor opens again when the clock is set back', () => {
    expect(after(start(), 10, -1000, 13, 1, -5)).toEqual([14, 14, 1, 0, 0]);
  });

  it('is not cut short when that clock is put right', () => {
    expect(after(start(), 10, -1000, 1, 1000, 1)).toEqual([14, 14, 13, 13, 12]);
  });

  it('starts again as soon as the store says so, even at a time still to come', () => {
    const border = start();
    expect(after(border, 30)).toEqual([0]);
    const since = border.now + 1000 * HOUR;
    border.store.learnedSince = () => since;
    expect(after(border, 0, 23, 1)).toEqual([24, 1, 0]);
  });

  it.each([
    ['cannot say', () => undefined],
    ['fails', () => expect.unreachable('the store is away')],
  ])('runs once, and no longer, while the store %s', (_, learnedSince) => {
    const border = start();
    border.now += 30 * HOUR;
    border.store.learnedSince = learnedSince;
    expect(after(border, 0, 1)).toEqual([24, 23]);
    expect(border.screener.learning.all).toMatchObject([{ since: null }]);
    delete border.store.learnedSince;
    expect(hoursLeft(border)).toBe(0);
    border.store.learnedSince = learnedSince;
    expect(after(border, 0, 24)).toEqual([24, 0]);
  });
});
