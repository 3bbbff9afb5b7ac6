import type { EventType } from '../../events/event-type.js';
import { NODE } from '../../tree/node.js';
import { RowSelection, type SelectionMode } from '../rows/row-selection.js';
import * as events from './events.js';
import { idOf, type TreeItem, type TreeItemId } from './item.js';
import { TR_MULTIPLE } from './styles.js';
import { TreeItems } from './tree-items.js';

/** The part of `TreeCtrl` that expands and selects. A handler of any event here may delete items, or the tree. */
export abstract class TreeState<Data> extends TreeItems<Data> {
  /** The items whose expanding or collapsing event is being handled. */
  readonly #turning = new Set<TreeItem>();

  /** Whether an item shows its children. A hidden root always does. */
  isExpanded(id: TreeItemId): boolean {
    const item = this.itemOf('isExpanded', id);
    return item.isExpanded || this.isHiddenRoot(item);
  }

  /** Shows an item's children, with the expanding and expanded events. */
  expand(item: TreeItemId): void {
    this.setExpanded(this.itemOf('expand', item), true);
  }

  /** Hides an item's children, with the collapsing and collapsed events. A selection among them moves to the item. */
  collapse(item: TreeItemId): void {
    this.setExpanded(this.itemOf('collapse', item), false);
  }

  /** Expands a collapsed item, or collapses an expanded one. */
  toggle(id: TreeItemId): void {
    const item = this.itemOf('toggle', id);
    this.setExpanded(item, !item.isExpanded);
  }

  /** Expands an item and everything below it, also children that handlers add on the way. */
  expandAllChildren(id: TreeItemId): void {
    const pending = [this.itemOf('expandAllChildren', id)];
    for (let item; !this[NODE].isDying && (item = pending.pop());) {
      if (this.setExpanded(item, true)) for (let child = item.last; child; child = child.previous) pending.push(child);
    }
  }

  /** Collapses an item and everything below it. */
  collapseAllChildren(id: TreeItemId): void {
    const top = this.itemOf('collapseAllChildren', id);
    for (const item of [top, ...top.descendants()].reverse()) if (!this[NODE].isDying) this.setExpanded(item, false);
  }

  /** Expands every item. */
  expandAll(): void {
    if (this.rootItem) this.expandAllChildren(this.rootItem.id);
  }

  /** Collapses every item. */
  collapseAll(): void {
    if (this.rootItem) this.collapseAllChildren(this.rootItem.id);
  }

  /** Expands the items above this one, and scrolls as little as shows it. */
  ensureVisible(id: TreeItemId): void {
    const item = this.itemOf('ensureVisible', id);
    if (this.#expandAbove(item) && this.updateRows()) this.ensureRowVisible(this.rowOf(item));
  }

  /** The selected item; of several, the one that was selected first. */
  getSelection(): TreeItemId {
    return idOf(this.selectedItems.values().next().value);
  }

  /** The selected items, from the top. */
  getSelections(): TreeItemId[] {
    const { rootItem: root, selectedItems } = this;
    const items = [...selectedItems];
    if (!root || items.every((item) => this.rowOf(item) >= 0)) return items.sort((a, b) => a.row - b.row).map(idOf);
    return [root, ...root.descendants()].filter((item) => selectedItems.has(item)).map(idOf);
  }

  /** Whether an item is selected. */
  isSelected(item: TreeItemId): boolean {
    return this.selectedItems.has(this.itemOf('isSelected', item));
  }

  /** Selects an item or unselects it, with the events. Selecting expands the items above; in a single-selection tree it also scrolls. */
  selectItem(id: TreeItemId, select = true): void {
    const item = this.itemOf('selectItem', id);
    if (this.isHiddenRoot(item))
      throw new Error('selectItem: a hidden root cannot be selected; pass one of its children');
    if (Boolean(select) === this.selectedItems.has(item) || (select && !this.#expandAbove(item))) return;
    const isMultiple = this.hasFlag(TR_MULTIPLE);
    this.#select(item, isMultiple ? false : Boolean(select), () => {
      if (!isMultiple) this.selectedItems.clear();
      if (select) this.selectedItems.add(item);
      else this.selectedItems.delete(item);
    });
  }

  /** The same as `selectItem(item, false)`. */
  unselectItem(item: TreeItemId): void {
    this.selectItem(item, false);
  }

  /** Selects an item that is not selected, and the other way round. */
  toggleItemSelection(item: TreeItemId): void {
    this.selectItem(item, !this.isSelected(item));
  }

  /** Selects an item's children and nothing else, and expands nothing. It needs `TR_MULTIPLE`. */
  selectChildren(id: TreeItemId): void {
    const parent = this.itemOf('selectChildren', id);
    if (!this.hasFlag(TR_MULTIPLE)) throw new Error('selectChildren: the tree selects one item; give it TR_MULTIPLE');
    const { first } = parent;
    if (first) this.#select(first, false, () => (this.selectedItems = new Set(parent.children())));
  }

  /** Leaves nothing selected, and sends no event. */
  unselectAll(): void {
    this.selectedItems.clear();
    this.marksChanged();
  }

  /** The same as `unselectAll`. */
  unselect(): void {
    this.unselectAll();
  }

  /** The item that keys act on. */
  getFocusedItem(): TreeItemId {
    return idOf(this.focusedItem);
  }

  /** Sets the item that keys act on, and leaves the selection alone. */
  setFocusedItem(item: TreeItemId): void {
    this.focusedItem = this.itemOf('setFocusedItem', item);
    this.marksChanged();
  }

  /** Leaves keys with no item to act on. */
  clearFocusedItem(): void {
    this.focusedItem = null;
    this.marksChanged();
  }

  /** @internal Sends an event about an item. Returns whether it was allowed, and both item and tree are still there. */
  protected tell(type: EventType, item: TreeItem, facts?: events.TreeEventInit): boolean {
    const node = this[NODE];
    const event = new events.TreeEvent(type, { item: item.id, ...facts });
    node.send(event);
    return event.isAllowed() && item.exists && !node.isDying;
  }

  /** @internal Returns whether the item is now as asked. */
  protected setExpanded(item: TreeItem, expand: boolean): boolean {
    if (!item.exists) return false;
    if (this.isHiddenRoot(item)) return expand;
    if (item.isExpanded === expand || this.#turning.has(item)) return true;
    if (expand && !item.isExpandable) return false;
    this.#turning.add(item);
    const isAllowed = this.tell(expand ? events.EVT_TREE_ITEM_EXPANDING : events.EVT_TREE_ITEM_COLLAPSING, item);
    this.#turning.delete(item);
    if (!isAllowed || (expand && !item.isExpandable)) return false;
    item.isExpanded = expand;
    this.structureChanged();
    if (!expand && !this.#takeSelectionFromBelow(item)) return false;
    // Nothing has opened if the promised children did not come.
    if (expand && !item.first) return true;
    this.tell(expand ? events.EVT_TREE_ITEM_EXPANDED : events.EVT_TREE_ITEM_COLLAPSED, item);
    return item.exists && !this[NODE].isDying;
  }

  /** @internal */
  protected override selectionMode(): SelectionMode {
    return this.hasFlag(TR_MULTIPLE) ? 'extended' : 'single';
  }

  /** @internal Goes by items, since a handler may renumber the rows. */
  protected override selectAsUser(row: number, next = RowSelection.of(row)): boolean {
    const { rows } = this;
    const item = rows[row];
    if (!item) return false;
    const hasHidden = this.selectedItems.size > this.selection.count;
    if (next.equals(this.selection) && !hasHidden) return this.#focusOn(item, true);
    const chosen = [...next].flatMap((at) => rows[at] ?? []);
    return this.#select(item, true, () => (this.selectedItems = new Set(chosen.filter((each) => each.exists))));
  }

  #select(item: TreeItem, reveals: boolean, change: () => void): boolean {
    const focused = this.focusedItem;
    const facts = { oldItem: focused && this.selectedItems.has(focused) ? focused.id : this.getSelection() };
    if (!this.tell(events.EVT_TREE_SEL_CHANGING, item, facts)) return false;
    change();
    if (this.#focusOn(item, reveals)) this.tell(events.EVT_TREE_SEL_CHANGED, item, facts);
    return true;
  }

  #focusOn(item: TreeItem, reveals: boolean): boolean {
    this.focusedItem = item;
    this.marksChanged();
    if (reveals && this.updateRows()) this.ensureRowVisible(this.rowOf(item));
    return item.exists && !this[NODE].isDying;
  }

  #expandAbove(item: TreeItem): boolean {
    const closed = [];
    for (let above = item.parent; above; above = above.parent) if (!above.isExpanded) closed.push(above);
    return closed.reverse().every((above) => this.setExpanded(above, true)) && item.exists;
  }

  /** Returns whether item and tree are still there. */
  #takeSelectionFromBelow(item: TreeItem): boolean {
    if (!this.focusedItem && this.selectedItems.size === 0) return true;
    let lost: TreeItem | undefined;
    // Only `selectChildren` selects inside a collapsed branch.
    for (const below of item.descendants(!this.hasFlag(TR_MULTIPLE))) {
      if (below === this.focusedItem) this.focusedItem = item;
      if (this.selectedItems.delete(below)) lost ??= below;
    }
    if (!lost) return true;
    this.selectedItems.add(item);
    this.tell(events.EVT_TREE_SEL_CHANGED, item, { oldItem: lost.id });
    return item.exists && !this[NODE].isDying;
  }
}
