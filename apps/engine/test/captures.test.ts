import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeMessage, valueOf } from '@roamwall/diameter';
import { s6aAvpLists } from '@roamwall/policy';
import { air, answer, Message, resultOf } from '@roamwall/simulator';
import { describe, expect, it } from 'vitest';
import { Border, row } from '../../../packages/screening/test/border';
import { needsCommand, needsShared, SHARED } from '../../../test/support/needs';
import { network, rawTo } from './network';
import { france, GX, home, S6A } from './policy';
import { messagesIn } from './tshark';

const FOLDER = join(SHARED, 'captures');
const linesOf = (file) => readFileSync(join(FOLDER, file), 'utf8').split('\n').filter(Boolean);

function load(context, file) {
  needsShared(context);
  if (file.endsWith('.hex')) return linesOf(file).map((line) => decodeMessage(Buffer.from(line, 'hex')));
  needsCommand(context, 'tshark');
  return messagesIn(join(FOLDER, file)).map((bytes) => decodeMessage(bytes));
}

const withHopByHop = (bytes, hopByHop) => Message.of(bytes).withHeader({ hopByHop });

describe.each([
  ['snice.hex', 7, 7],
  ['bromelia.hex', 8, 2],
  ['magma-nsa.pcap', 3, 3],
  ['magma-inbound-roaming.pcapng', 3, 3],
])('%s', (file, requestCount, answerCount) => {
  it('decodes as tshark reads it', (context) => {
    const rows = load(context, file).map((message, index) =>
      [
        index + 1,
        Number(message.request),
        message.commandCode,
        message.applicationId,
        message.bytes.length,
        ...['Origin-Host', 'Origin-Realm', 'Destination-Realm', 'User-Name', 'Result-Code'].map((name) =>
          valueOf(message, name),
        ),
        message.avps.length,
      ].join('\t'),
    );
    expect(rows).toEqual(linesOf(file.replace(/\.\w+$/, '.expected.tsv')).slice(1));
  });

  it('has S6a and Gx transactions that pass through the relay untouched', async (context) => {
    const messages = load(context, file).filter(({ applicationId }) => [S6A, GX].includes(applicationId));
    // DrOrMatch would rightly object to a laboratory's single realm, so it only watches.
    const policy = {
      Routes: [{ Realm: '*', Peer_Name: 'hss1' }],
      Security_Countermeasure_Config: [
        { Countermeasure_Type: 'DrOrMatch', Admin_Status: 'Enable', Foreign_WL_Peer_Cfg_Set: '*' },
      ],
    };
    const { engine, ipx_a, hss1 } = await network(['ipx_a', 'hss1'], { policy });

    let capturedAnswers = 0;
    for (const sent of messages.filter(({ request }) => request)) {
      const captured = messages.find(
        (other) =>
          !other.request && ['commandCode', 'hopByHop', 'endToEnd'].every((field) => other[field] === sent[field]),
      );
      if (captured) capturedAnswers++;
      const reply = captured?.bytes ?? answer(sent, home.hss()).bytes;
      hss1.onRequest = ({ hopByHop }) => withHopByHop(reply, hopByHop);

      expect((await ipx_a.request(sent.bytes)).bytes).toEqual(reply);
      const relayed = hss1.requests.at(-1);
      expect(relayed.bytes).toEqual(withHopByHop(sent.bytes, relayed.hopByHop).add('Route-Record', ipx_a.host).bytes);
    }
    expect([engine.traffic.answersRelayed, capturedAnswers]).toEqual([requestCount, answerCount]);
  });
});

it.for(['snice.hex', 'bromelia.hex'])(
  "the engine accepts each CER in %s, and answers the other stacks' DWRs",
  async (file, context) => {
    const requests = load(context, file).filter(({ request, applicationId }) => request && applicationId === 0);
    const watchdogs = requests.filter(({ commandCode }) => commandCode === 280);
    const greetings = requests.filter(({ commandCode }) => commandCode === 257);
    expect(Math.min(greetings.length, watchdogs.length)).toBeGreaterThan(0);

    for (const greeting of greetings) {
      const { engine } = await network([], {
        policy: { peers: { ipx_a: { FQDN: valueOf(greeting, 'Origin-Host') } } },
      });
      const connection = await rawTo(engine.endpoint);
      for (const { bytes } of [greeting, ...watchdogs]) {
        connection.write(bytes);
        expect(resultOf(await connection.next())).toBe(2001);
      }
    }
  },
);

it.for([
  // Origin-Host is 127.0.0.1.
  ['snice.hex', ['19 OhOrFrmChk']],
  // Origin-Host was changed after the Session-Id was made.
  ['bromelia.hex', ['3 SesIdValChk', '4 SesIdValChk']],
  // An address of the family 0x9210.
  ['magma-nsa.pcap', ['8 AVPWLScr']],
  // Session-Id has -s6a between the host and the semicolon.
  ['magma-inbound-roaming.pcapng', ['7 SesIdValChk', '11 SesIdValChk', '77 SesIdValChk']],
])('in %s the checks of form find only what breaks RFC 6733', ([file, expected], context) => {
  const detecting = { Operating_Mode: 'Detection_Only', Continue_If_Vulnerable: true };
  const rows = ['AVPWLScr', 'OhOrFrmChk', 'DhDrFrmChk', 'SesIdValChk'].map((name) => row(name, detecting));
  const border = new Border(rows, { AVPWLScr_Config: s6aAvpLists() });
  const found = load(context, file).flatMap((message, index) => {
    if (message.applicationId === 0) return [];
    if (message.request) border.ingress(message);
    else border.egress(air({ from: home.mme(), to: france, imsi: france.imsi() })).reply(message);
    return border.findings.splice(0).map(({ countermeasure }) => `${index + 1} ${countermeasure}`);
  });
  expect([found, border.failures]).toEqual([expected, []]);
});
