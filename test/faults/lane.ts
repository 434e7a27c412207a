import { join } from 'node:path';
import { HOME, HOME_HSS, resultOf, SteadyTraffic } from '@roamwall/simulator';
import { launch, roamwall } from '../browser/support/launch';
import { ENGINE_TOKEN } from '../browser/support/product';
import { freePort } from '../support/ports';
import { checkCounters, minus, type Counts } from './counters';
import { endingOf, Ledger, type Entry } from './ledger';
import { MARKER, STEADY_ABUSES } from './policy';
import { wrongEndings, type Admitted } from './verdicts';
import { until } from './wait';
import { clearUpAfter } from './wall-clock';

const ANSWER_DELAY_MS = 20;
const RELAY_METRIC =
  /^roamwall_(?:relay_events_total\{event="(\w+)"|peer_(requests|answers)_total\{.*direction="(\w+)".*)\} (\d+)$/gm;

interface LaneOptions {
  readonly name: string;
  readonly folder: string;
  readonly console: { url: string; api(method: string, path: string) };
  readonly visitsPerSecond: number;
  readonly flags?: string[];
  readonly variables?: Record<string, string>;
  /** Goes before the engine's command. */
  readonly enter?: string[];
  /** Gives the HSS's connection a process of its own. */
  readonly hssFront?: boolean;
}

/** One engine, with simulated peers of its own and the ledger of their traffic. */
export class Lane {
  readonly ledger = new Ledger();
  readonly name: string;
  readonly url: string;
  traffic: SteadyTraffic;
  engine: Awaited<ReturnType<typeof launch>>;
  hss: Awaited<ReturnType<typeof launch>> | undefined;
  private notifyResident: Awaited<ReturnType<SteadyTraffic['settleResident']>>;
  private counted: { engine: Counts; console: Counts } = { engine: {}, console: {} };
  private markers = 0;

  constructor(
    private readonly options: LaneOptions,
    private readonly ports: { diameter: number; http: number; hss: number },
  ) {
    this.name = options.name;
    this.url = `http://127.0.0.1:${ports.http}`;
  }

  static async prepare(options: LaneOptions): Promise<Lane> {
    return new Lane(options, { diameter: await freePort(), http: await freePort(), hss: await freePort() });
  }

  async start(): Promise<void> {
    const { options, ports, ledger } = this;
    await Promise.all([this.startEngine(), options.hssFront && this.startHss()]);
    await until(
      `${this.name} is ready`,
      async () => (await fetch(`${this.url}/readyz`)).ok && (await this.metric('store_reachable')) === 1,
    );
    this.traffic = new SteadyTraffic({
      endpointOf: (peer) => ({
        transport: 'tcp',
        host: '127.0.0.1',
        port: this.hss && peer === HOME_HSS ? ports.hss : ports.diameter,
      }),
      visitsPerSecond: options.visitsPerSecond,
      answerDelayMs: ANSWER_DELAY_MS,
      abuses: STEADY_ABUSES,
      onAbuse: (countermeasure, request) => ledger.expectAbuse(countermeasure, request),
      onConnection: (peer, connection) => ledger.watch(connection, peer.realm !== HOME.realm),
    });
    await this.untilConnected();
    this.notifyResident = await this.traffic.settleResident();
  }

  async startEngine(): Promise<void> {
    const { name, folder, console, flags = [], variables, enter = [] } = this.options;
    const args = ['--console', console.url, '--name', name, '--data-dir', join(folder, 'data'), ...flags];
    const addresses = ['--listen', `tcp://127.0.0.1:${this.ports.diameter}`, '--http', `127.0.0.1:${this.ports.http}`];
    const settings = Object.entries(variables ?? {}).map(([name, value]) => `${name}=${value}`);
    const command = [
      ...enter,
      'env',
      ...settings,
      ...roamwall('engine'),
      ...args,
      ...addresses,
      '--log-min-free-percent',
      '0',
    ];
    this.engine = await launch(command, { ROAMWALL_ENGINE_TOKEN: ENGINE_TOKEN }, 'Serving HTTP');
  }

  async killEngine(): Promise<void> {
    await this.engine.stop('SIGKILL');
    clearUpAfter(this.engine.pid);
    this.ledger.run++;
    this.counted.engine = {};
  }

  async startHss(): Promise<void> {
    const command = [
      process.execPath,
      join(import.meta.dirname, 'hss-front.js'),
      `${this.ports.hss}`,
      `${this.ports.diameter}`,
    ];
    this.hss = await launch(command, {}, 'listening');
  }

  untilConnected() {
    return until(`all peers of ${this.name} are connected`, () => this.traffic.isConnected);
  }

  async metric(name: string): Promise<number> {
    const line = (await this.metrics()).split('\n').find((line) => line.startsWith(`roamwall_${name} `));
    if (!line) throw new Error(`${this.name} has no metric ${name}.`);
    return Number(line.split(' ').at(-1));
  }

  async measurements(): Promise<Counts> {
    return (await fetch(`${this.url}/measurements`)).json();
  }

  /** Rests the traffic, and accounts for every request and counter since the last audit. */
  async audit(admitted: Admitted): Promise<{ entries: Entry[]; breaches: string[]; uncounted: number }> {
    const { ledger, traffic } = this;
    await traffic.rest();
    // Attached before the first fault, and silent through each: it passes only if the store has kept it.
    const isKept = resultOf(await this.notifyResident()) === 2001;
    traffic.abuse(MARKER);
    this.markers++;
    // What is still open after the engine's own time-out shows as a breach below.
    await until(
      'every request has ended',
      () => ledger.all.every((entry) => endingOf(entry) !== 'unaccounted'),
      20_000,
    ).catch(() => {});

    const console = await until(`the console has all the counts of ${this.name}`, async () => {
      const counts = await this.consoleCounts();
      return counts[`RejectedBy${MARKER}`] >= this.markers && counts;
    });
    const engine = await this.engineCounts();
    const { entries, breaches } = ledger.turnPage();
    const counters = checkCounters({
      entries,
      admitted,
      run: ledger.run,
      engine: minus(engine, this.counted.engine),
      console: minus(console, this.counted.console),
    });
    this.counted = { engine, console };
    // Their excuse ends with the period.
    if (admitted.forgetful) traffic.replaceRoamers();
    if (!isKept) breaches.push('A subscriber who had attached long before was forgotten.');
    const all = [...breaches, ...wrongEndings(entries, admitted), ...counters.breaches];
    return { entries, breaches: all.map((breach) => `${this.name}: ${breach}`), uncounted: counters.uncounted };
  }

  async stop(): Promise<void> {
    await this.traffic?.close();
    await Promise.all([this.engine && this.killEngine(), this.hss?.stop('SIGKILL')]);
  }

  private async metrics(): Promise<string> {
    return (await fetch(`${this.url}/metrics`)).text();
  }

  private async engineCounts(): Promise<Counts> {
    const counts = await this.measurements();
    for (const [, event, kind, direction, value] of (await this.metrics()).matchAll(RELAY_METRIC)) {
      const name = event ?? `${kind}${direction === 'sent' ? 'Sent' : 'Received'}`;
      counts[name] = (counts[name] ?? 0) + Number(value);
    }
    return counts;
  }

  private async consoleCounts(): Promise<Counts> {
    const { counters, traffic } = await this.options.console.api(
      'GET',
      `/measurements/summary?engine=${this.name}&last=86400`,
    );
    return { ...counters, ...traffic };
  }
}
