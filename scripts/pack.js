// npm runs this as `prepare`, before it packs the project and when it installs it from git.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { thirdPartyNotices } from './notices.js';
import { build } from './prepare.js';
import { fail, ROOT, stopWithNpm } from './run.js';

// pnpm runs it too, after installing, which is the first step of the build below.
if (!process.env.npm_config_user_agent?.startsWith('pnpm/')) {
  stopWithNpm();
  await build();
  try {
    writeFileSync(join(ROOT, 'THIRD-PARTY-NOTICES.txt'), thirdPartyNotices());
  } catch (error) {
    fail(`Cannot write the licence notices. ${error.message}`);
  }
}
