import { Duplex } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { tcpChannel } from '@roamwall/diameter';
import { atOnce } from '../../../packages/screening/src';
import { Firewall } from '../../../apps/engine/src/firewall';
import { withDefaults } from '../../../apps/engine/src/limits';
import { recordingLog } from '../../../apps/engine/test/harness';
import { must } from '../case';
import { cutStream } from '../inputs/avp-tree';
import { chunksOf } from '../inputs/bytes';

export const NOW = Date.UTC(2030, 0, 1);
export const LIMITS = withDefaults({
  maxSubscribers: 1000,
  // No timer may decide a case on a busy machine.
  ...{ answerTimeoutMs: 300_000, handshakeTimeoutMs: 300_000, watchdogMs: 3_600_000 },
});

/** A socket in memory, so that a case chooses its chunks and knows when all is said. */
class Wire extends Duplex {
  remoteAddress = '127.0.0.1';
  localAddress = '127.0.0.1';
  written = [];

  get up() {
    return !this.writableEnded && !this.destroyed;
  }

  setNoDelay() {}

  _read() {}

  _write(chunk, _encoding, done) {
    this.written.push(Buffer.from(chunk));
    done();
  }
}

/** A real firewall, with peers that are wires. */
export class Bench {
  wires = new Map();

  constructor(snapshot) {
    const { log, lines } = recordingLog();
    this.logged = lines;
    this.log = log;
    this.firewall = new Firewall({ now: () => NOW, log, limits: LIMITS });
    if (snapshot) atOnce(this.firewall.adopt(snapshot));
  }

  connect(peer) {
    const wire = new Wire();
    this.wires.set(peer, wire);
    this.firewall.node.accept(tcpChannel(wire));
  }

  isUp(peer) {
    return this.wires.get(peer)?.up ?? false;
  }

  /** Gives every message that the firewall sends because of it, as `{ peer, bytes }`. */
  send(peer, bytes, sizes = []) {
    for (const chunk of chunksOf(bytes, sizes)) this.wires.get(peer).push(chunk);
    return this.settle();
  }

  hangUp(peer) {
    this.wires.get(peer)?.destroy();
    return this.settle();
  }

  async close() {
    for (const wire of this.wires.values()) wire.destroy();
    await nextTurn();
    await this.firewall.stop();
  }

  async settle() {
    const wires = [...this.wires];
    do await nextTurn();
    while (wires.some(([, wire]) => wire.up && wire.readableLength > 0));
    await nextTurn();

    for (const { msg, cause = '' } of this.logged.splice(0)) {
      must(!cause.includes('handling a message failed'), 'Handling a message failed', cause);
      const failed = msg.includes('could not judge') && !cause.startsWith('The message has no ');
      must(!failed, 'A countermeasure failed for a fault of its own', cause);
    }
    return wires.flatMap(([peer, wire]) => {
      const stream = Buffer.concat(wire.written.splice(0));
      const { messages } = cutStream(stream);
      must(Buffer.concat(messages).length === stream.length, 'The firewall sends what is not whole messages', stream);
      return messages.map((bytes) => ({ peer, bytes }));
    });
  }
}
