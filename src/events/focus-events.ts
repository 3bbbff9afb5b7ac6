import type { Window } from '../window/window.js';
import { CommandEvent } from './command-event.js';
import { EventType } from './event-type.js';
import { Event } from './event.js';

/** A window gained or lost the keyboard focus. */
export class FocusEvent extends Event {
  #window: Window | null = null;

  /** The other window: the one that loses or gains the focus, if it is a live window of this application. */
  getWindow(): Window | null {
    return this.#window?.isDestroyed() ? null : this.#window;
  }

  /** Sets the other window. */
  setWindow(window: Window | null): void {
    this.#window = window;
  }
}

/** A window is gaining the focus. The event starts at that window and climbs through its parents. */
export class ChildFocusEvent extends CommandEvent {
  readonly #window: Window | null;

  constructor(window: Window | null = null) {
    super(EVT_CHILD_FOCUS, window?.getId());
    this.#window = window;
    this.setEventObject(window);
  }

  /** @internal */
  override get isCommand(): boolean {
    return false;
  }

  /** The window that gains the focus. */
  getWindow(): Window | null {
    return this.#window;
  }
}

/** A top-level window, or the application, became active or stopped being so. */
export class ActivateEvent extends Event {
  readonly #isActive: boolean;

  constructor(type: EventType, active = true, id = 0) {
    super(type, id);
    this.#isActive = active;
  }

  /** Whether it is now active. */
  getActive(): boolean {
    return this.#isActive;
  }
}

/** The focus is about to move within or out of a container. A handler that does not skip replaces the move. */
export class NavigationKeyEvent extends Event {
  /** Towards the start of the tab order. */
  static readonly IsBackward = 0;
  /** Towards the end of the tab order. */
  static readonly IsForward = 1;
  /** To another page rather than another control, as with Ctrl+Tab. */
  static readonly WinChange = 2;
  /** Caused by Tab rather than by an arrow key. */
  static readonly FromTab = 4;

  #flags = NavigationKeyEvent.IsForward | NavigationKeyEvent.FromTab;
  #currentFocus: Window | null = null;

  constructor() {
    super(EVT_NAVIGATION_KEY);
  }

  /** True for forward, false for backward. */
  getDirection(): boolean {
    return (this.#flags & NavigationKeyEvent.IsForward) !== 0;
  }

  /** Sets the direction. */
  setDirection(forward: boolean): void {
    this.#setFlag(NavigationKeyEvent.IsForward, forward);
  }

  /** Whether another page is wanted. */
  isWindowChange(): boolean {
    return (this.#flags & NavigationKeyEvent.WinChange) !== 0;
  }

  /** Sets whether another page is wanted. */
  setWindowChange(isChange: boolean): void {
    this.#setFlag(NavigationKeyEvent.WinChange, isChange);
  }

  /** Whether Tab is the cause. */
  isFromTab(): boolean {
    return (this.#flags & NavigationKeyEvent.FromTab) !== 0;
  }

  /** Sets whether Tab is the cause. */
  setFromTab(fromTab: boolean): void {
    this.#setFlag(NavigationKeyEvent.FromTab, fromTab);
  }

  /** Replaces all the flags. */
  setFlags(flags: number): void {
    this.#flags = flags;
  }

  /** The window that the move starts from, if any. */
  getCurrentFocus(): Window | null {
    return this.#currentFocus;
  }

  /** Sets the window that the move starts from. */
  setCurrentFocus(window: Window | null): void {
    this.#currentFocus = window;
  }

  #setFlag(flag: number, isOn: boolean): void {
    this.#flags = isOn ? this.#flags | flag : this.#flags & ~flag;
  }
}

/** The window gained the focus. */
export const EVT_SET_FOCUS = new EventType<FocusEvent>('EVT_SET_FOCUS');
/** The window lost the focus. One follows every `EVT_SET_FOCUS`, even in a window that is being destroyed. */
export const EVT_KILL_FOCUS = new EventType<FocusEvent>('EVT_KILL_FOCUS');
/** The window, or one inside it, is gaining the focus. */
export const EVT_CHILD_FOCUS = new EventType<ChildFocusEvent>('EVT_CHILD_FOCUS');
/** The frame or dialog became the active one, or stopped being it. */
export const EVT_ACTIVATE = new EventType<ActivateEvent>('EVT_ACTIVATE');
/** The user came to the application, or left it. Bind it on the `App`. */
export const EVT_ACTIVATE_APP = new EventType<ActivateEvent>('EVT_ACTIVATE_APP');
/**
 * Tab, an arrow key or `navigate` is about to move the focus in this container. It goes to each container that the
 * focus leaves and to the one that it stays in; for Ctrl+Tab, to all of them.
 */
export const EVT_NAVIGATION_KEY = new EventType<NavigationKeyEvent>('EVT_NAVIGATION_KEY');
