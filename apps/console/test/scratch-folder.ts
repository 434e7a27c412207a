import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Holds each worker's PostgreSQL, which ends with its worker and so cannot clear up after itself. */
export default async function setup(project) {
  const folder = await mkdtemp(join(tmpdir(), 'roamwall-consoles-'));
  project.provide('scratchFolder', folder);
  return () => rm(folder, { recursive: true, force: true, maxRetries: 10 });
}
