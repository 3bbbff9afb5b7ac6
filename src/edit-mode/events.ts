import type { Point, Rect } from '../../render/geometry.js';
import { CommandEvent, NotifyEvent } from '../events/command-event.js';
import { EventType } from '../events/event-type.js';
import type { Window } from '../window/window.js';

/** A click in a window that is in edit mode. */
export class EditClickEvent extends CommandEvent {
  readonly #item: Window | null;
  readonly #position: Point;
  readonly #modifiers: number;

  constructor(type: EventType, item: Window | null, position: Point, modifiers: number) {
    super(type);
    this.#item = item;
    this.#position = position;
    this.#modifiers = modifiers;
  }

  /** @internal */
  override get isCommand(): boolean {
    return false;
  }

  /** The item that was clicked, or null for the background. */
  getItem(): Window | null {
    return this.#item;
  }

  /** Where, in the edited window's client coordinates. */
  getPosition(): Point {
    return this.#position;
  }

  /** The `MOD_` flags of the keys that were held. */
  getModifiers(): number {
    return this.#modifiers;
  }
}

/** The selection of a window in edit mode has changed. */
export class EditSelectionEvent extends CommandEvent {
  readonly #items: readonly Window[];

  constructor(items: readonly Window[]) {
    super(EVT_EDIT_SELECTION_CHANGED);
    this.#items = items;
  }

  /** @internal */
  override get isCommand(): boolean {
    return false;
  }

  /** The items that are now selected. */
  getItems(): Window[] {
    return [...this.#items];
  }
}

/** The user moves or sizes an item. */
export class EditItemEvent extends NotifyEvent {
  readonly #item: Window;
  readonly #oldRect: Rect;
  readonly #rect: Rect;

  constructor(type: EventType, item: Window, oldRect: Rect, rect: Rect) {
    super(type);
    this.#item = item;
    this.#oldRect = oldRect;
    this.#rect = rect;
  }

  /** @internal */
  override get isCommand(): boolean {
    return false;
  }

  /** The item. */
  getItem(): Window {
    return this.#item;
  }

  /** Its rectangle before the drag or the key press. */
  getOldRect(): Rect {
    return { ...this.#oldRect };
  }

  /** The rectangle that it is about to get, or has got. */
  getRect(): Rect {
    return { ...this.#rect };
  }
}

/** The left button was pressed and released, with no drag. */
export const EVT_EDIT_LEFT_CLICK = new EventType<EditClickEvent>('EVT_EDIT_LEFT_CLICK');
/** The right button was pressed. The item under it has been selected. */
export const EVT_EDIT_RIGHT_CLICK = new EventType<EditClickEvent>('EVT_EDIT_RIGHT_CLICK');
/** The user changed the selection, or a selected item went away. */
export const EVT_EDIT_SELECTION_CHANGED = new EventType<EditSelectionEvent>('EVT_EDIT_SELECTION_CHANGED');
/** An item is about to take a step of a move. A veto leaves it where it is. */
export const EVT_EDIT_ITEM_MOVING = new EventType<EditItemEvent>('EVT_EDIT_ITEM_MOVING');
/** A move is over. It is sent once for each changed item, and not for a cancelled drag. */
export const EVT_EDIT_ITEM_MOVED = new EventType<EditItemEvent>('EVT_EDIT_ITEM_MOVED');
/** An item is about to take a step of a resize. A veto leaves it as it is. */
export const EVT_EDIT_ITEM_SIZING = new EventType<EditItemEvent>('EVT_EDIT_ITEM_SIZING');
/** A resize is over. It is sent once for each changed item, and not for a cancelled drag. */
export const EVT_EDIT_ITEM_SIZED = new EventType<EditItemEvent>('EVT_EDIT_ITEM_SIZED');
