import { expect, it } from 'vitest';
import { BlockBuffers } from './block-buffers';

it('uses a large buffer again only once it is given back, and lets it go when blocks stay small', () => {
  const buffers = new BlockBuffers();
  const [first, second] = [buffers.take(500_000), buffers.take(500_000)];
  expect(second.buffer === first.buffer).toBe(false);
  buffers.giveBack(first);
  buffers.take(100);
  const third = buffers.take(400_000);
  expect([third.buffer === first.buffer, third.length]).toEqual([true, 400_000]);

  buffers.giveBack(third);
  for (let count = 0; count < 8; count++) buffers.take(100);
  expect(buffers.take(500_000).buffer === first.buffer).toBe(false);
});
