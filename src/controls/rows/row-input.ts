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
import type { RowControl } from './row-control.js';
import { RowSelection } from './row-selection.js';
import { TypeAhead } from './type-ahead.js';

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

/** Whether the control lives and has the row. A hook may have changed either. */
export function hasRow(control: RowControl, row: number): boolean {
  return !control[NODE].isDying && row >= 0 && row < control.rowCount();
}

/** Turns the pointer, keys and touch into a `RowControl`'s selection and hooks. */
export class RowInput {
  readonly #control: RowControl;
  /** Where a range made with Shift starts, while `#anchoredFor` is still the current row. */
  #anchor = -1;
  #anchoredFor = -1;
  #press: Press | null = null;
  /** The row of the last click, which a double click must hit again. */
  #clicked = -1;
  #typeAhead: TypeAhead | null = null;

  constructor(control: RowControl) {
    this.#control = control;
    control.bind(LEFT_PRESS, (event) => this.#onPress(event));
    control.bind(mouse.EVT_LEFT_UP, (event) => this.#onRelease(event));
    control.bind(mouse.EVT_MOTION, (event) => this.#onMotion(event));
    control.bind(mouse.EVT_LEAVE_WINDOW, () => control.hoverAt(null));
    control.bind(EVT_MOUSE_PRESS_CANCELLED, () => void (this.#press = null));
    control.bind(RIGHT_PRESS, (event) => {
      event.skip();
      control.setFocus();
      if (this.#isAlive) this.#selectForMenu(control.rowAt(event.getPosition()));
    });
    control.bind(EVT_CONTEXT_MENU, (event) => event.skip(!this.#onContextMenu(event)));
    control.bind(EVT_CHAR, (event) => event.skip(!this.#onKey(event)));
  }

  get #isAlive(): boolean {
    return !this.#control[NODE].isDying;
  }

  /** Selects for a click or Space, or with `isMove` for a key that goes to the row. */
  #choose(row: number, event: InputEvent | null, isMove = false): void {
    const mode = this.#control.selectionMode();
    const { selection, currentRow } = this.#control;
    const isControl = event?.controlDown() ?? false;
    const extendsRange = mode !== 'single' && (event?.shiftDown() ?? false) && currentRow >= 0;
    const keepsAnchor = this.#anchoredFor === currentRow && hasRow(this.#control, this.#anchor);
    this.#anchor = !extendsRange ? row : keepsAnchor ? this.#anchor : currentRow;
    this.#anchoredFor = row;
    let next = RowSelection.of(this.#anchor, row);
    if (mode !== 'single' && (isControl || mode === 'multiple')) {
      if (extendsRange) next = selection.union(next);
      else next = isMove ? selection : selection.with(row, !selection.has(row));
    }
    // Only the ring tells where the keys are when the row is not the whole selection.
    if (isMove && !next.equals(RowSelection.of(row))) setFocusVisible(true);
    this.#control.selectAsUser(row, next);
  }

  #onPress(event: MouseEvent): void {
    this.#press = null;
    this.#typeAhead?.reset();
    // A finger brings the focus once it is known not to scroll.
    if (!event.isFromTouch() && this.#control.acceptsFocus()) this.#control.setFocus();
    if (!this.#isAlive) return;
    const point = event.getPosition();
    const row = this.#control.rowAt(point);
    if (row < 0) return;
    const isTouch = event.isFromTouch();
    const isDouble = event.leftDClick() && row === this.#clicked;
    const isSelected = this.#control.selection.has(row);
    const wasAlone = isSelected && this.#control.selection.count === 1;
    const mayDragMany =
      isSelected && !wasAlone && this.#control.selectionMode() === 'extended' && !event.hasAnyModifiers();
    const press = { row, point, isDouble, wasAlone, isDeferred: isTouch || mayDragMany };
    this.#clicked = row;
    if (!isTouch && (this.#control.pressRow(row, point, event) || !hasRow(this.#control, row))) return;
    this.#press = press;
    if (!press.isDeferred) this.#carryOut(press, event);
  }

  #carryOut({ row, isDouble }: Press, event: MouseEvent): void {
    if (!isDouble || event.controlDown()) this.#choose(row, event);
    else this.#control.activateRow(row, 'pointer');
  }

  #onRelease(event: MouseEvent): void {
    const press = this.#press;
    this.#press = null;
    if (!press || !hasRow(this.#control, press.row)) return;
    const { row, point } = press;
    const isInRow = event.isFromTouch() || this.#control.rowAt(event.getPosition()) === row;
    if (event.isFromTouch() && (this.#control.pressRow(row, point, event) || !hasRow(this.#control, row))) return;
    if (press.isDeferred) this.#carryOut(press, event);
    if (isInRow && !press.isDouble && hasRow(this.#control, row)) this.#control.rowClicked(row, point, press.wasAlone);
  }

  #onMotion(event: MouseEvent): void {
    const point = event.getPosition();
    if (!event.isFromTouch()) this.#control.hoverAt(point);
    const press = this.#press;
    if (!press || Math.hypot(point.x - press.point.x, point.y - press.point.y) <= DRAG_THRESHOLD) return;
    this.#press = null;
    if (event.leftIsDown() && !event.isFromTouch() && hasRow(this.#control, press.row))
      this.#control.beginRowDrag(press.row, press.point);
  }

  #selectForMenu(row: number): void {
    if (row < 0 || this.#control.selectionMode() === 'multiple') return;
    this.#control.selectAsUser(row, this.#control.selection.has(row) ? this.#control.selection : RowSelection.of(row));
  }

  #onContextMenu(event: ContextMenuEvent): boolean {
    if (event.getEventObject() !== this.#control) return false;
    const position = event.getPosition();
    if (position.x === -1 && position.y === -1) {
      this.#control.ensureRowVisible(this.#control.currentRow);
      const { y, height } = this.#control.rowRect(Math.max(0, this.#control.currentRow));
      return this.#control.rowContextMenu(this.#control.currentRow, { x: height, y: y + (height >> 1) });
    }
    const point = this.#control.screenToClient(position);
    const row = this.#control.rowAt(point);
    this.#selectForMenu(row);
    return !this.#isAlive || this.#control.rowContextMenu(hasRow(this.#control, row) ? row : -1, point);
  }

  #onKey(event: KeyEvent): boolean {
    const count = this.#control.rowCount();
    if (count === 0 || event.altDown()) return false;
    const code = event.getKeyCode();
    const row = this.#control.currentRow;
    const target = this.#targetOf(code);
    if (target !== null) {
      this.#typeAhead?.reset();
      this.#choose(clamp(target, 0, count - 1), event, true);
    } else if (code === keys.WXK_RETURN || code === keys.WXK_NUMPAD_ENTER) {
      return row >= 0 && this.#control.activateRow(row, 'key');
    } else if (code === keys.WXK_SPACE && !this.#typeAhead?.isActive) {
      if (row < 0 || !this.#control.spaceOnRow(row)) this.#choose(Math.max(0, row), event);
    } else if (event.controlDown()) {
      if (code !== CONTROL_A || this.#control.selectionMode() === 'single') return false;
      this.#control.selectAsUser(
        Math.max(0, row),
        event.shiftDown() ? RowSelection.EMPTY : RowSelection.of(0, count - 1),
      );
    } else if (/^\P{Cc}+$/u.test(event.getText())) {
      const found = (this.#typeAhead ??= new TypeAhead()).find(event.getText(), row, count, (at) =>
        this.#control.rowText(at),
      );
      if (hasRow(this.#control, found)) this.#choose(found, null, true);
    } else return scrollByKey(this.#control.builtInBars, event);
    return true;
  }

  /** The row that a key goes to, which may lie beyond the ends; null for other keys. */
  #targetOf(code: number): number | null {
    const row = this.#control.currentRow;
    if (code === keys.WXK_UP || code === keys.WXK_NUMPAD_UP) return row - 1;
    if (code === keys.WXK_DOWN || code === keys.WXK_NUMPAD_DOWN) return row + 1;
    if (code === keys.WXK_PAGEUP || code === keys.WXK_NUMPAD_PAGEUP) return row - this.#control.rowsPerPage();
    if (code === keys.WXK_PAGEDOWN || code === keys.WXK_NUMPAD_PAGEDOWN) return row + this.#control.rowsPerPage();
    if (code === keys.WXK_HOME || code === keys.WXK_NUMPAD_HOME) return 0;
    return code === keys.WXK_END || code === keys.WXK_NUMPAD_END ? Infinity : null;
  }
}
