// A solar farm's lobby screen. Run it with `npx tsx examples/dashboard/main.ts`.
import * as wx from 'wayframe';
import { createDashboard } from './frame.js';

const app = await wx.App.start({ appId: 'org.wayframe.Dashboard', appearance: 'system' });
(await createDashboard()).show();
await app.mainLoop();
