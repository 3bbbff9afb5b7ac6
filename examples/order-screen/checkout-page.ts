import * as wx from 'wayframe';
import { formatCents } from './basket.js';
import { languageButton } from './dialogs.js';
import { button, CAFE_NAME, evenRow, GAP, GOLD, heading, INSET, primary, row } from './style.js';
import { Segments } from './widgets.js';
import { inEveryLanguage, t } from './words.js';

const TABLES = 40;
const EAT_IN = 0;

/** Who an order is for. */
export interface Customer {
  readonly name: string;
  /** Null to take away. */
  readonly table: number | null;
}

/** The form. It sits high, and scrolls if the on-screen keyboard leaves too little room. */
export class CheckoutPage extends wx.ScrolledWindow {
  readonly #form = { service: EAT_IN, name: '', table: 0 };
  #cents = 0;
  readonly #total = heading(this, () => formatCents(this.#cents), 24);
  readonly #service = new Segments(this, ['Eat in', 'Take away'], () => this.#showService());
  readonly #table: wx.TextCtrl;

  constructor(parent: wx.Window, actions: { back(): void; cancel(): unknown; order(customer: Customer): void }) {
    super(parent, { name: 'checkout', style: wx.VSCROLL });
    const form = this.#form;
    this.#service.setValidator(new wx.PropertyValidator(form, 'service'));
    const nameLabel = heading(this, 'Your name', 14);
    const name = new wx.TextCtrl(this, {
      name: 'name',
      validator: new wx.PropertyValidator(form, 'name', (text) => text.trim() !== '' || t('Tell us what to call you.')),
    });
    name.setMaxLength(24);
    const tableLabel = heading(this, 'Table number', 14);
    this.#table = new wx.TextCtrl(this, {
      name: 'table',
      validator: new wx.IntegerValidator(form, 'table', { min: 1, max: TABLES, style: wx.NUM_VAL_ZERO_AS_BLANK }),
    });
    inEveryLanguage(this, () => {
      name.setHint(t('So that we can call you'));
      this.#table.setHint(t('{first} to {last}', { first: 1, last: TABLES }));
    });
    const submit = (): void => {
      if (!this.validate() || !this.transferDataFromWindow()) return;
      actions.order({ name: form.name.trim(), table: form.service === EAT_IN ? form.table : null });
    };
    const buttons = [
      button(this, 'Start again', actions.cancel),
      button(this, 'Back to menu', actions.back),
      primary(button(this, 'Place order', submit)),
    ];

    const banner = new wx.Panel(this, { size: { width: -1, height: 72 } });
    banner.setBackgroundColour(wx.getTheme().colours.accent);
    const brand = heading(banner, CAFE_NAME, 24);
    brand.setForegroundColour(wx.getTheme().colours.accentText);
    const language = languageButton(this, banner);
    language.setBackgroundColour(GOLD);
    const middle = new wx.GridSizer(1, 3, 0, 0);
    middle.addSpacer(0);
    middle.add(brand, { flag: wx.ALIGN_CENTRE });
    middle.add(language, { flag: wx.ALIGN_RIGHT | wx.ALIGN_CENTRE_VERTICAL | wx.RIGHT, border: GAP });
    banner.setSizer(middle);

    const fields = new wx.FlexGridSizer(2, 2, 8, GAP / 2);
    for (const window of [nameLabel, tableLabel, name, this.#table]) fields.add(window, { flag: wx.EXPAND });
    fields.addGrowableCol(0);
    this.#table.setMinSize({ width: 216, height: -1 });
    const column = new wx.BoxSizer(wx.VERTICAL);
    column.setMinSize({ width: 720, height: 0 });
    column.add(row(heading(this, 'Nearly there', 28), this.#total), INSET);
    column.add(this.#service, INSET);
    column.add(fields, INSET);
    // Room for a validator's tip.
    column.addSpacer(GAP + 8);
    column.add(evenRow(buttons), { flag: wx.EXPAND | wx.ALL, border: GAP });
    const page = new wx.BoxSizer(wx.VERTICAL);
    // Nothing stretches above the form, so it stays put as the keyboard comes and goes.
    page.add(banner, { flag: wx.EXPAND | wx.BOTTOM, border: GAP / 2 });
    page.add(column, { flag: wx.ALIGN_CENTRE_HORIZONTAL });
    this.setSizer(page);
    this.setScrollRate(0, 16);
  }

  /** Shows what there is to pay. */
  setTotal(cents: number): void {
    this.#total.setLabel(formatCents((this.#cents = cents)));
    this.layout();
  }

  /** Forgets the last customer. */
  reset(): void {
    Object.assign(this.#form, { service: EAT_IN, name: '', table: 0 });
    this.transferDataToWindow();
    this.#showService();
  }

  #showService(): void {
    // Validators pass a disabled field.
    this.#table.enable(this.#service.getValue() === EAT_IN);
  }
}
