// A user's program. It reports each step on stdout, and takes the next when a line arrives on stdin.
import { createInterface } from 'node:readline';
import * as wx from 'wayframe';

const input = createInterface({ input: process.stdin });
const lines = input[Symbol.asyncIterator]();

const app = await wx.App.start({ appId: 'org.example.Rectangle' });
const frame = new wx.Frame(null, { title: 'Rectangle', size: { width: 320, height: 240 } });
const canvas = new wx.Canvas(frame);
let colour = '#c81e5a';

canvas.bind(wx.EVT_PAINT, ({ dc }) => {
  dc.setPen(wx.TRANSPARENT_PEN);
  dc.setBrush(new wx.Brush(colour));
  dc.drawRectangle(20, 30, 201, 99);
});
frame.bind(wx.EVT_CLOSE, (event) => {
  if (event.canVeto()) event.veto();
  else frame.destroy();
});

frame.show();
await app.whenIdle();
console.log('shown');
await lines.next();

console.log(`close: ${frame.close()}`);
colour = '#1e5ac8';
canvas.refresh();
await lines.next();

input.close();
console.log(`forced close: ${frame.close(true)}`);
await app.mainLoop();
console.log('done');
