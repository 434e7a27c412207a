import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { head, rawHttp } from '../../../test/support/raw-http';
import { eventually } from './network';
import { policyWith } from './policy';
import { scratch, start } from './running';

async function engineWith(limits) {
  const folder = scratch();
  const file = join(folder, 'policy.json');
  writeFileSync(file, JSON.stringify(policyWith()));
  const running = await start({ file }, folder, { limits });
  const raw = (text, from?) => rawHttp(running.engine.http.port, text, from);
  const scrapeFrom = async (from) => (await raw(head('GET', '/metrics', { connection: 'close' }), from)).closed;
  return { ...running, raw, scrapeFrom };
}

test('an address past its rate gets 429, while its probes and other addresses are served', async () => {
  const { get, scrapeFrom, lines } = await engineWith({ maxHttpRate: 1 });
  for (const path of ['/metrics', '/metrics']) expect(await (await get(path)).text()).toContain('# HELP');
  const refused = await get('/metrics');
  expect(refused.status).toBe(429);
  expect(Number(refused.headers.get('retry-after'))).toBeGreaterThan(0);
  for (const path of ['/healthz', '/readyz']) expect((await get(path)).status).toBe(200);
  expect(await scrapeFrom('127.0.0.2')).toContain('roamwall_http_refusals_total{event="tooFrequent"} 1\n');
  expect(lines).toContainEqual(expect.objectContaining({ client: '127.0.0.1', counter: 'tooFrequent' }));
});

test('bodies, scrapes at once and connections are limited, and a probe still gets in', async () => {
  const { get, raw, scrapeFrom } = await engineWith({ maxHttpConnections: 8 });
  for (const body of [{ 'content-length': 1e9 }, { 'transfer-encoding': 'chunked' }])
    expect(await (await raw(head('GET', '/healthz', body))).closed).toMatch(/^HTTP\/1.1 413/);
  const scraper = await raw(head('GET', '/metrics').repeat(5));
  await eventually(scraper.statuses).toEqual([200, 200, 200, 200, 429]);

  for (let count = 0; count < 20; count++) await raw('GET /met');
  expect((await get('/readyz')).status).toBe(200);
  expect(await scrapeFrom('127.0.0.2')).toMatch(/"tooManyConnections"} 1[45]\n/);
});
