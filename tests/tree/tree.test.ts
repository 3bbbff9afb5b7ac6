import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { box, showPanel, useApp } from '../support/app.js';

const names = (windows: wx.Window[]) => windows.map((window) => window.getName());

describe('the window tree', () => {
  const t = useApp();

  it('links parents, children and siblings', () => {
    const { frame, panel } = showPanel();
    const [a, b] = ['a', 'b'].map((name) => new wx.Window(panel, { name }));
    assert.deepEqual(names(panel.getChildren()), ['a', 'b']);
    assert.ok(a.getParent() === panel && a.getGrandParent() === frame && frame.getGrandParent() === null);
    assert.ok(a.getNextSibling() === b && b.getPrevSibling() === a && a.getPrevSibling() === null);
    assert.deepEqual(
      [frame.isTopLevel(), a.isTopLevel(), frame.isDescendant(a), a.hasMultiplePages()],
      [true, false, true, false],
    );
  });

  it('tells a parent of children that come and go', () => {
    const heard: string[] = [];
    class Watcher extends wx.Window {
      override addChild(child: wx.Window) {
        heard.push(`+${child.getName()}`);
        super.addChild(child);
      }
      override removeChild(child: wx.Window) {
        heard.push(`-${child.getName()}`);
        super.removeChild(child);
      }
    }
    const { panel } = showPanel();
    const watcher = new Watcher(panel);
    const child = new wx.Window(watcher, { name: 'c' });
    assert.deepEqual([child.reparent(panel), child.reparent(panel), child.reparent(watcher)], [true, false, true]);
    assert.throws(() => watcher.reparent(child), /cannot be put inside itself/);
    child.destroy();
    assert.deepEqual(heard, ['+c', '-c', '+c', '-c']);
  });

  it('finds windows by id, name and label', () => {
    const { frame, panel } = showPanel();
    const child = new wx.Window(panel, { id: 7, name: 'seven', label: 'Sieben' });
    const other = new wx.Frame(null);
    for (const found of [
      frame.findWindow(7),
      frame.findWindow('seven'),
      wx.Window.findWindowById(7),
      wx.Window.findWindowByLabel('Sieben'),
      wx.Window.findWindowByName('Sieben'),
    ]) {
      assert.equal(found, child);
    }
    assert.equal(wx.Window.findWindowByLabel('Test'), frame);
    assert.equal(wx.Window.findWindowByName('seven', other), null);
    child.setId(8);
    child.setName('eight');
    child.setLabel('Acht');
    assert.deepEqual(
      [child.getId(), child.getName(), child.getLabel(), frame.findWindow(7)],
      [8, 'eight', 'Acht', null],
    );
  });

  it('hands out unused negative ids', () => {
    const { panel } = showPanel();
    const first = wx.Window.newControlId(3);
    const taken = new wx.Window(panel, { id: first }).getId();
    const automatic = new wx.Window(panel).getId();
    assert.ok(automatic < -1 && (automatic < first || automatic > first + 2));
    wx.Window.unreserveControlId(first + 1, 2);
    assert.throws(() => wx.Window.unreserveControlId(taken), /not a reserved, unused id/);
    assert.equal(wx.Window.newControlId(5_000_000), wx.ID_NONE);
  });

  it('derives shown, enabled and frozen from the parents', () => {
    const { frame, panel } = showPanel();
    const child = new wx.Window(panel);
    assert.deepEqual(
      [panel.hide(), panel.hide(), child.isShown(), child.isShownOnScreen()],
      [true, false, true, false],
    );
    assert.deepEqual(
      [panel.disable(), child.isEnabled(), child.isThisEnabled(), panel.enable()],
      [true, false, true, true],
    );
    frame.freeze();
    frame.freeze();
    frame.thaw();
    assert.equal(child.isFrozen(), true);
    frame.thaw();
    assert.equal(child.isFrozen(), false);
    assert.throws(() => frame.thaw(), /not frozen/);
  });

  it('keeps styles and extra styles', () => {
    const window = new wx.Window(showPanel().panel, { style: wx.WANTS_CHARS, size: { width: 50, height: 50 } });
    assert.deepEqual([window.toggleWindowStyle(wx.BORDER_SUNKEN), window.getClientSize().width], [true, 46]);
    assert.equal(window.getWindowStyleFlag(), wx.WANTS_CHARS | wx.BORDER_SUNKEN);
    window.setWindowStyle(0);
    assert.deepEqual([window.hasFlag(wx.WANTS_CHARS), window.getClientSize().width], [false, 50]);
    window.setExtraStyle(wx.WS_EX_TRANSIENT);
    assert.deepEqual(
      [window.getExtraStyle(), window.hasExtraStyle(wx.WS_EX_BLOCK_EVENTS)],
      [wx.WS_EX_TRANSIENT, false],
    );
  });

  it('passes on fonts and colours, unless they are a window’s own', () => {
    class Inheriting extends wx.Window {
      override shouldInheritColours() {
        return true;
      }
    }
    const { panel } = showPanel();
    const standard = wx.Window.getClassDefaultAttributes();
    const large = new wx.Font(20);
    assert.deepEqual(
      [panel.setFont(large), panel.setFont(large), panel.setForegroundColour('#123456')],
      [true, false, true],
    );
    const [plain, inheriting] = [new wx.Window(panel), new Inheriting(panel)];
    assert.ok(plain.getFont().equals(large) && plain.getForegroundColour().equals(standard.colFg));
    assert.equal(inheriting.getForegroundColour().toString(), '#123456');
    assert.ok(inheriting.getBackgroundColour().equals(plain.getDefaultAttributes().colBg));

    panel.setOwnFont(large);
    panel.setOwnForegroundColour('#123456');
    const later = new Inheriting(panel);
    assert.ok(later.getFont().equals(standard.font) && later.getForegroundColour().equals(standard.colFg));
    panel.setBackgroundColour('#654321');
    later.inheritAttributes();
    assert.equal(later.getBackgroundColour().toString(), '#654321');
    large.setPointSize(5);
    assert.equal(plain.getFont().getPointSize(), 20);
  });

  it('scales the font by the variant', () => {
    const window = new wx.Window(showPanel().panel);
    const normal = window.getCharHeight();
    window.setWindowVariant(wx.WINDOW_VARIANT_LARGE);
    assert.ok(window.getCharHeight() > normal && window.getWindowVariant() === wx.WINDOW_VARIANT_LARGE);
    window.setWindowVariant(wx.WINDOW_VARIANT_MINI);
    assert.ok(window.getCharHeight() < normal);
  });

  it('announces a parent’s destruction before its children’s', () => {
    const { panel } = showPanel();
    const a = new wx.Window(panel, { name: 'a' });
    const windows = [panel, a, new wx.Window(a, { name: 'aa' }), new wx.Window(panel, { name: 'b' })];
    const order: string[] = [];
    for (const window of windows) window.bind(wx.EVT_WINDOW_DESTROY, () => order.push(window.getName()));
    a.destroyChildren();
    panel.destroy();
    assert.deepEqual(order, ['aa', 'root', 'a', 'b']);
    assert.ok(windows.every((window) => window.isDestroyed()));
  });

  it('refuses a destroyed window by name, but leaves a program’s own methods alone', () => {
    class Mine extends wx.Window {
      answer() {
        return 42;
      }
    }
    const window = new Mine(showPanel().panel, { name: 'gone' });
    window.destroy();
    assert.throws(() => window.getSize(), /getSize: Mine "gone" has been destroyed/);
    assert.throws(() => window.bind(wx.EVT_SIZE, () => {}), /bind: Mine "gone"/);
    assert.throws(() => new wx.Window(window), /new Window: Mine "gone" has been destroyed/);
    assert.deepEqual([window.answer(), window.destroy(), window instanceof Mine], [42, true, true]);
  });

  it('guards the methods of every exported window class', async () => {
    const { isGuarded } = await import('../../src/tree/tombstone.js');
    const classes = Object.entries(wx).filter(
      ([, value]) => typeof value === 'function' && value.prototype instanceof wx.Window,
    );
    assert.ok(classes.length > 3);
    assert.deepEqual(
      classes.filter(([, value]) => !isGuarded(value)).map(([name]) => name),
      [],
    );
  });

  for (const type of [
    wx.EVT_PAINT,
    wx.EVT_ERASE_BACKGROUND,
    wx.EVT_SIZE,
    wx.EVT_MOVE,
    wx.EVT_SHOW,
    wx.EVT_IDLE,
    wx.EVT_UPDATE_UI,
  ]) {
    it(`survives the destruction of any window in ${type}`, async () => {
      for (const victim of ['self', 'sibling', 'panel', 'frame'] as const) {
        const { frame, panel } = showPanel();
        const windows = {
          frame,
          panel,
          self: box(panel, '#ff0000', 0, 0, 50, 50),
          sibling: box(panel, '#0000ff', 20, 20, 50, 50),
        };
        windows.sibling.bind(wx.EVT_PAINT, () => {});
        windows.self.bind(type, (event) => (windows[victim].destroy(), event.skip()));
        windows.self.setSize(1, 1, 60, 60);
        if (!windows.self.isDestroyed()) windows.self.hide();
        if (!windows.self.isDestroyed()) windows.self.show();
        await t.app.whenIdle();
        assert.ok(windows[victim].isDestroyed(), victim);
        frame.destroy();
      }
    });
  }

  it('names bad constructor arguments, and leaves no half-made window', () => {
    const { panel } = showPanel();
    assert.throws(() => new wx.Window(null as never), /new Window: expected a parent window, but got null/);
    assert.throws(() => new wx.Window(panel, { size: { width: NaN, height: 1 } }), /finite number for width/);
    assert.throws(() => new wx.Frame(null, { title: 5 as never }), /a string for title/);
    assert.deepEqual([panel.getChildren().length, t.app.getTopLevelWindows().length], [0, 1]);
  });
});
