import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import * as wx from 'wayframe';
import { waitFor } from 'wayframe/testing';
import { runtime } from '../../src/runtime/runtime.js';
import { extentOf, showPanel, useApp } from '../support/app.js';
import { onDesktops } from '../support/desktops.js';
import { pointerOn, press, touchOn } from '../support/input.js';

const GREEN = '#00aa55';
const SCREEN = { width: 640, height: 480 };

function showKiosk(kiosk: wx.KioskOptions | true = true) {
  const frame = new wx.Frame(null, { title: 'Kiosk', kiosk });
  const panel = new wx.Panel(frame);
  panel.setOwnBackgroundColour(GREEN);
  const painted: wx.Size[] = [];
  panel.bind(wx.EVT_PAINT, () => void painted.push(panel.getSize()));
  frame.show();
  return { frame, panel, painted };
}

function isCursorHidden() {
  const shape = runtime().input.pointer.cursorShape;
  return 'images' in shape && shape.images.length === 0;
}

onDesktops('a kiosk frame', (kind) => {
  const t = useApp({ kind, ...SCREEN });

  it('fills the screen from its first frame, also after hiding', async () => {
    const { frame, painted } = showKiosk({ output: 'absent' });
    await t.app.whenIdle();
    frame.hide();
    await t.app.whenIdle();
    frame.show();
    assert.equal(frame.showFullScreen(false), false);
    await t.app.whenIdle();
    await t.compositor.waitForScreenshot((shot) => isDeepStrictEqual(extentOf(shot, GREEN), SCREEN));
    assert.ok(painted.length >= 2);
    for (const size of painted) assert.deepEqual(size, SCREEN);
  });

  it('becomes one and stops being one while shown', async () => {
    const { frame } = showPanel(300, 200);
    await t.app.whenIdle();
    const before = [frame.getClientSize(), frame.getSize()];
    assert.equal(before[0]!.height, 200);
    frame.setKiosk({ hideCursor: false });
    assert.deepEqual(frame.getKiosk(), { output: null, hideCursor: false, inhibitIdle: true });
    await waitFor(() => frame.getClientSize().height === SCREEN.height);
    frame.setKiosk(null);
    await waitFor(() => isDeepStrictEqual([frame.getClientSize(), frame.getSize()], before));
    assert.equal(frame.isFullScreen(), false);
  });

  it('hides the cursor over the frame, its dialogs and its popups only', async () => {
    const { frame, panel } = showKiosk();
    const dialog = new wx.Dialog(frame, { size: { width: 200, height: 150 } });
    const popup = new wx.PopupWindow(panel, { size: { width: 50, height: 50 } });
    const other = showPanel().panel;
    await t.app.whenIdle();
    dialog.show();
    popup.show();
    await t.app.whenIdle();
    const hiddenOver = (window: wx.Window) => (pointerOn(window).move(), isCursorHidden());
    assert.deepEqual([panel, dialog, popup, other].map(hiddenOver), [true, true, true, false]);
    frame.setKiosk({ hideCursor: false });
    assert.equal(hiddenOver(panel), false);
  });
});

describe('a kiosk', () => {
  const t = useApp(SCREEN);

  it('refuses bad options, and leaves no window behind', () => {
    for (const kiosk of ['HDMI-A-1', { output: -1 }, { output: '' }, { hideCursor: 'no' }, { hidecursor: true }]) {
      assert.throws(() => new wx.Frame(null, { kiosk: kiosk as never }), /new Frame: expected/);
    }
    assert.deepEqual(t.app.getTopLevelWindows(), []);
    for (const timeout of [0, -1, NaN, Infinity, '5', undefined]) {
      assert.throws(() => t.app.setInactivityTimeout(timeout as never), /setInactivityTimeout: expected/);
    }
  });

  it('reports each quiet period once, and the return of any input, swallowed or not', async () => {
    const { frame, panel } = showKiosk();
    await t.app.whenIdle();
    const log: string[] = [];
    frame.bind(wx.EVT_INACTIVITY, () => void log.push('frame'));
    t.app.bind(wx.EVT_INACTIVITY, () => void log.push('app'));
    t.app.bind(wx.EVT_ACTIVITY_RESUMED, () => void log.push('back'));
    const { input } = runtime();
    input.interceptors.add({ intercept: () => true });
    input.keyboard.intercept(() => true);
    t.app.setInactivityTimeout(10);
    await waitFor(() => log.length > 0);
    // The pointer's arrival on a surface is not the user's doing.
    pointerOn(panel).move(1, 1);
    await waitFor(() => t.app.getInactiveTime() > 60);
    assert.deepEqual(log.splice(0), ['frame', 'app']);
    for (const act of [
      () => pointerOn(panel).move(5, 5),
      () => touchOn(panel).tap(),
      () => press('a'),
      () => input.keyboard.commitText('é'),
    ]) {
      act();
      await waitFor(() => log.includes('app'));
      assert.deepEqual(log.splice(0), ['back', 'frame', 'app']);
    }
    t.app.resetInactivity();
    await waitFor(() => log.includes('app'));
    assert.deepEqual(log, ['frame', 'app']);
  });

  it('waits out the whole timeout after the last input, and sets no timer for motion', async () => {
    const { panel } = showKiosk();
    await t.app.whenIdle();
    let quiet = 0;
    t.app.bind(wx.EVT_INACTIVITY, (event) => void (quiet = event.getInactiveTime()));
    t.app.setInactivityTimeout(50);
    const real = globalThis.setTimeout;
    let timers = 0;
    globalThis.setTimeout = ((...args: Parameters<typeof real>) => (timers++, real(...args))) as typeof real;
    try {
      const end = performance.now() + 30;
      for (let step = 0; step < 100 || performance.now() < end; step++) pointerOn(panel).move(step % 100, 5);
    } finally {
      globalThis.setTimeout = real;
    }
    assert.ok(timers < 5, `${timers} timers`);
    await waitFor(() => quiet > 0);
    assert.ok(quiet >= 50, `${quiet} ms`);
  });
});

// Only sway plugs outputs in and out on command.
onDesktops('a kiosk among outputs', { only: ['sway'] }, (kind) => {
  const t = useApp({ kind, ...SCREEN });

  interface Node {
    type: string;
    name: string;
    fullscreen_mode: number;
    inhibit_idle: boolean;
    nodes: Node[];
    floating_nodes: Node[];
  }
  const find = (node: Node): Node | undefined =>
    node.name === 'Kiosk' ? node : [...node.nodes, ...node.floating_nodes].map(find).find(Boolean);
  const shownOn = (name: string, inhibits = true) =>
    waitFor(
      async () => {
        const output = ((await t.compositor.query('tree')) as Node).nodes.find((each) => each.name === name);
        const window = output && find(output);
        return window?.fullscreen_mode === 1 && window.inhibit_idle === inhibits;
      },
      { message: `the kiosk to fill ${name}` },
    );

  it('follows its output, takes full screen back and keeps the screen awake', async () => {
    const { frame, painted } = showKiosk({ output: 'X11-2' });
    await shownOn('X11-1');
    assert.deepEqual(painted[0], SCREEN);
    assert.equal(frame.isInhibitingIdle(), true);
    await t.compositor.command('fullscreen disable');
    await shownOn('X11-1');
    await t.compositor.command('create_output');
    await shownOn('X11-2');
    frame.setKiosk({ output: new wx.Display(0), inhibitIdle: false });
    await shownOn('X11-1', false);
    frame.setKiosk({ output: 1 });
    await shownOn('X11-2');
    await t.compositor.command('output X11-2 unplug');
    await shownOn('X11-1');
    frame.hide();
    await t.app.whenIdle();
    assert.equal(frame.isInhibitingIdle(), false);
    frame.show();
    await shownOn('X11-1');
  });

  it('is a kiosk again on a restarted compositor', async () => {
    await t.app.exit(true);
    t.app = await wx.App.start({ display: t.compositor.socketPath, reconnect: true });
    const { panel } = showKiosk();
    await shownOn('X11-1');
    await t.compositor.restart();
    await shownOn('X11-1');
    await t.app.whenIdle();
    pointerOn(panel).move();
    assert.ok(isCursorHidden());
  });
});
