import * as wx from 'wayframe';
import { BasketPanel } from './basket-panel.js';
import type { Basket } from './basket.js';
import { chooseOptions, languageButton } from './dialogs.js';
import { MENU, type Category } from './menu.js';
import { ProductGrid } from './product-grid.js';
import { button, CAFE_NAME, GAP, heading, INSET, row } from './style.js';
import { Segments } from './widgets.js';

/** Categories and products, with the basket beside them or, in portrait, below. */
export class MenuPage extends wx.Panel {
  /** Shows the basket. */
  readonly basketPanel: BasketPanel;
  readonly #tabs: Segments;
  readonly #grid: ProductGrid;

  constructor(parent: wx.Window, basket: Basket, actions: { checkOut(): void; cancel(): unknown }) {
    super(parent, { name: 'menu' });
    const title = heading(this, CAFE_NAME, 24);
    title.setForegroundColour(wx.getTheme().colours.accent);
    const header = row(title, languageButton(this), button(this, 'Start again', actions.cancel));
    const names = MENU.map((category) => category.name);
    this.#tabs = new Segments(this, names, () => this.#grid.setProducts(this.#category.products));
    this.#grid = new ProductGrid(this, async (product) => {
      const line = await chooseOptions(this, this.#category, product);
      if (line) basket.add(line);
    });
    this.basketPanel = new BasketPanel(this, basket, actions.checkOut);

    const products = new wx.BoxSizer(wx.VERTICAL);
    products.add(header, INSET);
    products.add(this.#tabs, INSET);
    products.addSpacer(GAP - 8);
    products.add(this.#grid, { proportion: 1, flag: wx.EXPAND });
    const halves = new wx.BoxSizer(wx.HORIZONTAL);
    halves.add(products, { proportion: 1, flag: wx.EXPAND });
    halves.add(this.basketPanel, { flag: wx.EXPAND });
    this.setSizer(halves);
    this.bind(wx.EVT_SIZE, (event) => {
      const { width, height } = this.getSize();
      halves.setOrientation(width < height ? wx.VERTICAL : wx.HORIZONTAL);
      event.skip();
    });
  }

  /** Goes to the top of the first category. */
  reset(): void {
    this.#tabs.setValue(0);
    this.#grid.setProducts(this.#category.products);
  }

  get #category(): Category {
    return MENU[this.#tabs.getValue()] as Category;
  }
}
