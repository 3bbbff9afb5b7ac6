import assert from 'node:assert/strict';
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Screenshot, startCompositor, waitFor } from 'wayframe/testing';
import { bundleOf } from '../support/program.js';
import { onDesktops } from '../support/desktops.js';

const resource = (objects: string) => `<?xml version="1.0"?>\n<resource version="2.5.3.0">\n${objects}\n</resource>`;
const panel = (colour: string, size = '300,100', more = '') =>
  `<object class="wxPanel" name="page"><size>${size}</size><bg>${colour}</bg>${more}</object>`;
const MENU = '<object class="wxMenu" name="edit"><object class="wxMenuItem"><label>Cut</label></object></object>';
const picture = (path: string) => Screenshot.fromPng(readFileSync(path));
const timeout = 40_000;

describe('wayframe view', function () {
  this.timeout(120_000);
  let folder: string;
  let file: string;
  const children: ChildProcess[] = [];
  beforeEach(() => (file = join((folder = mkdtempSync(join(tmpdir(), 'wayframe-view-'))), 'form.xrc')));
  afterEach(() => {
    for (const child of children.splice(0)) child.kill('SIGKILL');
    rmSync(folder, { recursive: true, force: true });
  });

  function view(args: string[], env = {}) {
    const child = spawn(process.execPath, [bundleOf('src/cli/main.ts'), 'view', file, ...args], {
      env: { ...process.env, WAYLAND_SOCKET: '', WAYLAND_DISPLAY: join(folder, 'none'), ...env },
    });
    children.push(child);
    const run = { child, out: '', err: '', status: once(child, 'close').then(([code]) => code as number) };
    child.stdout.on('data', (data) => (run.out += String(data)));
    child.stderr.on('data', (data) => (run.err += String(data)));
    return run;
  }

  it('photographs the first window, however large, when there is no desktop', async () => {
    writeFileSync(file, resource(`${MENU}\n${panel('#ff0000', '1500,100', '<oddity>1</oddity>')}`));
    const run = view([]);
    assert.equal(await run.status, 0, run.err);
    const shot = picture(run.out.trim());
    rmSync(join(run.out.trim(), '..'), { recursive: true });
    assert.equal(shot.width, 1500);
    assert.deepEqual(shot.boundsOf('#ff0000'), { x: 0, y: shot.height - 100, width: 1500, height: 100 });
    assert.match(run.err, /^\S+form\.xrc:4: warning: .*oddity.*\n$/);
  });

  it('gives one line for an unknown name, a malformed file and a harmful target', async () => {
    writeFileSync(file, resource(MENU + panel('#ff0000')));
    const [unknown, harmful] = [view(['nope']), view(['--screenshot', file])];
    assert.deepEqual([await unknown.status, await harmful.status], [1, 2]);
    assert.match(unknown.err, /^wayframe view: .*"nope".*edit \(wxMenu\), page \(wxPanel\)\n$/);
    writeFileSync(file, resource('<object></oops>'));
    const malformed = view([]);
    assert.equal(await malformed.status, 1);
    assert.match(malformed.err, /^wayframe view: .*form\.xrc:3.*\n$/);
  });

  it('rewrites the screenshot on each good save', async () => {
    const out = join(folder, 'out.png');
    writeFileSync(file, resource(panel('#ff0000')));
    const run = view(['page', '--watch', '--screenshot', out]);
    await waitFor(() => run.out, { timeout, message: () => run.err });
    writeFileSync(file, '<resource');
    await waitFor(() => run.err.includes('keeping the last version'), { timeout });
    assert.ok(picture(out).boundsOf('#ff0000'));
    writeFileSync(`${file}~`, resource(panel('#00ff00')));
    renameSync(`${file}~`, file);
    await waitFor(() => picture(out).boundsOf('#00ff00'), { timeout });
    assert.equal(picture(out).count('#ff0000'), 0);
    run.child.kill('SIGINT');
    assert.equal(await run.status, 0);
  });

  onDesktops('on a desktop', (kind) =>
    it('opens a dialog, replaces it on a save, and ends when it is closed', async () => {
      const compositor = await startCompositor({ kind, width: 640, height: 480 });
      const dialog = (colour: string) => resource(`<object class="wxDialog" name="d">${panel(colour)}</object>`);
      try {
        writeFileSync(file, dialog('#ff0000'));
        const run = view(['--watch'], compositor.env);
        await compositor.waitForScreenshot((shot) => shot.boundsOf('#ff0000'), { timeout, message: () => run.err });
        writeFileSync(file, dialog('#00ff00'));
        await compositor.waitForScreenshot((shot) => shot.count('#00ff00') && !shot.count('#ff0000'), { timeout });
        await compositor.input.key('Escape');
        assert.deepEqual([await run.status, run.err], [0, '']);
      } finally {
        await compositor.stop();
      }
    }),
  );
});
