import assert from 'node:assert/strict';
import * as wx from 'wayframe';
import { runtime } from '../../src/runtime/runtime.js';
import { NODE } from '../../src/tree/node.js';
import { build } from '../layout/replay.js';
import { useApp } from '../support/app.js';
import { plain, replayAll } from './recordings.js';

describe('recorded wxWidgets behaviour: right to left', () => {
  const t = useApp({ width: 600, height: 400 });

  it('gives the same rectangles, directions, screen positions and clicks', async () => {
    const frame = new wx.Frame(null);
    frame.setLayoutDirection(wx.Layout_RightToLeft);
    frame.showFullScreen(true);
    frame.show();
    await t.app.whenIdle();
    const surface = frame[NODE].host!.surface!;
    replayAll('mirrored', ({ sizer, extras, states, clicks }) => {
      frame.destroyChildren();
      const root = plain(frame, { size: { width: 600, height: 400 } });
      const items: wx.Window[] = [];
      root.setSizer(build(sizer, root, items));
      root.getSizer()!.setDimension(0, 0, 600, 400);
      const windows = [root, ...items.filter((window) => window.isShown())];
      for (const { parent, rect, direction } of extras) {
        const [x, y, width, height] = rect;
        windows.push(plain(windows[parent], { position: { x, y }, size: { width, height } }));
        if (direction) windows.at(-1)!.setLayoutDirection(wx[direction]);
      }
      const pair = ({ x, y }: wx.Point) => [x, y];
      assert.deepEqual(
        windows.map((window) => ({
          rect: [...pair(window.getPosition()), window.getSize().width, window.getSize().height],
          direction: window.getLayoutDirection(),
          screen: pair(window.getScreenPosition()),
          point: pair(window.clientToScreen(7, 3)),
          adjusted: window.adjustForLayoutDirection(7, 20, 100),
        })),
        states,
      );
      let got: number[] = [];
      windows.forEach((window, index) =>
        window.bind(wx.EVT_LEFT_UP, (event) => void (got = [index, ...pair(event.getPosition())])),
      );
      for (const { at, gives } of clicks) {
        const input = { surface, x: at[0], y: at[1], time: 0, modifiers: 0 };
        for (const isDown of [true, false]) runtime().input.pointer.button(input, wx.MOUSE_BTN_LEFT, isDown);
        // On a window's leftmost pixel, wxGTK reports an x that is outside it.
        const [index, x, y] = gives;
        assert.deepEqual(got, [index, Math.min(x, states[index].rect[2] - 1), y]);
      }
    });
  });
});
