import { intersectRects, isEmpty, offsetRect, rectOfSize, type Rect } from '../../../render/geometry.js';
import { clientRect, inkInRoot, visibleInRoot } from '../coordinates.js';
import type { WindowNode } from '../node.js';
import { cornersAround } from './box-painting.js';
import { isBlended } from './effects-look.js';
import { frozenRects, noteChangeInEffects } from './invalidation.js';
import { hasOpaqueFill, isPainting } from './paint-pass.js';

/**
 * Moves what shows in `area` (client coordinates; by default all) by an offset, children included, and has only the
 * uncovered strip repainted. Where pixels cannot simply be moved, the area is repainted instead. It moves no window:
 * the caller changes its own drawing, and the children's `rect`, to match.
 */
export function scrollPixels(node: WindowNode, dx: number, dy: number, area?: Rect): void {
  const { root } = node;
  const { host } = root;
  noteChangeInEffects(node);
  if (!host?.tracksDamage || (dx === 0 && dy === 0)) return;
  const client = clientRect(node);
  const rect = visibleInRoot(node, intersectRects(offsetRect(area ?? rectOfSize(client), client.x, client.y), client));
  if (isEmpty(rect)) return;

  const isPlain = hasOpaqueFill(node) && !node.attributes.box?.gradientFor;
  const canMove = !isPainting() && isPlain && !isBlended(node) && frozenRects(root).length === 0;
  const across = node.isMirrored ? -dx : dx;
  if (!canMove || !host.movePixels(rect, across, dy)) return host.addDamage(rect, null);
  // What lies over the area stays put, so it is wrong both where it was carried to and where it was overwritten.
  const covers = [...coveringRects(node, inkInRoot), ...cornersAround(node)];
  const caret = node.caret?.litRect;
  if (caret) covers.push(visibleInRoot(node, offsetRect(caret, client.x, client.y)));
  for (const cover of covers) {
    const covered = intersectRects(cover, rect);
    if (isEmpty(covered)) continue;
    host.addDamage(covered, null);
    const carried = intersectRects(offsetRect(covered, across, dy), rect);
    if (!isEmpty(carried)) host.addDamage(carried, null);
  }
}

/** The window's frame parts, and the siblings above it and above each of its parents, in root coordinates. */
export function* coveringRects(node: WindowNode, areaOf: (node: WindowNode) => Rect): Generator<Rect> {
  for (const child of node.stack) if (child.isInFrameArea) yield areaOf(child);
  for (let child = node, parent = node.visualParent; parent; child = parent, parent = child.visualParent) {
    for (const sibling of parent.stack.slice(parent.stack.indexOf(child) + 1)) yield areaOf(sibling);
  }
}
