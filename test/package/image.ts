import { cpSync } from 'node:fs';
import { join, matchesGlob, relative } from 'node:path';
import { ROOT } from '../lifecycle/processes';
import { newFolder, read, succeed } from './outside';

const linesOf = (file) =>
  read(file)
    .replaceAll('\\\n', '')
    .split('\n')
    .filter((line) => /^[^#\s]/.test(line));

const stages = [];
for (const [, keyword, text] of linesOf('Dockerfile').map((line) => /^(\w+) +(.*)$/.exec(line))) {
  if (keyword === 'FROM') stages.push([]);
  stages.at(-1)?.push({ keyword, text });
}
const [BUILD_STAGE, FINAL_STAGE] = stages;

export const final = (keyword) => FINAL_STAGE.filter((step) => step.keyword === keyword).map(({ text }) => text);

/** Moves the image's own folders under `root`. */
export const under = (root, text) => text.replace(/(?<![\w/.])\/(opt|usr\/src|var\/lib)\/roamwall/g, `${root}$&`);

/** The working tree as .dockerignore lets it through. The last pattern that matches decides. */
function copyContext(to) {
  const patterns = linesOf('.dockerignore');
  const matches = (path, glob) => (glob === '*' ? !path.includes('/') : matchesGlob(path, glob));
  const filter = (source) => {
    const path = relative(ROOT, source);
    return path === '' || (patterns.findLast((line) => matches(path, line.replace(/^!/, '')))?.startsWith('!') ?? true);
  };
  cpSync(ROOT, to, { recursive: true, filter });
}

/** Runs the Dockerfile's first stage in `folder`, and copies out what the last one takes. That one's RUNs need root. */
export async function buildImage(folder) {
  const [builder, root] = [join(folder, 'builder'), join(folder, 'image')];
  const printed = [];
  let workdir;
  for (const { keyword, text } of BUILD_STAGE.slice(1)) {
    if (keyword === 'WORKDIR') workdir = newFolder(join(builder, text));
    else if (keyword === 'COPY' && text === '. .') copyContext(workdir);
    else if (keyword === 'RUN') printed.push((await succeed(workdir, 'sh', '-c', under(builder, text))).stdout);
    else throw new Error(`This test cannot run ${keyword} ${text}.`);
  }
  for (const [, from, to] of final('COPY').map((text) => text.split(' '))) {
    cpSync(join(builder, from), join(root, to), { recursive: true, verbatimSymlinks: true });
  }
  return { root, workdir, printed };
}
