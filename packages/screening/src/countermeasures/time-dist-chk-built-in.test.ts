import { Operator, ulr } from '@roamwall/simulator/messages';
import { describe, expect, it } from 'vitest';
import { Border, home, HOUR, MINUTE, traveller } from '../../test/border';

const [POLAND, CZECHIA, FIJI, TONGA, BRAZIL, INDIA] = ['26001', '23001', '54201', '53901', '72405', '40445'];
const [SHIP, NOWHERE] = ['90112', '29901'];
const STRICT = { Vulnerable_If_TimeNotConfigured: true };
const BY_NETWORK = { MCC_Or_VPLMNID: 'VPLMNID_Based' };
const FLAGGED = expect.stringMatching(/^The subscriber moved/);

const row = (Node_ID_1, Node_ID_2, Minimum_Transition_Time) => ({ Node_ID_1, Node_ID_2, Minimum_Transition_Time });
const from = (plmn) => ulr({ from: new Operator(plmn).mme(), to: home, imsi: traveller });

/** Registers in each network in turn, a number being a wait, and gives the verdict on the last. */
function travel(steps, options = {}, rows = []) {
  const border = new Border('TimeDistChk', {
    options: { Use_Builtin_Travel_Times: true, ...options },
    TimeDistChk_Config: rows,
    TTL_Config: [{ Countermeasure_Type: 'TimeDistChk', State_Data_TTL: 86_400 }],
  });
  let verdict;
  for (const step of steps) {
    if (typeof step === 'number') {
      border.now += step;
      continue;
    }
    const sent = border.ingress(from(step));
    sent.succeed();
    verdict = sent.verdict;
  }
  return verdict;
}

describe.each([
  ['by country', STRICT],
  ['by network', { ...STRICT, ...BY_NETWORK }],
])('built-in travel times, %s', (_, options) => {
  it.each([
    ['Poland to Czechia at once', [POLAND, CZECHIA]],
    ['Fiji to Tonga in two hours', [FIJI, 2 * HOUR, TONGA]],
    ['Brazil to India in twelve hours', [BRAZIL, 12 * HOUR, INDIA]],
    ['two networks of one country at once', [POLAND, '26002']],
    ['two MCCs of one country at once', [INDIA, '405857']],
    ['Japan to Guam, under an American MCC, in two hours', ['44010', 2 * HOUR, '310370']],
    ['French Guiana to Brazil at once', ['34001', BRAZIL]],
  ])('pass %s', (_, steps) => expect(travel(steps, options)).toBe('passed'));

  it('find Brazil to India in four hours', () => {
    expect(travel([BRAZIL, 4 * HOUR, INDIA], options)).toMatch(
      /^The subscriber moved from 724\/05 to 404\/45 in 240 min, and that takes 6\d\d min at 1000 km\/h$/,
    );
  });

  it.each([SHIP, '00101', '99999', '27408', '24299', '310970'])('never find %s, coming or going', (plmn) => {
    expect([travel([FIJI, plmn], options), travel([plmn, FIJI], options)]).toEqual(['passed', 'passed']);
    expect([travel([NOWHERE, plmn], options), travel([plmn, NOWHERE], options)]).toEqual(['passed', 'passed']);
  });

  it('leave an MCC with no territory to Vulnerable_If_TimeNotConfigured', () => {
    expect(travel([FIJI, NOWHERE], options)).toBe('No time is listed for the move from 542/01 to 299/01');
    expect(travel([NOWHERE, FIJI], options)).toMatch(/^No time is listed/);
    expect(travel([FIJI, NOWHERE], { ...options, Vulnerable_If_TimeNotConfigured: false })).toBe('passed');
  });

  it.each([SHIP, '27408', NOWHERE])('keep the last place on land, and its time, through %s', (plmn) => {
    const lenient = { ...options, Vulnerable_If_TimeNotConfigured: false };
    expect(travel([BRAZIL, HOUR, plmn, HOUR, INDIA], lenient)).toMatch(/from 724\/05 to 404\/45 in 120 min/);
    expect(travel([BRAZIL, 12 * HOUR, plmn, INDIA], lenient)).toBe('passed');
  });
});

describe('built-in travel times', () => {
  it('pass at the minute that the reason names', () => {
    const needed = Number(/takes (\d+)/.exec(travel([BRAZIL, INDIA]))[1]) * MINUTE;
    expect([travel([BRAZIL, needed - 1, INDIA]), travel([BRAZIL, needed, INDIA])]).toEqual([FLAGGED, 'passed']);
  });

  it('follow the speed', () => {
    expect(travel([BRAZIL, 4 * HOUR, INDIA], { Builtin_Travel_Speed: 3000 })).toBe('passed');
    expect(travel([BRAZIL, 12 * HOUR, INDIA], { Builtin_Travel_Speed: 500 })).toMatch(/at 500 km\/h$/);
  });

  it('give way to a row, shorter or longer', () => {
    expect(travel([BRAZIL, HOUR, INDIA], {}, [row('404', '724', 60)])).toBe('passed');
    expect(travel([POLAND, CZECHIA], {}, [row('230', '260', 5)])).toMatch(/takes 5 min$/);
    expect(travel([POLAND, SHIP], {}, [row('901', '260', 5)])).toMatch(/takes 5 min$/);
  });

  it('learn a ship that a row names, and keep it through one that none does', () => {
    expect(travel([BRAZIL, SHIP, '99999', INDIA], {}, [row('901', '404', 5)])).toMatch(/from 901\/12 .* takes 5 min$/);
    expect(travel([BRAZIL, SHIP, INDIA], BY_NETWORK, [row('09F121', '04F454', 5)])).toMatch(/from 901\/12/);
  });

  it("do not take a country's row to name a ship under its MCC", () => {
    expect(travel([BRAZIL, '27408', INDIA], {}, [row('274', '260', 5)])).toMatch(/from 724\/05/);
  });

  it('play no part while the option is off', () => {
    const off = { Use_Builtin_Travel_Times: false };
    expect(travel([BRAZIL, INDIA], off, [row('230', '260', 5)])).toBe('passed');
    expect(travel([POLAND, SHIP, CZECHIA], off, [row('230', '260', 5)])).toBe('passed');
    expect(travel([POLAND, SHIP], { ...off, ...STRICT }, [row('230', '260', 5)])).toMatch(/^No time is listed/);
  });
});
