import { PlainError, readFileUpTo, type Log } from '@roamwall/host';
import { MAX_CONFIG_BYTES } from '@roamwall/policy';
import type { Steps } from '@roamwall/screening';
import { inTurns } from '../turns';
import type { PolicyInstaller } from './installer';
import type { PolicySource } from './policy-source';

/** Puts a configuration file into force, now and at each reload. */
export async function followFile(file: string, installer: PolicyInstaller, log: Log): Promise<PolicySource> {
  function* tell(warnings: readonly string[]): Steps<void> {
    for (const finding of warnings) yield log.warn({ finding }, 'The policy has a warning');
  }
  async function reload(): Promise<void> {
    const bytes = await readFileUpTo(file, MAX_CONFIG_BYTES);
    const { refusal, warnings = [] } = await installer.install({ file, bytes });
    if (refusal !== undefined) throw new PlainError(refusal);
    await inTurns(tell(warnings));
    log.info({ file }, 'The policy is in force');
  }
  await reload();
  return { reload, stop: () => Promise.resolve() };
}
