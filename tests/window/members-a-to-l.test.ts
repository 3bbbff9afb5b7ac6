import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { waitFor } from 'wayframe/testing';
import { activateRoot } from '../../src/input/focus/activation.js';
import { openMenus } from '../../src/shell/menu/open-menus.js';
import { NODE } from '../../src/tree/node.js';
import { box, extentOf, showPanel, useApp } from '../support/app.js';
import { pointerOn, press } from '../support/input.js';

const [RED, GREEN, BLUE, WHITE] = ['#ff0000', '#00ff00', '#0000ff', '#ffffff'];
const size = (width: number, height: number) => ({ width, height });
const CORNER = [
  { x: 0, y: 0 },
  { x: 40, y: 0 },
  { x: 40, y: 40 },
  { x: 0, y: 40 },
];

describe('members from the canvas to lower', () => {
  const t = useApp();

  async function activePanel() {
    const shown = showPanel();
    await t.app.whenIdle();
    activateRoot(shown.frame[NODE]);
    return shown;
  }

  /** A canvas with a red pen and a blue brush, and a way to read its pixels. */
  function makeCanvas() {
    const canvas = new wx.Canvas(showPanel().panel, { size: size(200, 150) });
    canvas.setPen(new wx.Pen(RED));
    canvas.setBrush(new wx.Brush(BLUE));
    const at = (...points: [number, number][]) => points.map(([x, y]) => String(canvas.getDC().getPixel(x, y)));
    return { canvas, at };
  }

  describe('Canvas', () => {
    it('draws points, lines and ellipses', async () => {
      const { canvas, at } = makeCanvas();
      canvas.drawPoint(5, 5);
      canvas.drawLine(10, 10, 30, 10);
      canvas.drawEllipse(50, 50, 80, 40);
      await t.app.whenIdle();
      assert.deepEqual(at([5, 5], [6, 5]), [RED, WHITE]);
      assert.deepEqual(at([10, 10], [29, 10], [30, 10]), [RED, RED, WHITE]);
      assert.deepEqual(at([90, 70], [125, 70], [52, 52], [90, 92]), [BLUE, BLUE, WHITE, WHITE]);
    });

    it('draws lines and polygons through all points or the first n, at an offset', async () => {
      const { canvas, at } = makeCanvas();
      canvas.drawLines(CORNER, 10, 10);
      canvas.drawLines(3, CORNER, 100, 10);
      canvas.drawPolygon(CORNER, 10, 80);
      canvas.drawPolygon(3, CORNER, 100, 80);
      await t.app.whenIdle();
      assert.deepEqual(at([30, 10], [50, 30], [30, 50], [10, 30], [30, 30]), [RED, RED, RED, WHITE, WHITE]);
      assert.deepEqual(at([120, 10], [140, 30], [120, 50]), [RED, RED, WHITE]);
      assert.deepEqual(at([30, 80], [15, 115], [135, 85], [105, 115]), [RED, BLUE, BLUE, WHITE]);
    });

    it('draws a spline that its middle point steers, in both forms', async () => {
      const { canvas, at } = makeCanvas();
      canvas.setPen(new wx.Pen(RED, 5));
      canvas.drawSpline(10, 10, 50, 50, 90, 10);
      canvas.drawSpline([10, 50, 90].map((x) => ({ x, y: x === 50 ? 120 : 80 })));
      await t.app.whenIdle();
      assert.deepEqual(at([50, 40], [50, 50], [50, 110], [50, 120]), [RED, WHITE, RED, WHITE]);
    });

    it('takes null for no pen and no brush', async () => {
      const { canvas, at } = makeCanvas();
      canvas.setBrush(null);
      canvas.drawRectangle(10, 10, 20, 20);
      canvas.setBrush(new wx.Brush(BLUE));
      canvas.setPen(null);
      canvas.drawRectangle(50, 10, 20, 20);
      await t.app.whenIdle();
      assert.deepEqual(at([10, 20], [20, 20], [50, 20]), [RED, WHITE, BLUE]);
    });

    it('draws text in its font and both text colours', async () => {
      const { canvas } = makeCanvas();
      const small = canvas.getTextExtent(' HH ');
      canvas.setFont(canvas.getFont().scaled(3));
      canvas.setTextForeground(RED);
      canvas.setTextBackground(GREEN);
      canvas.drawText(' HH ', 10, 10);
      const { width, height } = canvas.getTextExtent(' HH ');
      const shot = await t.shot();
      assert.ok(width > 2 * small.width && shot.count(RED) > 100);
      assert.deepEqual(extentOf(shot, GREEN), { width, height });
    });

    it('keeps the direction that scroll is given -1 for', () => {
      const { canvas } = makeCanvas();
      canvas.setScrollbars(20, 20, 50, 50, 4, 4);
      canvas.scroll(3, 5);
      canvas.scroll(-1, 7);
      assert.deepEqual(canvas.viewStart(), { x: 3, y: 7 });
    });
  });

  it('says which windows accept the focus, and Tab obeys overrides', async () => {
    class Inert extends wx.Window {
      override acceptsFocus = () => false;
    }
    class ClickOnly extends wx.Window {
      override acceptsFocusFromKeyboard = () => false;
    }
    const { panel } = await activePanel();
    const first = new wx.Button(panel);
    const [inert, clickOnly] = [new Inert(panel), new ClickOnly(panel, { position: { x: 200, y: 100 } })];
    const [label, combo, last] = [new wx.StaticText(panel), new wx.ComboBox(panel), new wx.Button(panel)];
    const answers = (window: wx.Window) => [window.acceptsFocus(), window.acceptsFocusFromKeyboard()].join();
    assert.deepEqual([first, inert, clickOnly, label, combo].map(answers), [
      'true,true',
      'false,false',
      'true,false',
      'false,false',
      'true,true',
    ]);
    first.setFocus();
    for (const [key, next] of [
      ['Tab', combo],
      ['Tab', last],
      ['shift+Tab', combo],
      ['shift+Tab', first],
    ] as const) {
      press(key);
      assert.ok(wx.Window.findFocus() === next, key);
    }
    pointerOn(clickOnly).click();
    assert.ok(clickOnly.hasFocus());
  });

  it('navigates for Tab alone in handleAsNavigationKey', async () => {
    const { panel } = await activePanel();
    const [greedy, next] = [new wx.Window(panel, { style: wx.WANTS_CHARS }), new wx.Button(panel)];
    const answers: boolean[] = [];
    greedy.bind(wx.EVT_KEY_DOWN, (event) => void answers.push(greedy.handleAsNavigationKey(event)));
    greedy.setFocus();
    press('a', 'Tab');
    assert.deepEqual([answers, next.hasFocus()], [[false, true], true]);
  });

  it('adopts a child with addChild, and destroys all with destroyChildren', () => {
    const { frame, panel } = showPanel();
    const [from, dialog] = [new wx.Panel(panel), new wx.Dialog(frame)];
    const child = new wx.Window(from);
    panel.addChild(child);
    assert.deepEqual([child.getParent() === panel, from.getChildren().length], [true, 0]);
    assert.deepEqual([dialog.isTopLevel(), child.isTopLevel()], [true, false]);
    frame.createStatusBar();
    frame.destroyChildren();
    assert.deepEqual(
      [child.isDestroyed(), dialog.isDestroyed(), frame.getChildren(), frame.getStatusBar()],
      [true, true, [], null],
    );
    assert.throws(() => frame.findWindow(undefined as never), /findWindow.*an id or a name/);
  });

  it('shows a scrollbar always, each direction by itself', () => {
    const window = box(showPanel().panel, RED, 0, 0, 100, 100);
    const state = () =>
      [wx.HORIZONTAL, wx.VERTICAL].flatMap((way) => [window.isScrollbarAlwaysShown(way), window.hasScrollbar(way)]);
    assert.deepEqual(state(), [false, false, false, false]);
    window.alwaysShowScrollbars(false, true);
    assert.deepEqual(state(), [false, false, true, true]);
    assert.ok(window.getClientSize().width < 100 && window.getClientSize().height === 100);
  });

  it('scrolls lists and text by lines', async () => {
    const { panel } = showPanel();
    const choices = Array.from({ length: 50 }, (_, row) => `Row ${row}`);
    const list = new wx.ListBox(panel, { choices, size: size(100, 80) });
    const text = new wx.TextCtrl(panel, { value: choices.join('\n'), style: wx.TE_MULTILINE, size: size(100, 80) });
    await t.app.whenIdle();
    for (const view of [list, text]) {
      const steps = [view.lineUp(), view.lineDown(), view.lineDown(), view.lineUp()];
      assert.deepEqual([steps, view.getScrollPos(wx.VERTICAL)], [[false, true, true, true], 1]);
    }
  });

  it('measures again after cacheBestSize with a -1', () => {
    const window = box(showPanel().panel, RED, 0, 0, 30, 30);
    for (const unknown of [wx.DefaultSize, size(5, -1)]) {
      window.cacheBestSize(size(7, 8));
      assert.deepEqual(window.getBestSize(), size(7, 8));
      window.cacheBestSize(unknown);
      assert.deepEqual(window.getBestSize(), size(30, 30));
    }
  });

  it('fits around children, outside and inside, and reports its sizer', () => {
    const window = new wx.Panel(showPanel().panel, { position: { x: 5, y: 6 } });
    const child = box(window, RED, 10, 20, 100, 50);
    window.fitInside();
    assert.deepEqual([window.getVirtualSize(), window.getSize()], [size(110, 70), size(20, 20)]);
    window.fit();
    assert.deepEqual([window.getSize(), window.getSizer()], [size(110, 70), null]);
    assert.deepEqual(child.getScreenRect(), { ...window.clientToScreen(10, 20), ...size(100, 50) });
    const sizer = new wx.BoxSizer(wx.VERTICAL);
    window.setSizer(sizer);
    assert.ok(window.getSizer() === sizer);
  });

  it('applies update-UI text to a field, and lets a subclass apply more', () => {
    const seen: boolean[] = [];
    class Lamp extends wx.Window {
      override doUpdateWindowUI(event: wx.UpdateUIEvent) {
        super.doUpdateWindowUI(event);
        if (event.getSetChecked()) seen.push(event.getChecked());
      }
    }
    const { frame, panel } = showPanel();
    const [field, lamp] = [new wx.TextCtrl(panel), new Lamp(panel)];
    const event = new wx.UpdateUIEvent();
    event.setText('Ready');
    event.enable(false);
    for (const window of [field, frame]) window.doUpdateWindowUI(event);
    assert.deepEqual([field.getValue(), field.isThisEnabled(), frame.getTitle()], ['Ready', false, 'Ready']);
    assert.deepEqual([lamp.isThisEnabled(), lamp.isEnabled()], [true, false]);
    lamp.bind(wx.EVT_UPDATE_UI, (update) => update.check(true));
    lamp.updateWindowUI();
    assert.deepEqual(seen, [true]);
    assert.throws(() => lamp.doUpdateWindowUI(null as never), /doUpdateWindowUI.*UpdateUIEvent/);
  });

  it('gives back its accelerator table, cursor and drop target, which children do not share', () => {
    const { panel } = showPanel();
    const child = new wx.Window(panel);
    const read = (window: wx.Window) => [window.getAcceleratorTable(), window.getCursor(), window.getDropTarget()];
    const given = [new wx.AcceleratorTable(), new wx.Cursor(wx.CURSOR_HAND), new wx.TextDropTarget()] as const;
    panel.setAcceleratorTable(given[0]);
    panel.setCursor(given[1]);
    panel.setDropTarget(given[2]);
    assert.ok(read(panel).every((value, index) => value === given[index]));
    assert.deepEqual(read(child), [null, null, null]);
  });

  it('reports the background style that a colour or fading implies, until one is set', () => {
    const window = new wx.Window(showPanel().panel);
    const styles = [
      () => {},
      () => window.setBackgroundColour(RED),
      () => window.setTransparent(128),
      () => window.setBackgroundStyle(wx.BG_STYLE_CUSTOM),
    ].map((change) => (change(), window.getBackgroundStyle()));
    assert.deepEqual(styles, [wx.BG_STYLE_ERASE, wx.BG_STYLE_COLOUR, wx.BG_STYLE_TRANSPARENT, wx.BG_STYLE_CUSTOM]);
  });

  it('has the same default attributes for a class as for its windows', () => {
    const { panel } = showPanel();
    for (const Class of [wx.ListBox, wx.ListCtrl, wx.TreeCtrl, wx.TextCtrl, wx.Canvas, wx.Button]) {
      const expected = String(new Class(panel).getDefaultAttributes().colBg);
      assert.equal(String(Class.getClassDefaultAttributes().colBg), expected, Class.name);
    }
    assert.equal(String(wx.ListBox.getClassDefaultAttributes().colBg), WHITE);
  });

  it('asks getHelpTextAtPoint for help, which is the help text unless overridden', async () => {
    const { panel } = await activePanel();
    const asked: wx.Point[] = [];
    class Chart extends wx.Window {
      override getHelpTextAtPoint(...args: Parameters<wx.Window['getHelpTextAtPoint']>) {
        asked.push(args[0]);
        return super.getHelpTextAtPoint(...args);
      }
    }
    const chart = new Chart(panel);
    assert.equal(chart.getHelpText(), '');
    chart.setHelpText('Sales');
    chart.setFocus();
    press('F1');
    await waitFor(() => asked.length > 0);
    assert.deepEqual([chart.getHelpText(), chart.getHelpTextAtPoint({ x: 1, y: 1 }, 0)], ['Sales', 'Sales']);
  });

  it('sends the choice from fakePopupMenu, and only returns that of getPopupMenuSelectionFromUser', async () => {
    const { panel } = await activePanel();
    const menu = new wx.Menu();
    menu.append(41, '&One');
    menu.append(42, '&Two');
    const sent: number[] = [];
    panel.bind(wx.EVT_MENU, (event) => void sent.push(event.getId()));
    const choose = async <T>(result: Promise<T>, key: string) => {
      await waitFor(() => openMenus().length > 0);
      await t.app.whenIdle();
      press(key);
      return result;
    };
    assert.equal(await choose(panel.fakePopupMenu(menu, 10, 10), 'o'), true);
    assert.equal(await choose(panel.getPopupMenuSelectionFromUser(menu, { x: 10, y: 10 }), 't'), 42);
    assert.deepEqual(sent, [41]);
  });

  it('knows that a notebook has pages', () => {
    const { panel } = showPanel();
    assert.deepEqual([new wx.Notebook(panel).hasMultiplePages(), panel.hasMultiplePages()], [true, false]);
  });

  it('sends EVT_INIT_DIALOG from initDialog, and transfers data unless a handler takes it', () => {
    const log: string[] = [];
    class Form extends wx.Panel {
      override transferDataToWindow() {
        return log.push('transfer') > 0;
      }
    }
    const form = new Form(showPanel().panel);
    form.initDialog();
    form.bind(wx.EVT_INIT_DIALOG, () => void log.push('event'));
    form.initDialog();
    assert.deepEqual(log, ['transfer', 'event']);
  });

  it('lowers a child under its siblings, but no frame, which also keeps its client size when minimised', async () => {
    const { frame, panel } = showPanel();
    box(panel, RED, 0, 0, 40, 40);
    assert.deepEqual([box(panel, BLUE, 20, 0, 40, 40).lower(), frame.lower()], [true, false]);
    const shot = await t.shot();
    assert.deepEqual([shot.count(RED), shot.count(BLUE)], [1600, 800]);
    frame.iconize();
    assert.deepEqual(frame.getClientSize(), size(300, 200));
  });
});
