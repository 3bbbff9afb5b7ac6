import assert from 'node:assert/strict';
import fc from 'fast-check';
import * as wx from 'wayframe';
import { waitFor, type CompositorOptions } from 'wayframe/testing';
import { runtime } from '../../src/runtime/runtime.js';
import { NODE } from '../../src/tree/node.js';
import { useApp } from '../support/app.js';
import { onDesktops } from '../support/desktops.js';
import { assertCentred, makeDialog, PARENT, showParent, shownInPlace } from './dialog-support.js';

onDesktops('an attached dialog', (kind) => attachedDialogTests({ kind }));
onDesktops('an attached dialog in the kiosk shell', { only: ['weston-x11'] }, (kind) =>
  attachedDialogTests({ kind, shell: 'kiosk' }),
);

function attachedDialogTests(options: CompositorOptions) {
  const t = useApp(options);
  const isKiosk = options.shell === 'kiosk';

  it('is centred when shown in the same tick as its parent, and after either is resized', async () => {
    const { frame } = showParent();
    const { dialog } = makeDialog(frame);
    void dialog.showModal();
    const seen = await shownInPlace(t, frame, dialog);
    assertCentred(seen);
    assert.equal(dialog.getPlacement(), 'attached');
    assert.equal(dialog.centreOnScreen(), isKiosk);
    frame.setSize(501, 333);
    assertCentred(await shownInPlace(t, frame, dialog));
    dialog.setSize(301, 200);
    assertCentred(await shownInPlace(t, frame, dialog));
  });

  it('is dragged and resized, and stays inside its parent', async () => {
    const { frame } = showParent();
    const { dialog } = makeDialog(frame, '#ffcc00', { style: wx.DEFAULT_DIALOG_STYLE | wx.RESIZE_BORDER });
    void dialog.showModal();
    const { input } = t.compositor;
    const { inner, outer } = await shownInPlace(t, frame, dialog);
    const start = dialog.getRect();
    const becomes = (rect: wx.Rect) =>
      waitFor(() => JSON.stringify(rect) === JSON.stringify({ ...rect, ...dialog.getRect() }));
    await input.move(inner.x + 40, inner.y + 10);
    await input.down();
    for (const step of [1, 2, 3]) {
      await input.move(inner.x + 40 + 20 * step, inner.y + 10 - 15 * step);
      await becomes({ ...start, x: start.x + 20 * step, y: start.y - 15 * step });
      await t.app.whenIdle();
    }
    await input.up();
    const moved = (await shownInPlace(t, frame, dialog)).inner;

    await input.drag({ x: moved.x - 3, y: moved.y + 80 }, { x: moved.x - 53, y: moved.y + 80 });
    await becomes({ ...start, x: start.x + 10, y: start.y - 45, width: start.width + 50 });
    const wide = (await shownInPlace(t, frame, dialog)).inner;

    await input.drag({ x: wide.x + 100, y: wide.y + 10 }, { x: outer.x + 1, y: wide.y + 10 });
    await becomes({ ...dialog.getRect(), x: 0 });
  });

  if (!isKiosk)
    it('survives a seeded run of showing, moving, reparenting and destroying', async () => {
      const frames = [showParent(300, 250).frame, showParent(200, 150).frame];
      const dialogs: wx.Dialog[] = [];
      const results: Promise<number>[] = [];
      const step = fc.tuple(fc.nat(11), fc.noBias(fc.nat(999)), fc.noBias(fc.nat(999)));
      for (const [action, a, b] of fc.sample(fc.noBias(step), { seed: 5, numRuns: 120 })) {
        const live = dialogs.filter((each) => !each.isBeingDeleted());
        const [dialog, other] = [live[a % live.length], [null, ...frames, ...live][b % (live.length + 3)]!];
        const placement = (['auto', 'attached', 'floating'] as const)[a % 3]!;
        if (!dialog || action < 2) dialogs.push(makeDialog(other, '#ffcc00', { placement }).dialog);
        else if (action < 4 && !dialog.isModal()) results.push(dialog.showModal());
        else if (action === 4) dialog.show(!dialog.isShown());
        else if (action === 5) dialog.setSize(a - 500, b - 500, a % 350, b % 300);
        else if (action === 6) dialog[b % 2 ? 'raise' : 'centre']();
        else if (action === 7) frames[a % 2]!.show(b % 3 > 0);
        else if (action === 8 && !(other instanceof wx.Dialog)) dialog.reparent(other);
        else if (action === 9) dialog.destroy();
        else if (action === 10) dialog.maximize(b % 3 === 0);
        if (b % 3 === 0) await t.app.whenIdle();
      }
      for (const window of t.app.getTopLevelWindows()) window.destroy();
      await t.app.mainLoop();
      assert.deepEqual(new Set(await Promise.all(results)), new Set([wx.ID_CANCEL]));
    });

  // sway gives a floating window no input outside its own box, and KWin gives that to its decoration.
  if (!isKiosk && options.kind !== 'sway' && options.kind !== 'kwin')
    it('takes clicks where it overhangs its parent', async () => {
      const { frame } = showParent(160, 200);
      const { dialog, panel } = makeDialog(frame, '#ffcc00', {
        placement: 'attached',
        size: { width: 280, height: 120 },
      });
      const clicks: wx.Point[] = [];
      panel.bind(wx.EVT_LEFT_DOWN, (event) => void clicks.push(event.getPosition()));
      void dialog.showModal();
      const shot = await t.compositor.waitForScreenshot((picture) => picture.boundsOf('#ffcc00'));
      const [parent, client] = [shot.boundsOf(PARENT)!, shot.boundsOf('#ffcc00')!];
      // Whichever side is surely on the screen.
      const x = parent.x > 100 ? 10 : 270;
      await t.compositor.input.move(parent.x - 60 + x, client.y + 20);
      await t.compositor.input.click();
      await waitFor(() => clicks.length);
      assert.deepEqual(clicks, [{ x, y: 20 }]);
    });

  it('takes clicks in its own coordinates', async () => {
    const { frame } = showParent();
    const { dialog, panel } = makeDialog(frame);
    const clicks: wx.Point[] = [];
    panel.bind(wx.EVT_LEFT_DOWN, (event) => void clicks.push(event.getPosition()));
    dialog.move(30, 70);
    dialog.show();
    const client = (await shownInPlace(t, frame, dialog)).shot.boundsOf('#ffcc00')!;
    await t.compositor.input.move(client.x + 7, client.y + 9);
    await t.compositor.input.click();
    await waitFor(() => clicks.length);
    assert.deepEqual(clicks, [{ x: 7, y: 9 }]);
    dialog.hide();
    await t.compositor.waitForScreenshot((shot) => shot.boundsOf(PARENT) && !shot.boundsOf('#ffcc00'));
  });
}

describe('dialog placement', () => {
  const t = useApp();

  it("chooses for 'auto' by modality, position and room", async () => {
    const { frame } = showParent();
    const placementOf = async (prepare: (dialog: wx.Dialog) => unknown, parent: wx.Window | null = frame) => {
      const { dialog } = makeDialog(parent);
      prepare(dialog);
      dialog.show();
      await t.app.whenIdle();
      const placement = dialog.getPlacement();
      dialog.destroy();
      return placement;
    };
    assert.equal(await placementOf(() => 0), 'floating');
    assert.equal(await placementOf((dialog) => dialog.showModal()), 'attached');
    assert.equal(await placementOf((dialog) => assert.ok(dialog.centre())), 'attached');
    assert.equal(await placementOf((dialog) => assert.ok(dialog.move(0, 0))), 'attached');
    assert.equal(await placementOf((dialog) => (dialog.setSize(700, 100), assert.ok(!dialog.centre()))), 'floating');
    assert.equal(await placementOf((dialog) => assert.ok(!dialog.centre()), null), 'floating');
    assert.equal(await placementOf((dialog) => dialog.showModal(), new wx.Frame(null)), 'floating');
    assert.equal(makeDialog(frame, '#ffcc00', { placement: 'floating' }).dialog.centre(), false);
    assert.throws(() => new wx.Dialog(frame, { placement: 'near' as never }), /placement.*near/);
  });

  it('attaches a dialog that is centred after it is shown, and lets it float when it outgrows its parent', async () => {
    const { frame } = showParent();
    const { dialog } = makeDialog(frame);
    dialog.show();
    await t.app.whenIdle();
    assert.equal(dialog.centreOnParent(), true);
    assertCentred(await shownInPlace(t, frame, dialog));
    dialog.setSize(700, 200);
    assert.equal((await t.shot()).boundsOf('#ffcc00')?.width, 700);
    assert.equal(dialog.getPlacement(), 'floating');
    assert.deepEqual(dialog.getPosition(), { x: 0, y: 0 });
  });

  it('shares screen coordinates with the root, and keeps a moved dialog in reach', async () => {
    const { frame } = showParent();
    const { dialog, panel } = makeDialog(frame, '#ffcc00', { position: { x: 340, y: 90 } });
    dialog.show();
    await shownInPlace(t, frame, dialog);
    assert.deepEqual(panel.clientToScreen(0, 0), { x: 340, y: 90 + dialog.getWindowBorderSize().height });
    frame.setSize(400, 400);
    await shownInPlace(t, frame, dialog);
    assert.deepEqual(dialog.getPosition(), { x: 160, y: 90 });
    frame.setSize(600, 400);
    await shownInPlace(t, frame, dialog);
    assert.deepEqual(dialog.getPosition(), { x: 340, y: 90 });
  });

  it('centres exactly on the screen under a full-screen parent', async () => {
    const { frame } = showParent();
    const { dialog } = makeDialog(frame);
    void dialog.showModal();
    await t.app.whenIdle();
    frame.showFullScreen(true);
    await waitFor(() => frame.getSize().width === 1024);
    assert.equal(dialog.centreOnScreen(), true);
    const { inner } = await shownInPlace(t, frame, dialog);
    assertCentred({ inner, outer: { x: 0, y: 0, width: 1024, height: 768 } });
  });

  it('stacks dialogs, with nested ones above their owner', async () => {
    const { frame } = showParent();
    const red = makeDialog(frame, '#ff0000', { placement: 'attached' }).dialog;
    const green = makeDialog(frame, '#00ff00', { placement: 'attached' }).dialog;
    const blue = makeDialog(red, '#0000ff', { placement: 'attached', size: { width: 120, height: 100 } }).dialog;
    const showing = async () => {
      const shot = await t.shot();
      return ['#ff0000', '#00ff00', '#0000ff'].map((colour) => shot.count(colour) > 0);
    };
    red.show();
    blue.show();
    await t.app.whenIdle();
    green.show();
    assert.deepEqual(await showing(), [false, true, false]);
    assert.equal(red.raise(), true);
    assert.deepEqual(await showing(), [true, false, true]);
    assertCentred(await shownInPlace(t, frame, blue, '#0000ff'));
    red.lower();
    assert.deepEqual(await showing(), [false, true, false]);
  });

  it('is dragged by a finger, which the blocked parent does not get', async () => {
    const { frame, panel } = showParent();
    const { dialog } = makeDialog(frame);
    let presses = 0;
    panel.bind(wx.EVT_LEFT_DOWN, () => void presses++);
    void dialog.showModal();
    await t.app.whenIdle();
    const { surface, margins } = frame[NODE].host!;
    const at = (x: number, y: number) => ({
      surface: surface!,
      x: x + margins.left,
      y: y + margins.top,
      time: 0,
      modifiers: 0,
    });
    const { touch } = runtime().input;
    const { x, y } = dialog.getPosition();
    touch.down(1, at(10, 100));
    touch.up(1, at(10, 100));
    touch.down(2, at(x + 20, y + 10));
    for (const by of [20, 40]) touch.move(2, at(x + 20 - by, y + 10 - by));
    touch.up(2, at(x - 20, y - 30));
    assert.deepEqual([dialog.getPosition(), presses], [{ x: x - 40, y: y - 40 }, 0]);
  });

  it('hides an attached dialog with its parent, and brings it back', async () => {
    const { frame } = showParent();
    const { dialog } = makeDialog(frame);
    void dialog.showModal();
    await t.app.whenIdle();
    frame.hide();
    await t.compositor.waitForScreenshot((shot) => !shot.boundsOf('#ffcc00'));
    frame.show();
    assertCentred(await shownInPlace(t, frame, dialog));
    assert.ok(dialog.isModal() && dialog.isActive());
  });
});
