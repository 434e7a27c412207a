// The least that a relay in Node can do: it patches Hop-by-Hop, adds a Route-Record, and reads no AVP.
// node bare-relay.js PORT CEA ROUTE_RECORD, the last two in hex. The HSS must connect first, and the MME second.
import { createServer } from 'node:net';

const [cea, routeRecord] = process.argv.slice(3).map((hex) => Buffer.from(hex, 'hex'));
const CER = 257;
/** CLR, IDR, DSR and RSR. */
const FOR_MME = new Set([317, 319, 320, 322]);
const SLOTS = 1 << 16;
const SLAB_BYTES = 1 << 20;
const NOTHING = Buffer.alloc(0);

const peers = [];
const requesters = new Array(SLOTS).fill(undefined);
const hopByHops = new Int32Array(SLOTS);
let serial = 0;

class Peer {
  slab = NOTHING;
  written = 0;
  used = 0;
  rest = NOTHING;

  constructor(socket) {
    this.socket = socket.setNoDelay(true);
    this.isHome = peers.push(this) <= 2;
    socket.on('data', (chunk) => this.read(chunk)).on('error', () => undefined);
  }

  read(chunk) {
    const bytes = this.rest.length > 0 ? Buffer.concat([this.rest, chunk]) : chunk;
    let at = 0;
    for (let length; at + 4 <= bytes.length && at + (length = bytes.readInt32BE(at) & 0xffffff) <= bytes.length;) {
      this.receive(bytes, at, length);
      at += length;
    }
    this.rest = at < bytes.length ? bytes.subarray(at) : NOTHING;
  }

  receive(bytes, at, length) {
    const command = bytes.readInt32BE(at + 4) & 0xffffff;
    const hopByHop = bytes.readInt32BE(at + 12);
    if (command === CER) return this.send(cea, 0, cea.length, hopByHop, NOTHING);
    if (bytes[at + 4] < 0x80) return requesters[hopByHop].send(bytes, at, length, hopByHops[hopByHop], NOTHING);
    const slot = serial++ % SLOTS;
    requesters[slot] = this;
    hopByHops[slot] = hopByHop;
    const to = this.isHome ? 2 + (serial % (peers.length - 2)) : Number(FOR_MME.has(command));
    peers[to].send(bytes, at, length, slot, routeRecord);
  }

  send(bytes, at, length, hopByHop, tail) {
    const total = length + tail.length;
    if (this.used + total > this.slab.length) {
      this.flush();
      this.slab = Buffer.allocUnsafeSlow(SLAB_BYTES);
      this.written = this.used = 0;
    }
    const { slab, used } = this;
    if (used === this.written) setImmediate(this.flush);
    bytes.copy(slab, used, at, at + length);
    if (tail !== NOTHING) slab.set(tail, used + length);
    slab.writeInt32BE((1 << 24) | total, used);
    slab.writeInt32BE(hopByHop, used + 12);
    this.used += total;
  }

  flush = () => {
    if (this.used > this.written) this.socket.write(this.slab.subarray(this.written, (this.written = this.used)));
  };
}

createServer((socket) => new Peer(socket)).listen(Number(process.argv[2]), '127.0.0.1');
