/** `node --import=tsx scripts/dashboard-pictures.js [FOLDER [SCALE [SCHEME…]]]`: makes pictures of the dashboard. */
import { join } from 'node:path';
import { createDashboard } from '../examples/dashboard/frame.js';
import * as wx from '../src/index.js';
import { startCompositor } from '../src/testing/index.js';
import { ROOT } from './setup.js';

const [folder = join(ROOT, 'docs/images'), scaleText = '1', ...schemes] = process.argv.slice(2);
const scale = Number(scaleText);
process.env.WAYFRAME_ANIMATIONS = '0';
const compositor = await startCompositor({ kind: 'sway', width: 1100, height: 640, scale });
const app = await wx.App.start({ appId: 'org.wayframe.Dashboard', display: compositor.socketPath });
const frame = await createDashboard();
frame.setKiosk(true);
frame.show();
for (const scheme of schemes.length > 0 ? schemes : ['light']) {
  wx.setTheme({ scheme });
  await app.whenIdle();
  (await compositor.screenshot()).save(join(folder, `dashboard-${scheme}.png`));
}
await app.exit(true);
await compositor.stop();
