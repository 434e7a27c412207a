/**
 * Runs inside a network namespace of its own, because freeDiameter listens on every address that it finds.
 * freeDiameter plays the IPX between a French MME and the engine. Prints what happened, as JSON.
 */
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { valueOf } from '@roamwall/diameter';
import { air, clr, resultOf, SimulatedNode, ulr } from '@roamwall/simulator';
import { newAuthority } from '../../../test/support/certificates';
import { testEngine } from './harness';
import { ENGINE, france, home, IDENTITIES, policyWith } from './policy';

const [dialler, transport, folder] = process.argv.slice(2);
const AGENT = { transport: 'tcp', host: '127.0.0.1', port: 3870 };
const IPX = IDENTITIES.ipx_a;

async function retry(attempt) {
  for (const deadline = Date.now() + 30_000; ; await sleep(50)) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

const isTls = transport === 'tls';
const SECURE_PORT = 3871;
const authority = newAuthority(folder, 'root');
// freeDiameter reads its own name from the Common Name, so that is all that its certificate has.
const theirs = authority.issue(IPX.host, { hosts: [] });

const url = `${transport}://${AGENT.host}:${isTls ? SECURE_PORT : AGENT.port}`;
const ipx_a = { Require_TLS: isTls, ...(dialler === 'engine' && { IP_Addresses: [], Connect_To: url }) };
const engine = await testEngine(policyWith({ peers: { ipx_a } }), {
  limits: { redialMinMs: 100, redialMaxMs: 200, watchdogMs: 1000 },
  tls: isTls ? authority.issue(ENGINE.host) : undefined,
});

const dialling = `ConnectPeer = "${ENGINE.host}" { ConnectTo = "127.0.0.1";
  ${isTls ? `Port = ${engine.tlsEndpoint.port};` : `Port = ${engine.endpoint.port}; No_TLS;`} };`;
// Without a file of them, it spends its start on making Diffie-Hellman parameters.
const dh = join(folder, 'dh.pem');
execFileSync('openssl', ['genpkey', '-genparam', '-algorithm', 'DH', '-pkeyopt', 'group:ffdhe2048', '-out', dh]);
const security = isTls
  ? `SecPort = ${SECURE_PORT}; TLS_Cred = "${theirs.cert}", "${theirs.key}"; TLS_CA = "${theirs.ca}"; TLS_DH_File = "${dh}";`
  : 'SecPort = 0;';
writeFileSync(
  join(folder, 'acl.conf'),
  `${isTls ? '' : 'ALLOW_IPSEC '}${ENGINE.host}\nALLOW_IPSEC ${france.mme().host}\n`,
);
writeFileSync(
  join(folder, 'agent.conf'),
  `Identity = "${IPX.host}"; Realm = "${IPX.realm}"; Port = ${AGENT.port}; ${security} No_SCTP; No_IPv6;
   LoadExtension = "acl_wl.fdx" : "${join(folder, 'acl.conf')}";
   ${dialler === 'engine' ? '' : dialling}`,
);
const agent = spawn('freeDiameterd', ['-c', join(folder, 'agent.conf')], {
  stdio: ['ignore', process.stderr, process.stderr],
});

try {
  const hss = new SimulatedNode(home.hss());
  const mme = new SimulatedNode(france.mme());
  await hss.dial(engine.endpoint);
  await retry(() => mme.dial(AGENT));
  const attach = { from: france.mme(), to: home, imsi: home.imsi() };
  await retry(async () => {
    const code = resultOf(await mme.request(air(attach)));
    if (code !== 2001) throw new Error(`The AIR got ${code}.`);
  });

  const summary = (answer) => [resultOf(answer), valueOf(answer, 'Origin-Host')];
  const outcome = {
    transport: engine.firewall.node.peers.find(({ name }) => name === 'ipx_a').transport,
    ulr: summary(await mme.request(ulr(attach))),
    routeRecords: hss.requests.at(-1).avps.flatMap(({ name, value }) => (name === 'Route-Record' ? value : [])),
    clr: summary(await hss.request(clr({ from: home.hss(), to: france.mme(), imsi: home.imsi() }))),
    forged: summary(await mme.request(ulr(attach).set('Origin-Realm', home.realm))),
  };
  // Long enough for a DWR without its DWA to close the connection.
  await sleep(3500);
  await engine.stop();
  const closings = engine.logged.filter(({ peer, msg }) => peer === 'ipx_a' && msg === 'A peer has closed');
  console.log(JSON.stringify({ ...outcome, closedBecause: closings.map(({ cause }) => cause) }));
  await Promise.all([hss.close(), mme.close()]);
} finally {
  agent.kill('SIGKILL');
  await once(agent, 'exit');
}
