import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { waitFor } from 'wayframe/testing';
import { useApp } from '../support/app.js';
import { onDesktops } from '../support/desktops.js';
import { pointerScene, recorder } from '../support/pointer.js';

onDesktops('a real pointer', (kind) => {
  const fixture = useApp({ kind });
  // The X11 back ends of sway and KWin pass on three buttons, and sway's one wheel.
  const buttonCount = kind === 'sway' || kind === 'kwin' ? 3 : 5;
  const wheelCount = kind === 'sway' ? 1 : 2;

  async function start() {
    const scene = await pointerScene(fixture);
    const mouse = fixture.compositor.input;
    let step = 0;
    // The window takes input only once the compositor has mapped it.
    await waitFor(async () => {
      await mouse.move(20 + (step++ % 2), 20);
      await fixture.app.whenIdle();
      return wx.findWindowAtPointer() === scene.panel;
    });
    return { ...scene, mouse };
  }

  it('enters, moves, clicks with each button and leaves', async () => {
    const { a, mouse } = await start();
    const { take } = recorder([a], [wx.EVT_MOUSE_EVENTS]);
    await mouse.move(110, 120);
    for (const button of ['left', 'middle', 'right', 'back', 'forward'] as const) await mouse.click(button);
    await mouse.move(250, 120);
    await fixture.app.whenIdle();
    const clicks = ['LEFT', 'MIDDLE', 'RIGHT', 'AUX1', 'AUX2']
      .slice(0, buttonCount)
      .flatMap((name) => [`a ${name}_DOWN 10,20`, `a ${name}_UP 10,20`]);
    assert.deepEqual(take(), ['a ENTER_WINDOW 10,20', 'a MOTION 10,20', ...clicks, 'a LEAVE_WINDOW 150,20']);
    assert.deepEqual(wx.getMousePosition(), { x: 250, y: 120 });
    assert.equal(wx.Window.findFocus(), a);
  });

  it('follows a drag that leaves a capturing window', async () => {
    const { a, b, mouse } = await start();
    a.bind(wx.EVT_LEFT_DOWN, () => a.captureMouse());
    a.bind(wx.EVT_LEFT_UP, () => a.releaseMouse());
    await mouse.move(150, 150);
    await fixture.app.whenIdle();
    const { take } = recorder([a, b], [wx.EVT_MOUSE_EVENTS, wx.EVT_MOUSE_CAPTURE_LOST]);
    await mouse.down();
    await mouse.move(350, 150);
    await fixture.app.whenIdle();
    assert.equal(wx.Window.getCapture(), a);
    assert.ok(wx.getMouseState().leftIsDown());
    await mouse.up();
    await fixture.app.whenIdle();
    assert.deepEqual(take(), [
      'a LEFT_DOWN 50,50',
      'a LEAVE_WINDOW 250,50',
      'a MOTION 250,50',
      'a LEFT_UP 250,50',
      'b ENTER_WINDOW 50,50',
    ]);
  });

  it('scrolls the nearest parent that listens', async () => {
    const { panel, mouse } = await start();
    const turns: number[][] = [];
    panel.bind(wx.EVT_MOUSEWHEEL, (event) => {
      turns.push([event.getWheelAxis(), event.getWheelRotation(), event.getPixelDelta().y, event.getX()]);
    });
    await mouse.move(150, 150);
    await mouse.wheel(1);
    await mouse.wheel(1, 'horizontal');
    await fixture.app.whenIdle();
    assert.deepEqual(
      turns,
      [
        [wx.MOUSE_WHEEL_VERTICAL, -120, 48, 150],
        [wx.MOUSE_WHEEL_HORIZONTAL, 120, 0, 150],
      ].slice(0, wheelCount),
    );
  });

  // The others send none then.
  if (kind === 'weston-x11' || kind === 'gnome')
    it('answers the ping that a click brings', async () => {
      const { surface, mouse } = await start();
      const { wmBase } = surface.platform;
      const pings: number[] = [];
      const pongs: number[] = [];
      const pong = wmBase.pong.bind(wmBase);
      wmBase.on('ping', (serial) => pings.push(serial));
      wmBase.pong = (serial) => (pongs.push(serial), pong(serial));
      await waitFor(async () => {
        await mouse.click();
        await fixture.app.whenIdle();
        return pings.length > 0;
      });
      assert.deepEqual(pongs, pings);
    });

  // sway leaves the cursor to the X server, and out of its screenshots.
  if (kind === 'sway') return;

  it('shows a custom cursor at its hot spot, then themed, busy and blank ones', async () => {
    const { panel, a, mouse } = await start();
    panel.setBackgroundColour('#00ff00');
    a.setBackgroundColour('#00ff00');
    const data = Uint8Array.from({ length: 15 * 9 * 4 }, (_, index) => [255, 0, 0, 255][index % 4]!);
    panel.setCursor(new wx.Cursor({ width: 15, height: 9, data, hotSpot: { x: 4, y: 2 } }));
    await mouse.move(150, 150);
    const around = async () => (await fixture.shot()).crop({ x: 110, y: 110, width: 80, height: 80 });
    assert.deepEqual((await around()).boundsOf('#ff0000'), { x: 36, y: 38, width: 15, height: 9 });

    a.setCursor(new wx.Cursor(wx.CURSOR_IBEAM));
    const beam = await around();
    assert.equal(beam.count('#ff0000'), 0);
    assert.ok(beam.count('#00ff00') < 6400);
    await wx.withBusyCursor(async () => assert.notEqual((await around()).count('#00ff00'), beam.count('#00ff00')));
    wx.setCursor(new wx.Cursor(wx.CURSOR_BLANK));
    assert.equal((await around()).count('#00ff00'), 6400);
    wx.setCursor(null);
    assert.equal((await around()).count('#00ff00'), beam.count('#00ff00'));

    // Sides that are no multiple of the scale would be a protocol error.
    a.setCursor(new wx.Cursor({ width: 15, height: 9, data, scale: 2 }));
    assert.ok([7, 8].includes((await around()).boundsOf('#ff0000')!.width));
  });
});
