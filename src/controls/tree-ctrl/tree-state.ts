import { NODE } from '../../tree/node.js';
import type { RowSelection } from '../rows/row-selection.js';
import * as events from './events.js';
import { idOf, type TreeItem, type TreeItemId } from './item.js';
import { TR_MULTIPLE } from './styles.js';
import type { TreeCtrl } from './tree-ctrl.js';
import type { TreeModel } from './tree-model.js';
import type { TreeView } from './tree-view.js';

/** Expands and selects a tree's items. A handler of any event here may delete items, or the tree. */
export class TreeState {
  readonly #tree: TreeCtrl;
  readonly #model: TreeModel;
  readonly #view: TreeView;
  /** The items whose expanding or collapsing event is being handled. */
  readonly #turning = new Set<TreeItem>();

  constructor(tree: TreeCtrl, model: TreeModel, view: TreeView) {
    this.#tree = tree;
    this.#model = model;
    this.#view = view;
  }

  /** See `TreeCtrl.expandAllChildren`. */
  expandAllChildren(id: TreeItemId): void {
    const pending = [this.#model.itemOf('expandAllChildren', id)];
    for (let item; !this.#tree[NODE].isDying && (item = pending.pop());) {
      if (this.setExpanded(item, true)) for (let child = item.last; child; child = child.previous) pending.push(child);
    }
  }

  /** See `TreeCtrl.getSelections`. */
  getSelections(): TreeItemId[] {
    const { rootItem: root, selectedItems } = this.#model;
    const items = [...selectedItems];
    if (!root || items.every((item) => this.#view.rowOf(item) >= 0))
      return items.sort((a, b) => a.row - b.row).map(idOf);
    return [root, ...root.descendants()].filter((item) => selectedItems.has(item)).map(idOf);
  }

  /** See `TreeCtrl.selectItem`. */
  selectItem(id: TreeItemId, select: boolean): void {
    const item = this.#model.itemOf('selectItem', id);
    if (this.#model.isHiddenRoot(item))
      throw new Error('selectItem: a hidden root cannot be selected; pass one of its children');
    if (Boolean(select) === this.#model.selectedItems.has(item) || (select && !this.expandAbove(item))) return;
    const isMultiple = this.#tree.hasFlag(TR_MULTIPLE);
    this.#select(item, isMultiple ? false : Boolean(select), () => {
      if (!isMultiple) this.#model.selectedItems.clear();
      if (select) this.#model.selectedItems.add(item);
      else this.#model.selectedItems.delete(item);
    });
  }

  /** See `TreeCtrl.selectChildren`. */
  selectChildren(id: TreeItemId): void {
    const parent = this.#model.itemOf('selectChildren', id);
    if (!this.#tree.hasFlag(TR_MULTIPLE))
      throw new Error('selectChildren: the tree selects one item; give it TR_MULTIPLE');
    const { first } = parent;
    if (first) this.#select(first, false, () => (this.#model.selectedItems = new Set(parent.children())));
  }

  /** Returns whether the item is now as asked. */
  setExpanded(item: TreeItem, expand: boolean): boolean {
    if (!item.exists) return false;
    if (this.#model.isHiddenRoot(item)) return expand;
    if (item.isExpanded === expand || this.#turning.has(item)) return true;
    if (expand && !item.isExpandable) return false;
    this.#turning.add(item);
    const isAllowed = this.#model.tell(expand ? events.EVT_TREE_ITEM_EXPANDING : events.EVT_TREE_ITEM_COLLAPSING, item);
    this.#turning.delete(item);
    if (!isAllowed || (expand && !item.isExpandable)) return false;
    item.isExpanded = expand;
    this.#view.structureChanged();
    if (!expand && !this.#takeSelectionFromBelow(item)) return false;
    // Nothing has opened if the promised children did not come.
    if (expand && !item.first) return true;
    this.#model.tell(expand ? events.EVT_TREE_ITEM_EXPANDED : events.EVT_TREE_ITEM_COLLAPSED, item);
    return item.exists && !this.#tree[NODE].isDying;
  }

  /** See `RowControl.selectAsUser`. */
  selectAsUser(row: number, next: RowSelection): boolean {
    const { rows } = this.#view;
    const item = rows[row];
    if (!item) return false;
    const hasHidden = this.#model.selectedItems.size > this.#tree.selection.count;
    if (next.equals(this.#tree.selection) && !hasHidden) return this.#focusOn(item, true);
    const chosen = [...next].flatMap((at) => rows[at] ?? []);
    return this.#select(item, true, () => (this.#model.selectedItems = new Set(chosen.filter((each) => each.exists))));
  }

  /** Expands the items above this one. Returns whether it has a row now. */
  expandAbove(item: TreeItem): boolean {
    const closed = [];
    for (let above = item.parent; above; above = above.parent) if (!above.isExpanded) closed.push(above);
    return closed.reverse().every((above) => this.setExpanded(above, true)) && item.exists;
  }

  #select(item: TreeItem, reveals: boolean, change: () => void): boolean {
    const focused = this.#model.focusedItem;
    const facts = {
      oldItem: focused && this.#model.selectedItems.has(focused) ? focused.id : this.#tree.getSelection(),
    };
    if (!this.#model.tell(events.EVT_TREE_SEL_CHANGING, item, facts)) return false;
    change();
    if (this.#focusOn(item, reveals)) this.#model.tell(events.EVT_TREE_SEL_CHANGED, item, facts);
    return true;
  }

  #focusOn(item: TreeItem, reveals: boolean): boolean {
    this.#model.focusedItem = item;
    this.#view.marksChanged();
    if (reveals && this.#view.updateRows()) this.#tree.ensureRowVisible(this.#view.rowOf(item));
    return item.exists && !this.#tree[NODE].isDying;
  }

  /** Returns whether item and tree are still there. */
  #takeSelectionFromBelow(item: TreeItem): boolean {
    if (!this.#model.focusedItem && this.#model.selectedItems.size === 0) return true;
    let lost: TreeItem | undefined;
    // Only `selectChildren` selects inside a collapsed branch.
    for (const below of item.descendants(!this.#tree.hasFlag(TR_MULTIPLE))) {
      if (below === this.#model.focusedItem) this.#model.focusedItem = item;
      if (this.#model.selectedItems.delete(below)) lost ??= below;
    }
    if (!lost) return true;
    this.#model.selectedItems.add(item);
    this.#model.tell(events.EVT_TREE_SEL_CHANGED, item, { oldItem: lost.id });
    return item.exists && !this.#tree[NODE].isDying;
  }
}
