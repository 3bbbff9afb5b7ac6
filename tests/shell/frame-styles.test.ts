import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { waitFor } from 'wayframe/testing';
import { runtime } from '../../src/runtime/runtime.js';
import { NODE } from '../../src/tree/node.js';
import { showPanel, useApp } from '../support/app.js';
import { useRequestWatcher } from '../support/toplevel-requests.js';

describe('frame styles', () => {
  const t = useApp();
  const watch = useRequestWatcher();

  it('counts our title bar in the size, unless the style has none', () => {
    const size = { width: 300, height: 200 };
    const heightWith = (style?: number) => new wx.Frame(null, { size, style }).getClientSize().height;
    assert.deepEqual(
      [undefined, wx.DEFAULT_FRAME_STYLE | wx.BORDER_NONE, wx.RESIZE_BORDER].map(heightWith),
      [162, 200, 200],
    );
  });

  it('keeps a client size or an outer size, whichever was set, when the title bar goes', async () => {
    const { frame } = showPanel();
    frame.toggleWindowStyle(wx.CAPTION);
    assert.deepEqual(frame.getSize(), { width: 300, height: 200 });
    assert.equal((await t.shot()).count('#ebebed'), 0);
    frame.setSize(300, 300);
    frame.toggleWindowStyle(wx.CAPTION);
    assert.deepEqual(frame.getClientSize(), { width: 300, height: 262 });
  });

  it('comes back from full screen at its old size', async () => {
    const { frame } = showPanel();
    await t.app.whenIdle();
    frame.showFullScreen(true, wx.FULLSCREEN_NOTOOLBAR);
    await waitFor(() => frame.getClientSize().height === 768);
    assert.equal(frame.fullScreenFlags, wx.FULLSCREEN_NOTOOLBAR);
    frame.showFullScreen(false);
    await waitFor(() => frame.getSize().width === 300);
    assert.deepEqual(frame.getClientSize(), { width: 300, height: 200 });
  });

  it('starts maximised with MAXIMIZE', async () => {
    const frame = new wx.Frame(null, { style: wx.DEFAULT_FRAME_STYLE | wx.MAXIMIZE });
    frame.show();
    await waitFor(() => frame.getSize().width === 1024);
    assert.equal(frame.isMaximized(), true);
  });

  it('takes a disabled button out of the title bar', async () => {
    const { frame } = showPanel();
    const before = (await t.shot()).count('#ebebed');
    assert.equal(frame.enableCloseButton(false), true);
    assert.ok((await t.shot()).count('#ebebed') > before + 400);
  });

  it('pins the size of a window without RESIZE_BORDER, which the program can still change', async () => {
    const calls = watch('setMaxSize');
    const frame = new wx.Frame(null, { style: wx.CAPTION });
    frame.show();
    await t.app.whenIdle();
    frame.setSize(500, 300);
    await t.app.whenIdle();
    assert.deepEqual(calls.at(-1), [500, 300]);
    assert.deepEqual(frame.getSize(), { width: 500, height: 300 });
  });

  it('names its parent only while that is on screen', async () => {
    const calls = watch('setParent');
    const parent = new wx.Frame();
    const child = new wx.Frame(parent);
    const settle = async () => (await t.app.whenIdle(), await t.app.whenIdle(), calls.splice(0).map(([to]) => !!to));
    child.show();
    assert.deepEqual(await settle(), []);
    parent.show();
    assert.deepEqual(await settle(), [true]);
    parent.hide();
    assert.deepEqual(await settle(), [false]);
    parent.show();
    assert.deepEqual(await settle(), [true]);
    child.reparent(null);
    parent.reparent(child);
    assert.deepEqual(await settle(), [false, true]);
  });

  it('closes by a finger on the close button', async () => {
    const { frame } = showPanel();
    await t.app.whenIdle();
    const { surface, margins } = frame[NODE].host!;
    const at = { surface: surface!, x: margins.left + 281, y: margins.top + 19, time: 0, modifiers: 0 };
    runtime().input.touch.down(1, at);
    runtime().input.touch.up(1, at);
    assert.equal(frame.isBeingDeleted(), true);
  });

  it('leaves its place to the compositor', () => {
    const frame = new wx.Frame();
    assert.deepEqual([frame.move(5, 5), frame.lower(), frame.centre(), frame.centerOnScreen()], Array(4).fill(false));
  });
});
