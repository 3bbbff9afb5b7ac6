import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { box, showPanel, useApp } from '../support/app.js';
import { pointerOn } from '../support/input.js';

describe('what ported code calls', () => {
  const t = useApp({ scale: 2 });

  it('has device-independent pixels already, at any scale', async () => {
    const { panel } = showPanel();
    await t.app.whenIdle();
    assert.equal(panel.getContentScaleFactor(), 2);
    for (const value of [10, -1, { x: 3, y: 4 }, { width: -1, height: 7 }, panel.getRect()]) {
      assert.deepEqual([panel.fromDIP(value as number), panel.toDIP(value as number)], [value, value]);
    }
    assert.throws(() => panel.fromDIP('8' as never), /fromDIP: expected a finite number/);
  });

  it('tests a point against the outer size', () => {
    const options = { position: { x: 10, y: 20 }, size: { width: 100, height: 50 }, style: wx.BORDER_SIMPLE };
    const window = new wx.Window(showPanel().panel, options);
    assert.deepEqual([window.hitTest(0, 0), window.hitTest({ x: 99, y: 49 })], [10, wx.HT_WINDOW_INSIDE]);
    assert.deepEqual(
      [window.hitTest(-1, 0), window.hitTest(100, 49), window.hitTest(99, 50)],
      [9, 9, wx.HT_WINDOW_OUTSIDE],
    );
  });

  it("leaves a subclass's own hitTest to it", async () => {
    class Board extends wx.Window {
      override hitTest(x: number, y: number): string {
        throw new Error(`asked about ${x}, ${y}`);
      }
    }
    const board = new Board(showPanel().panel);
    let presses = 0;
    board.bind(wx.EVT_LEFT_DOWN, () => presses++);
    await t.app.whenIdle();
    pointerOn(board).click(5, 5);
    assert.equal(presses, 1);
  });

  it('posts a size event, but not to a window that has gone', async () => {
    const { panel } = showPanel();
    const [kept, gone] = [box(panel, 'red', 0, 0, 30, 20), box(panel, 'red', 0, 0, 5, 5)];
    const sizes: wx.Size[] = [];
    for (const window of [kept, gone]) {
      window.bind(wx.EVT_SIZE, (event) => sizes.push(event.getSize()));
      window.postSizeEvent();
    }
    gone.destroy();
    assert.equal(sizes.length, 0);
    await t.app.whenIdle();
    assert.deepEqual(sizes, [{ width: 30, height: 20 }]);
  });

  it('hides a window now and destroys it at idle time, after the calls that wait for it', async () => {
    const { panel } = showPanel();
    const window = box(panel, '#ff0000', 0, 0, 30, 20);
    assert.ok((await t.shot()).boundsOf('#ff0000'));
    const log: unknown[] = [];
    window.bind(wx.EVT_WINDOW_DESTROY, () => log.push('destroyed'));
    window.destroyLater();
    window.destroyLater();
    window.callAfter(() => log.push(window.isShown(), panel.getChildren().length));
    assert.equal((await t.shot()).boundsOf('#ff0000'), null);
    assert.deepEqual([log, window.isDestroyed(), panel.getChildren()], [[false, 1, 'destroyed'], true, []]);
    window.destroyLater();
  });

  it('destroys later a modal dialog, and a window whose parent goes first', async () => {
    const { frame, panel } = showPanel();
    const [child, dialog] = [new wx.Button(panel), new wx.Dialog(frame)];
    const answer = dialog.showModal();
    child.destroyLater();
    panel.destroy();
    dialog.destroyLater();
    assert.equal(await answer, wx.ID_CANCEL);
    await t.app.whenIdle();
    assert.deepEqual([child.isDestroyed(), dialog.isDestroyed()], [true, true]);
  });

  it("scrolls by the wheel event's lines and columns per action", async () => {
    const window = new wx.ScrolledWindow(showPanel().panel, { size: { width: 200, height: 200 } });
    window.setScrollbars(10, 10, 100, 100);
    await t.app.whenIdle();
    const turn = (axis: number, rotation: number) => {
      const event = new wx.MouseEvent(wx.EVT_MOUSEWHEEL);
      event.setWheelAxis(axis);
      event.setWheelRotation(rotation);
      window.processWindowEvent(event);
    };
    pointerOn(window).wheel(1, 20, 20);
    turn(wx.MOUSE_WHEEL_HORIZONTAL, 120);
    assert.deepEqual(window.getViewStart(), { x: 3, y: 3 });
    window.bind(wx.EVT_MOUSEWHEEL, (event) => {
      event.setLinesPerAction(1);
      event.setColumnsPerAction(5);
      event.skip();
    });
    pointerOn(window).wheel(1, 20, 20);
    turn(wx.MOUSE_WHEEL_HORIZONTAL, 120);
    assert.deepEqual(window.getViewStart(), { x: 8, y: 4 });
  });
});
