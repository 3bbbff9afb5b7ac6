import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { waitFor } from 'wayframe/testing';
import { box, showPanel, useApp } from '../support/app.js';
import { onDesktops } from '../support/desktops.js';

const [CTRL, S] = [37, 39];

onDesktops('hot keys, under a Russian layout', (kind) => {
  const t = useApp({ kind, keyboardLayout: 'ru' });

  it('go to their window while another has the keyboard, until freed', async () => {
    const owner = new wx.Frame(null);
    const { frame } = showPanel();
    const log: string[] = [];
    owner.bind(wx.EVT_HOTKEY, (event) => void log.push(`hot ${event.getKeyCode()}/${event.getModifiers()}`), { id: 7 });
    frame.bind(wx.EVT_CHAR_HOOK, (event) => void (event.getKeyCode() !== wx.WXK_CONTROL && log.push('key')));
    assert.equal(owner.registerHotKey(7, wx.MOD_CONTROL, 's'), true);
    await waitFor(() => frame.isActive());
    await t.compositor.input.keyCode(CTRL, S);
    await waitFor(() => log.length > 0);
    assert.deepEqual([owner.unregisterHotKey(7), owner.unregisterHotKey(7)], [true, false]);
    await t.compositor.input.keyCode(CTRL, S);
    await waitFor(() => log.length > 1);
    assert.deepEqual(log, ['hot 83/2', 'key']);
  });

  it('refuse a duplicate, and are freed with the window', () => {
    const { frame, panel } = showPanel();
    assert.equal(panel.registerHotKey(1, wx.MOD_ALT, 'K'), true);
    assert.equal(panel.registerHotKey(1, wx.MOD_ALT, 'L'), false);
    assert.equal(frame.registerHotKey(2, wx.MOD_ALT, 'k'.charCodeAt(0)), false);
    assert.equal(frame.unregisterHotKey(1), false);
    panel.destroy();
    assert.equal(frame.registerHotKey(2, wx.MOD_ALT, 'K'), true);
    assert.throws(() => frame.registerHotKey(3, 0, 'no such key'), /registerHotKey: expected a WXK/);
    assert.throws(() => frame.registerHotKey(3, 64, 'A'), /registerHotKey: expected MOD/);
  });

  it("a key event has the pointer's place in its window", async () => {
    const { frame, panel } = showPanel();
    const target = box(panel, '#ff0000', 30, 20, 100, 100);
    target.setFocus();
    const { x, y } = await waitFor(async () => (await t.shot()).boundsOf('#ff0000'));
    await waitFor(() => frame.isActive());
    let place: number[] | undefined;
    target.bind(wx.EVT_KEY_DOWN, (event) => void (place = [event.getX(), event.getY()]));
    await t.compositor.input.move(x + 12, y + 34);
    await t.compositor.input.keyCode(S);
    assert.deepEqual(await waitFor(() => place), [12, 34]);
  });
});
