import assert from 'node:assert/strict';
import fc from 'fast-check';
import * as wx from 'wayframe';
import { waitFor, type CompositorOptions } from 'wayframe/testing';
import { runtime } from '../../src/runtime/runtime.js';
import { AnchoredPopup } from '../../src/shell/popup/anchored-popup.js';
import { box, showPanel, useApp } from '../support/app.js';
import { onDesktops } from '../support/desktops.js';

const [RED, GREEN, BLUE] = ['#ff0000', '#00ff00', '#0000ff'];
const SIZE = { width: 80, height: 60 };

class Popup extends AnchoredPopup {
  dismissals = 0;

  constructor(parent: wx.Window, colour: string, size = SIZE) {
    super(parent, { size });
    this.setOwnBackgroundColour(colour);
  }

  at(x: number, y: number, grab = true) {
    this.open({ anchor: { x, y, width: 0, height: 0 }, side: 'over', grab });
    return this;
  }

  override onDismissed() {
    this.dismissals++;
  }
}

function popupsOn(options: CompositorOptions) {
  const t = useApp({ width: 640, height: 480, ...options });
  const hasInput = options.kind !== 'weston';
  const isKiosk = options.shell === 'kiosk';

  async function scene() {
    const { frame, panel } = showPanel(200, 150);
    const field = box(panel, BLUE, 0, 0, 20, 20);
    await waitFor(() => frame.isActive());
    const corner = (await t.compositor.waitForScreenshot((shot) => shot.boundsOf(BLUE))).boundsOf(BLUE)!;
    const onScreen = field.clientToScreen({ x: 0, y: 0 });
    const [dx, dy] = [corner.x - onScreen.x, corner.y - onScreen.y];
    return {
      frame,
      panel,
      field,
      async click(x: number, y: number) {
        await t.compositor.input.move(x + dx, y + dy);
        await t.compositor.input.click();
        await t.app.whenIdle();
      },
      /** Waits until the popup's pixels lie where it says it is, and returns that rectangle. */
      async seen(popup: wx.Window, colour: string) {
        await t.compositor.waitForScreenshot((shot) => {
          const [found, { x, y, width, height }] = [shot.boundsOf(colour), popup.getScreenRect()];
          return found?.x === x + dx && found.y === y + dy && found.width === width && found.height === height;
        });
        return popup.getScreenRect();
      },
    };
  }

  it('opens with no press, moves, grows, and carries another', async () => {
    const { panel, seen } = await scene();
    const popup = new Popup(panel, RED).at(30, 70);
    assert.deepEqual(await seen(popup, RED), { x: 30, y: 70, ...SIZE });
    assert.equal(popup.popupHost.hasGrab, false);
    const child = new Popup(popup, GREEN);
    child.open({ anchor: { x: 30, y: 80, width: 80, height: 10 }, side: 'right', grab: true });
    assert.deepEqual(await seen(child, GREEN), { x: 110, y: 80, ...SIZE });
    popup.setSize({ width: 40, height: 30 });
    popup.move(50, 60);
    assert.deepEqual(await seen(popup, RED), { x: 50, y: 60, width: 40, height: 30 });
    await seen(child, GREEN);
    popup.hide();
    assert.deepEqual([popup.dismissals, child.dismissals], [0, 1]);
    await t.compositor.waitForScreenshot((shot) => !shot.boundsOf(RED) && !shot.boundsOf(GREEN));
  });

  it('opens from a dialog', async () => {
    const { frame, seen } = await scene();
    const dialog = new wx.Dialog(frame, { size: { width: 120, height: 90 } });
    dialog.show();
    await waitFor(() => dialog.isActive());
    const { x, y } = dialog.clientToScreen({ x: 5, y: 5 });
    const popup = new Popup(dialog, RED).at(x, y);
    await t.compositor.waitForScreenshot((shot) => shot.count(RED) === 80 * 60);
    if (!popup.popupHost.anchor?.xdgSurface) assert.deepEqual(await seen(popup, RED), { x, y, ...SIZE });
  });

  it('survives any order of showing, moving, hiding and destroying', async () => {
    const { frame, panel, click } = await scene();
    let popups: Popup[] = [];
    const steps = fc.sample(fc.tuple(fc.nat(8), fc.nat(99), fc.integer({ min: -50, max: 300 })), {
      seed: 5,
      numRuns: 120,
    });
    for (const [index, [action, pick, n]] of steps.entries()) {
      if (hasInput && index % 30 === 0) await click(5, 45);
      const popup = popups[pick % popups.length];
      if (!popup || action < 2) popups.push(new Popup((action && popup) || panel, RED).at(n, pick, pick % 3 > 0));
      else if (action === 2) popup.hide();
      else if (action === 3) popup.at(pick, n);
      else if (action === 4) popup.setSize({ width: Math.abs(n), height: pick });
      else if (action === 5) {
        popups = popups.filter((other) => !popup.isDescendant(other) && other !== popup);
        popup.destroy();
      } else if (action === 6 && pick < 20) {
        frame.hide();
        await runtime().platform.roundtrip();
        frame.show();
      } else await (action === 7 ? t.app.whenIdle() : runtime().platform.roundtrip());
    }
    for (const popup of popups) popup.hide();
    new Popup(panel, GREEN).at(30, 70);
    await t.compositor.waitForScreenshot((shot) => shot.count(GREEN) === 80 * 60);
  });

  if (isKiosk || !options.kind!.startsWith('weston')) {
    it('flips and shrinks to stay on the screen', async () => {
      const { panel, seen } = await scene();
      const { width } = panel.getScreenRect();
      const wide = new Popup(panel, RED, { width: 260, height: 40 });
      wide.open({ anchor: { x: width - 30, y: 60, width: 20, height: 10 }, side: 'right', grab: true });
      assert.equal((await seen(wide, RED)).x, width - 30 - 260);
      const tall = new Popup(panel, GREEN, { width: 50, height: 2000 });
      tall.open({ anchor: { x: 30, y: 60, width: 20, height: 10 }, side: 'below', grab: true, mayShrink: true });
      const { height } = await seen(tall, GREEN);
      assert.ok(height > 200 && height <= 480, `${height}`);
    });
  }
  if (!hasInput) return;

  it('grabs after a press, keeps the focus, and goes on a click outside', async () => {
    const { frame, panel, field, click, seen } = await scene();
    const log: string[] = [];
    await click(100, 140);
    frame.bind(wx.EVT_ACTIVATE, () => log.push('activate'));
    field.bind(wx.EVT_KILL_FOCUS, () => log.push('kill'));
    field.bind(wx.EVT_CHAR, () => log.push('char'));
    panel.bind(wx.EVT_LEFT_DOWN, () => log.push('panel'));
    const popup = new Popup(panel, RED).at(30, 70);
    const child = new Popup(popup, GREEN).at(110, 70);
    child.bind(wx.EVT_LEFT_DOWN, () => log.push('child'));
    await seen(child, GREEN);
    assert.ok(popup.popupHost.hasGrab);
    await click(120, 80);
    await t.compositor.input.key('a');
    await click(100, 140);
    assert.deepEqual([popup.dismissals, child.dismissals], [1, 1]);
    await t.compositor.input.key('b');
    await t.app.whenIdle();
    assert.deepEqual(log, ['child', 'char', 'char']);
    if (isKiosk) return;
    await click(100, 140);
    await seen(popup.at(30, 70), RED);
    await t.compositor.input.move(639, 479);
    await t.compositor.input.click();
    await waitFor(() => popup.dismissals === 2);
  });

  it('stays if the compositor does not accept the press', async () => {
    const { panel, click, seen } = await scene();
    const [seat] = runtime().platform.seats;
    seat!.noteSerial(0x7fff0000, 'press');
    const popup = new Popup(panel, RED).at(30, 70);
    await seen(popup, RED);
    assert.equal(popup.dismissals, 0);
    await click(150, 140);
    assert.equal(popup.dismissals, 1);
  });

  it('goes when another frame becomes active', async () => {
    const { panel, seen } = await scene();
    const popup = new Popup(panel, RED).at(30, 70);
    await seen(popup, RED);
    showPanel();
    await waitFor(() => popup.dismissals === 1);
  });

  if (!isKiosk) {
    it('keeps a plain popup window on show over a frame that is not active', async () => {
      const { frame, panel, seen } = await scene();
      const popup = new wx.PopupWindow(panel, { position: { x: 25, y: 100 }, size: { width: 20, height: 20 } });
      popup.setOwnBackgroundColour(RED);
      popup.show();
      await seen(popup, RED);
      showPanel(30, 30);
      await waitFor(() => !frame.isActive());
      await t.app.whenIdle();
      popup.move(5, 110);
      if (options.kind === 'sway') assert.deepEqual(await seen(popup, RED), { x: 5, y: 110, width: 20, height: 20 });
      assert.ok(popup.isShown());
      popup.hide();
      await t.compositor.waitForScreenshot((shot) => !shot.boundsOf(RED));
    });
  }

  it('lends the focus to a transient window until Escape or a click outside', async () => {
    const { frame, panel, field, click, seen } = await scene();
    const log: string[] = [];
    const popup = new wx.PopupTransientWindow(panel, { size: SIZE });
    popup.onDismiss = () => void log.push('dismiss');
    popup.processLeftDown = (event) => event.getX() === -5 && log.push('claimed') > 0;
    const inner = box(popup, RED, 0, 0, 80, 60);
    inner.bind(wx.EVT_CHAR, () => log.push('char'));
    await click(150, 140);
    panel.bind(wx.EVT_LEFT_DOWN, () => log.push('panel'));
    popup.position({ x: 30, y: 50 }, { width: 0, height: 20 });
    popup.popup();
    assert.deepEqual(await seen(popup, RED), { x: 30, y: 70, ...SIZE });
    assert.ok(inner.hasFocus() && frame.isActive());
    await click(25, 100);
    await t.compositor.input.key('a');
    await t.compositor.input.key('Escape');
    await waitFor(() => field.hasFocus());
    popup.popup();
    popup.dismiss();
    popup.popup();
    await seen(popup, RED);
    await click(150, 140);
    assert.deepEqual(log, ['claimed', 'char', 'dismiss', 'dismiss', 'panel']);
  });
}

describe('popups with no seat', () => popupsOn({ kind: 'weston' }));
onDesktops('popups', (kind) => popupsOn({ kind }));
onDesktops('popups in a kiosk', { only: ['weston-x11'] }, (kind) => popupsOn({ kind, shell: 'kiosk' }));
