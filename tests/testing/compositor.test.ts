import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import * as wx from 'wayframe';
import { Screenshot, startCompositor, waitFor } from '../../src/testing/index.js';
import { backendFlags } from '../../src/testing/weston.js';
import { onDesktops } from '../support/desktops.js';

function isRunning(pid) {
  try {
    return !/\) [ZX] /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

async function withPath(programs, action) {
  const folder = mkdtempSync(join(tmpdir(), 'wayframe-path-'));
  for (const [name, script] of Object.entries(programs)) {
    writeFileSync(join(folder, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  }
  const { PATH } = process.env;
  process.env.PATH = folder;
  try {
    await action();
  } finally {
    process.env.PATH = PATH;
    rmSync(folder, { recursive: true });
  }
}

describe('startCompositor', () => {
  it('runs several plain desktops at once, and stop() leaves nothing', async () => {
    const all = await Promise.all([startCompositor(), startCompositor({ width: 200, height: 100, scale: 2 })]);
    const shots = await Promise.all([all[0].screenshot(), all[1].screenshot(), all[1].screenshot()]);
    assert.deepEqual(
      shots.map((shot) => `${shot.width}×${shot.height}`),
      ['1024×768', '400×200', '400×200'],
    );
    for (const shot of shots) assert.equal(shot.count(all[0].background), shot.width * shot.height);
    for (const compositor of all) {
      const folder = compositor.env.XDG_RUNTIME_DIR;
      assert.equal(join(folder, compositor.env.WAYLAND_DISPLAY), compositor.socketPath);
      assert.ok(statSync(compositor.socketPath).isSocket());
      assert.equal(statSync(folder).mode & 0o777, 0o700);
      await Promise.all([compositor.stop(), compositor.stop()]);
      assert.ok(!isRunning(compositor.pid) && !existsSync(folder));
      await assert.rejects(compositor.screenshot(), /has been stopped/);
    }
  });

  describe('headless', () => restartTest('weston'));
  onDesktops('with input', restartTest);
  function restartTest(kind) {
    it(`kills it, and restarts it on the same socket`, async () => {
      const compositor = await startCompositor({ kind, width: 200, height: 150 });
      try {
        const first = compositor.pid;
        await compositor.kill();
        assert.ok(!isRunning(first) && existsSync(compositor.socketPath));
        await assert.rejects(compositor.screenshot(), /has been killed/);
        await Promise.all([compositor.restart(), compositor.restart()]);
        assert.ok(compositor.pid !== first && isRunning(compositor.pid));
        assert.equal((await compositor.screenshot()).pixel(0, 0), compositor.background);
        if (kind === 'sway') assert.equal((await compositor.query('outputs')).length, 1);
      } finally {
        await compositor.stop();
      }
      assert.ok(!isRunning(compositor.pid));
      await assert.rejects(compositor.restart(), /has been stopped/);
    });
  }

  onDesktops('scales', { except: ['weston-x11'] }, (kind) => {
    it('starts at 1.25 with a plain desktop, changes to 1.5, and uses no bus of the caller', async () => {
      const folder = mkdtempSync(join(tmpdir(), 'wayframe-bus-'));
      let visits = 0;
      const trap = createServer((socket) => (visits++, socket.destroy())).listen(join(folder, 'bus'));
      const saved = { ...process.env };
      process.env.DBUS_SESSION_BUS_ADDRESS = process.env.DBUS_SYSTEM_BUS_ADDRESS = `unix:path=${folder}/bus`;
      const compositor = await startCompositor({ kind, width: 960, height: 600, scale: 1.25 }).finally(() => {
        delete process.env.DBUS_SYSTEM_BUS_ADDRESS;
        Object.assign(process.env, saved);
      });
      const app = await wx.App.start({ display: compositor.socketPath });
      try {
        const shot = await compositor.screenshot();
        assert.deepEqual([shot.width, shot.height], [1200, 750]);
        assert.equal(shot.crop({ x: 0, y: 0, width: 1180, height: 730 }).count(compositor.background), 1180 * 730);
        const frame = new wx.Frame(null);
        frame.show();
        await waitFor(() => frame.getContentScaleFactor() === 1.25);
        await compositor.setScale(1.5);
        await waitFor(() => frame.getContentScaleFactor() === 1.5);
        await assert.rejects(compositor.setScale(0), /setScale: scale is 0/);
        if (kind === 'gnome') await assert.rejects(compositor.setScale(3), /GNOME offers only 1, 1.25, 1.5/);
        assert.equal(visits, 0);
      } finally {
        await app.exit(true);
        await compositor.stop();
        trap.close();
        rmSync(folder, { recursive: true, force: true });
      }
    });
  });

  it('saves the last screenshot when a wait fails', async () => {
    const compositor = await startCompositor({ width: 64, height: 48 });
    let seen = false;
    let error;
    for (let timeout = 200; !seen; timeout *= 2) {
      error = await compositor.waitForScreenshot(() => void (seen = true), { timeout }).catch((reason) => reason);
    }
    await compositor.stop();
    const path = /last screenshot is (.*)/.exec(error.message)[1];
    assert.equal(Screenshot.fromPng(readFileSync(path)).pixel(63, 47), compositor.background);
    rmSync(dirname(path), { recursive: true });
  });

  for (const ending of ['its own end', 'SIGINT', 'SIGKILL']) {
    it(`cleans up after a program that meets ${ending}`, async () => {
      const program = `
        import { startCompositor } from ${JSON.stringify(new URL('../../src/testing/index.ts', import.meta.url))};
        console.log(JSON.stringify(await startCompositor({ width: 64, height: 48 })));
        process.stdin.resume();`;
      const child = spawn(process.execPath, ['--import=tsx', '--input-type=module', '-e', program], {
        stdio: ['pipe', 'pipe', 'inherit'],
      });
      const { pid, socketPath } = JSON.parse(await once(child.stdout, 'data'));
      assert.ok(isRunning(pid));
      const signal = ending.startsWith('SIG') ? ending : null;
      if (signal) child.kill(signal);
      else child.stdin.end();
      assert.deepEqual(await once(child, 'exit'), [signal ? null : 0, signal]);
      await waitFor(() => !isRunning(pid) && !existsSync(dirname(socketPath)));
    });
  }

  it('names the package when Weston is missing', () =>
    withPath({}, () => assert.rejects(startCompositor(), /apt-get install weston/)));

  it('quotes the log when Weston fails to start', () =>
    withPath({ weston: '[ "$1" = --version ] && echo weston 14.0.0 && exit; echo "refused $1"; exit 3' }, () =>
      assert.rejects(startCompositor(), /status 3[^]*refused --backend=headless$/),
    ));

  it('spells the flags for each version of Weston', () => {
    assert.deepEqual(backendFlags('headless', 10), ['--backend=headless-backend.so', '--use-pixman']);
    assert.deepEqual(backendFlags('headless', 13), ['--backend=headless', '--renderer=pixman']);
  });

  it('refuses bad options by name', async () => {
    await assert.rejects(startCompositor({ width: 0 }), /width is 0/);
    await assert.rejects(startCompositor({ height: 1.5 }), /height is 1.5/);
    await assert.rejects(startCompositor({ scale: NaN }), /scale is NaN/);
    await assert.rejects(startCompositor({ scale: 1.5 }), /whole number/);
    await assert.rejects(startCompositor({ kind: 'toString' }), /kind is toString; pass one of: weston/);
  });
});
