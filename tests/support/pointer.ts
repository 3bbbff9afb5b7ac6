import * as wx from 'wayframe';
import { runtime } from '../../src/runtime/runtime.js';
import { NODE } from '../../src/tree/node.js';
import type { Fixture } from './app.js';

/** A full-screen frame with a panel, which holds `a` at (100, 100) and `b` at (300, 100), each 100 pixels square. */
export async function pointerScene({ app }: Fixture) {
  const frame = new wx.Frame(null, { name: 'frame' });
  const panel = new wx.Panel(frame, { name: 'panel' });
  const square = (name: string, x: number) =>
    new wx.Window(panel, { name, position: { x, y: 100 }, size: { width: 100, height: 100 } });
  const [a, b] = [square('a', 100), square('b', 300)];
  frame.showFullScreen(true);
  frame.show();
  await app.whenIdle();
  const surface = frame[NODE].host!.surface!;
  const at = (x: number, y: number, time = 0) => ({ surface, x, y, time, modifiers: 0 });
  return { frame, panel, a, b, surface, at, input: runtime().input };
}

/** Logs events as "window TYPE x,y", and skips them. `take` empties the log. */
export function recorder(windows: wx.Window[], types: wx.EventType[]) {
  const log: string[] = [];
  for (const window of windows) {
    const name = window.getName();
    for (const type of types) {
      window.bind(type, (event) => {
        const isPlaced =
          event instanceof wx.MouseEvent || event instanceof wx.TouchEvent || event instanceof wx.ContextMenuEvent;
        const place = isPlaced ? ` ${event.getPosition().x},${event.getPosition().y}` : '';
        log.push(`${name} ${event.getEventType().name.slice(4)}${place}`);
        event.skip();
      });
    }
  }
  return { log, take: () => log.splice(0) };
}
