import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as wx from 'wayframe';
import { useApp } from '../support/app.js';
import { startNode } from '../support/program.js';

describe('a careless program', () => {
  const t = useApp();

  it('does no lasting harm with bad arguments', async function () {
    this.timeout(180_000);
    const folder = mkdtempSync(join(tmpdir(), 'wayframe-careless-'));
    const path = fileURLToPath(new URL('careless-program.ts', import.meta.url));
    const env = { ...t.compositor.env, SCRATCH: folder, DBUS_SESSION_BUS_ADDRESS: `unix:path=${folder}/no-bus` };
    const program = startNode([path, '1', '1'], env);
    const limit = setTimeout(() => program.child.kill('SIGKILL'), 170_000);
    await program.exitCode;
    clearTimeout(limit);
    rmSync(folder, { recursive: true });
    assert.match(program.stdout, /^survived \d{4,} calls\n$/, program.stdout + program.stderr);
  });

  it('gets its events back when the window that handled them is destroyed', () => {
    const frame = new wx.Frame(null);
    const [window, handler] = [new wx.Panel(frame), new wx.Panel(frame)];
    window.setEventHandler(handler);
    handler.destroy();
    assert.equal(window.getEventHandler(), window);
  });

  it('is refused more ids than exist, and an image list that is none', () => {
    assert.equal(wx.Window.newControlId(2 ** 53), wx.ID_NONE);
    const list = new wx.ListCtrl(new wx.Frame(null));
    assert.throws(() => list.setImageList(0 as never), /an instance of ImageList/);
  });
});
