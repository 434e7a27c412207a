import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Deployment } from './deployment';
import { until } from './wait';

/** Bytes, by the process and what is measured of it. */
export type Sample = { process: string; measure: 'live' | 'resident' | 'data'; bytes: number };

export class MemoryProbe {
  private readonly folder = mkdtempSync(join(tmpdir(), 'roamwall-soak-'));
  /** For each process of the product. */
  readonly variables = {
    NODE_OPTIONS: `--import=${new URL('memory-probe.js', import.meta.url).href}`,
    SOAK_SAMPLES: this.folder,
  };

  constructor() {
    process.on('exit', () => rmSync(this.folder, { recursive: true, force: true }));
  }

  /** Call it while the traffic rests, since a collection stalls an engine. */
  async sample({ console, lanes, stores }: Deployment): Promise<Sample[]> {
    const engines = Object.values(lanes).map(({ name, engine }) => this.ofNode(`engine ${name}`, engine.pid));
    const redis = Object.entries(stores).map(async ([name, store]): Promise<Sample> => {
      const reports = await Promise.all((await store.primaries()).map((server) => server.call('INFO', 'memory')));
      const bytes = reports.reduce((sum, report) => sum + Number(/^used_memory:(\d+)/m.exec(report)[1]), 0);
      return { process: `redis-server of ${name}`, measure: 'data', bytes };
    });
    return (await Promise.all([this.ofNode('console', console.pid()), ...engines, ...redis])).flat();
  }

  private async ofNode(name: string, pid: number): Promise<Sample[]> {
    const file = join(this.folder, String(pid));
    process.kill(pid, 'SIGUSR2');
    const { live, resident } = await until(`${name} tells its memory`, () => JSON.parse(readFileSync(file, 'utf8')));
    rmSync(file);
    return [
      { process: name, measure: 'live', bytes: live },
      { process: name, measure: 'resident', bytes: resident },
    ];
  }
}
