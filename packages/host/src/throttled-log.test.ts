import { expect, it } from 'vitest';
import { logTo } from './log';
import { ThrottledLog } from './throttled-log';

it('sums repeats, and keeps a flood of one kind from hiding another', () => {
  const lines = [];
  const log = logTo({ write: (line) => void lines.push(JSON.parse(line)) }, 'test');
  const throttled = new ThrottledLog(log);
  for (let stranger = 0; stranger < 300; stranger++)
    throttled.write('warn', 'Refused', { cause: `no peer is x${stranger}` });
  for (const bytes of [70_000, 80_000, 9])
    throttled.write('warn', 'Too long', { peer: 'ipx', cause: `${bytes} bytes` });
  throttled.close();
  expect(lines.slice(200)).toMatchObject([
    { msg: 'Too long', cause: '70000 bytes' },
    { msg: 'Refused', others: 100 },
    { msg: 'Too long', repeats: 2 },
  ]);
});
