import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { air, answer, demoPolicy, FRANCE, HOME, ulr } from '@roamwall/simulator';
import { captureOf } from '../../packages/capture/test/captures';
import { Timings } from './timings';

// Times `roamwall replay` beside tshark on one file, and then gives its peak memory on a large one.

const option = (fallback) => ({ type: 'string', default: String(fallback) });
const { values } = parseArgs({ options: { megabytes: option(100), large: option(2000), rounds: option(3) } });
const SUBSCRIBERS = 100_000;
const ATTACHES_A_SECOND = 2000;
const [IPX, HSS] = ['192.0.2.1:49152', '10.0.0.2:3868'];
const [FILE_HEADER, RECORD_HEADER, SEQUENCE] = [24, 16, 16 + 14 + 20 + 4];

/** Attaches of an AIR and a ULR with their answers, on one TCP connection. Returns how many messages it wrote. */
function writeCapture(path, megabytes) {
  const parties = { from: FRANCE.mme(), to: HOME, imsi: HOME.imsi(0) };
  const messages = [air(parties), ulr(parties)].flatMap((request) => [
    { time: 0, bytes: request.bytes, from: IPX, to: HSS },
    { time: 0, bytes: answer(request, HOME.hss()).bytes, from: HSS, to: IPX },
  ]);
  const whole = captureOf(messages);
  const attach = Buffer.from(whole.subarray(FILE_HEADER));
  let start = 0;
  const records = messages.map(({ bytes }) => {
    const record = attach.subarray(start, (start += RECORD_HEADER + attach.readUInt32LE(start + 8)));
    const message = record.subarray(record.indexOf(bytes)).subarray(0, bytes.length);
    return { record, message, imsiAt: message.indexOf(parties.imsi) };
  });

  const file = openSync(path, 'w');
  writeSync(file, whole.subarray(0, FILE_HEADER));
  const attaches = Math.ceil((megabytes * 1e6) / attach.length);
  const sent = [1, 1];
  for (let serial = 0; serial < attaches; serial++) {
    for (const [index, { record, message, imsiAt }] of records.entries()) {
      const side = index % 2;
      record.writeUInt32LE(1_772_359_200 + Math.floor(serial / ATTACHES_A_SECOND));
      record.writeUInt32BE(sent[side], SEQUENCE);
      record.writeUInt32BE(sent[1 - side], SEQUENCE + 4);
      sent[side] = (sent[side] + message.length) >>> 0;
      for (const identifier of [12, 16]) message.writeUInt32BE(2 * serial + (index >> 1), identifier);
      if (imsiAt >= 0) message.write(HOME.imsi(serial % SUBSCRIBERS), imsiAt);
    }
    writeSync(file, attach);
  }
  closeSync(file);
  return attaches * records.length;
}

/** Runs a command to its end, and gives its first output, its number of lines and its peak resident size in MiB. */
async function measure([command, ...args]) {
  const child = spawn(command, args, { stdio: ['ignore', 'pipe', 'ignore'] });
  const result = { first: '', lines: 0, mebibytes: 0 };
  child.stdout.on('data', (chunk) => {
    result.first ||= String(chunk);
    for (let at = chunk.indexOf(10); at >= 0; at = chunk.indexOf(10, at + 1)) result.lines++;
  });
  const watch = setInterval(() => {
    const [, kibibytes] = /VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, 'utf8')) ?? [];
    if (kibibytes) result.mebibytes = Math.round(kibibytes / 1024);
  }, 20);
  child.on('exit', () => clearInterval(watch));
  const [status] = await once(child, 'close');
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} exited with ${status}.`);
  return result;
}

const folder = mkdtempSync(join(tmpdir(), 'roamwall-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true }));
const [capture, policy] = [join(folder, 'traffic.pcap'), join(folder, 'policy.json')];
writeFileSync(policy, JSON.stringify(demoPolicy()));
const replay = [process.execPath, 'bin/roamwall.js', 'replay', capture, '--config', policy];
const COMMANDS = {
  replay,
  'replay --json': [...replay, '--json'],
  'tshark -Y diameter': ['tshark', '-n', '-r', capture, '-Y', 'diameter'],
};

async function checked(name, messages) {
  const result = await measure(COMMANDS[name]);
  const isWhole =
    name === 'replay'
      ? result.first.includes(`${messages.toLocaleString('en')} relayed (0 with`)
      : result.lines === messages;
  if (!isWhole) throw new Error(`${name} did not give all ${messages} messages:\n${result.first.slice(0, 2000)}`);
  return result.mebibytes;
}

const messages = writeCapture(capture, Number(values.megabytes));
const timings = new Timings(Object.keys(COMMANDS));
const peaks = {};
for (let round = 0; round < Number(values.rounds); round++) {
  for (const name of timings.columns)
    await timings.time(
      `${values.megabytes} MB, ${messages} messages`,
      name,
      async () => (peaks[name] = await checked(name, messages)),
    );
}
timings.print();
console.log('\nPeak resident MiB:', peaks);

const many = writeCapture(capture, Number(values.large));
for (const name of ['replay', 'replay --json']) {
  const start = performance.now();
  const peak = await checked(name, many);
  console.log(
    `${name} of ${values.large} MB, ${many} messages: ${((performance.now() - start) / 1000).toFixed(1)} s, ${peak} MiB`,
  );
}
