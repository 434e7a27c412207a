// Loaded into each process of a soak. At SIGUSR2 it collects the garbage, and writes down what is left.
import { renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');

process.on('SIGUSR2', () => {
  const resident = process.memoryUsage.rss();
  // Buffers that one collection finds are freed only by the next.
  collect();
  collect();
  const { heapUsed, external } = process.memoryUsage();
  const file = join(process.env.SOAK_SAMPLES, String(process.pid));
  writeFileSync(`${file}.new`, JSON.stringify({ live: heapUsed + external, resident }));
  renameSync(`${file}.new`, file);
});
