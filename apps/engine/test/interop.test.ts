import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { avp, formatEndpoint } from '@roamwall/diameter';
import { cer, request } from '@roamwall/simulator';
import diameter from 'diameter';
import { expect, it, onTestFinished } from 'vitest';
import { needsFreeDiameter, unshared } from '../../../test/support/namespace';
import { needsCommand } from '../../../test/support/needs';
import { network, nodeFor, rawTo } from './network';
import { ENGINE, france, GX, home, IDENTITIES, inward, rejecting } from './policy';
import { dissect } from './tshark';

it.concurrent.for(
  ['tcp', 'tls'].flatMap((transport) => [
    ['freeDiameter', transport],
    ['engine', transport],
  ]),
)(
  'freeDiameter carries S6a both ways when %s dials over %s',
  { timeout: 90_000 },
  async ([dialler, transport], context) => {
    needsFreeDiameter(context);
    const folder = mkdtempSync(join(tmpdir(), 'roamwall-freediameter-'));
    context.onTestFinished(() => rmSync(folder, { recursive: true }));

    const scenario = [
      process.execPath,
      '--import',
      'tsx',
      join(import.meta.dirname, 'freediameter-scenario.ts'),
      dialler,
      transport,
      folder,
    ];
    const { stdout, stderr } = await promisify(execFile)('unshare', unshared(scenario));
    expect(JSON.parse(stdout)).toEqual({
      transport,
      ulr: [2001, home.hss().host],
      routeRecords: [france.mme().host, IDENTITIES.ipx_a.host],
      clr: [2001, france.mme().host],
      forged: [5012, ENGINE.host],
      closedBecause: ['we disconnected'],
    });
    expect(stderr).toMatch(new RegExp(`'STATE_OPEN'\\s+'${ENGINE.host}'`));
  },
);

it("the npm package diameter connects, and reads the engine's rejection", async () => {
  const policy = { Security_Countermeasure_Config: [rejecting('DrOrMatch', { Error_Message: 'Not from there' })] };
  const { engine } = await network([], { policy });
  const socket = diameter.createConnection({ host: engine.endpoint.host, port: engine.endpoint.port });
  onTestFinished(() => void socket.destroy());
  await once(socket, 'connect');

  async function send(application, command, avps, proxiable) {
    const message = socket.diameterConnection.createRequest(application, command);
    message.header.flags.proxiable = proxiable;
    message.body.push(...Object.entries(avps));
    return Object.fromEntries((await socket.diameterConnection.sendRequest(message, 10_000)).body);
  }
  const { host, realm } = IDENTITIES.ipx_a;
  const capabilities = {
    'Origin-Host': host,
    'Origin-Realm': realm,
    'Host-IP-Address': '127.0.0.1',
    'Vendor-Id': 0,
    'Product-Name': 'node',
  };
  expect(await send('Diameter Common Messages', 'Capabilities-Exchange', capabilities, false)).toMatchObject({
    'Result-Code': 'DIAMETER_SUCCESS',
    'Origin-Host': ENGINE.host,
  });

  const forged = {
    'Origin-Host': host,
    'Origin-Realm': home.realm,
    'Destination-Realm': home.realm,
    'User-Name': home.imsi(),
  };
  expect(await send('3GPP S6a/S6d', '3GPP-Update-Location', forged, true)).toMatchObject({
    'Result-Code': 'DIAMETER_UNABLE_TO_COMPLY',
    'Error-Message': 'Not from there',
    'Auth-Session-State': 'NO_STATE_MAINTAINED',
  });
});

it("tshark finds nothing wrong in the engine's own messages", async (context) => {
  needsCommand(context, 'tshark');
  const hss1 = nodeFor('hss1');
  const policy = {
    peers: { hss1: { Connect_To: formatEndpoint(await hss1.listen()) } },
    Security_Countermeasure_Config: [
      rejecting('OhOrCstChk', { Result_Code: 5004, Vendor_ID: 10415, Error_Message: 'Refusé' }),
      rejecting('DrOrMatch', { Result_Code: 3001 }),
    ],
  };
  const { engine, ipx_a } = await network(['ipx_a'], { policy, limits: { watchdogMs: 1000 } });
  await hss1.accepted();

  const proxyInfo = avp('Proxy-Info', [avp('Proxy-Host', 'proxy.example'), avp('Proxy-State', Buffer.of(1))]);
  for (const refused of [
    inward().set('Origin-Host', 'mme.example').append(proxyInfo),
    request(GX, 272, { from: home.mme(), to: home }),
    inward().withHeader({ flags: 0x80 }),
    inward().withHeader({ flags: 0xe0 }),
    inward().remove('Origin-Host'),
    inward().add('Route-Record', ENGINE.host),
    inward().set('Destination-Realm', 'nowhere.example'),
    inward().add('MSISDN', Buffer.alloc(70_000)),
    ...['User-Name', 'ULR-Flags', 'Host-IP-Address', 'Subscription-Data', 'Visited-PLMN-Id'].map((name) =>
      inward().append(avp(name, Buffer.alloc(40)).subarray(0, 16)),
    ),
  ]) {
    await ipx_a.request(refused);
  }
  const strangers = [await rawTo(engine.endpoint), await rawTo(engine.endpoint)];
  strangers[0].write(cer(france.mme()));
  strangers[1].write(cer(IDENTITIES.ipx_a));
  await Promise.all(strangers.map(({ closed }) => closed));
  await ipx_a.disconnect();
  await hss1.next(({ request, commandCode }) => request && commandCode === 280);
  await engine.stop();

  const sent = [hss1, ipx_a, ...strangers].flatMap(({ received }) => received.map(({ bytes }) => bytes));
  const damaged = Buffer.from(sent[0]).fill(0xff, 25, 28);
  const fields = [
    'diameter.cmd.code',
    'diameter.flags.request',
    'diameter.Result-Code',
    '_ws.expert.message',
    '_ws.malformed',
  ];
  const [control, ...rows] = dissect([damaged, ...sent], fields).map(Object.values);
  expect(control[3]).not.toBe('');
  // RFC 6733 §7.1.5 has Failed-AVP hold a broken AVP's header with the least data that its type allows, often none.
  const remarks = rows.filter(
    ([, , code, expert, malformed]) => malformed || (expert && `${code} ${expert}` !== '5014 Data is empty'),
  );
  expect(remarks).toEqual([]);
  expect([...new Set(rows.map((row) => row.slice(0, 3).join(' ').trim()))].sort()).toEqual(
    [
      '257 0 2001',
      '257 0 3010',
      '257 0 5012',
      '257 1',
      '272 0 3001',
      '280 0 2001',
      '280 1',
      '282 0 2001',
      '282 1',
      '316 0',
    ].concat([3002, 3005, 3007, 3008, 5005, 5014, 5015].map((code) => `316 0 ${code}`)),
  );
});
