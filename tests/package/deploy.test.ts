import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as wx from 'wayframe';
import { waitFor } from 'wayframe/testing';
import { IS_DESKTOP_RUN, onDesktops } from '../support/desktops.js';

// cage is sway's kin, and only the Debian 13 tree has it.
onDesktops("the deployment guide's cage unit", { only: IS_DESKTOP_RUN ? ['sway'] : [] }, () => {
  const unit = readFileSync('examples/deploy/kiosk-cage.service', 'utf8');
  const [plain, rotating] = [...unit.matchAll(/^#?ExecStart=(.*)/gm)].map(([, command]) => command);

  for (const [name, command, transform, width] of [
    ['starts', plain, 'normal', 1280],
    ['rotates the screen', rotating, '90', 720],
  ] as const) {
    it(name, async () => {
      const folder = mkdtempSync(join(tmpdir(), 'wf-cage-'));
      const env = { PATH: process.env.PATH, WLR_BACKENDS: 'headless', WLR_RENDERER: 'pixman' };
      const local = command.replace('/run/kiosk', folder).replace('HDMI-A-1', 'HEADLESS-1');
      const cage = spawn('sh', ['-c', `exec ${local}`], { env, stdio: 'ignore' });
      const exited = once(cage, 'exit');
      const display = join(folder, 'wayland-0');
      try {
        const outputs = () => String(spawnSync('wlr-randr', { env: { ...env, WAYLAND_DISPLAY: display } }).stdout);
        await waitFor(() => outputs().includes(`Transform: ${transform}`), { timeout: 60_000, message: outputs });
        const app = await wx.App.start({ display });
        const frame = new wx.Frame(null);
        frame.show();
        await waitFor(() => frame.getSize().width === width).finally(() => app.exit(true));
        assert.equal(cage.exitCode, null);
      } finally {
        cage.kill('SIGKILL');
        await exited;
        rmSync(folder, { recursive: true, force: true });
      }
    });
  }
});
