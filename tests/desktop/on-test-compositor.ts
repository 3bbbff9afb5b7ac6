// Prints whether a notification gets out of a test: by default, and when asked.
import * as wx from 'wayframe';
import { startCompositor } from 'wayframe/testing';
import { patience } from '../../src/platform/dbus/patience.js';

patience.call = 60_000;
const compositor = await startCompositor();
const answers = [];
for (const desktop of [undefined, true]) {
  await wx.App.start({ display: compositor.socketPath, desktop });
  answers.push(await new wx.NotificationMessage('Tea').show());
}
console.log(answers.join(' '));
await compositor.stop();
