import type { Point, Rect, Size } from '../../../render/geometry.js';
import { Colour, Font, ImageList, type ColourLike, type DC } from '../../../render/index.js';
import { badArgument, toInstance, toInteger, toText } from '../../base/arguments.js';
import { localeTag } from '../../locale/current.js';
import { NODE } from '../../tree/node.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import type { Window } from '../../window/window.js';
import type { ControlOptions } from '../control.js';
import { RowControl, type RowState } from '../rows/row-control.js';
import { RowSelection, type SelectionMode } from '../rows/row-selection.js';
import type { TextCtrl } from '../text-ctrl/text-ctrl.js';
import * as events from './events.js';
import { idOf, type TreeItemId } from './item.js';
import { TR_DEFAULT_STYLE, TR_MULTIPLE, TreeItemIcon } from './styles.js';
import { TreeInput } from './tree-input.js';
import { TreeLayout } from './tree-layout.js';
import { TreeModel } from './tree-model.js';
import { TreeState } from './tree-state.js';
import { TreeStructure, type NewTreeItem } from './tree-structure.js';
import { SAMPLED_ROWS, TreeView } from './tree-view.js';

const BEST_ROWS = 8;
const BEST_WIDTH = { least: 120, most: 400 };

function toIconKind(call: string, which: number): number {
  if (Object.values<number>(TreeItemIcon).includes(which)) return which;
  throw badArgument(call, 'a member of TreeItemIcon', which);
}

/** Items in a hierarchy that the user expands, collapses and selects in. `Data` is what the program attaches to them. */
export class TreeCtrl<Data = unknown> extends RowControl {
  static {
    throwsOnceDestroyed(this);
  }

  readonly #model: TreeModel = new TreeModel(this);
  readonly #layout: TreeLayout = new TreeLayout(this, this.#model);
  readonly #view: TreeView = new TreeView(this, this.#model, this.#layout);
  readonly #state: TreeState = new TreeState(this, this.#model, this.#view);
  readonly #structure: TreeStructure = new TreeStructure(this, this.#model, this.#view);
  readonly #input: TreeInput = new TreeInput(this, this.#model, this.#layout, this.#view, this.#state);

  constructor(parent: Window, options?: ControlOptions) {
    super(parent, options, { name: 'treeCtrl', style: TR_DEFAULT_STYLE });
    this[NODE].onDestroy(() => {
      if (events.EVT_TREE_DELETE_ITEM.bindingCount > 0) this.deleteAllItems();
    });
    this.finishCreating(options);
  }

  // #region Adding, sorting and deleting

  /** Sorts an item's children, but not theirs, by `onCompareItems`. Equal ones keep their order. */
  sortChildren(id: TreeItemId): void {
    this.#structure.sortChildren(id);
  }

  /** Override to order items: below 0 if the first comes first. By default, by text in the user's language. */
  onCompareItems(first: TreeItemId, second: TreeItemId): number {
    return this.getItemText(first).localeCompare(this.getItemText(second), localeTag('sorting'));
  }

  /** Adds the root. A tree has one; `TR_HIDE_ROOT` makes its children look like several. */
  addRoot(...content: NewTreeItem<Data>): TreeItemId {
    if (this.#model.rootItem)
      throw new Error('addRoot: the tree has a root; append to getRootItem(), or call deleteAllItems()');
    return this.#structure.add('addRoot', null, null, content);
  }

  /** Adds an item as its parent's last child. */
  appendItem(parent: TreeItemId, ...content: NewTreeItem<Data>): TreeItemId {
    const item = this.#model.itemOf('appendItem', parent);
    return this.#structure.add('appendItem', item, item.last, content);
  }

  /** Adds an item as its parent's first child. */
  prependItem(parent: TreeItemId, ...content: NewTreeItem<Data>): TreeItemId {
    return this.#structure.add('prependItem', this.#model.itemOf('prependItem', parent), null, content);
  }

  /** Adds an item after one of its parent's children, or at an index among them. */
  insertItem(parent: TreeItemId, place: TreeItemId | number, ...content: NewTreeItem<Data>): TreeItemId {
    return this.#structure.insertItem(parent, place, ...content);
  }

  /**
   * Deletes an item and all below it. In a single-selection tree, a selection among them moves to the next sibling, or
   * else the previous one, or else the parent, with `EVT_TREE_SEL_CHANGED` alone.
   */
  delete(id: TreeItemId): void {
    const item = this.#model.itemOf('delete', id);
    this.#structure.delete([item], () => item.next ?? item.previous ?? item.parent);
  }

  /** Deletes all below an item. */
  deleteChildren(id: TreeItemId): void {
    const item = this.#model.itemOf('deleteChildren', id);
    this.#structure.delete(item.children(), () => item);
  }

  /** Collapses an item and deletes its children. It keeps an expander that `setItemHasChildren` gave it. */
  collapseAndReset(id: TreeItemId): void {
    const item = this.#model.itemOf('collapseAndReset', id);
    if (this.#model.isHiddenRoot(item) || this.#state.setExpanded(item, false)) this.deleteChildren(id);
  }

  /** Deletes every item, with the root. */
  deleteAllItems(): void {
    if (this.#model.rootItem) this.#structure.delete([this.#model.rootItem], () => null);
  }

  // #endregion

  // #region Walking

  /** The root, hidden or not. */
  getRootItem(): TreeItemId {
    return idOf(this.#model.rootItem);
  }

  /** An item's parent. */
  getItemParent(item: TreeItemId): TreeItemId {
    return idOf(this.#model.itemOf('getItemParent', item).parent);
  }

  /** An item's children. The array is a copy. */
  getItemChildren(item: TreeItemId): TreeItemId[] {
    return this.#model.itemOf('getItemChildren', item).children().map(idOf);
  }

  /** An item's first child. Go on with `getNextSibling`. */
  getFirstChild(item: TreeItemId): TreeItemId {
    return idOf(this.#model.itemOf('getFirstChild', item).first);
  }

  /** An item's last child. */
  getLastChild(item: TreeItemId): TreeItemId {
    return idOf(this.#model.itemOf('getLastChild', item).last);
  }

  /** The item after this one under its parent; with no argument, the window after the tree. */
  override getNextSibling(item: TreeItemId): TreeItemId;
  override getNextSibling(): Window | null;
  override getNextSibling(...args: [TreeItemId] | []): TreeItemId | Window | null {
    return args.length === 0 ? super.getNextSibling() : idOf(this.#model.itemOf('getNextSibling', args[0]).next);
  }

  /** The item before this one under its parent; with no argument, the window before the tree. */
  override getPrevSibling(item: TreeItemId): TreeItemId;
  override getPrevSibling(): Window | null;
  override getPrevSibling(...args: [TreeItemId] | []): TreeItemId | Window | null {
    return args.length === 0 ? super.getPrevSibling() : idOf(this.#model.itemOf('getPrevSibling', args[0]).previous);
  }

  /** How many items are below this one, or with false how many children it has. */
  getChildrenCount(id: TreeItemId, recursively = true): number {
    const item = this.#model.itemOf('getChildrenCount', id);
    return recursively ? item.descendants().length : item.childCount;
  }

  /** Whether an item has children, or was promised some with `setItemHasChildren`. */
  itemHasChildren(item: TreeItemId): boolean {
    return this.#model.itemOf('itemHasChildren', item).isExpandable;
  }

  /** How many items there are, without a hidden root. */
  getCount(): number {
    return this.#model.count - (this.#model.rootItem && this.#model.isHiddenRoot(this.#model.rootItem) ? 1 : 0);
  }

  /** Whether `getCount` is 0. */
  isEmpty(): boolean {
    return this.getCount() === 0;
  }

  // #endregion

  // #region What an item holds

  /** An item's label. */
  getItemText(item: TreeItemId): string {
    return this.#model.itemOf('getItemText', item).text;
  }

  /** Sets an item's label. */
  setItemText(id: TreeItemId, text: string): void {
    const item = this.#model.itemOf('setItemText', id);
    item.text = toText('setItemText', 'the text', text);
    this.#view.itemChanged(item);
  }

  /** The program's data for an item, or null. */
  getItemData(item: TreeItemId): Data | null {
    return this.#model.itemOf('getItemData', item).data as Data | null;
  }

  /** Attaches any value to an item. */
  setItemData(item: TreeItemId, data: Data | null): void {
    this.#model.itemOf('setItemData', item).data = data;
  }

  /** The index of one of an item's images, or -1. */
  getItemImage(item: TreeItemId, which: number = TreeItemIcon.Normal): number {
    return this.#model.itemOf('getItemImage', item).images?.[toIconKind('getItemImage', which)] ?? -1;
  }

  /** Sets one of an item's images; -1 is none. */
  setItemImage(id: TreeItemId, image: number, which: number = TreeItemIcon.Normal): void {
    const item = this.#model.itemOf('setItemImage', id);
    (item.images ??= [])[toIconKind('setItemImage', which)] = toInteger('setItemImage', 'the image', image);
    this.#view.itemChanged(item);
  }

  /** Whether an item is bold. */
  isBold(item: TreeItemId): boolean {
    return this.#model.itemOf('isBold', item).isBold;
  }

  /** Makes an item bold, or not. */
  setItemBold(id: TreeItemId, bold = true): void {
    const item = this.#model.itemOf('setItemBold', id);
    item.isBold = Boolean(bold);
    this.#view.itemChanged(item);
  }

  /** The font that an item is drawn in. */
  getItemFont(item: TreeItemId): Font {
    return this.#layout.fontOf(this.#model.itemOf('getItemFont', item)).clone();
  }

  /** Sets an item's font; null is the tree's. Its row keeps its height. */
  setItemFont(id: TreeItemId, font: Font | null): void {
    const item = this.#model.itemOf('setItemFont', id);
    item.font = font === null ? null : toInstance('setItemFont', font, Font).clone();
    this.#view.itemChanged(item);
  }

  /** An item's text colour, which by default is the tree's. */
  getItemTextColour(item: TreeItemId): Colour {
    return this.#model.itemOf('getItemTextColour', item).textColour ?? this.getForegroundColour();
  }

  /** Sets the colour of an item's text while it is not selected; null is the tree's. */
  setItemTextColour(id: TreeItemId, colour: ColourLike | null): void {
    const item = this.#model.itemOf('setItemTextColour', id);
    item.textColour = colour === null ? null : Colour.from(colour);
    this.#view.itemChanged(item);
  }

  /** The colour of an item's row, which by default is the tree's. */
  getItemBackgroundColour(item: TreeItemId): Colour {
    return this.#model.itemOf('getItemBackgroundColour', item).backgroundColour ?? this.getBackgroundColour();
  }

  /** Sets the colour of an item's row; null is the tree's. */
  setItemBackgroundColour(id: TreeItemId, colour: ColourLike | null): void {
    const item = this.#model.itemOf('setItemBackgroundColour', id);
    item.backgroundColour = colour === null ? null : Colour.from(colour);
    this.#view.itemChanged(item);
  }

  // #endregion

  // #region Expanding

  /** Gives an item an expander before it has children, so that `EVT_TREE_ITEM_EXPANDING` can add them. */
  setItemHasChildren(id: TreeItemId, hasChildren = true): void {
    const item = this.#model.itemOf('setItemHasChildren', id);
    item.promisesChildren = Boolean(hasChildren);
    this.#view.itemChanged(item);
  }

  /** Whether an item shows its children. A hidden root always does. */
  isExpanded(id: TreeItemId): boolean {
    const item = this.#model.itemOf('isExpanded', id);
    return item.isExpanded || this.#model.isHiddenRoot(item);
  }

  /** Shows an item's children, with the expanding and expanded events. */
  expand(item: TreeItemId): void {
    this.#state.setExpanded(this.#model.itemOf('expand', item), true);
  }

  /**
   * Hides an item's children, with the collapsing and collapsed events. A selection among them moves to the item, with
   * `EVT_TREE_SEL_CHANGED` alone.
   */
  collapse(item: TreeItemId): void {
    this.#state.setExpanded(this.#model.itemOf('collapse', item), false);
  }

  /** Expands a collapsed item, or collapses an expanded one. */
  toggle(id: TreeItemId): void {
    const item = this.#model.itemOf('toggle', id);
    this.#state.setExpanded(item, !item.isExpanded);
  }

  /** Expands an item and everything below it, also children that handlers add on the way. */
  expandAllChildren(id: TreeItemId): void {
    this.#state.expandAllChildren(id);
  }

  /** Collapses an item and everything below it. */
  collapseAllChildren(id: TreeItemId): void {
    const top = this.#model.itemOf('collapseAllChildren', id);
    for (const item of [top, ...top.descendants()].reverse())
      if (!this[NODE].isDying) this.#state.setExpanded(item, false);
  }

  /** Expands every item. */
  expandAll(): void {
    if (this.#model.rootItem) this.expandAllChildren(this.#model.rootItem.id);
  }

  /** Collapses every item. */
  collapseAll(): void {
    if (this.#model.rootItem) this.collapseAllChildren(this.#model.rootItem.id);
  }

  // #endregion

  // #region Selection and focus

  /** The selected item; of several, the one that was selected first. */
  getSelection(): TreeItemId {
    return idOf(this.#model.selectedItems.values().next().value);
  }

  /** The selected items, from the top. */
  getSelections(): TreeItemId[] {
    return this.#state.getSelections();
  }

  /** Whether an item is selected. */
  isSelected(item: TreeItemId): boolean {
    return this.#model.selectedItems.has(this.#model.itemOf('isSelected', item));
  }

  /** Selects an item or unselects it, with the events. Selecting expands the items above; in a single-selection tree it also scrolls. */
  selectItem(id: TreeItemId, select = true): void {
    this.#state.selectItem(id, select);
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
    this.#state.selectChildren(id);
  }

  /** Leaves nothing selected, and sends no event. */
  unselectAll(): void {
    this.#model.selectedItems.clear();
    this.#view.marksChanged();
  }

  /** The same as `unselectAll`. */
  unselect(): void {
    this.unselectAll();
  }

  /** The item that keys act on. */
  getFocusedItem(): TreeItemId {
    return idOf(this.#model.focusedItem);
  }

  /** Sets the item that keys act on, and leaves the selection alone. */
  setFocusedItem(item: TreeItemId): void {
    this.#model.focusedItem = this.#model.itemOf('setFocusedItem', item);
    this.#view.marksChanged();
  }

  /** Leaves keys with no item to act on. */
  clearFocusedItem(): void {
    this.#model.focusedItem = null;
    this.#view.marksChanged();
  }

  // #endregion

  // #region Appearance

  /** The images that items refer to by index, or null. */
  getImageList(): ImageList | null {
    return this.#layout.images;
  }

  /** Sets the images that items refer to by index. */
  setImageList(images: ImageList | null): void {
    this.#layout.images = images === null ? null : toInstance('setImageList', images, ImageList);
    this.#view.lookChanged();
  }

  /** The same as `setImageList`. */
  assignImageList(images: ImageList | null): void {
    this.setImageList(images);
  }

  /** How far each level is set in. */
  getIndent(): number {
    return this.#layout.indent ?? this.#layout.expanderWidth;
  }

  /** Sets how far each level is set in. */
  setIndent(indent: number): void {
    this.#layout.indent = Math.max(0, toInteger('setIndent', 'the indent', indent));
    this.#view.lookChanged();
  }

  /** Eight rows, as wide as the first items. */
  override doGetBestSize(): Size {
    const widths = this.#view.rows.slice(0, SAMPLED_ROWS).map((item) => this.#layout.widthOf(item));
    return this.sizeForRows(BEST_ROWS, Math.min(BEST_WIDTH.most, Math.max(BEST_WIDTH.least, ...widths)));
  }

  /** A new style shows at once. */
  override setWindowStyleFlag(style: number): void {
    super.setWindowStyleFlag(style);
    if (this[NODE].isDying) return;
    if (this.#model.rootItem && this.#model.isHiddenRoot(this.#model.rootItem))
      this.#model.selectedItems.delete(this.#model.rootItem);
    if (this.selectionMode() === 'single')
      this.#model.selectedItems = new Set([...this.#model.selectedItems].slice(0, 1));
    this.#view.structureChanged();
  }

  // #endregion

  // #region Positions and scrolling

  /** An item's row, or with `textOnly` its text, in view or not. Null if it is in a collapsed branch. */
  getBoundingRect(id: TreeItemId, textOnly = false): Rect | null {
    const item = this.#model.itemOf('getBoundingRect', id);
    const row = this.#view.updateRows() ? this.#view.rowOf(item) : -1;
    if (row < 0) return null;
    return textOnly ? this.#layout.partsOf(item, this.rowRect(row)).text : this.rowRect(row);
  }

  /** The item whose row is at a point, and `TREE_HITTEST_*` flags. */
  override hitTest(point: Point): { item: TreeItemId; flags: number } {
    return this.#view.hitTest(point);
  }

  /** Whether any of the item's row is in view. */
  isVisible(id: TreeItemId): boolean {
    const item = this.#model.itemOf('isVisible', id);
    if (!this.#view.updateRows()) return false;
    const [first, last] = this.visibleRows();
    return this.#view.rowOf(item) >= first && this.#view.rowOf(item) <= last;
  }

  /** The topmost item in view. */
  getFirstVisibleItem(): TreeItemId {
    return idOf(this.#view.updateRows() ? this.#view.rows[this.visibleRows()[0]] : null);
  }

  /** The item in the next row, if that is in view. */
  getNextVisible(id: TreeItemId): TreeItemId {
    return this.#view.visibleNeighbour(this.#model.itemOf('getNextVisible', id), 1);
  }

  /** The item in the row before, if that is in view. */
  getPrevVisible(id: TreeItemId): TreeItemId {
    return this.#view.visibleNeighbour(this.#model.itemOf('getPrevVisible', id), -1);
  }

  /** Scrolls an item to the top, as far as can be. It expands nothing. */
  scrollTo(id: TreeItemId): void {
    const item = this.#model.itemOf('scrollTo', id);
    if (this.#view.updateRows() && this.#view.rowOf(item) >= 0) this.scrollToRow(this.#view.rowOf(item));
  }

  /** Scrolls by rows, counting those just added or expanded. */
  override scrollLines(lines: number): boolean {
    return this.#view.updateRows() && super.scrollLines(lines);
  }

  /** Scrolls by pages, counting the rows just added or expanded. */
  override scrollPages(pages: number): boolean {
    return this.#view.updateRows() && super.scrollPages(pages);
  }

  /** Expands the items above this one, and scrolls as little as shows it. */
  ensureVisible(id: TreeItemId): void {
    const item = this.#model.itemOf('ensureVisible', id);
    if (this.#state.expandAbove(item) && this.#view.updateRows()) this.ensureRowVisible(this.#view.rowOf(item));
  }

  // #endregion

  // #region Editing labels

  /** Shows an item and lets the user edit its label. Returns the field, or null if a handler refused. */
  editLabel(id: TreeItemId): TextCtrl | null {
    return this.#input.editLabel(id);
  }

  /** Ends the edit that is under way, if any. */
  endEditLabel(_item?: TreeItemId, discardChanges = false): void {
    this.#input.editor?.close(Boolean(discardChanges));
  }

  /** The field of the edit that is under way, or null. */
  getEditControl(): TextCtrl | null {
    return this.#input.editor?.field ?? null;
  }

  // #endregion

  /** @internal What assistive technology reads. */
  get treeRows(): TreeView {
    return this.#view;
  }

  /** @internal */
  override rowCount(): number {
    // The base classes may ask while they are being constructed.
    return #view in this ? this.#view.rows.length : 0;
  }

  /** @internal */
  override rowText(row: number): string {
    return this.#view.rows[row]?.text ?? '';
  }

  /** @internal */
  override rowHeight(): number {
    return Math.max(super.rowHeight(), (this.#layout.images?.getSize().height ?? 0) + 4);
  }

  /** @internal */
  override contentWidth(): number {
    return this.#view.widest;
  }

  /** @internal */
  override drawRowBackground(dc: DC, row: number, rect: Rect): void {
    this.#view.drawRowBackground(dc, row, rect);
  }

  /** @internal */
  override drawRow(dc: DC, row: number, rect: Rect, state: RowState): void {
    this.#view.drawRow(dc, row, rect, state);
  }

  /** @internal */
  override selectionMode(): SelectionMode {
    return this.hasFlag(TR_MULTIPLE) ? 'extended' : 'single';
  }

  /** @internal Goes by items, since a handler may renumber the rows. */
  override selectAsUser(row: number, next: RowSelection = RowSelection.of(row)): boolean {
    return this.#state.selectAsUser(row, next);
  }

  /** @internal The rows have caught up with the items, and are about to be painted. */
  rowsUpdated(): void {
    this.#input.rowsUpdated();
  }

  /** @internal */
  override rowClicked(row: number, point: Point, wasAlone: boolean): void {
    this.#input.rowClicked(row, point, wasAlone);
  }

  /** @internal */
  override pressRow(row: number, point: Point): boolean {
    return this.#input.pressRow(row, point);
  }

  /** @internal */
  override activateRow(row: number): boolean {
    return this.#input.activateRow(row);
  }

  /** @internal */
  override rowContextMenu(row: number, point: Point): boolean {
    return this.#input.rowContextMenu(row, point);
  }

  /** @internal */
  override beginRowDrag(row: number, point: Point): void {
    this.#input.beginRowDrag(row, point);
  }
}
