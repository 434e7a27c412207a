import { air, answer, Message, request } from '@roamwall/simulator/messages';
import { describe, expect, it } from 'vitest';
import { Border, france, home, S6A, traveller, visitor } from '../../test/border';

const S9 = 16777267;
const HOST = 'mme1.example.net';
const inward = air({ from: { ...france.mme(), host: HOST }, to: home, imsi: traveller });
const border = new Border('SesIdValChk');
const second = ({ header, avps: [first, next, ...rest] }) => new Message(header, [next, first, ...rest]);

describe('SesIdValChk', () => {
  it.each([`${HOST};1;2`, `${HOST};1;2;é`, 'MME1.Example.NET;1', `${HOST};`, HOST])('passes %s', (id) => {
    expect(border.judge(inward.set('Session-Id', id))).toBe('passed');
  });

  it.each([
    `${HOST}.evil;1`,
    `${HOST}-s6a;1`,
    `x${HOST};1`,
    'mme2.example.net;1',
    'mme1.example.neu;1',
    'mme1.example;1',
    'mme1\x0eexample.net;1',
    `${traveller};${HOST};1`,
    '',
  ])('finds %j, and does not quote it', (id) => {
    expect(border.judge(inward.set('Session-Id', id))).toBe(
      `Session-Id does not begin with Origin-Host ${HOST} and a semicolon`,
    );
  });

  it('finds one that is missing, repeated or not first, and an Origin-Host that is repeated', () => {
    expect(border.judge(inward.remove('Session-Id'))).toBe('The message has no Session-Id');
    expect(border.judge(inward.repeat('Session-Id'))).toBe('Session-Id occurs more than once');
    expect(border.judge(second(inward))).toBe('Session-Id is AVP 2 of the message, and must be the first');
    expect(border.judge(inward.add('Origin-Host', 'other.example'))).toBe('Origin-Host occurs more than once');
  });

  it("lets an answer have the requester's, and an error have none", () => {
    const outward = air({ from: home.mme(), to: france, imsi: visitor });
    const judge = (message) => border.egress(outward).reply(message).verdict;
    const success = answer(outward, france.hss());
    expect(judge(success)).toBe('passed');
    expect(judge(answer(outward, france.hss(), 3002).remove('Session-Id'))).toBe('passed');
    expect(judge(success.remove('Session-Id'))).toBe('The message has no Session-Id');
    expect(judge(success.repeat('Session-Id'))).toBe('Session-Id occurs more than once');
    expect(judge(second(success))).toMatch(/must be the first/);
  });

  it("lets a server's RAR have the Session-Id of the client that it is sent to", () => {
    const judge = (applicationId, code, owner) =>
      border.judge(
        request(applicationId, code, { from: france.hss(), to: home.mme() }).set('Session-Id', `${owner.host};1`),
      );
    expect(judge(S9, 258, home.mme())).toBe('passed');
    for (const verdict of [judge(S9, 258, home.mme(2)), judge(S9, 272, home.mme()), judge(S6A, 258, home.mme())])
      expect(verdict).toMatch(/does not begin/);
  });
});
