import { spawnSync } from 'node:child_process';
import { constants } from 'node:os';
import { deploy, type Deployment } from './deployment';
import type { Form } from './forms';
import { HAS_POSTGRES } from './postgres';
import { CAN_MOUNT } from './small-disk';
import { LIBFAKETIME } from './wall-clock';

/** Whether the machine has each. */
export const NEEDS = {
  'the Debian package postgresql': HAS_POSTGRES,
  'the Debian package redis-server': spawnSync('redis-server', ['--version']).status === 0,
  'the Debian package faketime': LIBFAKETIME !== undefined,
  'root or user namespaces, to mount a small disk': CAN_MOUNT,
};

export function refuse(sentence: string, status: number): never {
  console.error(sentence);
  process.exit(status);
}

/** Runs a command on a deployment, which ends with it. `work` says whether all went well. */
export async function withDeployment(
  form: Form,
  variables: Record<string, string>,
  work: (deployment: Deployment) => Promise<boolean>,
) {
  for (const [what, present] of Object.entries(NEEDS)) if (!present) refuse(`This needs ${what}.`, 1);
  const deploying = deploy(form, variables);
  let stopping: Promise<void>;
  const stop = () => (stopping ??= deploying.then((deployment) => deployment.stop()));
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const)
    process.on(signal, () => void stop().finally(() => process.exit(128 + constants.signals[signal])));
  try {
    process.exitCode = (await work(await deploying)) ? 0 : 1;
  } finally {
    await stop();
  }
}
