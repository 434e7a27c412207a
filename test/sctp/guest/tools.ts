import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createWriteStream } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { parseEndpoint } from '@roamwall/diameter';
import { cer, RawConnection, SimulatedNode } from '@roamwall/simulator';
import { dialSctp, listenSctp } from '../../../packages/diameter/src/transport/sctp';
import { sctpChannel } from '../../../packages/diameter/src/transport/sctp/association';
import {
  hasConnected,
  openDescriptor,
  startConnecting,
} from '../../../packages/diameter/src/transport/sctp/descriptor';

export const MIB = 1 << 20;
export const PATIENCE_MS = 90_000;

/** Gives the first thing that `read` gives, other than a failure or a falsy value. */
export async function until(read) {
  for (const deadline = performance.now() + PATIENCE_MS; ; await sleep(100)) {
    let failure;
    try {
      const value = await read();
      if (value) return value;
    } catch (error) {
      failure = error;
    }
    if (performance.now() > deadline) throw new Error(`Waited in vain for ${read}`, { cause: failure });
  }
}

/** What it prints is kept in `output`, and in a file that the host can read. */
export function start(name, program, args) {
  const child = spawn(program, args, { stdio: ['ignore', 'pipe', 'pipe'] });
  const file = createWriteStream(`/job/${name}.log`);
  const started = { child, output: '', ended: once(child, 'close').then(([status, signal]) => status ?? signal) };
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (text) => (started.output += text)).pipe(file, { end: false });
  }
  return started;
}

async function shape(link, verb, ...how) {
  for (const host of [[], ['-n', 'engine']]) {
    await promisify(execFile)('tc', [...host, 'qdisc', verb, 'dev', `to-${link}`, 'root', ...how]);
  }
}

/** Every packet is lost, both ways, and neither kernel is told. */
export const cut = (link) => shape(link, 'add', 'netem', 'loss', '100%');
export const mend = (link) => shape(link, 'delete');

export const dial = (url, signal = AbortSignal.timeout(PATIENCE_MS)) => dialSctp(parseEndpoint(url), MIB, signal);
export const listen = (url, accept) => listenSctp(parseEndpoint(url), MIB, accept);

/** As a caller that chooses which addresses its INIT lists. */
export async function dialFrom(addresses, localPort, url) {
  const { host, port } = parseEndpoint(url);
  const fd = openDescriptor(addresses, localPort, MIB);
  startConnecting(fd, [host], port);
  await until(() => hasConnected(fd));
  return sctpChannel(fd);
}

/** A simulated node on a channel that it dialled, and the CEA that it got. */
export async function greet(identity, channel) {
  const node = new SimulatedNode(identity);
  node.adopt(new RawConnection(channel.socket));
  return { node, cea: await node.request(cer(identity), PATIENCE_MS) };
}
