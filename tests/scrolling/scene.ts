import * as wx from 'wayframe';
import { runtime } from '../../src/runtime/runtime.js';
import { NODE } from '../../src/tree/node.js';
import type { Fixture } from '../support/app.js';

/** A full-screen panel with a scrolled window of 300 × 200 at its corner, over 1000 × 2000 pixels in units of 10. */
export async function scrollScene({ app }: Fixture, options: wx.WindowOptions = {}) {
  const frame = new wx.Frame(null);
  const panel = new wx.Panel(frame);
  const view = new wx.ScrolledWindow(panel, { size: { width: 300, height: 200 }, ...options });
  view.setScrollbars(10, 10, 100, 200);
  const log: string[] = [];
  view.bind(wx.EVT_SCROLLWIN, (event) => {
    log.push(`${event.getEventType().name.slice('EVT_SCROLLWIN_'.length)} ${event.getPosition()}`);
    event.skip();
  });
  frame.showFullScreen(true);
  frame.show();
  await app.whenIdle();
  const surface = frame[NODE].host!.surface!;
  const at = (x: number, y: number, time = 0) => ({ surface, x, y, time, modifiers: 0 });
  const top = () => view.calcUnscrolledPosition(0, 0).y;
  return { frame, panel, view, log, at, top, input: runtime().input };
}

/** Paints a pattern in which neighbouring cells differ, over the update region only. Returns the boxes painted. */
export function paintCells(view: wx.ScrolledWindow) {
  const boxes: wx.Rect[] = [];
  view.bind(wx.EVT_PAINT, ({ dc }) => {
    const box = view.getUpdateRegion().getBox();
    boxes.push(box);
    const { x, y } = view.calcUnscrolledPosition(box);
    if (boxes.length % 2) view.prepareDC(dc); // With or without, the result is the same.
    dc.setPen(wx.TRANSPARENT_PEN);
    for (let row = Math.floor(y / 40); row * 40 < y + box.height; row++) {
      for (let column = Math.floor(x / 40); column * 40 < x + box.width; column++) {
        dc.setBrush(new wx.Brush(new wx.Colour((row * 37) % 256, (column * 59) % 256, 200)));
        dc.drawRectangle(column * 40, row * 40, 36, 36);
      }
    }
  });
  return boxes;
}
