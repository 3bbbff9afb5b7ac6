import type { Rect } from '../../../render/geometry.js';
import type { WindowNode } from '../../tree/node.js';

/** The height that the keyboard takes at the bottom of a real top-level window. */
export const keyboardHeights = new WeakMap<WindowNode, number>();

/** How far an attached dialog that is too tall for the room above the keyboard slides out at the top. */
export const dialogLifts = new WeakMap<WindowNode, number>();

/** The rectangle of a dialog on `base`, moved above the keyboard and, if that is not enough, made shorter. */
export function clearOfKeyboard(rect: Rect, dialog: WindowNode, base: WindowNode): Rect {
  const taken = keyboardHeights.get(base);
  if (!taken) return rect;
  const room = Math.max(1, base.rect.height - taken);
  const spare = room - rect.height;
  if (spare >= 0) return rect.y <= spare ? rect : { ...rect, y: spare >> 1 };
  const lift = Math.min(dialogLifts.get(dialog) ?? 0, -spare);
  return { ...rect, y: 0 - lift, height: room + lift };
}
