/** The screen under test, and the changes that keep it busy. */
import * as wx from 'wayframe';
import { pointerOn, press, type } from '../../tests/support/input.js';
import { SalesChart, Slideshow } from './signage.js';

const THEMES: readonly wx.ThemeOptions[] = [{ scheme: 'dark' }, { density: 'touch' }, { scheme: 'light' }];
const LOG_LENGTH = 30;

class Orders extends wx.ListCtrl {
  override onGetItemText(item: number): string {
    return `Order ${item}`;
  }
}

/** An order screen. What it holds is bounded, so any growth is the toolkit's. */
export class Kiosk {
  /** The main window. */
  readonly frame = new wx.Frame(null, { title: 'Kiosk' });
  /** The parent of the controls. */
  readonly panel = new wx.Panel(this.frame);
  /** A drop-down list. */
  readonly choice = new wx.Choice(this.panel, { choices: ['Small', 'Medium', 'Large'] });
  /** A drop-down list with a field. */
  readonly combo = new wx.ComboBox(this.panel, { choices: ['Tea', 'Coffee', 'Juice'] });
  readonly #total = new wx.StaticText(this.panel, { label: 'Total', style: wx.ST_NO_AUTORESIZE });
  readonly #gauge = new wx.Gauge(this.panel, { range: 100 });
  readonly #field = new wx.TextCtrl(this.panel);
  readonly #button = new wx.Button(this.panel, { label: 'Add' });
  readonly #orders = new Orders(this.panel, { style: wx.LC_REPORT | wx.LC_VIRTUAL });
  readonly #log = new wx.ListBox(this.panel);
  readonly #chart = new wx.Window(this.panel);
  readonly #sales = new SalesChart(this.panel);
  /** Photos, which arrive in their own time. */
  readonly slideshow = new Slideshow(this.panel);
  readonly #clock = new wx.Timer(this.frame);
  #photo = new wx.Bitmap(32, 32);
  #step = 0;

  /** Builds and shows the screen. */
  constructor() {
    const grid = new wx.GridSizer(3, 4, 4, 4);
    for (const child of this.panel.getChildren()) grid.add(child, { flag: wx.EXPAND });
    this.panel.setSizer(grid);
    this.#orders.appendColumn('Order', wx.LIST_FORMAT_LEFT, 100);
    this.#orders.setItemCount(1_000_000);
    this.#chart.bind(wx.EVT_PAINT, ({ dc }) => this.#paintChart(dc));
    this.#button.bind(wx.EVT_BUTTON, () => {
      this.#log.append(`Item ${this.#step}`);
      if (this.#log.getCount() > LOG_LENGTH) this.#log.delete(0);
      this.#log.ensureVisible(this.#log.getCount() - 1);
    });
    this.frame.bind(wx.EVT_TIMER, () => this.frame.setTitle(`Kiosk ${this.#step}`));
    this.#clock.start(1000);
    wx.ToolTip.setDelay(1);
    this.rest();
    this.frame.show();
  }

  /** Makes the next visible change. */
  advance(): void {
    const step = ++this.#step;
    if (step % 2000 === 0) wx.setTheme(THEMES[(step / 2000) % THEMES.length] ?? {});
    if (step % 250 === 0) this.frame.setClientSize(380 + (step % 61), 240 + (step % 47));
    if (step % 100 === 0) {
      this.#button.setToolTip(`Adds item ${step}`);
      pointerOn(this.#button).move();
    }
    if (step % 100 === 50) pointerOn(this.#button).click();
    if (step % 500 === 1) this.slideshow.advance(step);
    if (step % 50 === 3) this.#sales.change(step);
    if (step % 40 === 0) this.#replacePhoto();
    if (step % 10 === 0) this.#chart.refresh();
    else if (step % 10 === 5) this.#orders.scrollList(0, 9);
    else if (step % 5 === 1) this.#typeOrDelete();
    else if (step % 5 === 2) this.#gauge.setValue(step % 101);
    else this.#total.setLabel(`Total ${(step / 100).toFixed(2)} €`);
  }

  /** Takes a known size with no tip showing, so that samples can be compared. */
  rest(width = 400): void {
    this.#button.unsetToolTip();
    this.frame.setClientSize(width, 260);
  }

  /** Ends the screen. */
  destroy(): void {
    this.#clock.stop();
    this.frame.destroy();
  }

  #typeOrDelete(): void {
    this.#field.setFocus();
    const { length } = this.#field.getValue();
    if (length >= 12) press('ctrl+a', 'Delete');
    else if (this.#step % 7 === 0 && length > 0) press('Back');
    else type(((this.#step * this.#step) % 9973).toString(36).slice(-1));
  }

  #replacePhoto(): void {
    const pixels = new Uint8Array(32 * 32 * 4).fill(128 + (this.#step % 127));
    this.#photo = wx.Bitmap.fromRGBA(32, 32, pixels);
  }

  #paintChart(dc: wx.DC): void {
    const step = this.#step;
    dc.setPen(new wx.Pen(new wx.Colour(step % 251, step % 241, 160), 2));
    dc.drawLines([0, 1, 2, 3, 4].map((index) => ({ x: index * 25, y: (step * (index + 3)) % 67 })));
    dc.drawCircle(90, 40, 5 + (step % 23));
    dc.drawText(`#${step}`, 4, 50);
    dc.setUserScale(1.5, 1.5);
    dc.drawBitmap(this.#photo, 2, 2);
  }
}
