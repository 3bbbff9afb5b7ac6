import { badArgument } from '../../base/arguments.js';
import type { EventType } from '../../events/event-type.js';
import { NODE } from '../../tree/node.js';
import * as events from './events.js';
import { TreeItemId, type TreeItem } from './item.js';
import * as styles from './styles.js';
import type { TreeCtrl } from './tree-ctrl.js';

/** A tree's items, and which of them are selected and focused. */
export class TreeModel {
  rootItem: TreeItem | null = null;
  /** Call `TreeView.marksChanged` after changing this or `focusedItem`. */
  selectedItems = new Set<TreeItem>();
  /** The item that keys act on. */
  focusedItem: TreeItem | null = null;
  count = 0;
  readonly #tree: TreeCtrl;

  constructor(tree: TreeCtrl) {
    this.#tree = tree;
  }

  /** The item that an argument names. */
  itemOf(call: string, id: TreeItemId): TreeItem {
    if (!(id instanceof TreeItemId)) throw badArgument(call, 'a TreeItemId', id);
    const { item } = id;
    if (!item) throw new Error(`${call}: the TreeItemId names no item; check isOk() first`);
    if (!item.exists) throw new Error(`${call}: the item "${item.text}" has been deleted; check isOk() first`);
    if (item.tree !== this.#tree)
      throw new Error(`${call}: the item "${item.text}" is in another tree; call it on that one`);
    return item;
  }

  /** Whether an item is the root, and has no row. */
  isHiddenRoot(item: TreeItem): boolean {
    return item === this.rootItem && this.#tree.hasFlag(styles.TR_HIDE_ROOT);
  }

  /** Sends an event about an item. Returns whether it was allowed, and both item and tree are still there. */
  tell(type: EventType, item: TreeItem, facts?: events.TreeEventInit): boolean {
    const node = this.#tree[NODE];
    const event = new events.TreeEvent(type, { item: item.id, ...facts });
    node.send(event);
    return event.isAllowed() && item.exists && !node.isDying;
  }
}
