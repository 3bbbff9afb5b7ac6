import type { Point } from '../../../render/geometry.js';
import type { EventType } from '../../events/event-type.js';
import * as mouse from '../../events/mouse-event-types.js';
import type { MouseEvent } from '../../events/mouse-events.js';
import { EVT_CONTEXT_MENU, EVT_MOUSE_PRESS_CANCELLED } from '../../events/pointer-events.js';
import { CURSOR_SIZEWE } from '../../input/cursor/cursor-ids.js';
import { Cursor } from '../../input/cursor/cursor.js';
import { eagerControls } from '../../input/touch/touch-drags.js';
import { NODE, type WindowNode } from '../../tree/node.js';
import type { RowControl } from '../rows/row-control.js';
import * as events from './list-event.js';
import { LIST_AUTOSIZE } from './styles.js';

/** How near to a column's edge the mouse, or a finger, takes hold of it. */
const MOUSE_REACH = 5;
const FINGER_REACH = 14;
const MIN_DRAGGED_WIDTH = 16;

/** The columns that a header stands for. */
export interface HeaderModel {
  widths(): readonly number[];
  resize(column: number, width: number): void;
  send(type: EventType, column: number, point: Point): 'handled' | 'unhandled' | 'vetoed';
}

/** Lets the user click a list's headings and drag their edges. */
export class HeaderInput {
  /** The heading under the pointer, or -1. */
  hovered = -1;
  /** The heading that is held down, or -1. */
  pressed = -1;
  readonly #list: RowControl;
  readonly #node: WindowNode;
  readonly #model: HeaderModel;
  /** `left` is where the pointer would make the width 0. */
  #drag: { readonly column: number; readonly left: number; point: Point } | null = null;
  /** The list's own cursor, while the one for resizing shows. */
  #replaced: { readonly cursor: Cursor | null } | null = null;

  constructor(list: RowControl, model: HeaderModel) {
    this.#list = list;
    this.#node = list[NODE];
    this.#model = model;
    list.bind(mouse.EVT_LEFT_DOWN, (event) => event.skip(!this.#onPress(event)));
    list.bind(mouse.EVT_LEFT_DCLICK, (event) => event.skip(!this.#onPress(event)));
    list.bind(mouse.EVT_MOTION, (event) => event.skip(!this.#onMotion(event)));
    list.bind(mouse.EVT_LEFT_UP, (event) => {
      event.skip();
      this.#release(event.getPosition());
    });
    list.bind(EVT_MOUSE_PRESS_CANCELLED, (event) => {
      event.skip();
      this.#release(null);
    });
    list.bind(mouse.EVT_LEAVE_WINDOW, (event) => {
      event.skip();
      this.#show(-1, this.#drag !== null);
    });
    list.bind(EVT_CONTEXT_MENU, (event) => {
      const position = event.getPosition();
      const point = list.screenToClient(position);
      const isHere = (position.x !== -1 || position.y !== -1) && this.#covers(point);
      event.skip(!isHere || model.send(events.EVT_LIST_COL_RIGHT_CLICK, this.#columnAt(point), point) === 'unhandled');
    });
    eagerControls.set(this.#node, (point) => (this.#edgeAt(point, true) >= 0 ? { axis: 'x' } : null));
  }

  #covers({ y }: Point): boolean {
    return y >= 0 && y < this.#list.rowArea.y;
  }

  #edges(): number[] {
    let right = this.#list.rowRect(0).x;
    return this.#model.widths().map((width) => (right += width));
  }

  #columnAt(point: Point): number {
    return this.#covers(point) ? this.#edges().findIndex((right) => point.x < right) : -1;
  }

  #edgeAt(point: Point, isFinger: boolean): number {
    if (!this.#covers(point)) return -1;
    const distances = this.#edges().map((right) => Math.abs(right - point.x));
    const nearest = Math.min(...distances);
    return nearest <= (isFinger ? FINGER_REACH : MOUSE_REACH) ? distances.indexOf(nearest) : -1;
  }

  #onPress(event: MouseEvent): boolean {
    const point = event.getPosition();
    if (!this.#covers(point)) return false;
    const column = this.#edgeAt(point, event.isFromTouch());
    if (column < 0) {
      this.hovered = this.pressed = this.#columnAt(point);
      this.#list.refreshHeader();
    } else if (this.#model.send(events.EVT_LIST_COL_BEGIN_DRAG, column, point) !== 'vetoed' && !this.#node.isDying) {
      if (event.leftDClick()) this.#model.resize(column, LIST_AUTOSIZE);
      this.#drag = { column, left: point.x - (this.#model.widths()[column] ?? 0), point };
    }
    return true;
  }

  #onMotion(event: MouseEvent): boolean {
    const drag = this.#drag;
    if (!drag) {
      const isOnEdge = this.pressed < 0 && this.#edgeAt(event.getPosition(), event.isFromTouch()) >= 0;
      this.#show(isOnEdge ? -1 : this.#columnAt(event.getPosition()), isOnEdge);
      return false;
    }
    drag.point = event.getPosition();
    this.#model.resize(drag.column, Math.max(MIN_DRAGGED_WIDTH, drag.point.x - drag.left));
    if (!this.#node.isDying) this.#model.send(events.EVT_LIST_COL_DRAGGING, drag.column, drag.point);
    return true;
  }

  #release(point: Point | null): void {
    const { pressed } = this;
    const drag = this.#drag;
    this.#drag = null;
    this.pressed = -1;
    if (drag) this.#model.send(events.EVT_LIST_COL_END_DRAG, drag.column, drag.point);
    else if (pressed >= 0) {
      this.#list.refreshHeader();
      if (point && this.#columnAt(point) === pressed) this.#model.send(events.EVT_LIST_COL_CLICK, pressed, point);
    }
  }

  #show(hovered: number, isOnEdge: boolean): void {
    if (hovered !== this.hovered) this.#list.refreshHeader();
    this.hovered = hovered;
    if (isOnEdge === (this.#replaced !== null)) return;
    const cursor = this.#replaced ? this.#replaced.cursor : new Cursor(CURSOR_SIZEWE);
    this.#replaced = isOnEdge ? { cursor: this.#list.getCursor() } : null;
    this.#list.setCursor(cursor);
  }
}
