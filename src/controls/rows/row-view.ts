import { clamp, intersectRects, isEmpty, type Point, type Rect, type Size } from '../../../render/geometry.js';
import type { Colour, DC } from '../../../render/index.js';
import { EVT_SYS_COLOUR_CHANGED } from '../../events/window-events.js';
import { KineticScroller } from '../../scrolling/kinetic.js';
import { shiftContent } from '../../scrolling/shift.js';
import { drawBox } from '../../theme/drawing.js';
import { theme } from '../../theme/theme.js';
import type { VisualAttributes } from '../../tree/attributes.js';
import { NODE } from '../../tree/node.js';
import { updateInsets } from '../../tree/placement.js';
import { BORDER_MASK, BORDER_THEME } from '../../tree/styles.js';
import type { Window, WindowKind } from '../../window/window.js';
import { Control, type ControlOptions } from '../control.js';
import { RowSelection } from './row-selection.js';

/** Room above the first row and below the last, and beside a row's highlight. */
const MARGIN = 3;
/** The least room above and below a row's text, together. */
const TEXT_LEADING = 6;
const HORIZONTAL_STEP = 16;
/** How much of the text colour a selected row has while the focus is elsewhere. */
const UNFOCUSED_SHADE = 0.13;

/** How a row is to look. */
export interface RowState {
  readonly isSelected: boolean;
  readonly isCurrent: boolean;
  readonly isHovered: boolean;
  /** The colour for its text and symbols, which the context has already. */
  readonly ink: Colour;
}

/**
 * What shows of a `RowControl`: a scrolling column of rows of one height, under an optional header. Rows count from 0,
 * -1 is no row, and points and rectangles are in client coordinates. No hook is called before `finishCreating`.
 */
export abstract class RowView extends Control {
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
  }

  /** @internal Hook: how many rows there are. Announce a change with `rowsInserted`, `rowsDeleted` or `resetRows`. */
  protected abstract rowCount(): number;

  /** @internal Hook: draws a row's content over its background. `rect` spans the content's width, and is not clipped to. */
  protected abstract drawRow(dc: DC, row: number, rect: Rect, state: RowState): void;

  /** @internal Hook: the height of every row. Call `rowsChanged` when it changes other than by font or theme. */
  protected rowHeight(): number {
    return Math.max(theme().metrics.rowHeight, this.getCharHeight() + TEXT_LEADING);
  }

  /** @internal Hook: the width that rows need; more than the view gives a horizontal bar. It is asked often, so cache it. */
  protected contentWidth(): number {
    return 0;
  }

  /** @internal Hook: the height of a band above the rows, which scrolls only sideways. */
  protected headerHeight(): number {
    return 0;
  }

  /** @internal Hook: draws the header band. */
  protected drawHeader(_dc: DC, _rect: Rect): void {
    // There is none by default.
  }

  /** @internal Hook: draws what lies under a row's highlight, such as a stripe. */
  protected drawRowBackground(_dc: DC, _row: number, _rect: Rect): void {
    // The field shows by default.
  }

  /** @internal Hook: whether selected rows have the selection colour rather than grey. */
  protected looksFocused(): boolean {
    return this.hasFocus();
  }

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

  /** @internal A label's editor has a ring of its own. */
  protected override get showsFocusRing(): boolean {
    return super.showsFocusRing && this[NODE].stack.every((child) => child.isInFrameArea);
  }

  /** @internal Notes where the pointer is, or with null that it left. */
  protected hoverAt(point: Point | null): void {
    this.#pointer = point;
    const row = point ? this.rowAt(point) : -1;
    if (row === this.#hovered) return;
    this.refreshRow(this.#hovered);
    this.refreshRow((this.#hovered = row));
  }

  /** @internal */
  protected override paintControl(dc: DC): void {
    const node = this[NODE];
    this.#wanted = -1;
    const area = this.rowArea;
    const exposed = this.getUpdateRegion();
    const rows = new Set<number>();
    for (const rect of exposed.intersect(area).rects()) {
      const [first, last] = this.visibleRows(rect);
      for (let row = first; row <= last; row++) rows.add(row);
    }
    // A program's callback may delete rows, or the control, while they are drawn.
    for (const row of rows) if (!node.isDying && row < this.rowCount()) this.#paintRow(dc, row);
    if (node.isDying) return;
    if (this.#current < 0) this.paintFocusRing(dc, this.#highlightOf(this.rowRect(0)));
    if (exposed.getBox().y >= area.y) return;
    const header = { ...this.rowRect(0), y: 0, height: area.y };
    drawBox(dc, header, 0, this.getBackgroundColour());
    this.drawHeader(dc, header);
  }

  #paintRow(dc: DC, row: number): void {
    const { colours, metrics } = theme();
    const { isEnabled } = this[NODE];
    const rect = this.rowRect(row);
    const box = this.#highlightOf(rect);
    const isSelected = this.#selection.has(row);
    const isHovered = isEnabled && row === this.#hovered;
    const isCurrent = row === this.#current;
    const isVivid = isSelected && isEnabled && this.looksFocused();
    const ink = isVivid ? colours.selectionText : this.inkColour;
    this.drawRowBackground(dc, row, rect);
    if (this[NODE].isDying) return;
    if (isSelected) {
      const fill = isVivid ? colours.selection : this.getBackgroundColour().mix(colours.text, UNFOCUSED_SHADE);
      drawBox(dc, box, metrics.radius, fill, metrics.outlineWidth > 0 ? colours.border : null);
    }
    if (isHovered) drawBox(dc, box, metrics.radius, colours.hover);
    dc.setFont(this.sharedFont);
    dc.setTextForeground(ink);
    this.drawRow(dc, row, rect, { isSelected, isCurrent, isHovered, ink });
    if (isCurrent && !this[NODE].isDying) this.paintFocusRing(dc, box);
  }

  #highlightOf({ x, y, width, height }: Rect): Rect {
    return { x: x + MARGIN, y: y + 1, width: Math.max(0, width - 2 * MARGIN), height: height - 2 };
  }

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
