/** `node --import=tsx scripts/order-screen-picture.js`: makes the picture of the order screen. */
import { join } from 'node:path';
import { OrderScreen } from '../examples/order-screen/frame.js';
import { CAFE_THEME } from '../examples/order-screen/style.js';
import * as wx from '../src/index.js';
import { startCompositor } from '../src/testing/index.js';
import { ROOT } from './setup.js';

process.env.WAYFRAME_ANIMATIONS = '0';
const compositor = await startCompositor({ width: 1280, height: 800 });
const app = await wx.App.start({ appId: 'org.wayframe.OrderScreen', display: compositor.socketPath });
wx.setTheme(CAFE_THEME);
new OrderScreen(app, { onOrder() {} }).show();

const inside = (window) => [window, ...window.getChildren().flatMap(inside)];

async function press(target) {
  const isNamed = (window) => window.getId() === target || window.getLabel().split('\n')[0] === target;
  const button = app.getTopLevelWindows().flatMap(inside).findLast(isNamed);
  button.command(new wx.CommandEvent(wx.EVT_BUTTON, button.getId()));
  await app.whenIdle();
}

for (const target of ['Tap to order', 'Cappuccino', '+', wx.ID_OK, 'Iced latte', wx.ID_OK]) await press(target);
(await compositor.screenshot()).save(join(ROOT, 'docs/images/order-screen.png'));
await app.exit(true);
await compositor.stop();
