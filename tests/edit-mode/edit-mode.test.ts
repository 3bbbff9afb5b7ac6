import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { waitFor } from 'wayframe/testing';
import { runtime } from '../../src/runtime/runtime.js';
import { box, showPanel, useApp } from '../support/app.js';
import { onDesktops } from '../support/desktops.js';
import { pointerOn, press, touchOn, type } from '../support/input.js';
import { presentedPixels } from '../support/presented.js';

const rect = (x: number, y: number, width: number, height: number) => ({ x, y, width, height });

function drag(window: wx.Window, x: number, y: number, dx: number, dy: number, modifiers = 0) {
  const pointer = pointerOn(window, modifiers);
  pointer.down(x, y);
  pointer.move(x + dx, y + dy);
  pointer.up(x + dx, y + dy);
}

onDesktops('edit mode', (kind) => {
  const t = useApp({ kind, width: 640, height: 480 });

  async function edit() {
    const { frame, panel } = showPanel();
    const red = box(panel, '#ff0000', 20, 20, 60, 40);
    const green = box(panel, '#00ff00', 120, 20, 60, 40);
    red.setMinSize({ width: 30, height: 20 });
    const log: string[] = [];
    frame.bind(wx.EVT_EDIT_LEFT_CLICK, (e) => void log.push(`left ${e.getItem()?.getName()}`));
    frame.bind(wx.EVT_EDIT_RIGHT_CLICK, (e) => void log.push(`right ${e.getItem()?.getName()} ${e.getPosition().x}`));
    frame.bind(wx.EVT_EDIT_SELECTION_CHANGED, (e) => void log.push(`selected ${e.getItems().length}`));
    frame.bind(wx.EVT_EDIT_ITEM_MOVED, (e) => void log.push(`moved ${e.getOldRect().x} ${e.getRect().x}`));
    frame.bind(wx.EVT_EDIT_ITEM_SIZED, (e) => void log.push(`sized ${e.getRect().width}`));
    panel.setUserEditMode(true);
    await waitFor(() => frame.isActive());
    await t.app.whenIdle();
    return { frame, panel, red, green, log };
  }

  it('selects, moves, sizes and nudges with a real pointer and keyboard', async () => {
    const { red, log } = await edit();
    const { input } = t.compositor;
    const { x, y } = (await t.compositor.waitForScreenshot((shot) => shot.boundsOf('#ff0000'))).boundsOf('#ff0000')!;
    await input.drag({ x: x + 20, y: y + 20 }, { x: x + 40, y: y + 100 });
    await input.drag({ x: x + 82, y: y + 122 }, { x: x + 122, y: y + 142 });
    await input.key('Right');
    await waitFor(() => log.length === 4, { message: () => log.join() });
    assert.deepEqual(log, ['selected 1', 'moved 20 40', 'sized 100', 'moved 40 41']);
    assert.deepEqual(red.getRect(), rect(41, 100, 100, 60));
    const shot = await t.shot();
    assert.deepEqual(shot.boundsOf('#ff0000'), rect(x + 21, y + 80, 100, 60));
    assert.notEqual(shot.pixel(x + 40, y + 78), '#ffffff', 'an outline');
    assert.equal(shot.pixel(x + 15, y - 2), '#ffffff', 'none left behind');
    await input.move(639, 479);
  });

  it('keeps all input from the controls of a dialog, and gives it back', async () => {
    const dialog = new wx.Dialog(null, { size: { width: 300, height: 200 } });
    const field = new wx.TextCtrl(dialog, { position: { x: 10, y: 10 } });
    const ok = new wx.Button(dialog, { label: '&Go', position: { x: 10, y: 60 } });
    new wx.Button(dialog, { id: wx.ID_CANCEL, position: { x: 150, y: 60 } });
    ok.setDefault();
    let clicks = 0;
    dialog.bind(wx.EVT_BUTTON, () => void clicks++);
    dialog.show();
    await waitFor(() => field.hasFocus());
    dialog.setUserEditMode(true);
    await t.app.whenIdle();
    pointerOn(ok).click();
    touchOn(ok).tap();
    pointerOn(field).click();
    field.setFocus();
    press('Tab', 'Space', 'Enter', 'alt+g', 'Escape', 'Escape');
    type('no');
    assert.deepEqual([clicks, field.getValue(), field.hasFocus(), ok.isEnabled()], [0, '', false, true]);
    dialog.setUserEditMode(false);
    type('yes');
    pointerOn(ok).click();
    assert.deepEqual([clicks, field.getValue(), dialog.getUserEditMode()], [1, 'yes', false]);
  });

  it('selects by click, modifier and band, and reports clicks', async () => {
    const { panel, red, green, log } = await edit();
    pointerOn(red).click();
    pointerOn(green, wx.MOD_SHIFT).click();
    pointerOn(red, wx.MOD_CONTROL).click();
    assert.deepEqual(panel.getEditSelection(), [green]);
    log.length = 0;
    pointerOn(panel).click(200, 150);
    pointerOn(panel, 0, wx.MOUSE_BTN_RIGHT).click(30, 30);
    assert.deepEqual(log, ['selected 0', 'left undefined', 'selected 1', 'right #ff0000 30']);
    drag(panel, 200, 150, -150, -110);
    assert.deepEqual(panel.getEditSelection(), [red, green]);
    drag(panel, 150, 40, -100, 10);
    assert.deepEqual([red.getRect(), green.getRect()], [rect(0, 30, 60, 40), rect(100, 30, 60, 40)]);
  });

  it('holds limits, snaps to the grid, shows cursors, and follows a finger', async () => {
    const { panel, red } = await edit();
    panel.setEditSelection([red]);
    pointerOn(panel).move(17, 17);
    assert.deepEqual(runtime().input.pointer.cursorShape, new wx.Cursor('nwse-resize').shape);
    drag(panel, 17, 17, 200, 150);
    assert.deepEqual(red.getRect(), rect(50, 40, 30, 20));
    panel.setEditGrid(10);
    const finger = touchOn(panel);
    finger.down(65, 50);
    finger.move(82, 93);
    finger.up(82, 93);
    press('Down', 'shift+Right', 'ctrl+Left');
    assert.deepEqual(red.getRect(), rect(69, 90, 40, 20));
  });

  it('undoes a drag on Escape and on leaving the mode, and obeys a veto', async () => {
    const { panel, red, log } = await edit();
    for (const interrupt of [() => press('Escape'), () => panel.setUserEditMode(false)]) {
      pointerOn(panel).down(50, 40);
      pointerOn(panel).move(90, 90);
      assert.equal(red.getRect().x, 60);
      interrupt();
      pointerOn(panel).up(90, 90);
      assert.equal(red.getRect().x, 20);
    }
    panel.setUserEditMode(true);
    panel.bind(wx.EVT_EDIT_ITEM_MOVING, (event) => event.veto());
    drag(panel, 50, 40, 30, 30);
    assert.equal(red.getRect().x, 20);
    assert.deepEqual(log, ['selected 1', 'selected 1']);
  });

  it('takes a moved item out of its sizer, and leaves its neighbours in place', async () => {
    const { panel, red, green } = await edit();
    const sizer = new wx.BoxSizer(wx.HORIZONTAL);
    sizer.add(red, { flag: wx.ALL, border: 10 });
    sizer.add(green);
    panel.setSizer(sizer);
    panel.layout();
    drag(panel, 20, 20, 0, 100);
    panel.layout();
    assert.deepEqual([red.getRect().y, green.getRect().x, red.getContainingSizer()], [110, 50, null]);
  });

  it('copes with windows that come and go', async () => {
    const { panel, red, green, log } = await edit();
    const late = new wx.Button(panel, { label: 'Late', position: { x: 20, y: 120 } });
    pointerOn(late).click();
    assert.deepEqual(panel.getEditSelection(), [late]);
    pointerOn(panel).down(50, 40);
    pointerOn(panel).move(60, 60);
    red.destroy();
    pointerOn(panel).up(70, 70);
    await t.app.whenIdle();
    assert.equal(log.at(-1), 'selected 0');
    assert.deepEqual(panel.getChildren(), [green, late]);
    panel.bind(wx.EVT_EDIT_ITEM_MOVING, () => void panel.destroy());
    drag(panel.getParent()!, 150, 40, 20, 20);
    await t.app.whenIdle();
    assert.throws(() => green.getRect(), /destroyed/);
  });

  it('keeps the grid and the marks with the content of a scrolled window', async () => {
    const { frame, panel } = showPanel();
    // The title bar is in the pictures too.
    await waitFor(() => frame.isActive());
    const view = new wx.ScrolledWindow(panel, { size: { width: 300, height: 200 } });
    view.setVirtualSize(200, 900);
    view.setScrollRate(0, 7);
    const red = box(view, '#ff0000', 20, 100, 60, 40);
    view.setEditGrid(10);
    view.setUserEditMode(true);
    view.setEditSelection([red]);
    await t.app.whenIdle();
    view.scroll(0, 3);
    drag(view, 50, 100, 0, 32);
    assert.deepEqual(view.calcUnscrolledPosition(red.getPosition()), { x: 20, y: 130 });
    view.scroll(0, 5);
    await t.app.whenIdle();
    const scrolled = presentedPixels(view);
    view.refresh();
    await t.app.whenIdle();
    assert.ok(Buffer.from(scrolled.buffer).equals(Buffer.from(presentedPixels(view).buffer)));
  });

  it('explains misuse', async () => {
    const { frame, panel } = await edit();
    assert.throws(() => frame.setUserEditMode(true), /Panel or a Dialog/);
    assert.equal(frame.getUserEditMode(), false);
    assert.throws(() => frame.setEditSelection([]), /not in edit mode/);
    assert.throws(() => panel.setEditSelection([frame]), /pass its children/);
    assert.throws(() => panel.setEditGrid(-1), /0 or more/);
  });
});
