import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { ROOT } from '../lifecycle/processes';

const FENCED = /^( *)```(\w*)\n([^]*?)^\1```$/gm;

export const filesOfManual = () => readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`);
export const PAGES = ['README.md', ...filesOfManual().filter((path) => path.endsWith('.md'))];

export const textOf = (path) => readFileSync(join(ROOT, path), 'utf8');
export const proseOf = (path) => textOf(path).replace(FENCED, '');

/** The fenced blocks of some Markdown, without the indent of a list that they stand in. */
export const blocksIn = (markdown) =>
  [...markdown.matchAll(FENCED)].map(([, indent, language, text]) => ({
    language,
    text: text.replace(new RegExp(`^${indent}`, 'gm'), ''),
  }));

export const grid = (head, rows) =>
  [head, head.map(() => '-'), ...rows]
    .map((cells) => `| ${cells.map((cell) => String(cell).replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n');

/** Sets flags, names with underscores and URLs as code. */
export const withCode = (text) => text.replace(/--[a-z-]+|\b[A-Za-z]+(?:_\w+)+|[a-z+]+:\/\/\S*[^\s,.]/g, '`$&`');

export const formatted = async (markdown) =>
  format(markdown, { ...(await resolveConfig(join(ROOT, 'README.md'))), parser: 'markdown' });
