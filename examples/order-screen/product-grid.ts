import * as wx from 'wayframe';
import { formatCents } from './basket.js';
import type { Product } from './menu.js';
import { drawPicture } from './pictures.js';
import { fillRounded, GAP } from './style.js';

const CARD = { width: 230, height: 270 };
const CAPTION_HEIGHT = 92;

/** A flat button over our own drawing, so presses, keys and screen readers need no code here. */
class ProductCard extends wx.Button {
  constructor(parent: wx.Window, product: Product) {
    super(parent, {
      label: product.name,
      size: CARD,
      style: wx.BORDER_NONE | wx.BU_NOTEXT | wx.FULL_REPAINT_ON_RESIZE,
    });
    this.bind(wx.EVT_PAINT, (event) => {
      this.#draw(event.dc, product);
      event.skip();
    });
  }

  #draw(dc: wx.DC, product: Product): void {
    const { colours, metrics } = wx.getTheme();
    const { width, height } = this.getClientSize();
    const top = height - CAPTION_HEIGHT;
    const art = { x: 8, y: 8, width: width - 16, height: top - 8 };
    fillRounded(dc, { x: 0, y: 0, width, height }, metrics.radius, '#e9e0d3');
    fillRounded(dc, { x: 1, y: 1, width: width - 2, height: height - 3 }, metrics.radius - 1, colours.view);
    fillRounded(dc, art, metrics.radius - 6, product.tint);
    drawPicture(dc, product.picture, art);

    const write = (text: string, y: number, font: wx.Font, colour: wx.Colour): void => {
      dc.setFont(font);
      dc.setTextForeground(colour);
      dc.drawText(text, 16, top + y);
    };
    write(product.name, 10, new wx.Font(14).bold(), colours.text);
    write(product.note, 34, new wx.Font(11), colours.dimText);
    write(formatCents(product.cents), 58, new wx.Font(13).bold(), colours.accent);
    const plus = { x: width - 50, y: height - 50, width: 36, height: 36 };
    fillRounded(dc, plus, 18, colours.accent);
    dc.setPen(new wx.Pen(colours.accentText, 2));
    dc.drawLine(plus.x + 11, plus.y + 18, plus.x + 25, plus.y + 18);
    dc.drawLine(plus.x + 18, plus.y + 11, plus.x + 18, plus.y + 25);
  }
}

/** Cards in as many columns as fit. A finger drags and throws it, as it does any `ScrolledWindow`. */
export class ProductGrid extends wx.ScrolledWindow {
  readonly #cards = new wx.GridSizer(0, 3, 16, 16);

  constructor(
    parent: wx.Window,
    private readonly onChoose: (product: Product) => unknown,
  ) {
    super(parent, { name: 'products', style: wx.VSCROLL });
    const column = new wx.BoxSizer(wx.VERTICAL);
    column.add(this.#cards, { flag: wx.EXPAND | wx.LEFT | wx.RIGHT | wx.BOTTOM, border: GAP });
    this.setSizer(column);
    this.setScrollRate(0, 16);
    this.bind(wx.EVT_SIZE, (event) => {
      this.#fitCards();
      event.skip();
    });
  }

  /** Replaces the cards, and goes back to the top. */
  setProducts(products: readonly Product[]): void {
    this.#cards.clear(true);
    for (const product of products) {
      const card = new ProductCard(this, product);
      card.bind(wx.EVT_BUTTON, () => void this.onChoose(product));
      this.#cards.add(card, { flag: wx.EXPAND });
    }
    this.#fitCards();
    this.layout();
    this.scroll(0, 0);
  }

  #fitCards(): void {
    const room = this.getSize().width - 2 * GAP;
    const columns = Math.max(1, Math.min(4, Math.floor(room / (CARD.width + 20))));
    const height = Math.max(CARD.height, Math.round((0.66 * room) / columns) + CAPTION_HEIGHT);
    this.#cards.setCols(columns);
    for (const item of this.#cards.getChildren()) item.getWindow()?.setMinSize({ width: CARD.width, height });
  }
}
