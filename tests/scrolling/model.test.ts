import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { box, showPanel, useApp } from '../support/app.js';
import { scrollScene } from './scene.js';

const { HORIZONTAL, VERTICAL } = wx;
const bars = (window: wx.Window) => [window.hasScrollbar(HORIZONTAL), window.hasScrollbar(VERTICAL)];

describe('scroll positions and bars', () => {
  const t = useApp();

  it('gives any window a bar while the range exceeds the thumb', () => {
    const window = box(showPanel().panel, '#ff0000', 0, 0, 100, 100);
    const positions: number[] = [];
    window.bind(wx.EVT_SCROLLWIN, (event) => void positions.push(event.getPosition()));
    window.setScrollbar(VERTICAL, 99, 16, 50);
    assert.deepEqual([window.getScrollPos(VERTICAL), window.getScrollThumb(VERTICAL)], [34, 16]);
    assert.deepEqual([window.getClientSize().width, window.getChildren()], [86, []]);
    assert.deepEqual([window.lineDown(), window.pageUp(), window.lineUp()], [false, true, true]);
    assert.deepEqual(positions, [18, 17]);
    window.setScrollRange(VERTICAL, 16);
    assert.deepEqual([window.getClientSize().width, window.getScrollPos(VERTICAL)], [100, 0]);
    assert.throws(() => window.getScrollPos(wx.BOTH), /getScrollPos: expected HORIZONTAL or VERTICAL/);
    assert.throws(() => window.setScrollbar(VERTICAL, 0, 1, NaN), /setScrollbar.*range/);
  });

  it('follows the styles and showScrollbars', async () => {
    const { panel, view } = await scrollScene(t, { style: wx.VSCROLL });
    assert.deepEqual([bars(view), view.canScroll(HORIZONTAL)], [[false, true], false]);
    view.showScrollbars(wx.SHOW_SB_ALWAYS, wx.SHOW_SB_NEVER);
    assert.deepEqual([bars(view), view.lineDown()], [[true, false], true]);
    const always = new wx.Window(panel, { style: wx.VSCROLL | wx.ALWAYS_SHOW_SB });
    assert.deepEqual(bars(always), [false, true]);
    always.alwaysShowScrollbars(false, false);
    assert.deepEqual(bars(always), [false, false]);
  });

  it('converts between units and pixels, and carries out events that a program makes', async () => {
    const { view, top, log } = await scrollScene(t);
    view.scroll(3, 1e9);
    assert.deepEqual([top(), view.getViewStart()], [1814, { x: 3, y: 182 }]);
    assert.equal(view.getScrollRange(VERTICAL) - view.getScrollThumb(VERTICAL), 182);
    view.scroll(-1, 5);
    assert.deepEqual([view.calcScrolledPosition(30, 60), log], [{ x: 0, y: 10 }, []]);
    view.setScrollPageSize(VERTICAL, 4);
    view.processEvent(new wx.ScrollWinEvent(wx.EVT_SCROLLWIN_PAGEDOWN, 0, VERTICAL));
    assert.equal(top(), 90);
  });

  it('shows no bar for an exact fit, and settles when the content follows the client size', async () => {
    const { view } = await scrollScene(t);
    view.setVirtualSize(300, 200);
    assert.deepEqual(bars(view), [false, false]);
    view.setVirtualSize(300, 201);
    assert.deepEqual(bars(view), [true, true]);
    let sizes = 0;
    view.bind(wx.EVT_SIZE, () => {
      sizes++;
      view.setVirtualSize(0, view.getClientSize().width - 95);
    });
    view.setSize(301, 200);
    await t.app.whenIdle();
    assert.deepEqual(bars(view), [false, true]);
    assert.ok(sizes <= 5, `${sizes} size events`);
  });

  it('scrolls a sizer, and shows a newly focused child', async () => {
    const { view, top } = await scrollScene(t);
    const sizer = new wx.BoxSizer(VERTICAL);
    const rows = Array.from({ length: 20 }, () => box(view, '#ff0000', 0, 0, 100, 30));
    for (const row of rows) sizer.add(row, { flag: wx.EXPAND });
    view.setScrollRate(0, 10);
    view.setSizer(sizer);
    view.fitInside();
    view.setMinSize(wx.DefaultSize);
    assert.deepEqual(view.getVirtualSize(), { width: 286, height: 600 });
    assert.deepEqual(view.getBestSize(), { width: 114, height: 80 });
    view.scrollToPixel(0, 1);
    view.layout();
    assert.deepEqual(rows[0]!.getRect(), { x: 0, y: -1, width: 286, height: 30 });
    rows[10]!.setFocus();
    await t.app.whenIdle();
    assert.equal(top(), 136);
    for (const row of rows.slice(3)) row.destroy();
    view.layout();
    assert.deepEqual([bars(view), rows[0]!.getRect()], [[false, false], { x: 0, y: 0, width: 300, height: 30 }]);
  });

  it('is as tall as wrapping content needs', async () => {
    const { view } = await scrollScene(t, { style: wx.VSCROLL });
    const sizer = new wx.WrapSizer(HORIZONTAL);
    for (let count = 0; count < 12; count++) sizer.add(box(view, '#ff0000', 0, 0, 100, 60));
    view.setSizer(sizer);
    view.layout();
    assert.equal(view.getVirtualSize().height, 360);
  });
});
