import { avp } from '@roamwall/diameter';
import type { CountermeasureName } from '@roamwall/policy';
import { air, CancellationType, clr, idr, nor, Operator, plmnId, request, rsr, ulr, type Message } from '../messages';
import { RAT_TYPE_WLAN, RESET_THRESHOLD } from '../network/demo-policy';
import { FRANCE, GERMANY, HOME, HUB, ImsiBlock, imsiIn, JAPAN } from '../network/topology';

/** All of it comes from one foreign peer. */
export interface Abuse {
  /** What the sender tries, in a few words. */
  readonly story: string;
  /** Each serial makes another subscriber the victim. */
  readonly script: (serial: number) => {
    /** Lawful requests that go first, one after the other. */
    readonly prelude?: readonly Message[];
    /** Sent all at once. */
    readonly requests: readonly Message[];
  };
}

const SLH = { application: 16777291, routingInfo: 8388622 };
const EPS_LOCATION_REQUEST = 1 << 3;
const STRANGER = new Operator('00101');

const victim = (operator: Operator, serial: number): string => imsiIn(operator, ImsiBlock.Abuse, serial);
const inFrance = (serial: number) => ({ from: FRANCE.mme(), to: HOME, imsi: victim(HOME, serial) });
const attachInFrance = (serial: number): Message[] => [air(inFrance(serial)), ulr(inFrance(serial))];
const only =
  (build: (serial: number) => Message): Abuse['script'] =>
  (serial) => ({ requests: [build(serial)] });

/** Under the demo policy each is caught by its own countermeasure, and by no other. */
export const ABUSES: Readonly<Record<CountermeasureName, Abuse>> = {
  AppIdWL: {
    story: 'asks the HSS over SLh where a subscriber is',
    script: only((serial) =>
      request(
        SLH.application,
        SLH.routingInfo,
        { from: { host: `gmlc1.${FRANCE.realm}`, realm: FRANCE.realm }, to: HOME.hss() },
        [avp('Auth-Session-State', 1), avp('User-Name', victim(HOME, serial))],
      ),
    ),
  },
  AppCmdCst: {
    story: "asks a home MME for a home subscriber's cell",
    script: only((serial) =>
      idr({ from: FRANCE.hss(), to: HOME.mme(), imsi: victim(HOME, serial) }).set('IDR-Flags', EPS_LOCATION_REQUEST),
    ),
  },
  RealmWLScr: {
    story: 'uses the home network as a way into another',
    script: only((serial) => air({ ...inFrance(serial), to: STRANGER })),
  },
  OhOrCstChk: {
    story: "claims a partner's realm from a host outside it",
    script: only((serial) => air({ ...inFrance(serial), from: { ...FRANCE.mme(), host: 'mme1.intruder.example' } })),
  },
  DrOrMatch: {
    story: 'poses as a home MME to get authentication vectors',
    script: only((serial) => air({ ...inFrance(serial), from: HOME.mme(9) })),
  },
  VplmnORCst: {
    story: "asks from France for a German network's vectors",
    script: only((serial) => air(inFrance(serial)).set('Visited-PLMN-Id', plmnId(GERMANY.plmn))),
  },
  RealmIMSICst: {
    story: "rewrites a German visitor's subscription from France",
    script: only((serial) => idr({ from: FRANCE.hss(), to: HOME.mme(), imsi: victim(GERMANY, serial) })),
  },
  SubsIdenValid: {
    story: 'sends a subscription for a network that is no partner',
    script: only((serial) => idr({ from: HUB, to: HOME.mme(), imsi: victim(STRANGER, serial) })),
  },
  SpecAVPScr: {
    story: 'registers over WLAN, which no MME serves',
    script: (serial) => ({
      prelude: [air(inFrance(serial))],
      requests: [ulr(inFrance(serial)).set('RAT-Type', RAT_TYPE_WLAN)],
    }),
  },
  AVPInstChk: {
    story: 'repeats an AVP to get more vectors',
    script: only((serial) => air(inFrance(serial)).repeat('Requested-EUTRAN-Authentication-Info', 2)),
  },
  AVPWLScr: {
    story: 'hides a second subscriber inside a grouped AVP',
    script: only((serial) =>
      air(inFrance(serial)).add('Requested-EUTRAN-Authentication-Info;User-Name', victim(HOME, serial + 1)),
    ),
  },
  OhOrFrmChk: {
    story: 'writes a database query into its host name',
    script: only((serial) =>
      air({ ...inFrance(serial), from: { ...FRANCE.mme(), host: `mme1'or'1'='1.${FRANCE.realm}` } }),
    ),
  },
  DhDrFrmChk: {
    story: 'names a second destination, for the next relay to follow',
    script: only((serial) => air({ ...inFrance(serial), to: HOME.hss() }).add('Destination-Host', HOME.hss(9).host)),
  },
  SesIdValChk: {
    story: "sends a request under another MME's Session-Id",
    script: only((serial) => air(inFrance(serial)).set('Session-Id', `${GERMANY.mme().host};1;${serial}`)),
  },
  MsgRateMon: {
    story: 'floods a home MME with resets',
    // Enough to pass the threshold even if they fall into two or three seconds.
    script: () => ({
      requests: Array.from({ length: 4 * RESET_THRESHOLD }, () =>
        rsr({ from: FRANCE.hss(9), to: HOME.mme(), userIds: [FRANCE.plmn + ImsiBlock.Abuse] }),
      ),
    }),
  },
  TimeDistChk: {
    story: 'turns up in Japan a moment after attaching in France',
    script: (serial) => ({
      prelude: attachInFrance(serial),
      requests: [air({ ...inFrance(serial), from: JAPAN.mme() })],
    }),
  },
  PreLocChk: {
    story: "changes a subscriber's gateway from the wrong MME",
    script: (serial) => ({
      prelude: attachInFrance(serial),
      requests: [nor({ ...inFrance(serial), from: FRANCE.mme(9) })],
    }),
  },
  SrcHostValHss: {
    story: 'cancels a visitor from an HSS that never registered it',
    script: only((serial) =>
      clr({
        from: FRANCE.hss(9),
        to: HOME.mme(),
        imsi: victim(FRANCE, serial),
        cancellationType: CancellationType.SubscriptionWithdrawal,
      }),
    ),
  },
  SrcHostValMme: {
    story: 'registers a subscriber that it never authenticated',
    script: only((serial) => ulr(inFrance(serial))),
  },
};
