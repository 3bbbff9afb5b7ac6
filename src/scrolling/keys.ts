import type { KeyEvent } from '../events/key-events.js';
import {
  WXK_DOWN,
  WXK_END,
  WXK_HOME,
  WXK_LEFT,
  WXK_PAGEDOWN,
  WXK_PAGEUP,
  WXK_RIGHT,
  WXK_UP,
} from '../events/keys/key-codes.js';
import { withoutKeypad } from '../events/keys/key-traits.js';
import { EVT_SCROLLWIN_BOTTOM, EVT_SCROLLWIN_TOP } from '../events/scroll-events.js';
import { keyIn } from '../tree/direction.js';
import type { WindowBars } from './window-bars.js';

/** Scrolls for an arrow, page, Home or End key. Returns false for other keys, and along an axis with nothing to scroll. */
export function scrollByKey(bars: WindowBars, event: KeyEvent): boolean {
  const key = keyIn(bars.node, withoutKeypad(event.getKeyCode()));
  const isArrow = [WXK_LEFT, WXK_RIGHT, WXK_UP, WXK_DOWN].includes(key);
  const isSideways = isArrow ? key === WXK_LEFT || key === WXK_RIGHT : event.shiftDown() || bars.y.limit === 0;
  const axis = isSideways ? bars.x : bars.y;
  if (axis.limit === 0 || event.altDown() || event.metaDown()) return false;
  if (key === WXK_HOME) bars.scrollTo(axis, 0, EVT_SCROLLWIN_TOP);
  else if (key === WXK_END) bars.scrollTo(axis, axis.limit, EVT_SCROLLWIN_BOTTOM);
  else if (key === WXK_PAGEUP) bars.step(axis, -axis.page, 'page');
  else if (key === WXK_PAGEDOWN) bars.step(axis, axis.page, 'page');
  else if (isArrow) bars.step(axis, key === WXK_LEFT || key === WXK_UP ? -axis.line : axis.line, 'line');
  else return false;
  return true;
}
