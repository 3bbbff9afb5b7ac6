import { Layout_Default } from '../../render/dc/layout-direction.js';
import { NO_INSETS, type Insets, type Rect } from '../../render/geometry.js';
import type { Event } from '../events/event.js';
import { HANDLER, type EvtHandler } from '../events/evt-handler.js';
import type { Words } from '../locale/current.js';
import type { Window } from '../window/window.js';
import { Attributes } from './attributes.js';
import type { Host } from './host.js';
import { OPAQUE, type Transition } from './painting/effects-look.js';
import type { Overlay } from './painting/paint-pass.js';
import { Sizing } from './sizing.js';

/** The key of a window's node. A symbol, so that no field of a program's subclass can clash with it. */
export const NODE = Symbol('node');

const INITIAL_RECT: Rect = Object.freeze({ x: 0, y: 0, width: 20, height: 20 });

/**
 * The state behind a `Window`. Tree-wide passes walk nodes, which all have one shape and none of which a program can
 * override; they reach `window` only to call its hooks.
 */
export class WindowNode {
  parent: WindowNode | null = null;
  /** In tab order, with top-level children and parts. */
  children: WindowNode[] = [];
  /** The children that paint into this window, bottom first. */
  stack: WindowNode[] = [];
  /** Set on a window that has a surface of its own. */
  host: Host | null = null;
  /** A piece of its parent, such as a scrollbar: left out of `getChildren` and of layout. */
  isPart = false;
  /** Positioned from its parent's outer corner, and not clipped to the client area. */
  isInFrameArea = false;
  /** What `setLayoutDirection` was given. */
  direction = Layout_Default;
  /** Whether its x runs from its right edge: that of its drawing, its events, its insets and its children's `rect`. */
  isMirrored = false;

  id = 0;
  name = '';
  label = '';
  /** Where the label comes from, while it is the toolkit's own and so follows the language. */
  labelWords: Words | null = null;
  style = 0;
  extraStyle = 0;
  isShown = true;
  isThisEnabled = true;
  freezeCount = 0;
  /** What `setTransparent` was given. */
  opacity = OPAQUE;
  /** The show or hide effect that is under way. */
  transition: Transition | null = null;
  /** Drawing that the window keeps, once it has any. */
  overlay: Overlay | null = null;
  /** The caret, which is drawn over the window while it is lit. */
  caret: { readonly litRect: Rect | null } | null = null;
  /** A part that takes the pointer from the whole client area. The children then get no focus either. */
  shield: WindowNode | null = null;

  /** The outer rectangle, in the parent's client coordinates. */
  rect = INITIAL_RECT;
  /** How far its shadow may reach beyond any side of `rect`. */
  overflow = 0;
  /** From the outer rectangle to the client area: the border and everything in `reservations`. */
  insets = NO_INSETS;
  /** Room kept between border and client area, by who keeps it. */
  reservations: Map<object, Insets> | null = null;
  readonly sizing: Sizing = new Sizing(this);
  readonly attributes: Attributes = new Attributes(this);

  #eventHandler: EvtHandler;
  /** A top-level window that will be destroyed at idle time. */
  isDestroyPending = false;
  /** Destruction has begun, or is over. */
  isDying = false;
  isDestroyed = false;
  /** Run when the window is destroyed, newest first. */
  cleanups: Set<() => void> | null = null;

  constructor(readonly window: Window) {
    this.#eventHandler = window;
  }

  /** Whether destruction is pending, under way or over. */
  get isBeingDeleted(): boolean {
    return this.isDying || this.isDestroyPending;
  }

  /** Whether the window has a picture: it is shown, or a hide effect is still taking it away. */
  get isDrawn(): boolean {
    return this.isShown || this.transition !== null;
  }

  /** The parent that this window paints into; null on one with a surface of its own. */
  get visualParent(): WindowNode | null {
    return this.host ? null : this.parent;
  }

  /** The nearest window, from this one upwards, that has no visual parent. */
  get root(): WindowNode {
    return this.visualParent?.root ?? this;
  }

  /** Whether this window and all above it, up to its root, are enabled. */
  get isEnabled(): boolean {
    return this.isThisEnabled && (this.visualParent?.isEnabled ?? true);
  }

  /** Whether this window and all above it are shown, and its root has a surface to show on. */
  get isShownOnScreen(): boolean {
    return this.isShown && (this.host !== null || (this.parent?.isShownOnScreen ?? false));
  }

  /** Whether this window or one above it, up to its root, is frozen. */
  get isFrozen(): boolean {
    return this.freezeCount > 0 || (this.visualParent?.isFrozen ?? false);
  }

  /** Whether `other` is this window or lies anywhere below it. */
  contains(other: WindowNode | null): boolean {
    for (let node = other; node; node = node.parent) if (node === this) return true;
    return false;
  }

  /** The first handler in the window's chain. Another window that was put there gives way once it is destroyed. */
  get eventHandler(): EvtHandler {
    return this.#eventHandler[HANDLER].isRetired ? this.window : this.#eventHandler;
  }

  set eventHandler(handler: EvtHandler) {
    this.#eventHandler = handler;
  }

  /** Sends an event from this window through its chain. Returns whether it was handled; a dead window gets none. */
  send(event: Event): boolean {
    if (this.isDestroyed) return false;
    event.setId(this.id);
    event.setEventObject(this.window);
    return this.eventHandler.processEvent(event);
  }

  /** Runs `cleanup` when the window is destroyed. Returns a function that cancels this. */
  onDestroy(cleanup: () => void): () => void {
    const cleanups = (this.cleanups ??= new Set());
    cleanups.add(cleanup);
    return () => void cleanups.delete(cleanup);
  }

  /** The class and name, for messages. */
  describe(): string {
    return `${this.window.constructor.name} "${this.name}"`;
  }
}
