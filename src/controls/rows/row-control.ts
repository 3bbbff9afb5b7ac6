import { clamp, intersectRects, isEmpty, type Point, type Rect, type Size } from '../../../render/geometry.js';
import type { Colour, DC } from '../../../render/index.js';
import type { MouseEvent } from '../../events/mouse-events.js';
import { EVT_SYS_COLOUR_CHANGED } from '../../events/window-events.js';
import { KineticScroller } from '../../scrolling/kinetic.js';
import { shiftContent } from '../../scrolling/shift.js';
import { theme } from '../../theme/theme.js';
import type { VisualAttributes } from '../../tree/attributes.js';
import { NODE } from '../../tree/node.js';
import { updateInsets } from '../../tree/placement.js';
import { BORDER_MASK, BORDER_THEME } from '../../tree/styles.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import type { Window, WindowKind } from '../../window/window.js';
import { Control, type ControlOptions } from '../control.js';
import { hasRow, RowInput } from './row-input.js';
import { MARGIN, paintRows } from './row-painting.js';
import { RowSelection, type SelectionMode } from './row-selection.js';

/** The least room above and below a row's text, together. */
const TEXT_LEADING = 6;
const HORIZONTAL_STEP = 16;

/** How a row is to look. */
export interface RowState {
  readonly isSelected: boolean;
  readonly isCurrent: boolean;
  readonly isHovered: boolean;
  /** The colour for its text and symbols, which the context has already. */
  readonly ink: Colour;
}

/**
 * The base of lists and trees: a scrolling column of rows of one height, under an optional header, that the user
 * selects in. Rows count from 0, -1 is no row, and points and rectangles are in client coordinates.
 *
 * A subclass gives `rowCount`, `drawRow` and `rowText`, and overrides the other hooks that it needs. None is called
 * before `finishCreating`. Those about input hear only of what the user does, and may destroy the control or change
 * its rows. For keys of its own, a subclass binds `EVT_CHAR` and skips the rest.
 */
export abstract class RowControl extends Control {
  static {
    throwsOnceDestroyed(this);
  }

  readonly #kinetic: KineticScroller;
  /** Where the pixels have been moved to. */
  #offset = { x: 0, y: 0 };
  #selection = RowSelection.EMPTY;
  #current = -1;
  #hovered = -1;
  /** Where the pointer rests, so that the hover follows rows that scroll under it. */
  #pointer: Point | null = null;
  /** A row asked for before there was a surface, when the size is seldom final. */
  #wanted = -1;

  /** @internal It has a `BORDER_THEME` frame unless the style names another border, such as `BORDER_NONE`. */
  constructor(parent: Window, options: ControlOptions | undefined, kind: WindowKind) {
    super(parent, options, kind);
    const node = this[NODE];
    if (!(node.style & BORDER_MASK)) node.style |= BORDER_THEME;
    node.attributes.isField = true;
    updateInsets(node);
    const bars = this.builtInBars;
    bars.x.rate = HORIZONTAL_STEP;
    bars.y.rate = theme().metrics.rowHeight;
    bars.content = { measure: (view) => this.#measure(view), follow: () => this.#follow() };
    this.#kinetic = new KineticScroller(node, bars);
    this.bind(EVT_SYS_COLOUR_CHANGED, (event) => {
      event.skip();
      this.rowsChanged();
    });
    // Its bindings keep it alive.
    new RowInput(this);
  }

  // #region Hooks: what shows

  /** @internal Hook: how many rows there are. Announce a change with `rowsInserted`, `rowsDeleted` or `resetRows`. */
  abstract rowCount(): number;

  /** @internal Hook: draws a row's content over its background. `rect` spans the content's width, and is not clipped to. */
  abstract drawRow(dc: DC, row: number, rect: Rect, state: RowState): void;

  /** @internal Hook: the height of every row. Call `rowsChanged` when it changes other than by font or theme. */
  rowHeight(): number {
    return Math.max(theme().metrics.rowHeight, this.getCharHeight() + TEXT_LEADING);
  }

  /** @internal Hook: the width that rows need; more than the view gives a horizontal bar. It is asked often, so cache it. */
  contentWidth(): number {
    return 0;
  }

  /** @internal Hook: the height of a band above the rows, which scrolls only sideways. */
  headerHeight(): number {
    return 0;
  }

  /** @internal Hook: draws the header band. */
  drawHeader(_dc: DC, _rect: Rect): void {
    // There is none by default.
  }

  /** @internal Hook: draws what lies under a row's highlight, such as a stripe. */
  drawRowBackground(_dc: DC, _row: number, _rect: Rect): void {
    // The field shows by default.
  }

  /** @internal Hook: whether selected rows have the selection colour rather than grey. */
  looksFocused(): boolean {
    return this.hasFocus();
  }

  /** @internal Hook: the text that type-ahead matches. */
  abstract rowText(row: number): string;

  // #endregion

  // #region Hooks: what the user does

  /** @internal Hook: how the user selects. */
  selectionMode(): SelectionMode {
    return 'single';
  }

  /** @internal Hook: the selection changed. `this.selection.minus(previous)` are the rows that joined it. */
  selectionChanged(_row: number, _previous: RowSelection): void {
    // For subclasses.
  }

  /** @internal Hook: another row became current. It comes before `selectionChanged`. */
  currentRowChanged(_row: number): void {
    // For subclasses.
  }

  /** @internal Hook: a double click, a double tap or Enter. Return false to leave Enter to the default button. */
  activateRow(_row: number, _by: 'pointer' | 'key'): boolean {
    return false;
  }

  /**
   * @internal Hook: the left button went down in a row, or a finger finished a tap; also for the second press of a
   * double click. Return true to take the press, as for a check box or an expander: it then selects nothing.
   */
  pressRow(_row: number, _point: Point, _event: MouseEvent): boolean {
    return false;
  }

  /** @internal Hook: a single click or tap ended in its row. `wasAlone`: the row was the whole selection before. */
  rowClicked(_row: number, _point: Point, _wasAlone: boolean): void {
    // For subclasses.
  }

  /** @internal Hook: Space on the current row. Return true to take it; otherwise it selects or toggles the row. */
  spaceOnRow(_row: number): boolean {
    return false;
  }

  /**
   * @internal Hook: a right click, a long press or the Menu key, once the row is selected. `row` is -1 outside the rows.
   * Return true if it was handled; otherwise `EVT_CONTEXT_MENU` goes on to the parents.
   */
  rowContextMenu(_row: number, _point: Point): boolean {
    return false;
  }

  /** @internal Hook: the mouse began to drag a row that was pressed at `point`. A finger scrolls instead. */
  beginRowDrag(_row: number, _point: Point): void {
    // For subclasses.
  }

  // #endregion

  // #region Appearance

  /** False: it has a field of its own. */
  override shouldInheritColours(): boolean {
    return false;
  }

  /** False: the field is opaque, so that scrolling can move its pixels. */
  override hasTransparentBackground(): boolean {
    return false;
  }

  /** The theme's font and text colour, on its colour for lists and fields. */
  static override getClassDefaultAttributes(variant?: number): VisualAttributes {
    const { font, colFg } = super.getClassDefaultAttributes(variant);
    return { font, colFg, colBg: theme().colours.view };
  }

  /** Sets the font, which the height of the rows follows. */
  override setFont(...args: Parameters<Control['setFont']>): boolean {
    const isChanged = super.setFont(...args);
    // A font is inherited while the base class is still being constructed.
    if (isChanged && #kinetic in this) this.rowsChanged();
    return isChanged;
  }

  /** @internal A label's editor has a ring of its own. */
  protected override get showsFocusRing(): boolean {
    return super.showsFocusRing && this[NODE].stack.every((child) => child.isInFrameArea);
  }

  /** @internal */
  protected override paintControl(dc: DC): void {
    this.#wanted = -1;
    paintRows(this, dc, { ink: this.inkColour, paintRing: (rect) => this.paintFocusRing(dc, rect) });
  }

  // #endregion

  // #region Selection

  /** @internal The selected rows. Setting it repaints what changed, and calls no hook. */
  get selection(): RowSelection {
    return this.#selection;
  }

  /** @internal */
  set selection(next: RowSelection) {
    const previous = this.#selection;
    this.#selection = next;
    const [first, last] = this.visibleRows();
    for (let row = first; row <= last; row++) if (previous.has(row) !== next.has(row)) this.refreshRow(row);
  }

  /** @internal The row that keys act on, or -1. Setting it repaints, and neither scrolls nor calls a hook. */
  get currentRow(): number {
    return this.#current;
  }

  /** @internal */
  set currentRow(row: number) {
    if (row === this.#current) return;
    this.refreshRow(this.#current);
    this.refreshRow((this.#current = row));
  }

  /** @internal The row under the pointer, or -1. */
  get hoveredRow(): number {
    return this.#hovered;
  }

  /** @internal Notes where the pointer is, or with null that it left. */
  hoverAt(point: Point | null): void {
    this.#pointer = point;
    const row = point ? this.rowAt(point) : -1;
    if (row === this.#hovered) return;
    this.refreshRow(this.#hovered);
    this.refreshRow((this.#hovered = row));
  }

  /** @internal Makes a row current, shows it and selects, as the user would, with the hooks. False if refused. */
  selectAsUser(row: number, next = RowSelection.of(row)): boolean {
    const changes = !next.equals(this.selection);
    if (!hasRow(this, row)) return false;
    const previous = this.selection;
    const isMoved = row !== this.currentRow;
    this.selection = next;
    this.currentRow = row;
    this.ensureRowVisible(row);
    if (isMoved && hasRow(this, row)) this.currentRowChanged(row);
    if (changes && hasRow(this, row)) this.selectionChanged(row, previous);
    return true;
  }

  // #endregion

  // #region Geometry and scrolling

  /** @internal The client area below the header. */
  get rowArea(): Rect {
    const { width, height } = this.getClientSize();
    const y = Math.min(height, this.headerHeight());
    return { x: 0, y, width, height: height - y };
  }

  /** @internal The row at a point, or -1. */
  rowAt({ x, y }: Point): number {
    const area = this.rowArea;
    if (x < 0 || x >= area.width || y < area.y || y >= area.y + area.height) return -1;
    const row = this.#rowAtHeight(y);
    return row >= 0 && row < this.rowCount() ? row : -1;
  }

  /** @internal Where a row is, in view or not. Its `x` is negative once scrolled sideways. */
  rowRect(row: number): Rect {
    const height = this.rowHeight();
    const y = this.headerHeight() + MARGIN + row * height - this.#offset.y;
    return { x: 0 - this.#offset.x, y, width: this.builtInBars.x.range, height };
  }

  /** @internal The first and last rows of which anything is in an area. With none, the last is below the first. */
  visibleRows(area = this.rowArea): [first: number, last: number] {
    const last = Math.min(this.rowCount() - 1, this.#rowAtHeight(area.y + area.height - 1));
    return [Math.max(0, this.#rowAtHeight(area.y)), last];
  }

  /** @internal How many whole rows fit in view; at least 1. */
  rowsPerPage(): number {
    return Math.max(1, Math.floor((this.rowArea.height - MARGIN) / this.rowHeight()));
  }

  /** @internal The outer size that shows this many rows of this width without scrolling, for a best size. */
  sizeForRows(count: number, width: number): Size {
    const bars = this.builtInBars;
    const bar = theme().scrollbar.width;
    const height = this.headerHeight() + 2 * MARGIN + count * this.rowHeight();
    const outer = this.clientToWindowSize({ width, height });
    // The answer must not depend on which bars show now.
    return {
      width: outer.width - (bars.isShown(bars.y) ? bar : 0) + (this.rowCount() > count ? bar : 0),
      height: outer.height - (bars.isShown(bars.x) ? bar : 0),
    };
  }

  /** @internal Scrolls as little as shows the whole row. */
  ensureRowVisible(row: number): void {
    if (row < 0) return;
    const { position, thumb } = this.builtInBars.y;
    const top = row * this.rowHeight();
    const bottom = top + this.rowHeight() + this.headerHeight() + 2 * MARGIN;
    this.#scrollTo(Math.min(top, Math.max(position, bottom - thumb)));
    this.#wanted = this[NODE].root.host?.tracksDamage ? -1 : row;
  }

  /** @internal Scrolls a row to the top, or as near as can be. */
  scrollToRow(row: number): void {
    this.#scrollTo(row * this.rowHeight());
  }

  // #endregion

  // #region Changes

  /** @internal Repaints a row, or the rows up to `last`, as far as they are in view. -1 is ignored. */
  refreshRow(row: number, last = row): void {
    if (row < 0) return;
    const rect = this.rowRect(row);
    const seen = intersectRects({ ...rect, height: rect.height * (last - row + 1) }, this.rowArea);
    if (!isEmpty(seen)) this.refreshRect(seen);
  }

  /** @internal Repaints the header. */
  refreshHeader(): void {
    const { y, width } = this.rowArea;
    if (y > 0) this.refreshRect({ x: 0, y: 0, width, height: y });
  }

  /** @internal Call when the rows' height, width or look, or the header, changed: updates the bars and repaints. */
  rowsChanged(): void {
    this.invalidateBestSize();
    this.refresh();
    this.builtInBars.update();
  }

  /** @internal Call after inserting rows. The selection and the current row stay with their items. */
  rowsInserted(at: number, count = 1): void {
    this.#selection = this.#selection.inserted(at, count);
    if (this.#current >= at) this.#current += count;
    this.#rowsMoved(at, this.rowCount());
  }

  /** @internal Call after deleting rows. If the current row went, its successor is current. No hook is called. */
  rowsDeleted(at: number, count = 1): void {
    this.#selection = this.#selection.deleted(at, count);
    if (this.#current >= at) this.#current = Math.min(Math.max(at, this.#current - count), this.rowCount() - 1);
    this.#rowsMoved(at, this.rowCount() + count);
  }

  /** @internal Call after replacing all rows: nothing is selected or current. */
  resetRows(): void {
    this.#selection = RowSelection.EMPTY;
    this.#current = this.#wanted = -1;
    this.rowsChanged();
  }

  /** @internal */
  override arrangeFrameArea(): void {
    super.arrangeFrameArea();
    if (!(#kinetic in this)) return;
    // Highlights end at the right edge, which has moved.
    this.refresh();
    if (this.#wanted >= 0) this.ensureRowVisible(this.#wanted);
  }

  // #endregion

  #rowAtHeight(y: number): number {
    return Math.floor((y - this.headerHeight() - MARGIN + this.#offset.y) / this.rowHeight());
  }

  #rowsMoved(from: number, last: number): void {
    const { x } = this.builtInBars;
    const width = x.range;
    this.#wanted = clamp(this.#wanted, -1, this.rowCount() - 1);
    this.invalidateBestSize();
    this.refreshRow(from, last);
    this.builtInBars.update();
    if (x.range !== width && !this[NODE].isDying) this.refresh();
  }

  #scrollTo(position: number): void {
    this.#wanted = -1;
    this.#kinetic.stop();
    if (!this[NODE].isDying) this.builtInBars.moveTo(this.builtInBars.y, position);
  }

  #measure(view: Size): Size {
    const { y } = this.builtInBars;
    y.rate = this.rowHeight();
    y.pageUnits = Math.max(1, Math.floor((view.height - this.headerHeight() - MARGIN) / y.rate));
    return { width: this.contentWidth(), height: this.headerHeight() + 2 * MARGIN + this.rowCount() * y.rate };
  }

  #follow(): void {
    const { x, y } = this.builtInBars;
    const dx = this.#offset.x - x.position;
    const dy = this.#offset.y - y.position;
    this.#offset = { x: x.position, y: y.position };
    if (dx !== 0) shiftContent(this[NODE], dx, 0);
    if (dy !== 0) shiftContent(this[NODE], 0, dy, this.rowArea);
    if (this.#pointer && !this[NODE].isDying) this.hoverAt(this.#pointer);
  }
}
