import { avp, rawAvp } from '@roamwall/diameter';
import { COUNTERMEASURE_NAMES, s6aAvpLists } from '@roamwall/policy';
import { air, answer, clr, idr, Message, nor, pur, rsr, ulr } from '@roamwall/simulator/messages';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { Border, core, france, home, ipxA, ipxB, row, S6A, stranger, traveller, visitor } from '../test/border';
import { COUNTERMEASURES } from './countermeasures';

const DETECT = { Operating_Mode: 'Detection_Only' };
const DROP = { Operating_Mode: 'Detection_And_Correction_By_Drop' };
const ZERO = { ProcessedBy: 0, DetectedBy: 0, DroppedBy: 0, RejectedBy: 0, FailedExec: 0, ExemptFrom: 0 };

const abroad = { from: france.mme(), to: home, imsi: traveller };
const lawful = idr({ from: france.hss(), to: home.mme(), imsi: visitor });
/** OhOrCstChk finds it, and then DrOrMatch. */
const forged = lawful.set('Origin-Realm', home.realm);
const namesOf = (border) => border.findings.map(({ countermeasure }) => countermeasure);

describe('modes', () => {
  it.each([
    [DETECT, undefined, 'DetectedBy', 'detected'],
    [DROP, 'drop', 'DroppedBy', 'dropped'],
    [{}, { code: 5012 }, 'RejectedBy', 'rejected'],
    [
      { Result_Code: 5004, Vendor_ID: 10415, Error_Message: 'No' },
      { code: 5004, vendorId: 10415, errorMessage: 'No' },
      'RejectedBy',
      'rejected',
    ],
  ])('%o gives %o, and counts once', (settings, objection, counter, action) => {
    const border = new Border(row('DrOrMatch', settings));
    expect(border.ingress(forged).objection).toEqual(objection);
    expect(border.ingress(lawful).objection).toBeUndefined();
    expect(border.tally('DrOrMatch')).toEqual({ ...ZERO, ProcessedBy: 2, [counter]: 1 });
    expect(border.findings).toMatchObject([{ action }]);
  });

  it("run in the guide's order, whatever the order of rows", () => {
    const border = new Border([row('DrOrMatch', { Result_Code: 5001 }), row('OhOrCstChk', { Result_Code: 5002 })]);
    expect(border.ingress(forged).objection.code).toBe(5002);
    expect(border.tally('DrOrMatch')).toEqual(ZERO);
    expect(COUNTERMEASURE_NAMES.join(' ')).toBe(
      'AppIdWL AppCmdCst RealmWLScr OhOrCstChk DrOrMatch VplmnORCst RealmIMSICst SubsIdenValid SpecAVPScr AVPInstChk ' +
        'AVPWLScr OhOrFrmChk DhDrFrmChk SesIdValChk MsgRateMon TimeDistChk PreLocChk SrcHostValHss SrcHostValMme',
    );
    for (const name of COUNTERMEASURE_NAMES) expect(COUNTERMEASURES[name].name).toBe(name);
  });

  it('end screening at a detection, and relay, unless told to continue', () => {
    const ending = new Border([row('OhOrCstChk', DETECT), 'DrOrMatch']);
    expect([ending.ingress(forged).objection, namesOf(ending)]).toEqual([undefined, ['OhOrCstChk']]);

    const continuing = new Border([row('OhOrCstChk', { ...DETECT, Continue_If_Vulnerable: true }), 'DrOrMatch']);
    expect([continuing.ingress(forged).objection, namesOf(continuing)]).toEqual([
      { code: 5012 },
      ['OhOrCstChk', 'DrOrMatch'],
    ]);
  });

  it('ignore Continue_If_Vulnerable when they enforce', () => {
    const border = new Border([row('OhOrCstChk', { ...DROP, Continue_If_Vulnerable: true }), 'DrOrMatch']);
    expect([border.ingress(forged).objection, namesOf(border)]).toEqual(['drop', ['OhOrCstChk']]);
  });
});

describe('scope', () => {
  it('is nobody while disabled', () => {
    expect(new Border(row('DrOrMatch', { Admin_Status: 'Disable' })).judge(forged)).toBe('skipped');
  });

  it("is the row's peer set", () => {
    const border = new Border(row('DrOrMatch', { Foreign_WL_Peer_Cfg_Set: 'OnlyA' }));
    expect(border.judge(forged, ipxA)).toMatch(/equals/);
    expect(border.judge(forged, ipxB)).toBe('skipped');
  });

  it('takes direction from the peer, whatever the realms say', () => {
    const border = new Border('DrOrMatch');
    expect(border.send(forged, ipxA, ipxB).verdict).toMatch(/equals/);
    expect(border.send(forged, core, ipxA).verdict).toBe('skipped');
  });
});

describe('what a countermeasure needs', () => {
  const anonymous = forged.remove('User-Name');

  it('is a failure if it is missing, and screening goes on', () => {
    const border = new Border(['SubsIdenValid', 'SrcHostValHss']);
    expect(border.ingress(anonymous).objection).toBeUndefined();
    expect(border.failures).toEqual([
      'SubsIdenValid: The message has no IMSI',
      'SrcHostValHss: The message has no IMSI',
    ]);
    expect(border.tally('SubsIdenValid')).toEqual({ ...ZERO, FailedExec: 1 });
  });

  it('drops the message, in any mode, if Error_Action_for_CmExec_Failure says so', () => {
    const border = new Border([row('SubsIdenValid', DETECT), 'SrcHostValHss'], {
      options: { Error_Action_for_CmExec_Failure: 'Drop' },
    });
    expect(border.ingress(anonymous).objection).toBe('drop');
    expect([border.tally('SubsIdenValid'), border.tally('SrcHostValHss')]).toEqual([{ ...ZERO, FailedExec: 1 }, ZERO]);
    expect(border.findings).toEqual([]);
  });

  it.each([
    ['SubsIdenValid', 'User-Name'],
    ['OhOrCstChk', 'Origin-Host'],
    ['DrOrMatch', 'Origin-Realm'],
    ['RealmWLScr', 'Destination-Realm'],
  ])('makes the message vulnerable to %s if %s is repeated', (name, avpName) => {
    const border = new Border(name);
    expect(border.judge(lawful.repeat(avpName))).toBe(`${avpName} occurs more than once`);
    expect(border.tally(name)).toEqual({ ...ZERO, ProcessedBy: 1, RejectedBy: 1 });
  });

  it("is not confused with another vendor's AVP of the same code", () => {
    const namesake = rawAvp({ code: 1, vendor: 10415 }, Buffer.from(stranger.imsi()));
    expect(new Border('SubsIdenValid').judge(lawful.append(namesake))).toBe('passed');
  });

  it('does not matter to one that does not need it', () => {
    expect(new Border('DrOrMatch').judge(lawful.repeat('User-Name'))).toBe('passed');
  });
});

describe('a failing store', () => {
  function broken(method, options = {}) {
    const border = new Border(['MsgRateMon', 'PreLocChk', 'SrcHostValMme'], {
      options,
      MsgRateMon_Config: [{ Application_ID: S6A, Command_Code: 318 }],
    });
    vi.spyOn(border.store, method).mockImplementation(() => {
      throw new Error('out of memory');
    });
    return border;
  }

  it('is a failure of each countermeasure that needs it, and no finding', () => {
    const border = broken('read', { Error_Action_for_CmExec_Failure: 'Drop' });
    expect(border.ingress(pur(abroad)).objection).toBeUndefined();
    for (const name of ['PreLocChk', 'SrcHostValMme']) expect(border.tally(name)).toEqual({ ...ZERO, FailedExec: 1 });
    expect(border.failures[0]).toBe('PreLocChk: The state store failed: out of memory');
  });

  it.each([
    ['read', pur(abroad)],
    ['countRequest', air(abroad)],
  ])('drops the message if Error_Action_for_USBR_Failure says so: %s', (method, request) => {
    expect(broken(method, { Error_Action_for_USBR_Failure: 'Drop' }).ingress(request).objection).toBe('drop');
  });

  it('is counted when a lesson is lost, and the message goes on', () => {
    const border = broken('write', { Error_Action_for_USBR_Failure: 'Drop' });
    expect(border.ingress(air(abroad)).succeed()).toEqual({ verdict: 'failed', objection: undefined });
    expect(broken('reset').egress(rsr({ from: home.hss(), to: france.mme() })).verdict).toBe('failed');
  });
});

describe('a finding', () => {
  it('describes the message as the peer wrote it', () => {
    const border = new Border('DrOrMatch');
    border.judge(forged.set('Session-Id', 'a;1').set('Origin-Host', 'HSS.Example'));
    expect(border.findings).toEqual([
      {
        time: '2026-03-01T10:00:00.000Z',
        countermeasure: 'DrOrMatch',
        action: 'rejected',
        reason: expect.stringContaining(home.realm),
        peer: 'ipx_a',
        request: true,
        applicationId: S6A,
        commandCode: 319,
        sessionId: 'a;1',
        originHost: 'HSS.Example',
        originRealm: home.realm,
        destinationHost: home.mme().host,
        destinationRealm: home.realm,
        roamerType: 'inbound',
      },
    ]);
  });

  it('in an answer has the roamer type of its request', () => {
    const border = new Border('AVPInstChk', {
      AVPInstChk_Config: [
        {
          Application_ID: S6A,
          Command_Code: 317,
          Message_Type: 'Answer',
          AVP_Name: 'Origin-Host',
          Minimum_Instance: 0,
          Maximum_Instance: 0,
        },
      ],
    });
    border.egress(clr({ from: home.hss(), to: france.mme(), imsi: traveller }), ipxB).succeed(france.mme());
    expect(border.findings).toMatchObject([
      { request: false, peer: 'ipx_b', roamerType: 'outbound', destinationRealm: null },
    ]);
  });
});

it('judges damaged messages without a fault of its own, and never quotes a whole IMSI', () => {
  const each = (Command_Code) => ({
    Application_ID: S6A,
    Command_Code,
    Message_Type: 'Both',
    AVP_Name: 'Subscription-Data;Subscriber-Status',
  });
  const border = new Border(
    COUNTERMEASURE_NAMES.map((name) => row(name, { ...DETECT, Continue_If_Vulnerable: true })),
    {
      options: { Process_Foreign_RSR_Msg: true, Egress_Msg_Chk_For_DR_Scr: true },
      AppIdWL_Config: [{ Application_ID: S6A }],
      AppCmdCst_Config: [{ Roamer_Type: 'Outbound_Roamer', Application_ID: S6A, Command_Codes: [316, 318] }],
      VplmnORCst_Config: [{ Application_ID: S6A, Command_Codes: [316, 318] }],
      SpecAVPScr_Config: [316, 319].map((code) => ({ ...each(code), AVP_Value_Type: 'Enumerated', AVP_Value: '1' })),
      AVPInstChk_Config: [316, 319].map((code) => ({ ...each(code), Minimum_Instance: 1, Maximum_Instance: 1 })),
      AVPWLScr_Config: s6aAvpLists(),
      MsgRateMon_Config: [{ Application_ID: S6A, Command_Code: 318, Count_Per: 'Origin_Realm' }],
      TimeDistChk_Config: [{ Node_ID_1: '208', Node_ID_2: '311', Minimum_Transition_Time: 1 }],
    },
  );
  const requests = [
    ...[air, ulr, pur, nor].map((build) => build(abroad)),
    lawful,
    clr({ from: france.hss(), to: home.mme(), imsi: visitor }),
    rsr({ from: france.hss(), to: home.mme(), userIds: [visitor, traveller] }),
    lawful
      .withHeader({ applicationId: 4 })
      .add('Subscription-Id', [avp('Subscription-Id-Type', 1), avp('Subscription-Id-Data', visitor)]),
  ];
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 6 });
  function damage(message, changes) {
    const body = Buffer.concat(message.avps);
    for (const [at, byte] of changes) body[at % body.length] = byte;
    return new Message(message.header, [body]);
  }

  fc.assert(
    fc.property(fc.constantFrom(...requests), edits, edits, fc.boolean(), (request, inRequest, inAnswer, inward) => {
      const sent = inward ? border.ingress(damage(request, inRequest)) : border.egress(damage(request, inRequest));
      sent.reply(damage(answer(request, france.hss()), inAnswer));
    }),
    { seed: 1, numRuns: 3000 },
  );
  expect(border.failures.length).toBeGreaterThan(0);
  expect(border.failures.filter((failure) => !failure.includes('The message has no'))).toEqual([]);
  expect(new Set(namesOf(border)).size).toBeGreaterThan(10);
  expect(border.findings.filter(({ reason }) => /\d{15}/.test(reason))).toEqual([]);
});
