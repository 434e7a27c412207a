import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { ENGINE, home } from '../../apps/engine/test/policy';
import { ROOT } from '../lifecycle/processes';
import { needs, needsCommand } from '../support/needs';
import { BEHIND, identityOf } from './guest/cast';
import { fetchParts, runInGuest } from './machine';

const GUEST_TIMEOUT_MS = 900_000;
const MIB = 1 << 20;
const TWO_PATHS = ['192.0.2.1', '198.51.100.1'];

const folder = mkdtempSync(join(tmpdir(), 'roamwall-sctp-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

async function boot(parts) {
  await createRequire(join(ROOT, 'apps/cli/'))('esbuild').build({
    entryPoints: [join(import.meta.dirname, 'guest/job.ts')],
    outfile: join(folder, 'job.mjs'),
    bundle: true,
    platform: 'node',
    format: 'esm',
    // Where koffi is found from.
    define: { 'import.meta.url': '"file:///project/packages/diameter/"' },
  });
  return runInGuest(parts, folder, GUEST_TIMEOUT_MS);
}

let fetching, booting, shown;

beforeEach(async (context) => {
  needs(context, 'Linux on x86-64', process.platform === 'linux' && process.arch === 'x64');
  needsCommand(context, 'qemu-system-x86_64', 'qemu-system-x86');
  needsCommand(context, 'freeDiameterd', 'freediameterd');
  needs(context, 'the Debian package freediameter-extensions', existsSync('/usr/lib/freeDiameter/acl_wl.fdx'));
  needsCommand(context, 'ip', 'iproute2');
  needsCommand(context, 'tshark');
  const parts = await (fetching ??= fetchParts().catch((error) => error));
  needs(context, `Debian's kernel and busybox-static from apt (${parts.message})`, typeof parts === 'string');
  shown = await (booting ??= boot(parts));
}, 2 * GUEST_TIMEOUT_MS);

const written = (name) => (existsSync(join(folder, name)) ? readFileSync(join(folder, name), 'utf8') : '');

/** What one of the guest's checks saw. */
function seen(check) {
  const outcome = JSON.parse(written('outcomes.json') || '{}')[check];
  if (outcome && 'seen' in outcome) return outcome.seen;
  throw new Error(`${outcome?.failure ?? `The guest did not get to ${check}.`}\n${shown}\n${written('engine.log')}`);
}

/** A row of values for each packet that the engine sent. */
function captured(filter, fields, ...options) {
  const args = ['-r', join(folder, 'sent.pcapng'), '-Y', filter, ...options, '-T', 'fields'];
  const table = execFileSync('tshark', [...args, ...fields.flatMap((field) => ['-e', field])], {
    encoding: 'utf8',
    stdio: 'pipe',
    maxBuffer: 1 << 28,
  });
  const rows = table.split('\n').slice(0, -1);
  return rows.map((row) => row.split('\t').map((values) => values.split(',').filter(Boolean)));
}

const distinct = (rows, column) => [...new Set(rows.flatMap((row) => row[column]))].sort();

describe('with freeDiameter', () => {
  test.for([
    ['freeDiameter', 'freeDiameterCalls', 'ipx_a'],
    ['the engine', 'freeDiameterIsCalled', 'ipx_b'],
  ])('S6a is relayed both ways and screened when %s dials', ([, check, peer]) => {
    const mme = BEHIND[peer].mme().host;
    expect(seen(check)).toEqual({
      burst: Array(20).fill(2001),
      ulr: [2001, home.hss().host],
      routeRecords: [mme, identityOf(peer).host],
      clr: [2001, mme],
      forged: [5012, ENGINE.host],
    });
  });

  test('a request sent as the primary path falls silent is answered, whoever dialled', () => {
    const { first, later, closings } = seen('failover');
    expect([...first, ...later].map(({ code }) => code)).toEqual([2001, 2001, 2001, 2001]);
    expect(closings).toEqual([]);
    // On the guest's clock. Under the least time-out, the path that was cut would not have been in use.
    for (const { milliseconds } of first) expect(milliseconds).toSatisfy((taken) => taken > 400 && taken < 3000);
  });

  test('SIGTERM sends each a DPR, and exits 0', () => {
    expect(seen('stop')).toEqual({
      status: 0,
      causes: ['we disconnected', 'we disconnected'],
      heard: ['REBOOTING', 'REBOOTING'],
    });
  });
});

describe('on the wire', () => {
  test('every DATA chunk has PPID 46, and is ordered on stream 0', () => {
    const rows = captured('sctp.chunk_type == 0', ['sctp.data_payload_proto_id', 'sctp.data_sid', 'sctp.data_u_bit']);
    expect([0, 1, 2].map((column) => distinct(rows, column).map((value) => Number(value.replace('False', 0))))).toEqual(
      [[46], [0], [0]],
    );
  });

  test('every SCTP message is exactly one Diameter message', () => {
    const rows = captured('data', ['data.data'], '--disable-protocol', 'diameter', '-o', 'sctp.reassembly:TRUE');
    const messages = rows.flat(2).map((hex) => ({ length: hex.length / 2, stated: parseInt(hex.slice(2, 8), 16) }));
    expect(messages.filter(({ length, stated }) => length !== stated)).toEqual([]);
    expect(messages.length).toBeGreaterThan(seen('backPressure').accepted.length);
    expect(messages).toContainEqual({ length: MIB, stated: MIB });
  });

  test("the engine's INITs list only the addresses that lead to the peer", () => {
    const rows = captured('sctp.chunk_type == 1', ['sctp.parameter_ipv4_address']);
    expect(distinct(rows, 0)).toEqual(TWO_PATHS);
  });
});

describe('listening', () => {
  test.for([
    ['at its second address', 'secondAddress', TWO_PATHS],
    ['at an IPv6 address beside an IPv4 one', 'listeningOnIpv6', ['192.0.2.1', '2001:db8::1']],
    ['at a host name', 'listeningOnName', TWO_PATHS],
  ])('it is reached %s, and its CEA names every address', ([, check, addresses]) => {
    expect(seen(check)).toEqual({ addresses, ulr: 2001 });
  });

  test('a stranger that lists the address of a peer in its INIT is refused', () => {
    expect(seen('claimedAddress')).toEqual({
      code: 3010,
      cause: 'this address is not among the IP_Addresses of caller',
    });
  });

  test('a peer that calls from its own address may list others', () => {
    expect(seen('unlistedSecondAddress')).toBe(2001);
  });

  test('a peer that crashed unseen is back as soon as it calls from the same port', () => {
    expect(seen('restartedPeer')).toEqual({ cea: 2001, clr: 2001 });
  });

  test('an address that cannot be had is refused with the cause', () => {
    expect(seen('badListeners')).toEqual([
      'EADDRINUSE',
      'EADDRNOTAVAIL',
      '0.0.0.0 means every address, and must stand alone',
      'SCTP does not use link-local addresses such as fe80::1',
    ]);
  });
});

describe('dialling', () => {
  test.for([
    ['past a first address that refuses', 'refusingFirst', TWO_PATHS],
    ['past a first address that is silent', 'silentFirst', TWO_PATHS],
    ['over IPv6', 'diallingIpv6', ['2001:db8::1']],
  ])('the first attempt connects %s', ([, check, addresses]) => {
    expect(seen(check)).toEqual({ addresses, clr: 2001, failures: 0 });
  });

  test('a name whose first address refuses is dialled at its second, and not over TCP', () => {
    expect(seen('diallingName')).toEqual({ addresses: TWO_PATHS, clr: 2001, failures: 0, callsOverTcp: 0 });
  });

  test('a failure says what was wrong with each host', () => {
    expect(seen('allRefusing')).toBe(
      'getaddrinfo ENOTFOUND nowhere.test, connect ENETUNREACH 172.16.0.1:3905, connect ECONNREFUSED 192.0.2.2:3905',
    );
  });

  test('a silent address is not taken for a connection', () => {
    expect(seen('silentAddress')).toBe('ABORT_ERR');
  });
});

describe('an association', () => {
  test('carries 1 MiB each way, and outlives a request that is too long', () => {
    expect(seen('largeMessages')).toEqual({ lengths: [MIB, MIB], tooLong: 5015, next: 2001 });
  });

  test('is not opened by a user whose send buffer could not hold the longest message', () => {
    expect(seen('unprivileged')).toEqual({
      listening: true,
      largest: expect.stringMatching(/at most \d+ bytes \(lower --max-message-bytes .* net.core.wmem_max to 1048576\)/),
    });
  });

  test('to a peer that stops reading counts against --max-unsent-bytes, and then delivers everything in order', () => {
    const { refusal, accepted, delivered, next } = seen('backPressure');
    expect(refusal).toMatch(/share of a busy next hop|not reading fast enough/);
    expect(delivered).toEqual(accepted);
    expect(next).toBe(2001);
  });

  test('that loses every path is closed before the watchdog would notice', () => {
    const { clr, cause, seconds } = seen('everyPathLost');
    expect([clr, cause]).toEqual([3002, 'read ETIMEDOUT']);
    expect(seconds).toBeLessThan(30);
  });

  test('that is ended closes at once, and its last messages arrive', () => {
    expect(seen('ending')).toEqual({ delivered: 20 });
  });

  test('reports an abort that comes behind messages', () => {
    expect(seen('abortAfterData')).toBe('ECONNRESET');
  });

  test('gives the messages that wait in one read', () => {
    expect(seen('batching').reads).toBeLessThan(20);
  });

  test('refuses to send part of a message', () => {
    expect(seen('halfMessage')).toBe('only whole messages can be sent');
  });

  test('leaves no descriptor behind, however it failed or ended', () => {
    expect(seen('descriptors')).toEqual({ open: 3 });
  });
});
