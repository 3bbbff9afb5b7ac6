import assert from 'node:assert/strict';
import fc from 'fast-check';
import * as wx from 'wayframe';
import { useApp } from '../support/app.js';
import { Builder, sentence, SIZERS, trees, WINDOWS, type Tree } from './nestings.js';

const EXPAND = { flag: wx.EXPAND };
const FILL = { proportion: 1, flag: wx.EXPAND };
const LONG = sentence(40);

const wrapping = (parent: wx.Window, label = LONG) => new wx.StaticText(parent, { label, style: wx.ST_WRAP });
const block = (parent: wx.Window, width = 40, height = 10) => new wx.Window(parent, { size: { width, height } });
const node = (kind: Tree['kind'], children: Tree[] = [], n = 40): Tree => ({ kind, n, options: FILL, children });

function holding<S extends wx.Sizer>(sizer: S, ...entries: wx.SizerEntry<wx.GridBagItemOptions>[]) {
  sizer.addMany(entries);
  return sizer;
}
const column = (...entries: wx.SizerEntry[]) => holding(new wx.BoxSizer(wx.VERTICAL), ...entries);
const row = (...entries: wx.SizerEntry[]) => holding(new wx.BoxSizer(wx.HORIZONTAL), ...entries);

let scratch: wx.Frame | undefined;

/** The height of the text's lines at the width that it has, from a plain label outside any sizer. */
function needed(text: wx.StaticText) {
  if (!scratch || scratch.isDestroyed()) scratch = new wx.Frame(null);
  const plain = new wx.StaticText(scratch, { label: text.getLabel() });
  plain.wrap(text.getSize().width);
  const { height } = plain.getSize();
  plain.destroy();
  return height;
}

function assertExact(text: wx.StaticText, message?: string) {
  assert.equal(text.getSize().height, needed(text), message);
}

/** A tall panel with the content at its top, and a marker right below that. */
function page(make: (panel: wx.Panel) => wx.SizerContent) {
  const frame = new wx.Frame(null);
  const panel = new wx.Panel(frame);
  const content = make(panel);
  const marker = block(panel);
  panel.setSizer(column([content, EXPAND], marker));
  return { frame, panel, bottom: () => marker.getPosition().y, resize: (width: number) => panel.setSize(width, 1e6) };
}

describe('layout of wrapping content', () => {
  useApp();

  it('wraps beside other items, which keep their width', () => {
    const growing = <S extends wx.FlexGridSizer>(sizer: S) => (sizer.addGrowableCol(0), sizer);
    const sizers = [
      () => new wx.BoxSizer(),
      () => growing(new wx.FlexGridSizer(2)),
      () => growing(new wx.GridBagSizer()),
    ];
    for (const create of sizers) {
      let text!: wx.StaticText;
      let other!: wx.Window;
      const { resize, bottom } = page((p) => holding(create(), [(text = wrapping(p)), FILL], (other = block(p))));
      for (const width of [900, 200, 500, 130, 900]) {
        resize(width);
        assert.deepEqual(text.getRect(), { x: 0, y: 0, width: width - 40, height: needed(text) });
        assert.deepEqual([other.getPosition().x, other.getSize().width, bottom()], [width - 40, 40, needed(text)]);
      }
    }
  });

  it('gives text that spans rows its height, whatever the gaps', () => {
    let text!: wx.StaticText;
    const { resize, bottom } = page((p) =>
      holding(
        new wx.GridBagSizer(2, 20),
        [(text = wrapping(p)), { row: 0, col: 0, rowSpan: 3, flag: wx.EXPAND }],
        [block(p), { row: 0, col: 1 }],
      ),
    );
    resize(250);
    assert.deepEqual([text.getSize(), bottom()], [{ width: 190, height: needed(text) }, needed(text)]);
  });

  it('gives a WrapSizer the height of its lines in a row, a grid and a fitted dialog', () => {
    const tiles = (p: wx.Window) => holding(new wx.WrapSizer(), ...Array.from({ length: 6 }, () => block(p, 50)));
    const flex = new wx.FlexGridSizer(2);
    flex.addGrowableCol(1);
    for (const [sizer, width] of [
      [new wx.BoxSizer(), 150],
      [flex, 150],
      [new wx.GridSizer(2), 220],
    ] as const) {
      const { resize, bottom } = page((p) => holding<wx.Sizer>(sizer, block(p), [tiles(p), FILL]));
      assert.deepEqual(
        [700, width, 700].map((each) => (resize(each), bottom())),
        [10, 30, 10],
      );
    }
    const dialog = new wx.Dialog(null);
    dialog.setSizerAndFit(column(block(dialog, 200), [tiles(dialog), EXPAND]));
    assert.deepEqual(dialog.getClientSize(), { width: 200, height: 30 });
  });

  it('lengthens the lines of a WrapSizer in a row that is too low for them', () => {
    const panel = new wx.Panel(new wx.Frame(null));
    const tiles = holding(new wx.WrapSizer(), ...Array.from({ length: 6 }, () => block(panel, 50)));
    panel.setSizer(row([tiles, EXPAND], [block(panel), FILL]));
    panel.setSize(400, 25);
    assert.deepEqual(tiles.getSize(), { width: 150, height: 25 });
  });

  it('wraps at a minimum or maximum width, and beside a shape', () => {
    for (const limit of ['setMinSize', 'setMaxSize'] as const) {
      let text!: wx.StaticText;
      const { resize } = page((p) => column([(text = wrapping(p)), limit === 'setMaxSize' ? EXPAND : {}]));
      text[limit]({ width: 150, height: -1 });
      resize(800);
      assert.deepEqual(text.getSize(), { width: 150, height: needed(text) });
    }
    let text!: wx.StaticText;
    const { resize } = page((p) =>
      row([block(p, 20, 20), { flag: wx.SHAPED | wx.EXPAND }], [(text = wrapping(p)), FILL]),
    );
    for (const width of [500, 700]) {
      resize(width);
      assertExact(text);
    }
  });

  it('follows the width in a panel that was fitted, and counts what a subclass adds', () => {
    class Padded extends wx.Panel {
      override doGetBestSize() {
        const { width, height } = super.doGetBestSize();
        const size = { width, height: height + 7 };
        this.cacheBestSize(size);
        return size;
      }
    }
    let text!: wx.StaticText;
    const { resize, bottom } = page((p) => {
      const inner = new Padded(p);
      inner.setSizerAndFit(column([(text = wrapping(inner)), EXPAND]));
      return inner;
    });
    for (const width of [900, 200]) {
      resize(width);
      assert.equal(bottom(), needed(text) + 7);
      assert.ok(text.getParent()!.getBestSize().height >= bottom());
    }
  });

  it('fits a dialog to the lines, whatever size it had before', () => {
    const dialog = new wx.Dialog(null);
    const text = wrapping(dialog, 'OK');
    const sizer = column([row(block(dialog), [text, FILL]), EXPAND]);
    dialog.setSizer(sizer);
    dialog.fit();
    text.setLabel(LONG);
    dialog.fit();
    const fitted = dialog.getClientSize();
    assert.ok(fitted.width > 40 * text.getCharWidth());
    assert.equal(fitted.height, needed(text));
    dialog.setClientSize(1000, 500);
    dialog.fit();
    assert.deepEqual(dialog.getClientSize(), fitted);
    for (const fit of [() => dialog.fit(), () => sizer.fit(dialog)]) {
      for (const [min, max] of [
        [700, -1],
        [-1, 200],
      ] as const) {
        dialog.setSizeHints(min, -1, max, -1);
        fit();
        assert.deepEqual([dialog.getSize().width, dialog.getClientSize().height], [Math.max(min, max), needed(text)]);
      }
    }
  });

  it('tells a program the height for the width that was given or announced', () => {
    const panel = new wx.Panel(new wx.Frame(null));
    const text = wrapping(panel);
    const sizer = row(block(panel), [text, FILL]);
    panel.setSizer(sizer);
    const heights = [200, 900].map((width) => {
      panel.setSize(width, 500);
      for (const size of [text.getBestSize(), panel.getBestSize(), sizer.getMinSize()])
        assert.equal(size.height, needed(text));
      return needed(text);
    });
    assert.equal(sizer.informFirstDirection(wx.HORIZONTAL, 200, -1), true);
    assert.deepEqual([sizer.getMinSize().height, panel.getBestSize().height], [heights[0], heights[0]]);
  });

  it('scrolls down over text, and sideways only over what cannot wrap', () => {
    for (const xRate of [0, 10]) {
      const view = new wx.ScrolledWindow(new wx.Frame(null));
      view.setScrollRate(xRate, 10);
      const text = wrapping(view);
      view.setSizer(column([row(block(view), [text, FILL]), EXPAND]));
      for (const width of [900, 200, 400]) {
        view.setSize(width, 30);
        assert.deepEqual(view.getVirtualSize(), { width: view.getClientSize().width, height: needed(text) });
        assertExact(text);
      }
      view.getSizer()!.add(block(view, 600));
      view.layout();
      assert.equal(text.getSize().width + 40, xRate ? 600 : view.getClientSize().width);
      assert.equal(view.getVirtualSize().height, needed(text) + 10);
    }
  });

  it('spreads columns of text in a window that scrolls only sideways', () => {
    const view = new wx.ScrolledWindow(new wx.Frame(null));
    view.setScrollRate(10, 0);
    const texts = [wrapping(view), wrapping(view), wrapping(view)];
    view.setSizer(holding(new wx.WrapSizer(wx.VERTICAL), ...texts));
    view.setSize(500, 1.5 * texts[0]!.getSize().height);
    assert.equal(view.getVirtualSize().width, 3 * texts[0]!.getSize().width);
    for (const text of texts) assertExact(text);
  });

  it('follows the sash of a splitter', () => {
    let text!: wx.StaticText;
    let splitter!: wx.SplitterWindow;
    const { panel, resize, bottom } = page((p) => {
      splitter = new wx.SplitterWindow(p);
      splitter.splitVertically((text = wrapping(splitter)), block(splitter), 400);
      return splitter;
    });
    resize(600);
    assert.deepEqual([text.getSize().width, bottom()], [400, needed(text)]);
    splitter.setSashPosition(150);
    panel.layout();
    assert.deepEqual([text.getSize().width, bottom()], [150, needed(text)]);
  });

  it("gives a program's own window and sizer their widths in a row", () => {
    class Area extends wx.Window {
      width = 100;
      override informFirstDirection(direction: number, size: number) {
        if (direction === wx.HORIZONTAL) this.width = size;
        this.invalidateBestSize();
        return direction === wx.HORIZONTAL;
      }
      override doGetBestSize() {
        return { width: 10, height: 12_000 / this.width };
      }
    }
    class Single extends wx.Sizer {
      override informFirstDirection(direction: number, size: number, other: number) {
        return this.getItem(0)!.informFirstDirection(direction, size, other);
      }
      calcMin() {
        return this.getItem(0)!.calcMin();
      }
      repositionChildren() {
        this.getItem(0)!.setDimension(this.getPosition(), this.getSize());
      }
    }
    for (const make of [(p: wx.Window) => new Area(p), (p: wx.Window) => holding(new Single(), new Area(p))]) {
      const { resize, bottom } = page((p) => row(block(p), [make(p), FILL]));
      assert.deepEqual(
        [240, 640, 240].map((width) => (resize(width), bottom())),
        [60, 20, 60],
      );
    }
  });

  it('keeps the settled sizes when a size handler measures the sizer', () => {
    for (const sizer of [new wx.BoxSizer(), new wx.FlexGridSizer(2)]) {
      const panel = new wx.Panel(new wx.Frame(null));
      const texts = [wrapping(panel), wrapping(panel)] as const;
      panel.setSizer(holding<wx.Sizer>(sizer, ...texts));
      texts[0].bind(wx.EVT_SIZE, () => void sizer.computeFittingClientSize(panel));
      panel.setSize(300, 1000);
      assert.ok(texts[1].getPosition().x === 150 && texts[1].getSize().width <= 150);
      assertExact(texts[1]);
    }
  });

  describe('in random nestings', () => {
    // WRAP_SEED and WRAP_RUNS try other nestings.
    const runs = {
      seed: Number(process.env.WRAP_SEED ?? 1),
      numRuns: Number(process.env.WRAP_RUNS ?? 100),
      endOnFailure: true,
    };

    function build(tree: Tree) {
      const builder = new Builder();
      return { ...page((panel) => builder.content(panel, tree)), builder };
    }

    /** The windows around this one, up to the one that scrolls it or else the root. */
    function* framesOf(window: wx.Window, root: wx.Window) {
      for (let outer = window.getParent()!; ; outer = outer.getParent()!) {
        yield outer;
        if (outer === root || outer instanceof wx.ScrolledWindow) return;
      }
    }

    const shown = (windows: wx.Window[], root: wx.Window) =>
      windows.filter((window) => {
        for (let each = window; each !== root; each = each.getParent()!) if (!each.isShown()) return false;
        return true;
      });
    const rects = ({ builder, panel, bottom }: ReturnType<typeof build>) => [
      bottom(),
      shown(builder.leaves, panel).map((leaf) => leaf.getRect()),
    ];

    /** A sash across the panes is where the program put it, so it may cut either off. */
    const isUnderSash = (window: wx.Window) =>
      window instanceof wx.SplitterWindow && window.isSplit() && window.getSplitMode() === wx.SPLIT_HORIZONTAL;

    function assertWhole({ builder, panel }: ReturnType<typeof build>) {
      for (const text of shown(builder.texts, panel) as wx.StaticText[]) {
        const frames = [...framesOf(text, panel)];
        if (text.getSize().width === 0 || frames.some(isUnderSash)) continue;
        assert.ok(text.getSize().height >= needed(text), `${text.getSize().height} is less than ${needed(text)}`);
        let end = text.getPosition().y + text.getSize().height;
        for (const frame of frames) {
          assert.ok(end <= frame.getVirtualSize().height, `the text ends below ${frame.getName()}`);
          end += frame.getPosition().y;
        }
      }
    }

    it('cuts nothing off, leaves no gap, and does not depend on earlier layouts', () => {
      const width = fc.integer({ min: 150, max: 1400 });
      const steps = fc.array(fc.tuple(width, fc.nat(), fc.integer({ min: 1, max: 60 })), {
        minLength: 1,
        maxLength: 3,
      });
      const property = fc.property(trees(4), steps, (tree, steps) => {
        const [used, fresh] = [build(tree), build(tree)];
        try {
          const { texts } = used.builder;
          for (const [width, which, words] of steps) {
            used.resize(width);
            assertWhole(used);
            for (const { builder } of [used, fresh]) builder.texts[which % texts.length]?.setLabel(sentence(words));
            used.panel.layout();
            assertWhole(used);
          }
          fresh.resize(used.panel.getSize().width);
          const before = rects(used);
          assert.deepEqual(before, rects(fresh));

          // Nothing moves when each text is pinned to the height of its lines, so none had asked for another.
          for (const text of shown(texts, used.panel) as wx.StaticText[]) {
            const frames = [...framesOf(text, used.panel)];
            const mayLackRoom = frames.at(-1) !== used.panel || frames.some(isUnderSash);
            if (text.getSize().width > 0 && !mayLackRoom) text.setMinSize({ width: -1, height: needed(text) });
          }
          used.panel.layout();
          assert.deepEqual(rects(used), before);
        } finally {
          for (const { frame } of [used, fresh]) frame.destroy();
        }
      });
      fc.assert(property, runs);
    });

    it('fits a window so that every text is whole', () => {
      const property = fc.property(trees(3), (tree) => {
        const built = build(tree);
        built.panel.fit();
        built.panel.layout();
        assertWhole(built);
        assert.equal(built.bottom() + 10, built.panel.getSize().height);
        built.frame.destroy();
      });
      fc.assert(property, runs);
    });
  });

  describe('in linear time', () => {
    /** How often the busiest text, and the sizers in all, are measured for a first layout, a resize and a new label. */
    function count(tree: Tree) {
      const counts = new Map<object, number>();
      class Counted extends wx.StaticText {
        override doGetBestSize() {
          counts.set(this, (counts.get(this) ?? 0) + 1);
          return super.doGetBestSize();
        }
      }
      const builder = new Builder(Counted);
      const { frame, panel, resize } = page((p) => builder.content(p, tree));
      let sizers = 0;
      const restores = [wx.BoxSizer, wx.WrapSizer, wx.GridSizer, wx.FlexGridSizer].map(({ prototype }) => {
        const { calcMin } = prototype;
        prototype.calcMin = function () {
          sizers++;
          return calcMin.call(this);
        };
        return () => (prototype.calcMin = calcMin);
      });
      counts.clear();
      try {
        resize(3000);
        resize(2500);
        builder.texts.at(-1)!.setLabel(sentence(9));
        panel.layout();
      } finally {
        for (const restore of restores) restore();
        frame.destroy();
      }
      return { text: Math.max(...counts.values()), sizers };
    }

    for (const kind of [...SIZERS, ...WINDOWS]) {
      it(`measures each text and sizer a few times, however deep: ${kind}`, () => {
        for (const flag of [wx.EXPAND | wx.ALL, wx.ALL]) {
          const options = { proportion: 1, flag, border: 1 };
          const chain = (depth: number): Tree => {
            // The texts grow shorter inwards, so that no two levels have one natural width.
            const text = { ...node('text', [], 1 + (depth >> 2)), options: {} };
            if (depth === 0) return text;
            const level = { ...node(kind, [chain(depth - 1)]), options };
            return { ...node('column', [text, level]), options };
          };
          const [shallow, deep] = [count(chain(8)), count(chain(32))];
          assert.ok(deep.text <= 12, `a text was measured ${deep.text} times`);
          assert.ok(deep.sizers <= 5 * shallow.sizers, `${shallow.sizers} measurings grew to ${deep.sizers}`);
        }
      });
    }

    it('measures each text and sizer a few times, however many there are', () => {
      for (const kind of ['column', 'row', 'grid', 'flex', 'wrap', 'wrapColumns'] as const) {
        const cell = node('panel', [node('block'), node('text', [], 12)], 3);
        const [few, many] = [10, 200].map((length) => count(node(kind, Array<Tree>(length).fill(cell))));
        assert.ok(many!.text <= 12 && many!.sizers <= 25 * few!.sizers, JSON.stringify({ kind, few, many }));
      }
    });
  });
});
