import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { useApp } from '../support/app.js';
import { makeDialog, press, showParent } from './dialog-support.js';

describe('Dialog', () => {
  const t = useApp();

  it('resolves showModal to the code of endModal, and can be shown again at once', async () => {
    const { dialog } = makeDialog(showParent().frame);
    const first = dialog.showModal();
    assert.ok(dialog.isModal() && dialog.isShown());
    assert.throws(() => dialog.showModal(), /showModal.*modal already/);
    dialog.endModal(42);
    assert.deepEqual([dialog.isModal(), dialog.isShown(), dialog.getReturnCode()], [false, false, 42]);
    assert.throws(() => dialog.endModal(1), /endModal.*not modal/);
    const second = dialog.showModal();
    assert.ok((await t.shot()).boundsOf('#ffcc00'));
    dialog.endModal(43);
    assert.deepEqual([await first, await second], [42, 43]);
  });

  it('can be ended by its own show handler', async () => {
    const { frame } = showParent();
    const { dialog } = makeDialog(frame);
    dialog.bind(wx.EVT_SHOW, () => void (dialog.isModal() && dialog.endModal(7)));
    assert.equal(await dialog.showModal(), 7);
    assert.ok(frame.isActive());
  });

  it('handles OK, Apply and Cancel, modal or not', async () => {
    const { dialog, panel } = makeDialog(showParent().frame);
    let [isValid, asked] = [false, 0];
    dialog.acceptContents = () => (asked++, isValid);
    const result = dialog.showModal();
    press(panel, wx.ID_OK);
    isValid = true;
    press(panel, wx.ID_APPLY);
    assert.equal(press(panel, wx.ID_YES), false);
    assert.deepEqual([asked, dialog.isModal()], [2, true]);
    dialog.setAffirmativeId(wx.ID_YES);
    press(panel, wx.ID_YES);
    assert.equal(await result, wx.ID_YES);
    dialog.show();
    press(panel, wx.ID_CANCEL);
    assert.deepEqual([dialog.isShown(), dialog.getReturnCode()], [false, wx.ID_CANCEL]);
  });

  const ENDINGS: Record<string, (dialog: wx.Dialog, frame: wx.Frame) => unknown> = {
    'it is hidden': (dialog) => dialog.hide(),
    'it is closed': (dialog) => dialog.close(),
    'it is destroyed': (dialog) => dialog.destroy(),
    'its parent is destroyed': (_, frame) => frame.destroy(),
    'its parent is closed': (_, frame) => frame.close(),
    'the application exits': () => t.app.exit(),
  };
  for (const [when, end] of Object.entries(ENDINGS)) {
    it(`settles with ID_CANCEL when ${when}`, async () => {
      for (const kind of ['attached', 'floating', 'adopted'] as const) {
        if (!wx.App.get()) t.app = await wx.App.start({ display: t.compositor.socketPath });
        const { frame, panel } = showParent(300, 250);
        const { dialog } = kind === 'adopted' ? makeDialog(null) : makeDialog(panel, '#ffcc00', { placement: kind });
        const result = dialog.showModal();
        await t.app.whenIdle();
        await end(dialog, frame);
        assert.equal(await result, wx.ID_CANCEL, kind);
      }
    });
  }

  it('adopts the active window, unless that is transient', async () => {
    const { frame } = showParent();
    const splash = showParent(300, 200).frame;
    splash.setExtraStyle(wx.WS_EX_TRANSIENT);
    const { dialog } = makeDialog(null);
    void dialog.showModal();
    splash.destroy();
    await t.app.whenIdle();
    assert.deepEqual([dialog.isModal(), dialog.getParent(), dialog.getPlacement()], [true, null, 'attached']);
    assert.equal(dialog.getPosition().x, (frame.getSize().width - 240) / 2);
  });

  it('gives the focus back through nested modals, to whichever window had it', async () => {
    const { frame } = showParent();
    const other = showParent().panel;
    const [, field] = [new wx.Window(other), new wx.Window(other)];
    field.setFocus();
    const [outer, inner] = [makeDialog(frame), makeDialog(null)];
    void outer.dialog.showModal();
    void inner.dialog.showModal();
    await t.app.whenIdle();
    outer.panel.setFocus();
    assert.equal(wx.Window.findFocus(), inner.panel);
    inner.dialog.endModal(0);
    assert.equal(wx.Window.findFocus(), outer.panel);
    outer.dialog.endModal(0);
    assert.equal(wx.Window.findFocus(), field);
  });

  it('keeps the newer of two modals when the older ends first', async () => {
    const { frame } = showParent();
    const [older, newer] = [makeDialog(frame).dialog, makeDialog(frame).dialog];
    void older.showModal();
    void newer.showModal();
    older.endModal(0);
    await t.app.whenIdle();
    assert.ok(newer.isActive());
    newer.endModal(0);
    assert.ok(frame.isActive());
  });
});
