import { ORIGIN, type Point } from '../../render/geometry.js';
import { badArgument } from '../base/arguments.js';
import { EventType } from './event-type.js';
import { InputEvent } from './input-event.js';

/** One finger landed, moved or lifted. All its events go to the window that it landed on. */
export class TouchEvent extends InputEvent {
  #position = ORIGIN;
  #sequenceId = 0;
  #isPrimary = false;

  /** Where the finger is, in client coordinates with their fractions. */
  getPosition(): Point {
    return this.#position;
  }

  /** Sets the position. */
  setPosition(position: Point): void {
    if (!Number.isFinite(position?.x) || !Number.isFinite(position.y))
      throw badArgument('setPosition', '{ x, y }', position);
    this.#position = { x: position.x, y: position.y };
  }

  /** Tells this finger from the others that are down. */
  getSequenceId(): number {
    return this.#sequenceId;
  }

  /** Sets the finger's id. */
  setSequenceId(id: number): void {
    this.#sequenceId = id;
  }

  /** Whether no other finger was down when this one landed. */
  isPrimary(): boolean {
    return this.#isPrimary;
  }

  /** Sets whether the finger is the first. */
  setPrimary(isPrimary: boolean): void {
    this.#isPrimary = isPrimary;
  }
}

/** A finger landed. Unless a handler takes this, the finger also acts as the left mouse button. */
export const EVT_TOUCH_BEGIN = new EventType<TouchEvent>('EVT_TOUCH_BEGIN');
/** It moved. */
export const EVT_TOUCH_MOVE = new EventType<TouchEvent>('EVT_TOUCH_MOVE');
/** It lifted. */
export const EVT_TOUCH_END = new EventType<TouchEvent>('EVT_TOUCH_END');
/** It was taken away from the window: undo what it began. */
export const EVT_TOUCH_CANCEL = new EventType<TouchEvent>('EVT_TOUCH_CANCEL');
/** Every kind of `TouchEvent`. */
export const EVT_TOUCH_EVENTS = new EventType<TouchEvent>('EVT_TOUCH_EVENTS', [
  EVT_TOUCH_BEGIN,
  EVT_TOUCH_MOVE,
  EVT_TOUCH_END,
  EVT_TOUCH_CANCEL,
]);
