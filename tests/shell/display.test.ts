import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { waitFor } from 'wayframe/testing';
import { showPanel, useApp } from '../support/app.js';
import { onDesktops } from '../support/desktops.js';

onDesktops('Display', (kind) => {
  const t = useApp({ kind, scale: 2 });

  it('describes the output', async () => {
    const { frame, panel } = showPanel();
    const { width, height } = await t.shot();
    const display = new wx.Display(panel);
    assert.equal(wx.Display.getCount(), 1);
    assert.deepEqual(display.getGeometry(), { x: 0, y: 0, width: width / 2, height: height / 2 });
    assert.deepEqual(wx.getDisplaySize(), { width: width / 2, height: height / 2 });
    // sway names no rate for an output in a window.
    assert.deepEqual(display.getCurrentMode(), { width, height, depth: 24, refresh: kind === 'sway' ? 0 : 60 });
    assert.deepEqual([display.getScaleFactor(), display.getPPI().width, display.isPrimary()], [2, 192, true]);
    assert.equal(wx.Display.getFromWindow(panel), 0);
    assert.equal(wx.Display.getFromPoint({ x: -1, y: 0 }), wx.NOT_FOUND);
    frame.hide();
    assert.equal(wx.Display.getFromWindow(panel), wx.NOT_FOUND);
    assert.throws(() => new wx.Display(1), /new Display: expected an index below/);
  });
});

// The others cannot plug outputs.
onDesktops('Display', { only: ['sway'] }, (kind) => {
  const t = useApp({ kind });

  it('follows outputs that come and go, down to none', async () => {
    const { frame } = showPanel();
    await t.app.whenIdle();
    const heard = { frame: [] as number[], app: [] as number[] };
    frame.bind(wx.EVT_DISPLAY_CHANGED, () => void heard.frame.push(wx.Display.getCount()));
    t.app.bind(wx.EVT_DISPLAY_CHANGED, (event) => {
      if (event.getEventObject() === t.app) heard.app.push(wx.Display.getCount());
    });
    const change = async (command: string, count: number) => {
      await t.compositor.command(command);
      await waitFor(() => heard.frame.at(-1) === count && heard.app.at(-1) === count);
    };
    await change('create_output', 2);
    const second = new wx.Display(1);
    assert.deepEqual([second.getName(), second.isPrimary(), second.isConnected()], ['X11-2', false, true]);
    await t.compositor.command('move container to output X11-2');
    await waitFor(() => wx.Display.getFromWindow(frame) === 1);
    await change('output X11-2 unplug', 1);
    assert.deepEqual([second.getName(), second.isConnected()], ['X11-2', false]);
    await change('output X11-1 unplug', 0);
    assert.deepEqual(wx.getDisplaySize(), { width: 0, height: 0 });
    assert.equal(wx.Display.getFromWindow(frame), wx.NOT_FOUND);
    assert.equal(new wx.Display(frame).isConnected(), false);
  });
});
