import { kindOf, must, randomFor } from './case';
import { shrink } from './shrink';

const MIB = 1 << 20;
const SHRINK_MS = 15_000;

export function cpuMs() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

export function memoryMib() {
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / MIB;
}

/** The cases of one target, and what came of them. */
export class Campaign {
  cases = 0;
  cpuMs = 0;
  slowestMs = 0;
  outcomes = new Map();
  /** The first failure of each kind. */
  failures = new Map();

  /** `budget` is `{ cpuMs, mib }` for one case. */
  static async open(target, seed, budget) {
    return Object.assign(new Campaign(), { name: target.name, seed, budget, opened: await target.open() });
  }

  /** Gives a failure of a new kind, if that is what the case leads to. */
  async run(number = this.cases) {
    const started = cpuMs();
    const input = this.opened.make(randomFor(this.seed, this.name, number));
    const reach = (outcome) => this.outcomes.set(outcome, (this.outcomes.get(outcome) ?? 0) + 1);
    const error = await this.errorOf(input, reach);
    this.cases++;
    this.cpuMs += cpuMs() - started;
    if (!error) return undefined;

    const known = this.failures.get(kindOf(error));
    if (known) return void known.count++;
    const failure = { number, error, input: error.narrowed ?? input, count: 1 };
    this.failures.set(kindOf(error), failure);
    return failure;
  }

  async shrink(failure) {
    const deadline = performance.now() + SHRINK_MS;
    const fails = async (candidate) => {
      const error = await this.errorOf(candidate, () => {});
      return error && kindOf(error) === kindOf(failure.error) && (failure.error = error);
    };
    failure.input = await shrink(failure.input, fails, () => performance.now() < deadline);
  }

  close() {
    return this.opened.close?.();
  }

  async errorOf(input, reach) {
    try {
      if (!this.budget) return void (await this.opened.check(input, reach));
      let cost = await this.costOf(input, reach);
      // The first time may have paid for compiling, or for collecting what other cases left.
      if (cost.cpuMs > this.budget.cpuMs / 4) cost = await this.costOf(input, () => {});
      this.slowestMs = Math.max(this.slowestMs, cost.cpuMs);
      must(cost.cpuMs <= this.budget.cpuMs, 'An input takes too long', cost);
      must(cost.mib <= this.budget.mib, 'An input takes too much memory', cost);
    } catch (error) {
      return error;
    }
  }

  async costOf(input, reach) {
    const [cpu, memory] = [cpuMs(), memoryMib()];
    await this.opened.check(input, reach);
    return { cpuMs: cpuMs() - cpu, mib: memoryMib() - memory };
  }
}
