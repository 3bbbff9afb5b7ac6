/** The scenes that are made of controls. Keep them in step with ../peer/controls.cpp. */
import * as wx from 'wayframe';

/** Makes the change for a numbered frame. */
export type Step = (frame: number) => void;

const GAP = 6;
const ROW_HEIGHT = 28;
const HEADINGS = ['Order', 'Customer', 'Parcel', 'Invoice', 'Route', 'Depot'];

/** Fills a panel with rows of ten controls, wrapped at `columns`. Returns the first label. */
function fillForm(panel: wx.Window, controls: number, columns = 10): wx.StaticText | undefined {
  const choices = ['Standard', 'Express', 'Collect'];
  const grid = new wx.FlexGridSizer(columns, GAP, GAP);
  let first: wx.StaticText | undefined;
  const add = (control: wx.Window): unknown => grid.add(control, { flag: wx.EXPAND });
  for (let row = 0; row < controls / 10; row++) {
    const size = { width: 120, height: -1 };
    const label = new wx.StaticText(panel, { label: `Order ${row}`, size, style: wx.ST_NO_AUTORESIZE });
    first ??= label;
    add(label);
    add(new wx.TextCtrl(panel, { value: `Customer ${row}` }));
    add(new wx.StaticText(panel, { label: `Delivery ${row}` }));
    const choice = new wx.Choice(panel, { choices });
    choice.setSelection(row % 3);
    add(choice);
    const check = new wx.CheckBox(panel, { label: `Paid ${row}` });
    check.setValue(row % 2 === 0);
    add(check);
    add(new wx.StaticText(panel, { label: `Note ${row}` }));
    add(new wx.TextCtrl(panel, { value: `Door ${row}` }));
    add(new wx.Slider(panel, { value: (row * 7) % 100, min: 0, max: 100 }));
    const gauge = new wx.Gauge(panel, { range: 100 });
    gauge.setValue((row * 13) % 100);
    grid.add(gauge, { flag: wx.ALIGN_CENTRE_VERTICAL });
    const button = new wx.Button(panel, { label: `Send ${row}` });
    add(button);
    // In a text field, the focus would make a caret blink.
    if (row === 0) button.setFocus();
  }
  for (let column = 0; column < columns; column++) grid.addGrowableCol(column, 1);
  const outer = new wx.BoxSizer(wx.VERTICAL);
  outer.add(grid, { flag: wx.EXPAND | wx.ALL, border: GAP });
  panel.setSizer(outer);
  return first;
}

/** A hidden frame as large as the screen. */
export function newFrame(): wx.Frame {
  return new wx.Frame(null, { title: 'Benchmark', size: { width: 1920, height: 1080 } });
}

/** Shows a frame over the whole screen. */
export function showFullScreen(frame: wx.Frame): void {
  frame.showFullScreen(true);
  frame.show();
}

/** A full-screen form in which one label changes. */
export function labelScene(controls: number): Step {
  const frame = newFrame();
  const panel = new wx.ScrolledWindow(frame);
  panel.setScrollRate(0, 20);
  const label = fillForm(panel, controls);
  showFullScreen(frame);
  return (n) => label?.setLabel(`Total ${1000 + n}`);
}

class Orders extends wx.ListCtrl {
  override onGetItemText(item: number, column: number): string {
    return `${HEADINGS[column]} ${100_000 + item * 7 + column}`;
  }
}

/** A full-screen list that scrolls by three rows. */
export function listScene(): Step {
  const frame = newFrame();
  const list = new Orders(frame, { style: wx.LC_REPORT | wx.LC_VIRTUAL });
  for (const heading of HEADINGS) list.appendColumn(heading, wx.LIST_FORMAT_LEFT, 310);
  list.setItemCount(10_000);
  showFullScreen(frame);
  return () => void list.scrollList(0, 3 * ROW_HEIGHT);
}

function sizeAt(frame: number): wx.Size {
  const swing = Math.abs((frame % 60) - 30);
  return { width: 1500 + 10 * swing + Math.floor(frame / 30), height: 880 + 4 * swing };
}

/** A form that shrinks and grows, and never has the same size twice. */
export function resizeScene(): Step {
  const frame = new wx.Frame(null, { title: 'Benchmark', size: sizeAt(0), style: wx.BORDER_NONE });
  fillForm(new wx.Panel(frame), 200);
  frame.show();
  return (n) => frame.setSize(sizeAt(n + 1));
}

/** An 800×600 form. */
export function showForm(): void {
  const frame = newFrame();
  frame.setClientSize(800, 600);
  fillForm(new wx.Panel(frame), 70, 5);
  frame.show();
}

/** A small frame with a line of text. */
export function showGreeting(): void {
  const frame = newFrame();
  frame.setClientSize(400, 300);
  new wx.StaticText(new wx.Panel(frame), { label: 'Hello, world', position: { x: 20, y: 20 } });
  frame.show();
}
