import { avp } from '@roamwall/diameter';
import { answer, air, ulr } from '@roamwall/simulator/messages';
import { describe, expect, it } from 'vitest';
import { Border, france, home, S6A, traveller, visitor } from '../../test/border';

const allowing = (AVP_Name, Minimum_Instance, Maximum_Instance, Message_Type = 'Request') =>
  new Border('AVPInstChk', {
    AVPInstChk_Config: [
      { Application_ID: S6A, Command_Code: 316, Message_Type, AVP_Name, Minimum_Instance, Maximum_Instance },
    ],
  });
const lawful = ulr({ from: france.mme(), to: home, imsi: traveller });

describe('AVPInstChk', () => {
  it('finds too few and too many', () => {
    const border = allowing('User-Name', 1, 2);
    expect(border.judge(lawful.remove('User-Name'))).toBe('User-Name occurs 0 times, and the minimum is 1');
    expect(border.judge(lawful)).toBe('passed');
    expect(border.judge(lawful.repeat('User-Name'))).toBe('passed');
    expect(border.judge(lawful.repeat('User-Name', 2))).toBe('User-Name occurs 3 times, and the maximum is 2');
  });

  it('takes a minimum of 0 for optional', () => {
    const border = allowing('RAT-Type', 0, 1);
    expect([border.judge(lawful), border.judge(lawful.remove('RAT-Type'))]).toEqual(['passed', 'passed']);
  });

  it('takes a maximum of 0 for forbidden', () => {
    const border = allowing('RAT-Type', 0, 0);
    expect(border.judge(lawful)).toBe('RAT-Type occurs once, and the maximum is 0');
    expect(border.judge(lawful.remove('RAT-Type'))).toBe('passed');
  });

  it('counts a nested AVP inside each instance of its parent', () => {
    const border = allowing('Terminal-Information;IMEI', 1, 1);
    expect(border.judge(lawful.repeat('Terminal-Information'))).toBe('passed');
    expect(border.judge(lawful.repeat('Terminal-Information;IMEI'))).toMatch(/2 times/);
    expect(border.judge(lawful.add('Terminal-Information', [avp('Software-Version', '1')]))).toMatch(/0 times/);
    expect(border.judge(lawful.remove('Terminal-Information'))).toBe('passed');
  });

  it('skips a command without a row', () => {
    expect(allowing('RAT-Type', 1, 1).judge(air({ from: france.mme(), to: home, imsi: traveller }))).toBe('skipped');
  });

  describe('on an answer', () => {
    const outward = ulr({ from: home.mme(), to: france, imsi: visitor });
    const judge = (reply) => allowing('ULA-Flags', 1, 1, 'Answer').egress(outward).reply(reply).verdict;
    const ERRORS = [3002, 5012, { code: 5001, vendor: 10415 }];

    it('holds a success to the minimum', () => {
      expect(judge(answer(outward, france.hss()))).toBe('passed');
      expect(judge(answer(outward, france.hss()).remove('ULA-Flags'))).toMatch(/minimum/);
    });

    it('holds one to the minimum if any of its results is a success', () => {
      for (const outcome of ERRORS)
        expect(judge(answer(outward, france.hss(), outcome).add('Result-Code', 2001))).toMatch(/minimum/);
    });

    it('holds one to the minimum if a broken Experimental-Result could hide a success', () => {
      // Experimental-Result-Code 2001, with a length of 0.
      const broken = Buffer.from('0000012a40000000000007d1', 'hex');
      for (const outcome of ERRORS)
        expect(judge(answer(outward, france.hss(), outcome).add('Experimental-Result', [broken]))).toMatch(/minimum/);
    });

    it('holds one to the minimum if its result is under 3000 as a signed number', () => {
      expect(judge(answer(outward, france.hss(), 2 ** 31 - 1))).toBe('passed');
      expect(judge(answer(outward, france.hss(), 2 ** 31))).toMatch(/minimum/);
    });

    it.each(ERRORS)('holds the error %o to the maximum alone', (outcome) => {
      const error = answer(outward, france.hss(), outcome);
      expect(judge(error)).toBe('passed');
      expect(judge(error.add('ULA-Flags', 1).repeat('ULA-Flags'))).toMatch(/maximum/);
    });
  });
});
