import { guarded } from '../../events/dispatch-context.js';
import type { WindowNode } from '../../tree/node.js';

/** For each window, the last one in it to be given the focus. Weak both ways, so it keeps no window alive. */
const lastFocused = new WeakMap<WindowNode, WeakRef<WindowNode>>();

/** Notes the window as the last focused one of everything from itself up to its root. */
export function rememberFocus(node: WindowNode): void {
  const reference = new WeakRef(node);
  for (let above: WindowNode | null = node; above; above = above.visualParent) lastFocused.set(above, reference);
}

/** The window that last had the focus in the container, whether or not it could have it now. */
export function lastFocusIn(container: WindowNode): WindowNode | null {
  return lastFocused.get(container)?.deref() ?? null;
}

/** Whether the window lies in the container, with nothing hidden, disabled or dying on the way down to it. */
export function isReachable(node: WindowNode, container: WindowNode): boolean {
  for (let step: WindowNode | null = node; step; step = step.visualParent) {
    if (step === container) return true;
    if (!isOpen(step)) return false;
  }
  return false;
}

/** The window, then each composite that it is a part of, innermost first. */
export function withComposites(node: WindowNode): WindowNode[] {
  const chain = [node];
  for (let step: WindowNode | null = node; step; step = step.isPart ? step.parent : step.visualParent) {
    if (step.isPart && step.parent) chain.push(step.parent);
  }
  return chain;
}

/** The window that a program knows this one as: itself, or the outermost composite that it is a part of. */
export function compositeOf(node: WindowNode): WindowNode {
  return withComposites(node).at(-1) ?? node;
}

/** What the window's `acceptsFocus` says; false if it throws. */
export function acceptsFocus(node: WindowNode): boolean {
  return !node.isDying && Boolean(guarded(() => node.window.acceptsFocus()));
}

/** The children that the focus can go into, in tab order. */
export function openChildren(node: WindowNode): WindowNode[] {
  return node.children.filter(isOpen);
}

/** The tab stops in the container, itself included, from the first or from the last. */
export function* tabStopsIn(node: WindowNode, forward: boolean): Generator<WindowNode> {
  const isStop = isStopBeforeChildren(node);
  if (isStop && forward) yield node;
  const hasStops = yield* stopsAmongChildren(node, forward ? 0 : node.children.length - 1, forward, isStop);
  if (isStop ? !forward : !hasStops && !node.host && acceptsKeyboard(node)) yield node;
}

/** The tab stops that follow or precede the window, wrapping once within `scope`. `enter` includes its children. */
export function* tabStopsFrom(
  start: WindowNode,
  scope: WindowNode,
  forward: boolean,
  enter = false,
): Generator<WindowNode> {
  if (enter && forward) yield* stopsAmongChildren(start, 0, true, isStopBeforeChildren(start));
  for (let node = start; node !== scope && node.parent; node = node.parent) {
    const { parent } = node;
    if (!isReachable(parent, scope)) continue;
    const isStop = isStopBeforeChildren(parent);
    yield* stopsAmongChildren(parent, parent.children.indexOf(node) + (forward ? 1 : -1), forward, isStop);
    if (isStop && !forward) yield parent;
  }
  yield* tabStopsIn(scope, forward);
}

/** The window below the container that should get its focus: the last to have it, or else the first that takes it. */
export function focusBelow(container: WindowNode): WindowNode | null {
  const last = lastFocusIn(container);
  if (last && last !== container && isReachable(last, container) && acceptsFocus(last)) return last;
  for (const stop of stopsAmongChildren(container, 0, true, false)) return stop;
  return firstAccepting(container);
}

function firstAccepting(container: WindowNode): WindowNode | null {
  for (const child of openChildren(container)) {
    if (child.isPart) continue;
    const takesFocus = acceptsFocus(child);
    if (takesFocus && !passesFocusOn(child)) return child;
    const found = firstAccepting(child) ?? (takesFocus ? child : null);
    if (found) return found;
  }
  return null;
}

/** Returns whether there was a stop. A composite that is a stop stands for its parts. */
function* stopsAmongChildren(
  parent: WindowNode,
  from: number,
  forward: boolean,
  skipParts: boolean,
): Generator<WindowNode, boolean> {
  let hasStops = false;
  for (let index = from, child; (child = parent.children[index]); index += forward ? 1 : -1) {
    if (!isOpen(child) || (child.isPart && (skipParts || child.isInFrameArea))) continue;
    for (const stop of tabStopsIn(child, forward)) {
      hasStops = true;
      yield stop;
    }
  }
  return hasStops;
}

function isOpen(node: WindowNode): boolean {
  return node.isShown && node.isThisEnabled && !node.isDying && !node.host && !node.parent?.shield;
}

function passesFocusOn(node: WindowNode): boolean {
  return node.window.passesFocusOn;
}

function acceptsKeyboard(node: WindowNode): boolean {
  return !node.isDying && Boolean(guarded(() => node.window.acceptsFocusFromKeyboard()));
}

function isStopBeforeChildren(node: WindowNode): boolean {
  return !passesFocusOn(node) && acceptsKeyboard(node);
}
