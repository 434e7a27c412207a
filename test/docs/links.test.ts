import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../lifecycle/processes';
import { filesOfManual, PAGES, proseOf, textOf } from './pages';

/** As GitHub makes them: a heading that comes again gets a number. */
function anchorsOf(page) {
  const slugs = proseOf(page)
    .match(/(?<=^#+ ).+/gm)
    .map((heading) =>
      heading
        .toLowerCase()
        .replace(/[^\p{L}\p{N} _-]/gu, '')
        .replaceAll(' ', '-'),
    );
  return slugs.map((slug, index) => {
    const earlier = slugs.slice(0, index).filter((other) => other === slug).length;
    return earlier > 0 ? `${slug}-${earlier}` : slug;
  });
}

function leadsSomewhere({ path, anchor }) {
  return existsSync(join(ROOT, path)) && (anchor === undefined || anchorsOf(path).includes(anchor));
}

const LINKS = PAGES.flatMap((page) =>
  [...proseOf(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].map(([, file, anchor]) => ({
    page,
    path: file ? join(dirname(page), file) : page,
    anchor,
  })),
);

test('every relative link leads to a file, and to a heading in it', () => {
  expect(LINKS.length).toBeGreaterThan(PAGES.length);
  expect(LINKS.filter((link) => !leadsSomewhere(link))).toEqual([]);
});

test('so does every mention of a page in the source and the deployment files', () => {
  const skipped = ['node_modules', 'dist', '.next', '.turbo', 'generated'].map((name) => `--exclude-dir=${name}`);
  const places = 'apps packages scripts test deploy docker-compose.yml Dockerfile'.split(' ');
  const found = execFileSync('grep', ['-rIoE', ...skipped, 'docs/[a-z-]+\\.md(#[a-z0-9_-]+)?', ...places], {
    cwd: ROOT,
    encoding: 'utf8',
  });
  const mentions = [...found.matchAll(/^(.+):([^#\n]+)(?:#(.+))?$/gm)].map(([, file, path, anchor]) => ({
    file,
    path,
    anchor,
  }));
  expect(mentions.filter((mention) => !leadsSomewhere(mention))).toEqual([]);
});

test("the README's table has every page once", () => {
  const listed = textOf('README.md')
    .split('## Manual')[1]
    .match(/docs\/[\w-]+\.md/g);
  expect(listed.sort()).toEqual(PAGES.filter((page) => page !== 'README.md').sort());
});

test('some page shows each image', () => {
  expect(filesOfManual().filter((file) => !LINKS.some(({ path }) => path === file))).toEqual([]);
});
