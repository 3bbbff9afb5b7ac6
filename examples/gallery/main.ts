// Every control, in every theme. `npm start` runs this.
import * as wx from 'wayframe';
import { createGallery } from './frame.js';

const app = await wx.App.start({ appId: 'org.wayframe.Gallery', appearance: 'system', locale: 'system' });
createGallery().show();
await app.mainLoop();
