import { AcceleratorEntry } from '../input/keyboard/accelerator-entry.js';
import { rectToScreen } from '../tree/coordinates.js';
import { ROLES, STATES, type AccessibleStates } from '../window/accessible-vocabulary.js';
import { Accessible } from '../window/accessible.js';
import { childUnder, type Element } from './element.js';
import { shortcutBinding } from './key-bindings.js';
import { joined, type Traits } from './traits.js';

/** Lays what a program's `Accessible` says over an object's traits. A subclass may return anything, so all is checked. */
export function customised(self: Element, base: Traits, source: () => Accessible | null | undefined): Traits {
  const listed = (): Accessible[] => (source()?.getChildren() ?? []).filter((child) => child instanceof Accessible);
  const partFor = (child: Accessible): Element => {
    child.node = self.node;
    return self.part(child, (part) => customised(part, virtualTraits(self, child, listed), () => child));
  };
  const focusedBelow = (): Element | null => {
    for (const child of listed()) {
      const found = partFor(child).active ?? (child.getStates()?.focused ? partFor(child) : null);
      if (found) return found;
    }
    return null;
  };
  return {
    ...base,
    role: () => {
      const role = source()?.getRole();
      return role && ROLES.includes(role) ? role : base.role();
    },
    name: () => String(source()?.getName() ?? base.name?.() ?? ''),
    description: () => String(source()?.getDescription() ?? base.description?.() ?? ''),
    states: () => {
      const states = base.states?.() ?? {};
      const own = knownStates(source()?.getStates());
      return { ...states, ...own, enabled: states.enabled !== false && own.enabled !== false };
    },
    value: () => {
      const value = source()?.getValue();
      if (!value) return base.value?.() ?? null;
      const [current = 0, min = 0, max = 0, step = 0] = [value.current, value.min, value.max, value.step].map(
        (each) => Number(each) || 0,
      );
      return { current, min, max, step, set: (wanted) => (value.set ? value.set(wanted) : false) };
    },
    actions: () =>
      source()
        ?.getActions()
        ?.map((action) => ({
          name: String(action.name),
          description: String(action.description ?? ''),
          keyBinding: action.shortcut ? `;;${shortcutBinding(AcceleratorEntry.create(`\t${action.shortcut}`))}` : '',
          run: () => action.run(),
        })) ??
      base.actions?.() ??
      [],
    children: () => joined(base.children?.() ?? [], listed().map(partFor)),
    childAtPoint:
      base.childAtPoint && ((point) => childUnder(listed().map(partFor), point) ?? base.childAtPoint?.(point) ?? null),
    active: () => focusedBelow() ?? base.active?.() ?? null,
  };
}

function virtualTraits(owner: Element, child: Accessible, siblings: () => Accessible[]): Traits {
  return {
    role: () => 'panel',
    exists: () => siblings().includes(child),
    extents: () => {
      const rect = child.getRect();
      return rect && owner.node ? rectToScreen(owner.node, rect) : owner.extents;
    },
  };
}

function knownStates(states: AccessibleStates | undefined): AccessibleStates {
  return states
    ? Object.fromEntries(
        STATES.flatMap((state) => (states[state] === undefined ? [] : [[state, Boolean(states[state])]])),
      )
    : {};
}
