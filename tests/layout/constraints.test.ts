import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { extentOf, useApp } from '../support/app.js';

const { Edge } = wx;
const rectOf = (window: wx.Window) => {
  const { x, y, width, height } = window.getRect();
  return [x, y, width, height];
};

/** Constrains the window. A direction that `rules` leaves alone is at 0 and 10 long. */
function constrain(window: wx.Window, rules: (c: wx.LayoutConstraints) => void) {
  const c = new wx.LayoutConstraints();
  rules(c);
  for (const edges of [
    [c.left, c.width, c.right, c.centreX],
    [c.top, c.height, c.bottom, c.centreY],
  ]) {
    if (edges.some((edge) => edge.getRelationship() !== wx.Relationship.Unconstrained)) continue;
    edges[0].absolute(0);
    edges[1].absolute(10);
  }
  window.setConstraints(c);
  return c;
}

describe('layout constraints', () => {
  const fixture = useApp();
  const { emitWarning } = process;
  let warnings: string[];
  let parent: wx.Window;
  const child = (name = 'child', inside = parent) => new wx.Window(inside, { name, style: wx.BORDER_NONE });
  const after = (window: wx.Window, other: wx.Window) =>
    constrain(window, (c) => (c.left.rightOf(other, 2), c.width.absolute(10)));

  beforeEach(() => {
    warnings = [];
    process.emitWarning = (warning) => void warnings.push(String(warning));
    parent = child('parent', new wx.Frame(null));
    parent.setSize(400, 300);
  });
  afterEach(() => {
    process.emitWarning = emitWarning;
    assert.deepEqual(warnings, []);
  });

  it('derives an axis from any two of its edges', () => {
    const values = { left: 20, right: 80, width: 60, centreX: 50 };
    for (const first of Object.keys(values)) {
      for (const second of Object.keys(values).filter((edge) => edge !== first)) {
        const window = child();
        const c = constrain(window, (c) => [first, second].forEach((edge) => c[edge].absolute(values[edge])));
        parent.layout();
        assert.deepEqual(rectOf(window), [20, 0, 60, 10]);
        assert.deepEqual([c.right.getValue(), c.centreX.getValue(), c.areSatisfied()], [80, 50, true]);
      }
    }
  });

  it('refers to an unconstrained sibling and to the window itself', () => {
    const [fixed, square] = [child(), child()];
    fixed.setSize(100, 100, 50, 50);
    constrain(square, (c) => {
      c.right.leftOf(fixed, 5);
      c.bottom.above(fixed, 71);
      c.width.absolute(30);
      c.height.sameAs(square, Edge.Width);
    });
    parent.layout();
    assert.deepEqual(rectOf(square), [65, -1, 30, 30]);
  });

  it('solves a long chain that runs against creation order', () => {
    const windows = Array.from({ length: 5000 }, () => child());
    windows.forEach((window, i) => (windows[i + 1] ? after(window, windows[i + 1]) : constrain(window, () => {})));
    parent.layout();
    assert.equal(windows[0].getPosition().x, 4999 * 12);
  });

  for (const isAuto of [true, false]) {
    it(`lays out each of 30 nested levels once, with auto-layout ${isAuto ? 'on' : 'off'}`, () => {
      let inner = parent;
      for (let depth = 0; depth < 30; depth++) {
        const outer = inner;
        outer.setAutoLayout(isAuto);
        inner = child('level', outer);
        constrain(inner, (c) => (c.left.absolute(1), c.right.sameAs(outer, Edge.Right, 1)));
      }
      let placements = 0;
      inner.setSize = (...args) => (placements++, wx.Window.prototype.setSize.apply(inner, args));
      parent.layout();
      assert.deepEqual([inner.getSize().width, placements], [340, 1]);
    });
  }

  it('names cyclic, loose and conflicting windows once, and places the rest', () => {
    const [a, b, loose, torn, good] = ['a', 'b', 'loose', 'torn', 'good'].map((name) => child(name));
    after(a, b);
    const cyclic = after(b, a);
    constrain(loose, (c) => c.left.absolute(5));
    constrain(torn, (c) => (c.left.absolute(5), c.width.absolute(10), c.right.absolute(90)));
    after(good, torn);
    const before = rectOf(a);
    parent.setAutoLayout(true);
    for (const width of [300, 200, 100]) parent.setSize(width, 100);
    assert.deepEqual([rectOf(a), rectOf(torn), rectOf(good)], [before, [5, 0, 10, 10], [92, 0, 10, 10]]);
    assert.equal(cyclic.areSatisfied(), false);
    assert.equal(warnings.length, 1);
    assert.match(warnings.pop()!, /"a" .*itself.*\n.*"b" .*\n.*"loose" needs two.*\n.*"torn" .*conflict[^\n]*$/);
  });

  it('keeps an edge as it is once its window is destroyed, and follows one that was reparented', () => {
    const [anchor, follower] = [child(), child()];
    constrain(anchor, () => {});
    const c = after(follower, anchor);
    anchor.reparent(child());
    anchor.setSize(30, 0, 10, 10);
    parent.layout();
    assert.equal(follower.getPosition().x, 42);
    anchor.destroy();
    follower.move(7, 0);
    parent.layout();
    assert.equal(follower.getPosition().x, 7);
    assert.deepEqual([c.left.getRelationship(), c.left.getOtherWindow()], [wx.Relationship.AsIs, null]);
  });

  it('survives a size handler that destroys windows', () => {
    const [first, second, third] = [child(), child(), child()];
    constrain(first, () => {});
    after(second, first);
    after(third, second);
    first.bind(wx.EVT_SIZE, () => void (first.destroy(), second.destroy()));
    parent.layout();
    assert.deepEqual(rectOf(third), [24, 0, 10, 10]);
  });

  it('leaves a placed window that has a sizer to that sizer', () => {
    const pane = child();
    const inner = child('inner', pane);
    const sizer = new wx.BoxSizer(wx.VERTICAL);
    sizer.add(inner, { proportion: 1, flag: wx.EXPAND });
    pane.setSizer(sizer);
    constrain(pane, (c) => (c.left.absolute(0), c.width.absolute(200)));
    constrain(inner, () => {});
    parent.layout();
    assert.equal(inner.getSize().width, 200);
  });

  it('gives the parent a best size, without moving anything', () => {
    const window = child();
    constrain(window, (c) => (c.left.absolute(30), c.width.absolute(70)));
    assert.deepEqual(parent.getBestSize(), { width: 100, height: 10 });
    assert.equal(window.getPosition().x, 0);
    window.setConstraints(null);
    assert.equal(window.getConstraints(), null);
  });

  it('refuses bad rules and keeps the old one', () => {
    const c = new wx.LayoutConstraints();
    c.left.absolute(3);
    assert.throws(() => c.left.below(parent), /left\.below: .*top, bottom, centreY/);
    assert.throws(() => c.left.sameAs(parent, undefined!), /left\.sameAs: expected an Edge/);
    assert.throws(() => c.left.percentOf(parent, Edge.Width, NaN), /percentage.*NaN/);
    assert.throws(() => c.left.rightOf(null!), /the parent or a sibling/);
    assert.throws(() => parent.setConstraints({} as never), /setConstraints: .*LayoutConstraints/);
    assert.equal(c.left.getValue(), 3);
  });

  it("shows a frame's only child where its constraints put it", async () => {
    const frame = new wx.Frame(null);
    frame.setClientSize(300, 200);
    const pane = child('pane', frame);
    pane.setBackgroundColour('#ff00ff');
    constrain(pane, (c) => (c.centreX.sameAs(frame, Edge.CentreX), c.width.percentOf(frame, Edge.Width, 50)));
    frame.setAutoLayout(true);
    frame.layout();
    frame.show();
    assert.deepEqual(extentOf(await fixture.shot(), '#ff00ff'), { width: 150, height: 10 });
  });
});
