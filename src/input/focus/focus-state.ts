import { Signal } from '../../base/signal.js';
import { dispatchContext, guarded } from '../../events/dispatch-context.js';
import {
  ActivateEvent,
  ChildFocusEvent,
  EVT_ACTIVATE,
  EVT_ACTIVATE_APP,
  EVT_KILL_FOCUS,
  EVT_SET_FOCUS,
  FocusEvent,
} from '../../events/focus-events.js';
import type { Surface } from '../../platform/surface.js';
import { tryRuntime, type Runtime } from '../../runtime/runtime.js';
import type { WindowNode } from '../../tree/node.js';
import { invalidate } from '../../tree/painting/invalidation.js';
import { compositeOf, withComposites } from './focus-order.js';

/** The focus came to rest on this window, which may be a part, or on none. Sent after the focus events. */
export const focusChanged = new Signal<[focus: WindowNode | null]>();

/** This window is about to get its kill-focus event. */
export const focusLeaving = new Signal<[loser: WindowNode]>();

/** After this many events for one change, handlers are taken to be fighting over the focus and are overruled. */
const MAX_EVENTS = 100;

/**
 * One application's focus. The public fields say what is so, and change at once. `announce` then tells the windows,
 * one event at a time, so that events pair up whatever their handlers do.
 */
export class FocusState {
  /** The shown roots that have been active or asked to be, latest last. */
  roots: WindowNode[] = [];
  /** The roots that a seat's keyboard is in, latest last. A surface that is dropped gets no leave event. */
  entered: { readonly root: WindowNode; readonly surface: Surface | null }[] = [];
  hasKeyboard = false;
  isAppActive = false;
  activeRoot: WindowNode | null = null;
  focus: WindowNode | null = null;
  isFocusVisible = false;
  /** Counts changes of `focus`, including those that a handler undid. */
  moveCount = 0;

  /** The windows that have had a set-focus event and no kill-focus event since, innermost first. */
  #toldFocused: WindowNode[] = [];
  #toldParentsOf: WindowNode | null = null;
  #toldActive: WindowNode | null = null;
  #toldAppActive = false;
  #signalled: WindowNode | null = null;
  /** The window that lost the focus in the change being announced. */
  #loser: WindowNode | null = null;
  #isAnnouncing = false;
  #eventCount = 0;

  /** The active frame or dialog. It stays active while one of its popups has the focus. */
  get activeTopLevel(): WindowNode | null {
    let node = this.activeRoot;
    while (node && !node.window.isTopLevel()) node = node.parent;
    return node;
  }

  /** Whether handlers have moved the focus so often that it may now only be taken away. */
  get isOverruling(): boolean {
    return this.#eventCount > MAX_EVENTS;
  }

  /** Repaints the focused window, for its focus ring. */
  refreshFocused(): void {
    if (this.focus && !this.focus.isDying) invalidate(compositeOf(this.focus));
  }

  /** Changes `focus`, and sends nothing yet. */
  moveTo(node: WindowNode | null): void {
    if (node === this.focus) return;
    if (this.isFocusVisible) this.refreshFocused();
    this.focus = node;
    this.moveCount++;
    if (this.isFocusVisible) this.refreshFocused();
  }

  /** Sends the events that are due. Within a focus handler they wait for its return, unless `isUrgent`. */
  announce(isUrgent = false): void {
    if (this.#isAnnouncing) {
      // A dying window cannot wait.
      while (isUrgent && this.#announceLoss()) this.#eventCount++;
      return;
    }
    this.#isAnnouncing = true;
    try {
      while (this.#announceLoss() || this.#announceActivation() || this.#announceGain() || this.#signal()) {
        this.#eventCount++;
      }
    } finally {
      this.#isAnnouncing = false;
      this.#eventCount = 0;
      this.#loser = null;
    }
  }

  #announceLoss(): boolean {
    const { focus } = this;
    if (this.#toldParentsOf !== focus) this.#toldParentsOf = null;
    const holders = focus ? withComposites(focus) : [];
    const loser = this.#toldFocused.find((node) => !holders.includes(node));
    if (loser) {
      this.#toldFocused = this.#toldFocused.filter((node) => node !== loser);
      this.#toldParentsOf = null;
      this.#loser = loser;
      guarded(() => focusLeaving.emit(loser));
      loser.send(focusEvent(EVT_KILL_FOCUS, focus));
      return true;
    }
    const inactive = this.#toldActive;
    if (!inactive || inactive === this.activeTopLevel) return false;
    this.#toldActive = null;
    inactive.send(new ActivateEvent(EVT_ACTIVATE, false));
    return true;
  }

  #announceActivation(): boolean {
    if (this.#toldAppActive !== this.isAppActive) {
      this.#toldAppActive = this.isAppActive;
      const app = dispatchContext()?.lastHandler;
      const event = new ActivateEvent(EVT_ACTIVATE_APP, this.isAppActive);
      event.setEventObject(app ?? null);
      app?.processEvent(event);
      return true;
    }
    const active = this.activeTopLevel;
    if (!active || active === this.#toldActive) return false;
    this.#toldActive = active;
    active.send(new ActivateEvent(EVT_ACTIVATE, true));
    return true;
  }

  #announceGain(): boolean {
    const { focus } = this;
    const winner = focus && withComposites(focus).find((node) => !this.#toldFocused.includes(node));
    if (!winner) return false;
    if (this.#toldParentsOf !== focus) {
      this.#toldParentsOf = focus;
      const composite = compositeOf(focus);
      if (!composite.host) composite.send(new ChildFocusEvent(composite.window));
    } else {
      this.#toldFocused = withComposites(focus).filter((node) => node === winner || this.#toldFocused.includes(node));
      winner.send(focusEvent(EVT_SET_FOCUS, this.#loser === winner ? null : this.#loser));
    }
    return true;
  }

  #signal(): boolean {
    const { focus } = this;
    if (focus === this.#signalled) return false;
    this.#signalled = focus;
    guarded(() => focusChanged.emit(focus));
    return true;
  }
}

function focusEvent(type: typeof EVT_SET_FOCUS, other: WindowNode | null): FocusEvent {
  const event = new FocusEvent(type);
  event.setWindow(other && !other.isDying ? compositeOf(other).window : null);
  return event;
}

const states = new WeakMap<Runtime, FocusState>();

/** The running application's focus; with no application, a blank one. */
export function focusState(): FocusState {
  const runtime = tryRuntime();
  if (!runtime) return new FocusState();
  let state = states.get(runtime);
  if (!state) states.set(runtime, (state = new FocusState()));
  return state;
}
