import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { waitFor } from 'wayframe/testing';
import { useApp } from '../support/app.js';
import { onDesktops } from '../support/desktops.js';

const SCREEN = { width: 1024, height: 768 };
const saved = (width: number, height: number, maximized = false) => ({ version: 1, width, height, maximized });

describe('saved geometry', () => {
  useApp(SCREEN);

  it('is refused if it is damaged or foreign', () => {
    const frame = new wx.Frame(null);
    const before = frame.saveGeometry();
    const good = saved(500, 300, true);
    const damaged = Object.keys(good).flatMap((name) =>
      [undefined, null, '300', NaN, Infinity, -5, 0, 1.5, {}].map((value) => ({ ...good, [name]: value })),
    );
    for (const value of [...damaged, { ...good, version: 2 }, undefined, null, 7, [], JSON.stringify(good)]) {
      assert.equal(frame.restoreGeometry(value), false);
    }
    assert.deepEqual(frame.saveGeometry(), before);
  });

  it('is kept within the screen and the limits', () => {
    for (const window of [new wx.Frame(null), new wx.Dialog(null)]) {
      assert.ok(window.restoreGeometry(saved(2 ** 40, 90_000)));
      assert.deepEqual(window.getSize(), SCREEN);
      window.setMinSize({ width: 200, height: 150 });
      window.setMaxSize({ width: 600, height: 500 });
      window.restoreGeometry(saved(1, 700));
      assert.deepEqual(window.getSize(), { width: 200, height: 500 });
    }
  });

  it('counts bars, but no title bar', () => {
    const [frame, bare] = [new wx.Frame(null), new wx.Frame(null, { style: wx.BORDER_NONE })];
    frame.createStatusBar();
    frame.setClientSize(320, 200);
    bare.restoreGeometry(JSON.parse(JSON.stringify(frame.saveGeometry())));
    bare.createStatusBar();
    assert.deepEqual(bare.getClientSize(), { width: 320, height: 200 });
  });
});

onDesktops('saved geometry', (kind) => {
  const t = useApp({ kind });
  const hasClient = (frame: wx.Frame, width: number, height: number) =>
    waitFor(() => frame.getClientSize().width === width && frame.getClientSize().height === height);
  const fillsScreen = (frame: wx.Frame) => waitFor(() => frame.getSize().width === SCREEN.width);

  async function shown(frame: wx.Frame) {
    frame.show();
    await waitFor(() => frame.isActive());
    await t.app.whenIdle();
  }

  it('is the same in full screen, and can be restored there', async () => {
    const frame = new wx.Frame(null, { size: { width: 420, height: 330 } });
    await shown(frame);
    const before = frame.saveGeometry();
    assert.deepEqual(before, saved(420, frame.getClientSize().height));
    frame.showFullScreen(true);
    await fillsScreen(frame);
    assert.deepEqual(frame.saveGeometry(), before);
    frame.restoreGeometry(saved(350, 240));
    assert.deepEqual(frame.saveGeometry(), saved(350, 240));
    frame.showFullScreen(false);
    await hasClient(frame, 350, 240);
  });

  it('is restored before and after showing', async () => {
    const frame = new wx.Frame(null);
    frame.restoreGeometry(saved(500, 310));
    await shown(frame);
    await hasClient(frame, 500, 310);
    frame.restoreGeometry(saved(330, 440));
    await t.app.whenIdle();
    await hasClient(frame, 330, 440);
  });

  // sway maximises nothing.
  if (kind === 'sway') return;

  it('keeps the size to return to while maximised', async () => {
    const frame = new wx.Frame(null);
    frame.restoreGeometry(saved(500, 310, true));
    await shown(frame);
    await fillsScreen(frame);
    assert.deepEqual(frame.saveGeometry(), saved(500, 310, true));
    frame.maximize(false);
    await hasClient(frame, 500, 310);
    await t.app.whenIdle();
    frame.maximize();
    await fillsScreen(frame);
    frame.restoreGeometry(saved(360, 280));
    await hasClient(frame, 360, 280);
  });
});
