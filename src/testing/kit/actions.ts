import type { AccessibleObject } from '../../accessibility/object.js';
import { accessibleOf } from '../../accessibility/tree.js';
import { App } from '../../app/app.js';
import { badArgument } from '../../base/arguments.js';
import { DropDownControl } from '../../controls/choices/drop-down-control.js';
import { compositeOf } from '../../input/focus/focus-order.js';
import { keyTarget } from '../../input/focus/focus.js';
import { currentMenuSession } from '../../shell/menu/menu-session.js';
import type { Offset, Target } from '../simulator-options.js';
import { aim, resolve } from './aim.js';
import { basesByActivity, isAnyWindowArriving } from './screen.js';
import { byRole, matchesLabel } from './search.js';
import { seat, type Place, type SimulatedSeat } from './seat.js';

export { placeIn } from './aim.js';
export { chordFor, keysOf, parseChord, toKey } from './keys.js';

/** An action that may have to wait: it yields a promise to await, or nothing to await an idle application. */
export type Steps<T = void> = Generator<Promise<unknown> | undefined, T, void>;

const whenIdle = async (): Promise<void> => App.get()?.whenIdle();

/** Runs an action: at once as far as it can go, unless an earlier one is still waiting. Resolves when all is idle. */
export async function perform<T>(steps: Steps<T>): Promise<T> {
  const device = seat();
  const first = device.pending ? null : steps.next();
  const result = first?.done ? first.value : await finish(device, steps, first ? first.value : device.pending);
  // A call that nobody awaits may outlast its application.
  await whenIdle().catch((error: unknown) => {
    if (device.isLive) throw error;
  });
  return result;
}

function finish<T>(device: SimulatedSeat, steps: Steps<T>, wait: Promise<unknown> | null | undefined): Promise<T> {
  const run = async (): Promise<T> => {
    try {
      for (let next = wait; ;) {
        await (next ?? whenIdle());
        if (!device.isLive) throw new Error('UIActionSimulator: the application ended during an action; await it.');
        const step = steps.next();
        if (step.done) return step.value;
        next = step.value;
      }
    } finally {
      if (device.pending === pending) device.pending = null;
    }
  };
  const result = run();
  const pending: Promise<unknown> = result.catch(() => {});
  device.pending = pending;
  return result;
}

/** Waits for windows that are on their way to the screen. */
export function* onScreen(): Steps {
  if (isAnyWindowArriving()) yield;
}

/** Waits if no window can take keys yet. */
export function* focused(): Steps {
  if (!keyTarget()) yield;
}

/** Aims at a target. Pending layout or update-UI may be all that is in the way, so a failure is tried again. */
export function* reach(call: string, target: Target, offset?: Offset, mayBeDisabled = false): Steps<Place> {
  yield* onScreen();
  try {
    return aim(call, target, offset, mayBeDisabled);
  } catch {
    yield;
    return aim(call, target, offset, mayBeDisabled);
  }
}

/** A single click with the left button. */
export function* click(call: string, target: Target): Steps {
  const place = yield* reach(call, target);
  seat().pause();
  seat().move(place);
  seat().click(1);
}

/** Clicks through the open menu, or else the active window's menu bar. */
export function* chooseMenu(path: readonly string[]): Steps {
  const call = 'chooseMenu';
  if (path.length === 0 || path.some((label) => typeof label !== 'string')) {
    throw badArgument(call, "labels such as 'File', 'Save'", path);
  }
  yield* onScreen();
  const wasOpen = Boolean(currentMenuSession()?.popups.length);
  let holder = firstMenu();
  try {
    for (const label of path) {
      const items = childrenOf(holder).filter(({ role }) => role !== 'separator');
      const item = items.find(({ name }) => name === label) ?? items.find(({ name }) => matchesLabel(name, label));
      if (!item) {
        const there = items.map(({ name }) => JSON.stringify(name)).join(', ') || 'nothing';
        throw new Error(`${call}: there is no "${label}" in the ${holder.role} "${holder.name}", which has ${there}.`);
      }
      scrollMenuTo(item);
      if (!item.states.has('expanded')) yield* click(call, item);
      if (item.role === 'menu') yield;
      holder = item;
    }
  } catch (error) {
    if (!wasOpen) currentMenuSession()?.end();
    throw error;
  }
}

function firstMenu(): AccessibleObject {
  const popup = currentMenuSession()?.popups.at(-1);
  if (popup && !popup.menu.getMenuBar()) return accessibleOf(popup);
  const bars = basesByActivity().flatMap(({ root }) => byRole('chooseMenu', 'menu bar', { within: root.window }).all);
  if (!bars[0]) throw new Error('chooseMenu: no menu is open, and no window on show has a menu bar.');
  return bars[0];
}

function scrollMenuTo(object: AccessibleObject): void {
  const popup = currentMenuSession()?.popups.at(-1);
  const item = popup?.menu.items[object.indexInParent];
  if (item) popup?.reveal(item);
}

/** Clicks an item of a list, by default the one that has the focus. Gives false if there is no such item. */
export function* select(text: string, target?: Target): Steps<boolean> {
  if (typeof text !== 'string') throw badArgument('select', 'the text as a string', text);
  yield* onScreen();
  const focus = keyTarget();
  const list = target === undefined ? focus && accessibleOf(compositeOf(focus).window) : resolve('select', target);
  const item = list && childrenOf(list).find(({ name, states }) => name === text && states.has('selectable'));
  if (!list || !item) return false;
  const control = list.window;
  if (control instanceof DropDownControl) {
    // The arrow opens the list, where a combo box's field would not.
    const place = yield* reach('select', control, { x: control.getClientSize().width - 8 });
    if (!control.isPopupShown()) {
      seat().pause();
      seat().move(place);
      seat().click(1);
      yield;
    }
    control.openedList?.ensureRowVisible(item.indexInParent);
  }
  yield* click('select', item);
  return true;
}

function childrenOf(parent: AccessibleObject): AccessibleObject[] {
  return Array.from({ length: parent.childCount }, (_, index) => parent.childAt(index) ?? []).flat();
}
