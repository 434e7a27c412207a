import { X509Certificate } from 'node:crypto';
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { connect } from 'node:tls';
import { Command } from '@roamwall/diameter';
import { cer, dwr, RawConnection, resultOf, textOf } from '@roamwall/simulator';
import { expect, onTestFinished, test } from 'vitest';
import { newAuthority } from '../support/certificates';
import { eventually, finish, freePort, roamwall, scratchFolder, SLOW, takenPort } from './processes';
import { connectPeers, policy, writePolicy } from './product';

const at = (port) => ({ transport: 'tcp', host: '127.0.0.1', port });
const url = (port) => `tcp://127.0.0.1:${port}`;

async function startEngine(flags = []) {
  const folder = scratchFolder();
  const file = writePolicy(folder, policy(5012));
  const port = await freePort();
  const run = roamwall(['engine', '--config', file, '--listen', url(port), '--data-dir', folder, ...flags]);
  return { folder, file, run, port, ...(await eventually(() => connectPeers(at(port)))) };
}

test('SIGHUP reloads the file, and a bad file changes nothing', SLOW, async () => {
  const { folder, file, run, roam, abuse } = await startEngine();
  expect([await roam(), await abuse()]).toEqual([2001, 5012]);

  writeFileSync(file, '{"format": 1, "tables": {"Rootes": []}}');
  run.signal('SIGHUP');
  await run.prints(/Rootes/, 'stderr');
  expect([await roam(), await abuse()]).toEqual([2001, 5012]);

  writePolicy(folder, policy(5003));
  run.signal('SIGHUP');
  await eventually(async () => expect(await abuse()).toBe(5003));
  expect(await roam()).toBe(2001);
});

test('SIGHUP takes up renewed TLS files, even beside a bad policy, and open connections stay', SLOW, async () => {
  const { Local_Node, Peer_Nodes } = policy(5012).tables;
  const authority = newAuthority(scratchFolder(), 'root');
  const [own, renewed] = [authority.issue(Local_Node.Origin_Host), authority.issue(Local_Node.Origin_Host)];
  const port = await freePort();
  const flags = ['--tls-cert', own.cert, '--tls-key', own.key, '--tls-ca', own.ca];
  const { file, run, hss, partner } = await startEngine(['--listen', `tls://127.0.0.1:${port}`, ...flags]);
  await Promise.all([hss.disconnect(), partner.disconnect()]);
  await run.prints(/tls:\/\/127/, 'stderr');

  async function call({ FQDN: host, Realm: realm }) {
    const [cert, key, ca] = Object.values(authority.issue(host)).map((path) => readFileSync(path));
    const socket = connect({ host: '127.0.0.1', port, servername: Local_Node.Origin_Host, cert, key, ca });
    const raw = new RawConnection(socket);
    onTestFinished(() => raw.close());
    const ask = async (make) => (raw.write(make({ host, realm })), resultOf(await raw.next()));
    expect(await ask(cer)).toBe(2001);
    return { ask, served: new X509Certificate(socket.getPeerCertificate().raw).toString() };
  }
  const first = await call(Peer_Nodes[0]);
  expect(first.served).toBe(readFileSync(own.cert, 'utf8'));

  for (const part of ['cert', 'key']) copyFileSync(renewed[part], own[part]);
  writeFileSync(file, '{');
  run.signal('SIGHUP');
  await run.prints(/The policy was not reloaded/, 'stderr');
  expect(run.stderr).toMatch(/Took up new TLS files[^]*The policy was not reloaded/);
  expect((await call(Peer_Nodes[1])).served).toBe(readFileSync(renewed.cert, 'utf8'));
  expect(await first.ask(dwr)).toBe(2001);
});

test.for(['SIGTERM', 'SIGINT'])('%s takes leave of the peers, closes the log and exits 0', SLOW, async (signal) => {
  const { folder, run, partner, abuse } = await startEngine(['--log-min-free-percent', '0']);
  await abuse();
  run.signal(signal);

  await partner.next(({ request, commandCode }) => request && commandCode === Command.DPR);
  expect(await run.ended).toBe(0);
  expect(run.stdout).toBe('');
  const logs = readdirSync(join(folder, 'logs'));
  expect(logs).toEqual([expect.stringMatching(/^DSA\d+_.+-.+_logs\.csv$/)]);
  expect(readFileSync(join(folder, 'logs', logs[0]), 'utf8')).toContain('DrOrMatch');
});

test('after kill -9 it starts again on the same folder and port', SLOW, async () => {
  const { folder, file, run, port } = await startEngine();
  run.signal('SIGKILL');
  await run.ended;

  roamwall(['engine', '--config', file, '--listen', url(port), '--data-dir', folder]);
  expect(await (await eventually(() => connectPeers(at(port)))).roam()).toBe(2001);
});

test('ROAMWALL_ variables stand in for flags, and a flag outranks its variable', SLOW, async () => {
  const folder = scratchFolder();
  const [first, second, http] = [await freePort(), await freePort(), await freePort()];
  const env = {
    ROAMWALL_CONFIG: writePolicy(folder, policy(5012)),
    ROAMWALL_CONSOLE: '',
    ROAMWALL_DATA_DIR: folder,
    ROAMWALL_LISTEN: `${url(first)}  ${url(second)}`,
    ROAMWALL_HTTP: `127.0.0.1:${http}`,
    ROAMWALL_ORIGIN_HOST: 'from-variable.example.org',
  };
  roamwall(['engine', '--origin-host', 'from-flag.example.org'], { env });
  await eventually(async () => expect((await fetch(`http://127.0.0.1:${http}/readyz`)).status).toBe(200));

  for (const port of [first, second]) {
    const { hss, partner } = await eventually(() => connectPeers(at(port)));
    expect(textOf(await partner.ping(), 'Origin-Host')).toBe('from-flag.example.org');
    await Promise.all([hss.disconnect(), partner.disconnect()]);
  }
});

test('a taken port and a missing file are one sentence each', async () => {
  const folder = scratchFolder();
  const port = await takenPort();
  const start = (file) =>
    finish(['engine', '--config', file, '--listen', url(port), '--data-dir', folder, '--log-level=error']);

  expect(await start(writePolicy(folder, policy(5012)))).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/^Cannot .* another program has that port; .*--listen\.\n$/),
  });
  expect(await start(join(folder, 'absent.json'))).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/^.*absent\.json.*\.\n$/),
  });
});
