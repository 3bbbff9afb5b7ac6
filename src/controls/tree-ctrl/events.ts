import { checkOptions } from '../../../protocols/options.js';
import { ORIGIN, type Point } from '../../../render/geometry.js';
import { NotifyEvent } from '../../events/command-event.js';
import { EventType } from '../../events/event-type.js';
import type { KeyEvent } from '../../events/key-events.js';
import { idOf, type TreeItemId } from './item.js';

/** What a tree event tells. */
export interface TreeEventInit {
  readonly item?: TreeItemId;
  readonly oldItem?: TreeItemId;
  readonly point?: Point;
  readonly label?: string;
  readonly isEditCancelled?: boolean;
  readonly keyEvent?: KeyEvent;
}

/** Something happened, or is about to happen, to an item of a tree. */
export class TreeEvent extends NotifyEvent {
  readonly #facts: TreeEventInit;

  constructor(type: EventType, facts: TreeEventInit = {}) {
    super(type);
    if (new.target === TreeEvent) {
      checkOptions('new TreeEvent', facts, ['item', 'oldItem', 'point', 'label', 'isEditCancelled', 'keyEvent']);
    }
    this.#facts = facts;
  }

  /** The item. Check `isOk` if another handler may have deleted it. */
  getItem(): TreeItemId {
    return this.#facts.item ?? idOf(null);
  }

  /** In a selection event, the item that was selected before. */
  getOldItem(): TreeItemId {
    return this.#facts.oldItem ?? idOf(null);
  }

  /** In menu and drag events, the place in client coordinates. */
  getPoint(): Point {
    return this.#facts.point ?? ORIGIN;
  }

  /** In label events, the text. */
  getLabel(): string {
    return this.#facts.label ?? '';
  }

  /** Whether editing ended without a change. */
  isEditCancelled(): boolean {
    return this.#facts.isEditCancelled ?? false;
  }

  /** In a key event, the key press; otherwise null. */
  getKeyEvent(): KeyEvent | null {
    return this.#facts.keyEvent ?? null;
  }

  /** In a key event, the key's code. */
  getKeyCode(): number {
    return this.#facts.keyEvent?.getKeyCode() ?? 0;
  }
}

/** The selection is about to change. A handler may veto that. */
export const EVT_TREE_SEL_CHANGING = new EventType<TreeEvent>('EVT_TREE_SEL_CHANGING');
/** The selection changed. */
export const EVT_TREE_SEL_CHANGED = new EventType<TreeEvent>('EVT_TREE_SEL_CHANGED');
/** An item is about to expand. A handler may add its children, or veto. */
export const EVT_TREE_ITEM_EXPANDING = new EventType<TreeEvent>('EVT_TREE_ITEM_EXPANDING');
/** An item expanded. It is not sent if there is no child to show. */
export const EVT_TREE_ITEM_EXPANDED = new EventType<TreeEvent>('EVT_TREE_ITEM_EXPANDED');
/** An item is about to collapse. A handler may veto that. */
export const EVT_TREE_ITEM_COLLAPSING = new EventType<TreeEvent>('EVT_TREE_ITEM_COLLAPSING');
/** An item collapsed. */
export const EVT_TREE_ITEM_COLLAPSED = new EventType<TreeEvent>('EVT_TREE_ITEM_COLLAPSED');
/** A double click or Enter. If no handler takes it, the item expands or collapses. */
export const EVT_TREE_ITEM_ACTIVATED = new EventType<TreeEvent>('EVT_TREE_ITEM_ACTIVATED');
/** The right button went down on an item. If it is handled, no menu is asked for. */
export const EVT_TREE_ITEM_RIGHT_CLICK = new EventType<TreeEvent>('EVT_TREE_ITEM_RIGHT_CLICK');
/** The middle button went down on an item. */
export const EVT_TREE_ITEM_MIDDLE_CLICK = new EventType<TreeEvent>('EVT_TREE_ITEM_MIDDLE_CLICK');
/** An item's menu is wanted: by a right click, a long press or the Menu key. */
export const EVT_TREE_ITEM_MENU = new EventType<TreeEvent>('EVT_TREE_ITEM_MENU');
/** An item is being deleted, children first. Its id and data are good until the handler returns. */
export const EVT_TREE_DELETE_ITEM = new EventType<TreeEvent>('EVT_TREE_DELETE_ITEM');
/** A key was pressed. A handler that does not skip keeps it from the tree. */
export const EVT_TREE_KEY_DOWN = new EventType<TreeEvent>('EVT_TREE_KEY_DOWN');
/** The mouse began to drag an item. Call `allow` to get `EVT_TREE_END_DRAG`. */
export const EVT_TREE_BEGIN_DRAG = new EventType<TreeEvent>('EVT_TREE_BEGIN_DRAG');
/** An allowed drag ended, on the event's item or on none. */
export const EVT_TREE_END_DRAG = new EventType<TreeEvent>('EVT_TREE_END_DRAG');
/** A label is about to be edited. A handler may veto that. */
export const EVT_TREE_BEGIN_LABEL_EDIT = new EventType<TreeEvent>('EVT_TREE_BEGIN_LABEL_EDIT');
/** Editing ended. A veto keeps the old label. */
export const EVT_TREE_END_LABEL_EDIT = new EventType<TreeEvent>('EVT_TREE_END_LABEL_EDIT');
