import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { SourceMap, type SourceMapping } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

function evaluate(source: string, flags: string[] = []) {
  return execFileSync(process.execPath, [...flags, '--input-type=module', '-e', source], {
    cwd: ROOT,
    encoding: 'utf8',
  });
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

  it('loads the 2D context at first use, also under a loader', () => {
    const source = `
      const wx = await import(${JSON.stringify(join(folder, 'index.js'))});
      const { cache } = (await import('node:module')).createRequire(import.meta.url);
      const isLoaded = () => Object.keys(cache).some((path) => path.endsWith('canvas2d.cjs'));
      await wx.SvgDC.create(null);
      const before = isLoaded();
      const context = new wx.MemoryDC(new wx.Bitmap(4, 4)).getContext2D();
      context.fillStyle = 'green';
      context.fill(new wx.Path2D('M0 0H4V4H0Z'));
      console.log(before, isLoaded(), context.getImageData(1, 1, 1, 1).data.join());`;
    for (const flags of [[], ['--import=tsx']]) assert.equal(evaluate(source, flags), 'false true 0,128,0,255\n');
  });

  it("leaves Node's heavy modules unloaded", () => {
    assert.deepEqual(
      seen.builtins.filter((name) => /^NativeModule (crypto|net|stream|worker_threads|zlib)$/.test(name)),
      [],
    );
  });

  /** What Node prints when the toolkit throws and nothing catches it. */
  function crash(...flags: string[]) {
    const source = `new (await import(${JSON.stringify(join(folder, 'index.js'))})).Colour('no such colour');`;
    return spawnSync(process.execPath, [...flags, '--input-type=module', '-e', source], { encoding: 'utf8' }).stderr;
  }

  it('shows a readable line for an uncaught error', () => {
    assert.match(crash(), /\.js:\d+\n +(if \(.*\) )?throw new \w*Error\([^;]*;\n *\^/);
  });

  it('names the TypeScript and its lines under --enable-source-maps', () => {
    const output = crash('--enable-source-maps');
    const [, path, line, column] = /^ +at .*\((.*\.ts):(\d+):(\d+)\)$/m.exec(output) ?? assert.fail(output);
    const text = readFileSync(path, 'utf8').split('\n')[Number(line) - 1];
    assert.match(text.slice(Number(column) - 1), /^new \w*Error\(/);
    assert.ok(output.includes(`${text}\n`), output);
  });

  it('maps every throw to a throw, and names no folder of this machine', () => {
    let count = 0;
    for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((each) =>
      /\.c?js$/.test(each),
    )) {
      const [code, json] = [name, `${name}.map`].map((each) => readFileSync(join(folder, each), 'utf8'));
      const payload = JSON.parse(json);
      assert.deepEqual(
        payload.sources.filter((source) => source.includes(ROOT)),
        [],
      );
      assert.ok(!(code + json).includes(join(ROOT, 'src/index.ts')), name);
      const map = new SourceMap(payload);
      code.split('\n').forEach((text, line) => {
        const column = text.search(/\bthrow new /);
        if (column < 0) return;
        const { generatedLine, originalSource, originalLine } = map.findEntry(line, column) as SourceMapping;
        // The inside of a template literal has no entries.
        if (generatedLine !== line) return;
        const source = payload.sourcesContent[payload.sources.indexOf(originalSource)];
        assert.match(source.split('\n')[originalLine], /\bthrow new /, `${name}:${line + 1}`);
        count++;
      });
    }
    assert.ok(count > 100);
  });

  it('is ASCII, which V8 holds in one byte a character', () => {
    for (const name of readdirSync(folder).filter((each) => each.endsWith('.js'))) {
      assert.equal(/[\u0080-\uffff]/.exec(readFileSync(join(folder, name), 'utf8'))?.[0], undefined, name);
    }
  });
});
