import * as wx from 'wayframe';
import { centsOf, formatCents, type Basket, type Line } from './basket.js';
import { button, GAP, heading, INSET, note, primary, row } from './style.js';
import { illustration, stepper } from './widgets.js';
import { inEveryLanguage, t } from './words.js';

/** The order so far, its total, and the way to the checkout. */
export class BasketPanel extends wx.Panel {
  readonly #list = new wx.ScrolledWindow(this, { style: wx.VSCROLL });
  readonly #rows = new wx.BoxSizer(wx.VERTICAL);
  readonly #prices = new Map<Line, { label: wx.StaticText; quantity: number }>();
  readonly #total = heading(this, '', 20);
  readonly #checkOut: wx.Button;

  constructor(
    parent: wx.Window,
    private readonly basket: Basket,
    onCheckOut: () => void,
  ) {
    super(parent, { size: { width: 390, height: 430 } });
    for (const window of [this, this.#list]) window.setBackgroundColour(wx.getTheme().colours.view);
    this.#list.setSizer(this.#rows);
    this.#list.setScrollRate(0, 16);
    this.#total.setName('total');
    this.#checkOut = primary(button(this, 'Check out', onCheckOut));

    const column = new wx.BoxSizer(wx.VERTICAL);
    column.add(heading(this, 'Your order', 20), INSET);
    column.add(this.#list, { proportion: 1, flag: wx.EXPAND });
    column.add(new wx.StaticLine(this), { flag: wx.EXPAND });
    column.add(row(heading(this, 'Total', 15), this.#total), INSET);
    column.add(this.#checkOut, { flag: wx.EXPAND | wx.ALL, border: GAP });
    this.setSizer(column);
    inEveryLanguage(this, () => {
      this.#rebuild();
      this.showBasket();
    });
  }

  /** Catches up with the basket. */
  showBasket(): void {
    const { lines, cents } = this.basket;
    const isCurrent = (line: Line): boolean => this.#prices.get(line)?.quantity === line.quantity;
    const hasGrown = lines.length > this.#prices.size;
    if (lines.length !== this.#prices.size || !lines.every(isCurrent)) this.#rebuild();
    for (const [line, { label }] of this.#prices) label.setLabel(formatCents(centsOf(line)));
    this.#total.setLabel(formatCents(cents));
    this.#checkOut.enable(lines.length > 0);
    this.#checkOut.setBackgroundColour(lines.length > 0 ? wx.getTheme().colours.accent : null);
    this.layout();
    if (hasGrown) this.#list.scrollToPixel(0, this.#list.getVirtualSize().height);
  }

  #rebuild(): void {
    this.#rows.clear(true);
    this.#prices.clear();
    for (const line of this.basket.lines) this.#rows.add(this.#createRow(line), INSET);
    if (this.#prices.size > 0) this.#rows.addSpacer(GAP);
    else this.#rows.add(note(this.#list, 'Nothing here yet.\nTap something you fancy.'), INSET);
  }

  #createRow(line: Line): wx.Sizer {
    const list = this.#list;
    const { name, picture, tint } = line.product;
    const shown = { label: heading(list, '', 13), quantity: line.quantity };
    this.#prices.set(line, shown);
    const names = new Intl.ListFormat(wx.getLocale(), { type: 'unit', style: 'short' });
    const options = note(list, () => names.format(line.options.map((option) => t(option.name))));
    options.setFont(new wx.Font(11));
    options.wrap(220);
    options.setMinSize(options.getBestSize());
    options.show(line.options.length > 0);
    const quantity = stepper(list, line.quantity, 0, (value) =>
      this.basket.setQuantity(line, (shown.quantity = value)),
    );

    const details = new wx.BoxSizer(wx.VERTICAL);
    details.add(row(heading(list, name, 13), shown.label), { flag: wx.EXPAND });
    details.add(options, { flag: wx.EXPAND });
    details.add(quantity, { flag: wx.TOP, border: 8 });
    const sizer = new wx.BoxSizer(wx.HORIZONTAL);
    sizer.add(illustration(list, picture, { width: 80, height: 80 }, tint));
    sizer.add(details, { proportion: 1, flag: wx.LEFT, border: 16 });
    return sizer;
  }
}
