import { toInteger, toText } from '../../base/arguments.js';
import { NODE } from '../../tree/node.js';
import { EVT_TREE_DELETE_ITEM, EVT_TREE_SEL_CHANGED } from './events.js';
import { TreeItem, type TreeItemId } from './item.js';
import { TR_MULTIPLE } from './styles.js';
import type { TreeCtrl } from './tree-ctrl.js';
import type { TreeModel } from './tree-model.js';
import type { TreeView } from './tree-view.js';

/** What a new item starts with. The images are indices in the image list; -1 is none. */
export type NewTreeItem<Data> = [text: string, image?: number, selectedImage?: number, data?: Data];

/** Adds, sorts and deletes a tree's items. */
export class TreeStructure {
  readonly #tree: TreeCtrl;
  readonly #model: TreeModel;
  readonly #view: TreeView;

  constructor(tree: TreeCtrl, model: TreeModel, view: TreeView) {
    this.#tree = tree;
    this.#model = model;
    this.#view = view;
  }

  /** See `TreeCtrl.sortChildren`. */
  sortChildren(id: TreeItemId): void {
    const item = this.#model.itemOf('sortChildren', id);
    const sorted = item.children().sort((a, b) => (a.exists && b.exists ? this.#tree.onCompareItems(a.id, b.id) : 0));
    for (const child of sorted) {
      if (!child.exists) continue;
      item.unlink(child);
      item.link(child, item.last);
    }
    if (!this.#tree.isDestroyed()) this.#view.structureChanged();
  }

  /** See `TreeCtrl.insertItem`. */
  insertItem(parent: TreeItemId, place: TreeItemId | number, ...content: NewTreeItem<unknown>): TreeItemId {
    const item = this.#model.itemOf('insertItem', parent);
    let previous: TreeItem | null = null;
    if (typeof place === 'number') {
      const index = toInteger('insertItem', 'the index', place);
      if (index < 0 || index > item.childCount) {
        throw new RangeError(`insertItem: cannot insert at ${place}; pass an index from 0 to ${item.childCount}`);
      }
      if (index === item.childCount) previous = item.last;
      else for (let at = 0; at < index; at++) previous = previous ? previous.next : item.first;
    } else {
      previous = this.#model.itemOf('insertItem', place);
      if (previous.parent !== item) {
        throw new Error(
          `insertItem: "${previous.text}" is not a child of "${item.text}"; pass one that is, or an index`,
        );
      }
    }
    return this.add('insertItem', item, previous, content);
  }

  /** Adds an item after `previous`, or with null first. */
  add(call: string, parent: TreeItem | null, previous: TreeItem | null, content: NewTreeItem<unknown>): TreeItemId {
    const [text, image = -1, selectedImage = -1, data = null] = content;
    const item = new TreeItem(this.#tree, parent, toText(call, 'the text', text));
    if (image !== -1 || selectedImage !== -1) {
      item.images = [toInteger(call, 'the image', image), toInteger(call, 'the selected image', selectedImage)];
    }
    item.data = data;
    if (parent) parent.link(item, previous);
    else this.#model.rootItem = item;
    this.#model.count++;
    this.#view.itemAdded(item);
    return item.id;
  }

  /** Tells of every item, children first, while the tree is still whole; then takes out what handlers have left. */
  delete(branches: TreeItem[], findHeir: () => TreeItem | null): void {
    const node = this.#tree[NODE];
    for (const branch of EVT_TREE_DELETE_ITEM.bindingCount > 0 ? branches : []) {
      for (const item of [branch, ...branch.descendants()].reverse()) {
        if (item.state !== 'live') continue;
        item.state = 'going';
        this.#model.tell(EVT_TREE_DELETE_ITEM, item);
        if (node.isDestroyed) return;
      }
    }
    const candidate = findHeir();
    const heir = candidate?.state === 'live' && !this.#model.isHiddenRoot(candidate) ? candidate : null;
    const hadSelection = this.#model.selectedItems.size > 0;
    for (const branch of branches) if (branch.exists) this.#takeOut(branch, heir);
    if (node.isDying) return;
    this.#view.structureChanged();
    if (!hadSelection || this.#model.selectedItems.size > 0 || !heir?.exists || this.#tree.hasFlag(TR_MULTIPLE)) return;
    this.#model.selectedItems.add(heir);
    this.#view.marksChanged();
    this.#model.tell(EVT_TREE_SEL_CHANGED, heir);
  }

  #takeOut(branch: TreeItem, heir: TreeItem | null): void {
    if (branch.parent) branch.parent.unlink(branch);
    else this.#model.rootItem = null;
    for (const item of [branch, ...branch.descendants()]) {
      if (item === this.#model.focusedItem) this.#model.focusedItem = heir;
      this.#model.selectedItems.delete(item);
      item.bury();
      this.#model.count--;
    }
  }
}
