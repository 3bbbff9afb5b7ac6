// A café's self-service order screen. Run it with `npx tsx examples/order-screen/main.ts`.
import * as wx from 'wayframe';
import { OrderScreen } from './frame.js';
import { CAFE_THEME } from './style.js';

const app = await wx.App.start({ appId: 'org.wayframe.OrderScreen', reconnect: true });
wx.setTheme(CAFE_THEME);
// A real counter would send the order to its till.
new OrderScreen(app, { onOrder: (order) => console.log(JSON.stringify(order)) }).show();
await app.mainLoop();
