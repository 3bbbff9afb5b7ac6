// The first screen and the last.
import * as wx from 'wayframe';
import { formatCents } from './basket.js';
import type { Customer } from './checkout-page.js';
import { languageButton } from './dialogs.js';
import { croissant, cup, glass } from './pictures.js';
import { button, CAFE_NAME, CENTRED, GAP, GOLD } from './style.js';
import { illustration } from './widgets.js';
import { labelled, t } from './words.js';

/** Centred lines on the accent colour. */
class Poster extends wx.Panel {
  protected readonly column = new wx.BoxSizer(wx.VERTICAL);

  constructor(parent: wx.Window, name: string) {
    super(parent, { name });
    this.setBackgroundColour(wx.getTheme().colours.accent);
    const page = new wx.BoxSizer(wx.VERTICAL);
    page.addStretchSpacer(4);
    page.add(this.column, { flag: wx.EXPAND });
    page.addStretchSpacer(5);
    this.setSizer(page);
  }

  protected addLine(label: string, font: wx.Font, colour = '#ffffff'): wx.StaticText {
    const text = labelled(new wx.StaticText(this), label);
    text.setFont(font);
    text.setForegroundColour(colour);
    this.column.add(text, CENTRED);
    return text;
  }

  protected addButton(label: string, onClick: () => void): void {
    const action = button(this, label, onClick);
    action.setBackgroundColour(GOLD);
    action.setFont(new wx.Font(20).bold());
    action.setMinSize({ width: 380, height: 84 });
    this.column.add(action, { ...CENTRED, border: 2 * GAP });
  }
}

/** Invites the next customer. A tap anywhere starts an order. */
export class WelcomePage extends Poster {
  constructor(parent: wx.Window, onStart: () => void) {
    super(parent, 'welcome');
    const pictures = new wx.BoxSizer(wx.HORIZONTAL);
    for (const [picture, width] of [
      [croissant, 200],
      [cup('#c8553d', '#b9773f', true), 340],
      [glass('#f59a23', '#fbc552', '#f58a1f'), 200],
    ] as const) {
      pictures.add(illustration(this, picture, { width, height: width * 0.8 }), { flag: wx.ALIGN_BOTTOM });
    }
    this.column.add(pictures, CENTRED);
    this.addLine(CAFE_NAME, new wx.Font(60).bold());
    this.addLine('Roasted, baked and squeezed this morning', new wx.Font(19), GOLD);
    for (const window of [this, ...this.getChildren()]) window.bind(wx.EVT_LEFT_UP, onStart);
    this.addButton('Tap to order', onStart);
    const language = languageButton(this);
    language.setBackgroundColour(wx.getTheme().colours.window);
    this.column.add(language, { ...CENTRED, border: GAP });
  }
}

/** Gives the customer their number. */
export class ConfirmationPage extends Poster {
  readonly #thanks = this.addLine('', new wx.Font(30).bold());
  readonly #number: wx.StaticText;
  readonly #next: wx.StaticText[];

  constructor(parent: wx.Window, onDone: () => void) {
    super(parent, 'confirmation');
    this.addLine('Your order number is', new wx.Font(19));
    this.#number = this.addLine('', new wx.Font(140).bold(), GOLD);
    this.#next = [this.addLine('', new wx.Font(19).bold()), this.addLine('', new wx.Font(19))];
    this.addButton('Done', onDone);
  }

  /** Shows an order that has been placed. */
  setOrder({ number, name, table, cents }: Customer & { number: number; cents: number }): void {
    this.#thanks.setLabelText(t('Thank you, {name}', { name }));
    this.#number.setLabel(number.toLocaleString(wx.getLocale(), { useGrouping: false }));
    this.#next[0]?.setLabel(t('Please pay {price} at the counter.', { price: formatCents(cents) }));
    this.#next[1]?.setLabel(
      table === null ? t('We will call you when it is ready.') : t('We will bring it to table {table}.', { table }),
    );
    this.layout();
  }
}
