import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Screenshot, waitFor } from 'wayframe/testing';
import { onDesktops } from '../support/desktops.js';

const program = (ending) => [
  ...[process.execPath, '--import=tsx', '--input-type=module', '-e'],
  `import * as wx from './src/index.ts';
  const app = await wx.App.start({ appId: 'org.wayframe.Test' });
  const frame = new wx.Frame(null, { size: { width: 200, height: 150 } });
  frame.setBackgroundColour('#ff0000');
  frame.show();
  ${ending}`,
];

function isRunning(pid) {
  try {
    return !/\) [ZX] /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

describe('the wayframe command', function () {
  this.timeout(120_000);
  let folder;
  const children = [];
  beforeEach(() => (folder = mkdtempSync(join(tmpdir(), 'wayframe-cli-'))));
  afterEach(() => {
    for (const child of children.splice(0)) child.kill('SIGKILL');
    rmSync(folder, { recursive: true, force: true });
  });

  function wayframe(args, env = {}) {
    const child = spawn(process.execPath, ['--import=tsx', 'src/cli/main.ts', ...args], {
      env: {
        ...process.env,
        WAYLAND_SOCKET: '',
        WAYLAND_DISPLAY: join(folder, 'socket'),
        DBUS_SESSION_BUS_ADDRESS: 'disabled:',
        AT_SPI_BUS_ADDRESS: '',
        ...env,
      },
    });
    children.push(child);
    const run = { child, out: '', err: '', status: once(child, 'close').then(([code]) => code) };
    child.stdout.on('data', (data) => (run.out += String(data)));
    child.stderr.on('data', (data) => (run.err += String(data)));
    return run;
  }

  it('run passes on input, arguments and every kind of status', async () => {
    const echo = wayframe(['run', '--', 'sh', '-c', 'cat; echo "$@"; exit 7', 'sh', '$HOME;', '--help']);
    echo.child.stdin.end('in ');
    const unseen = wayframe(['run', '-s', join(folder, 'out.png'), '--', 'true']);
    const others = [
      ['--', 'sh', '-c', 'kill -s KILL $$'],
      ['--', join(folder, 'absent')],
      ['--timeout=0.1', '--', 'sleep', '600'],
      ['--size=0x5', '--', 'true'],
    ].map((args) => wayframe(['run', ...args]));
    assert.deepEqual(await Promise.all([echo, unseen, ...others].map((run) => run.status)), [7, 1, 137, 127, 124, 2]);
    assert.equal(echo.out, 'in $HOME; --help\n');
    assert.match(unseen.err, /showed no window/);
  });

  it('run leaves nothing behind after a signal', () =>
    Promise.all(
      ['SIGTERM', 'SIGKILL'].map(async (signal) => {
        const script = 'trap "exit 9" TERM; sleep 600 & sleep 0.1; echo $! $XDG_RUNTIME_DIR; wait';
        const run = wayframe(['run', '--', 'sh', '-c', script]);
        const [, pid, runtime] = await waitFor(() => /(\d+) (.*)\n/.exec(run.out), { timeout: 60_000 });
        run.child.kill(signal);
        assert.equal(await run.status, signal === 'SIGTERM' ? 9 : null);
        await waitFor(() => !isRunning(pid) && !existsSync(runtime));
      }),
    ));

  for (const [name, flags, ending] of [
    ['exits soon', [], 'await app.whenIdle(); setTimeout(() => app.exit(true), 300); await app.mainLoop();'],
    ['never exits', ['--once'], 'await app.mainLoop();'],
  ]) {
    it(`run pictures a program that ${name}`, async () => {
      const path = join(folder, 'out.png');
      const run = wayframe(['run', '-s', path, '--size=400x300', '--scale=2', ...flags, '--', ...program(ending)]);
      assert.equal(await run.status, 0, run.err);
      const shot = Screenshot.fromPng(readFileSync(path));
      assert.deepEqual([shot.width, shot.height], [800, 600]);
      assert.ok(shot.count('#ff0000') > 20_000);
    });
  }

  onDesktops('run --compositor', (kind) => {
    it('pictures a program at a scale, and keeps it off every bus', async () => {
      const [path, scale] = [join(folder, 'out.png'), kind === 'weston-x11' ? 2 : 1.25];
      const flags = [`--compositor=${kind}`, '--size=800x600', `--scale=${scale}`, '--once', '-s', path];
      const ending = 'console.log(process.env.DBUS_SESSION_BUS_ADDRESS); await app.mainLoop();';
      const run = wayframe(['run', ...flags, '--', ...program(ending)], {
        DBUS_SESSION_BUS_ADDRESS: 'unix:path=/none',
      });
      assert.deepEqual([await run.status, run.out], [0, 'disabled:\n'], run.err);
      const shot = Screenshot.fromPng(readFileSync(path));
      assert.deepEqual([shot.width, shot.height], [800 * scale, 600 * scale]);
      assert.ok(shot.count('#ff0000') > 20_000);
    });
  });

  async function doctor(env) {
    const run = wayframe(['doctor', '--json'], env);
    const status = await run.status;
    const findings = JSON.parse(run.out).sections.flatMap((section) => section.findings);
    for (const finding of findings) assert.equal(Boolean(finding.remedy), finding.status !== 'ok', finding.name);
    return { status, ...Object.fromEntries(findings.map((finding) => [finding.name, finding])) };
  }

  it('doctor examines a private Weston where there is no desktop', async () => {
    const report = await doctor({ WAYFRAME_BUFFERS: 'swizzle' });
    assert.deepEqual([report.status, report.desktop.status, report.xdg_wm_base.status], [0, 'missing', 'ok']);
    assert.match(report['pixel format'].detail, /^XRGB8888/);
    assert.match(report.output.detail, /1024×768/);
  });

  it('doctor reports when there is nothing to run on, or the compositor is silent', async () => {
    const silent = join(folder, 'silent');
    const server = createServer((socket) => socket.on('error', () => {}).resume()).listen(silent);
    try {
      const [bare, stuck] = await Promise.all([
        doctor({ PATH: folder, WAYFRAME_FFI: 'none' }),
        doctor({ WAYLAND_DISPLAY: silent }),
      ]);
      assert.deepEqual([bare.status, bare['FFI driver'].status, bare.desktop.status], [1, 'fatal', 'fatal']);
      assert.match(bare.Xvfb.remedy, /install xvfb.*dnf install xorg-x11-server-Xvfb.*pacman -S xorg-server-xvfb/);
      assert.deepEqual([stuck.status, stuck.connection.status], [1, 'fatal']);
    } finally {
      server.close();
    }
  });
});
