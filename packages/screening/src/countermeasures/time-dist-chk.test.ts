import { air, answer, clr, Operator, pur, rsr, ulr } from '@roamwall/simulator/messages';
import { describe, expect, it } from 'vitest';
import { Border, france, germany, home, HOUR, MINUTE, traveller, usa, visitor } from '../../test/border';

const BY_COUNTRY = { TimeDistChk_Config: [{ Node_ID_1: '208', Node_ID_2: '311', Minimum_Transition_Time: 120 }] };
const at = (operator, imsi = traveller) => ({ from: operator.mme(), to: home, imsi });

function lastSeenIn(operator, tables = {}) {
  const border = new Border('TimeDistChk', { ...BY_COUNTRY, ...tables });
  border.ingress(ulr(at(operator))).succeed();
  return border;
}

describe('TimeDistChk', () => {
  it.each(Object.entries({ ulr, air }))('finds a %s that comes sooner than the journey takes', (_, build) => {
    const border = lastSeenIn(france);
    border.now += 2 * HOUR - 1;
    expect(border.judge(build(at(usa)))).toBe(
      'The subscriber moved from 208/01 to 311/280 in 119 min, and that takes 120 min',
    );
    border.now += 1;
    expect(border.judge(build(at(usa)))).toBe('passed');
  });

  it('holds a pair in both directions', () => {
    expect(lastSeenIn(usa).judge(ulr(at(france)))).toMatch(/from 311\/280 to 208\/01 in 0 min/);
  });

  it('finds an unlisted move only if told to', () => {
    expect(lastSeenIn(france).judge(ulr(at(germany)))).toBe('passed');
    const strict = lastSeenIn(france, { options: { Vulnerable_If_TimeNotConfigured: true } });
    expect(strict.judge(ulr(at(germany)))).toBe('No time is listed for the move from 208/01 to 262/01');
  });

  it('never finds staying in one place', () => {
    const strict = lastSeenIn(france, { options: { Vulnerable_If_TimeNotConfigured: true } });
    expect(strict.judge(ulr(at(france)))).toBe('passed');
    expect(strict.judge(ulr(at(new Operator('20810'))))).toBe('passed');
  });

  it('tells the networks of one country apart when it goes by VPLMN', () => {
    const border = lastSeenIn(france, {
      options: { MCC_Or_VPLMNID: 'VPLMNID_Based' },
      TimeDistChk_Config: [
        { Node_ID_1: '02f801', Node_ID_2: '02F810', Minimum_Transition_Time: 5 },
        { Node_ID_1: '02F810', Node_ID_2: '130182', Minimum_Transition_Time: 9 },
      ],
    });
    expect(border.judge(ulr(at(new Operator('20810'))))).toMatch(/to 208\/10 .* takes 5/);
    expect(border.judge(ulr(at(new Operator('208010'))))).toMatch(/takes 5/);
    expect(border.judge(ulr(at(usa)))).toMatch(/takes 9/);
    expect(border.judge(ulr(at(france)))).toBe('passed');
  });

  it('skips a subscriber who has not registered, and a visitor', () => {
    const border = lastSeenIn(france);
    expect(border.judge(ulr(at(usa, home.imsi(2))))).toBe('skipped');
    expect(border.judge(ulr(at(usa, visitor)))).toBe('skipped');
  });

  it('learns a place from a successful ULR alone', () => {
    const border = new Border('TimeDistChk', BY_COUNTRY);
    const refused = ulr(at(france));
    border.ingress(air(at(france))).succeed();
    border.ingress(refused).reply(answer(refused, home.hss(), 5012));
    border.ingress(ulr(at(france)));
    expect(border.judge(ulr(at(usa)))).toBe('skipped');
  });

  it('counts the journey from the last ULR, not from a later AIR', () => {
    const border = lastSeenIn(france);
    border.now += 119 * MINUTE;
    border.ingress(air(at(france))).succeed();
    border.now += MINUTE;
    expect(border.judge(ulr(at(usa)))).toBe('passed');
    border.ingress(ulr(at(france))).succeed();
    expect(border.judge(ulr(at(usa)))).toMatch(/in 0 min/);
  });

  it('keeps the place through a CLR, a PUR and an RSR', () => {
    const border = lastSeenIn(france);
    border.ingress(pur(at(france))).succeed();
    border.egress(clr({ from: home.hss(), to: france.mme(), imsi: traveller })).succeed(france.mme());
    border.egress(rsr({ from: home.hss(), to: france.mme() })).succeed(france.mme());
    expect(border.judge(ulr(at(usa)))).toMatch(/moved/);
  });

  it('neither screens nor learns a claim to be in the home country', () => {
    const border = lastSeenIn(france, { options: { Vulnerable_If_TimeNotConfigured: true } });
    const claim = border.ingress(ulr(at(new Operator('23430'))));
    claim.succeed();
    expect(claim.verdict).toBe('skipped');
    expect(border.judge(ulr(at(usa)))).toMatch(/from 208\/01/);
  });

  it('fails without a Visited-PLMN-Id, and keeps the place', () => {
    const border = lastSeenIn(france);
    const nowhere = border.ingress(ulr(at(usa)).remove('Visited-PLMN-Id'));
    nowhere.succeed();
    expect(nowhere.verdict).toBe('failed');
    expect(border.judge(ulr(at(usa)))).toMatch(/from 208\/01/);
  });

  it('does not hold a traveller to a time that lies ahead, because the clock was put back', () => {
    const border = lastSeenIn(france);
    border.now -= MINUTE;
    expect(border.judge(ulr(at(usa)))).toMatch(/moved/);
    border.now -= HOUR;
    expect(border.judge(ulr(at(usa)))).toBe('skipped');
  });

  it('forgets the place after its TTL', () => {
    const border = lastSeenIn(france, { TTL_Config: [{ Countermeasure_Type: 'TimeDistChk', State_Data_TTL: 60 }] });
    border.now += MINUTE - 1;
    expect(border.judge(ulr(at(usa)))).toMatch(/moved/);
    border.now += 1;
    expect(border.judge(ulr(at(usa)))).toBe('skipped');
  });
});
