import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import {
  startCompositor,
  UIActionSimulator,
  waitFor,
  waitForRole,
  type AccessibleObject,
  type Compositor,
} from 'wayframe/testing';
import { OrderScreen, type Order, type OrderScreenOptions } from '../../examples/order-screen/frame.js';
import { CAFE_THEME } from '../../examples/order-screen/style.js';
import { resetLocale } from '../../src/window/locale-switching.js';
import { IS_DESKTOP_RUN, onDesktops } from '../support/desktops.js';

onDesktops('the order screen', function (kind) {
  this.timeout(120_000);
  const animations = process.env.WAYFRAME_ANIMATIONS;
  const theme = wx.getTheme();
  let compositor: Compositor;
  let app: wx.App;
  let orders: Order[];
  let errors: unknown[];

  before(async () => {
    process.env.WAYFRAME_ANIMATIONS = '0';
    const shell = kind === 'weston-x11' ? 'kiosk' : 'desktop';
    compositor = await startCompositor({ kind, shell, width: 1280, height: 800 });
  });
  afterEach(async () => {
    await app.exit(true);
    wx.setTheme(theme);
    resetLocale();
    assert.deepEqual(errors, []);
  });
  after(async () => {
    if (animations === undefined) delete process.env.WAYFRAME_ANIMATIONS;
    else process.env.WAYFRAME_ANIMATIONS = animations;
    await compositor?.stop();
  });

  async function open(options: Partial<OrderScreenOptions> = {}) {
    [orders, errors] = [[], []];
    app = await wx.App.start({ appId: 'org.wayframe.Test', display: compositor.socketPath, reconnect: true });
    app.onError = (error) => void errors.push(error);
    wx.setTheme(CAFE_THEME);
    const screen = new OrderScreen(app, { onOrder: (order) => orders.push(order), ...options });
    screen.show();
    await waitFor(() => screen.isActive() && screen.getSize().width === 1280);
  }

  const inside = (window: wx.Window): wx.Window[] => [window, ...window.getChildren().flatMap(inside)];

  /** The newest window on screen with this name, or this first line in its label. */
  const shown = (text: string) =>
    app
      .getTopLevelWindows()
      .flatMap(inside)
      .findLast((each) => each.isShownOnScreen() && [each.getName(), each.getLabel().split('\n')[0]].includes(text));
  const find = async (text: string) => (await waitFor(() => shown(text), { message: `"${text}" to show` }))!;

  async function click(...texts: string[]) {
    for (const text of texts) {
      const { x, y } = await middleOf(await find(text));
      await compositor.input.move(x, y);
      await compositor.input.click();
      await app.whenIdle();
    }
  }

  async function type(field: string, text: string) {
    await click(field);
    await compositor.input.type(text);
    await waitFor(() => (shown(field) as wx.TextCtrl).getValue().endsWith(text));
  }

  async function middleOf(target: wx.Window | AccessibleObject) {
    await app.whenIdle();
    const { x, y, width, height } = target instanceof wx.Window ? target.getScreenRect() : target.extents!;
    return { x: x + (width >> 1), y: y + (height >> 1) };
  }

  /** As the simulator's, through GNOME's touch screen. */
  const realFinger = {
    async tap(target: wx.Window | AccessibleObject) {
      const { x, y } = await middleOf(target);
      await compositor.input.tap(x, y);
      await app.whenIdle();
    },
    async swipe(target: wx.Window, by: wx.Point) {
      const { x, y } = await middleOf(target);
      await compositor.input.touchDown(x, y);
      for (let step = 1; step <= 8; step++)
        await compositor.input.touchMove(x + (by.x * step) / 8, y + (by.y * step) / 8);
      await compositor.input.touchUp();
      await app.whenIdle();
    },
  };

  it('takes an order by real clicks, and refuses an incomplete form', async () => {
    await open();
    await click('Tap to order', 'Cappuccino', 'Large', 'Oat milk', '+', 'Add for €9.60');
    await click('Bakery', 'Cookie', 'Add for €2.20', '−', 'Croissant', 'Add for €2.60');
    assert.equal((await find('total')).getLabel(), '€12.20');
    await click('Check out', 'Place order');
    await type('name', 'Sam');
    await click('Place order');
    await type('table', '4');
    assert.equal(orders.length, 0);
    await click('Place order');
    await find('We will bring it to table 4.');
    const items = [
      { name: 'Cappuccino', options: 'Large, Oat milk', quantity: 2, cents: 960 },
      { name: 'Croissant', options: '', quantity: 1, cents: 260 },
    ];
    assert.deepEqual(orders, [{ number: 101, name: 'Sam', table: 4, items, cents: 1220 }]);
    await click('Done', 'Tap to order');
    assert.equal((await find('total')).getLabel(), '€0.00');
  });

  it('changes language with the basket and form kept, and goes back for the next customer', async () => {
    await open();
    await click('Tap to order', 'Espresso', 'Add for €2.40', 'language', 'Deutsch');
    await find('Ihre Bestellung');
    assert.equal((await find('total')).getLabel(), '2,40\u00a0€');
    await click('Zur Kasse', 'Mitnehmen');
    await type('name', 'Sam');
    await click('language', 'العربية', 'أرسل الطلب');
    assert.equal((await find('شكرًا لك، Sam')).getLayoutDirection(), wx.Layout_RightToLeft);
    assert.deepEqual(orders[0]?.items, [{ name: 'Espresso', options: 'Small', quantity: 1, cents: 240 }]);
    await click('تم');
    await find('Tap to order');
  });

  it('works by touch: a swipe scrolls the cards, and the on-screen keyboard fills the form', async () => {
    await open();
    const finger = kind === 'gnome' ? realFinger : new UIActionSimulator();
    const tap = async (...texts: string[]) => {
      for (const text of texts) await finger.tap(await find(text));
    };
    await tap('Tap to order');
    await finger.swipe(await find('Mocha'), { x: 0, y: -400 });
    assert.equal(shown('Quantity'), undefined);
    assert.ok(((await find('products')) as wx.ScrolledWindow).calcUnscrolledPosition(0, 0).y > 200);
    await tap('Bakery', 'Doughnut', 'Add for €2.80', 'Check out', 'name');
    for (const label of ['j', 'o']) await finger.tap(await waitForRole('push button', { label }));
    await tap('table');
    await finger.tap(await waitForRole('push button', { label: '7' }));
    await tap('Place order');
    await find('We will bring it to table 7.');
    assert.equal(orders[0]?.name, 'jo');
    await waitFor(() => !wx.isOnScreenKeyboardShown());
  });

  it('asks an absent customer, and then clears the order and its open dialog', async () => {
    await open({ answerTime: 200 });
    await click('Tap to order', 'Espresso', 'Add for €2.40', 'Mocha');
    app.setInactivityTimeout(50);
    await waitFor(() => shown('Tap to order') && app.getTopLevelWindows().length === 1);
    app.setInactivityTimeout(60_000);
    await click('Tap to order');
    assert.equal((await find('total')).getLabel(), '€0.00');
  });

  it('keeps the order of a customer who is still there', async () => {
    await open();
    await click('Tap to order', 'Espresso', 'Add for €2.40');
    app.setInactivityTimeout(50);
    await find('Are you still there?');
    app.setInactivityTimeout(60_000);
    await click('I’m still here', 'Check out', 'Back to menu');
    assert.equal((await find('total')).getLabel(), '€2.40');
  });

  const restarts = kind === 'weston-x11' && !IS_DESKTOP_RUN ? 20 : 2;

  it(`shows the same half-filled form and dialog after each of ${restarts} restarts, and can be finished`, async function () {
    this.timeout(300_000);
    await open({ idleTime: 600_000 });
    await click('Tap to order', 'Flat white', 'Add for €3.80', 'Check out');
    await type('name', 'Sa');
    await click('Start again');
    await find('Keep my order');
    // A new compositor's pointer may start anywhere, but a kiosk hides it; only hover would show.
    await compositor.input.move(1279, 0);
    await app.whenIdle();
    const before = await compositor.screenshot();
    assert.ok(before.count('#1f6b57') > 5000, 'the dialog’s main button shows');

    for (let round = 1; round <= restarts; round++) {
      await compositor.kill();
      await waitFor(() => !app.isConnected());
      await compositor.restart();
      await waitFor(() => app.isConnected());
      await app.whenIdle();
      const message = `the same picture after restart ${round}`;
      await compositor.waitForScreenshot((shot) => Buffer.compare(shot.data, before.data) === 0, { message });
    }

    await click('Keep my order');
    await type('name', 'm');
    await click('Take away', 'Place order');
    await find('Thank you, Sam');
    assert.deepEqual(
      orders.map(({ name, table, cents }) => ({ name, table, cents })),
      [{ name: 'Sam', table: null, cents: 380 }],
    );
  });
});
