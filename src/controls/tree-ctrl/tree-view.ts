import { offsetRect, type Point, type Rect, type Size } from '../../../render/geometry.js';
import { ImageList, type DC, type Font } from '../../../render/index.js';
import { badArgument, toInstance, toInteger, toPoint } from '../../base/arguments.js';
import { tryRuntime } from '../../runtime/runtime.js';
import { drawIcon } from '../../theme/art-drawing.js';
import { drawBox, drawRule, drawSymbol } from '../../theme/drawing.js';
import { theme } from '../../theme/theme.js';
import { NODE } from '../../tree/node.js';
import { RowControl, type RowState } from '../rows/row-control.js';
import { RowSelection } from '../rows/row-selection.js';
import { idOf, TreeItemId, type TreeItem } from './item.js';
import * as styles from './styles.js';

const BEST_ROWS = 8;
const BEST_WIDTH = { least: 120, most: 400 };
/** The best width goes by this many rows. */
const SAMPLED_ROWS = 50;

/**
 * The part of `TreeCtrl` that shows items as rows. The items hold the state, and the rows are worked out from them
 * when next needed, so a batch of changes costs one pass.
 */
export abstract class TreeView extends RowControl {
  /** @internal */
  protected rootItem: TreeItem | null = null;
  /** @internal Call `marksChanged` after changing this or `focusedItem`. */
  protected selectedItems = new Set<TreeItem>();
  /** @internal The item that keys act on. */
  protected focusedItem: TreeItem | null = null;
  #rows: TreeItem[] | null = [];
  #areMarksStale = false;
  #isUpdateDue = false;
  #images: ImageList | null = null;
  #indent: number | null = null;
  /** Of the rows that have been in view: measuring all would make a large tree slow. */
  #widest = 0;
  #mayHaveNarrowed = false;

  /** The images that items refer to by index, or null. */
  getImageList(): ImageList | null {
    return this.#images;
  }

  /** Sets the images that items refer to by index. */
  setImageList(images: ImageList | null): void {
    this.#images = images === null ? null : toInstance('setImageList', images, ImageList);
    this.lookChanged();
  }

  /** The same as `setImageList`. */
  assignImageList(images: ImageList | null): void {
    this.setImageList(images);
  }

  /** How far each level is set in. */
  getIndent(): number {
    return this.#indent ?? this.#expanderWidth;
  }

  /** Sets how far each level is set in. */
  setIndent(indent: number): void {
    this.#indent = Math.max(0, toInteger('setIndent', 'the indent', indent));
    this.lookChanged();
  }

  /** An item's row, or with `textOnly` its text, in view or not. Null if it is in a collapsed branch. */
  getBoundingRect(id: TreeItemId, textOnly = false): Rect | null {
    const item = this.itemOf('getBoundingRect', id);
    const row = this.updateRows() ? this.rowOf(item) : -1;
    if (row < 0) return null;
    return textOnly ? this.partsOf(item, this.rowRect(row)).text : this.rowRect(row);
  }

  /** The item whose row is at a point, and `TREE_HITTEST_*` flags. */
  override hitTest(point: Point): { item: TreeItemId; flags: number } {
    const { x, y } = toPoint('hitTest', point);
    const { width, height } = this.getClientSize();
    const row = this.updateRows() ? this.rowAt({ x, y }) : -1;
    const item = this.rows[row];
    if (!item) {
      const across = x < 0 ? styles.TREE_HITTEST_TOLEFT : x >= width ? styles.TREE_HITTEST_TORIGHT : 0;
      const along = y < 0 ? styles.TREE_HITTEST_ABOVE : y >= height ? styles.TREE_HITTEST_BELOW : 0;
      return { item: idOf(null), flags: across | along || styles.TREE_HITTEST_NOWHERE };
    }
    const { expander, icon, text } = this.partsOf(item, this.rowRect(row));
    let flags = styles.TREE_HITTEST_ONITEMINDENT;
    if (x >= text.x)
      flags = x < text.x + text.width ? styles.TREE_HITTEST_ONITEMLABEL : styles.TREE_HITTEST_ONITEMRIGHT;
    else if (icon && x >= icon.x) flags = styles.TREE_HITTEST_ONITEMICON;
    else if (expander && x >= expander.x) flags = styles.TREE_HITTEST_ONITEMBUTTON;
    return { item: item.id, flags };
  }

  /** Whether any of the item's row is in view. */
  isVisible(id: TreeItemId): boolean {
    const item = this.itemOf('isVisible', id);
    if (!this.updateRows()) return false;
    const [first, last] = this.visibleRows();
    return this.rowOf(item) >= first && this.rowOf(item) <= last;
  }

  /** The topmost item in view. */
  getFirstVisibleItem(): TreeItemId {
    return idOf(this.updateRows() ? this.rows[this.visibleRows()[0]] : null);
  }

  /** The item in the next row, if that is in view. */
  getNextVisible(id: TreeItemId): TreeItemId {
    return this.#visibleNeighbour(this.itemOf('getNextVisible', id), 1);
  }

  /** The item in the row before, if that is in view. */
  getPrevVisible(id: TreeItemId): TreeItemId {
    return this.#visibleNeighbour(this.itemOf('getPrevVisible', id), -1);
  }

  /** Scrolls an item to the top, as far as can be. It expands nothing. */
  scrollTo(id: TreeItemId): void {
    const item = this.itemOf('scrollTo', id);
    if (this.updateRows() && this.rowOf(item) >= 0) this.scrollToRow(this.rowOf(item));
  }

  /** Scrolls by rows, counting those just added or expanded. */
  override scrollLines(lines: number): boolean {
    return this.updateRows() && super.scrollLines(lines);
  }

  /** Scrolls by pages, counting the rows just added or expanded. */
  override scrollPages(pages: number): boolean {
    return this.updateRows() && super.scrollPages(pages);
  }

  /** Eight rows, as wide as the first items. */
  override doGetBestSize(): Size {
    const widths = this.rows.slice(0, SAMPLED_ROWS).map((item) => this.#widthOf(item));
    return this.sizeForRows(BEST_ROWS, Math.min(BEST_WIDTH.most, Math.max(BEST_WIDTH.least, ...widths)));
  }

  /** @internal The items that have a row. */
  protected get rows(): readonly TreeItem[] {
    // The base classes may ask while they are being constructed.
    if (!(#rows in this)) return [];
    const rows = (this.#rows ??= this.#listRows());
    if (this.#areMarksStale) {
      this.#areMarksStale = false;
      this.selection = RowSelection.from(
        [...this.selectedItems].map((item) => this.rowOf(item)).filter((at) => at >= 0),
      );
      this.currentRow = this.focusedItem ? this.rowOf(this.focusedItem) : -1;
    }
    return rows;
  }

  /** @internal The item's row, or -1. */
  protected rowOf(item: TreeItem): number {
    return this.rows[item.row] === item ? item.row : -1;
  }

  /** @internal The item that an argument names. */
  protected itemOf(call: string, id: TreeItemId): TreeItem {
    if (!(id instanceof TreeItemId)) throw badArgument(call, 'a TreeItemId', id);
    const { item } = id;
    if (!item) throw new Error(`${call}: the TreeItemId names no item; check isOk() first`);
    if (!item.exists) throw new Error(`${call}: the item "${item.text}" has been deleted; check isOk() first`);
    if (item.tree !== this) throw new Error(`${call}: the item "${item.text}" is in another tree; call it on that one`);
    return item;
  }

  /** @internal */
  protected isHiddenRoot(item: TreeItem): boolean {
    return item === this.rootItem && this.hasFlag(styles.TR_HIDE_ROOT);
  }

  /** @internal The selection or the focused item is different. */
  protected marksChanged(): void {
    this.#areMarksStale = true;
    tryRuntime()?.scheduler.requestLayout(this.#update);
  }

  /** @internal Items came, went, moved, or were expanded or collapsed. */
  protected structureChanged(): void {
    this.#rows = null;
    this.marksChanged();
    this.lookChanged();
  }

  /** @internal One item was added. At the very end, as in a log, that needs no pass over the rows. */
  protected itemAdded(item: TreeItem): void {
    const { parent } = item;
    const rows = this.#rows;
    if (rows && parent && !parent.isExpanded && !this.isHiddenRoot(parent)) return this.itemChanged(parent);
    if (!rows || rows.at(-1) !== (item.previous ?? parent)) return this.structureChanged();
    item.row = rows.push(item) - 1;
    this.lookChanged();
  }

  /** @internal An item looks different. */
  protected itemChanged(item: TreeItem): void {
    if (this.#rows?.[item.row] !== item) return;
    this.refreshRow(item.row);
    if (item.row < SAMPLED_ROWS) this.invalidateBestSize();
  }

  /** @internal All rows may look different. */
  protected lookChanged(): void {
    this.#mayHaveNarrowed = true;
    this.invalidateBestSize();
    this.#requestUpdate();
  }

  /** @internal Brings rows and scrollbars up to date now. Returns whether the tree lives. */
  protected updateRows(): boolean {
    if (this[NODE].isDying) return false;
    const { rows } = this;
    if (!this.#isUpdateDue) return true;
    this.#isUpdateDue = false;
    if (this.#mayHaveNarrowed) {
      const [first, last] = this.visibleRows();
      this.#widest = Math.max(0, ...rows.slice(first, last + 1).map((item) => this.#widthOf(item)));
      this.#mayHaveNarrowed = false;
    }
    this.rowsChanged();
    return !this[NODE].isDying;
  }

  /** @internal The rows have caught up with the items, and are about to be painted. */
  protected abstract rowsUpdated(): void;

  /** @internal Where the pieces of an item are in its row. */
  protected partsOf(item: TreeItem, row: Rect): { expander: Rect | null; icon: Rect | null; text: Rect } {
    const { spacing } = theme().metrics;
    const level = item.depth - (this.hasFlag(styles.TR_HIDE_ROOT) ? 1 : 0);
    const hasButtons = this.hasFlag(styles.TR_HAS_BUTTONS);
    const lead = { ...row, x: row.x + spacing + level * this.getIndent(), width: hasButtons ? this.#expanderWidth : 0 };
    const size = this.#imageOf(item) >= 0 ? this.#images?.getSize() : null;
    const start = lead.x + lead.width + 2;
    const icon = size ? { x: start, y: row.y + ((row.height - size.height) >> 1), ...size } : null;
    const { width } = this.getTextExtent(oneLine(item.text), this.fontOf(item));
    const text = { ...row, x: start + (icon ? icon.width + spacing : 0), width };
    return { expander: hasButtons && item.isExpandable ? lead : null, icon, text };
  }

  /** @internal */
  protected fontOf(item: TreeItem): Font {
    const font = item.font ?? this.sharedFont;
    return item.isBold ? font.bold() : font;
  }

  /** @internal */
  protected override rowCount(): number {
    return this.rows.length;
  }

  /** @internal */
  protected override rowText(row: number): string {
    return this.rows[row]?.text ?? '';
  }

  /** @internal */
  protected override rowHeight(): number {
    return Math.max(super.rowHeight(), (this.#images?.getSize().height ?? 0) + 4);
  }

  /** @internal */
  protected override contentWidth(): number {
    return this.#widest;
  }

  /** @internal */
  protected override drawRowBackground(dc: DC, row: number, rect: Rect): void {
    const colour = this.rows[row]?.backgroundColour;
    if (colour) drawBox(dc, rect, 0, colour);
    if (this.hasFlag(styles.TR_ROW_LINES)) {
      drawRule(dc, offsetRect({ ...rect, height: 1 }, 0, rect.height - 1), theme().colours.separator, 'end');
    }
  }

  /** @internal */
  protected override drawRow(dc: DC, row: number, rect: Rect, { ink, isSelected }: RowState): void {
    const item = this.rows[row];
    if (!item) return;
    const { isEnabled } = this[NODE];
    const { iconSize, padding } = theme().metrics;
    const { expander, icon, text } = this.partsOf(item, rect);
    const colour = (isEnabled && !isSelected && item.textColour) || ink;
    const image = icon && this.#images?.getBitmap(this.#imageOf(item));
    if (expander) drawSymbol(dc, item.isExpanded ? 'down' : 'right', expander, ink, iconSize);
    if (image) drawIcon(dc, image, icon, colour, isEnabled);
    dc.setFont(this.fontOf(item));
    dc.setTextForeground(colour);
    dc.drawText(oneLine(item.text), text.x, text.y + ((text.height - dc.getFontMetrics().height) >> 1));
    const width = text.x + text.width + padding - rect.x;
    if (width <= this.#widest) return;
    this.#widest = width;
    if (width > rect.width) this.#requestUpdate();
  }

  readonly #update = (): void => {
    if (!this[NODE].isDying && this.updateRows()) this.rowsUpdated();
  };

  get #expanderWidth(): number {
    return Math.round(theme().metrics.rowHeight * 0.75);
  }

  #requestUpdate(): void {
    this.#isUpdateDue = true;
    tryRuntime()?.scheduler.requestLayout(this.#update);
  }

  #listRows(): TreeItem[] {
    const root = this.rootItem;
    if (!root) return [];
    const isHidden = this.isHiddenRoot(root);
    const rows = isHidden || root.isExpanded ? root.descendants(true) : [];
    if (!isHidden) rows.unshift(root);
    rows.forEach((item, row) => (item.row = row));
    return rows;
  }

  #widthOf(item: TreeItem): number {
    const { text } = this.partsOf(item, { x: 0, y: 0, width: 0, height: 0 });
    return text.x + text.width + theme().metrics.padding;
  }

  #imageOf(item: TreeItem): number {
    const { Normal, Selected, Expanded, SelectedExpanded } = styles.TreeItemIcon;
    const isSelected = this.selectedItems.has(item);
    const kinds = item.isExpanded
      ? [isSelected ? SelectedExpanded : Expanded, Expanded]
      : [isSelected ? Selected : Normal];
    return [...kinds, Normal].map((kind) => item.images?.[kind] ?? -1).find((image) => image >= 0) ?? -1;
  }

  #visibleNeighbour(item: TreeItem, step: number): TreeItemId {
    const row = this.rowOf(item);
    const next = row >= 0 ? this.rows[row + step] : null;
    return idOf(next && this.isVisible(next.id) ? next : null);
  }
}

function oneLine(text: string): string {
  return text.replace(/[\r\n]+/g, ' ');
}
