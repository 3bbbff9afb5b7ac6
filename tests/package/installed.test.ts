import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { transformSync } from 'esbuild';
import { startCompositor } from '../../src/testing/index.js';
import { followGuide } from './guide.js';
import { installWithoutCompiler, pack, ROOT, run, snapshotSources, userEnv } from './install.js';

const PROGRAMS = ['rectangle', 'entries', 'subclasses'];
const DRIVERS = {
  koffi: { env: {}, addon: /koffi\.node/ },
  'ffi-napi': {
    env: { WAYFRAME_FFI: 'ffi-napi', NODE_PATH: join(ROOT, 'scripts/ffi-napi/node_modules') },
    addon: /ffi_bindings\.node/,
  },
};

describe('the installed package', function () {
  this.timeout(300_000);
  let scratch, compositor, child;
  const usedCompiler = {};

  async function install(source, spec) {
    const project = join(scratch, source);
    usedCompiler[source] = await installWithoutCompiler(project, spec);
    for (const name of PROGRAMS) {
      const path = join(ROOT, `tests/package/${name}.ts`);
      copyFileSync(path, join(project, `${name}.ts`));
      writeFileSync(join(project, `${name}.js`), transformSync(readFileSync(path, 'utf8'), { loader: 'ts' }).code);
    }
  }

  async function expectRectangle(colour) {
    const shot = await compositor.waitForScreenshot((picture) => picture.boundsOf(colour));
    const { width, height } = shot.boundsOf(colour);
    assert.deepEqual([width, height, shot.count(colour)], [201, 99, 201 * 99]);
  }

  before(async () => {
    scratch = mkdtempSync(join(tmpdir(), 'wayframe-package-'));
    const sources = join(scratch, 'sources');
    await snapshotSources(sources);
    const installs = [install('git', `git+file://${sources}`), pack(sources).then((file) => install('pack', file))];
    // Let both finish before a failure removes the folder.
    await Promise.allSettled(installs);
    await Promise.all(installs);
    compositor = await startCompositor({ width: 640, height: 480 });
  });

  afterEach(() => child?.kill('SIGKILL'));

  after(async () => {
    await compositor?.stop();
    rmSync(scratch, { recursive: true, force: true });
  });

  for (const source of ['pack', 'git']) {
    it(`installs from ${source} with no compiler`, () => {
      assert.equal(usedCompiler[source], false);
      assert.ok(!existsSync(join(scratch, source, 'node_modules/@2060.io/ffi-napi')));
    });

    for (const [driver, { env, addon }] of Object.entries(DRIVERS)) {
      it(`from ${source}, on ${driver}: paints, vetoes a close, accepts a forced one and exits`, async () => {
        await compositor.waitForScreenshot((shot) => shot.count(compositor.background) === 640 * 480);
        child = spawn(process.execPath, ['rectangle.js'], {
          cwd: join(scratch, source),
          env: { ...userEnv, ...compositor.env, ...env },
          stdio: ['pipe', 'pipe', 'inherit'],
        });
        const exited = once(child, 'exit');
        const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
        const nextLine = async () => (await lines.next()).value;

        assert.equal(await nextLine(), 'shown');
        assert.match(readFileSync(`/proc/${child.pid}/maps`, 'utf8'), addon);
        await expectRectangle('#c81e5a');

        child.stdin.write('\n');
        assert.equal(await nextLine(), 'close: false');
        await expectRectangle('#1e5ac8');

        child.stdin.end('\n');
        assert.equal(await nextLine(), 'forced close: true');
        assert.equal(await nextLine(), 'done');
        assert.deepEqual(await exited, [0, null]);
      }).timeout(60_000);
    }
  }

  it('loads every entry point, with class names intact', async () => {
    const output = await run(join(scratch, 'pack'), process.execPath, ['entries.js']);
    assert.deepEqual(JSON.parse(output), { frame: 'Frame', renamed: [] });
  });

  it('lets a program subclass the application, windows, sizers and validators', async () => {
    const output = await run(join(scratch, 'pack'), process.execPath, ['subclasses.js'], compositor.env);
    assert.deepEqual(JSON.parse(output), { title: 'Subclasses', ran: ['list', 'sizer', 'validator'] });
  });

  it('passes the testing guide, under node:test and mocha in parallel', () => followGuide(join(scratch, 'pack')));

  it('has the wayframe command', async () => {
    const project = join(scratch, 'pack');
    const command = join(project, 'node_modules/.bin/wayframe');
    const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
    assert.match(await run(project, command, ['--help']), /scan/);
    assert.ok((await run(project, command, ['--version'])).includes(version));
  });

  it('has declarations that pass a strict check', async () => {
    const options = '--noEmit --strict --module nodenext --target es2023 --types node --skipDefaultLibCheck';
    const output = await run(join(scratch, 'pack'), process.execPath, [
      join(ROOT, 'node_modules/typescript/bin/tsc'),
      ...options.split(' '),
      ...['--typeRoots', join(ROOT, 'node_modules/@types')],
      ...PROGRAMS.map((name) => `${name}.ts`),
    ]);
    assert.equal(output, '');
  });
});
