import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { waitFor, type CompositorKind } from 'wayframe/testing';
import { extentOf, useApp } from '../support/app.js';
import { onDesktops } from '../support/desktops.js';
import { heldResources } from '../support/resources.js';

const RED = '#ff0000';
const KWIN_TITLE_BAR = 36;

function redFrame(size = { width: 300, height: 200 }) {
  const frame = new wx.Frame(null, { title: 'Test' });
  frame.setClientSize(size);
  const canvas = new wx.Canvas(frame);
  canvas.setBackgroundColour(RED);
  frame.show();
  return { frame, canvas };
}

describe('a frame on headless Weston', () => frameTests('weston'));
onDesktops('a frame', frameTests);

function frameTests(kind: CompositorKind) {
  const t = useApp({ kind, width: 800, height: 600 });

  it('shows what its paint handler draws', async () => {
    const { canvas } = redFrame();
    canvas.bind(wx.EVT_PAINT, ({ dc }) => {
      dc.setPen(new wx.Pen('#0000ff'));
      dc.setBrush(new wx.Brush('#0000ff'));
      dc.drawRectangle(10, 20, 201, 99);
    });
    const shot = await t.shot();
    const { x, y } = shot.boundsOf(RED)!;
    assert.deepEqual(extentOf(shot, RED), { width: 300, height: 200 });
    assert.deepEqual(shot.boundsOf('#0000ff'), { x: x + 10, y: y + 20, width: 201, height: 99 });
  });

  it('resizes, and tells its only child', async () => {
    const { frame, canvas } = redFrame();
    await t.app.whenIdle();
    const sizes: wx.Size[] = [];
    canvas.bind(wx.EVT_SIZE, (event) => sizes.push(event.getSize()));
    frame.setClientSize(250, 100);
    assert.deepEqual(sizes, [{ width: 250, height: 100 }]);
    assert.deepEqual(extentOf(await t.shot(), RED), { width: 250, height: 100 });
  });

  it('is filled by a child that comes after it was shown', async () => {
    const { frame, canvas } = redFrame();
    await t.app.whenIdle();
    canvas.destroy();
    new wx.Canvas(frame).setBackgroundColour('#00ff00');
    assert.deepEqual(extentOf(await t.shot(), '#00ff00'), { width: 300, height: 200 });
  });

  // sway has no such state.
  if (kind !== 'sway')
    it('maximises, ignores setSize meanwhile, and comes back', async () => {
      const { frame } = redFrame();
      let events = 0;
      frame.bind(wx.EVT_MAXIMIZE, () => events++);
      await t.app.whenIdle();
      frame.maximize();
      await t.app.whenIdle();
      frame.setSize(frame.getSize());
      const height = kind === 'kwin' ? 600 - KWIN_TITLE_BAR : 600;
      assert.deepEqual([frame.getSize(), frame.isMaximized(), events], [{ width: 800, height }, true, 1]);
      assert.equal(extentOf(await t.shot(), RED)!.width, 800);
      frame.maximize(false);
      assert.deepEqual(extentOf(await t.shot(), RED), { width: 300, height: 200 });
    });

  it('enters and leaves full screen', async () => {
    const { frame } = redFrame();
    // sway takes its borders out of a window that was full screen from the start.
    if (kind === 'sway') await t.app.whenIdle();
    assert.equal(frame.showFullScreen(true), true);
    assert.deepEqual(extentOf(await t.shot(), RED), { width: 800, height: 600 });
    frame.showFullScreen(false);
    await t.app.whenIdle();
    assert.deepEqual([frame.getClientSize(), frame.isFullScreen()], [{ width: 300, height: 200 }, false]);
  });

  it('hides and shows again', async () => {
    const { frame } = redFrame();
    await t.app.whenIdle();
    frame.hide();
    await t.app.whenIdle();
    await t.compositor.waitForScreenshot((shot) => shot.count(RED) === 0);
    frame.show();
    assert.deepEqual(extentOf(await t.shot(), RED), { width: 300, height: 200 });
  });

  it('keeps undamaged pixels from buffer to buffer', async () => {
    const { canvas } = redFrame();
    let column = -1;
    canvas.bind(wx.EVT_PAINT, ({ dc }) => {
      dc.setPen(wx.TRANSPARENT_PEN);
      dc.setBrush(new wx.Brush('#0000ff'));
      if (column >= 0) dc.drawRectangle(column * 20, 0, 10, 10);
    });
    await t.app.whenIdle();
    for (column = 0; column < 8; column++) {
      canvas.refreshRect({ x: column * 20, y: 0, width: 10, height: 10 });
      await t.app.whenIdle();
    }
    assert.equal((await t.shot()).count('#0000ff'), 800);
  });

  it('paints once for many refreshes, and waits for the frame callback', async () => {
    const { canvas } = redFrame();
    await t.app.whenIdle();
    let [paints, refreshes] = [0, 0];
    canvas.bind(wx.EVT_PAINT, () => paints++);
    while (paints < 5) {
      canvas.refresh();
      refreshes++;
      await new Promise(setImmediate);
    }
    assert.ok(refreshes > paints);
  });

  it('takes any title and any size without losing the connection', async () => {
    const { frame } = redFrame();
    const title = `a\0b${'😀'.repeat(5000)}`;
    frame.setTitle(title);
    // Weston picks a place that suits the first size, and a window that outgrows it may leave the screen.
    await t.app.whenIdle();
    for (const side of [0, -5, 1e12]) {
      frame.setSize(side, 40);
      await t.app.whenIdle();
    }
    assert.throws(() => frame.setSize(NaN, 10), /setSize: expected a finite number for width, but got NaN/);
    assert.equal(frame.getTitle(), title);
    frame.setClientSize(120, 80);
    assert.deepEqual(extentOf(await t.shot(), RED), { width: 120, height: 80 });
  });

  it('leaves timers running', async () => {
    redFrame();
    let ticks = 0;
    const timer = setInterval(() => ticks++, 1);
    await waitFor(() => ticks > 5).finally(() => clearInterval(timer));
  });

  if (kind !== 'weston') return;

  it('leaks nothing over 2,000 resizes and 500 open-and-close cycles', async function () {
    this.timeout(180_000);
    const cycle = async (resizes: number) => {
      const { frame } = redFrame({ width: 60, height: 40 });
      await t.app.whenIdle();
      for (let step = 0; step < resizes; step++) {
        frame.setClientSize(40 + ((step * 7) % 200), 30 + ((step * 13) % 150));
        await t.app.whenIdle();
      }
      frame.close();
      await t.app.whenIdle();
    };
    await cycle(1);
    const before = heldResources();
    await cycle(2000);
    for (let count = 0; count < 500; count++) await cycle(0);
    assert.deepEqual(heldResources(), before);
  });
}
