import type * as wx from 'wayframe';
import { NODE } from '../../src/tree/node.js';

/** A copy of the pixels that a window's surface last showed: much quicker than a screenshot. */
export function presentedPixels(window: wx.Window) {
  const { pixels } = presentedFrame(window);
  return pixels.pixels().slice();
}

/** The buffer that a window's surface last showed, and how the window lies in it. It holds until the next frame. */
export function presentedFrame(window: wx.Window) {
  const host = window[NODE].root.host!;
  const frame = host.isSettled ? host.openFrame() : null;
  if (!frame) throw new Error('Nothing has been presented; await app.whenIdle() first.');
  return frame;
}
