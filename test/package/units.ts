import { join } from 'node:path';
import { launch } from '../lifecycle/processes';
import { under } from './image';
import { newFolder, OUTSIDE, read, USER } from './outside';

const settingsIn = (text) => Object.fromEntries([...text.matchAll(/^(\w+)=(.*)$/gm)].map((match) => match.slice(1)));

/** Runs a unit's ExecStart with its sample environment file, in which `filledIn` replaces values. */
export function startUnit(image, folder, unit, filledIn) {
  const [, kind, instance = ''] = /^roamwall-(\w+)(?:@(.+))?$/.exec(unit);
  const text = read(`deploy/systemd/roamwall-${kind}${instance && '@'}.service`).replaceAll('%i', instance);
  const { ExecStart, ExecReload, StateDirectory } = settingsIn(text);
  const sample = settingsIn(read(`deploy/systemd/${kind}.env`));
  for (const name of Object.keys(filledIn)) if (!(name in sample)) throw new Error(`${kind}.env has no ${name}.`);

  // As under ProtectSystem=strict, the one folder that it may write to.
  newFolder(join(folder, 'var/lib', StateDirectory), USER);
  const [program, ...args] = ExecStart.split(' ');
  const run = launch(
    under(image.root, program),
    args.map((word) => under(folder, word)),
    { ...USER, cwd: '/', env: { ...OUTSIDE, ...sample, ...filledIn } },
  );
  const reload = () => launch('sh', ['-c', ExecReload], { env: { MAINPID: String(run.pid) } }).ended;
  return Object.assign(run, { reload });
}
