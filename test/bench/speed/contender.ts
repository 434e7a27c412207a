import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from '../../support/ports';
import { Mix, scriptWriter } from './script';

const TICKS_PER_SECOND = Number(execFileSync('getconf', ['CLK_TCK'], { encoding: 'utf8' }));
/** A prime, so that a run meets subscribers in another order than they were stored in. */
const STRIDE = 7_368_787;
const FOREVER = 1e15;
/** Longer than an engine waits between two saves. */
const SETTLE_MS = 250;

/** Of all its threads, in user and system mode. */
export function cpuSecondsOf(pid) {
  const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ').at(-1).split(' ');
  return (Number(fields[11]) + Number(fields[12])) / TICKS_PER_SECOND;
}

/** Builds the load in `folder`. `cores` are the relay's and the load's, if they are to be pinned. */
export function prepareStage(folder, { cores = [], variants } = {}) {
  const load = join(folder, 'load');
  execFileSync('cc', ['-O2', '-Wall', '-Wextra', '-Werror', '-o', load, join(import.meta.dirname, 'load.c')]);
  return { folder, load, cores, writeScript: scriptWriter(variants) };
}

/** A relay, and a load that is connected to it. */
export class Contender {
  output = '';
  children = [];
  /** What it has been sent. */
  abuses = 0;

  /** One that `screens` must stop every abuse. The CPU time of its `redis` is given beside its own. */
  constructor(stage, { name, command, subscribers, carriers = 1, screens = false, redis, steering }) {
    Object.assign(this, { stage, name, command, subscribers, carriers, screens, redis, steering });
    this.slots = carriers === 1 ? 256 : 2 * carriers;
    this.folder = mkdtempSync(join(stage.folder, 'relay-'));
  }

  async start() {
    const { stage, folder } = this;
    const port = await freePort();
    this.httpPort = await freePort();
    stage.writeScript(join(folder, 'script'), this);
    this.relay = this.spawn(stage.cores[0], this.command({ port, httpPort: this.httpPort, folder }));
    this.relay.stdout.on('data', (text) => (this.output += text));
    if (this.steering) await this.untilInForce(0);
    this.load = this.spawn(stage.cores[1], [stage.load, join(folder, 'script'), port]);
    this.replies = createInterface({ input: this.load.stdout })[Symbol.asyncIterator]();
    await this.reply();
    // freeDiameter sends its CEA before it routes to the peer.
    await sleep(SETTLE_MS);
  }

  /** Attaches every subscriber once. The report leaves out the first tenth, during which the code is compiled. */
  async fill() {
    const first = 5 * Math.floor(this.subscribers / 50);
    await this.run({ mix: Mix.Fill, visits: first, stride: 1 });
    return this.run({ mix: Mix.Fill, visits: this.subscribers - first, stride: 1 });
  }

  /** Throws unless every request met the fate that it should. The CPU time includes the saving that follows. */
  async run({ mix = Mix.Usual, seconds = FOREVER, visits = FOREVER, rate = 0, stride = STRIDE }) {
    const pids = [this.relay, ...(this.redis?.servers ?? [])].map(({ pid }) => pid);
    const before = pids.map(cpuSecondsOf);
    this.load.stdin.write(`${mix} ${this.slots} ${seconds} ${visits} ${rate} ${stride}\n`);
    const report = await this.reply();
    await this.settle();
    const [cpuSeconds, ...others] = pids.map((pid, at) => cpuSecondsOf(pid) - before[at]);
    const redisCpuSeconds = others.reduce((sum, used) => sum + used, 0);

    const { lawful, lawfulFailed, abuses, abusesStopped, strays } = report;
    this.abuses += abuses;
    const misjudged = this.screens ? abuses - abusesStopped : abusesStopped;
    if (lawfulFailed + misjudged + strays > 0) {
      throw this.failure(
        `${lawfulFailed} of ${lawful} lawful requests failed, ${abusesStopped} of ${abuses} abuses were stopped, ` +
          `and ${strays} messages were not expected`,
      );
    }
    return { ...report, transactions: lawful + abuses, cpuSeconds, redisCpuSeconds };
  }

  /** Runs until `action` has ended, and adds to the report how long the action took. */
  async runDuring(action, { seconds, rate }) {
    const start = performance.now();
    let tookMs;
    const acting = sleep(SETTLE_MS)
      .then(action)
      .finally(() => (tookMs = performance.now() - start - SETTLE_MS));
    const running = this.run({ rate });
    // What the action leaves behind, such as garbage, is paid for after it.
    const ending = acting.finally(() => sleep(1000 * seconds).then(() => this.load.kill('SIGUSR1')));
    const [report] = await Promise.all([running, ending]);
    return { ...report, tookMs };
  }

  /** Has an engine read its policy again, and resolves when that is in force. */
  async reload() {
    const before = this.policies;
    this.relay.kill('SIGHUP');
    await this.untilInForce(before);
  }

  get policies() {
    return this.output.split('The policy is in force').length - 1;
  }

  async untilInForce(before) {
    for (const end = performance.now() + 60_000; this.policies === before; await sleep(20)) {
      if (performance.now() > end) throw this.failure('the policy did not come into force');
    }
  }

  async measurements() {
    return (await fetch(`http://127.0.0.1:${this.httpPort}/measurements`)).json();
  }

  get residentBytes() {
    return 1024 * Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${this.relay.pid}/status`, 'utf8'))[1]);
  }

  async stop() {
    await Promise.all(this.children.map((child) => child.kill('SIGKILL') && once(child, 'exit')));
    await this.redis?.stop();
    await this.steering?.stop();
    rmSync(this.folder, { recursive: true, force: true });
  }

  spawn(core, command) {
    const [program, ...args] = [...(core === undefined ? [] : ['taskset', '-c', core]), ...command].map(String);
    const child = spawn(program, args, { env: { PATH: process.env.PATH } });
    child.stderr.on('data', (text) => (this.output += text));
    this.children.push(child);
    return child;
  }

  async reply() {
    const { value, done } = await this.replies.next();
    if (!done) return JSON.parse(value);
    await sleep(SETTLE_MS);
    throw this.failure('the load has ended');
  }

  /** Until the relay is nearly idle, so that work which it has put off counts, and disturbs nobody else's run. */
  async settle() {
    for (let round = 0, before = -Infinity; round < 100; round++) {
      const used = cpuSecondsOf(this.relay.pid);
      if (used - before <= 0.025) return;
      before = used;
      await sleep(SETTLE_MS);
    }
  }

  failure(cause) {
    return new Error(`${this.name}: ${cause}. It said:\n${this.output.slice(-3000)}`);
  }
}
