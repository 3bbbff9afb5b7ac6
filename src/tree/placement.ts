import { NO_INSETS, sameSize, type Insets, type Rect, type Size } from '../../render/geometry.js';
import { reportError } from '../events/dispatch-context.js';
import { EVT_MOVE, EVT_SIZE, MoveEvent, SizeEvent } from '../events/window-events.js';
import type { WindowNode } from './node.js';
import { borderWidth } from './painting/borders.js';
import { invalidate } from './painting/invalidation.js';
import { SIZE_ALLOW_MINUS_ONE, SIZE_AUTO_HEIGHT, SIZE_AUTO_WIDTH, SIZE_FORCE, SIZE_FORCE_EVENT } from './styles.js';

/** Carries out `setSize`: fills in each -1 as the flags say, and lets a window's host have the last word. */
export function requestRect(node: WindowNode, wanted: Rect, flags: number): void {
  const { rect } = node;
  const keeps = (coordinate: number): boolean => coordinate === -1 && !(flags & SIZE_ALLOW_MINUS_ONE);
  let { width, height } = wanted;
  if (width === -1) width = flags & SIZE_AUTO_WIDTH ? node.window.getBestSize().width : rect.width;
  if (height === -1) height = flags & SIZE_AUTO_HEIGHT ? node.window.getBestSize().height : rect.height;
  const resolved = {
    x: keeps(wanted.x) ? rect.x : wanted.x,
    y: keeps(wanted.y) ? rect.y : wanted.y,
    width: Math.max(0, width),
    height: Math.max(0, height),
  };
  if (flags & SIZE_FORCE) invalidate(node);
  setRect(node, node.host?.adjustRect(resolved) ?? resolved, (flags & (SIZE_FORCE | SIZE_FORCE_EVENT)) !== 0);
}

/** Gives the window exactly this rectangle, repaints, and sends the move and size events. */
export function setRect(node: WindowNode, rect: Rect, forceSizeEvent = false): void {
  const isMoved = rect.x !== node.rect.x || rect.y !== node.rect.y;
  const isResized = !sameSize(rect, node.rect);
  if (isResized || (isMoved && !node.host)) {
    invalidate(node);
    node.rect = rect;
    invalidate(node);
    node.visualParent?.sizing.noteChildPlaced();
  }
  node.rect = rect;
  if (isMoved || isResized) node.host?.requestFrame();
  if (isMoved && EVT_MOVE.bindingCount > 0) node.send(new MoveEvent({ x: rect.x, y: rect.y }));
  if (isResized || forceSizeEvent) sendSizeEvent(node);
}

/** Sends the size event; unless a handler takes it, the window lays itself out. */
export function sendSizeEvent(node: WindowNode): void {
  if (node.isDying) return;
  callHook(node, 'arrangeFrameArea');
  const isHandled = EVT_SIZE.bindingCount > 0 && node.send(new SizeEvent(sizeOf(node.rect)));
  if (!isHandled && !node.isDying) callHook(node, 'layOutByDefault');
}

/** Guards the call without a closure, since layout makes it for every window. */
function callHook(node: WindowNode, hook: 'arrangeFrameArea' | 'layOutByDefault'): void {
  try {
    if (hook === 'arrangeFrameArea') node.window.arrangeFrameArea();
    else node.window.layOutByDefault();
  } catch (error) {
    reportError(error);
  }
}

/** The size alone, without the position. */
export function sizeOf({ width, height }: Size): Size {
  return { width, height };
}

/** Keeps room between the border and the client area for `owner`, or with null gives it back. */
export function reserve(node: WindowNode, owner: object, insets: Insets | null): void {
  if (insets) (node.reservations ??= new Map()).set(owner, insets);
  else node.reservations?.delete(owner);
  if (updateInsets(node)) sendSizeEvent(node);
}

/** Works out the client area again. Returns whether it changed. */
export function updateInsets(node: WindowNode): boolean {
  const border = borderWidth(node);
  if (border === 0 && !node.reservations && node.insets === NO_INSETS) return false;
  const insets = { left: border, top: border, right: border, bottom: border };
  for (const { left, top, right, bottom } of node.reservations?.values() ?? []) {
    insets.left += left;
    insets.top += top;
    insets.right += right;
    insets.bottom += bottom;
  }
  const old = node.insets;
  if (
    old.left === insets.left &&
    old.top === insets.top &&
    old.right === insets.right &&
    old.bottom === insets.bottom
  ) {
    return false;
  }
  node.insets = border === 0 && !node.reservations?.size ? NO_INSETS : insets;
  node.sizing.invalidateBestSize();
  invalidate(node);
  return true;
}
