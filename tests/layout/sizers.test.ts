import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { extentOf, useApp } from '../support/app.js';

const FILL = { proportion: 1, flag: wx.EXPAND };
const box = (parent: wx.Window, width = 20, height = 10) => new wx.Window(parent, { size: { width, height } });
const rect = (window: wx.Window) => {
  const { x, y, width, height } = window.getRect();
  return [x, y, width, height];
};

function panelWith<S extends wx.Sizer>(sizer: S) {
  const panel = new wx.Panel(new wx.Frame(null));
  panel.setSize(200, 100);
  panel.setSizer(sizer);
  return { panel, sizer };
}

describe('sizers', () => {
  const fixture = useApp();

  it('lays out a sizer set on a shown frame before it paints, in place of filling', async () => {
    const frame = new wx.Frame(null);
    const child = box(frame, 60, 40);
    child.setBackgroundColour('#ff0000');
    frame.show();
    await fixture.app.whenIdle();
    const sizer = new wx.BoxSizer();
    frame.setSizer(sizer);
    sizer.add(child, { flag: wx.ALL, border: 10 });
    assert.deepEqual(extentOf(await fixture.shot(), '#ff0000'), { width: 60, height: 40 });
  });

  it('follows resizing while auto-layout is on, and fills the virtual size', () => {
    const { panel, sizer } = panelWith(new wx.BoxSizer());
    const child = box(panel);
    sizer.add(child, FILL);
    panel.setSize(80, 30);
    panel.setAutoLayout(false);
    panel.setSize(90, 30);
    assert.deepEqual(rect(child), [0, 0, 80, 30]);
    panel.setVirtualSize(300, 10);
    panel.layout();
    assert.deepEqual(rect(child), [0, 0, 300, 30]);
  });

  it('lays out a nested panel whose content changed but whose size did not', () => {
    const { panel, sizer } = panelWith(new wx.BoxSizer());
    const inner = new wx.Panel(panel);
    inner.setSizer(new wx.BoxSizer());
    sizer.add(inner, FILL);
    panel.layout();
    const child = box(inner);
    inner.getSizer()!.add(child, FILL);
    panel.getParent()!.setClientSize(200, 100);
    assert.deepEqual(rect(child), [0, 0, 200, 100]);
    inner.getSizer()!.prependSpacer(50);
    panel.getParent()!.layout();
    assert.deepEqual(rect(child), [50, 0, 150, 100]);
  });

  it('gives the best size, and fits', () => {
    const { panel, sizer } = panelWith(new wx.BoxSizer(wx.VERTICAL));
    const item = sizer.add(box(panel));
    assert.deepEqual(panel.getBestSize(), { width: 20, height: 10 });
    item.setFlag(wx.ALL);
    item.setBorder(5);
    sizer.addSpacer(7);
    panel.fit();
    assert.deepEqual(panel.getSize(), { width: 30, height: 27 });
    sizer.setItemMinSize(0, 400, 10);
    panel.fitInside();
    assert.equal(panel.getVirtualSize().width, 410);
    panel.setSizerAndFit(sizer);
    assert.deepEqual(panel.getMinSize(), { width: 410, height: 27 });
  });

  it('passes on what a window at its maximum cannot take, and keeps shapes', () => {
    const { panel, sizer } = panelWith(new wx.BoxSizer());
    const [limited, shaped] = [box(panel), box(panel)];
    limited.setMaxSize({ width: 40, height: 30 });
    sizer.add(limited, FILL);
    sizer.add(shaped, { proportion: 1, flag: wx.SHAPED | wx.ALIGN_BOTTOM });
    panel.layout();
    assert.deepEqual([limited, shaped].map(rect), [
      [0, 0, 40, 30],
      [40, 20, 160, 80],
    ]);
  });

  it('lets go of destroyed, reparented, replaced and cleared windows', () => {
    const { panel, sizer } = panelWith(new wx.BoxSizer());
    const [a, b, c, d] = [box(panel), box(panel), box(panel), box(panel)];
    for (const window of [a, b, c]) sizer.add(window, FILL);
    a.destroy();
    b.reparent(d);
    assert.equal(sizer.replace(c, d), true);
    assert.deepEqual(
      [b, c, d].map((window) => window.getContainingSizer()),
      [null, null, sizer],
    );
    assert.deepEqual(
      sizer.getChildren().map((item) => item.getProportion()),
      [1],
    );
    sizer.clear(true);
    assert.ok(d.isDestroyed() && sizer.isEmpty());
  });

  it('survives handlers that destroy, add and lay out during a layout', () => {
    for (const sizer of [
      new wx.BoxSizer(),
      new wx.FlexGridSizer(0, 3, 0, 0),
      new wx.GridBagSizer(),
      new wx.WrapSizer(),
    ]) {
      const { panel } = panelWith(sizer);
      const [a, b, c] = [box(panel), box(panel), box(panel)];
      for (const window of [a, b]) sizer.add(window);
      a.setSize(1, 1);
      a.bind(wx.EVT_SIZE, () => {
        b.destroy();
        if (!c.getContainingSizer()) sizer.add(c);
        panel.layout();
      });
      panel.layout();
      assert.deepEqual(c.getPosition(), { x: 20, y: 0 }, sizer.constructor.name);
      c.bind(wx.EVT_SIZE, () => void panel.destroy());
      c.setMinSize({ width: 30, height: 30 });
      panel.layout();
      assert.ok(panel.isDestroyed());
    }
  });

  it('wraps, and takes the height of its lines', () => {
    const { panel, sizer } = panelWith(new wx.BoxSizer(wx.VERTICAL));
    const wrap = new wx.WrapSizer(wx.HORIZONTAL, wx.REMOVE_LEADING_SPACES);
    const windows = [box(panel, 80), box(panel, 80), box(panel, 80)];
    for (const window of windows) {
      wrap.add(window);
      wrap.addSpacer(5);
    }
    const below = box(panel);
    sizer.add(wrap, { flag: wx.EXPAND });
    sizer.add(below);
    panel.layout();
    assert.deepEqual(windows.map(rect), [
      [0, 0, 80, 10],
      [85, 0, 80, 10],
      [0, 10, 80, 10],
    ]);
    assert.equal(below.getPosition().y, 20);
    panel.setSize(300, 100);
    assert.equal(below.getPosition().y, 10);
  });

  it('stretches the last item of each line on request', () => {
    const { panel, sizer } = panelWith(new wx.WrapSizer(wx.HORIZONTAL, wx.EXTEND_LAST_ON_EACH_LINE));
    const items = [80, 80, 80].map((width) => sizer.add(box(panel, width)));
    panel.layout();
    assert.deepEqual(
      items.map((item) => item.getSize().width),
      [80, 120, 200],
    );
  });

  it('tells a window its width through nested panels and grids', () => {
    class Text extends wx.Window {
      width = 100;
      override informFirstDirection(direction: number, size: number) {
        if (direction === wx.HORIZONTAL) this.width = size;
        return direction === wx.HORIZONTAL;
      }
      override doGetBestSize() {
        return { width: 10, height: 4000 / this.width };
      }
    }
    const { panel, sizer } = panelWith(new wx.BoxSizer(wx.VERTICAL));
    const inner = new wx.Panel(panel);
    const grid = new wx.FlexGridSizer(1);
    grid.addGrowableCol(0);
    grid.add(new Text(inner), { flag: wx.EXPAND });
    inner.setSizer(grid);
    sizer.add(inner, { flag: wx.EXPAND });
    panel.layout();
    assert.deepEqual(rect(inner), [0, 0, 200, 20]);
  });

  it('moves and finds the items of a grid bag', () => {
    const { panel, sizer } = panelWith(new wx.GridBagSizer());
    const [a, b] = [box(panel), box(panel)];
    sizer.add(a, { row: 0, col: 0, colSpan: 2 });
    assert.throws(() => sizer.add(b, { row: 0, col: 1 }), /add: .*row 0, column 1 would overlap/);
    const item = sizer.add(b, { row: 1, col: 0 });
    assert.equal(sizer.setItemSpan(a, { rowSpan: 2, colSpan: 1 }), false);
    assert.equal(sizer.setItemPosition(b, { row: 2, col: 0 }), true);
    sizer.setEmptyCellSize({ width: 5, height: 7 });
    panel.layout();
    assert.equal(b.getPosition().y, 17);
    assert.equal(sizer.findItemAtPosition({ row: 2, col: 0 }), item);
    assert.equal(sizer.findItemAtPoint({ x: 1, y: 18 }), item);
    assert.equal(sizer.checkForIntersection({ row: 1, col: 0 }), false);
  });

  it('grows every row of a grid under FLEX_GROWMODE_ALL', () => {
    const { panel, sizer } = panelWith(new wx.FlexGridSizer(1));
    sizer.add(box(panel, 20, 10));
    sizer.add(box(panel, 20, 30));
    sizer.setFlexibleDirection(wx.HORIZONTAL);
    sizer.setNonFlexibleGrowMode(wx.FLEX_GROWMODE_ALL);
    panel.layout();
    assert.deepEqual(sizer.getRowHeights(), [50, 50]);
  });

  it("runs a program's own sizer, and measures it once under 30 others", () => {
    let measurings = 0;
    class Stack extends wx.Sizer {
      calcMin() {
        measurings++;
        return this.getItem(0)!.calcMin();
      }
      repositionChildren() {
        this.getItem(0)!.setDimension(this.getPosition(), this.getSize());
      }
    }
    const { panel, sizer } = panelWith<wx.Sizer>(new wx.BoxSizer());
    let outer = sizer;
    for (let depth = 0; depth < 30; depth++) outer = outer.add(new wx.BoxSizer(), FILL).getSizer()!;
    const child = box(panel);
    outer.add(new Stack(), FILL).getSizer()!.add(child);
    panel.layout();
    assert.deepEqual([rect(child), measurings], [[0, 0, 200, 100], 1]);
  });

  it('adds many items, or none of them', () => {
    const { panel, sizer } = panelWith(new wx.BoxSizer());
    const [a, b, c] = [box(panel), box(panel), box(panel)];
    const items = sizer.addMany([a, { width: 5, height: 0 }, [b, FILL], [new wx.BoxSizer()]]);
    panel.layout();
    assert.deepEqual([items, rect(b)], [sizer.getChildren(), [25, 0, 175, 100]]);
    c.setSize(70, 70);
    assert.throws(() => sizer.addMany([[c, { flag: wx.FIXED_MINSIZE }], a]), /addMany, entry 1: .*already in a sizer/);
    assert.throws(() => sizer.addMany([[c, 1, wx.EXPAND]] as never), /addMany, entry 0: .*options such as/);
    assert.throws(() => sizer.addMany(c as never), /addMany: .*a list/);
    assert.deepEqual([sizer.getItemCount(), c.getContainingSizer(), c.getMinSize().width], [4, null, 20]);

    const bag = new wx.GridBagSizer();
    bag.addMany([[c, { row: 2, col: 1 }]]);
    assert.deepEqual(bag.getItemPosition(c), { row: 2, col: 1 });
  });

  it('refuses bad input, and changes nothing', () => {
    const { panel, sizer } = panelWith(new wx.GridSizer(1, 2, 0, 0));
    const [child, other] = [box(panel), box(panel)];
    const inner = new wx.BoxSizer();
    sizer.add(child);
    sizer.add(inner);
    assert.throws(() => inner.add(child), /already in a sizer/);
    assert.throws(() => inner.add(sizer), /inside itself/);
    assert.throws(() => inner.add(panel), /is not inside/);
    assert.throws(() => sizer.add(other), /too many/);
    assert.throws(() => inner.add(other, { proportion: -1 }), /add: proportion is -1/);
    assert.throws(() => inner.add(other, { border: NaN }), /add: .*border/);
    assert.throws(() => inner.insert(3, other), /insert: the index is 3/);
    assert.throws(() => other.setSizer(inner), /already in use/);
    assert.throws(() => new wx.BoxSizer(wx.BOTH), /HORIZONTAL or VERTICAL/);
    assert.deepEqual([other.getContainingSizer(), sizer.getItemCount(), inner.getItemCount()], [null, 2, 0]);
  });
});
