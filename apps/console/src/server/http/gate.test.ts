import { HTTP_LIMITS, HttpRefusals, limitsWithDefaults, TrustedProxies } from '@roamwall/host';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Gate } from './gate';

test("a session that has ended cannot go on using up its user's share on the routes that need none", async () => {
  vi.useFakeTimers({ toFake: ['performance'] });
  onTestFinished(() => void vi.useRealTimers());
  const limits = limitsWithDefaults(HTTP_LIMITS, { maxRate: 1 });
  const gate = new Gate(limits, new TrustedProxies(), new HttpRefusals({ write: () => {} }));
  const from = (remoteAddress, cookie) => ({
    request: { socket: { remoteAddress }, headers: { cookie } },
    over: Promise.resolve(),
    protect: () => {},
  });
  const serve = async () => {};
  const visit = { kind: 'people', cost: 1, identify: async () => 'admin', nameOf: String, serve };
  const [stolen, fresh] = [from('192.0.2.1', 'stolen'), from('192.0.2.2', 'fresh')];
  const flood = () => Promise.allSettled(Array.from({ length: 30 }, () => gate.admitAnyone(stolen, 1, serve)));

  // While it is seen to be valid, it is the user's.
  for (let round = 0; round < 2; round++) {
    await gate.admit(stolen, visit);
    await flood();
    await expect(gate.admit(fresh, visit)).rejects.toThrow('admin has made more');
    vi.advanceTimersByTime(60_000);
  }
  await flood();
  await gate.admit(fresh, visit);
});
