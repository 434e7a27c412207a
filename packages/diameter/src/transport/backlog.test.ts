import { Writable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { Backlog } from './backlog';

it('keeps a trickle for a full socket as one part for each slab, in order', async () => {
  const written = [];
  let finish;
  const socket = new Writable({ highWaterMark: 1, write: (part, _, done) => (written.push(part), (finish = done)) });
  const backlog = new Backlog(socket);
  const slabs = [1, 2].map((seed) => Buffer.from(new Uint8Array(1000).map((_, at) => at * seed).buffer));
  for (const slab of slabs) for (let at = 0; at < 1000; at += 20) backlog.write([slab.subarray(at, at + 20)]);
  expect([backlog.unsentBytes, socket.writableLength]).toEqual([2000, 20]);

  while (backlog.unsentBytes > 0) await nextTurn(finish());
  expect(written.map(({ length }) => length)).toEqual([20, 980, 1000]);
  expect(Buffer.concat(written)).toEqual(Buffer.concat(slabs));
});
