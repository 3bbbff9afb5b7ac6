import { clamp, containsPoint, rectOfSize, type Rect, type Size } from '../../../render/geometry.js';
import type { DC } from '../../../render/index.js';
import { toInteger } from '../../base/arguments.js';
import type { EventType } from '../../events/event-type.js';
import { EVT_CHAR, type KeyEvent } from '../../events/key-events.js';
import { WXK_LEFT, WXK_RIGHT } from '../../events/keys/key-codes.js';
import { withoutKeypad } from '../../events/keys/key-traits.js';
import { EVT_MOUSEWHEEL } from '../../events/mouse-event-types.js';
import { drawRule, drawSymbol } from '../../theme/drawing.js';
import { theme } from '../../theme/theme.js';
import { keyIn } from '../../tree/direction.js';
import { NODE } from '../../tree/node.js';
import { takesOptions } from '../../tree/option-names.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import type { Window } from '../../window/window.js';
import { Control, type ControlOptions } from '../control.js';
import { drawButtonFace } from '../parts/faces.js';
import { PressTracker } from '../parts/press.js';
import { checkLimits, toAtLeast, WheelNotches } from '../ranges/range-input.js';
import { EVT_SPIN, EVT_SPIN_DOWN, EVT_SPIN_UP, SP_HORIZONTAL, SP_VERTICAL, SP_WRAP, SpinEvent } from './spin-event.js';
import { stepped, stepsForKey, type SpinDirection } from './spin-steps.js';

/** What `SpinButton`'s constructor takes. */
export interface SpinButtonOptions extends ControlOptions {
  /** The value to start with; by default the nearest to 0. */
  readonly value?: number;
  /** The least value; 0 by default. */
  readonly min?: number;
  /** The greatest value; 100 by default. */
  readonly max?: number;
}

/** Two buttons that step a whole number, which the program shows as it likes. */
export class SpinButton extends Control {
  static {
    throwsOnceDestroyed(this);
    takesOptions(this, 'value', 'min', 'max');
  }

  #value: number;
  #min: number;
  #max: number;
  #increment = 1;
  readonly #press: PressTracker<SpinDirection>;

  constructor(parent: Window, options?: SpinButtonOptions) {
    const call = 'new SpinButton';
    const min = toInteger(call, 'min', options?.min ?? 0);
    const max = toInteger(call, 'max', options?.max ?? Math.max(min, 100));
    const value = toInteger(call, 'value', options?.value ?? 0);
    checkLimits(call, min, max);
    super(parent, options, { name: 'spinButton', style: SP_VERTICAL });
    this.#min = min;
    this.#max = max;
    this.#value = clamp(value, min, max);
    this.#press = new PressTracker<SpinDirection>(this, {
      zoneAt: (point) => (containsPoint(this.#half(1), point) ? 1 : -1),
      onActivate: (direction) => this.#step(direction),
      repeats: true,
    });
    const wheel = new WheelNotches();
    this.bind(EVT_CHAR, (event) => this.#onKey(event));
    this.bind(EVT_MOUSEWHEEL, (event) => (this.hasFocus() ? this.#step(wheel.take(event)) : event.skip()));
    this.finishCreating(options);
  }

  /** The value. */
  getValue(): number {
    return this.#value;
  }

  /** Sets the value, within the limits. */
  setValue(value: number): void {
    this.#place(toInteger('setValue', 'the value', value));
  }

  /** The least value. */
  getMin(): number {
    return this.#min;
  }

  /** The greatest value. */
  getMax(): number {
    return this.#max;
  }

  /** Sets both limits, and brings the value within them. */
  setRange(min: number, max: number): void {
    const limits = [toInteger('setRange', 'the minimum', min), toInteger('setRange', 'the maximum', max)] as const;
    checkLimits('setRange', ...limits);
    [this.#min, this.#max] = limits;
    this.#place(this.#value);
  }

  /** The size of a step. */
  getIncrement(): number {
    return this.#increment;
  }

  /** Sets the size of a step. */
  setIncrement(increment: number): void {
    this.#increment = toAtLeast('setIncrement', 'the increment', increment, 1);
  }

  /** True unless it has `SP_HORIZONTAL`. */
  isVertical(): boolean {
    return !this.hasFlag(SP_HORIZONTAL);
  }

  /** False: it has a face of its own. */
  override shouldInheritColours(): boolean {
    return false;
  }

  /** True: a background colour is that of the face. */
  override hasTransparentBackground(): boolean {
    return true;
  }

  /** As high as a text field. */
  override doGetBestSize(): Size {
    const height = theme().metrics.controlHeight;
    return this.clientToWindowSize({ width: this.isVertical() ? height : 2 * height, height });
  }

  /** @internal */
  protected override paintControl(dc: DC): void {
    const { colours, metrics } = theme();
    const { isEnabled, attributes } = this[NODE];
    const whole = rectOfSize(this.getClientSize());
    for (const direction of [-1, 1] as const) {
      const half = this.#half(direction);
      const canStep = this.#after(direction) !== this.#value;
      dc.setClippingRegion(half);
      drawButtonFace(dc, whole, {
        isEnabled,
        isHovered: canStep && this.#press.hovered === direction,
        isPressed: canStep && this.#press.pressed === direction,
        colour: attributes.background?.value ?? null,
        box: attributes.box,
      });
      const [less, more] = this.isVertical() ? (['down', 'up'] as const) : (['minus', 'plus'] as const);
      drawSymbol(
        dc,
        direction < 0 ? less : more,
        half,
        canStep ? this.inkColour : colours.disabledText,
        metrics.iconSize,
      );
      dc.destroyClippingRegion();
    }
    const seam = this.isVertical() ? { ...this.#half(-1), height: 1 } : { ...this.#half(1), width: 1 };
    drawRule(dc, seam, colours.separator);
    this.paintFocusRing(dc);
  }

  #half(direction: SpinDirection): Rect {
    const { width, height } = this.getClientSize();
    const [x, y] = [width >> 1, height >> 1];
    if (this.isVertical())
      return direction > 0 ? { x: 0, y: 0, width, height: y } : { x: 0, y, width, height: height - y };
    return direction > 0 ? { x, y: 0, width: width - x, height } : { x: 0, y: 0, width: x, height };
  }

  #onKey(event: KeyEvent): void {
    const key = keyIn(this[NODE], withoutKeypad(event.getKeyCode()));
    const isSideways = !this.isVertical() && !event.hasModifiers() && (key === WXK_LEFT || key === WXK_RIGHT);
    const steps = isSideways ? (key === WXK_LEFT ? -1 : 1) : stepsForKey(event);
    if (steps === 0) event.skip();
    else this.#step(steps);
  }

  #after(steps: number): number {
    return stepped(this.#value, steps * this.#increment, this.#min, this.#max, this.hasFlag(SP_WRAP));
  }

  #step(steps: number): void {
    this.moveAsUser(this.#after(steps), steps > 0);
  }

  /** @internal Goes to a value in the range, with the events of a click. */
  moveAsUser(value: number, isUp = value > this.#value): void {
    if (value === this.#value || !this.#announce(isUp ? EVT_SPIN_UP : EVT_SPIN_DOWN, value)) return;
    this.#place(value);
    this.#announce(EVT_SPIN, this.#value);
  }

  /** Returns whether the step may go on. */
  #announce(type: EventType<SpinEvent>, value: number): boolean {
    const event = new SpinEvent(type);
    event.setPosition(value);
    this[NODE].send(event);
    return event.isAllowed() && !this[NODE].isDying;
  }

  #place(value: number): void {
    this.#value = clamp(value, this.#min, this.#max);
    this.refresh();
  }
}
