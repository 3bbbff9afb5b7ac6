import type { Size } from '../../render/geometry.js';
import { toSize } from '../base/arguments.js';
import { measureChildren } from '../layout/constraints/arrange.js';
import type { WindowNode } from '../tree/node.js';
import { limitSize, withDefaults } from '../tree/sizing.js';
import { clientChildren } from '../tree/structure.js';

const SMALLEST: Size = { width: 1, height: 1 };

/** Asks the window's class for its best size, and keeps the answer. */
export function measureBestSize({ sizing, window }: WindowNode): Size {
  const { cachedFlow } = sizing;
  sizing.followsChildren = false;
  const best = limitSize(toSize('doGetBestSize', window.doGetBestSize()), window.getMinSize(), window.getMaxSize());
  // An override may end with `cacheBestSize`, which is not meant to stop it wrapping.
  sizing.cachedFlow = cachedFlow;
  return (sizing.cachedBest = best);
}

/** What the sizer, the constraints or the shown children need, or else the minimum size. */
export function contentSize(node: WindowNode): Size {
  const { window } = node;
  const sizer = window.getSizer();
  return sizer ? window.clientToWindowSize(sizer.getMinSize()) : (measureChildren(node) ?? extentOfChildren(node));
}

function extentOfChildren(node: WindowNode): Size {
  const children = clientChildren(node).filter((child) => child.isShown);
  if (children.length === 0) return withDefaults(node.window.getMinSize(), SMALLEST);
  node.sizing.followsChildren = true;
  let width = 0;
  let height = 0;
  for (const { rect } of children) {
    width = Math.max(width, rect.x + rect.width);
    height = Math.max(height, rect.y + rect.height);
  }
  return node.window.clientToWindowSize({ width, height });
}
