import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { answer, request } from '@roamwall/simulator';
import { describe, expect, it } from 'vitest';
import { newAuthority } from '../../../test/support/certificates';
import { needsCommand } from '../../../test/support/needs';
import { exposition, gauge } from '../src/prometheus/exposition';
import { mockConsole } from './mock-console';
import { eventually, nodeFor } from './network';
import { france, home, inward, policyWith, rejecting } from './policy';
import { scratch, start } from './running';

const pathOf = (file) => fileURLToPath(new URL(`../../../${file}`, import.meta.url));
const textOf = (file) => readFileSync(pathOf(file), 'utf8');
const found = (text, pattern) => [...new Set(text.match(pattern))].sort();
const RULES = 'deploy/prometheus/alerts.yml';
const RULE_TESTS = 'deploy/prometheus/alerts.test.yml';

function promtool(context, args, input?) {
  needsCommand(context, 'promtool', 'prometheus');
  const { status, stdout, stderr } = spawnSync('promtool', args, { input, encoding: 'utf8' });
  return { status, output: stdout + stderr };
}

/** By series, as it is written. */
const samplesIn = (text) =>
  Object.fromEntries([...text.matchAll(/^([^#].*) (\S+)$/gm)].map(([, series, value]) => [series, Number(value)]));

/** An engine with a console has every metric. */
async function scraped(peers = {}, more = {}) {
  const console = await mockConsole('secret');
  const rows = [rejecting('OhOrCstChk'), rejecting('PreLocChk')];
  const policy = policyWith({ Security_Countermeasure_Config: rows, peers });
  console.issue(policy);
  const { engine, get, connect } = await start({ console: console.url, token: 'secret' }, scratch(), more);
  await engine.ready;
  const [ipx_a, hss1] = await Promise.all([connect('ipx_a'), connect('hss1')]);
  const scrape = async () => (await get('/metrics')).text();
  return { console, engine, get, ipx_a, hss1, scrape, samples: async () => samplesIn(await scrape()) };
}

describe('/metrics', () => {
  it('passes promtool, with any name for a peer, and before there is a policy', async (context) => {
    const { ipx_a, get, scrape } = await scraped({ mme1: { Peer_Name: 'mme "München" \\n {1}' } });
    await ipx_a.request(inward());
    const text = await scrape();
    expect(text).toContain('\nroamwall_peer_open{peer="mme \\"München\\" \\\\n {1}"} 0\n');
    expect(promtool(context, ['check', 'metrics'], text)).toEqual({ status: 0, output: '' });
    expect((await get('/metrics')).headers.get('content-type')).toBe('text/plain; version=0.0.4; charset=utf-8');
    expect((await get('/metrics', { method: 'HEAD' })).status).toBe(200);

    const bare = await start({ console: (await mockConsole('secret')).url, token: 'secret' }, scratch());
    const early = await (await bare.get('/metrics')).text();
    expect(samplesIn(early).roamwall_policy_in_force).toBe(0);
    expect(promtool(context, ['check', 'metrics'], early)).toEqual({ status: 0, output: '' });
  });

  it('tells of traffic, results, findings, latency and state', async () => {
    const { ipx_a, samples } = await scraped();
    await ipx_a.request(inward());
    await ipx_a.request(inward().set('Origin-Realm', home.realm));
    await ipx_a.request(inward().remove('Destination-Realm'));
    const now = await samples();
    expect(now).toMatchObject({
      'roamwall_peer_requests_total{peer="ipx_a",direction="received"}': 3,
      'roamwall_peer_requests_total{peer="hss1",direction="sent"}': 1,
      'roamwall_peer_answers_total{peer="hss1",direction="received"}': 1,
      'roamwall_peer_results_total{peer="ipx_a",class="2xxx"}': 1,
      'roamwall_peer_results_total{peer="ipx_a",class="5xxx"}': 2,
      'roamwall_peer_refusals_total{peer="ipx_a",event="requestsMalformed"}': 1,
      'roamwall_peer_findings_total{peer="ipx_a",countermeasure="OhOrCstChk"}': 1,
      'roamwall_peer_findings_total{peer="ipx_b",countermeasure="OhOrCstChk"}': 0,
      'roamwall_peer_state{peer="ipx_a",state="open"}': 1,
      'roamwall_peer_state{peer="ipx_b",state="closed"}': 1,
      'roamwall_peer_info{peer="hss1",network="home"}': 1,
      'roamwall_added_latency_seconds_bucket{peer="ipx_a",le="+Inf"}': 1,
      'roamwall_added_latency_seconds_count{peer="ipx_a"}': 1,
      'roamwall_snapshot_info{version="v1",number="1"}': 1,
      roamwall_store_latency_seconds_count: 2,
      roamwall_store_subscribers: 1,
      roamwall_store_capacity_subscribers: 10_000_000,
      roamwall_console_connected: 1,
    });
    expect(now['roamwall_added_latency_seconds_sum{peer="ipx_a"}']).toBeGreaterThan(0);
  });

  it('tells that the console is away, and what waits for it', async () => {
    const { console, ipx_a, samples } = await scraped();
    console.setAway(true);
    await ipx_a.request(inward());
    const isPositive = expect.toSatisfy((value) => value > 0);
    await eventually(samples).toMatchObject({
      roamwall_console_connected: 0,
      roamwall_backlog_bytes: isPositive,
      roamwall_backlog_age_seconds: isPositive,
    });
  });

  it('gains no series and no IMSI from anything that a peer or a stranger sends', async () => {
    const { engine, ipx_a, hss1, scrape, samples } = await scraped();
    const before = Object.keys(await samples());

    hss1.onRequest = (asked) => answer(asked, hss1, { code: 37 * asked.commandCode, vendor: asked.commandCode });
    const messages = Array.from({ length: 100 }, (_, index) => {
      const realm = `${home.imsi(index)}.example`;
      const invented = request(1000 + index, index, { from: { host: `mme.${realm}`, realm }, to: home });
      return [invented, inward(index), inward(index).set('Origin-Realm', realm)];
    });
    await Promise.all(messages.flat().map((message) => ipx_a.request(message, 20_000)));
    ipx_a.send(answer(inward(), france.mme()));
    await ipx_a.request(inward().append(Buffer.from('00000001400fffff', 'hex')));
    for (const host of ['a.example', 'b.example'])
      await expect(nodeFor({ host, realm: host }).dial(engine.listening[0])).rejects.toThrow();

    const after = await samples();
    expect(after).toMatchObject({
      'roamwall_peer_requests_total{peer="ipx_a",direction="received"}': 301,
      'roamwall_peer_findings_total{peer="ipx_a",countermeasure="OhOrCstChk"}': 100,
      'roamwall_peer_refusals_total{peer="ipx_a",event="answersUnexpected"}': 1,
      'roamwall_relay_events_total{event="connectionsRefused"}': 2,
    });
    expect(Object.keys(after)).toEqual(before);
    expect(await scrape()).not.toContain(home.imsi(1));
  });

  it('lets the event loop turn while it writes many series', async () => {
    let hasTurned = false;
    setImmediate(() => (hasTurned = true));
    function* read() {
      for (let peer = 0; peer < 5000; peer++) yield [{ peer: String(peer) }, Number(hasTurned)];
    }
    let text = '';
    for await (const chunk of exposition([gauge('turned', 'Whether it has.', read)])) text += chunk;
    expect(samplesIn(text)).toMatchObject({ 'turned{peer="0"}': 0, 'turned{peer="4999"}': 1 });
  });
});

describe('the alert rules', () => {
  const alerts = found(textOf(RULES), /(?<=- alert: )\w+/g);

  it('pass their tests, in which each of them fires', (context) => {
    expect(found(textOf(RULE_TESTS), /Roamwall[A-Z]\w+/g)).toEqual(alerts);
    for (const args of [
      ['check', 'rules', pathOf(RULES)],
      ['test', 'rules', pathOf(RULE_TESTS)],
    ])
      expect(promtool(context, args)).toEqual({ status: 0, output: expect.stringContaining('SUCCESS') });
  });

  it('name only metrics and labels that an engine exports, and the manual lists them all', async () => {
    const tls = { ...newAuthority(scratch(), 'root').issue('localhost'), warnDays: 30 };
    const text = await (await scraped({}, { tls })).scrape();
    const series = Object.keys(samplesIn(text));
    const selectors = found(textOf(RULES), /\broamwall_\w+(\{.*?\})?/g);
    expect(selectors.length).toBeGreaterThan(20);
    for (const selector of selectors) {
      const [name, ...matchers] = selector.match(/\w+(=".*?")?/g);
      const isSelected = (one) => one.split('{')[0] === name && matchers.every((matcher) => one.includes(matcher));
      expect(series.some(isSelected), selector).toBe(true);
    }

    const manual = textOf('docs/prometheus.md');
    expect(found(manual, /(?<=^\| `)(roamwall|process)_\w+/gm)).toEqual(found(text, /(?<=^# TYPE )\w+/gm));
    expect(found(manual, /(?<=^\| `)Roamwall\w+/gm)).toEqual(alerts);
  });
});
