import { Colour, Font, type ColourLike } from '../../../render/index.js';
import { badArgument, toInstance, toInteger, toText } from '../../base/arguments.js';
import type { Window } from '../../window/window.js';
import { idOf, type TreeItemId } from './item.js';
import { TreeItemIcon } from './styles.js';
import { TreeView } from './tree-view.js';

/** The part of `TreeCtrl` that walks the items, and reads and sets what they hold. Where there is no item, an id is not `isOk`. */
export abstract class TreeItems<Data> extends TreeView {
  /** The root, hidden or not. */
  getRootItem(): TreeItemId {
    return idOf(this.rootItem);
  }

  /** An item's parent. */
  getItemParent(item: TreeItemId): TreeItemId {
    return idOf(this.itemOf('getItemParent', item).parent);
  }

  /** An item's children. The array is a copy. */
  getItemChildren(item: TreeItemId): TreeItemId[] {
    return this.itemOf('getItemChildren', item).children().map(idOf);
  }

  /** An item's first child. Go on with `getNextSibling`. */
  getFirstChild(item: TreeItemId): TreeItemId {
    return idOf(this.itemOf('getFirstChild', item).first);
  }

  /** An item's last child. */
  getLastChild(item: TreeItemId): TreeItemId {
    return idOf(this.itemOf('getLastChild', item).last);
  }

  /** The item after this one under its parent; with no argument, the window after the tree. */
  override getNextSibling(item: TreeItemId): TreeItemId;
  override getNextSibling(): Window | null;
  override getNextSibling(...args: [TreeItemId] | []): TreeItemId | Window | null {
    return args.length === 0 ? super.getNextSibling() : idOf(this.itemOf('getNextSibling', args[0]).next);
  }

  /** The item before this one under its parent; with no argument, the window before the tree. */
  override getPrevSibling(item: TreeItemId): TreeItemId;
  override getPrevSibling(): Window | null;
  override getPrevSibling(...args: [TreeItemId] | []): TreeItemId | Window | null {
    return args.length === 0 ? super.getPrevSibling() : idOf(this.itemOf('getPrevSibling', args[0]).previous);
  }

  /** How many items are below this one, or with false how many children it has. */
  getChildrenCount(id: TreeItemId, recursively = true): number {
    const item = this.itemOf('getChildrenCount', id);
    return recursively ? item.descendants().length : item.childCount;
  }

  /** Whether an item has children, or was promised some with `setItemHasChildren`. */
  itemHasChildren(item: TreeItemId): boolean {
    return this.itemOf('itemHasChildren', item).isExpandable;
  }

  /** Gives an item an expander before it has children, so that `EVT_TREE_ITEM_EXPANDING` can add them. */
  setItemHasChildren(id: TreeItemId, hasChildren = true): void {
    const item = this.itemOf('setItemHasChildren', id);
    item.promisesChildren = Boolean(hasChildren);
    this.itemChanged(item);
  }

  /** An item's label. */
  getItemText(item: TreeItemId): string {
    return this.itemOf('getItemText', item).text;
  }

  /** Sets an item's label. */
  setItemText(id: TreeItemId, text: string): void {
    const item = this.itemOf('setItemText', id);
    item.text = toText('setItemText', 'the text', text);
    this.itemChanged(item);
  }

  /** The program's data for an item, or null. */
  getItemData(item: TreeItemId): Data | null {
    return this.itemOf('getItemData', item).data as Data | null;
  }

  /** Attaches any value to an item. */
  setItemData(item: TreeItemId, data: Data | null): void {
    this.itemOf('setItemData', item).data = data;
  }

  /** The index of one of an item's images, or -1. */
  getItemImage(item: TreeItemId, which: number = TreeItemIcon.Normal): number {
    return this.itemOf('getItemImage', item).images?.[toIconKind('getItemImage', which)] ?? -1;
  }

  /** Sets one of an item's images; -1 is none. */
  setItemImage(id: TreeItemId, image: number, which: number = TreeItemIcon.Normal): void {
    const item = this.itemOf('setItemImage', id);
    (item.images ??= [])[toIconKind('setItemImage', which)] = toInteger('setItemImage', 'the image', image);
    this.itemChanged(item);
  }

  /** Whether an item is bold. */
  isBold(item: TreeItemId): boolean {
    return this.itemOf('isBold', item).isBold;
  }

  /** Makes an item bold, or not. */
  setItemBold(id: TreeItemId, bold = true): void {
    const item = this.itemOf('setItemBold', id);
    item.isBold = Boolean(bold);
    this.itemChanged(item);
  }

  /** The font that an item is drawn in. */
  getItemFont(item: TreeItemId): Font {
    return this.fontOf(this.itemOf('getItemFont', item)).clone();
  }

  /** Sets an item's font; null is the tree's. Its row keeps its height. */
  setItemFont(id: TreeItemId, font: Font | null): void {
    const item = this.itemOf('setItemFont', id);
    item.font = font === null ? null : toInstance('setItemFont', font, Font).clone();
    this.itemChanged(item);
  }

  /** An item's text colour, which by default is the tree's. */
  getItemTextColour(item: TreeItemId): Colour {
    return this.itemOf('getItemTextColour', item).textColour ?? this.getForegroundColour();
  }

  /** Sets the colour of an item's text while it is not selected; null is the tree's. */
  setItemTextColour(id: TreeItemId, colour: ColourLike | null): void {
    const item = this.itemOf('setItemTextColour', id);
    item.textColour = colour === null ? null : Colour.from(colour);
    this.itemChanged(item);
  }

  /** The colour of an item's row, which by default is the tree's. */
  getItemBackgroundColour(item: TreeItemId): Colour {
    return this.itemOf('getItemBackgroundColour', item).backgroundColour ?? this.getBackgroundColour();
  }

  /** Sets the colour of an item's row; null is the tree's. */
  setItemBackgroundColour(id: TreeItemId, colour: ColourLike | null): void {
    const item = this.itemOf('setItemBackgroundColour', id);
    item.backgroundColour = colour === null ? null : Colour.from(colour);
    this.itemChanged(item);
  }

  /** Sorts an item's children, but not theirs, by `onCompareItems`. Equal ones keep their order. */
  sortChildren(id: TreeItemId): void {
    const item = this.itemOf('sortChildren', id);
    const sorted = item.children().sort((a, b) => (a.exists && b.exists ? this.onCompareItems(a.id, b.id) : 0));
    for (const child of sorted) {
      if (!child.exists) continue;
      item.unlink(child);
      item.link(child, item.last);
    }
    if (!this.isDestroyed()) this.structureChanged();
  }

  /** Override to order items: below 0 if the first comes first. By default, by text in the user's language. */
  onCompareItems(first: TreeItemId, second: TreeItemId): number {
    return this.getItemText(first).localeCompare(this.getItemText(second));
  }
}

function toIconKind(call: string, which: number): number {
  if (Object.values<number>(TreeItemIcon).includes(which)) return which;
  throw badArgument(call, 'a member of TreeItemIcon', which);
}
