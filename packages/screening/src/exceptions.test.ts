import { air, answer, nor, rsr, ulr } from '@roamwall/simulator/messages';
import { describe, expect, it } from 'vitest';
import { Border, france, germany, home, HOUR, ipxB, row, S6A, stranger, traveller } from '../test/border';

const except = (name, ...rows) => ({
  Exceptions: rows.map((conditions) => ({ Countermeasure_Type: name, Reason: 'A test', ...conditions })),
});
const from = (node, imsi = traveller) => ({ from: node, to: home, imsi });
const isStopped = (border, request, peer) => border.ingress(request, peer).objection !== undefined;
const unlisted = air(from(stranger.mme()));

describe('an exception', () => {
  it.each([
    [{ Peer_Name: 'ipx_a' }, { Peer_Name: 'ipx_b' }],
    [{ Realm: stranger.realm.toUpperCase() }, { Realm: stranger.realm.slice(4) }],
    [{ Host: stranger.mme().host.toUpperCase() }, { Host: stranger.mme(2).host }],
    [{ IMSI_Prefix: '23415' }, { IMSI_Prefix: '234151' }],
    [{ IMSI_Prefix: traveller }, { IMSI_Prefix: home.imsi(2) }],
    [{ Visited_PLMN: '44010' }, { Visited_PLMN: '440010' }],
  ])('with %j lets the message pass, and with %j does not', (met, unmet) => {
    const border = new Border('RealmWLScr', except('RealmWLScr', unmet, met));
    expect(isStopped(border, unlisted)).toBe(false);
    expect(border.findings).toEqual([]);
    expect(border.tally('RealmWLScr')).toMatchObject({ ProcessedBy: 1, ExemptFrom: 1, RejectedBy: 0 });
    expect(isStopped(new Border('RealmWLScr', except('RealmWLScr', unmet)), unlisted)).toBe(true);
  });

  it('needs every condition of its row', () => {
    const all = {
      Peer_Name: 'ipx_a',
      Realm: stranger.realm,
      Host: stranger.mme().host,
      IMSI_Prefix: traveller,
      Visited_PLMN: '44010',
    };
    const border = new Border('RealmWLScr', except('RealmWLScr', all));
    expect(isStopped(border, unlisted)).toBe(false);
    expect(isStopped(border, unlisted, ipxB)).toBe(true);
    expect(isStopped(border, unlisted.set('Origin-Realm', 'example.org'))).toBe(true);
    expect(isStopped(border, air(from(stranger.mme(2))))).toBe(true);
    expect(isStopped(border, air(from(stranger.mme(), home.imsi(2))))).toBe(true);
    expect(isStopped(border, unlisted.remove('Visited-PLMN-Id'))).toBe(true);
  });

  it.each([
    ['Origin-Realm', { Realm: stranger.realm }],
    ['Origin-Host', { Host: stranger.mme().host }],
    ['User-Name', { IMSI_Prefix: '23415' }],
    ['Visited-PLMN-Id', { Visited_PLMN: '44010' }],
  ])('does not cover a message with a second %s', (avp, condition) => {
    expect(isStopped(new Border('RealmWLScr', except('RealmWLScr', condition)), unlisted.repeat(avp))).toBe(true);
  });

  it('holds for one countermeasure, and the later ones still screen', () => {
    const border = new Border(['RealmWLScr', 'OhOrCstChk'], except('RealmWLScr', { Peer_Name: 'ipx_a' }));
    expect(border.judge(unlisted.set('Origin-Host', 'mme.example.org'))).toMatch(/is not in Origin-Realm/);
  });

  it('counts only what it spared', () => {
    const border = new Border('RealmWLScr', except('RealmWLScr', { Peer_Name: 'ipx_a' }));
    border.ingress(air(from(france.mme())));
    expect(border.tally('RealmWLScr')).toMatchObject({ ProcessedBy: 1, ExemptFrom: 0 });
  });

  it('ends when it expires, with no new policy', () => {
    const Expires_At = '2026-03-01T12:00:00+01:00';
    const border = new Border('RealmWLScr', except('RealmWLScr', { Peer_Name: 'ipx_a', Expires_At }));
    border.now += HOUR - 1;
    expect(isStopped(border, unlisted)).toBe(false);
    border.now += 1;
    expect(isStopped(border, unlisted)).toBe(true);
  });

  it('covers an RSR only if every User-Id is under its prefix', () => {
    const border = new Border('SubsIdenValid', except('SubsIdenValid', { IMSI_Prefix: '44010' }));
    const reset = (...userIds) => rsr({ from: stranger.hss(), to: home.mme(), userIds });
    expect(isStopped(border, reset('44010', '4401012'))).toBe(false);
    expect(isStopped(border, reset('44010', '23415'))).toBe(true);
    expect(isStopped(border, reset('440'))).toBe(true);
  });

  it("goes by the partner's side of an egress request, and by the request's IMSI for an answer", () => {
    const request = ulr({ from: home.mme(), to: stranger, imsi: stranger.imsi() });
    const options = { Egress_Msg_Chk_For_DR_Scr: true };
    const egress = (Realm) => new Border('RealmWLScr', { options, ...except('RealmWLScr', { Realm }) }).egress(request);
    expect(egress(stranger.realm).objection).toBeUndefined();
    expect(egress(home.realm).objection).toBeDefined();

    const limit = { Application_ID: S6A, Command_Code: 316, Message_Type: 'Answer', AVP_Name: 'ULA-Flags' };
    const AVPInstChk_Config = [{ ...limit, Minimum_Instance: 0, Maximum_Instance: 0 }];
    const reply = (IMSI_Prefix) =>
      new Border('AVPInstChk', { AVPInstChk_Config, ...except('AVPInstChk', { IMSI_Prefix }) })
        .egress(request)
        .reply(answer(request, stranger.hss()).add('User-Name', france.imsi()));
    expect(reply('44010').objection).toBeUndefined();
    expect(reply('20801').objection).toBeDefined();
  });

  it('spares a message the error action, and a failed store is still counted', () => {
    const options = { Error_Action_for_CmExec_Failure: 'Drop', Error_Action_for_USBR_Failure: 'Drop' };
    const border = new Border('PreLocChk', { options, ...except('PreLocChk', { Peer_Name: 'ipx_a' }) });
    const notice = nor(from(france.mme()));
    expect(isStopped(border, notice.remove('User-Name'))).toBe(false);
    expect(isStopped(border, notice.remove('User-Name'), ipxB)).toBe(true);
    border.store.read = () => {
      throw new Error('gone');
    };
    expect(isStopped(border, notice)).toBe(false);
    expect(border.tally('PreLocChk')).toMatchObject({ ExemptFrom: 1, FailedExec: 2 });
  });

  it('lets the message teach state', () => {
    const tables = except('SrcHostValMme', { Host: france.mme().host });
    const border = new Border(['PreLocChk', 'SrcHostValMme'], tables);
    border.ingress(ulr(from(france.mme()))).succeed();
    expect(border.judge(nor(from(france.mme())))).toBe('passed');
    // Only a registration in SrcHostValMme's own memory vouches for this node.
    expect(border.judge(ulr(from(france.mme(2))))).toBe('passed');
    expect(isStopped(border, ulr(from(germany.mme())))).toBe(true);
  });

  it('makes no state of a lack of it', () => {
    const border = new Border(
      row('PreLocChk', { If_No_State: 'Detect' }),
      except('PreLocChk', { Realm: france.realm }),
    );
    border.ingress(nor(from(france.mme())));
    expect(border.judge(nor(from(germany.mme())))).toMatch(/only detected, since state is lacking/);
  });

  it("to MsgRateMon leaves the peer's threshold to the rest", () => {
    const MsgRateMon_Config = [{ Application_ID: S6A, Command_Code: 318, Message_Threshold: 1 }];
    const border = new Border('MsgRateMon', { MsgRateMon_Config, ...except('MsgRateMon', { Realm: france.realm }) });
    const stopped = [france, france, germany, germany].map((network) => isStopped(border, air(from(network.mme()))));
    expect(stopped).toEqual([false, false, false, true]);
    expect(border.tally('MsgRateMon')).toMatchObject({ ProcessedBy: 4, ExemptFrom: 2, RejectedBy: 1 });
  });
});
