import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

function evaluate(source: string) {
  return execFileSync(process.execPath, ['--input-type=module', '-e', source], { cwd: ROOT, encoding: 'utf8' });
}

describe("the package's bundle", function () {
  this.timeout(60_000);
  let folder: string;
  let seen: { renamed: string[]; classCount: number; builtins: string[] };

  before(() => {
    mkdirSync(join(ROOT, '.cache'), { recursive: true });
    folder = mkdtempSync(join(ROOT, '.cache/package-'));
    evaluate(`await (await import('./scripts/bundle-package.js')).bundlePackage(${JSON.stringify(folder)});`);
    const report = evaluate(`
      const before = process.moduleLoadList.length;
      const wx = await import(${JSON.stringify(join(folder, 'index.js'))});
      const builtins = process.moduleLoadList.slice(before);
      const classes = Object.entries(wx).filter(([, value]) => typeof value === 'function' && /^class\\b/.test(value));
      const renamed = classes.filter(([, kind]) => wx[kind.name] !== kind).map(([name]) => name);
      console.log(JSON.stringify({ renamed, classCount: classes.length, builtins }));`);
    seen = JSON.parse(report) as typeof seen;
  });
  after(() => rmSync(folder, { recursive: true, force: true }));

  it('keeps the names of classes', () => {
    assert.ok(seen.classCount > 100);
    assert.deepEqual(seen.renamed, []);
  });

  it("leaves Node's heavy modules unloaded", () => {
    assert.deepEqual(
      seen.builtins.filter((name) => /^NativeModule (crypto|net|stream|worker_threads|zlib)$/.test(name)),
      [],
    );
  });

  it('is ASCII, which V8 holds in one byte a character', () => {
    for (const name of readdirSync(folder).filter((each) => each.endsWith('.js'))) {
      assert.equal(/[\u0080-\uffff]/.exec(readFileSync(join(folder, name), 'utf8'))?.[0], undefined, name);
    }
  });
});
