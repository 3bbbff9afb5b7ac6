import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { box, extentOf, showPanel, useApp } from '../support/app.js';
import { pointerOn, press } from '../support/input.js';
import { presentedPixels } from '../support/presented.js';

const { VERTICAL } = wx;
const LINES = Array.from({ length: 60 }, (_, index) => `Line ${index}`);
const size = { width: 200, height: 120 };

function longTree(parent: wx.Window) {
  const tree = new wx.TreeCtrl(parent, { size });
  const root = tree.addRoot('Root');
  for (const line of LINES) tree.appendItem(root, line);
  tree.expand(root);
  return tree;
}

const choicesFor = (Class) =>
  [wx.ListBox, wx.ComboBox, wx.RadioBox].includes(Class) ? { choices: ['One', 'Two'] } : {};

describe('Window members, from makeModal to windowToClientSize', () => {
  const t = useApp();

  for (const kind of ['frame', 'dialog']) {
    it(`gives a ${kind} with WS_EX_CONTEXTHELP a button that asks for help on the next window clicked`, async () => {
      const { frame } = showPanel(400, 300);
      const top = kind === 'frame' ? frame : new wx.Dialog(frame, { size });
      const target = box(top, '#ff0000', 0, 0, 50, 50);
      const seen: unknown[] = [];
      top.bind(wx.EVT_HELP, (event) => void seen.push([event.getId(), event.getOrigin()]));
      target.bind(wx.EVT_LEFT_DOWN, () => void seen.push('click'));
      top.show();
      await t.app.whenIdle();
      const clickButtonThenTarget = async () => {
        await t.app.whenIdle();
        const { width, height } = top.getClientSize();
        const bar = top.getSize().height - height;
        pointerOn(top).click(width - 1.5 * bar, -bar / 2);
        pointerOn(target).click();
        return seen.splice(0);
      };
      const extra = top.getExtraStyle();
      top.setExtraStyle(extra | (kind === 'frame' ? wx.FRAME_EX_CONTEXTHELP : wx.DIALOG_EX_CONTEXTHELP));
      assert.ok(top.hasExtraStyle(wx.WS_EX_CONTEXTHELP) && !top.hasFlag(wx.MINIMIZE_BOX | wx.MAXIMIZE_BOX));
      assert.deepEqual(await clickButtonThenTarget(), [[target.getId(), wx.HelpEvent.Origin_HelpButton]]);
      top.setExtraStyle(extra);
      assert.deepEqual(await clickButtonThenTarget(), ['click']);
    });
  }

  it('keeps Tab and clicks from a window with setCanFocus(false), but not setFocus', async () => {
    const { panel } = showPanel();
    const first = new wx.Button(panel, { label: 'First' });
    const options = { position: { x: 0, y: 60 }, size };
    for (const Class of [wx.Window, wx.Button, wx.TextCtrl, wx.ListBox, wx.ComboBox, wx.SpinCtrl, wx.RadioBox]) {
      const window = new Class(panel, { ...options, ...choicesFor(Class) });
      window.setCanFocus(false);
      first.setFocus();
      await t.app.whenIdle();
      press('tab');
      pointerOn(window).click(20, 30);
      assert.ok(first.hasFocus(), Class.name);
      window.setFocus();
      assert.ok(window.hasFocus(), Class.name);
      window.destroy();
    }
  });

  it('sends the keys pressed in a control made of parts to the control', async () => {
    const { panel } = showPanel();
    const options = { size };
    for (const Class of [wx.ComboBox, wx.SpinCtrl, wx.RadioBox]) {
      const control: wx.Window = new Class(panel, { ...options, ...choicesFor(Class) });
      const types = [wx.EVT_KEY_DOWN, wx.EVT_CHAR, wx.EVT_KEY_UP];
      const seen: wx.EventType[] = [];
      for (const type of types) control.bind(type, (event) => (seen.push(type), event.skip()));
      await t.app.whenIdle();
      control.setFocus();
      press('1');
      assert.deepEqual(seen, types, Class.name);
    }
  });

  it('calls setFocusFromKbd for Tab and navigate, and not for setFocus', async () => {
    const { panel } = showPanel();
    let calls = 0;
    class Counting extends wx.Button {
      override setFocusFromKbd() {
        calls++;
        super.setFocusFromKbd();
      }
    }
    const [first, second] = [new wx.Button(panel), new Counting(panel)];
    await t.app.whenIdle();
    second.setFocus();
    first.setFocus();
    assert.equal(calls, 0);
    press('tab');
    first.setFocus();
    assert.deepEqual([first.navigate(), calls, second.hasFocus()], [true, 2, true]);
  });

  it('draws a control of another variant as it does with the font of that variant', async () => {
    const { frame, panel } = showPanel();
    const makers = [
      () => new wx.ComboBox(panel, { size, value: 'Text' }),
      () => new wx.SpinCtrl(panel, { size, value: 42 }),
      () => new wx.TextCtrl(panel, { size, value: LINES.join('\n'), style: wx.TE_MULTILINE }),
      () => new wx.ListBox(panel, { size, choices: LINES }),
      () => new wx.RadioBox(panel, { size, label: 'Box', choices: ['One', 'Two'] }),
    ];
    const picture = async (control: wx.Window, change: (control: wx.Window) => void) => {
      await t.app.whenIdle();
      change(control);
      await t.app.whenIdle();
      const pixels = Buffer.from(presentedPixels(frame).buffer);
      control.destroy();
      return pixels;
    };
    // It holds the focus, so that no caret blinks.
    new wx.Window(panel, { position: { x: 250, y: 0 } }).setFocus();
    const { font } = wx.Window.getClassDefaultAttributes(wx.WINDOW_VARIANT_LARGE);
    for (const make of makers) {
      const byVariant = await picture(make(), (control) => control.setWindowVariant(wx.WINDOW_VARIANT_LARGE));
      assert.ok(byVariant.equals(await picture(make(), (control) => control.setFont(font))), String(make));
    }
  });

  it('pages and scrolls by lines in lists, trees and text that were only just filled', () => {
    const { panel } = showPanel();
    const makers = [
      () => longTree(panel),
      () => new wx.ListBox(panel, { size, choices: LINES }),
      () => new wx.TextCtrl(panel, { size, value: LINES.join('\n'), style: wx.TE_MULTILINE }),
    ];
    for (const make of makers) {
      const [paged, stepped] = [make(), make()];
      assert.deepEqual([paged.pageDown(), stepped.scrollLines(1)], [true, true], String(make));
      assert.ok(paged.getScrollPos(VERTICAL) > stepped.getScrollPos(VERTICAL));
      assert.deepEqual([paged.pageUp(), paged.getScrollPos(VERTICAL), paged.pageUp()], [true, 0, false]);
    }
  });

  it('pages by what setScrollPage gave, and moves the thumb for setScrollPos without an event', async () => {
    const { frame, panel } = showPanel();
    const window = new wx.Window(panel, { size, style: wx.VSCROLL });
    const positions: number[] = [];
    window.bind(wx.EVT_SCROLLWIN, (event) => void positions.push(event.getPosition()));
    window.setScrollbar(VERTICAL, 0, 16, 50);
    window.setScrollPage(VERTICAL, 10);
    await t.app.whenIdle();
    const before = Buffer.from(presentedPixels(frame).buffer);
    window.setScrollPos(VERTICAL, 25);
    await t.app.whenIdle();
    assert.ok(!before.equals(Buffer.from(presentedPixels(frame).buffer)));
    assert.deepEqual([window.pageDown(), window.pageDown(), window.pageDown()], [true, true, false]);
    assert.deepEqual([window.scrollPages(-2), window.scrollLines(3)], [true, true]);
    assert.deepEqual(positions, [35, 40, 20, 23]);
    window.setScrollPos(VERTICAL, 999);
    assert.equal(window.getScrollPos(VERTICAL), 40);
  });

  it('shows only the scrollbar that HSCROLL or VSCROLL asks for', () => {
    const { panel } = showPanel();
    const bars = [wx.HSCROLL, wx.VSCROLL].map((style) => {
      const window = new wx.Window(panel, { size, style: style | wx.ALWAYS_SHOW_SB });
      return [window.hasScrollbar(wx.HORIZONTAL), window.hasScrollbar(VERTICAL)].join();
    });
    assert.deepEqual(bars, ['true,false', 'false,true']);
  });

  it('joins and leaves a layout by setContainingSizer', () => {
    const { panel } = showPanel();
    const [first, second] = [box(panel, 'red', 0, 0, 30, 30), box(panel, 'blue', 0, 0, 30, 30)];
    const sizer = new wx.BoxSizer(VERTICAL);
    panel.setSizer(sizer);
    for (const window of [first, second, second]) window.setContainingSizer(sizer);
    panel.layout();
    assert.deepEqual([sizer.getItemCount(), second.getPosition().y], [2, 30]);
    first.setContainingSizer(null);
    panel.layout();
    assert.deepEqual([first.getContainingSizer(), second.getPosition().y], [null, 0]);
  });

  it('keeps a return code until the dialog ends with another', async () => {
    const dialog = new wx.Dialog(showPanel().frame);
    dialog.setReturnCode(7);
    assert.equal(dialog.getReturnCode(), 7);
    const answer = dialog.showModal();
    dialog.endModal(wx.ID_YES);
    assert.deepEqual([await answer, dialog.getReturnCode()], [wx.ID_YES, wx.ID_YES]);
  });

  it('lets the parent show through TRANSPARENT_WINDOW and IMAGE_ALPHA_TRANSPARENT', async () => {
    const under = box(showPanel().panel, '#ff0000', 0, 0, 90, 30);
    box(under, '#0000ff', 0, 0, 30, 30).setTransparent(wx.IMAGE_ALPHA_OPAQUE);
    box(under, '#0000ff', 30, 0, 30, 30).setTransparent(wx.IMAGE_ALPHA_TRANSPARENT);
    box(under, '#0000ff', 60, 0, 30, 30).toggleWindowStyle(wx.TRANSPARENT_WINDOW);
    assert.deepEqual(extentOf(await t.shot(), '#ff0000'), { width: 60, height: 30 });
  });

  it('gives the old border names their widths', () => {
    const { panel } = showPanel();
    const styles = [wx.NO_BORDER, wx.NO_3D, wx.SIMPLE_BORDER, wx.STATIC_BORDER, wx.RAISED_BORDER, wx.SUNKEN_BORDER];
    const widths = styles.map((style) => new wx.Window(panel, { style }).windowToClientSize(size).width);
    assert.deepEqual(widths, [200, 200, 198, 198, 196, 196]);
  });

  it('tells a close handler by getForce whether it may refuse', () => {
    const { frame } = showPanel();
    const forced: boolean[] = [];
    frame.bind(wx.EVT_CLOSE, (event) => void forced.push(event.getForce()));
    frame.close();
    frame.close(true);
    assert.deepEqual(forced, [false, true]);
  });

  it('delivers events that a program builds with the arguments of wxWidgets', () => {
    const { panel } = showPanel();
    const dc = new wx.MemoryDC(new wx.Bitmap(4, 4));
    const cases: [wx.EventType, wx.Event][] = [
      [wx.EVT_PAINT, new wx.PaintEvent(7, dc)],
      [wx.EVT_ERASE_BACKGROUND, new wx.EraseEvent(7, dc)],
      [wx.EVT_SIZE, new wx.SizeEvent(size, 7)],
      [wx.EVT_MOVE, new wx.MoveEvent({ x: 1, y: 2 }, 7)],
      [wx.EVT_ACTIVATE, new wx.ActivateEvent(wx.EVT_ACTIVATE, false, 7)],
      [wx.EVT_KILL_FOCUS, new wx.FocusEvent(wx.EVT_KILL_FOCUS, 7)],
      [wx.EVT_CLOSE, new wx.CloseEvent(wx.EVT_CLOSE, 7)],
      [wx.EVT_INIT_DIALOG, new wx.InitDialogEvent(7)],
      [wx.EVT_MENU_HIGHLIGHT_ALL, new wx.MenuEvent(wx.EVT_MENU_HIGHLIGHT, 7)],
    ];
    for (const [type, event] of cases) {
      const unbind = panel.bind(type, () => {}, { id: 7 });
      assert.ok(panel.handleWindowEvent(event), type.name);
      unbind();
    }
  });
});
