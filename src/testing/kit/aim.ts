import { containsPoint, intersectRects, offsetRect, type Point, type Rect } from '../../../render/geometry.js';
import { Element } from '../../accessibility/element.js';
import type { AccessibleObject } from '../../accessibility/object.js';
import { accessibleOf } from '../../accessibility/tree.js';
import { badArgument } from '../../base/arguments.js';
import { RowControl } from '../../controls/rows/row-control.js';
import { hitAt, locate } from '../../input/hit-test.js';
import { focusRevealers } from '../../scrolling/focus-follower.js';
import { PopupHost } from '../../shell/popup/popup-host.js';
import { clientOriginOnScreen, originOnScreen, rectToScreen, visibleInRoot } from '../../tree/coordinates.js';
import type { Host } from '../../tree/host.js';
import { isBlocked, topModal } from '../../tree/modality.js';
import { NODE, type WindowNode } from '../../tree/node.js';
import { Window } from '../../window/window.js';
import type { Offset, Target } from '../simulator-options.js';
import { baseOf, boundsOf, hostAt, inputOn } from './screen.js';
import { byText, describe } from './search.js';
import type { Place } from './seat.js';

/** Where in a target to try, as fractions of its sides: the middle first. */
const FRACTIONS = [0.5, 0.25, 0.75, 0.05, 0.95];

/** The accessible object that a target stands for. */
export function resolve(call: string, target: Target): AccessibleObject {
  if (target instanceof Window) return accessibleOf(target);
  if (target instanceof Element) return target;
  if (typeof target !== 'string') throw badArgument(call, 'a window, a label or what findByRole gave', target);
  const matches = byText(call, target);
  if (!matches.only) throw new Error(`${call}: ${matches.explain()}`);
  return matches.only;
}

/** A point of a target on the screen, whatever lies there: by default its middle. */
export function placeIn(call: string, target: Target, { x, y }: Offset = {}): Place {
  for (const value of [x, y]) if (!Number.isFinite(value ?? 0)) throw badArgument(call, 'x and y as numbers', value);
  const object = resolve(call, target);
  const { node, area, host } = locateObject(call, object);
  // An offset runs as the window's x does. The right edge itself is outside.
  const across = x !== undefined && node.isMirrored ? area.width - (x || 0.5) : x;
  return { x: area.x + (across ?? area.width >> 1), y: area.y + (y ?? area.height >> 1), base: baseOf(host) };
}

/** A point at which input reaches a target, which is scrolled into view if need be. Throws if a user could not. */
export function aim(call: string, target: Target, offset: Offset = {}, mayBeDisabled = false): Place {
  const object = resolve(call, target);
  const { node, host } = locateObject(call, object);
  const modal = topModal();
  if (modal && isBlocked(node)) refuse(call, object, `is blocked by the modal ${describe(accessibleOf(modal.window))}`);
  if (!mayBeDisabled && !object.states.has('enabled')) refuse(call, object, 'is disabled');
  const base = baseOf(host);
  const isExact = offset.x !== undefined || offset.y !== undefined;
  let cover: WindowNode | undefined;
  for (const mayScroll of [true, false]) {
    const seen = visiblePart(object, node, locateObject(call, object).area);
    const points = (isExact ? [placeIn(call, object, offset)] : spread(seen)).filter((at) => containsPoint(seen, at));
    const hits = points.map((point) => ({ point, hit: nodeAt(base, point) }));
    // A point on the target itself is better than one on a child.
    const found =
      hits.find(({ hit }) => hit === node || (hit && isShownIn(object, node, hit))) ??
      hits.find(({ hit }) => hit?.root === node.root && node.contains(hit));
    if (found) return { ...found.point, base };
    cover = hits[0]?.hit;
    if (mayScroll) reveal(object, node);
  }
  const reason = cover ? `is covered by ${describe(accessibleOf(cover.window))}` : 'is out of view at that point';
  return refuse(call, object, reason);
}

function locateObject(call: string, object: AccessibleObject): { node: WindowNode; host: Host; area: Rect } {
  const node = object.window?.[NODE];
  if (!node || object.isDefunct) throw new Error(`${call}: the target has been destroyed; find it again.`);
  const { host } = node.root;
  if (!node.isShownOnScreen || !host?.isMapped) refuse(call, object, 'is hidden');
  const area = isWindow(object) ? rectToScreen(node) : object.extents;
  if (!area) refuse(call, object, 'is not on screen; for a closed menu use chooseMenu, and for a closed list select');
  return { node, host, area };
}

function isWindow(object: AccessibleObject): boolean {
  return object.window !== null && accessibleOf(object.window) === object;
}

/** The items of menus and drop-down lists belong to one window, and show in another. */
function isPopupItem(object: AccessibleObject): boolean {
  return !isWindow(object) && ['menu', 'combo box'].includes(object.parent?.role ?? '');
}

function isShownIn(object: AccessibleObject, node: WindowNode, hit: WindowNode): boolean {
  const { host } = hit.root;
  if (host instanceof PopupHost && isPopupItem(object))
    return containsPoint(boundsOf(host), object.extents ?? hit.rect);
  return hit.isPart && hit.parent === node && !hit.isInFrameArea && !hit.host;
}

function rowControlOf(object: AccessibleObject): RowControl | null {
  return object.window instanceof RowControl && !isWindow(object) && !object.role.endsWith('header')
    ? object.window
    : null;
}

function visiblePart(object: AccessibleObject, node: WindowNode, area: Rect): Rect {
  if (isPopupItem(object)) return area;
  const root = originOnScreen(node.root);
  const seen = intersectRects(area, offsetRect(visibleInRoot(node), root.x, root.y));
  const rows = rowControlOf(object);
  return rows ? intersectRects(seen, rectToScreen(node, rows.rowArea)) : seen;
}

function spread({ x, y, width, height }: Rect): Point[] {
  return FRACTIONS.flatMap((down) =>
    FRACTIONS.map((across) => ({ x: Math.floor(x + width * across), y: Math.floor(y + height * down) })),
  );
}

function nodeAt(base: Host, point: Point): WindowNode | undefined {
  const input = inputOn(hostAt(base, point), point);
  const spot = input && locate(input);
  return (spot && hitAt(spot)?.node) ?? undefined;
}

function reveal(object: AccessibleObject, node: WindowNode): void {
  const [rows, { extents }] = [rowControlOf(object), object];
  if (rows && extents) {
    const first = rows.rowRect(0);
    rows.ensureRowVisible(Math.round((extents.y - clientOriginOnScreen(node).y - first.y) / first.height));
  }
  for (let above = node.visualParent; above; above = above.visualParent)
    focusRevealers.get(above)?.(node, object.role === 'link' ? object.extents : null);
}

function refuse(call: string, object: AccessibleObject, reason: string): never {
  throw new Error(`${call}: ${describe(object)} ${reason}.`);
}
