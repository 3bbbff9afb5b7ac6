import { clamp, type Point } from '../../../render/geometry.js';
import { EventType } from '../../events/event-type.js';
import type { InputEvent } from '../../events/input-event.js';
import { EVT_CHAR, type KeyEvent } from '../../events/key-events.js';
import * as keys from '../../events/keys/key-codes.js';
import * as mouse from '../../events/mouse-event-types.js';
import type { MouseEvent } from '../../events/mouse-events.js';
import { EVT_CONTEXT_MENU, EVT_MOUSE_PRESS_CANCELLED, type ContextMenuEvent } from '../../events/pointer-events.js';
import { setFocusVisible } from '../../input/focus/focus.js';
import { scrollByKey } from '../../scrolling/keys.js';
import { NODE } from '../../tree/node.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import type { Window, WindowKind } from '../../window/window.js';
import type { ControlOptions } from '../control.js';
import { RowSelection, type SelectionMode } from './row-selection.js';
import { RowView } from './row-view.js';
import { TypeAhead } from './type-ahead.js';

export type { RowState } from './row-view.js';

const LEFT_PRESS = new EventType<MouseEvent>('LEFT_PRESS', [mouse.EVT_LEFT_DOWN, mouse.EVT_LEFT_DCLICK]);
const RIGHT_PRESS = new EventType<MouseEvent>('RIGHT_PRESS', [mouse.EVT_RIGHT_DOWN, mouse.EVT_RIGHT_DCLICK]);
/** How far a pressed pointer moves before it drags. */
const DRAG_THRESHOLD = 8;
/** The key code of Ctrl+A in a character event. */
const CONTROL_A = 1;

interface Press {
  readonly row: number;
  readonly point: Point;
  readonly isDouble: boolean;
  /** Whether the row was the whole selection before. */
  readonly wasAlone: boolean;
  /** Whether selecting waits for the release: a finger may go on to scroll, and a selection may be dragged. */
  readonly isDeferred: boolean;
}

/**
 * The base of lists and trees: a `RowView` that the user selects in, by pointer, keyboard and touch. A subclass gives
 * `rowCount`, `drawRow` and `rowText`, and overrides the other hooks that it needs, here and in `RowView`. Hooks hear
 * only of what the user does, and may destroy the control or change its rows. For keys of its own, a subclass binds
 * `EVT_CHAR` and skips the rest.
 */
export abstract class RowControl extends RowView {
  static {
    throwsOnceDestroyed(this);
  }

  /** Where a range made with Shift starts, while `#anchoredFor` is still the current row. */
  #anchor = -1;
  #anchoredFor = -1;
  #press: Press | null = null;
  /** The row of the last click, which a double click must hit again. */
  #clicked = -1;
  #typeAhead: TypeAhead | null = null;

  /** @internal */
  constructor(parent: Window, options: ControlOptions | undefined, kind: WindowKind) {
    super(parent, options, kind);
    this.bind(LEFT_PRESS, (event) => this.#onPress(event));
    this.bind(mouse.EVT_LEFT_UP, (event) => this.#onRelease(event));
    this.bind(mouse.EVT_MOTION, (event) => this.#onMotion(event));
    this.bind(mouse.EVT_LEAVE_WINDOW, () => this.hoverAt(null));
    this.bind(EVT_MOUSE_PRESS_CANCELLED, () => void (this.#press = null));
    this.bind(RIGHT_PRESS, (event) => {
      event.skip();
      this.setFocus();
      if (this.#isAlive) this.#selectForMenu(this.rowAt(event.getPosition()));
    });
    this.bind(EVT_CONTEXT_MENU, (event) => event.skip(!this.#onContextMenu(event)));
    this.bind(EVT_CHAR, (event) => event.skip(!this.#onKey(event)));
  }

  /** @internal Hook: the text that type-ahead matches. */
  protected abstract rowText(row: number): string;

  /** @internal Hook: how the user selects. */
  protected selectionMode(): SelectionMode {
    return 'single';
  }

  /** @internal Hook: return false to keep the selection and the current row. `row` is the one acted on. */
  protected mayChangeSelection(_row: number, _next: RowSelection): boolean {
    return true;
  }

  /** @internal Hook: the selection changed. `this.selection.minus(previous)` are the rows that joined it. */
  protected selectionChanged(_row: number, _previous: RowSelection): void {
    // For subclasses.
  }

  /** @internal Hook: another row became current. It comes before `selectionChanged`. */
  protected currentRowChanged(_row: number): void {
    // For subclasses.
  }

  /** @internal Hook: a double click, a double tap or Enter. Return false to leave Enter to the default button. */
  protected activateRow(_row: number, _by: 'pointer' | 'key'): boolean {
    return false;
  }

  /**
   * @internal Hook: the left button went down in a row, or a finger finished a tap; also for the second press of a
   * double click. Return true to take the press, as for a check box or an expander: it then selects nothing.
   */
  protected pressRow(_row: number, _point: Point, _event: MouseEvent): boolean {
    return false;
  }

  /** @internal Hook: a single click or tap ended in its row. `wasAlone`: the row was the whole selection before. */
  protected rowClicked(_row: number, _point: Point, _wasAlone: boolean): void {
    // For subclasses.
  }

  /** @internal Hook: Space on the current row. Return true to take it; otherwise it selects or toggles the row. */
  protected spaceOnRow(_row: number): boolean {
    return false;
  }

  /**
   * @internal Hook: a right click, a long press or the Menu key, once the row is selected. `row` is -1 outside the rows.
   * Return true if it was handled; otherwise `EVT_CONTEXT_MENU` goes on to the parents.
   */
  protected rowContextMenu(_row: number, _point: Point): boolean {
    return false;
  }

  /** @internal Hook: the mouse began to drag a row that was pressed at `point`. A finger scrolls instead. */
  protected beginRowDrag(_row: number, _point: Point): void {
    // For subclasses.
  }

  /** @internal Makes a row current, shows it and selects, as the user would, with the hooks. False if refused. */
  protected selectAsUser(row: number, next = RowSelection.of(row)): boolean {
    const changes = !next.equals(this.selection);
    if (changes && !this.mayChangeSelection(row, next)) return false;
    if (!this.#has(row)) return false;
    const previous = this.selection;
    const isMoved = row !== this.currentRow;
    this.selection = next;
    this.currentRow = row;
    this.ensureRowVisible(row);
    if (isMoved && this.#has(row)) this.currentRowChanged(row);
    if (changes && this.#has(row)) this.selectionChanged(row, previous);
    return true;
  }

  get #isAlive(): boolean {
    return !this[NODE].isDying;
  }

  #has(row: number): boolean {
    return this.#isAlive && row >= 0 && row < this.rowCount();
  }

  /** Selects for a click or Space, or with `isMove` for a key that goes to the row. */
  #choose(row: number, event: InputEvent | null, isMove = false): void {
    const mode = this.selectionMode();
    const { selection, currentRow } = this;
    const isControl = event?.controlDown() ?? false;
    const extendsRange = mode !== 'single' && (event?.shiftDown() ?? false) && currentRow >= 0;
    const keepsAnchor = this.#anchoredFor === currentRow && this.#has(this.#anchor);
    this.#anchor = !extendsRange ? row : keepsAnchor ? this.#anchor : currentRow;
    this.#anchoredFor = row;
    let next = RowSelection.of(this.#anchor, row);
    if (mode !== 'single' && (isControl || mode === 'multiple')) {
      if (extendsRange) next = selection.union(next);
      else next = isMove ? selection : selection.with(row, !selection.has(row));
    }
    // Only the ring tells where the keys are when the row is not the whole selection.
    if (isMove && !next.equals(RowSelection.of(row))) setFocusVisible(true);
    this.selectAsUser(row, next);
  }

  #onPress(event: MouseEvent): void {
    this.#press = null;
    this.#typeAhead?.reset();
    // A finger brings the focus once it is known not to scroll.
    if (!event.isFromTouch() && this.acceptsFocus()) this.setFocus();
    if (!this.#isAlive) return;
    const point = event.getPosition();
    const row = this.rowAt(point);
    if (row < 0) return;
    const isTouch = event.isFromTouch();
    const isDouble = event.leftDClick() && row === this.#clicked;
    const isSelected = this.selection.has(row);
    const wasAlone = isSelected && this.selection.count === 1;
    const mayDragMany = isSelected && !wasAlone && this.selectionMode() === 'extended' && !event.hasAnyModifiers();
    const press = { row, point, isDouble, wasAlone, isDeferred: isTouch || mayDragMany };
    this.#clicked = row;
    if (!isTouch && (this.pressRow(row, point, event) || !this.#has(row))) return;
    this.#press = press;
    if (!press.isDeferred) this.#carryOut(press, event);
  }

  #carryOut({ row, isDouble }: Press, event: MouseEvent): void {
    if (!isDouble || event.controlDown()) this.#choose(row, event);
    else this.activateRow(row, 'pointer');
  }

  #onRelease(event: MouseEvent): void {
    const press = this.#press;
    this.#press = null;
    if (!press || !this.#has(press.row)) return;
    const { row, point } = press;
    const isInRow = event.isFromTouch() || this.rowAt(event.getPosition()) === row;
    if (event.isFromTouch() && (this.pressRow(row, point, event) || !this.#has(row))) return;
    if (press.isDeferred) this.#carryOut(press, event);
    if (isInRow && !press.isDouble && this.#has(row)) this.rowClicked(row, point, press.wasAlone);
  }

  #onMotion(event: MouseEvent): void {
    const point = event.getPosition();
    if (!event.isFromTouch()) this.hoverAt(point);
    const press = this.#press;
    if (!press || Math.hypot(point.x - press.point.x, point.y - press.point.y) <= DRAG_THRESHOLD) return;
    this.#press = null;
    if (event.leftIsDown() && !event.isFromTouch() && this.#has(press.row)) this.beginRowDrag(press.row, press.point);
  }

  #selectForMenu(row: number): void {
    if (row < 0 || this.selectionMode() === 'multiple') return;
    this.selectAsUser(row, this.selection.has(row) ? this.selection : RowSelection.of(row));
  }

  #onContextMenu(event: ContextMenuEvent): boolean {
    if (event.getEventObject() !== this) return false;
    const position = event.getPosition();
    if (position.x === -1 && position.y === -1) {
      this.ensureRowVisible(this.currentRow);
      const { y, height } = this.rowRect(Math.max(0, this.currentRow));
      return this.rowContextMenu(this.currentRow, { x: height, y: y + (height >> 1) });
    }
    const point = this.screenToClient(position);
    const row = this.rowAt(point);
    this.#selectForMenu(row);
    return !this.#isAlive || this.rowContextMenu(this.#has(row) ? row : -1, point);
  }

  #onKey(event: KeyEvent): boolean {
    const count = this.rowCount();
    if (count === 0 || event.altDown()) return false;
    const code = event.getKeyCode();
    const row = this.currentRow;
    const target = this.#targetOf(code);
    if (target !== null) {
      this.#typeAhead?.reset();
      this.#choose(clamp(target, 0, count - 1), event, true);
    } else if (code === keys.WXK_RETURN || code === keys.WXK_NUMPAD_ENTER) {
      return row >= 0 && this.activateRow(row, 'key');
    } else if (code === keys.WXK_SPACE && !this.#typeAhead?.isActive) {
      if (row < 0 || !this.spaceOnRow(row)) this.#choose(Math.max(0, row), event);
    } else if (event.controlDown()) {
      if (code !== CONTROL_A || this.selectionMode() === 'single') return false;
      this.selectAsUser(Math.max(0, row), event.shiftDown() ? RowSelection.EMPTY : RowSelection.of(0, count - 1));
    } else if (/^\P{Cc}+$/u.test(event.getText())) {
      const found = (this.#typeAhead ??= new TypeAhead()).find(event.getText(), row, count, (at) => this.rowText(at));
      if (this.#has(found)) this.#choose(found, null, true);
    } else return scrollByKey(this.builtInBars, event);
    return true;
  }

  /** The row that a key goes to, which may lie beyond the ends; null for other keys. */
  #targetOf(code: number): number | null {
    const row = this.currentRow;
    if (code === keys.WXK_UP || code === keys.WXK_NUMPAD_UP) return row - 1;
    if (code === keys.WXK_DOWN || code === keys.WXK_NUMPAD_DOWN) return row + 1;
    if (code === keys.WXK_PAGEUP || code === keys.WXK_NUMPAD_PAGEUP) return row - this.rowsPerPage();
    if (code === keys.WXK_PAGEDOWN || code === keys.WXK_NUMPAD_PAGEDOWN) return row + this.rowsPerPage();
    if (code === keys.WXK_HOME || code === keys.WXK_NUMPAD_HOME) return 0;
    return code === keys.WXK_END || code === keys.WXK_NUMPAD_END ? Infinity : null;
  }
}
