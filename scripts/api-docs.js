/**
 * `npm run docs:api [-- --check]`: writes docs/api/ from the doc comments, and the report of declarations in api/; with
 * `--check`, fails if they are stale. Both fail if something in the report has gone or narrowed, if an entry point
 * exports something internal, or if it lacks a type that a public signature mentions.
 */
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { renderPages } from './api/markdown.js';
import { keepReport } from './api/report.js';
import { readSurface } from './api/surface.js';
import { sortIntoTopics } from './api/topics.js';

const ROOT = resolve(import.meta.dirname, '..');
const FOLDER = join(ROOT, 'docs', 'api');
const ENTRIES = {
  wayframe: 'src/index.ts',
  'wayframe/testing': 'src/testing/index.ts',
  'wayframe/wayland': 'protocols/index.ts',
};

const isCheck = process.argv.includes('--check');
const { items, unnamed, declarations } = readSurface(ROOT, ENTRIES, (path) => !path.startsWith('protocols/generated/'));
const leaks = items.filter(({ kind }) => kind === 'internal');
const pages = renderPages(sortIntoTopics(items.filter((item) => !leaks.includes(item))));
const problems = [
  ...(await keepReport(ROOT, ENTRIES, declarations, isCheck)),
  ...leaks.map(({ entry, name, path }) => `${entry} exports ${name} (${path}), which is internal: export by name`),
  ...[...unnamed].map(([type, user]) => `${user} mentions ${type}: export the type, or mark the member internal`),
];

const present = existsSync(FOLDER) ? readdirSync(FOLDER) : [];
const stale = [...new Set([...present, ...pages.keys()])].filter(
  (name) => !present.includes(name) || readFileSync(join(FOLDER, name), 'utf8') !== pages.get(name),
);
if (isCheck) {
  problems.push(...stale.map((name) => `docs/api/${name} is stale: run npm run docs:api`));
} else {
  mkdirSync(FOLDER, { recursive: true });
  for (const name of stale) {
    if (pages.has(name)) writeFileSync(join(FOLDER, name), pages.get(name));
    else rmSync(join(FOLDER, name));
  }
}
for (const problem of problems) console.error(problem);
console.log(`${pages.size} pages, ${items.length} exports, ${problems.length} problems`);
process.exitCode = problems.length > 0 ? 1 : 0;
