// Runs after `next build`, and leaves .next able to serve its pages wherever it is copied. As a dependency, Next would
// bring 300 MB of compilers and an image library under the LGPL. The checkout runs this copy too, so the tests cover it.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ROOT } from './run.js';

const BUILT = join(ROOT, 'apps/console/.next');
const STORE = join(BUILT, 'standalone/node_modules/.pnpm');

/** What only a build or a debugger reads. */
const LEFTOVERS = /^(standalone|build|diagnostics|types|turbopack|trace|trace-build)$|\.(map|nft\.json)$/;
/** Native code would tie the package to one kind of machine. It resizes images, and the console has none. */
const NATIVE = /^@next\/(swc|safe-image-optimization)-/;

const filesIn = (folder) =>
  readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    return entry.isDirectory() ? filesIn(path) : entry.isFile() ? [path] : [];
  });

/** From pnpm's layout, whose symbolic links no tarball can hold, to a flat one. */
function copyLibraries() {
  const origins = new Map();
  for (const file of filesIn(STORE)) {
    const [, origin, path, name] = /^\/([^/]+)\/node_modules\/(((?:@[^/]+\/)?[^/]+)\/.+)$/.exec(
      file.slice(STORE.length),
    );
    if ((origins.get(name) ?? origin) !== origin) throw new Error(`The pages need two versions of ${name}.`);
    origins.set(name, origin);
    if (!NATIVE.test(name) && !LEFTOVERS.test(path)) cpSync(file, join(BUILT, 'node_modules', path));
  }
}

function removeLeftovers() {
  const paths = [...readdirSync(BUILT), ...filesIn(join(BUILT, 'server'))].filter((path) => LEFTOVERS.test(path));
  for (const path of paths) rmSync(resolve(BUILT, path), { recursive: true });
}

/** Next notes where it built, and does not use that to serve. */
function forgetBuildFolder() {
  const folder = JSON.stringify(resolve(ROOT)).slice(0, -1);
  for (const name of ['required-server-files.json', 'required-server-files.js']) {
    const text = readFileSync(join(BUILT, name), 'utf8');
    writeFileSync(join(BUILT, name), text.replaceAll(`${folder}"`, '"."').replaceAll(`${folder}/`, '"./'));
  }
}

copyLibraries();
removeLeftovers();
forgetBuildFolder();
