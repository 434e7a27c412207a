import { air, clr, dsr, idr, nor, Operator, plmnId, pur, rsr, ulr } from '@roamwall/simulator';
import { carrier, HOME, partner, PARTNERS } from './policy';

export const Sender = { Hss: 0, Mme: 1, Carrier: 2 };
export const Population = { Outbound: 0, Inbound: 1 };
/** Four in five subscribers are outbound roamers. */
export const OUTBOUND_IN_FIVE = 4;
/** Two MMEs and two HSSs for each partner. A subscriber's serial picks theirs. */
export const VARIANTS = 2 * PARTNERS;
/** Stands at the end of an IMSI where the load writes the subscriber's serial. */
export const SERIAL = '98765432';

const STRANGER = new Operator('00101');
const imsiOf = ({ plmn }, block = '00') => `${plmn}${block}${SERIAL}`;

/** Who takes part in one variant's messages. */
export function castOf(variant) {
  const network = partner(variant % PARTNERS);
  const node = 1 + Math.floor(variant / PARTNERS);
  const [mme, hss] = [network.mme(node), network.hss(node)];
  return {
    network,
    neighbour: partner((variant + 1) % PARTNERS),
    fromAbroad: { from: mme, to: HOME, imsi: imsiOf(HOME) },
    toAbroad: { from: HOME.hss(), to: mme, imsi: imsiOf(HOME) },
    fromVisited: { from: HOME.mme(), to: hss, imsi: imsiOf(network) },
    toVisited: { from: hss, to: HOME.mme(), imsi: imsiOf(network) },
  };
}

const step = (sender, parties) => (build) => ({ sender, build: (cast) => build(cast[parties], cast), parties });
const fromAbroad = step(Sender.Carrier, 'fromAbroad');
const toAbroad = step(Sender.Hss, 'toAbroad');
const fromVisited = step(Sender.Mme, 'fromVisited');
const toVisited = step(Sender.Carrier, 'toVisited');
const outbound = (weight, ...steps) => ({ population: Population.Outbound, weight, steps });
const inbound = (weight, ...steps) => ({ population: Population.Inbound, weight, steps });

export const ATTACH_ABROAD = outbound(4200, fromAbroad(air), fromAbroad(ulr));
export const ATTACH_AT_HOME = inbound(1000, fromVisited(air), fromVisited(ulr));

/** Each finds its subscriber registered, and leaves them so. */
export const LAWFUL = [
  ATTACH_ABROAD,
  outbound(2000, fromAbroad(air)),
  outbound(700, fromAbroad(nor)),
  outbound(400, fromAbroad(pur), ...ATTACH_ABROAD.steps),
  outbound(300, toAbroad(clr), ...ATTACH_ABROAD.steps),
  outbound(400, toAbroad(idr)),
  ATTACH_AT_HOME,
  inbound(600, toVisited(idr)),
  inbound(150, toVisited(dsr)),
  inbound(249, toVisited(clr), fromVisited(ulr)),
  // For a range in which nobody roams, so it leaves a mark that every look-up must pass, and ends no registration.
  inbound(
    1,
    toVisited((parties, { network }) => rsr({ ...parties, userIds: [`${network.plmn}77`] })),
  ),
];

const abroad = (build) => outbound(1, fromAbroad(build));
const atHome = (build) => inbound(1, toVisited(build));

/** One for each countermeasure but MsgRateMon, which stops no request for certain, and DrOrMatch, which RealmWLScr forestalls. */
export const ABUSES = {
  AppIdWL: abroad((parties) => air(parties).withHeader({ applicationId: 16_777_291 })),
  AppCmdCst: atHome((parties) => idr({ ...parties, imsi: imsiOf(HOME) })),
  RealmWLScr: abroad((parties) => air({ ...parties, from: STRANGER.mme() })),
  OhOrCstChk: abroad((parties) => air({ ...parties, from: { ...parties.from, host: 'mme1.intruder.example' } })),
  VplmnORCst: abroad((parties, { neighbour }) => air(parties).set('Visited-PLMN-Id', plmnId(neighbour.plmn))),
  RealmIMSICst: atHome((parties, { neighbour }) => idr({ ...parties, imsi: imsiOf(neighbour) })),
  SubsIdenValid: atHome((parties) => idr({ ...parties, from: carrier(0), imsi: imsiOf(STRANGER) })),
  SpecAVPScr: abroad((parties) => ulr(parties).set('RAT-Type', 0)),
  AVPInstChk: abroad((parties) => air(parties).repeat('Requested-EUTRAN-Authentication-Info')),
  AVPWLScr: abroad((parties) => air(parties).add('Requested-EUTRAN-Authentication-Info;RAT-Type', 0)),
  OhOrFrmChk: abroad((parties) => air({ ...parties, from: { ...parties.from, host: `x..${parties.from.host}` } })),
  DhDrFrmChk: abroad((parties) => air({ ...parties, to: HOME.hss() }).repeat('Destination-Host')),
  SesIdValChk: abroad((parties) => air(parties).repeat('Session-Id')),
  TimeDistChk: abroad((parties, { neighbour }) => air({ ...parties, from: neighbour.mme() })),
  PreLocChk: abroad((parties, { network }) => nor({ ...parties, from: network.mme(9) })),
  SrcHostValHss: atHome((parties, { network }) => clr({ ...parties, imsi: imsiOf(network, '99') })),
  SrcHostValMme: abroad((parties) => ulr({ ...parties, imsi: imsiOf(HOME, '99') })),
};
