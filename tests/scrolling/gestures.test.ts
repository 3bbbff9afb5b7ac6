import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { waitFor } from 'wayframe/testing';
import { currentMenuSession } from '../../src/shell/menu/menu-session.js';
import { useApp, type Fixture } from '../support/app.js';
import { onDesktops } from '../support/desktops.js';
import { touchOn } from '../support/input.js';

const PLACE = { position: { x: 20, y: 200 }, size: { width: 300, height: 40 } };
const TALL = { ...PLACE, size: { width: 300, height: 180 } };
const choices = ['one', 'two', 'three'];

interface Subject {
  readonly window: wx.Window;
  /** Where the finger lands, in the window's client area. */
  readonly at: [x: number, y: number];
  read(): unknown;
  /** Set if it is dragged sideways, and not tapped. */
  readonly isDragged?: boolean;
}

function counter(window: wx.Window, type: wx.EventType) {
  let count = 0;
  window.bind(type, (event) => {
    count++;
    event.skip();
  });
  return () => count;
}

function report(page: wx.Window) {
  const window = new wx.ListCtrl(page, { style: wx.LC_REPORT, ...TALL });
  window.insertColumn(0, 'Name');
  window.setColumnWidth(0, 100);
  choices.forEach((text, index) => window.insertItem(index, text));
  return window;
}

function book(page: wx.Window, count: number): Subject {
  const window = new wx.Notebook(page, TALL);
  for (let index = 0; index < count; index++) window.addPage(new wx.Panel(window), 'A page');
  return { window, at: [130, 15], read: () => window.getSelection() };
}

const SUBJECTS = {
  button(page) {
    const window = new wx.Button(page, PLACE);
    return { window, at: [50, 20], read: counter(window, wx.EVT_BUTTON) };
  },
  'check box'(page) {
    const window = new wx.CheckBox(page, { label: 'Tick', ...PLACE });
    return { window, at: [12, 20], read: () => window.getValue() };
  },
  'radio box'(page) {
    const window = new wx.RadioBox(page, { choices, position: PLACE.position, style: wx.RA_SPECIFY_ROWS });
    window.setSelection(0);
    return { window, at: [30, window.getClientSize().height - 22], read: () => window.getSelection() };
  },
  slider(page) {
    const window = new wx.Slider(page, { value: 10, ...PLACE });
    return { window, at: [150, 20], read: () => window.getValue() };
  },
  'spin button'(page) {
    const window = new wx.SpinButton(page, { value: 50, ...PLACE });
    return { window, at: [150, 8], read: () => window.getValue() };
  },
  'spin control'(page) {
    const window = new wx.SpinCtrl(page, { value: 50, ...PLACE });
    return { window, at: [285, 20], read: () => window.getValue() };
  },
  'fractional spin control'(page) {
    const window = new wx.SpinCtrlDouble(page, { value: 50, ...PLACE });
    return { window, at: [285, 20], read: () => window.getValue() };
  },
  'scroll bar'(page) {
    const window = new wx.ScrollBar(page, PLACE);
    window.setScrollbar(0, 10, 1000, 10);
    return { window, at: [250, 20], read: () => window.getThumbPosition() };
  },
  "inner window's bar"(page) {
    const window = new wx.ScrolledWindow(page, { style: wx.HSCROLL, ...TALL });
    window.setScrollbars(10, 0, 1000, 0);
    return { window, at: [250, 175], read: () => window.getViewStart().x };
  },
  'list box'(page) {
    const window = new wx.ListBox(page, { choices, ...TALL });
    return { window, at: [50, 45], read: () => window.getSelection() };
  },
  'check list'(page) {
    const window = new wx.CheckListBox(page, { choices, ...TALL });
    return { window, at: [16, 12], read: () => window.isChecked(0) };
  },
  list(page) {
    const window = report(page);
    return { window, at: [50, 50], read: () => window.getSelectedItemCount() };
  },
  "column's edge"(page) {
    const window = report(page);
    const drags = counter(window, wx.EVT_LIST_COL_BEGIN_DRAG);
    return { window, at: [100, 10], read: () => `${window.getColumnWidth(0)} ${drags()}`, isDragged: true };
  },
  tree(page) {
    const window = new wx.TreeCtrl(page, TALL);
    const root = window.addRoot('Root');
    window.appendItem(root, 'Leaf');
    return { window, at: [12, 12], read: () => window.isExpanded(root) };
  },
  tab: (page) => book(page, 3),
  'tab among too many': (page) => book(page, 12),
  sash(page) {
    const window = new wx.SplitterWindow(page, TALL);
    window.splitVertically(new wx.Panel(window), new wx.Panel(window), 100);
    return { window, at: [100, 50], read: () => window.getSashPosition(), isDragged: true };
  },
  'text field'(page) {
    const window = new wx.TextCtrl(page, { value: 'Some words to touch', ...PLACE });
    return { window, at: [50, 20], read: () => window.getInsertionPoint() };
  },
  'text of many lines'(page) {
    const window = new wx.TextCtrl(page, { value: 'Some words\nto touch', style: wx.TE_MULTILINE, ...TALL });
    return { window, at: [50, 12], read: () => window.getInsertionPoint() };
  },
  choice(page) {
    const window = new wx.Choice(page, { choices, ...PLACE });
    return { window, at: [50, 20], read: () => window.isPopupShown() };
  },
  'combo box'(page) {
    const window = new wx.ComboBox(page, { choices, ...PLACE });
    return { window, at: [285, 20], read: () => window.isPopupShown() };
  },
  "tool bar's overflow"(page) {
    const window = new wx.ToolBar(page, PLACE);
    for (let id = 1; id < 20; id++) window.addTool(id, 'Tool', wx.ArtProvider.getBitmap(wx.ART_NEW));
    window.realize();
    window.setSize(PLACE.size);
    return { window, at: [285, 20], read: counter(page.getParent()!, wx.EVT_MENU_OPEN) };
  },
} satisfies Record<string, (page: wx.Window) => Subject>;

/** A page that fills the screen, with the focus in a field at its top. */
async function showPage(t: Fixture, make: (page: wx.Window) => Subject, height = 3000) {
  const frame = new wx.Frame(null);
  const page = new wx.ScrolledWindow(frame, { style: wx.VSCROLL });
  const field = new wx.TextCtrl(page, { position: { x: 20, y: 20 } });
  page.setScrollbars(0, 10, 0, height / 10);
  const subject = make(page);
  frame.showFullScreen(true);
  field.setFocus();
  await waitFor(() => field.hasFocus() && frame.getSize().height >= 600);
  await t.app.whenIdle();
  const { x, y } = subject.window.clientToScreen({ x: subject.at[0], y: subject.at[1] });
  const top = () => page.calcUnscrolledPosition(0, 0).y;
  return { ...subject, page, field, finger: touchOn(frame), x, y, top, before: subject.read() };
}

describe('a finger on a control in a scrolling page', () => {
  const t = useApp();

  for (const [name, make] of Object.entries(SUBJECTS)) {
    it(`scrolls from a ${name}, and changes nothing`, async () => {
      const { finger, x, y, read, before, field, top } = await showPage(t, make);
      finger.down(x, y);
      for (const step of [3, 8, 30, 100]) {
        finger.move(x + 2, y - step);
        assert.equal(read(), before);
      }
      assert.equal(top(), 100);
      finger.up(x + 2, y - 100);
      await t.app.whenIdle();
      assert.deepEqual([read(), field.hasFocus()], [before, true]);
    });

    it(`still works a ${name}`, async () => {
      const { finger, x, y, read, before, top, isDragged } = await showPage(t, make);
      finger.down(x, y);
      if (isDragged) finger.move(x + 40, y + 5);
      finger.up(isDragged ? x + 40 : x, y);
      await waitFor(() => read() !== before);
      assert.equal(top(), 0);
    });
  }

  for (const name of ['slider', 'spin button', 'scroll bar'] as const) {
    it(`works a ${name} at once where nothing scrolls`, async () => {
      const { finger, x, y, read, before, field } = await showPage(t, SUBJECTS[name], 100);
      finger.down(x, y);
      assert.notEqual(read(), before);
      assert.equal(field.hasFocus(), false);
    });
  }

  for (const name of ['button', 'slider', 'list box', 'tree', 'text field'] as const) {
    it(`focuses a ${name} with a tap`, async () => {
      const { finger, x, y, window } = await showPage(t, SUBJECTS[name]);
      finger.tap(x, y);
      assert.ok(window.hasFocus());
    });
  }

  for (const name of ['spin button', 'spin control', 'scroll bar'] as const) {
    it(`repeats a held ${name}, and then scrolls no more`, async () => {
      const { finger, x, y, read, top } = await showPage(t, SUBJECTS[name]);
      const values = new Set();
      finger.down(x, y);
      await waitFor(() => values.add(read()).size > 3);
      finger.move(x, y - 100);
      assert.equal(top(), 0);
    });
  }

  it('brings up the on-screen keyboard for a tap on the focused field, but not for a swipe', async () => {
    const { finger, x, y, window, page } = await showPage(t, SUBJECTS['text field']);
    // Loaded beforehand, so that it would show within a turn.
    window.setFocus();
    wx.setOnScreenKeyboard('always');
    await waitFor(wx.isOnScreenKeyboardShown);
    wx.setOnScreenKeyboard('auto');
    await waitFor(() => !wx.isOnScreenKeyboardShown());
    finger.down(x, y);
    finger.move(x, y - 50);
    finger.up(x, y - 50);
    page.scroll(0, 0);
    await t.app.whenIdle();
    assert.equal(wx.isOnScreenKeyboardShown(), false);
    touchOn(window).tap();
    await waitFor(wx.isOnScreenKeyboardShown);
  });

  it("takes the first tap in a tool bar's menu, which opened as the finger lifted", async () => {
    const { finger, x, y, window } = await showPage(t, SUBJECTS["tool bar's overflow"]);
    const clicks = counter(window, wx.EVT_TOOL);
    finger.tap(x, y);
    await t.app.whenIdle();
    touchOn(currentMenuSession()!.popups[0]!).tap(40, 20);
    await waitFor(() => clicks() === 1);
  });

  it('steps once for each of two quick taps', async () => {
    const { finger, x, y, read } = await showPage(t, SUBJECTS['spin button']);
    finger.tap(x, y);
    finger.tap(x, y);
    assert.equal(read(), 52);
  });

  for (const [style, dx, dy] of [
    [wx.SL_HORIZONTAL, 1, 0],
    [wx.SL_VERTICAL, 0, 1],
  ] as const) {
    it(`drags a slider along its ${dx ? 'horizontal' : 'vertical'} axis, wherever the finger goes next`, async () => {
      const { finger, x, y, read, top } = await showPage(t, (page) => {
        const window = new wx.Slider(page, { value: 50, style, ...PLACE, size: { width: 200, height: 200 } });
        return { window, at: [100, 100], read: () => window.getValue() };
      });
      finger.down(x, y);
      finger.move(x - 20 * dx, y - 20 * dy);
      finger.move(x - 110, y - 110);
      assert.deepEqual([read(), top()], [0, 0]);
    });
  }

  it('gives a waiting press to no window once its control is hidden or has moved', async () => {
    const { finger, x, y, read, before, window, page } = await showPage(t, SUBJECTS.slider);
    const events = [counter(page, wx.EVT_LEFT_DOWN), counter(page, wx.EVT_LEFT_UP)];
    finger.down(x, y);
    window.hide();
    window.show();
    finger.up(x, y);
    finger.down(x, y);
    window.move(20, 400);
    finger.up(x, y);
    assert.deepEqual([read(), ...events.map((count) => count())], [before, 0, 0]);
  });

  it('asks for the context menu of a slider, and leaves its value', async () => {
    const { finger, x, y, read, before, window } = await showPage(t, SUBJECTS.slider);
    let isAsked = false;
    window.bind(wx.EVT_CONTEXT_MENU, () => void (isAsked = true));
    finger.down(x, y);
    await waitFor(() => isAsked);
    finger.up(x, y);
    assert.equal(read(), before);
  });

  it("gives a program's window its press at once, to capture and draw", async () => {
    const { finger, x, y, read, top, window } = await showPage(t, (page) => {
      const pad = new wx.Window(page, TALL);
      pad.bind(wx.EVT_LEFT_DOWN, () => pad.captureMouse());
      return { window: pad, at: [50, 100], read: () => pad.hasCapture() };
    });
    finger.down(x, y);
    assert.deepEqual([read(), window.hasFocus()], [true, true]);
    finger.move(x, y - 80);
    assert.deepEqual([read(), top()], [true, 0]);
  });
});

onDesktops('a real finger in a scrolling page', { only: ['gnome'] }, (kind) => {
  const t = useApp({ kind, width: 800, height: 600 });

  it('scrolls from a slider and leaves it, then drags it', async () => {
    const { x, y, read, field, top, page } = await showPage(t, SUBJECTS.slider);
    const { input } = t.compositor;
    // GNOME slides a window into full screen, and takes touches where the picture is.
    page.setOwnBackgroundColour('#ff00ff');
    page.refresh();
    await t.compositor.waitForScreenshot(
      (shot) => shot.pixel(1, 1) === '#ff00ff' && shot.pixel(700, 598) === '#ff00ff',
    );
    const releases = counter(page, wx.EVT_SCROLLWIN_THUMBRELEASE);
    await input.touchDown(x, y);
    for (const step of [20, 40, 60]) await input.touchMove(x, y - step);
    await waitFor(() => top() === 60);
    await input.touchUp();
    await waitFor(releases);
    assert.deepEqual([read(), field.hasFocus()], [10, true]);

    page.scroll(0, 0);
    await t.app.whenIdle();
    await input.touchDown(x, y);
    for (const step of [20, 100, 200]) await input.touchMove(x + step, y);
    await input.touchUp();
    await waitFor(() => read() === 100);
    assert.equal(top(), 0);
  });
});
