import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { box, showPanel, useApp } from '../support/app.js';

const size = (width: number, height: number) => ({ width, height });

class Measured extends wx.Window {
  best = size(70, 30);
  measurements = 0;
  override doGetBestSize() {
    this.measurements++;
    return this.best;
  }
}

describe('window geometry', () => {
  useApp();

  it('reads -1 as the flags say', () => {
    const window = new Measured(showPanel().panel);
    assert.deepEqual(window.getRect(), { x: 0, y: 0, ...size(20, 20) });
    window.setSize(5, 6, -1, -1, wx.SIZE_AUTO_WIDTH);
    assert.deepEqual(window.getRect(), { x: 5, y: 6, ...size(70, 20) });
    window.setSize(-1, 9, 10, -1);
    assert.deepEqual(window.getRect(), { x: 5, y: 9, ...size(10, 30) });
    window.setSize(-1, -1, -1, -1, wx.SIZE_ALLOW_MINUS_ONE);
    window.setSize(size(-1, 44));
    assert.deepEqual(window.getRect(), { x: -1, y: -1, ...size(10, 44) });
  });

  it('sends move and size events only for a change, or when forced', () => {
    const window = new wx.Window(showPanel().panel);
    const events: unknown[] = [];
    window.bind(wx.EVT_MOVE, (event) => events.push(event.getPosition()));
    window.bind(wx.EVT_SIZE, (event) => events.push(event.getSize()));
    window.setSize(1, 2, 3, 4);
    window.setSize(window.getRect());
    assert.equal(window.move(7, 8), true);
    window.setSize(window.getRect(), wx.SIZE_FORCE);
    assert.deepEqual(events, [{ x: 1, y: 2 }, size(3, 4), { x: 7, y: 8 }, size(3, 4)]);
  });

  it('converts between client and outer sizes', () => {
    const window = new wx.Window(showPanel().panel, { style: wx.BORDER_RAISED });
    window.setClientSize(50, 40);
    assert.deepEqual([window.getSize(), window.getWindowBorderSize()], [size(54, 44), size(4, 4)]);
    assert.deepEqual(
      [window.clientToWindowSize(size(-1, 6)), window.windowToClientSize(size(2, 6))],
      [size(-1, 10), size(0, 2)],
    );
    window.setMinClientSize(size(10, -1));
    window.setMaxClientSize(size(90, 80));
    assert.deepEqual([window.getMinSize(), window.getMinClientSize()], [size(14, -1), size(10, -1)]);
    assert.deepEqual([window.getMaxSize(), window.getMaxClientSize()], [size(94, 84), size(90, 80)]);
  });

  it('caches the best size, and merges it with the minimum', () => {
    const window = new Measured(showPanel().panel);
    assert.deepEqual(
      [window.getBestSize(), window.getBestSize(), window.measurements],
      [size(70, 30), size(70, 30), 1],
    );
    window.best = size(80, 35);
    window.invalidateBestSize();
    window.setInitialSize(size(-1, 20));
    for (const merged of [
      window.getSize(),
      window.getEffectiveMinSize(),
      window.getAdjustedBestSize(),
      window.getBestFittingSize(),
    ]) {
      assert.deepEqual(merged, size(80, 20));
    }
    window.setInitialBestSize(size(11, -1));
    assert.deepEqual(window.getSize(), size(11, 35));
    window.setBestFittingSize();
    assert.deepEqual(window.getSize(), size(80, 35));
    window.cacheBestSize(size(1, 2));
    assert.deepEqual(window.getBestSize(), size(1, 2));
  });

  it('fits around the shown children, wherever they have moved', () => {
    const parent = new wx.Window(showPanel().panel, { style: wx.BORDER_SIMPLE });
    const child = box(parent, '#ff0000', 10, 10, 30, 20);
    box(parent, '#0000ff', 100, 100, 30, 20).hide();
    parent.fit();
    assert.deepEqual(parent.getClientSize(), size(40, 30));
    child.move(20, 0);
    parent.fit();
    assert.deepEqual(parent.getClientSize(), size(50, 20));
  });

  it('holds a top-level window within its size hints', () => {
    const { frame } = showPanel();
    frame.setSizeHints(200, 150, 500, 400);
    frame.setSize(10, 1000);
    assert.deepEqual(frame.getSize(), size(200, 400));
    assert.throws(() => frame.setSizeHints(50, 50, 40, 60), /minimum 50×50 exceeds the maximum 40×60/);
  });

  it('keeps the virtual size within its hints, and at least the client size', () => {
    const window = box(showPanel().panel, '#ff0000', 0, 0, 50, 50);
    assert.deepEqual(window.getVirtualSize(), size(50, 50));
    window.setVirtualSize(200, 20);
    assert.deepEqual(window.getVirtualSize(), size(200, 50));
    window.setVirtualSizeHints(0, 70, 150, -1);
    assert.deepEqual(window.getVirtualSize(), size(150, 70));
  });

  it('centres a child', () => {
    const window = box(showPanel(300, 200).panel, '#ff0000', 1, 1, 100, 50);
    assert.equal(window.center(wx.HORIZONTAL), true);
    assert.deepEqual(window.getPosition(), { x: 100, y: 1 });
    window.centerOnParent();
    assert.deepEqual(window.getPosition(), { x: 100, y: 75 });
  });

  it('has screen coordinates that start at the top-level window', () => {
    const { frame, panel } = showPanel();
    const outer = new wx.Window(panel, { position: { x: 10, y: 20 }, style: wx.BORDER_SUNKEN });
    const inner = box(outer, '#ff0000', 3, 4, 5, 6);
    const origin = frame.clientToScreen(0, 0);
    assert.deepEqual(frame.getScreenPosition(), { x: 0, y: 0 });
    assert.deepEqual(inner.getScreenRect(), { x: origin.x + 15, y: origin.y + 26, ...size(5, 6) });
    assert.deepEqual(panel.screenToClient(inner.clientToScreen({ x: 1, y: 1 })), { x: 16, y: 27 });
  });

  it('measures dialog units by the font', () => {
    const { panel } = showPanel();
    const cell = size(panel.getCharWidth(), panel.getCharHeight());
    assert.deepEqual(panel.convertDialogToPixels(size(4, 8)), cell);
    assert.deepEqual(panel.convertDialogToPixels({ x: -1, y: 16 }), { x: -1, y: 2 * cell.height });
    assert.deepEqual(panel.convertPixelsToDialog(cell), size(4, 8));
    assert.ok(panel.getTextExtent('wide', new wx.Font(30)).width > panel.getTextExtent('wide').width);
  });
});
