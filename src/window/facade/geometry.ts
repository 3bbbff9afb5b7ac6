import { containsPoint, rectOfSize, type Point, type Rect, type Size } from '../../../render/geometry.js';
import { toFlags, toInteger, toPoint, toSize } from '../../arguments.js';
import { BOTH, HORIZONTAL, VERTICAL } from '../../directions.js';
import { clientOriginOnScreen, clientRect, originOnScreen } from '../coordinates.js';
import { NODE } from '../node.js';
import { requestRect, sendSizeEvent, sizeOf } from '../placement.js';
import { HT_WINDOW_INSIDE, HT_WINDOW_OUTSIDE, SIZE_ALLOW_MINUS_ONE, SIZE_AUTO, SIZE_USE_EXISTING } from '../styles.js';
import { WindowTree } from './tree.js';

/** The part of `Window` that is about where it is and how large. All values are logical pixels. */
export abstract class WindowGeometry extends WindowTree {
  /** The outer rectangle, in the parent's client coordinates. */
  getRect(): Rect {
    return { ...this[NODE].rect };
  }

  /** The outer corner, in the parent's client coordinates. */
  getPosition(): Point {
    const { x, y } = this[NODE].rect;
    return { x, y };
  }

  /** The outer size, with border, scrollbars and bars. */
  getSize(): Size {
    return sizeOf(this[NODE].rect);
  }

  /** The size of the area that children and painting use. */
  getClientSize(): Size {
    return sizeOf(clientRect(this[NODE]));
  }

  /** The client area in client coordinates, so at (0, 0). */
  getClientRect(): Rect {
    return rectOfSize(clientRect(this[NODE]));
  }

  /** Sets the outer size, or position and size. The `SIZE_*` flags say what a -1 means. */
  setSize(size: Size): void;
  setSize(rect: Rect, flags?: number): void;
  setSize(width: number, height: number): void;
  setSize(x: number, y: number, width: number, height: number, flags?: number): void;
  setSize(first: Size | Rect | number, second?: number, width?: number, height?: number, flags = SIZE_AUTO): void {
    const call = 'setSize';
    if (typeof first === 'object' && first !== null && 'x' in first) {
      requestRect(
        this[NODE],
        Object.assign({}, toPoint(call, first), toSize(call, first)),
        toFlags(call, second ?? SIZE_AUTO),
      );
    } else if (typeof first === 'object' || (width === undefined && height === undefined)) {
      requestRect(this[NODE], { x: -1, y: -1, ...toSize(call, first, second) }, SIZE_USE_EXISTING);
    } else {
      const rect = Object.assign({}, toPoint(call, first, second), toSize(call, width as number, height));
      requestRect(this[NODE], rect, toFlags(call, flags));
    }
  }

  /** Sizes the window so that its client area has this size. A -1 keeps that side. */
  setClientSize(size: Size): void;
  setClientSize(width: number, height: number): void;
  setClientSize(first: Size | number, height?: number): void {
    this.setSize(this.clientToWindowSize(toSize('setClientSize', first, height)));
  }

  /** Moves the window. Returns whether the position is certain: the compositor places top-level windows. */
  move(position: Point, flags?: number): boolean;
  move(x: number, y: number, flags?: number): boolean;
  move(first: Point | number, second?: number, third?: number): boolean {
    const flags = toFlags('move', (typeof first === 'number' ? third : second) ?? SIZE_USE_EXISTING);
    const node = this[NODE];
    requestRect(node, { ...toPoint('move', first, second), width: -1, height: -1 }, flags & SIZE_ALLOW_MINUS_ONE);
    return node.host === null;
  }

  /** The same as `move`. */
  setPosition(position: Point): boolean {
    return this.move(position);
  }

  /** Sends a size event now, so that the window lays itself out again. */
  sendSizeEvent(): void {
    sendSizeEvent(this[NODE]);
  }

  /** Sends a size event once the running handler has returned, with the size that the window has by then. */
  postSizeEvent(): void {
    this.callAfter(sendSizeEvent, this[NODE]);
  }

  /**
   * `HT_WINDOW_INSIDE` or `HT_WINDOW_OUTSIDE`, for a point counted from the outer corner. The type is left open, since
   * lists, trees, notebooks, text fields and a program's own classes answer with what they have at the point.
   */
  hitTest(point: Point | number, y?: number): unknown {
    const isInside = containsPoint(rectOfSize(this[NODE].rect), toPoint('hitTest', point, y));
    return isInside ? HT_WINDOW_INSIDE : HT_WINDOW_OUTSIDE;
  }

  /** Device-independent pixels to logical ones, which are the same here at every scale. */
  fromDIP(length: number): number;
  fromDIP(point: Point): Point;
  fromDIP(size: Size): Size;
  fromDIP(value: number | Point | Size): number | Point | Size {
    return toLengths('fromDIP', value);
  }

  /** Logical pixels to device-independent ones, which are the same here at every scale. */
  toDIP(length: number): number;
  toDIP(point: Point): Point;
  toDIP(size: Size): Size;
  toDIP(value: number | Point | Size): number | Point | Size {
    return toLengths('toDIP', value);
  }

  /** The outer size that gives this client size. A -1 stays. */
  clientToWindowSize(size: Size): Size {
    return this[NODE].sizing.addInsets(toSize('clientToWindowSize', size), 1);
  }

  /** The client size that this outer size gives. A -1 stays. */
  windowToClientSize(size: Size): Size {
    return this[NODE].sizing.addInsets(toSize('windowToClientSize', size), -1);
  }

  /** What the outer size has beyond the client size, both sides together. */
  getWindowBorderSize(): Size {
    return this[NODE].sizing.addInsets({ width: 0, height: 0 }, 1);
  }

  /** Client to screen coordinates, whose origin is the corner of the root top-level window. */
  clientToScreen(point: Point): Point;
  clientToScreen(x: number, y: number): Point;
  clientToScreen(first: Point | number, second?: number): Point {
    const { x, y } = toPoint('clientToScreen', first, second);
    const origin = clientOriginOnScreen(this[NODE]);
    return { x: x + origin.x, y: y + origin.y };
  }

  /** Screen to client coordinates. */
  screenToClient(point: Point): Point;
  screenToClient(x: number, y: number): Point;
  screenToClient(first: Point | number, second?: number): Point {
    const { x, y } = toPoint('screenToClient', first, second);
    const origin = clientOriginOnScreen(this[NODE]);
    return { x: x - origin.x, y: y - origin.y };
  }

  /** The outer corner in screen coordinates. */
  getScreenPosition(): Point {
    return originOnScreen(this[NODE]);
  }

  /** The outer rectangle in screen coordinates. */
  getScreenRect(): Rect {
    return { ...this.getScreenPosition(), ...this.getSize() };
  }

  /** Centres the window in its parent. Returns whether the position is certain. */
  centre(direction = BOTH): boolean {
    const node = this[NODE];
    const parent = node.visualParent;
    if (!parent) return false;
    const axes = toFlags('centre', direction) & BOTH || BOTH;
    const area = clientRect(parent);
    const { x, y, width, height } = node.rect;
    // As in wxWidgets, a result of exactly -1 means "unchanged", like any other -1 given to `move`.
    return this.move(
      axes & HORIZONTAL ? Math.trunc((area.width - width) / 2) : x,
      axes & VERTICAL ? Math.trunc((area.height - height) / 2) : y,
    );
  }

  /** The same as `centre`. */
  center(direction = BOTH): boolean {
    return this.centre(direction);
  }

  /** Centres the window on its parent. Returns whether the position is certain. */
  centreOnParent(direction = BOTH): boolean {
    return this.centre(direction & BOTH);
  }

  /** The same as `centreOnParent`. */
  centerOnParent(direction = BOTH): boolean {
    return this.centreOnParent(direction);
  }

  /** @internal Places the parts between border and client area, before every size event. */
  arrangeFrameArea(): void {
    // A plain window has none.
  }

  /** @internal What a size event does when no handler takes it. */
  layOutByDefault(): void {
    // A plain window leaves its children where they are.
  }
}

/** A checked copy of a length, a point, a size, or a rectangle, which is both. */
function toLengths(call: string, value: number | Point | Size): number | Point | Size {
  if (typeof value !== 'object' || value === null) return toInteger(call, 'the length', value);
  if (!('width' in value)) return toPoint(call, value);
  return 'x' in value ? { ...toPoint(call, value as Point & Size), ...toSize(call, value) } : toSize(call, value);
}
