import { containsPoint, rectOfSize, type Point } from '../../render/geometry.js';
import { coverageAt, roundBox } from '../../render/raster/round-box.js';
import type { SurfaceInput } from '../platform/seat/input-sink.js';
import { clientRect, fromScreen } from '../tree/coordinates.js';
import { Host } from '../tree/host.js';
import { isOnShow } from '../tree/modality.js';
import type { WindowNode } from '../tree/node.js';

/** The topmost shown window at a point. It may be disabled. */
export interface Hit {
  readonly node: WindowNode;
  /** False on its border, and in room that it keeps for bars. */
  readonly isInClient: boolean;
}

/** Where a pointer or a finger is, in the toolkit's terms. */
export interface Spot {
  readonly input: SurfaceInput;
  readonly host: Host;
  /** From the outer corner of the host's root. In the host's margins it lies outside the root. */
  readonly inRoot: Point;
  /** In screen coordinates, with fractions. */
  readonly onScreen: Point;
}

/** For a host whose surface takes input on behalf of others: the one that lies at a point on the screen, if any. */
export const inputDelegates = new WeakMap<Host, (onScreen: Point) => Host | undefined>();

/** Places an input. Returns null if its surface is gone, or shows no window. */
export function locate(input: SurfaceInput): Spot | null {
  const host = input.surface.listener;
  if (input.surface.isDisposed || !(host instanceof Host)) return null;
  const { margins, screenOrigin } = host;
  const inRoot = { x: input.x - margins.left, y: input.y - margins.top };
  const onScreen = { x: screenOrigin.x + inRoot.x, y: screenOrigin.y + inRoot.y };
  const delegate = inputDelegates.get(host)?.(onScreen);
  if (!delegate) return { input, host, inRoot, onScreen };
  const { x, y } = delegate.screenOrigin;
  return { input, host: delegate, inRoot: { x: onScreen.x - x, y: onScreen.y - y }, onScreen };
}

/** The window at a point, which is given from the root's top left corner. */
export function hitTest(root: WindowNode, point: Point): Hit | null {
  if (!root.isShown || root.isDying || !containsPoint(rectOfSize(root.rect), point)) return null;
  let node = root;
  let outer = root.isMirrored ? mirrorPixel(point, root.rect.width) : point;
  for (;;) {
    const isInClient = containsPoint(clientRect(node), outer);
    if (isInClient && node.shield) return { node: node.shield, isInClient };
    const inner = { x: outer.x - node.insets.left, y: outer.y - node.insets.top };
    const child = topChildAt(node, outer, isInClient ? inner : null);
    if (!child) return { node, isInClient };
    const { x, y } = child.isInFrameArea ? outer : inner;
    outer = { x: x - child.rect.x, y: y - child.rect.y };
    if (child.isMirrored !== node.isMirrored) outer = mirrorPixel(outer, child.rect.width);
    node = child;
  }
}

/** The pixel that a point lies in, counted from the other side of an area this wide. */
export function mirrorPixel({ x, y }: Point, width: number): Point {
  return { x: width - 1 - Math.floor(x), y };
}

function topChildAt({ stack }: WindowNode, outer: Point, inner: Point | null): WindowNode | null {
  for (let index = stack.length - 1; index >= 0; index--) {
    const child = stack[index];
    const point = child?.isInFrameArea ? outer : inner;
    if (child?.isShown && !child.isDying && point && isOn(child, point)) return child;
  }
  return null;
}

/** A point beyond a round corner is the parent's. */
function isOn({ rect, attributes: { box } }: WindowNode, point: Point): boolean {
  if (!containsPoint(rect, point)) return false;
  return !box || coverageAt(roundBox(rect, box.radius), Math.floor(point.x), Math.floor(point.y)) > 0;
}

/** The window at a spot. */
export function hitAt({ host, inRoot }: Spot): Hit | null {
  return hitTest(host.root, inRoot);
}

/** The window that gets input at a hit: none on a border or a disabled window. */
export function receiverOf(hit: Hit | null): WindowNode | null {
  return hit?.isInClient && hit.node.isEnabled ? hit.node : null;
}

/** The window itself if it is enabled, or else the nearest such around it. */
export function nearestEnabled(start: WindowNode | null): WindowNode | null {
  let node = start;
  while (node && !node.isEnabled) node = node.visualParent;
  return node;
}

/** Whether the window is on show and enabled, and neither it nor any window above it is being destroyed. */
export function takesInput(node: WindowNode): boolean {
  for (let above: WindowNode | null = node; above; above = above.parent) if (above.isDying) return false;
  return isOnShow(node) && node.isEnabled;
}

/** A spot in a window's client coordinates, with fractions. The window may be on another surface. */
export function inClient(node: WindowNode, { onScreen }: Spot): Point {
  const point = fromScreen(node, onScreen);
  // A window's left edge is inside it, though a mirror puts it just past the last pixel.
  return node.isMirrored && point.x === clientRect(node).width ? { x: point.x - 0.5, y: point.y } : point;
}

/** The pixel that a point lies in. */
export function pixelOf({ x, y }: Point): Point {
  return { x: Math.floor(x), y: Math.floor(y) };
}

/** How far apart two points are. */
export function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}
