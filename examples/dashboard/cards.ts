import * as wx from 'wayframe';

/** The room around a card, in which its shadow falls. */
export const SPACED = { flag: wx.EXPAND | wx.ALL, border: 12 };
/** The room around what is in a card. */
export const PADDED = { flag: wx.EXPAND | wx.ALL, border: 20 };

/** Calls `apply` now, and whenever the theme changes. */
export function followTheme(window: wx.Window, apply: (theme: wx.Theme) => void): void {
  apply(wx.getTheme());
  window.bind(wx.EVT_SYS_COLOUR_CHANGED, (event) => {
    apply(wx.getTheme());
    event.skip();
  });
}

/** A raised panel, whose content goes in its column. */
export class Card extends wx.Panel {
  /** The card's sizer. */
  readonly column = new wx.BoxSizer(wx.VERTICAL);

  constructor(parent: wx.Window) {
    super(parent);
    this.setSizer(this.column);
    followTheme(this, ({ colours }) =>
      this.setBoxStyle({ radius: 16, background: colours.popup, shadow: { y: 2, blur: 10, colour: '#00000030' } }),
    );
  }

  /** Adds a paragraph of markup, which by default wraps. */
  addText(markup: string, style = wx.ST_WRAP): wx.StaticText {
    const text = new wx.StaticText(this, { style });
    text.setLabelMarkup(markup);
    this.column.add(text, PADDED);
    return text;
  }
}

/** A card with one figure, which counts to each new value. */
export class FigureCard extends Card {
  readonly #text = this.addText('', wx.ST_NO_AUTORESIZE);
  #value = 0;

  constructor(
    parent: wx.Window,
    private readonly title: string,
    private readonly unit: string,
  ) {
    super(parent);
    this.setMinSize({ width: 190, height: -1 });
    this.#write(0);
  }

  /** Shows a new value. */
  setValue(value: number): void {
    const from = this.#value;
    this.#value = value;
    void wx.animate(this, { duration: 400, easing: 'ease-out' }, (progress) =>
      this.#write(from + (value - from) * progress),
    );
  }

  #write(value: number): void {
    const figure = Math.round(value).toLocaleString('en');
    this.#text.setLabelMarkup(`${this.title}\n<span size="26pt" weight="bold">${figure}</span> ${this.unit}`);
  }
}
