import { intersectRects, offsetRect, type Rect } from '../../../render/geometry.js';
import { clientRect, inkInRoot, visibleInRoot } from '../coordinates.js';
import type { WindowNode } from '../node.js';
import { windowSignals } from '../signals.js';
import type { HalfPaint } from './damage.js';
import { isPaintedOver } from './effects-look.js';

/** Frozen windows, each with the function that cancels its clean-up. */
const frozen = new Map<WindowNode, () => void>();

/** Marks `area` (from the outer corner; by default the whole window) and whatever lies over it for repainting. */
export function invalidate(node: WindowNode, area?: Rect, only?: HalfPaint['only']): void {
  windowSignals.changed.emit(node);
  const { host } = node.root;
  noteChangeInEffects(node, area);
  if (!host?.tracksDamage) return;
  const rect = area ? visibleInRoot(node, area) : inkInRoot(node);
  // Pixels that have been blended cannot be painted over.
  const isHalf = only === 'background' || (only === 'content' && !isPaintedOver(node));
  if (rect.width > 0) host.addDamage(rect, isHalf ? { node, only } : null);
}

/** Marks a rectangle in client coordinates for repainting. */
export function invalidateClient(node: WindowNode, rect: Rect, only?: HalfPaint['only']): void {
  const client = clientRect(node);
  invalidate(node, intersectRects(offsetRect(rect, client.x, client.y), client), only);
}

/** Holds the window's pixels as they are, until a matching `thaw`. */
export function freeze(node: WindowNode): void {
  if (node.freezeCount++ > 0) return;
  frozen.set(
    node,
    node.onDestroy(() => frozen.delete(node)),
  );
}

/** Undoes one `freeze`; the last repaints the window. */
export function thaw(node: WindowNode): void {
  if (node.freezeCount === 0) throw new Error(`thaw: ${node.describe()} is not frozen; pair each thaw with a freeze`);
  if (--node.freezeCount > 0) return;
  frozen.get(node)?.();
  frozen.delete(node);
  invalidate(node);
}

/** Where frozen windows show in this root. */
export function frozenRects(root: WindowNode): Rect[] {
  if (frozen.size === 0) return [];
  return [...frozen.keys()].filter((node) => node.root === root).map((node) => visibleInRoot(node));
}

/** Has the pictures of the effects that the window is part of paint an area of it again. */
export function noteChangeInEffects(changed: WindowNode, area?: Rect): void {
  for (let node: WindowNode | null = changed; node; node = node.visualParent) {
    const damage = node.transition?.picture.damage;
    if (node === changed && !area) damage?.addWhole();
    else damage?.add(area ? visibleInRoot(changed, area) : inkInRoot(changed), null);
  }
}
