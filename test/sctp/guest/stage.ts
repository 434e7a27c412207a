/** The programs in the guest: the built engine on its host, and on the partner's two freeDiameters and a capture. */
import { readdirSync, readFileSync, readlinkSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseEndpoint } from '@roamwall/diameter';
import { SimulatedNode } from '@roamwall/simulator';
import { ENGINE } from '../../../apps/engine/test/policy';
import { BEHIND, identityOf, policy } from './cast';
import { MIB, start, until } from './tools';

export const LISTENERS = {
  home: 'tcp://10.0.0.1:3868',
  twoPaths: 'sctp://192.0.2.1,198.51.100.1:3868',
  mixed: 'sctp://[2001:db8::1],192.0.2.1:3869',
  named: 'sctp://engine.test:3870',
  everywhere: 'sctp://[::]:3871',
};

export function startEngine() {
  const write = (dialled) => writeFileSync('policy.json', JSON.stringify(policy(dialled)));
  write({});
  const engine = start('engine', 'ip', [
    ...['netns', 'exec', 'engine', process.execPath, '/project/bin/roamwall.js', 'engine', '--config', 'policy.json'],
    ...Object.values(LISTENERS).flatMap((url) => ['--listen', url]),
    ...['--max-message-bytes', `${MIB}`, '--max-unsent-bytes', `${MIB + 65_536}`],
  ]);
  const descriptors = `/proc/${engine.child.pid}/fd`;
  const logged = (message, peer?) =>
    (engine.output.match(/^\{.*\}$/gm) ?? [])
      .map((line) => JSON.parse(line))
      .filter((line) => line.msg === message && line.peer === peer);
  return Object.assign(engine, {
    logged,
    logs: (message, peer?) => until(() => logged(message, peer).at(-1)),
    sockets: () => readdirSync(descriptors).filter((fd) => /^socket/.test(readlinkSync(`${descriptors}/${fd}`))).length,
    dial(dialled) {
      write(dialled);
      engine.child.kill('SIGHUP');
    },
  });
}

/** An IPX's agent that speaks SCTP to the engine, with an MME behind it. */
export async function startAgent(name, port, settings) {
  const { host, realm } = identityOf(name);
  const mme = new SimulatedNode(BEHIND[name].mme());
  writeFileSync(`${name}.acl`, `ALLOW_IPSEC ${ENGINE.host}\nALLOW_IPSEC ${mme.host}\n`);
  writeFileSync(
    `${name}.conf`,
    `Identity = "${host}"; Realm = "${realm}"; Port = ${port}; SecPort = 0; No_IPv6; SCTP_streams = 4; TcTimer = 2;
     LoadExtension = "acl_wl.fdx" : "/tmp/${name}.acl"; ${settings}`,
  );
  const agent = start(name, 'freeDiameterd', ['-c', `${name}.conf`]);
  await until(() => mme.dial(parseEndpoint(`tcp://192.0.2.2:${port}`)));
  return Object.assign(agent, { mme });
}

/** Of all the SCTP that reaches the partner from the engine. */
export async function startCapture() {
  const filter = 'sctp and (src 192.0.2.1 or src 198.51.100.1 or src 203.0.113.1 or src 10.0.0.1 or src 2001:db8::1)';
  const capture = start('dumpcap', 'dumpcap', ['-q', '-i', 'any', '-B', '32', '-f', filter, '-w', 'sent.pcapng']);
  await until(() => capture.output.includes('File:'));
  return async function finish() {
    // The kernel hands a capture its last packets only after a while.
    await sleep(500);
    capture.child.kill();
    await capture.ended;
    // dumpcap gives up root's right to write in another user's folder.
    writeFileSync('/job/sent.pcapng', readFileSync('sent.pcapng'));
  };
}
