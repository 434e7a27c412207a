// npm runs this as `prepare`, before it packs the project and when it installs it from git.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { thirdPartyNotices } from './notices.js';
import { build } from './prepare.js';
import { fail, ROOT, stopWithNpm } from './run.js';

// npm hands --global on to the install that prepares its clone, and then reports success with a link to a deleted folder.
if (process.env._PACOTE_NO_PREPARE_ && process.env.npm_config_global === 'true') {
  fail('npm cannot install Roamwall globally from git; run `npm pack` in a clone, and install the tarball.');
}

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
