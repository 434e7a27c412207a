/** The socket layer by itself, on the partner's loopback. Each check gives what it saw. */
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { dwr } from '@roamwall/simulator';
import { parseEndpoint } from '@roamwall/diameter';
import { bytesOf } from '../../../packages/simulator/src/messages/message';
import { listenSctp } from '../../../packages/diameter/src/transport/sctp';
import { identityOf } from './cast';
import { dial, listen, MIB, until } from './tools';

const MESSAGE = bytesOf(dwr(identityOf('caller')));
const messages = (count) => Buffer.concat(Array(count).fill(MESSAGE));
const failureOf = (attempt) => attempt.then(String, (error) => error.code ?? error.message);

async function pair() {
  let accepted;
  const server = await listen('sctp://127.0.0.1:0', (channel) => (accepted = channel));
  const dialled = await dial(`sctp://127.0.0.1:${server.address().port}`);
  await until(() => accepted);
  server.close();
  return [dialled, accepted];
}

export const socketChecks = {
  async ending() {
    const [writer, reader] = await pair();
    writer.socket.write(messages(20));
    writer.end();
    await until(() => writer.socket.closed);
    let bytes = 0;
    reader.socket.on('data', (chunk) => (bytes += chunk.length));
    await until(() => reader.socket.closed);
    return { delivered: bytes / MESSAGE.length };
  },

  async batching() {
    const [writer, reader] = await pair();
    const chunks = [];
    reader.socket.on('data', (chunk) => chunks.push(chunk));
    writer.socket.write(messages(100));
    await until(() => Buffer.concat(chunks).equals(messages(100)));
    writer.end();
    return { reads: chunks.length };
  },

  async abortAfterData() {
    const [writer, reader] = await pair();
    writer.socket.write(messages(3));
    writer.socket.resetAndDestroy();
    reader.socket.resume();
    const [error] = await once(reader.socket, 'error', { signal: AbortSignal.timeout(10_000) });
    return error.code;
  },

  async halfMessage() {
    const [writer, reader] = await pair();
    writer.socket.write(MESSAGE.subarray(0, -4));
    const [error] = await once(writer.socket, 'error');
    reader.end();
    return error.message;
  },

  async silentAddress() {
    const giveUp = new AbortController();
    const dialling = failureOf(dial('sctp://192.0.2.9:3868', giveUp.signal));
    await sleep(200);
    giveUp.abort();
    return dialling;
  },

  async badListeners() {
    const taken = await listen('sctp://127.0.0.1:3999', () => undefined);
    const urls = ['127.0.0.1:3999', '192.0.2.2,192.0.2.9:3998', '0.0.0.0,192.0.2.2:3998', '[fe80::1]:3998'];
    const failures = [];
    for (const url of urls) failures.push(await failureOf(listen(`sctp://${url}`, () => undefined)));
    taken.close();
    return failures;
  },

  async unprivileged() {
    const open = (maxMessageBytes) => listenSctp(parseEndpoint('sctp://127.0.0.1:0'), maxMessageBytes, () => undefined);
    process.seteuid(65534);
    try {
      const usual = await open(65_535);
      const { listening } = usual;
      usual.close();
      return { listening, largest: await failureOf(open(MIB)) };
    } finally {
      process.seteuid(0);
    }
  },
};
