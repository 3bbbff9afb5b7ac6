import * as wx from 'wayframe';
import { Basket, centsOf, describeOptions } from './basket.js';
import { CheckoutPage, type Customer } from './checkout-page.js';
import { ask } from './dialogs.js';
import { MenuPage } from './menu-page.js';
import { ConfirmationPage, WelcomePage } from './posters.js';
import { CAFE_NAME } from './style.js';
import { LANGUAGES } from './words.js';

/** What the kitchen and the till need to know. */
export interface Order extends Customer {
  readonly number: number;
  readonly cents: number;
  readonly items: readonly { name: string; options: string; quantity: number; cents: number }[];
}

/** How the screen fits into the café. */
export interface OrderScreenOptions {
  onOrder(order: Order): void;
  /** Milliseconds without input before "Are you still there?". */
  readonly idleTime?: number;
  /** Milliseconds to wait for the answer. */
  readonly answerTime?: number;
}

/** Leads a customer from the welcome to their order number. */
export class OrderScreen extends wx.Frame {
  readonly #book = new wx.Simplebook(this);
  readonly #basket = new Basket(() => this.#showBasket());
  readonly #welcome = new WelcomePage(this.#book, () => this.#turnTo(this.#menu));
  readonly #menu: MenuPage = new MenuPage(this.#book, this.#basket, {
    checkOut: () => this.#turnTo(this.#checkout),
    cancel: () => this.#confirmCancel(),
  });
  readonly #checkout: CheckoutPage = new CheckoutPage(this.#book, {
    back: () => this.#turnTo(this.#menu),
    cancel: () => this.#confirmCancel(),
    order: (customer) => this.#placeOrder(customer),
  });
  readonly #confirmation = new ConfirmationPage(this.#book, () => this.#startAgain());
  #nextNumber = 101;
  #isAsking = false;

  constructor(
    private readonly app: wx.App,
    private readonly options: OrderScreenOptions,
  ) {
    super(null, { title: CAFE_NAME, kiosk: true });
    for (const page of [this.#welcome, this.#menu, this.#checkout, this.#confirmation]) this.#book.addPage(page);
    this.#startAgain();
    app.setInactivityTimeout(options.idleTime ?? 45_000);
    app.bind(wx.EVT_INACTIVITY, () => void this.#onInactivity());
  }

  #turnTo(page: wx.Window): void {
    const index = this.#book.findPage(page);
    this.#book.setEffect(index > this.#book.getSelection() ? wx.SHOW_EFFECT_SLIDE_TO_LEFT : wx.SHOW_EFFECT_BLEND);
    this.#book.changeSelection(index);
  }

  #showBasket(): void {
    this.#menu.basketPanel.showBasket();
    this.#checkout.setTotal(this.#basket.cents);
  }

  #startAgain(): void {
    for (const window of this.app.getTopLevelWindows()) if (window instanceof wx.Dialog) window.close();
    this.#basket.clear();
    this.#menu.reset();
    this.#checkout.reset();
    this.#turnTo(this.#welcome);
    void wx.setLocale(LANGUAGES[0].tag);
  }

  #placeOrder(customer: Customer): void {
    const items = this.#basket.lines.map((line) => ({
      name: line.product.name,
      options: describeOptions(line),
      quantity: line.quantity,
      cents: centsOf(line),
    }));
    const order = { number: this.#nextNumber++, ...customer, items, cents: this.#basket.cents };
    this.options.onOrder(order);
    this.#confirmation.setOrder(order);
    this.#turnTo(this.#confirmation);
  }

  async #confirmCancel(): Promise<void> {
    const question = { title: 'Start again?', text: 'This empties your order.', no: 'Keep my order', yes: 'Empty it' };
    if (this.#basket.lines.length === 0 || (await ask(this.#book, question))) this.#startAgain();
  }

  async #onInactivity(): Promise<void> {
    if (this.#isAsking) return;
    if (this.#welcome.isShown() || this.#confirmation.isShown()) return this.#startAgain();
    this.#isAsking = true;
    const isThere = await ask(this.#book, {
      title: 'Are you still there?',
      text: 'If not, this order will be cleared in a moment.',
      no: 'Clear it now',
      yes: 'I’m still here',
      timeout: this.options.answerTime ?? 15_000,
    });
    this.#isAsking = false;
    if (!isThere && !this.isBeingDeleted()) this.#startAgain();
  }
}
