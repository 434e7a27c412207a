// Plays the HSS and one hostile case for flood.ts, in a process of their own: flooder.ts CASE PORT
import { once } from 'node:events';
import { connect } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { Framer } from '@roamwall/diameter';
import { cer } from '@roamwall/simulator';
import { FLOODS, padding, repeated, UNFINISHED_CER } from '../../apps/engine/test/floods';
import { IDENTITIES, inward } from '../../apps/engine/test/policy';
import { SLOW_PEERS } from './slow-peers';

const [kind, port] = process.argv.slice(2);
const dial = () => connect({ host: '127.0.0.1', port: Number(port), noDelay: true }).on('error', () => {});
let sent = 0;

async function open(identity) {
  const socket = dial();
  socket.write(cer(identity).bytes);
  await once(socket, 'data');
  return socket;
}

/** Sends back, as their own answers, the requests that `wanted` accepts. */
function echo(socket, wanted = () => true) {
  const framer = new Framer((bytes, start, length) => {
    bytes[start + 4] &= 0x7f;
    if (wanted(length)) socket.write(bytes.subarray(start, start + length));
  });
  socket.on('data', (chunk) => {
    socket.cork();
    framer.push(chunk);
    socket.uncork();
  });
}

function pour(socket, ...messages) {
  const round = Buffer.concat(messages);
  const rounds = Math.ceil(65_536 / round.length);
  const batch = repeated(round, rounds);
  const next = (error?) => {
    if (error) return;
    sent += rounds * messages.length;
    socket.write(batch, (failure) => setImmediate(next, failure));
  };
  next();
}

const to = ({ host }, bytes = 0) =>
  inward().remove('Destination-Host').add('Destination-Host', host).append(padding(bytes)).bytes;

const CASES = {
  none: () => {},
  ...Object.fromEntries(
    Object.entries(FLOODS).map(([name, message]) => [name, async () => pour(await open(IDENTITIES.ipx_a), message)]),
  ),
  'unfinished CERs'() {
    const again = () => {
      sent++;
      dial().on('close', again).resume().write(UNFINISHED_CER);
    };
    for (let count = 0; count < 1100; count++) again();
  },
  async 'requests to a peer that reads nothing'() {
    (await open(IDENTITIES.hss2)).pause();
    pour(await open(IDENTITIES.ipx_a), to(IDENTITIES.hss2));
  },
  async 'large requests to 40 such peers'() {
    for (const peer of SLOW_PEERS) (await open(peer)).pause();
    pour(await open(IDENTITIES.ipx_a), ...SLOW_PEERS.map((peer) => to(peer, 60_000)));
  },
  async 'DWRs from 40 such peers'() {
    for (const peer of SLOW_PEERS) pour((await open(peer)).pause(), FLOODS.DWRs);
  },
  async 'one unanswered request in each slab'() {
    echo(await open(IDENTITIES.hss2), (length) => length > 60_000);
    pour(await open(IDENTITIES.ipx_a), to(IDENTITIES.hss2), to(IDENTITIES.hss2, 60_000));
  },
};

echo(await open(IDENTITIES.hss1));
await CASES[kind]();
// The first of it only fills the kernel's buffers.
await sleep(1000);
const [sentBefore, start] = [sent, performance.now()];
process.once('SIGINT', () => {
  console.log(`rate ${Math.round(((sent - sentBefore) * 1000) / (performance.now() - start))}`);
  process.exit();
});
console.log('flooding');
