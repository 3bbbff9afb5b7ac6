import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { waitFor } from 'wayframe/testing';
import { focusFromClick, isFocusVisible, keyTarget } from '../../src/input/focus/focus.js';
import { navigateByKey } from '../../src/input/focus/navigation.js';
import { NODE } from '../../src/tree/node.js';
import { useApp } from '../support/app.js';
import { onDesktops } from '../support/desktops.js';

const { IsBackward, IsForward } = wx.NavigationKeyEvent;
const focus = () => wx.Window.findFocus()?.getName() ?? null;

/** frame > panel > [a, inner > [b, c], book > [page > [d]], e] */
function form() {
  const frame = new wx.Frame(null, { name: 'frame' });
  const panel = new wx.Panel(frame, { name: 'panel' });
  const a = new wx.Window(panel, { name: 'a' });
  const inner = new wx.Panel(panel, { name: 'inner' });
  const [b, c] = [new wx.Window(inner, { name: 'b' }), new wx.Window(inner, { name: 'c' })];
  const book = new wx.Window(panel, { name: 'book' });
  const d = new wx.Window(new wx.Panel(book, { name: 'page' }), { name: 'd' });
  const e = new wx.Window(panel, { name: 'e' });
  frame.show();
  return { frame, panel, a, inner, b, c, book, d, e };
}

describe('navigation', () => {
  const fixture = useApp();

  const press = (keyCode: number, modifiers = 0) =>
    navigateByKey(keyTarget()!, new wx.KeyEvent(wx.EVT_KEY_DOWN, { keyCode, modifiers }));
  const tour = (count: number, keyCode: number = wx.WXK_TAB, modifiers = 0) =>
    Array.from({ length: count }, () => (press(keyCode, modifiers), focus())).join(' ');

  it('descends, visits a book before its pages, and wraps', () => {
    form();
    assert.equal(tour(6), 'b c book d e a');
    assert.equal(tour(6, wx.WXK_TAB, wx.MOD_SHIFT), 'e d book c b a');
  });

  it('skips what is hidden, disabled or out of the tab order, and other top-level windows', () => {
    const { panel, a, b, book, e } = form();
    new wx.Window(new wx.Dialog(panel)).getParent()?.show();
    a.setFocus();
    b.hide();
    book.disable();
    e.disableFocusFromKeyboard();
    assert.equal(tour(2), 'c a');
    focusFromClick(e[NODE]);
    assert.equal(focus(), 'e');
  });

  it('follows a changed order, and refuses a window that is no sibling', () => {
    const { a, b, inner, book, e } = form();
    e.moveAfterInTabOrder(a);
    book.moveBeforeInTabOrder(inner);
    assert.equal(tour(6), 'e book d b c a');
    assert.throws(() => a.moveAfterInTabOrder(b), /moveAfterInTabOrder: Window "b" is not a sibling/);
  });

  it('keeps arrow keys within the nearest panel', () => {
    form().b.setFocus();
    assert.equal(tour(2, wx.WXK_DOWN), 'c b');
    assert.equal(tour(2, wx.WXK_LEFT), 'c b');
    assert.equal(press(wx.WXK_DOWN, wx.MOD_CONTROL), false);
    assert.equal(press(wx.WXK_TAB, wx.MOD_ALT), false);
  });

  it('navigates from a window and into one', () => {
    const { inner, book, e } = form();
    assert.deepEqual([inner.navigateIn(IsBackward), focus()], [true, 'c']);
    assert.deepEqual([inner.navigateIn(IsBackward), focus()], [true, 'b']);
    assert.deepEqual([inner.navigate(IsForward), focus()], [true, 'book']);
    assert.deepEqual([book.navigateIn(), focus()], [true, 'd']);
    assert.equal(e.navigateIn(), false);
  });

  it('reports that a lone control has nowhere to go', () => {
    const frame = new wx.Frame();
    const only = new wx.Window(frame);
    frame.show();
    assert.deepEqual([only.navigate(), only.hasFocus()], [false, true]);
  });

  it('is not trapped by a window that hands its focus to a child', () => {
    const { book, d } = form();
    book.setFocus = () => d.setFocus();
    d.setFocus();
    assert.equal(tour(1, wx.WXK_TAB, wx.MOD_SHIFT), 'c');
  });

  it('lets a container take over, and sends Ctrl+Tab up to it', () => {
    const { book, d } = form();
    const seen: unknown[] = [];
    book.bind(wx.EVT_NAVIGATION_KEY, (event) => {
      if (!event.isWindowChange()) return event.skip();
      seen.push(event.getDirection(), event.isFromTab(), event.getCurrentFocus()?.getName());
    });
    d.setFocus();
    assert.equal(tour(1, wx.WXK_TAB, wx.MOD_CONTROL | wx.MOD_SHIFT), 'd');
    assert.deepEqual(seen, [false, true, 'd']);
    assert.equal(tour(1), 'e');
  });

  it('repaints the focused window when its ring comes and goes', async () => {
    const { a, e } = form();
    a.setSize(100, 100, 20, 20);
    const rings: boolean[] = [];
    a.bind(wx.EVT_PAINT, () => rings.push(a.hasFocus() && isFocusVisible()));
    e.setFocus();
    await fixture.app.whenIdle();
    press(wx.WXK_TAB);
    await fixture.app.whenIdle();
    assert.equal(rings.at(-1), true);
    focusFromClick(a[NODE]);
    await fixture.app.whenIdle();
    assert.equal(rings.at(-1), false);
  });
});

onDesktops('navigation with a real keyboard', (kind) => {
  const fixture = useApp({ kind });

  async function activeForm() {
    const windows = form();
    await fixture.app.whenIdle();
    await waitFor(() => windows.a.hasFocus());
    return windows;
  }
  async function expectAfter(key: string, name: string) {
    await fixture.compositor.input.key(key);
    await waitFor(() => focus() === name);
  }

  it('activates the first frame once, when the compositor does', async () => {
    const { frame } = form();
    assert.equal(frame.isActive(), false);
    const states: boolean[] = [];
    frame.bind(wx.EVT_ACTIVATE, (event) => states.push(event.getActive()));
    await waitFor(() => frame.isActive());
    assert.deepEqual(states, [true]);
  });

  it('moves with Tab, Shift+Tab and arrows', async () => {
    await activeForm();
    await expectAfter('Tab', 'b');
    await expectAfter('Down', 'c');
    await expectAfter('shift+Tab', 'b');
  });

  it('leaves Tab to a window with WANTS_CHARS', async () => {
    const { a } = await activeForm();
    a.setWindowStyle(wx.WANTS_CHARS);
    let tabs = 0;
    a.bind(wx.EVT_CHAR, (event) => (++tabs === 2 ? a.handleAsNavigationKey(event) : event.skip()));
    await fixture.compositor.input.key('Tab');
    await waitFor(() => tabs === 1);
    assert.equal(focus(), 'a');
    await expectAfter('Tab', 'b');
  });

  it('restores the focus when the compositor comes back to a frame', async () => {
    const first = await activeForm();
    first.c.setFocus();
    const second = await activeForm();
    assert.deepEqual([first.frame.isActive(), second.frame.isActive()], [false, true]);
    second.frame.destroy();
    await waitFor(() => first.c.hasFocus());
  });
});
