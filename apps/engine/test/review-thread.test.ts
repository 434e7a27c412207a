import { expect, it } from 'vitest';
import { PolicyInstaller } from '../src/policy/installer';

const label = { number: 2, version: 'v2' };
const line = JSON.stringify({ type: 'snapshot', snapshot: { format: 1, ...label, config: 'x'.repeat(40_000) } });

it.for([
  ['throws', 'throw new Error("no memory")', 'no memory'],
  ['ends without a word', '', 'ended without a result'],
])(
  'refuses a snapshot by its name if the thread that reviews it %s',
  { timeout: 15_000 },
  async ([, script, cause]) => {
    const installer = new PolicyInstaller(undefined, new URL(`data:text/javascript,${encodeURIComponent(script)}`));
    expect(await installer.install({ line, running: '' })).toEqual({ label, refusal: expect.stringContaining(cause) });
  },
);
