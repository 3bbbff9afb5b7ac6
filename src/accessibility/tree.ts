import { DropDownControl } from '../controls/choices/drop-down-control.js';
import { SpinField } from '../controls/spin/spin-field.js';
import { keyTarget } from '../input/focus/focus.js';
import { tryRuntime } from '../runtime/runtime.js';
import { openMenus } from '../shell/menu/open-menus.js';
import { NODE, type WindowNode } from '../tree/node.js';
import { accessibles } from '../window/accessible.js';
import type { Window } from '../window/window.js';
import { ADAPTERS } from './adapters/index.js';
import { customised } from './custom.js';
import { Element, type Surroundings } from './element.js';
import type { AccessibleObject } from './object.js';
import type { Context } from './traits.js';
import { windowTraits } from './window-traits.js';

const elements = new WeakMap<WindowNode, Element>();
const surroundings: Surroundings = { focused: focusedElement };

/** The root of the tree. */
export const application: Element = new Element(surroundings, null, null, {
  role: () => 'application',
  name: () => tryRuntime()?.appId ?? '',
  id: () => tryRuntime()?.appId ?? '',
  children: () => [...(tryRuntime()?.topLevels ?? [])].filter((node) => node.isShown && !node.isDying).map(elementOf),
});

/** The root, whose children are the top-level windows that are shown. */
export function applicationObject(): AccessibleObject {
  return application;
}

/** A window's object. */
export function accessibleOf(window: Window): AccessibleObject {
  return elementOf(window[NODE]);
}

/** The object that has the focus, which may be a row, a tab or a menu item. */
export function focusedObject(): AccessibleObject | null {
  return focusedElement();
}

/** As `focusedObject`. */
export function focusedElement(): Element | null {
  const menu =
    openMenus()
      .reverse()
      .find(({ highlighted }) => highlighted) ?? openMenus().at(0);
  const node = menu?.window[NODE] ?? keyTarget();
  if (!node || node.isDying) return null;
  const element = elementOf(node);
  // A combo box's field keeps the keyboard while the user moves through the list.
  const composite = node.isPart && node.parent?.window instanceof DropDownControl ? elementOf(node.parent) : null;
  return composite?.active ?? element.active ?? element;
}

/** A window's element. A spin control and its field are one. */
export function elementOf(node: WindowNode): Element {
  const known = elements.get(node);
  if (known) return known;
  if (node.isPart && node.parent?.window instanceof SpinField) return elementOf(node.parent);
  let base = windowTraits(node, elementOf, application);
  const self = new Element(surroundings, node, null, base);
  elements.set(node, self);
  if (node.isDying) return self;
  const objectOf: Context['objectOf'] = (window) => elementOf(window[NODE]);
  for (const adapter of ADAPTERS) {
    const below = base;
    const own = adapter(node.window, { self, base, objectOf });
    if (own) base = { ...below, ...own, states: () => ({ ...below.states?.(), ...own.states?.() }) };
  }
  self.traits = customised(self, base, () => accessibles.get(node) ?? null);
  return self;
}
