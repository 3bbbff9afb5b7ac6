import { clamp, containsPoint, rectOfSize, type Rect, type Size } from '../../../render/geometry.js';
import type { Colour, DC, Font } from '../../../render/index.js';
import type { CommandEvent } from '../../events/command-event.js';
import { EventType } from '../../events/event-type.js';
import { EVT_KILL_FOCUS } from '../../events/focus-events.js';
import { EVT_CHAR, EVT_KEY_DOWN, EVT_KEY_UP, type KeyEvent } from '../../events/key-events.js';
import { WXK_RETURN } from '../../events/keys/key-codes.js';
import { withoutKeypad } from '../../events/keys/key-traits.js';
import { EVT_MOUSEWHEEL } from '../../events/mouse-event-types.js';
import type { MouseEvent } from '../../events/mouse-events.js';
import { EVT_TEXT, EVT_TEXT_ENTER } from '../../events/text-events.js';
import type { InputPurpose } from '../../input/text/text-client.js';
import { ALIGN_CENTRE_HORIZONTAL, ALIGN_RIGHT } from '../../layout/flags.js';
import { say } from '../../locale/current.js';
import { drawBox, drawRule, drawSymbol, evenInset } from '../../theme/drawing.js';
import { theme } from '../../theme/theme.js';
import { NODE } from '../../tree/node.js';
import { takesOptions } from '../../tree/option-names.js';
import { BORDER_NONE } from '../../tree/styles.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import { currentRefusal, noteLeftOut, reportRefusal } from '../../validation/failure.js';
import { rewriteField } from '../../validation/held-number.js';
import { ambiguityMessage } from '../../validation/number-text.js';
import type { Window } from '../../window/window.js';
import { followLocale } from '../../window/wording.js';
import { Control, type ControlOptions } from '../control.js';
import { drawFieldFace, overlayFor } from '../parts/faces.js';
import { PressTracker } from '../parts/press.js';
import { checkLimits, WheelNotches } from '../ranges/range-input.js';
import { TE_PROCESS_ENTER } from '../text-ctrl/styles.js';
import { TextCtrl } from '../text-ctrl/text-ctrl.js';
import { SP_ARROW_KEYS, SP_WRAP } from './spin-event.js';
import { stepped, stepsForKey, toSpinNumber, type SpinDirection } from './spin-steps.js';

const KEY_INPUT = new EventType<KeyEvent>('KEY_INPUT', [EVT_KEY_DOWN, EVT_CHAR, EVT_KEY_UP]);
/** The best size has room for at least, and at most, this many characters. */
const MIN_COLUMNS = 3;
const MAX_COLUMNS = 12;

/** How a spin control reads and writes its numbers. */
export interface NumberFormat {
  /** What an on-screen keyboard is told. */
  readonly purpose: InputPurpose;
  /** What the user is asked for. */
  readonly request: 'number.any' | 'integer.any' | 'number.hexadecimal';
  /** Whether a character may be typed. */
  allows(character: string): boolean;
  /** The nearest number that can be shown. */
  round(value: number): number;
  format(value: number): string;
  /** Reads a program's text, the same in every locale. NaN for text that is no number. */
  parse(text: string): number;
  /** What a user's text may mean, as `readNumber` has it. */
  read(text: string): number[];
}

/** What the constructors of `SpinCtrl` and `SpinCtrlDouble` take. */
export interface SpinCtrlOptions extends ControlOptions {
  /** The value to start with; by default the nearest to 0. */
  readonly value?: number;
  /** The least value; 0 by default. */
  readonly min?: number;
  /** The greatest value; 100 by default. */
  readonly max?: number;
  /** The size of a step; 1 by default. */
  readonly increment?: number;
}

/** The text inside a spin control, which has the control's text colour. */
class SpinText extends TextCtrl {
  /** Whether a point in the text is the one that the control wrote, and so no group mark. */
  hasOwnPoint = true;

  constructor(parent: Window, style: number) {
    super(parent, { style });
    this.holdNumbers();
    this.editor.model.edited.on(({ inserted }) => (this.hasOwnPoint &&= !inserted.includes('.')));
  }

  override changeValue(value: string): void {
    super.changeValue(value);
    this.hasOwnPoint = true;
  }

  override getForegroundColour(): Colour {
    return this[NODE].parent?.window.getForegroundColour() ?? super.getForegroundColour();
  }
}

/** What `SpinCtrl` and `SpinCtrlDouble` share: a field for a number, with − and + at its right. */
export abstract class SpinField extends Control {
  static {
    throwsOnceDestroyed(this);
    takesOptions(this, 'value', 'min', 'max', 'increment');
  }

  #format: NumberFormat;
  #min: number;
  #max: number;
  #increment: number;
  /** The value as last set or committed. What has been typed since is in the field. */
  #value = 0;
  readonly #field: SpinText;
  readonly #press: PressTracker<SpinDirection>;
  readonly #wheel = new WheelNotches();

  /** @internal */
  constructor(parent: Window, options: SpinCtrlOptions | undefined, name: string, format: NumberFormat) {
    const call = `new ${new.target.name}`;
    const min = toSpinNumber(call, 'min', options?.min ?? 0);
    const max = toSpinNumber(call, 'max', options?.max ?? Math.max(min, 100));
    const value = toSpinNumber(call, 'value', options?.value ?? 0);
    const increment = toIncrement(call, options?.increment ?? 1);
    checkLimits(call, min, max);
    super(parent, options, { name, style: SP_ARROW_KEYS });
    this.#format = format;
    this.#min = min;
    this.#max = max;
    this.#increment = increment;
    const alignment = this[NODE].style & (ALIGN_RIGHT | ALIGN_CENTRE_HORIZONTAL);
    const field = (this.#field = new SpinText(this, BORDER_NONE | alignment));
    field[NODE].isPart = true;
    field.setInputPurpose(format.purpose);
    this.#show(value);
    this.#press = new PressTracker<SpinDirection>(this, {
      zoneAt: (point) => ([-1, 1] as const).find((side) => containsPoint(this.#button(side), point)) ?? null,
      onActivate: (direction) => this.#step(direction),
      repeats: true,
    });
    field.bind(KEY_INPUT, (event) => event.skip(!this[NODE].send(event)));
    field.bind(EVT_TEXT, () => this.#onTyped());
    field.bind(EVT_MOUSEWHEEL, (event) => this.#onWheel(event));
    this.bind(EVT_MOUSEWHEEL, (event) => this.#onWheel(event));
    this.bind(EVT_KEY_DOWN, (event) => event.skip(!this.#useKey(event)));
    this.bind(EVT_CHAR, (event) => event.skip(!this.#refuses(event)));
    this.bind(EVT_KILL_FOCUS, (event) => {
      event.skip();
      if (!this[NODE].isDying) this.#commitText();
    });
    followLocale(this[NODE], () => this.#holdValue());
    this.finishCreating(options);
    this.arrangeFrameArea();
  }

  /** The value, within the limits. It follows what is being typed, whenever that is a number. */
  getValue(): number {
    if (this.#field[NODE].isDying) return this.#value;
    const [typed, other] = this.#readings();
    return typed === undefined || other !== undefined ? this.#value : this.#fit(typed);
  }

  /** Sets the value, within the limits. Text that is no number, such as '', is shown as it is. */
  setValue(value: number | string): void {
    const number = typeof value === 'string' ? this.#format.parse(value) : toSpinNumber('setValue', 'the value', value);
    if (Number.isNaN(number)) this.#field.changeValue(String(value));
    else this.#show(number);
  }

  /** The text in the field. */
  getTextValue(): string {
    return this.#field.getValue();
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
    const limits = [
      toSpinNumber('setRange', 'the minimum', min),
      toSpinNumber('setRange', 'the maximum', max),
    ] as const;
    checkLimits('setRange', ...limits);
    const value = this.getValue();
    [this.#min, this.#max] = limits;
    this.#show(value);
    this.invalidateBestSize();
  }

  /** The size of a step. */
  getIncrement(): number {
    return this.#increment;
  }

  /** Sets the size of a step. A page key takes ten. */
  setIncrement(increment: number): void {
    this.#increment = toIncrement('setIncrement', increment);
  }

  /** Selects part of the text, or with -1 and -1 all of it. */
  setSelection(from: number, to: number): void {
    this.#field.setSelection(from, to);
  }

  /** Sets the font of the number. */
  override setFont(font: Font | null): boolean {
    if (#field in this) this.#field.setFont(font);
    return super.setFont(font);
  }

  /** Sets the size of the number's font, by one of `WINDOW_VARIANT_*`. */
  override setWindowVariant(variant: number): void {
    this.#field.setWindowVariant(variant);
    super.setWindowVariant(variant);
  }

  /** Puts the focus in the field. */
  override setFocus(): void {
    this.#field.setFocus();
  }

  /** Also selects the text, so that typing replaces it. */
  override setFocusFromKbd(): void {
    this.#field.selectAll();
    super.setFocusFromKbd();
  }

  /** False: it has a field of its own. */
  override shouldInheritColours(): boolean {
    return false;
  }

  /** True: a background colour is that of the field. */
  override hasTransparentBackground(): boolean {
    return true;
  }

  /** Room for the longer limit and the two buttons. */
  override doGetBestSize(): Size {
    const { controlHeight, padding, spacing } = theme().metrics;
    const longest = Math.max(this.#format.format(this.#min).length, this.#format.format(this.#max).length);
    const text = this.getTextExtent('0'.repeat(clamp(longest, MIN_COLUMNS, MAX_COLUMNS)));
    const height = Math.max(controlHeight, text.height + 2 * spacing);
    return this.clientToWindowSize({ width: text.width + 2 * padding + 2 * controlHeight, height });
  }

  /** @internal */
  override arrangeFrameArea(): void {
    super.arrangeFrameArea();
    if (!(#field in this) || !this.#field) return;
    const { metrics } = theme();
    const { focusRingWidth } = metrics;
    const padding = this.#button(1).width < metrics.controlHeight ? metrics.spacing : metrics.padding;
    const width = Math.max(0, this.#button(-1).x - padding - focusRingWidth);
    const height = Math.max(0, this.getClientSize().height - 2 * focusRingWidth);
    this.#field.setSize(padding, focusRingWidth, width, height);
  }

  /** @internal */
  get textField(): TextCtrl {
    return this.#field;
  }

  /** @internal Goes to a value, with the events of a click. */
  moveAsUser(value: number): void {
    this.#commit(this.#fit(value));
  }

  /** @internal Pressing OK takes the focus away first, and must not go on with the value that took the entry's place. */
  override checkEntry(): boolean {
    const refusal = currentRefusal();
    if (refusal?.field === this[NODE] && !refusal.lingers) return false;
    const problem = this[NODE].isEnabled && this.#problem();
    if (problem) reportRefusal(this[NODE], problem);
    return !problem;
  }

  /** @internal The event that tells of a new value. */
  protected abstract createChangeEvent(value: number): CommandEvent;

  /** @internal Shows the value in another way. */
  protected setFormat(format: NumberFormat): void {
    const value = this.getValue();
    this.#format = format;
    this.#field.setInputPurpose(format.purpose);
    this.#show(value);
    this.invalidateBestSize();
  }

  /** @internal The value nearest to this one that the user may choose. */
  protected snap(value: number): number {
    return value;
  }

  /** @internal */
  protected override paintControl(dc: DC): void {
    const { colours, metrics } = theme();
    const { isEnabled, attributes } = this[NODE];
    const whole = rectOfSize(this.getClientSize());
    const isFocused = this.hasFocus();
    const edge = isFocused ? metrics.focusRingWidth : 1;
    drawFieldFace(dc, whole, {
      isEnabled,
      isFocused,
      isInvalid: this.#field.isInvalid,
      colour: attributes.background?.value ?? null,
      box: attributes.box,
    });
    const value = this.getValue();
    for (const direction of [-1, 1] as const) {
      const button = this.#button(direction);
      const canStep = isEnabled && this.#after(direction) !== value;
      const isHovered = this.#press.hovered === direction;
      const overlay = overlayFor(
        { isEnabled: canStep, isHovered, isPressed: this.#press.pressed === direction },
        false,
      );
      if (overlay) {
        dc.setClippingRegion(button);
        drawBox(dc, whole, metrics.radius, overlay);
        dc.destroyClippingRegion();
      }
      drawRule(dc, { ...evenInset(dc, whole, edge), x: button.x, width: 1 }, colours.separator);
      const size = Math.min(metrics.iconSize, Math.round(button.width * 0.6));
      drawSymbol(dc, direction < 0 ? 'minus' : 'plus', button, canStep ? this.inkColour : colours.disabledText, size);
    }
  }

  /** Squeezed, the buttons give way too. */
  #button(direction: SpinDirection): Rect {
    const { width, height } = this.getClientSize();
    const side = Math.min(theme().metrics.controlHeight, Math.floor(width * 0.3));
    return { x: width - side * (direction < 0 ? 2 : 1), y: 0, width: side, height };
  }

  #fit(value: number): number {
    return this.#format.round(clamp(value, this.#min, this.#max));
  }

  #after(steps: number): number {
    const format = this.#format;
    const [min, max] = [format.round(this.#min), format.round(this.#max)];
    return this.#fit(stepped(this.getValue(), steps * this.#increment, min, max, this.hasFlag(SP_WRAP)));
  }

  /** Returns whether the text changed. */
  #show(value: number): boolean {
    this.#value = this.#fit(value);
    const text = this.#format.format(this.#value);
    this.refresh();
    const isSame = text === this.#field.getValue();
    this.#field.changeValue(text);
    if (isSame) return false;
    if (this.hasFocus()) this.#field.setInsertionPointEnd();
    return true;
  }

  /** What is being typed stays uncommitted, so that its event is still to come. */
  #holdValue(): (() => void) | undefined {
    const field = this.#field;
    if (field[NODE].isDying || !/\p{N}/u.test(field.getValue())) return undefined;
    const value = this.getValue();
    return () => rewriteField(field, this.#format.format(value));
  }

  #commit(value: number): void {
    const before = this.#value;
    if (this.#show(value === before ? value : this.snap(value))) this.#onTyped();
    if (this.#value === before || this[NODE].isDying) return;
    const event = this.createChangeEvent(this.#value);
    event.setString(this.getTextValue());
    this[NODE].send(event);
  }

  /** The numbers that the text may mean. */
  #readings(): number[] {
    const text = this.#field.getValue();
    const readings = this.#format.read(text);
    const [fraction = 0, grouped] = readings;
    if (grouped === undefined || !text.includes('.')) return readings;
    // A control with three decimals shows 1.234 itself. Typed afresh, that is in doubt only if 1234 would do as well.
    const isFraction =
      /\.\d{3}/.test(this.#format.format(0)) && (this.#field.hasOwnPoint || this.#fit(grouped) !== grouped);
    return isFraction ? [fraction] : readings;
  }

  /** Why what the user has entered is no value; '' if it is one, or if nothing would be lost with it. */
  #problem(): string {
    if (this.#field[NODE].isDying || !this.#field.isModified() || !/\p{N}/u.test(this.#field.getValue())) return '';
    const { length } = this.#readings();
    return length === 1 ? '' : length > 1 ? ambiguityMessage() : say(this.#format.request);
  }

  /** Returns false if the text was refused. */
  #commitText(): boolean {
    const problem = this.#problem();
    this.#commit(this.getValue());
    if (!problem || this[NODE].isDying) return !problem;
    // The next try replaces the old value, rather than adding digits to it.
    if (this.hasFocus()) this.#field.selectAll();
    reportRefusal(this[NODE], problem);
    return false;
  }

  #step(steps: number): void {
    if (steps !== 0) this.#commit(this.#after(steps));
  }

  #onTyped(): void {
    this.refresh();
    this.sendCommand(EVT_TEXT, this.getValue(), this.getTextValue());
  }

  #onWheel(event: MouseEvent): void {
    if (this.hasFocus()) this.#step(this.#wheel.take(event));
    else event.skip();
  }

  #useKey(event: KeyEvent): boolean {
    const steps = stepsForKey(event);
    this.#step(steps);
    if (withoutKeypad(event.getKeyCode()) !== WXK_RETURN) return steps !== 0;
    if (!this.#commitText() || this[NODE].isDying) return true;
    return this.hasFlag(TE_PROCESS_ENTER) && this.sendCommand(EVT_TEXT_ENTER, this.#value, this.getTextValue());
  }

  /** Whether the key types something that no number holds. The user is told. */
  #refuses(event: KeyEvent): boolean {
    const text = event.getText();
    const isRefused =
      !event.hasModifiers() && /^\P{Cc}+$/u.test(text) && !Array.from(text).every((each) => this.#format.allows(each));
    if (isRefused) noteLeftOut(this[NODE]);
    return isRefused;
  }
}

function toIncrement(call: string, value: unknown): number {
  const increment = toSpinNumber(call, 'the increment', value);
  if (increment > 0) return increment;
  throw new RangeError(`${call}: the increment is ${increment}; pass one above 0`);
}
