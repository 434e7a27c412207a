import { createHash } from 'node:crypto';
import { rawAvp } from '@roamwall/diameter';
import { answer, textOf } from '@roamwall/simulator';
import { expect, it } from 'vitest';
import { eventually, network } from './network';
import { IDENTITIES, inward } from './policy';

const CARGO = { code: 99_999, vendor: 0 };
const COUNT = 1500;
const limits = { answerTimeoutMs: 120_000, maxUnsentBytes: 64 << 20, maxPendingBytes: 64 << 20, maxTurnBytes: 20_000 };

/** Up to 16 KB that only this message has. */
function cargoOf(label) {
  const digest = createHash('sha256').update(label).digest();
  return Buffer.alloc(digest.readUInt16BE() >> (2 + (digest[2] % 6)), digest);
}
const carries = (message, label) => message.avps.find(({ code }) => code === CARGO.code).data.equals(cargoOf(label));

it('keeps every byte while its buffers are reused, past slow readers and a failover', { timeout: 90_000 }, async () => {
  const { connect, ipx_a, ipx_b } = await network(['ipx_a', 'ipx_b'], { limits });
  const wrong = [];
  const seen = { hss1: 0, hss2: 0 };
  const serve = (name, answers) => (request) => {
    const imsi = textOf(request, 'User-Name');
    if (!carries(request, imsi)) wrong.push(`${name} ${imsi}`);
    // Stragglers keep some buffers, while those around them come free.
    if (answers(++seen[name]))
      return answer(request, IDENTITIES[name]).append(rawAvp(CARGO, cargoOf(`answer ${imsi}`)));
  };
  const hss1 = await connect('hss1', { onRequest: serve('hss1', (count) => count % 97 !== 0) });
  await connect('hss2', { onRequest: serve('hss2', () => true) });

  const asked = [];
  for (let serial = 0; serial < 2 * COUNT; serial++) {
    const request = inward(serial);
    const imsi = textOf(request.decoded, 'User-Name');
    const asking = [ipx_a, ipx_b][serial % 2].request(request.append(rawAvp(CARGO, cargoOf(imsi))), 80_000);
    asked.push(asking.then((reply) => carries(reply, `answer ${imsi}`) || wrong.push(`answer ${imsi}`)));
    // One partner reads nothing for a while, so its answers queue in buffers that the other's must not take.
    if (serial === 100) ipx_a.connection.socket.pause();
    if (serial % 50 === 49) await eventually(() => seen.hss1).toBe(serial + 1);
  }
  ipx_a.connection.socket.resume();
  await hss1.close();
  await Promise.all(asked);
  expect(wrong).toEqual([]);
  expect(seen.hss2).toBeGreaterThanOrEqual(Math.floor((2 * COUNT) / 97));
});
