import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { waitFor } from 'wayframe/testing';
import { touchDragClaims } from '../../src/input/touch/touch-drags.js';
import { NODE } from '../../src/tree/node.js';
import { useApp } from '../support/app.js';
import { pointerScene, recorder } from '../support/pointer.js';

const PRESS = [wx.EVT_LEFT_DOWN, wx.EVT_LEFT_UP, wx.EVT_MOUSE_PRESS_CANCELLED, wx.EVT_MOUSE_CAPTURE_LOST];

describe('touch', () => {
  const fixture = useApp();

  it('clicks a button that the pointer enters, moves over and leaves meanwhile', async () => {
    const { panel, at, input, surface } = await pointerScene(fixture);
    const button = new wx.Button(panel, { position: { x: 0, y: 0 }, size: { width: 80, height: 40 } });
    let clicks = 0;
    button.bind(wx.EVT_BUTTON, () => void clicks++);
    input.touch.down(1, at(20, 20));
    for (const x of [20, 25]) input.pointer.move(at(x, 20));
    input.pointer.leave(surface);
    input.touch.up(1, at(20, 20));
    assert.equal(clicks, 1);
  });

  it('gives each finger to the window that it landed on, with no mouse events', async () => {
    const { a, b, at, input } = await pointerScene(fixture);
    const fingers: [number, boolean][] = [];
    for (const window of [a, b])
      window.bind(wx.EVT_TOUCH_BEGIN, (event) => void fingers.push([event.getSequenceId(), event.isPrimary()]));
    const { take } = recorder([a, b], [wx.EVT_TOUCH_EVENTS, wx.EVT_MOUSE_EVENTS]);
    input.touch.down(1, at(110.5, 110));
    input.touch.down(2, at(310, 110));
    input.touch.move(1, at(320, 110));
    input.touch.up(1, at(320, 110));
    b.hide();
    input.touch.up(2, at(310, 110));
    assert.deepEqual(take(), [
      'a TOUCH_BEGIN 10.5,10',
      'b TOUCH_BEGIN 10,10',
      'a TOUCH_MOVE 220,10',
      'a TOUCH_END 220,10',
      'b TOUCH_CANCEL 10,10',
    ]);
    assert.deepEqual(fingers, [
      [1, true],
      [2, false],
    ]);
  });

  it('has one finger act as the mouse, and leaves no hover', async () => {
    const { a, b, at, input } = await pointerScene(fixture);
    const { take } = recorder([a, b], [wx.EVT_MOUSE_EVENTS]);
    a.bind(wx.EVT_MOUSE_EVENTS, (event) => (assert.ok(event.isFromTouch()), event.skip()));
    input.touch.down(1, at(110, 110));
    input.touch.down(2, at(310, 110));
    input.touch.up(2, at(310, 110));
    input.touch.up(1, at(110, 110));
    await fixture.app.whenIdle();
    assert.deepEqual(
      take(),
      ['ENTER_WINDOW', 'MOTION', 'LEFT_DOWN', 'LEFT_UP', 'LEAVE_WINDOW'].map((type) => `a ${type} 10,10`),
    );
    input.touch.down(3, at(120, 115, 200));
    assert.ok(take().includes('a LEFT_DCLICK 20,15'));
  });

  it('turns a long press into the context menu, in place of a click', async () => {
    const { panel, a, at, input } = await pointerScene(fixture);
    panel.bind(wx.EVT_CONTEXT_MENU, () => {});
    const { log } = recorder([a], [...PRESS, wx.EVT_CONTEXT_MENU]);
    input.touch.down(1, at(110, 110));
    input.touch.move(1, at(112, 110));
    await waitFor(() => log.length > 1);
    input.touch.up(1, at(112, 110));
    assert.deepEqual(log, ['a LEFT_DOWN 10,10', 'a CONTEXT_MENU 112,110', 'a MOUSE_PRESS_CANCELLED']);
  });

  it('lets a parent take over a drag, unless the child keeps it', async () => {
    const { panel, a, b, at, input } = await pointerScene(fixture);
    a.bind(wx.EVT_LEFT_DOWN, () => a.captureMouse());
    const { log } = recorder([a, b], PRESS);
    touchDragClaims.set(b[NODE], () => 'keep');
    touchDragClaims.set(panel[NODE], () => ({
      move: (spot) => void log.push(`drag ${spot.onScreen.y}`),
      end: () => void log.push('end'),
      cancel: () => void log.push('cancel'),
    }));
    for (const x of [110, 310]) {
      input.touch.down(1, at(x, 110));
      for (const y of [113, 130, 140]) input.touch.move(1, at(x, y));
      input.touch.up(1, at(x, 140));
    }
    assert.deepEqual(log, [
      'a LEFT_DOWN 10,10',
      'a MOUSE_CAPTURE_LOST',
      'a MOUSE_PRESS_CANCELLED',
      'drag 130',
      'drag 140',
      'end',
      'b LEFT_DOWN 10,10',
      'b LEFT_UP 10,40',
    ]);
  });

  it('keeps a swallowed touch from the windows', async () => {
    const { a, at, input } = await pointerScene(fixture);
    const { log } = recorder([a], [wx.EVT_TOUCH_EVENTS, wx.EVT_MOUSE_EVENTS]);
    input.interceptors.add({ intercept: ({ kind, finger }) => kind === 'down' && finger === 7 });
    input.touch.down(7, at(110, 110));
    input.touch.move(7, at(130, 110));
    input.touch.up(7, at(130, 110));
    assert.deepEqual(log, []);
  });
});
