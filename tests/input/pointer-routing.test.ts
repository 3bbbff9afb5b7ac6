import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { NODE } from '../../src/tree/node.js';
import { useApp } from '../support/app.js';
import { pointerScene, recorder } from '../support/pointer.js';

const CROSSINGS = [wx.EVT_ENTER_WINDOW, wx.EVT_LEAVE_WINDOW];
const LEFT = [wx.EVT_LEFT_DOWN, wx.EVT_LEFT_UP, wx.EVT_LEFT_DCLICK, wx.EVT_MOUSE_PRESS_CANCELLED];
const CAPTURE = [wx.EVT_MOUSE_CAPTURE_LOST, wx.EVT_MOUSE_CAPTURE_CHANGED];

describe('pointer routing', () => {
  const fixture = useApp();

  async function start() {
    const scene = await pointerScene(fixture);
    const { pointer } = scene.input;
    const click = (x: number, y: number, time = 0, button: 1 | 3 = 1) => {
      pointer.button(scene.at(x, y, time), button, true);
      pointer.button(scene.at(x, y, time), button, false);
    };
    return { ...scene, pointer, click };
  }

  it('respects stacking, clipping, borders and disabled windows', async () => {
    const { panel, a, b, click } = await start();
    const size = { width: 300, height: 20 };
    const wide = new wx.Window(a, { name: 'wide', size, style: wx.BORDER_SIMPLE });
    const bar = new wx.Window(wide, { name: 'bar', size: { width: 5, height: 5 } });
    bar[NODE].isInFrameArea = true;
    const { take } = recorder([panel, a, b, wide, bar], [wx.EVT_LEFT_DOWN]);
    click(150, 110);
    click(250, 110);
    click(150, 100);
    click(100, 100);
    b.move(100, 100);
    click(150, 110);
    b.disable();
    click(150, 150);
    assert.deepEqual(take(), [
      'wide LEFT_DOWN 49,9',
      'panel LEFT_DOWN 250,110',
      'bar LEFT_DOWN 0,0',
      'b LEFT_DOWN 50,10',
    ]);
  });

  it('sends crossings when windows change under a still pointer', async () => {
    const { panel, a, b, pointer, at } = await start();
    pointer.move(at(150, 150));
    const { take } = recorder([panel, a, b], CROSSINGS);
    const after = async (change: () => unknown) => (change(), await fixture.app.whenIdle(), take());
    assert.deepEqual(await after(() => b.move(140, 140)), ['a LEAVE_WINDOW 50,50', 'b ENTER_WINDOW 10,10']);
    assert.deepEqual(await after(() => b.hide()), ['b LEAVE_WINDOW 10,10', 'a ENTER_WINDOW 50,50']);
    assert.deepEqual(await after(() => a.destroy()), ['panel ENTER_WINDOW 150,150']);
  });

  it('counts clicks, unless they are slow, apart or switched off', async () => {
    const { a, click } = await start();
    const presses: string[] = [];
    a.bind(wx.EVT_MOUSE_EVENTS, (event) => {
      if (event.leftDown() || event.leftDClick())
        presses.push(`${event.leftDown() ? 'down' : 'double'}${event.getClickCount()}`);
    });
    for (const time of [2 ** 32 - 50, 50, 150, 1000]) click(150, 150, time);
    click(170, 150, 1100);
    a.setDoubleClick(false);
    click(170, 150, 1200);
    assert.deepEqual(presses, ['down1', 'double2', 'down3', 'down1', 'down1', 'down2']);
  });

  it('asks for a context menu only if the right press is left unhandled', async () => {
    const { frame, b, click } = await start();
    const { take } = recorder([frame], [wx.EVT_CONTEXT_MENU]);
    b.bind(wx.EVT_RIGHT_DOWN, () => {});
    click(150, 150, 0, 3);
    click(350, 150, 0, 3);
    assert.deepEqual(take(), ['frame CONTEXT_MENU 150,150']);
  });

  it('adds up smooth scrolling, also over a disabled child', async () => {
    const { panel, a, pointer, at } = await start();
    let [rotation, pixels] = [0, 0];
    panel.bind(wx.EVT_MOUSEWHEEL, (event) => {
      assert.ok(event.isSmoothScroll());
      rotation += event.getWheelRotation();
      pixels += event.getPixelDelta().y;
    });
    a.disable();
    for (let step = 0; step < 192; step++)
      pointer.scroll(at(150, 150), { axis: 'vertical', value120: null, pixels: 0.25 });
    assert.deepEqual([rotation, pixels], [-120, 48]);
  });

  it('stacks captures, and takes them from withdrawn windows and with the pointer', async () => {
    const { a, b, pointer } = await start();
    const { take } = recorder([a, b], CAPTURE);
    a.captureMouse();
    b.captureMouse();
    assert.throws(() => a.releaseMouse(), /releaseMouse: Window "a" does not have the capture/);
    b.hide();
    assert.ok(a.hasCapture());
    pointer.lose();
    assert.equal(wx.Window.getCapture(), null);
    assert.deepEqual(take(), [
      'a MOUSE_CAPTURE_CHANGED',
      'b MOUSE_CAPTURE_LOST',
      'b MOUSE_CAPTURE_CHANGED',
      'a MOUSE_CAPTURE_LOST',
      'a MOUSE_CAPTURE_CHANGED',
    ]);
  });

  it('captures across surfaces by screen coordinates', async () => {
    const { a, pointer } = await start();
    const other = new wx.Frame(null);
    other.show();
    await fixture.app.whenIdle();
    const host = other[NODE].host!;
    Object.defineProperty(host, 'screenOrigin', { value: { x: 500, y: 40 } });
    const { take } = recorder([a], [wx.EVT_MOTION]);
    a.captureMouse();
    pointer.move({ surface: host.surface!, x: host.margins.left + 5, y: host.margins.top + 5, time: 0, modifiers: 0 });
    assert.deepEqual(take(), ['a MOTION 405,-55']);
  });

  it('cancels a press that will get no release, and gives no other window the release', async () => {
    const { panel, a, b, pointer, at, surface } = await start();
    const { take } = recorder([panel, a, b], LEFT);
    pointer.button(at(150, 150), 1, true);
    a.hide();
    pointer.button(at(150, 150), 1, false);
    pointer.button(at(350, 150), 1, true);
    pointer.leave(surface);
    assert.deepEqual(take(), [
      'a LEFT_DOWN 50,50',
      'a MOUSE_PRESS_CANCELLED',
      'b LEFT_DOWN 50,50',
      'b MOUSE_PRESS_CANCELLED',
    ]);
    assert.equal(wx.getMouseState().leftIsDown(), false);
  });

  it('lets any handler destroy its window and the parent', async () => {
    const { panel, pointer, at, click, input } = await start();
    const types = [
      ...CROSSINGS,
      wx.EVT_MOTION,
      wx.EVT_LEFT_DOWN,
      wx.EVT_LEFT_UP,
      wx.EVT_RIGHT_DOWN,
      wx.EVT_MOUSEWHEEL,
      wx.EVT_CONTEXT_MENU,
      wx.EVT_SET_CURSOR,
      wx.EVT_SET_FOCUS,
      wx.EVT_TOUCH_BEGIN,
      wx.EVT_TOUCH_MOVE,
      wx.EVT_TOUCH_END,
    ];
    for (const type of types as wx.EventType[]) {
      const size = { width: 50, height: 50 };
      const parent = new wx.Window(panel, { size });
      const child = new wx.Window(parent, { size });
      child.bind(type, (event) => (child.captureMouse(), parent.destroy(), event.skip()));
      pointer.move(at(10, 10));
      click(10, 10);
      click(10, 10, 0, 3);
      pointer.scroll(at(10, 10), { axis: 'vertical', value120: 120, pixels: 10 });
      input.touch.down(1, at(10, 10));
      input.touch.move(1, at(12, 10));
      input.touch.up(1, at(12, 10));
      pointer.move(at(80, 80));
      assert.ok(child.isDestroyed(), type.name);
      assert.equal(wx.Window.getCapture(), null);
    }
  });

  it('lets interceptors swallow a click, cover windows and choose the cursor', async () => {
    const { a, pointer, at, click, input } = await start();
    pointer.move(at(150, 150));
    const { take } = recorder([a], [...LEFT, ...CROSSINGS]);
    const stop = input.interceptors.add({ intercept: ({ kind }) => kind === 'down' && (stop(), true) });
    click(150, 150);
    assert.deepEqual(take(), []);

    const cursor = new wx.Cursor(wx.CURSOR_NO_ENTRY);
    const uncover = input.interceptors.add({ covers: () => true, cursorAt: () => cursor });
    click(150, 150);
    assert.equal(pointer.cursorShape, cursor.shape);
    uncover();
    await fixture.app.whenIdle();
    assert.deepEqual(take(), ['a LEAVE_WINDOW 50,50', 'a ENTER_WINDOW 50,50']);
  });

  it('takes the cursor from EVT_SET_CURSOR, and still comes to rest', async () => {
    const { panel, pointer, at } = await start();
    const [hand, cross] = [new wx.Cursor(wx.CURSOR_HAND), new wx.Cursor(wx.CURSOR_CROSS)];
    let asked = 0;
    panel.setCursor(cross);
    panel.bind(wx.EVT_SET_CURSOR, (event) => (asked++, event.setCursor(event.getX() < 150 ? hand : null)));
    pointer.move(at(120, 150));
    await fixture.app.whenIdle();
    assert.equal(pointer.cursorShape, hand.shape);
    pointer.move(at(180, 150));
    await fixture.app.whenIdle();
    assert.equal(pointer.cursorShape, cross.shape);
    assert.equal(asked, 2);
  });
});
