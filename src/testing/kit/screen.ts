import { containsPoint, type Point, type Rect } from '../../../render/geometry.js';
import { focusState } from '../../input/focus/focus-state.js';
import { inputDelegates } from '../../input/hit-test.js';
import type { SurfaceInput } from '../../platform/seat/input-sink.js';
import { runtime } from '../../runtime/runtime.js';
import { PopupHost } from '../../shell/popup/popup-host.js';
import type { Host } from '../../tree/host.js';
import type { WindowNode } from '../../tree/node.js';
import { treeSignals } from '../../tree/signals.js';

const mappedAt = new WeakMap<WindowNode, number>();
let mappings = 0;
treeSignals.mapped.on((root) => void mappedAt.set(root, ++mappings));

/** The real top-level window's host that a host hangs on. Each has a screen of its own, with its corner at 0, 0. */
export function baseOf(host: Host): Host {
  return host.anchor ? baseOf(host.anchor) : host;
}

/** A host's window in screen coordinates. */
export function boundsOf(host: Host): Rect {
  return { ...host.root.rect, ...host.screenOrigin };
}

/** A base and what shows on it, bottom first: attached dialogs as they came, then popups. */
export function layersOn(base: Host): Host[] {
  const rank = (host: Host): number => (host === base ? 0 : host instanceof PopupHost ? 2 : 1);
  return [...runtime().hosts]
    .filter((host) => host.isMapped && host.root.isDrawn && baseOf(host) === base)
    .sort((a, b) => rank(a) - rank(b) || (mappedAt.get(a.root) ?? 0) - (mappedAt.get(b.root) ?? 0));
}

/** The host whose surface a compositor would send input at a point to. */
export function hostAt(base: Host, point: Point): Host | null {
  const layers = layersOn(base).reverse();
  const covers = (host: Host): boolean => containsPoint(boundsOf(host), point);
  const popup = layers.find((host) => host instanceof PopupHost && host.takesInput && covers(host));
  return popup ?? (layers.includes(base) && (covers(base) || inputDelegates.get(base)?.(point)) ? base : null);
}

/** The real top-level windows that are on screen, the most recently active first. */
export function basesByActivity(): Host[] {
  const active = focusState().roots.flatMap(({ host }) => (host ? [baseOf(host)] : []));
  return [...runtime().hosts]
    .filter((host) => !host.anchor && host.isMapped && host.root.isDrawn)
    .sort((a, b) => active.lastIndexOf(b) - active.lastIndexOf(a));
}

/** Whether a window has been shown, and is not on screen yet. */
export function isAnyWindowArriving(): boolean {
  return [...runtime().hosts].some((host) => host.root.isDrawn && !host.isMapped && host.anchor?.isMapped !== false);
}

/** A point on the screen, as a seat would report it on a host's surface. Null if it has none. */
export function inputOn(host: Host | null, point: Point, time = 0, modifiers = 0): SurfaceInput | null {
  if (!host?.surface) return null;
  const { surface, margins, screenOrigin } = host;
  const [x, y] = [point.x - screenOrigin.x + margins.left, point.y - screenOrigin.y + margins.top];
  return { surface, x, y, time, modifiers };
}
