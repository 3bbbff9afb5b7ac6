/** `node --import=tsx scripts/gallery-pictures.js [FOLDER [SCALE [SCHEME…]]]`: makes the README's pictures. */
import { join } from 'node:path';
import { createGallery } from '../examples/gallery/frame.js';
import * as wx from '../src/index.js';
import { startCompositor } from '../src/testing/index.js';
import { ROOT } from './setup.js';

const [folder = join(ROOT, 'docs/images'), scale = '1', ...schemes] = process.argv.slice(2);
const compositor = await startCompositor({ width: 940, height: 680, scale: Number(scale) });
const app = await wx.App.start({ appId: 'org.wayframe.Gallery', display: compositor.socketPath });
for (const scheme of schemes.length > 0 ? schemes : ['light', 'dark']) {
  wx.setTheme({ scheme });
  const frame = createGallery();
  frame.maximize();
  frame.show();
  await app.whenIdle();
  (await compositor.screenshot()).save(join(folder, `gallery-${scheme}.png`));
  frame.destroy();
}
await app.exit(true);
await compositor.stop();
