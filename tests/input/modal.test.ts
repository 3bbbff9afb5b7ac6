import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { waitFor } from 'wayframe/testing';
import { useApp } from '../support/app.js';
import { closeWindow } from '../support/desktop-windows.js';
import { onDesktops } from '../support/desktops.js';
import { makeDialog, PARENT, showParent } from '../dialogs/dialog-support.js';

onDesktops('a modal window, with real input', (desktop) => {
  const t = useApp({ kind: desktop });

  async function watchedParent() {
    const { frame, panel } = showParent();
    const log: string[] = [];
    panel.bind(wx.EVT_LEFT_DOWN, () => void log.push('down'));
    panel.bind(wx.EVT_LEFT_UP, () => void log.push('up'));
    panel.bind(wx.EVT_MOUSEWHEEL, () => void log.push('wheel'));
    panel.bind(wx.EVT_KEY_DOWN, () => void log.push('key'));
    frame.setAcceleratorTable(new wx.AcceleratorTable([new wx.AcceleratorEntry(wx.ACCEL_NORMAL, wx.WXK_F5, 1)]));
    frame.bind(wx.EVT_MENU, () => void log.push('menu'));
    frame.bind(wx.EVT_CLOSE, () => void log.push('close'));
    const area = (await t.compositor.waitForScreenshot((shot) => shot.boundsOf(PARENT))).boundsOf(PARENT)!;
    await waitFor(() => frame.isActive());
    await t.compositor.input.move(area.x + 20, area.y + 20);
    return { frame, panel, log };
  }

  for (const kind of ['attached', 'floating', 'makeModal'] as const) {
    it(`blocks its parent and takes its keys: ${kind}`, async () => {
      const { input } = t.compositor;
      const { frame, log } = await watchedParent();
      const { dialog, panel } = makeDialog(frame, '#ffcc00', { placement: kind === 'attached' ? kind : 'floating' });
      const keys: number[] = [];
      panel.bind(wx.EVT_KEY_DOWN, (event) => void keys.push(event.getKeyCode()));
      if (kind === 'makeModal') {
        dialog.makeModal();
        dialog.show();
      } else void dialog.showModal();
      await t.compositor.waitForScreenshot((shot) => shot.boundsOf('#ffcc00'));
      await input.click();
      await input.wheel(1);
      // Weston has no way to ask.
      if (desktop !== 'weston-x11') await closeWindow(t.compositor, 'Test');
      await input.key('F5');
      await waitFor(() => keys.length);
      assert.deepEqual([log, keys], [[], [wx.WXK_F5]]);
      assert.ok(frame.isEnabled() && dialog.isActive());

      if (kind === 'makeModal') dialog.makeModal(false);
      else dialog.endModal(0);
      // sway passes on no click while it rearranges windows.
      await waitFor(async () => {
        await t.app.whenIdle();
        if (log.includes('up')) return true;
        await input.click();
      });
      // Weston gives the keyboard to a window's child for as long as that shows.
      if (desktop === 'weston-x11') dialog.hide();
      await waitFor(() => frame.isActive());
      await input.key('F5');
      await waitFor(() => log.includes('menu'));
      assert.deepEqual(log, ['down', 'up', 'menu']);
    });
  }

  it('cancels a press and a capture in its parent', async () => {
    const { frame, panel, log } = await watchedParent();
    panel.bind(wx.EVT_MOUSE_PRESS_CANCELLED, () => void log.push('cancelled'));
    panel.bind(wx.EVT_MOUSE_CAPTURE_LOST, () => void log.push('lost'));
    await t.compositor.input.down();
    await waitFor(() => log.length);
    panel.captureMouse();
    void makeDialog(frame).dialog.showModal();
    await t.compositor.input.up();
    await t.app.whenIdle();
    assert.deepEqual(log, ['down', 'lost', 'cancelled']);
  });

  it('maps Escape to a button', async () => {
    const { frame } = await watchedParent();
    const { dialog, panel } = makeDialog(frame);
    const escape = async () => {
      const result = dialog.showModal();
      await t.compositor.input.key('Escape');
      await t.app.whenIdle();
      if (dialog.isModal()) dialog.endModal(0);
      return result;
    };
    assert.equal(await escape(), wx.ID_CANCEL);
    new wx.Window(panel, { id: wx.ID_OK });
    assert.equal(await escape(), wx.ID_OK);
    const cancel = new wx.Window(panel, { id: wx.ID_CANCEL });
    assert.equal(await escape(), wx.ID_CANCEL);
    cancel.disable();
    assert.equal(await escape(), 0);
    new wx.Window(panel, { id: wx.ID_NO }).bind(wx.EVT_BUTTON, () => dialog.endModal(wx.ID_NO));
    dialog.setEscapeId(wx.ID_NO);
    assert.equal(await escape(), wx.ID_NO);
    dialog.setEscapeId(wx.ID_NONE);
    assert.equal(await escape(), 0);
  });
});
