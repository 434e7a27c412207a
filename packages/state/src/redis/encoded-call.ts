import { Writable } from 'node:stream';
import { Command } from 'ioredis';

/** A script's call whose arguments are encoded already. ioredis is shown only the key that it routes by. */
export class EncodedCall extends Command {
  constructor(
    name: string,
    private readonly script: string,
    key: string,
    private readonly count: number,
    private readonly encoded: Buffer,
  ) {
    super(name, [script, 1, key]);
  }

  override toWritable(socket: object): Buffer {
    // One turn makes a call for each shard of a Cluster, and those for one node leave in one write.
    if (socket instanceof Writable && !socket.writableCorked) {
      socket.cork();
      process.nextTick(() => socket.uncork());
    }
    const bulk = (text: string): string => `$${Buffer.byteLength(text)}\r\n${text}\r\n`;
    return Buffer.concat([Buffer.from(`*${2 + this.count}\r\n${bulk(this.name)}${bulk(this.script)}`), this.encoded]);
  }
}
