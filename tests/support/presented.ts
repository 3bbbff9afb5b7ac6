import type * as wx from 'wayframe';
import { Region } from '../../render/region.js';
import { NODE } from '../../src/window/node.js';

/** A copy of the pixels that a window's surface last showed: much quicker than a screenshot. */
export function presentedPixels(window: wx.Window) {
  const host = window[NODE].root.host!;
  const { left, top, right, bottom } = host.margins;
  const { width, height } = host.root.rect;
  const frame = host.surface!.beginFrame(
    { width: width + left + right, height: height + top + bottom },
    true,
    Region.EMPTY,
  );
  if (!frame?.preserved) throw new Error('Nothing has been presented; await app.whenIdle() first.');
  return frame.pixels.pixels().slice();
}
