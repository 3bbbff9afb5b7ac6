import assert from 'node:assert/strict';
import { mock } from 'node:test';
import * as wx from 'wayframe';
import { Outbox } from '../../protocols/outbox.js';
import { skiaHeap } from '../../render/skia.js';
import { runtime } from '../../src/runtime/runtime.js';
import { extentOf, showPanel, useApp } from '../support/app.js';
import { onDesktops } from '../support/desktops.js';
import { startProgram } from '../support/program.js';
import { heldResources } from '../support/resources.js';
import {
  assertAnimatesUnseen,
  hostOf,
  nextTurn,
  paint,
  panelUnderPointer,
  seen,
  smallMenu,
  warningsOf,
  whileStalled,
} from './support.js';

const cursorOf = (side: number) => new wx.Cursor({ width: side, height: side, data: new Uint8Array(side * side * 4) });
const NASTY = ['x'.repeat(4097), '€'.repeat(5000), `a${'😀'.repeat(3000)}`, 'a\0b', '\ud800', '\udc00'.repeat(3000)];

onDesktops('faults', (kind) => {
  const t = useApp({ kind, width: 640, height: 480 });
  afterEach(() => mock.restoreAll());

  it('queues nothing more for a stalled compositor, and shows the last state afterwards', async () => {
    const { frame, panel } = await panelUnderPointer(t);
    const text = new wx.TextCtrl(panel);
    const label = new wx.StaticText(panel, { position: { x: 0, y: 50 } });
    text.setFocus();
    await t.app.whenIdle();
    const churn = async (step: number) => {
      frame.setTitle(`${step}`.padEnd(3800, '.'));
      frame.setClientSize(200 + (step % 7) * 60, 150 + (step % 5) * 60);
      frame.raise();
      panel.setCursor(cursorOf(8 + (step % 9)));
      panel.setToolTip(`${step}`);
      label.setLabel(`${step}`);
      text.setValue(`${step}`);
      wx.TheClipboard.setText(`${step}`);
      const windows = [new wx.Frame(null), new wx.Dialog(frame), new wx.PopupWindow(panel)];
      for (const window of windows) window.show();
      frame.update();
      await nextTurn();
      const menu = smallMenu();
      void windows[0]!.popupMenu(menu, 5, 5);
      await nextTurn();
      for (const window of windows) window.destroy();
      await nextTurn();
    };
    await whileStalled(t, async () => {
      let step = 0;
      while (!runtime().platform.connection.isCongested) await churn(step++);
      for (const end = step + 3; step < end;) await churn(step++);
      const before = heldResources();
      const sent = mock.method(Outbox.prototype, 'send');
      for (const end = step + 20; step < end;) await churn(step++);
      const labels = sent.mock.calls.map((call) => call.arguments[0].message.label);
      assert.deepEqual(labels, []);
      assert.deepEqual(heldResources(), before);
      await new Promise((resolve) => setTimeout(resolve, 1));
      frame.setClientSize(222, 111);
      text.hide();
      label.hide();
      paint(panel, '#00ff00');
      await nextTurn();
    });
    await t.app.whenIdle();
    // sway answers the changes of focus that it had not read yet with the size that the window had then.
    const size = kind === 'sway' ? frame.getClientSize() : { width: 222, height: 111 };
    assert.deepEqual(extentOf(await seen(t, '#00ff00'), '#00ff00'), size);
  });

  it('carries over-long and malformed text in titles, fields and the clipboard', async () => {
    const { frame, panel } = await panelUnderPointer(t);
    const field = new wx.TextCtrl(panel);
    field.setFocus();
    for (const text of NASTY) {
      frame.setTitle(text);
      field.setValue(text);
      field.selectAll();
      wx.TheClipboard.setText(text);
      assert.throws(() => new wx.DataFormat(text), /MIME type/);
      await t.app.whenIdle();
      assert.equal(frame.getTitle(), text);
    }
    assert.ok(t.app.isConnected());
  });

  it('offers 256 long MIME types, and refuses more', async () => {
    await panelUnderPointer(t);
    const data = new wx.DataObjectComposite();
    const add = (index: number) => data.add(new wx.CustomDataObject(`x/${index}`.padEnd(255, 'x')));
    for (let index = 0; index < 256; index++) add(index);
    wx.TheClipboard.setData(data);
    await t.app.whenIdle();
    add(256);
    assert.throws(() => wx.TheClipboard.setData(data), /at most 256 MIME types/);
    assert.ok(t.app.isConnected());
  });

  it('sends damage and regions of thousands of rectangles', async () => {
    const { frame, panel } = await panelUnderPointer(t);
    const dots = Array.from({ length: 5000 }, (_, i) => ({
      x: (i % 100) * 2,
      y: Math.floor(i / 100) * 2,
      width: 1,
      height: 1,
    }));
    for (const dot of dots) panel.refreshRect(dot);
    hostOf(frame).surface!.setInputRegion(wx.Region.fromRects(dots));
    await t.app.whenIdle();
    paint(panel, '#00ff00');
    await seen(t, '#00ff00');
  });

  // sway lets no window minimise itself.
  if (kind !== 'sway')
    it('goes on while minimised, holding no more, and shows the last picture on return', async () => {
      const { frame, panel } = await panelUnderPointer(t);
      frame.iconize();
      await t.compositor.waitForScreenshot((shot) => !shot.boundsOf('#fffefd'));
      await assertAnimatesUnseen(t, panel);
      paint(panel, '#00ff00');
      frame.restore();
      assert.deepEqual(extentOf(await seen(t, '#00ff00'), '#00ff00'), { width: 300, height: 200 });
    });

  it('warns once when drawing memory is full, and recovers by itself', async () => {
    const { frame, panel } = showPanel(100, 100);
    await t.app.whenIdle();
    const warnings = await warningsOf(async () => {
      const malloc = skiaHeap()._malloc;
      const full = mock.method(skiaHeap(), '_malloc', (bytes: number) => (bytes > 300_000 ? 0 : malloc(bytes)));
      for (const width of [400, 410, 420]) {
        frame.setClientSize(width, 300);
        paint(panel, '#00ff00');
        await t.app.whenIdle();
      }
      assert.ok(!runtime().scheduler.hasWork);
      full.mock.restore();
      await seen(t, '#00ff00');
    });
    assert.equal(warnings.length, 1);
  });

  it('recovers from running out of descriptors, with a malformed app id and token', async () => {
    const program = startProgram(
      `import { execFileSync } from 'node:child_process';
      import { closeSync, openSync } from 'node:fs';
      // A thread that was still starting would run out too, and warn.
      const app = await wx.App.start({ appId: 'a\\0\\ud800' + '€'.repeat(5000), inputThread: false });
      const frame = new wx.Frame(null, { size: { width: 100, height: 100 } });
      frame.show();
      await app.whenIdle();
      process.on('warning', () => console.log('warned'));
      execFileSync('prlimit', ['--nofile=200', '--pid=' + process.pid]);
      const taken = [];
      try { for (;;) taken.push(openSync('/dev/null')); } catch {}
      frame.setOwnBackgroundColour('#00ffff');
      for (const side of [400, 410]) { frame.setSize(side, side); await app.whenIdle(); }
      taken.forEach((fd) => closeSync(fd));`,
      { ...t.compositor.env, XDG_ACTIVATION_TOKEN: '€'.repeat(5000) },
    );
    try {
      await program.printed('warned');
      await seen(t, '#00ffff');
      assert.equal(program.stdout, 'warned\n');
    } finally {
      program.child.kill('SIGKILL');
    }
  });
});

describe('absurd sizes at scale 2', () => {
  const t = useApp({ scale: 2, width: 320, height: 240 });
  const SIZES = [
    [0, 0],
    [-5, -5],
    [1, 1],
    [2 ** 31, 1],
    [3, 1e300],
  ] as const;
  const kinds: Record<string, (parent: wx.Frame) => wx.Window> = {
    frame: () => new wx.Frame(null),
    dialog: (parent) => new wx.Dialog(parent),
    popup: (parent) => new wx.PopupWindow(parent),
    child: (parent) => new wx.Canvas(parent),
    'scrolled window': (parent) => new wx.ScrolledWindow(parent),
  };
  for (const [name, create] of Object.entries(kinds)) {
    it(`leave a ${name} usable`, async () => {
      const window = create(showPanel(200, 150).frame);
      window.show();
      for (const [width, height] of SIZES) {
        window.setSize(width, height);
        window.setVirtualSize(height, width);
        await t.app.whenIdle();
        window.setMinSize({ width, height });
        window.setMaxSize({ width: height, height: width });
        await t.app.whenIdle();
        window.setMinSize({ width: -1, height: -1 });
        window.setMaxSize({ width: -1, height: -1 });
      }
      window.setVirtualSize(1, 1);
      window.setSize(0, 0, 150, 120);
      window.raise();
      paint(window, '#00ff00');
      await t.app.whenIdle();
      assert.deepEqual(window.getSize(), { width: 150, height: 120 });
      assert.ok(t.app.isConnected() && hostOf(window).isMapped);
    });
  }

  it('are refused for cursors and bitmaps', () => {
    for (const side of [-1, 1e6, NaN]) {
      assert.throws(() => new wx.Cursor({ width: side, height: side, data: new Uint8Array(4) }));
      assert.throws(() => new wx.Bitmap(side, side));
    }
  });
});
