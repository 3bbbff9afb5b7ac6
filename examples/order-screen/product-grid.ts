import * as wx from 'wayframe';
import { formatCents } from './basket.js';
import type { Product } from './menu.js';
import { drawPicture } from './pictures.js';
import { GAP } from './style.js';
import { inEveryLanguage, t } from './words.js';

const CARD = { width: 230, height: 270 };
const CAPTION_HEIGHT = 86;

/** A button, so presses, keys and screen readers need no code here. */
function productCard(parent: wx.Window, { name, note, cents, tint, picture }: Product): wx.Button {
  const { view, dimText, accent } = wx.getTheme().colours;
  const card = new wx.Button(parent, { size: CARD, style: wx.BU_LEFT | wx.BU_BOTTOM });
  card.setBoxStyle({ radius: 18, background: view, shadow: { y: 2, blur: 8, colour: '#5a3a1430' } });
  inEveryLanguage(card, () =>
    card.setLabelMarkup(
      `<b>${wx.escapeMarkup(t(name))}</b>\n<span size="11pt" color="${dimText}">${wx.escapeMarkup(t(note))}</span>\n` +
        `<span weight="bold" color="${accent}">${formatCents(cents)}</span>`,
    ),
  );
  card.bind(wx.EVT_PAINT, (event) => {
    const { width, height } = card.getClientSize();
    const art = { x: 0, y: 0, width, height: height - CAPTION_HEIGHT };
    event.dc.gradientFillLinear(art, wx.Colour.from(tint).changeLightness(130), tint, wx.DOWN);
    drawPicture(event.dc, picture, art);
    event.skip();
  });
  return card;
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
    // Room for the first row's shadows.
    column.addSpacer(8);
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
      const card = productCard(this, product);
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
