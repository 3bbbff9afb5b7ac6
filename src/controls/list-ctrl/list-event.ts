import { checkOptions } from '../../../protocols/options.js';
import { ORIGIN, type Point } from '../../../render/geometry.js';
import { NotifyEvent } from '../../events/command-event.js';
import { EventType } from '../../events/event-type.js';
import { ListItem } from './list-item.js';

/** What a `ListEvent` tells. */
export interface ListEventInit {
  readonly item?: ListItem;
  readonly column?: number;
  readonly point?: Point;
  readonly keyCode?: number;
  readonly cache?: readonly [from: number, to: number];
  readonly isEditCancelled?: boolean;
}

/** An event from a `ListCtrl`. */
export class ListEvent extends NotifyEvent {
  readonly #init: ListEventInit;
  readonly #item: ListItem;

  constructor(type: EventType, id = 0, init: ListEventInit = {}) {
    super(type, id);
    if (new.target === ListEvent) {
      checkOptions('new ListEvent', init, ['item', 'column', 'point', 'keyCode', 'cache', 'isEditCancelled']);
    }
    this.#init = { ...init };
    this.#item = init.item ?? new ListItem();
    this.setInt(this.#item.getId());
    this.setString(this.#item.getText());
  }

  /** The item's index, or -1. */
  getIndex(): number {
    return this.#item.getId();
  }

  /** A copy of the item, as it was when the event was sent. */
  getItem(): ListItem {
    return this.#item;
  }

  /** The item's label. */
  getText(): string {
    return this.#item.getText();
  }

  /** The item's label; at the end of an edit, the new one. */
  getLabel(): string {
    return this.#item.getText();
  }

  /** The index of the item's image, or -1. */
  getImage(): number {
    return this.#item.getImage();
  }

  /** The item's data. */
  getData(): unknown {
    return this.#item.getData();
  }

  /** The column of a header event, or -1. */
  getColumn(): number {
    return this.#init.column ?? -1;
  }

  /** Where a click or a drag began, in client coordinates. */
  getPoint(): Point {
    return this.#init.point ?? ORIGIN;
  }

  /** The key of `EVT_LIST_KEY_DOWN`. */
  getKeyCode(): number {
    return this.#init.keyCode ?? 0;
  }

  /** The first item of a cache hint. */
  getCacheFrom(): number {
    return this.#init.cache?.[0] ?? -1;
  }

  /** The last item of a cache hint. */
  getCacheTo(): number {
    return this.#init.cache?.[1] ?? -1;
  }

  /** Whether an edit ended by Escape, or with the label unchanged. */
  isEditCancelled(): boolean {
    return this.#init.isEditCancelled ?? false;
  }
}

/** An item was selected. For many at once, a virtual list sends only one: read the rest with `getNextSelected`. */
export const EVT_LIST_ITEM_SELECTED = new EventType<ListEvent>('EVT_LIST_ITEM_SELECTED');
/** An item is no longer selected. For many at once, a virtual list sends only one. */
export const EVT_LIST_ITEM_DESELECTED = new EventType<ListEvent>('EVT_LIST_ITEM_DESELECTED');
/** Another item became the one that keys act on. */
export const EVT_LIST_ITEM_FOCUSED = new EventType<ListEvent>('EVT_LIST_ITEM_FOCUSED');
/** A double click, a double tap or Enter on an item. If nothing handles it, Enter goes to the default button. */
export const EVT_LIST_ITEM_ACTIVATED = new EventType<ListEvent>('EVT_LIST_ITEM_ACTIVATED');
/** A right click, a long press or the Menu key on an item. Unhandled, the parents get `EVT_CONTEXT_MENU`. */
export const EVT_LIST_ITEM_RIGHT_CLICK = new EventType<ListEvent>('EVT_LIST_ITEM_RIGHT_CLICK');
/** A middle click on an item. */
export const EVT_LIST_ITEM_MIDDLE_CLICK = new EventType<ListEvent>('EVT_LIST_ITEM_MIDDLE_CLICK');
/** An item's box was checked. */
export const EVT_LIST_ITEM_CHECKED = new EventType<ListEvent>('EVT_LIST_ITEM_CHECKED');
/** An item's box was cleared. */
export const EVT_LIST_ITEM_UNCHECKED = new EventType<ListEvent>('EVT_LIST_ITEM_UNCHECKED');
/** A key went down in the list. */
export const EVT_LIST_KEY_DOWN = new EventType<ListEvent>('EVT_LIST_KEY_DOWN');
/** The mouse began to drag an item. */
export const EVT_LIST_BEGIN_DRAG = new EventType<ListEvent>('EVT_LIST_BEGIN_DRAG');
/** A label is about to be edited. It can be vetoed. */
export const EVT_LIST_BEGIN_LABEL_EDIT = new EventType<ListEvent>('EVT_LIST_BEGIN_LABEL_EDIT');
/** Editing ended. A veto keeps the old label. */
export const EVT_LIST_END_LABEL_EDIT = new EventType<ListEvent>('EVT_LIST_END_LABEL_EDIT');
/** An item was inserted. */
export const EVT_LIST_INSERT_ITEM = new EventType<ListEvent>('EVT_LIST_INSERT_ITEM');
/** An item is about to be deleted. */
export const EVT_LIST_DELETE_ITEM = new EventType<ListEvent>('EVT_LIST_DELETE_ITEM');
/** All items are about to be deleted. */
export const EVT_LIST_DELETE_ALL_ITEMS = new EventType<ListEvent>('EVT_LIST_DELETE_ALL_ITEMS');
/** A heading was clicked. */
export const EVT_LIST_COL_CLICK = new EventType<ListEvent>('EVT_LIST_COL_CLICK');
/** The header was right-clicked. The column is -1 beyond the last. */
export const EVT_LIST_COL_RIGHT_CLICK = new EventType<ListEvent>('EVT_LIST_COL_RIGHT_CLICK');
/** The user is about to resize a column. It can be vetoed. */
export const EVT_LIST_COL_BEGIN_DRAG = new EventType<ListEvent>('EVT_LIST_COL_BEGIN_DRAG');
/** The user changed a column's width. */
export const EVT_LIST_COL_DRAGGING = new EventType<ListEvent>('EVT_LIST_COL_DRAGGING');
/** The user finished resizing a column. */
export const EVT_LIST_COL_END_DRAG = new EventType<ListEvent>('EVT_LIST_COL_END_DRAG');
/** A virtual list is about to draw the items from `getCacheFrom` to `getCacheTo`. */
export const EVT_LIST_CACHE_HINT = new EventType<ListEvent>('EVT_LIST_CACHE_HINT');
