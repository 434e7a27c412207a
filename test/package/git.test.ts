import { cpSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { launch, ROOT } from '../lifecycle/processes';
import { needs, needsCommand } from '../support/needs';
import { expectDemoToRun } from './demo';
import { BUILD_MS, newFolder, publicFolder, succeed } from './outside';

test('installed from a git URL, it runs the demo', { timeout: BUILD_MS }, async (context) => {
  needsCommand(context, 'git');
  needs(context, 'a git checkout', existsSync(join(ROOT, '.git')));
  const folder = publicFolder();
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));

  // A repository of the working tree, so that what is not committed yet is tested too.
  const repository = join(folder, 'repository');
  const { stdout } = await succeed(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const path of stdout.split('\0')) {
    if (path && existsSync(join(ROOT, path))) cpSync(join(ROOT, path), join(repository, path), { recursive: true });
  }
  const settings = ['user.name=test', 'user.email=test@example.org', 'commit.gpgSign=false', 'core.hooksPath=none'];
  for (const args of [['init'], ['add', '--all'], ['commit', '--message=Everything']]) {
    await succeed(repository, 'git', ...settings.flatMap((setting) => ['-c', setting]), ...args);
  }

  const project = newFolder(join(folder, 'project'));
  // Or npm would install into any folder above that has a node_modules.
  await succeed(project, 'npm', 'init', '--yes');
  await succeed(project, 'npm', 'install', `git+file://${repository}`);
  rmSync(repository, { recursive: true });
  await expectDemoToRun(project, { cwd: project });
});

test('a global install from git, which npm would leave broken, is refused', async () => {
  // As npm sets them for the install that prepares its clone.
  const env = { _PACOTE_NO_PREPARE_: 'git+file:///roamwall', npm_config_global: 'true' };
  const run = launch(process.execPath, ['scripts/pack.js'], { env });
  expect([await run.ended, run.stderr]).toEqual([1, expect.stringContaining('and install the tarball')]);
});
