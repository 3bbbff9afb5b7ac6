/**
 * Keeps api/, the report of what the entry points promise. Each line stands on its own, and none tells which file or
 * unexported class declares it:
 *
 *     class Frame                           interface, enum and abstract class likewise
 *     Frame: extends TopLevelWindow
 *     Frame: setTitle(title: string): void  a member
 *     Sizer: demands calcMin                an abstract member, or an option that must be given
 *     function bell(): void
 *     type Side = 'left' | 'right'
 *     const ALL: number
 *     value ALL = 240
 */
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { COMMON_OPTIONS } from '../bundling.js';
import { findLosses } from './losses.js';

/** What each entry point exports at run time. */
async function importEntries(root, entries, scratch) {
  const options = { absWorkingDir: root, entryPoints: entries, outdir: scratch, outExtension: { '.js': '.mjs' } };
  await build({ ...COMMON_OPTIONS, ...options, splitting: true, logLevel: 'error' });
  const modules = {};
  for (const entry of Object.keys(entries)) modules[entry] = await import(pathToFileURL(join(scratch, `${entry}.mjs`)));
  return modules;
}

/** A line for each primitive in a constant. An instance of a class counts only if it can print itself. */
function valueLines(path, value) {
  if (typeof value === 'function' || typeof value === 'symbol') return [];
  if (Object(value) !== value) return [`value ${path} = ${typeof value === 'string' ? JSON.stringify(value) : value}`];
  if (Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype) {
    return Object.entries(value).flatMap(([key, part]) => valueLines(`${path}.${key}`, part));
  }
  return value.toString === Object.prototype.toString ? [] : valueLines(path, String(value));
}

function linesOf({ kind, name, type, signature, generics = '', bases, members, demands }, value) {
  if (kind === 'type') return [`type ${signature}`];
  if (kind === 'constant') return [`const ${name}: ${type}`, ...valueLines(name, value)];
  if (kind === 'function') return value ? members.map((member) => `function ${member.signature}`) : [];
  if (kind === 'enum') {
    return [`enum ${name}`, ...members.flatMap(({ signature: key }) => valueLines(`${name}.${key}`, value?.[key]))];
  }
  // A class that is exported as a type alone is an interface to its users.
  const signatures = members
    .map((member) => member.signature)
    .filter((text) => value || !/^(protected )?(new|static) /.test(text));
  const constants = signatures.flatMap((text) => /^static readonly (\w+): (?:number|string)$/.exec(text)?.[1] ?? []);
  const facts = [...bases.map((base) => `extends ${base}`), ...demands.map((key) => `demands ${key}`), ...signatures];
  return [
    `${value ? kind : 'interface'} ${name}${generics}`,
    ...facts.sort().map((fact) => `${name}${generics}: ${fact}`),
    ...constants.sort().flatMap((key) => valueLines(`${name}.${key}`, value[key])),
  ];
}

/** Compares the report with `declarations`, and returns the problems. Unless `isCheck`, rewrites it if nothing is lost. */
export async function keepReport(root, entries, declarations, isCheck) {
  mkdirSync(join(root, '.cache'), { recursive: true });
  const scratch = mkdtempSync(join(root, '.cache/api-'));
  try {
    const modules = await importEntries(root, entries, scratch);
    const reports = Object.entries(entries).map(([entry, source]) => {
      const file = `api/${basename(entry)}.txt`;
      const items = declarations.filter((item) => item.entry === entry);
      items.sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
      return {
        file,
        source: join(root, source),
        names: items.map(({ name }) => name),
        before: existsSync(join(root, file)) ? readFileSync(join(root, file), 'utf8').split('\n').filter(Boolean) : [],
        now: [...new Set(items.flatMap((item) => linesOf(item, modules[entry][item.name])))],
      };
    });
    const losses = findLosses(root, reports, scratch);
    if (losses.length > 0) return losses;
    const stale = reports.filter(({ before, now }) => before.join('\n') !== now.join('\n'));
    if (isCheck) return stale.map(({ file }) => `${file} is stale: run npm run docs:api`);
    mkdirSync(join(root, 'api'), { recursive: true });
    for (const { file, now } of stale) writeFileSync(join(root, file), `${now.join('\n')}\n`);
    return [];
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
