import type { DC } from '../../render/dc/dc.js';
import { ORIGIN, type Point } from '../../render/geometry.js';
import { toInteger, toPoint } from '../base/arguments.js';
import { InputEvent } from './input-event.js';
import * as types from './mouse-event-types.js';
import {
  EVT_ENTER_WINDOW,
  EVT_LEAVE_WINDOW,
  EVT_MOTION,
  MOUSE_BTN_ANY,
  MOUSE_BTN_AUX1,
  MOUSE_BTN_AUX2,
  MOUSE_BTN_LEFT,
  MOUSE_BTN_MIDDLE,
  MOUSE_BTN_NONE,
  MOUSE_BTN_RIGHT,
  MOUSE_WHEEL_VERTICAL,
} from './mouse-event-types.js';

/** @internal The event types of each button. */
export const BUTTON_EVENTS = {
  1: { down: types.EVT_LEFT_DOWN, up: types.EVT_LEFT_UP, doubleClick: types.EVT_LEFT_DCLICK },
  2: { down: types.EVT_MIDDLE_DOWN, up: types.EVT_MIDDLE_UP, doubleClick: types.EVT_MIDDLE_DCLICK },
  3: { down: types.EVT_RIGHT_DOWN, up: types.EVT_RIGHT_UP, doubleClick: types.EVT_RIGHT_DCLICK },
  4: { down: types.EVT_AUX1_DOWN, up: types.EVT_AUX1_UP, doubleClick: types.EVT_AUX1_DCLICK },
  5: { down: types.EVT_AUX2_DOWN, up: types.EVT_AUX2_UP, doubleClick: types.EVT_AUX2_DCLICK },
} as const;

/** @internal The rotation of one notch. */
export const WHEEL_DELTA = 120;
const LINES_PER_NOTCH = 3;
const BUTTONS = [1, 2, 3, 4, 5] as const;

/** @internal What a wheel event says. */
export interface WheelTurn {
  readonly axis: number;
  readonly rotation: number;
  readonly pixels: Point;
  readonly isSmooth: boolean;
}

const NO_TURN: WheelTurn = { axis: MOUSE_WHEEL_VERTICAL, rotation: 0, pixels: ORIGIN, isSmooth: false };

/** The pointer moved, crossed a window's edge or scrolled, or a button changed. */
export class MouseEvent extends InputEvent {
  /** @internal The held buttons, as `1 << button`. */
  heldButtons = 0;
  /** @internal */
  clickCount = 0;
  /** @internal */
  isEmulated = false;
  /** @internal */
  wheel = NO_TURN;
  #linesPerAction = LINES_PER_NOTCH;
  #columnsPerAction = LINES_PER_NOTCH;
  #position = ORIGIN;

  /** Where the pointer is, in client coordinates. In a drag or a capture it may lie outside the window. */
  getPosition(): Point {
    return this.#position;
  }

  /** Sets the position. */
  setPosition(position: Point): void {
    this.#position = toPoint('setPosition', position);
  }

  /** The position's x. */
  getX(): number {
    return this.#position.x;
  }

  /** The position's y. */
  getY(): number {
    return this.#position.y;
  }

  /** Sets the position's x. */
  setX(x: number): void {
    this.#position = toPoint('setX', x, this.getY());
  }

  /** Sets the position's y. */
  setY(y: number): void {
    this.#position = toPoint('setY', this.getX(), y);
  }

  /** The position in a device context's logical coordinates. */
  getLogicalPosition(dc: DC): Point {
    return dc.deviceToLogical(this.#position);
  }

  /** Whether a finger, not a pointer, caused the event. */
  isFromTouch(): boolean {
    return this.isEmulated;
  }

  /** In a button event, its place in a quick run of clicks: 2 in a double click, 3 in a triple. Otherwise 0. */
  getClickCount(): number {
    return this.clickCount;
  }

  /** The `MOUSE_BTN_*` that changed, or `MOUSE_BTN_NONE`. */
  getButton(): number {
    return BUTTONS.find((button) => this.button(button)) ?? MOUSE_BTN_NONE;
  }

  /** Whether any button changed. */
  isButton(): boolean {
    return this.button(MOUSE_BTN_ANY);
  }

  /** Whether this button changed. */
  button(button: number): boolean {
    return this.buttonDown(button) || this.buttonUp(button) || this.buttonDClick(button);
  }

  /** Whether this button went down, other than as a double click. */
  buttonDown(button = MOUSE_BTN_ANY): boolean {
    return this.#is('down', button);
  }

  /** Whether this button went up. */
  buttonUp(button = MOUSE_BTN_ANY): boolean {
    return this.#is('up', button);
  }

  /** Whether this button was double-clicked. */
  buttonDClick(button = MOUSE_BTN_ANY): boolean {
    return this.#is('doubleClick', button);
  }

  /** Whether this button is held, once this event has happened. */
  buttonIsDown(button: number): boolean {
    return (button === MOUSE_BTN_ANY ? this.heldButtons : this.heldButtons & (1 << button)) !== 0;
  }

  /** Whether this is `EVT_LEFT_DOWN`. */
  leftDown(): boolean {
    return this.buttonDown(MOUSE_BTN_LEFT);
  }

  /** Whether this is `EVT_LEFT_UP`. */
  leftUp(): boolean {
    return this.buttonUp(MOUSE_BTN_LEFT);
  }

  /** Whether this is `EVT_LEFT_DCLICK`. */
  leftDClick(): boolean {
    return this.buttonDClick(MOUSE_BTN_LEFT);
  }

  /** Whether this is `EVT_MIDDLE_DOWN`. */
  middleDown(): boolean {
    return this.buttonDown(MOUSE_BTN_MIDDLE);
  }

  /** Whether this is `EVT_MIDDLE_UP`. */
  middleUp(): boolean {
    return this.buttonUp(MOUSE_BTN_MIDDLE);
  }

  /** Whether this is `EVT_MIDDLE_DCLICK`. */
  middleDClick(): boolean {
    return this.buttonDClick(MOUSE_BTN_MIDDLE);
  }

  /** Whether this is `EVT_RIGHT_DOWN`. */
  rightDown(): boolean {
    return this.buttonDown(MOUSE_BTN_RIGHT);
  }

  /** Whether this is `EVT_RIGHT_UP`. */
  rightUp(): boolean {
    return this.buttonUp(MOUSE_BTN_RIGHT);
  }

  /** Whether this is `EVT_RIGHT_DCLICK`. */
  rightDClick(): boolean {
    return this.buttonDClick(MOUSE_BTN_RIGHT);
  }

  /** Whether this is `EVT_AUX1_DOWN`. */
  aux1Down(): boolean {
    return this.buttonDown(MOUSE_BTN_AUX1);
  }

  /** Whether this is `EVT_AUX1_UP`. */
  aux1Up(): boolean {
    return this.buttonUp(MOUSE_BTN_AUX1);
  }

  /** Whether this is `EVT_AUX1_DCLICK`. */
  aux1DClick(): boolean {
    return this.buttonDClick(MOUSE_BTN_AUX1);
  }

  /** Whether this is `EVT_AUX2_DOWN`. */
  aux2Down(): boolean {
    return this.buttonDown(MOUSE_BTN_AUX2);
  }

  /** Whether this is `EVT_AUX2_UP`. */
  aux2Up(): boolean {
    return this.buttonUp(MOUSE_BTN_AUX2);
  }

  /** Whether this is `EVT_AUX2_DCLICK`. */
  aux2DClick(): boolean {
    return this.buttonDClick(MOUSE_BTN_AUX2);
  }

  /** Whether the left button is held, once this event has happened. */
  leftIsDown(): boolean {
    return this.buttonIsDown(MOUSE_BTN_LEFT);
  }

  /** Whether the middle button is held, once this event has happened. */
  middleIsDown(): boolean {
    return this.buttonIsDown(MOUSE_BTN_MIDDLE);
  }

  /** Whether the right button is held, once this event has happened. */
  rightIsDown(): boolean {
    return this.buttonIsDown(MOUSE_BTN_RIGHT);
  }

  /** Whether the back button is held, once this event has happened. */
  aux1IsDown(): boolean {
    return this.buttonIsDown(MOUSE_BTN_AUX1);
  }

  /** Whether the forward button is held, once this event has happened. */
  aux2IsDown(): boolean {
    return this.buttonIsDown(MOUSE_BTN_AUX2);
  }

  /** Sets whether the left button is held. */
  setLeftDown(isDown: boolean): void {
    this.#setHeld(MOUSE_BTN_LEFT, isDown);
  }

  /** Sets whether the middle button is held. */
  setMiddleDown(isDown: boolean): void {
    this.#setHeld(MOUSE_BTN_MIDDLE, isDown);
  }

  /** Sets whether the right button is held. */
  setRightDown(isDown: boolean): void {
    this.#setHeld(MOUSE_BTN_RIGHT, isDown);
  }

  /** Sets whether the back button is held. */
  setAux1Down(isDown: boolean): void {
    this.#setHeld(MOUSE_BTN_AUX1, isDown);
  }

  /** Sets whether the forward button is held. */
  setAux2Down(isDown: boolean): void {
    this.#setHeld(MOUSE_BTN_AUX2, isDown);
  }

  /** Whether this is a motion with a button held. */
  dragging(): boolean {
    return this.getEventType() === EVT_MOTION && this.heldButtons !== 0;
  }

  /** Whether this is a motion with no button held. */
  moving(): boolean {
    return this.getEventType() === EVT_MOTION && this.heldButtons === 0;
  }

  /** Whether this is `EVT_ENTER_WINDOW`. */
  entering(): boolean {
    return this.getEventType() === EVT_ENTER_WINDOW;
  }

  /** Whether this is `EVT_LEAVE_WINDOW`. */
  leaving(): boolean {
    return this.getEventType() === EVT_LEAVE_WINDOW;
  }

  /** How far the wheel turned; positive is up, or right. Touchpads and fine wheels give parts of `getWheelDelta()`. */
  getWheelRotation(): number {
    return this.wheel.rotation;
  }

  /** Sets the rotation. */
  setWheelRotation(rotation: number): void {
    this.wheel = { ...this.wheel, rotation: toInteger('setWheelRotation', 'rotation', rotation) };
  }

  /** The rotation of one notch: 120. */
  getWheelDelta(): number {
    return WHEEL_DELTA;
  }

  /** `MOUSE_WHEEL_VERTICAL` or `MOUSE_WHEEL_HORIZONTAL`. */
  getWheelAxis(): number {
    return this.wheel.axis;
  }

  /** Sets the axis. */
  setWheelAxis(axis: number): void {
    this.wheel = { ...this.wheel, axis: toInteger('setWheelAxis', 'axis', axis) };
  }

  /** How far to scroll, in pixels and their fractions; positive is down, or right. A notch is 48. */
  getPixelDelta(): Point {
    return this.wheel.pixels;
  }

  /** Whether the scroll came from a device without notches, such as a touchpad. */
  isSmoothScroll(): boolean {
    return this.wheel.isSmooth;
  }

  /** The lines to scroll for one notch: 3 unless it was set, since Wayland has no such setting. */
  getLinesPerAction(): number {
    return this.#linesPerAction;
  }

  /** Sets the lines for one notch. A handler that then skips the event changes how far the window scrolls. */
  setLinesPerAction(lines: number): void {
    this.#linesPerAction = toInteger('setLinesPerAction', 'lines', lines);
  }

  /** The columns to scroll sideways for one notch: 3 unless it was set. */
  getColumnsPerAction(): number {
    return this.#columnsPerAction;
  }

  /** Sets the columns for one notch. */
  setColumnsPerAction(columns: number): void {
    this.#columnsPerAction = toInteger('setColumnsPerAction', 'columns', columns);
  }

  /** Whether a notch means a page. On Wayland it never does. */
  isPageScroll(): boolean {
    return false;
  }

  #is(change: 'down' | 'up' | 'doubleClick', wanted: number): boolean {
    const type = this.getEventType();
    return BUTTONS.some(
      (button) => (wanted === MOUSE_BTN_ANY || wanted === button) && BUTTON_EVENTS[button][change] === type,
    );
  }

  #setHeld(button: number, isDown: boolean): void {
    this.heldButtons = isDown ? this.heldButtons | (1 << button) : this.heldButtons & ~(1 << button);
  }
}
