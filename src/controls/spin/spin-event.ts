import { HORIZONTAL, VERTICAL } from '../../base/directions.js';
import { NotifyEvent } from '../../events/command-event.js';
import { EventType } from '../../events/event-type.js';

/** A spin button whose halves lie side by side. */
export const SP_HORIZONTAL = HORIZONTAL;
/** A spin button whose halves lie one above the other, as is the default. */
export const SP_VERTICAL = VERTICAL;
/** Accepted for ported code: the arrow keys always work. */
export const SP_ARROW_KEYS = 0x4000;
/** A step beyond one limit goes to the other. */
export const SP_WRAP = 0x8000;

/** The user is changing a `SpinButton`, or has changed a `SpinCtrl`. */
export class SpinEvent extends NotifyEvent {
  /** The new value. */
  getPosition(): number {
    return this.getInt();
  }

  /** Sets the value that the event carries. */
  setPosition(position: number): void {
    this.setInt(position);
  }
}

/** The user has changed a `SpinCtrlDouble`. */
export class SpinDoubleEvent extends NotifyEvent {
  #value: number;

  constructor(type: EventType, id = 0, value = 0) {
    super(type, id);
    this.#value = value;
  }

  /** The new value. */
  getValue(): number {
    return this.#value;
  }

  /** Sets the value that the event carries. */
  setValue(value: number): void {
    this.#value = value;
  }
}

/** A spin button is about to step up. A handler may veto that. */
export const EVT_SPIN_UP = new EventType<SpinEvent>('EVT_SPIN_UP');
/** A spin button is about to step down. A handler may veto that. */
export const EVT_SPIN_DOWN = new EventType<SpinEvent>('EVT_SPIN_DOWN');
/** A spin button has stepped. */
export const EVT_SPIN = new EventType<SpinEvent>('EVT_SPIN');
/** The user changed a `SpinCtrl`'s value. Typing sends `EVT_TEXT`, and this only once the text is committed. */
export const EVT_SPINCTRL = new EventType<SpinEvent>('EVT_SPINCTRL');
/** The user changed a `SpinCtrlDouble`'s value. */
export const EVT_SPINCTRLDOUBLE = new EventType<SpinDoubleEvent>('EVT_SPINCTRLDOUBLE');
