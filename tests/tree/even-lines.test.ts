import assert from 'node:assert/strict';
import fc from 'fast-check';
import * as wx from 'wayframe';
import { PixelBuffer } from '../../render/pixel-buffer.js';
import { runtime } from '../../src/runtime/runtime.js';
import { focusState } from '../../src/input/focus/focus-state.js';
import { wholeBuffer } from '../../src/tree/painting/damage.js';
import { NODE } from '../../src/tree/node.js';
import { PaintPass } from '../../src/tree/painting/paint-pass.js';
import { showPanel, useApp } from '../support/app.js';

/** Colours that only lines have. */
const INKS = { border: '#ff0000', separator: '#00ff00', shade: '#0000ff', highlight: '#ff00ff', focusRing: '#00ffff' };
const PEN = '#ff8000';
const LINE_PIXELS = new Set([...Object.values(INKS), PEN].map((name) => new wx.Colour(name).pixel >>> 0));
const choices = ['One', 'Two', 'Three'];
const bitmap = () => wx.ArtProvider.getBitmap(wx.ART_NEW);

type Make = (parent: wx.Window) => wx.Window;
const having = <T>(value: T, prepare: (value: T) => unknown) => (prepare(value), value);

function drawn(paint: (dc: wx.DC, width: number, height: number) => void): Make {
  return (parent) =>
    having(new wx.Window(parent), (window) =>
      window.bind(wx.EVT_PAINT, ({ dc }) => {
        dc.setPen(new wx.Pen(PEN));
        dc.setBrush(wx.TRANSPARENT_BRUSH);
        paint(dc, window.getClientSize().width, window.getClientSize().height);
      }),
    );
}

const notebook = (style: number) => (parent: wx.Window) =>
  having(new wx.Notebook(parent, { style }), (book) => book.addPage(new wx.Panel(book), 'A'));

const CONTROLS: Record<string, Make> = {
  Button: (parent) => new wx.Button(parent, { label: 'Go' }),
  BitmapButton: (parent) => new wx.BitmapButton(parent, { bitmap: bitmap() }),
  ToggleButton: (parent) => new wx.ToggleButton(parent, { label: 'Go', value: true }),
  BitmapToggleButton: (parent) => new wx.BitmapToggleButton(parent, { bitmap: bitmap() }),
  CheckBox: (parent) => new wx.CheckBox(parent, { label: 'Milk' }),
  RadioButton: (parent) => new wx.RadioButton(parent, { label: 'Cup' }),
  RadioBox: (parent) => new wx.RadioBox(parent, { label: 'Size', choices }),
  Choice: (parent) => new wx.Choice(parent, { choices }),
  ComboBox: (parent) => new wx.ComboBox(parent, { choices }),
  TextCtrl: (parent) => new wx.TextCtrl(parent, { value: 'Text' }),
  'multiline TextCtrl': (parent) => new wx.TextCtrl(parent, { style: wx.TE_MULTILINE }),
  SpinCtrl: (parent) => new wx.SpinCtrl(parent),
  SpinCtrlDouble: (parent) => new wx.SpinCtrlDouble(parent),
  SpinButton: (parent) => new wx.SpinButton(parent),
  Slider: (parent) => new wx.Slider(parent, { max: 7, style: wx.SL_AUTOTICKS }),
  Gauge: (parent) => new wx.Gauge(parent),
  ScrollBar: (parent) => new wx.ScrollBar(parent, { style: wx.BORDER_SIMPLE }),
  ListBox: (parent) => having(new wx.ListBox(parent, { choices }), (list) => list.setSelection(1)),
  CheckListBox: (parent) => new wx.CheckListBox(parent, { choices }),
  ListCtrl: (parent) =>
    having(new wx.ListCtrl(parent, { style: wx.LC_REPORT | wx.LC_HRULES | wx.LC_VRULES }), (list) => {
      for (const title of ['A', 'B']) list.appendColumn(title, wx.LIST_FORMAT_LEFT, 53);
      for (const text of choices) list.append([text]);
    }),
  TreeCtrl: (parent) =>
    having(new wx.TreeCtrl(parent, { style: wx.TR_DEFAULT_STYLE | wx.TR_ROW_LINES }), (tree) => tree.addRoot('Root')),
  Notebook: notebook(wx.NB_TOP),
  'Notebook with tabs on the right': notebook(wx.NB_RIGHT),
  SplitterWindow: (parent) =>
    having(new wx.SplitterWindow(parent), (it) => it.splitVertically(new wx.Panel(it), new wx.Panel(it), 41)),
  StaticBox: (parent) => new wx.StaticBox(parent, { label: 'Group' }),
  StaticLine: (parent) => new wx.StaticLine(parent),
  'upright StaticLine': (parent) => new wx.StaticLine(parent, { style: wx.LI_VERTICAL }),
  StaticText: (parent) => new wx.StaticText(parent, { label: 'Text', style: wx.BORDER_STATIC }),
  StaticBitmap: (parent) => new wx.StaticBitmap(parent, { bitmap: bitmap(), style: wx.BORDER_RAISED }),
  ScrolledWindow: (parent) => new wx.ScrolledWindow(parent, { style: wx.BORDER_THEME }),
  Canvas: (parent) => new wx.Canvas(parent, { style: wx.BORDER_SUNKEN }),
  "a program's rectangles": drawn((dc, width, height) => {
    dc.drawRectangle(0, 0, width, height);
    dc.drawRoundedRectangle(5, 5, width - 10, height - 10, 4);
    for (let y = 15; y < 50; y += 7) dc.drawRectangle(15, y, 40, 1);
    dc.setPen(new wx.Pen(PEN, 3));
    dc.setClippingRegion(70, 15, 41, 43);
    dc.drawRectangle(70, 15, 41, 43);
  }),
  "a program's lines": drawn((dc, width, height) => {
    for (const y of [0, 7, 14, 21, height - 1]) dc.drawLine(0, y, width, y);
    for (const x of [0, width - 1]) dc.drawLine(x, 0, x, height);
    dc.drawPolygon([30, 70, 70, 30].map((x, index) => ({ x, y: index < 2 ? 31 : 62 })));
    dc.strokePath(new wx.GraphicsPath().addRectangle(81, 33, 30, 30));
  }),
};

/** Paints a root as it would be at a scale, `x` and `y` logical pixels into its buffer. */
function paint(window: wx.Window, scale: number, x = 0, y = 0) {
  const { root } = window[NODE];
  const size = { width: x + root.rect.width, height: y + root.rect.height };
  const geometry = { scale, size, margins: { left: x, top: y, right: 0, bottom: 0 } };
  const damage = wholeBuffer(geometry);
  const { width, height } = damage.all.getBox();
  const buffer = PixelBuffer.create(width, height);
  new PaintPass(buffer, geometry, damage).run(root);
  root.host!.finishFrame?.(buffer, geometry, damage);
  const pixels = buffer.pixels().slice();
  buffer.dispose();
  /** A pixel, by its place along a level or upright line and across it. */
  const at = (isLevel: boolean, along: number, across: number) => {
    const [column, row] = isLevel ? [along, across] : [across, along];
    return column < 0 || column >= width ? undefined : pixels[row * width + column];
  };
  return { width, height, at };
}

/** Cuts across the straight lines of a picture at scale 1, at every third pixel. */
function cutsOf({ width, height, at }: ReturnType<typeof paint>) {
  const cuts = [];
  for (const isLevel of [true, false]) {
    for (let along = 0; along < (isLevel ? width : height); along += 3) {
      for (let across = 0; across < (isLevel ? height : width); across++) {
        const pixel = at(isLevel, along, across)!;
        if (!LINE_PIXELS.has(pixel) || at(isLevel, along, across - 1) === pixel) continue;
        let thickness = 1;
        while (at(isLevel, along, across + thickness) === pixel) thickness++;
        const section = (by: number) =>
          Array.from({ length: thickness + 2 }, (_, i) => at(isLevel, along + by, across - 1 + i)).join();
        const isStraight = [-2, -1, 1, 2].every((by) => section(by) === section(0));
        if (thickness <= 3 && isStraight) cuts.push({ isLevel, along, across, thickness, pixel });
      }
    }
  }
  return cuts;
}

/** The usual scales, and every other that the fractional scale protocol can ask for. */
const scales = fc.oneof(
  fc.constantFrom(1.25, 1.5, 1.75),
  fc.integer({ min: 120, max: 360 }).map((steps) => steps / 120),
);

/** Every line that the root has at scale 1 must be there at any scale and place, its width scaled and rounded down. */
function assertEven(window: wx.Window, numRuns = 12) {
  const cuts = cutsOf(paint(window, 1));
  assert.ok(cuts.length > 0, 'it has lines');
  const property = fc.property(scales, fc.nat(40), fc.nat(40), (scale, x, y) => {
    const { at } = paint(window, scale, x, y);
    for (const { isLevel, along, across, thickness, pixel } of cuts) {
      const middle = Math.floor((along + (isLevel ? x : y) + 0.5) * scale);
      const start = (across + (isLevel ? y : x)) * scale;
      let count = 0;
      for (let i = Math.floor(start) - 1; i <= start + thickness * scale + 1; i++)
        count += +(at(isLevel, middle, i) === pixel);
      if (count === Math.floor(thickness * scale + 1e-9)) continue;
      const where = isLevel ? `level line at ${along}, ${across}` : `upright line at ${across}, ${along}`;
      assert.fail(`the ${where} is ${thickness} wide at scale 1, and ${count} at ${scale}`);
    }
  });
  fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? numRuns) });
}

describe('lines are whole and even at any place, at scales from 1 to 3', () => {
  const t = useApp();
  beforeEach(() => wx.setTheme({ colours: INKS, metrics: { outlineWidth: 1 } }));
  afterEach(() => wx.setTheme({}));

  for (const [name, make] of Object.entries(CONTROLS)) {
    it(`in ${name}`, async () => {
      const frame = new wx.Frame(null, { style: wx.BORDER_NONE, size: { width: 330, height: 135 } });
      const panel = new wx.Panel(frame);
      // One has the focus, and ends where its parents do.
      const controls = [make(panel), make(panel)];
      controls[0].setSize({ x: 3, y: 2, width: 157, height: 130 });
      controls[1].setSize({ x: 169, y: 5, width: 161, height: 130 });
      frame.show();
      await t.app.whenIdle();
      controls[1].setFocus();
      focusState().isFocusVisible = true;
      assertEven(frame);
      frame.setLayoutDirection(wx.Layout_RightToLeft);
      assertEven(frame, 3);
    });
  }

  it('in the title bar, menu bar, tool bar and status bar', async () => {
    const { frame } = showPanel(240, 150);
    frame.setMenuBar(having(new wx.MenuBar(), (bar) => bar.append(new wx.Menu(), '&File')));
    const tools = frame.createToolBar();
    for (const id of [wx.ID_NEW, wx.ID_OPEN]) {
      tools.addTool(id, 'Tool', bitmap());
      tools.addSeparator();
    }
    tools.realize();
    frame.createStatusBar(3).setStatusStyles([wx.SB_NORMAL, wx.SB_NORMAL, wx.SB_SUNKEN]);
    await t.app.whenIdle();
    assertEven(frame, 30);
    frame.setLayoutDirection(wx.Layout_RightToLeft);
    assertEven(frame, 6);
  });

  it('in a menu', async () => {
    const { frame, panel } = showPanel();
    await t.app.whenIdle();
    const menu = new wx.Menu();
    for (const label of choices) {
      menu.append(wx.ID_ANY, label);
      menu.appendSeparator();
    }
    const closed = panel.popupMenu(menu, { x: 5, y: 5 });
    await t.app.whenIdle();
    assertEven([...runtime().hosts].find((host) => host.anchor)!.root.window, 30);
    frame.destroy();
    await closed;
  });
});
