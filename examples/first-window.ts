// A frame that paints itself, and asks to be closed twice.
import * as wx from 'wayframe';

const app = await wx.App.start({ appId: 'org.wayframe.Demo', appearance: 'system' });
const frame = new wx.Frame(null, { title: 'Wayframe', size: { width: 640, height: 400 } });
const canvas = new wx.Canvas(frame);
let hint = 'The first request to close this window is vetoed.';

canvas.bind(wx.EVT_PAINT, ({ dc }) => {
  const { height } = canvas.getClientSize();
  dc.setFont(new wx.Font(24).bold());
  dc.drawText('Wayframe', 40, 32);
  dc.setFont(new wx.Font(11));
  dc.drawText(hint, 40, height - 56);

  dc.setPen(new wx.Pen('navy', 2));
  dc.setBrush(new wx.Brush('#ffcc00'));
  dc.drawRoundedRectangle(40, 120, 200, 160, 16);
  dc.setBrush(new wx.Brush('#62a0ea'));
  dc.drawEllipse(270, 120, 160, 160);
  for (let step = 0; step <= 140; step += 14) dc.drawLine(460, 130 + step, 460 + step, 270);
});

let wasAsked = false;
frame.bind(wx.EVT_CLOSE, (event) => {
  if (wasAsked || !event.canVeto()) {
    frame.destroy();
    return;
  }
  event.veto();
  wasAsked = true;
  hint = 'Vetoed. Close it once more to quit.';
  canvas.refresh();
});

frame.show();
await app.mainLoop();
