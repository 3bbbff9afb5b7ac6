import { offsetRect, type Point, type Rect } from '../../../render/geometry.js';
import type { DC } from '../../../render/index.js';
import { toPoint } from '../../base/arguments.js';
import { tryRuntime } from '../../runtime/runtime.js';
import { drawIcon } from '../../theme/art-drawing.js';
import { drawBox, drawRule, drawSymbol } from '../../theme/drawing.js';
import { theme } from '../../theme/theme.js';
import { NODE } from '../../tree/node.js';
import type { RowState } from '../rows/row-control.js';
import { RowSelection } from '../rows/row-selection.js';
import { idOf, type TreeItem, type TreeItemId } from './item.js';
import * as styles from './styles.js';
import type { TreeCtrl } from './tree-ctrl.js';
import { oneLine, type TreeLayout } from './tree-layout.js';
import type { TreeModel } from './tree-model.js';

/** The best width goes by this many rows. */
export const SAMPLED_ROWS = 50;

/** Shows a tree's items as rows. The rows are listed when next needed, so a batch of changes costs one pass. */
export class TreeView {
  /** The widest of the rows that have been in view: measuring all would make a large tree slow. */
  widest = 0;
  readonly #tree: TreeCtrl;
  readonly #model: TreeModel;
  readonly #layout: TreeLayout;
  #rows: TreeItem[] | null = [];
  #areMarksStale = false;
  #isUpdateDue = false;
  #mayHaveNarrowed = false;

  constructor(tree: TreeCtrl, model: TreeModel, layout: TreeLayout) {
    this.#tree = tree;
    this.#model = model;
    this.#layout = layout;
  }

  /** See `TreeCtrl.hitTest`. */
  hitTest(point: Point): { item: TreeItemId; flags: number } {
    const { x, y } = toPoint('hitTest', point);
    const { width, height } = this.#tree.getClientSize();
    const row = this.updateRows() ? this.#tree.rowAt({ x, y }) : -1;
    const item = this.rows[row];
    if (!item) {
      const across = x < 0 ? styles.TREE_HITTEST_TOLEFT : x >= width ? styles.TREE_HITTEST_TORIGHT : 0;
      const along = y < 0 ? styles.TREE_HITTEST_ABOVE : y >= height ? styles.TREE_HITTEST_BELOW : 0;
      return { item: idOf(null), flags: across | along || styles.TREE_HITTEST_NOWHERE };
    }
    const { expander, icon, text } = this.#layout.partsOf(item, this.#tree.rowRect(row));
    let flags = styles.TREE_HITTEST_ONITEMINDENT;
    if (x >= text.x)
      flags = x < text.x + text.width ? styles.TREE_HITTEST_ONITEMLABEL : styles.TREE_HITTEST_ONITEMRIGHT;
    else if (icon && x >= icon.x) flags = styles.TREE_HITTEST_ONITEMICON;
    else if (expander && x >= expander.x) flags = styles.TREE_HITTEST_ONITEMBUTTON;
    return { item: item.id, flags };
  }

  /** The items that have a row. */
  get rows(): readonly TreeItem[] {
    const rows = (this.#rows ??= this.#listRows());
    if (this.#areMarksStale) {
      this.#areMarksStale = false;
      this.#tree.selection = RowSelection.from(
        [...this.#model.selectedItems].map((item) => this.rowOf(item)).filter((at) => at >= 0),
      );
      this.#tree.currentRow = this.#model.focusedItem ? this.rowOf(this.#model.focusedItem) : -1;
    }
    return rows;
  }

  /** The item's row, or -1. */
  rowOf(item: TreeItem): number {
    return this.rows[item.row] === item ? item.row : -1;
  }

  /** The selection or the focused item is different. */
  marksChanged(): void {
    this.#areMarksStale = true;
    tryRuntime()?.scheduler.requestLayout(this.#update);
  }

  /** Items came, went, moved, or were expanded or collapsed. */
  structureChanged(): void {
    this.#rows = null;
    this.marksChanged();
    this.lookChanged();
  }

  /** One item was added. At the very end, as in a log, that needs no pass over the rows. */
  itemAdded(item: TreeItem): void {
    const { parent } = item;
    const rows = this.#rows;
    if (rows && parent && !parent.isExpanded && !this.#model.isHiddenRoot(parent)) return this.itemChanged(parent);
    if (!rows || rows.at(-1) !== (item.previous ?? parent)) return this.structureChanged();
    item.row = rows.push(item) - 1;
    this.lookChanged();
  }

  /** An item looks different. */
  itemChanged(item: TreeItem): void {
    if (this.#rows?.[item.row] !== item) return;
    this.#tree.refreshRow(item.row);
    if (item.row < SAMPLED_ROWS) this.#tree.invalidateBestSize();
  }

  /** All rows may look different. */
  lookChanged(): void {
    this.#mayHaveNarrowed = true;
    this.#tree.invalidateBestSize();
    this.#requestUpdate();
  }

  /** Brings rows and scrollbars up to date now. Returns whether the tree lives. */
  updateRows(): boolean {
    if (this.#tree[NODE].isDying) return false;
    const { rows } = this;
    if (!this.#isUpdateDue) return true;
    this.#isUpdateDue = false;
    if (this.#mayHaveNarrowed) {
      const [first, last] = this.#tree.visibleRows();
      this.widest = Math.max(0, ...rows.slice(first, last + 1).map((item) => this.#layout.widthOf(item)));
      this.#mayHaveNarrowed = false;
    }
    this.#tree.rowsChanged();
    return !this.#tree[NODE].isDying;
  }

  /** See `RowControl.drawRowBackground`. */
  drawRowBackground(dc: DC, row: number, rect: Rect): void {
    const colour = this.rows[row]?.backgroundColour;
    if (colour) drawBox(dc, rect, 0, colour);
    if (this.#tree.hasFlag(styles.TR_ROW_LINES)) {
      drawRule(dc, offsetRect({ ...rect, height: 1 }, 0, rect.height - 1), theme().colours.separator, 'end');
    }
  }

  /** See `RowControl.drawRow`. */
  drawRow(dc: DC, row: number, rect: Rect, { ink, isSelected }: RowState): void {
    const item = this.rows[row];
    if (!item) return;
    const { isEnabled } = this.#tree[NODE];
    const { iconSize, padding } = theme().metrics;
    const { expander, icon, text } = this.#layout.partsOf(item, rect);
    const colour = (isEnabled && !isSelected && item.textColour) || ink;
    const image = icon && this.#layout.images?.getBitmap(this.#layout.imageOf(item));
    if (expander) drawSymbol(dc, item.isExpanded ? 'down' : 'right', expander, ink, iconSize);
    if (image) drawIcon(dc, image, icon, colour, isEnabled);
    dc.setFont(this.#layout.fontOf(item));
    dc.setTextForeground(colour);
    dc.drawText(oneLine(item.text), text.x, text.y + ((text.height - dc.getFontMetrics().height) >> 1));
    const width = text.x + text.width + padding - rect.x;
    if (width <= this.widest) return;
    this.widest = width;
    if (width > rect.width) this.#requestUpdate();
  }

  /** The item `step` rows on, if that is in view. */
  visibleNeighbour(item: TreeItem, step: number): TreeItemId {
    const row = this.rowOf(item);
    const next = row >= 0 ? this.rows[row + step] : null;
    return idOf(next && this.#tree.isVisible(next.id) ? next : null);
  }

  readonly #update = (): void => {
    if (!this.#tree[NODE].isDying && this.updateRows()) this.#tree.rowsUpdated();
  };

  #requestUpdate(): void {
    this.#isUpdateDue = true;
    tryRuntime()?.scheduler.requestLayout(this.#update);
  }

  #listRows(): TreeItem[] {
    const root = this.#model.rootItem;
    if (!root) return [];
    const isHidden = this.#model.isHiddenRoot(root);
    const rows = isHidden || root.isExpanded ? root.descendants(true) : [];
    if (!isHidden) rows.unshift(root);
    rows.forEach((item, row) => (item.row = row));
    return rows;
  }
}
