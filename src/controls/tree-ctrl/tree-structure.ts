import { toInteger, toText } from '../../base/arguments.js';
import { NODE } from '../../tree/node.js';
import { EVT_TREE_DELETE_ITEM, EVT_TREE_SEL_CHANGED } from './events.js';
import { TreeItem, type TreeItemId } from './item.js';
import { TR_MULTIPLE } from './styles.js';
import { TreeState } from './tree-state.js';

/** What a new item starts with. The images are indices in the image list; -1 is none. */
export type NewTreeItem<Data> = [text: string, image?: number, selectedImage?: number, data?: Data];

/** The part of `TreeCtrl` that adds and deletes items. */
export abstract class TreeStructure<Data> extends TreeState<Data> {
  #count = 0;

  /** How many items there are, without a hidden root. */
  getCount(): number {
    return this.#count - (this.rootItem && this.isHiddenRoot(this.rootItem) ? 1 : 0);
  }

  /** Whether `getCount` is 0. */
  isEmpty(): boolean {
    return this.getCount() === 0;
  }

  /** Adds the root. A tree has one; `TR_HIDE_ROOT` makes its children look like several. */
  addRoot(...content: NewTreeItem<Data>): TreeItemId {
    if (this.rootItem)
      throw new Error('addRoot: the tree has a root; append to getRootItem(), or call deleteAllItems()');
    return this.#add('addRoot', null, null, content);
  }

  /** Adds an item as its parent's last child. */
  appendItem(parent: TreeItemId, ...content: NewTreeItem<Data>): TreeItemId {
    const item = this.itemOf('appendItem', parent);
    return this.#add('appendItem', item, item.last, content);
  }

  /** Adds an item as its parent's first child. */
  prependItem(parent: TreeItemId, ...content: NewTreeItem<Data>): TreeItemId {
    return this.#add('prependItem', this.itemOf('prependItem', parent), null, content);
  }

  /** Adds an item after one of its parent's children, or at an index among them. */
  insertItem(parent: TreeItemId, place: TreeItemId | number, ...content: NewTreeItem<Data>): TreeItemId {
    const item = this.itemOf('insertItem', parent);
    let previous: TreeItem | null = null;
    if (typeof place === 'number') {
      const index = toInteger('insertItem', 'the index', place);
      if (index < 0 || index > item.childCount) {
        throw new RangeError(`insertItem: cannot insert at ${place}; pass an index from 0 to ${item.childCount}`);
      }
      if (index === item.childCount) previous = item.last;
      else for (let at = 0; at < index; at++) previous = previous ? previous.next : item.first;
    } else {
      previous = this.itemOf('insertItem', place);
      if (previous.parent !== item) {
        throw new Error(
          `insertItem: "${previous.text}" is not a child of "${item.text}"; pass one that is, or an index`,
        );
      }
    }
    return this.#add('insertItem', item, previous, content);
  }

  /** Deletes an item and all below it. In a single-selection tree, a selection among them moves to a neighbour. */
  delete(id: TreeItemId): void {
    const item = this.itemOf('delete', id);
    this.#delete([item], () => item.next ?? item.previous ?? item.parent);
  }

  /** Deletes all below an item. */
  deleteChildren(id: TreeItemId): void {
    const item = this.itemOf('deleteChildren', id);
    this.#delete(item.children(), () => item);
  }

  /** Collapses an item and deletes its children. It keeps an expander that `setItemHasChildren` gave it. */
  collapseAndReset(id: TreeItemId): void {
    const item = this.itemOf('collapseAndReset', id);
    if (this.isHiddenRoot(item) || this.setExpanded(item, false)) this.deleteChildren(id);
  }

  /** Deletes every item, with the root. */
  deleteAllItems(): void {
    if (this.rootItem) this.#delete([this.rootItem], () => null);
  }

  #add(call: string, parent: TreeItem | null, previous: TreeItem | null, content: NewTreeItem<Data>): TreeItemId {
    const [text, image = -1, selectedImage = -1, data = null] = content;
    const item = new TreeItem(this, parent, toText(call, 'the text', text));
    if (image !== -1 || selectedImage !== -1) {
      item.images = [toInteger(call, 'the image', image), toInteger(call, 'the selected image', selectedImage)];
    }
    item.data = data;
    if (parent) parent.link(item, previous);
    else this.rootItem = item;
    this.#count++;
    this.itemAdded(item);
    return item.id;
  }

  /** Tells of every item, children first, while the tree is still whole; then takes out what handlers have left. */
  #delete(branches: TreeItem[], findHeir: () => TreeItem | null): void {
    const node = this[NODE];
    for (const branch of EVT_TREE_DELETE_ITEM.bindingCount > 0 ? branches : []) {
      for (const item of [branch, ...branch.descendants()].reverse()) {
        if (item.state !== 'live') continue;
        item.state = 'going';
        this.tell(EVT_TREE_DELETE_ITEM, item);
        if (node.isDestroyed) return;
      }
    }
    const candidate = findHeir();
    const heir = candidate?.state === 'live' && !this.isHiddenRoot(candidate) ? candidate : null;
    const hadSelection = this.selectedItems.size > 0;
    for (const branch of branches) if (branch.exists) this.#takeOut(branch, heir);
    if (node.isDying) return;
    this.structureChanged();
    if (!hadSelection || this.selectedItems.size > 0 || !heir?.exists || this.hasFlag(TR_MULTIPLE)) return;
    this.selectedItems.add(heir);
    this.marksChanged();
    this.tell(EVT_TREE_SEL_CHANGED, heir);
  }

  #takeOut(branch: TreeItem, heir: TreeItem | null): void {
    if (branch.parent) branch.parent.unlink(branch);
    else this.rootItem = null;
    for (const item of [branch, ...branch.descendants()]) {
      if (item === this.focusedItem) this.focusedItem = heir;
      this.selectedItems.delete(item);
      item.bury();
      this.#count--;
    }
  }
}
