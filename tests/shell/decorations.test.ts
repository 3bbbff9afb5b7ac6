import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import * as wx from 'wayframe';
import { waitFor } from 'wayframe/testing';
import { runtime } from '../../src/runtime/runtime.js';
import { NODE } from '../../src/tree/node.js';
import { treeSignals } from '../../src/tree/signals.js';
import { extentOf, showPanel, useApp, type Fixture } from '../support/app.js';
import { onDesktops } from '../support/desktops.js';
import { useRequestWatcher } from '../support/toplevel-requests.js';

const BAR = 38;
const ACTIVE = '#ebebed';
const CLIENT = '#00ff00';

/** Shows a frame with a green client area of 300 by 200, and finds its outer rectangle on screen. */
async function open(t: Fixture) {
  const { frame, panel } = showPanel();
  panel.setOwnBackgroundColour(CLIENT);
  await waitFor(() => frame.isActive());
  const shot = await t.compositor.waitForScreenshot((picture) => picture.boundsOf(CLIENT));
  const client = shot.boundsOf(CLIENT)!;
  return { frame, panel, client, x: client.x, y: client.y - BAR, right: client.x + client.width };
}

for (const scale of [1, 2]) {
  describe(`our own decorations at scale ${scale}`, () => {
    const t = useApp({ scale, width: 640, height: 480 });

    it('puts a title bar with round corners and a shadow around an exact client area', async () => {
      const { frame, client } = await open(t);
      const shot = await t.shot();
      assert.deepEqual(frame.getSize(), { width: 300, height: 200 + BAR });
      assert.equal(shot.count(CLIENT), 300 * 200 * scale * scale);
      const top = client.y - BAR * scale;
      assert.equal(shot.pixel(client.x + 20 * scale, top), ACTIVE);
      assert.notEqual(shot.pixel(client.x, top), ACTIVE);
      assert.notEqual(shot.pixel(client.x + client.width - 1, top), ACTIVE);
      const beside = client.x > 100 ? client.x - 3 * scale : client.x + client.width + 3 * scale;
      assert.notEqual(shot.pixel(beside, client.y + 50), t.compositor.background);
    });

    it('gives the same picture by partial repaints as by a whole one', async () => {
      const { frame } = await open(t);
      const before = await t.shot();
      const other = showPanel(50, 50).frame;
      await waitFor(() => other.isActive());
      frame.setTitle('Another\ntitle '.repeat(500));
      await t.app.whenIdle();
      other.destroy();
      frame.setTitle('Test');
      await waitFor(() => frame.isActive());
      assert.ok(Buffer.from((await t.shot()).data).equals(before.data));
    });
  });
}

// The others draw title bars themselves.
onDesktops('our own decorations under real input', { only: ['weston-x11', 'gnome'] }, (kind) => {
  const t = useApp({ kind });
  const watch = useRequestWatcher();

  it('asks for the window menu on a right click, unless the compositor says that it has none', async () => {
    const menus = watch('showWindowMenu');
    const { x, y } = await open(t);
    const { seats, wmBase } = runtime().platform;
    await t.compositor.input.move(x + 40, y + 20);
    await t.compositor.input.click('right');
    await waitFor(() => seats.latestPress);
    await t.app.whenIdle();
    // Weston has none, but cannot say so before version 5.
    const isAsked = kind === 'gnome' || wmBase.version < 5;
    assert.deepEqual(
      menus.map((args) => args.slice(2)),
      isAsked ? [[40, 20]] : [],
    );
    if (kind === 'gnome') await t.compositor.input.key('Escape');
  });

  it('asks for a move when a finger drags', async () => {
    const moves = watch('move');
    const { x, y } = await open(t);
    const { touch, pointer } = runtime().input;
    // The request names a real press.
    await t.compositor.input.move(x + 40, y + 100);
    await t.compositor.input.click();
    await t.compositor.input.move(x + 40, y + 20);
    await waitFor(() => pointer.spot?.inRoot.y === 20);

    const at = pointer.spot!.input;
    touch.down(1, at);
    touch.move(1, { ...at, x: at.x + 5 });
    assert.equal(moves.length, 0);
    touch.move(1, { ...at, x: at.x + 20 });
    assert.equal(moves.length, 1);
  });

  it('lights the close button, and asks to close only on a release over it', async () => {
    const { input } = t.compositor;
    const { frame, right, y } = await open(t);
    const asked: boolean[] = [];
    frame.bind(wx.EVT_CLOSE, (event) => (asked.push(event.canVeto()), event.veto()));
    const seen = [(await t.shot()).pixel(right - 28, y + 18)];
    const expectNewFace = () =>
      t.compositor
        .waitForScreenshot((shot) => !seen.includes(shot.pixel(right - 28, y + 18)))
        .then((shot) => seen.push(shot.pixel(right - 28, y + 18)));
    await input.move(right - 12, y + 24);
    await expectNewFace();
    await input.down();
    await expectNewFace();
    await input.move(right - 150, y + 100);
    await input.up();
    await input.move(right - 19, y + 19);
    await input.click();
    await waitFor(() => asked.length > 0);
    await t.app.whenIdle();
    assert.deepEqual(asked, [true]);
  });

  it('moves the window by its title', async () => {
    const { input } = t.compositor;
    const { x, y, client } = await open(t);
    await input.move(x + 40, y + 20);
    await input.down();
    await input.move(x + 50, y + 20);
    await waitFor(() => runtime().input.pointer.spot === null);
    await input.move(x + 70, y + 45);
    await input.up();
    await t.compositor.waitForScreenshot((shot) => shot.boundsOf(CLIENT)?.y === client.y + 25);
  });

  it('resizes from a corner in steps, under a resize cursor', async () => {
    const { input } = t.compositor;
    const { frame, x, y } = await open(t);
    frame.setSizeHints(100, 38, -1, -1, 20, 25);
    await input.move(x + 303, y + 241);
    await waitFor(() => JSON.stringify(runtime().input.pointer.cursorShape).includes('se-resize'));
    await input.down();
    await waitFor(() => runtime().input.pointer.spot === null);
    await input.move(x + 303 - 33, y + 241 - 33);
    await waitFor(() => frame.getSize().width === 260);
    await input.up();
    assert.deepEqual(frame.getClientSize(), { width: 260, height: 150 });
  });

  it('takes no input in the outer part of its shadow', async () => {
    const { x, y } = await open(t);
    const at = (distance: number) => (x > 100 ? x - distance : x + 300 + distance);
    await t.compositor.input.move(at(5), y + 100);
    await waitFor(() => runtime().input.pointer.spot);
    await t.compositor.input.move(at(18), y + 100);
    await waitFor(() => runtime().input.pointer.spot === null);
  });

  it('maximises on a double click, and restores by its button', async () => {
    const { input } = t.compositor;
    const { frame, x, y } = await open(t);
    await input.move(x + 40, y + 20);
    await input.doubleClick();
    const shot = await t.compositor.waitForScreenshot((picture) => extentOf(picture, CLIENT)?.width === 1024);
    assert.equal(shot.pixel(0, 0), ACTIVE);
    await input.move(1024 - 53, 19);
    await input.click();
    await waitFor(() => frame.getSize().width === 300);
    assert.deepEqual(frame.getClientSize(), { width: 300, height: 200 });
  });

  it('minimises by its button, and comes back on restore', async () => {
    const { frame, right, y } = await open(t);
    const events: boolean[] = [];
    frame.bind(wx.EVT_ICONIZE, (event) => void events.push(event.isIconized()));
    await t.compositor.input.move(right - 87, y + 19);
    await t.compositor.input.click();
    await t.compositor.waitForScreenshot((shot) => !shot.boundsOf(CLIENT));
    assert.equal(frame.isIconized(), true);
    frame.restore();
    await t.compositor.waitForScreenshot((shot) => shot.boundsOf(CLIENT));
    assert.deepEqual(events, [true, false]);
  });

  it('looks inactive behind another window', async () => {
    const { frame } = await open(t);
    await t.compositor.waitForScreenshot((shot) => shot.count(ACTIVE) > 5000);
    new wx.Frame(null, { style: wx.BORDER_NONE, size: { width: 5, height: 5 } }).show();
    await waitFor(() => !frame.isActive());
    await t.compositor.waitForScreenshot((shot) => shot.count(ACTIVE) < 1000);
  });
});

// Only sway changes the mode on command.
onDesktops('decorations that come and go', { only: ['sway'] }, (kind) => {
  const t = useApp({ kind });

  it('works our close button, and shows no shadow when tiled', async () => {
    const { frame } = await open(t);
    await t.compositor.command('border csd');
    await t.compositor.waitForScreenshot((shot) => shot.count(ACTIVE) > 5000);
    const client = (await t.shot()).boundsOf(CLIENT)!;
    frame.bind(wx.EVT_CLOSE, () => frame.setTitle('asked'));
    await t.compositor.input.move(client.x + client.width - 19, client.y - 19);
    await t.compositor.input.click();
    await waitFor(() => frame.getTitle() === 'asked');
    await t.compositor.command('floating disable');
    await waitFor(() => frame.getSize().width > 1000);
    assert.equal(frame[NODE].host!.margins.left, 0);
  });

  it('follows the mode that the compositor picks, and keeps the client size', async () => {
    const { frame } = await open(t);
    frame.setMinClientSize({ width: 100, height: 100 });
    assert.deepEqual(frame.getSize(), { width: 300, height: 200 });
    await t.compositor.command('border csd');
    await t.compositor.waitForScreenshot((shot) => shot.count(ACTIVE) > 5000);
    assert.deepEqual(frame.getClientSize(), { width: 300, height: 200 });
    assert.deepEqual(frame.getMinClientSize(), { width: 100, height: 100 });
    await t.compositor.command('border none');
    await t.compositor.waitForScreenshot((shot) => shot.count(ACTIVE) === 0);
    assert.deepEqual(frame.getClientSize(), { width: 300, height: 200 });
  });

  /** Shows a frame, and does the work before reading sway's answer, which repeats the size of the first picture. */
  async function clientSizeAfter(work: (frame: wx.Frame) => void) {
    const { frame } = showPanel();
    const stop = treeSignals.mapped.on(() => {
      stop();
      runtime().platform.connection.flush();
      process.nextTick(work, frame);
    });
    await waitFor(() => frame.isActive());
    await t.app.whenIdle();
    return frame.getClientSize();
  }

  it('keeps the client size if the mode changes together with the echo of its first size', async () => {
    const env = { ...process.env, ...t.compositor.env };
    const size = await clientSizeAfter(() => execFileSync('swaymsg', ['border', 'csd'], { env }));
    assert.deepEqual(size, { width: 300, height: 200 });
  });

  it('keeps the client size if the mode changes back together with the echo of a later size', async () => {
    const { frame, panel } = await open(t);
    await t.compositor.command('border csd');
    await t.compositor.waitForScreenshot((shot) => shot.count(ACTIVE) > 5000);
    // A program that is busy for longer than sway waits for it reads only the last of these sizes.
    const busy = `swaymsg resize set height 300; swaymsg resize set height ${200 + BAR}; sleep 0.4; swaymsg border none`;
    execFileSync('sh', ['-c', busy], { env: { ...process.env, ...t.compositor.env } });
    await waitFor(() => frame[NODE].host!.margins.left === 0);
    await t.app.whenIdle();
    assert.deepEqual(panel.getSize(), { width: 300, height: 200 });
  });

  it('keeps a size that the program set before that echo', async () => {
    assert.deepEqual(await clientSizeAfter((frame) => frame.setClientSize(340, 220)), { width: 340, height: 220 });
  });
});

onDesktops('decorations on the kiosk shell', { only: ['weston-x11'] }, (kind) => {
  const t = useApp({ kind, shell: 'kiosk' });

  it('never paints under a title bar', async () => {
    const { panel } = showPanel();
    const tops = new Set<number>();
    panel.bind(wx.EVT_PAINT, () => void tops.add(panel.getScreenPosition().y));
    await t.compositor.waitForScreenshot((shot) => shot.count('#ffffff') > 1000 * 760);
    assert.deepEqual([...tops], [0]);
  });
});
