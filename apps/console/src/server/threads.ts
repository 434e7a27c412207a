import { Worker, type WorkerOptions } from 'node:worker_threads';

/** `name` is that of a file beside `neighbour`, which is an `import.meta.url`, and of its entry in the bundle. */
export function startThread(name: string, neighbour: string, options: WorkerOptions): Worker {
  if (!neighbour.endsWith('.ts')) return new Worker(new URL(`${name}.js`, neighbour), options);
  // Tests run from the source, which a thread of Node 20 cannot load by itself.
  const [source, here] = [new URL(`${name}.ts`, neighbour), neighbour].map((url) => JSON.stringify(url));
  const loader = `require('node:module').createRequire(${here})('tsx/cjs/api').require(${source}, ${here})`;
  return new Worker(loader, { ...options, eval: true });
}
