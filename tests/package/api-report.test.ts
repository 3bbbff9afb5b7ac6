import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Each change is a source before and after. `X` stands for a name of its own. */
const LOSSES = {
  'a removed export': ['export function X(): void {}', ''],
  'a removed member': ['export class X { a(): void {} }', 'export class X {}'],
  'a member made protected': ['export class X { a = 1; }', 'export class X { protected a = 1; }'],
  'a member made private': ['export class X { protected a = 1; }', 'export class X { private a = 1; }'],
  'a member made internal': ['export class X { a(): void {} }', 'export class X {\n/** @internal */\na(): void {} }'],
  'a member made read-only': ['export class X { a: number = 1; }', 'export class X { readonly a: number = 1; }'],
  'a narrowed parameter': ['export class X { a(b: 1 | 2): void {} }', 'export class X { a(b: 1): void {} }'],
  'a parameter made required': ['export function X(a = 1): void {}', 'export function X(a: 1 | undefined): void {}'],
  'a widened result': ['export function X(): 1 { return 1; }', 'export function X(): 1 | null { return 1; }'],
  'a changed constant': ['export const X = 1 << 2;', 'export const X = 1 << 3;'],
  'a changed enum': ['export enum X { A, B }', 'export enum X { B, A }'],
  'a narrowed alias': ['export type X = 1 | 2;', 'export type X = 1;'],
  'a narrowed private alias': ['type X_ = 1 | 2; export type X = X_[];', 'type X_ = 1; export type X = X_[];'],
  'a lost base': ['export class X_ {} export class X extends X_ {}', 'export class X_ {} export class X {}'],
  'a class that is only a type': ['export class X {}', 'class X {} export type { X };'],
  'a constructor that needs more': ['export class X {}', 'export class X { constructor(a: 1) {} }'],
  'a removed option': ['export interface XOptions { a?: 1 }', 'export interface XOptions { b?: 1 }'],
  'a new required option': ['export interface XOptions { a?: 1 }', 'export interface XOptions { a?: 1; b: 1 }'],
  'a new abstract member': ['export abstract class X {}', 'export abstract class X { abstract a(): void; }'],
};
const HARMLESS = [
  ['export class X { a(): void {} }', 'class X_ { a(): void {} } export class X extends X_ {}'],
  ['export class X { protected a(): void {} }', 'export class X_ { a(): void {} } export class X extends X_ {}'],
  ['export class X<T> { a(b: T): T | 1 { return b; } }', 'export class X<U> { a(c: U | 2, d?: 1): 1 { return 1; } }'],
  ['export abstract class X { abstract a(): void; }', 'export class X { a(): void {} }'],
  ['export interface XOptions { a: 1 }', 'export interface XOptions { a?: 1 | 2; b?: 1 }'],
  ['export type X = 1;', 'export type X = 1 | 2;'],
  ['export const X = { a: 1 } as const;', 'export const X = { a: 1, b: 2 } as const;'],
];

describe('the report of declarations', function () {
  this.timeout(120_000);
  let folder, seen;

  before(() => {
    mkdirSync(join(ROOT, '.cache'), { recursive: true });
    folder = mkdtempSync(join(ROOT, '.cache/report-'));
    const compilerOptions = { strict: true, module: 'nodenext', lib: ['es5'], types: [] };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
    const source = (losses, harmless) =>
      [
        ...Object.values(LOSSES).map((change, at) => change[losses].replaceAll('X', `Lost${at}x`)),
        ...HARMLESS.map((change, at) => change[harmless].replaceAll('X', `Kept${at}x`)),
      ].join('\n');
    const script = `
      import { readFileSync, writeFileSync } from 'node:fs';
      import { keepReport } from './scripts/api/report.js';
      import { readSurface } from './scripts/api/surface.js';
      const [root, entries] = [${JSON.stringify(folder)}, { fixture: 'index.ts' }];
      async function step(source, isCheck) {
        writeFileSync(root + '/index.ts', source);
        const problems = await keepReport(root, entries, readSurface(root, entries, () => false).declarations, isCheck);
        return { problems, report: readFileSync(root + '/api/fixture.txt', 'utf8') };
      }
      const [first, broken, grown] = ${JSON.stringify([source(0, 0), source(1, 1), source(0, 1)])};
      console.log(JSON.stringify({
        first: await step(first, false),
        broken: await step(broken, false),
        stale: await step(grown, true),
        rewritten: await step(grown, false),
        current: await step(grown, true),
      }));`;
    seen = JSON.parse(
      execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: ROOT, encoding: 'utf8' }),
    );
  });
  after(() => rmSync(folder, { recursive: true, force: true }));

  Object.keys(LOSSES).forEach((loss, at) => {
    it(`names ${loss}`, () => assert.match(seen.broken.problems.join('\n'), new RegExp(`\`[a-z ]*Lost${at}x`)));
  });

  it('is not rewritten when something would be lost', () => assert.equal(seen.broken.report, seen.first.report));

  it('is only stale after harmless changes, until it is rewritten', () => {
    assert.deepEqual(seen.stale.problems, ['api/fixture.txt is stale: run npm run docs:api']);
    assert.equal(seen.stale.report, seen.first.report);
    assert.deepEqual([seen.rewritten.problems, seen.current.problems], [[], []]);
    assert.match(seen.current.report, /^value Kept6x\.b = 2$/m);
  });
});
