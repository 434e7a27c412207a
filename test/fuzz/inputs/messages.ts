import { Application, avp, Command, VENDOR_3GPP } from '@roamwall/diameter';
import * as simulator from '@roamwall/simulator';
import { levelsOf, named, readMessage, writeMessage } from './avp-tree';

const { air, answer, cer, clr, dpr, dsr, dwr, idr, nor, pur, request, rsr, ulr } = simulator;
const { FRANCE, HOME, HOME_HSS, HOME_MME, ROAMING_PEERS } = simulator;

export const CARRIER = ROAMING_PEERS.find(({ name }) => name === 'ipx_a');
export const PEERS = [CARRIER, HOME_HSS, HOME_MME];
export const GX = { id: 16777238, command: 272 };
export const OUTBOUND_IMSI = '234159876543210';
export const INBOUND_IMSI = '208019876543210';
/** What every key in these messages is made of. */
export const KEY = Buffer.from('c1d2e3f4a5b69788', 'hex');

const SECRETS = ['RAND', 'XRES', 'AUTN', 'KASME', 'Confidentiality-Key', 'Integrity-Key'];

/** Without the simulator's random parts, so that a seed means the same in every run. */
function fixed({ bytes }) {
  const message = readMessage(bytes);
  for (const avps of levelsOf(message.avps)) {
    for (const id of named(avps, 'Session-Id')) id.data = Buffer.from(String(id.data).replace(/;.*/, ';1;2'));
    for (const secret of SECRETS.flatMap((name) => named(avps, name))) secret.data.fill(KEY);
  }
  return writeMessage({ ...message, hopByHop: 0x01020304, endToEnd: 0x85060708 });
}

function exchange(peer, asked, answerer) {
  const outcomes = [2001, 2001, 2001, 3002, 5012, { code: 5001, vendor: VENDOR_3GPP }];
  const answers = outcomes.map((outcome) => fixed(answer(asked, answerer, outcome)));
  return { peer: peer.name, request: fixed(asked), answers };
}

const ingress = (asked, answerer) => exchange(CARRIER, asked, answerer);
const fromAbroad = { from: FRANCE.mme(), to: HOME, imsi: OUTBOUND_IMSI };
const toAbroad = { from: HOME_HSS, to: FRANCE.mme(), imsi: OUTBOUND_IMSI };
const fromVisitor = { from: HOME.mme(), to: FRANCE, imsi: INBOUND_IMSI };
const toVisitor = { from: FRANCE.hss(), to: HOME_MME, imsi: INBOUND_IMSI };
const proxyInfo = (host) => [avp('Proxy-Host', host), avp('Proxy-State', Buffer.from('state'))];
const otherApplication = (identity) => ingress(request(GX.id, GX.command, fromAbroad, [identity]), HOME_HSS);

/** After these, both roamers are registered, and every exchange is lawful. */
export const ATTACHES = [
  ingress(air(fromAbroad), HOME_HSS),
  ingress(ulr(fromAbroad), HOME_HSS),
  exchange(HOME_MME, ulr(fromVisitor), FRANCE.hss()),
];

export const EXCHANGES = [
  ...ATTACHES,
  ...[ulr, pur, nor].map((make) => ingress(make(fromAbroad), HOME_HSS)),
  ingress(ulr({ ...fromAbroad, from: FRANCE.sgsn(), to: HOME_HSS }), HOME_HSS),
  ingress(air({ ...fromAbroad, from: new simulator.Operator('311280').mme() }), HOME_HSS),
  ingress(
    air(fromAbroad)
      .add('Proxy-Info', proxyInfo('one.example.net'))
      .add('Route-Record', 'one.example.net')
      .add('Proxy-Info', proxyInfo('two.example.net')),
    HOME_HSS,
  ),
  ...[clr, idr, idr, dsr].map((make) => ingress(make(toVisitor), HOME_MME)),
  ingress(rsr({ ...toVisitor, userIds: ['20801', '208019'] }), HOME_MME),
  ...[air, ulr, pur].map((make) => exchange(HOME_MME, make(fromVisitor), FRANCE.hss())),
  ...[clr, idr].map((make) => exchange(HOME_HSS, make(toAbroad), FRANCE.mme())),
  otherApplication(avp('User-Name', `0${OUTBOUND_IMSI}@nai.${HOME.realm}`)),
  otherApplication(avp('User-Identifier', [avp('User-Name', OUTBOUND_IMSI)])),
  otherApplication(
    avp('Subscription-Id', [avp('Subscription-Id-Type', 1), avp('Subscription-Id-Data', OUTBOUND_IMSI)]),
  ),
];

export const GREETINGS = new Map(PEERS.map((peer) => [peer.name, fixed(cer(peer))]));

export const PEER_EXCHANGES = PEERS.flatMap((peer) =>
  [cer(peer, [Application.S6a]), dwr(peer), dpr(peer)].map((asked) => exchange(peer, asked, peer)),
);

export const COMMANDS = [...Object.values(Command), GX.command, 0, 2 ** 24 - 1];
export const APPLICATIONS = [...Object.values(Application), GX.id, Application.S6a + 1];

export const MESSAGES = [...EXCHANGES, ...PEER_EXCHANGES.slice(0, 3)].flatMap(({ request, answers }) => [
  request,
  answers[0],
]);
