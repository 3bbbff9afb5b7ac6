import { clamp, type Rect, type Size } from '../../../render/geometry.js';
import type { DC } from '../../../render/index.js';
import { toFlags, toInteger } from '../../base/arguments.js';
import { EventType } from '../../events/event-type.js';
import { EVT_LEAVE_WINDOW, EVT_LEFT_DOWN, EVT_LEFT_UP, EVT_MOTION } from '../../events/mouse-event-types.js';
import type { MouseEvent } from '../../events/mouse-events.js';
import { EVT_MOUSE_PRESS_CANCELLED } from '../../events/pointer-events.js';
import { eagerControls } from '../../input/touch/touch-drags.js';
import { drawBox, drawRule, evenBox, evenInset } from '../../theme/drawing.js';
import { theme } from '../../theme/theme.js';
import { NODE } from '../../tree/node.js';
import { takesOptions } from '../../tree/option-names.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import type { Window } from '../../window/window.js';
import type { ControlOptions } from '../control.js';
import { RangeControl } from './range-control.js';
import { checkLimits, toAtLeast } from './range-input.js';
import { EVT_SCROLL_THUMBTRACK, EVT_SLIDER } from './scroll-event.js';
import { SliderGeometry, TICK_LENGTH } from './slider-geometry.js';
import * as styles from './slider-styles.js';

const PRESS_END = new EventType('PRESS_END', [EVT_LEFT_UP, EVT_MOUSE_PRESS_CANCELLED] as EventType[]);
/** Automatic ticks are thinned out until they are this many pixels apart. */
const MIN_TICK_GAP = 4;

/** What `Slider`'s constructor takes. */
export interface SliderOptions extends ControlOptions {
  /** The value to start with; by default the nearest to 0. */
  readonly value?: number;
  /** The least value; 0 by default. */
  readonly min?: number;
  /** The greatest value; 100 by default. */
  readonly max?: number;
}

/** A knob on a track, for choosing a whole number. */
export class Slider extends RangeControl {
  static {
    throwsOnceDestroyed(this);
    takesOptions(this, 'value', 'min', 'max');
  }

  #tickFrequency: number;
  #ticks: number[] = [];
  #hasOwnPageSize = false;
  #isHovered = false;
  /** During a drag: how far from the knob's middle it is held, and where the pointer last was. */
  #grip: { readonly offset: number; along: number } | null = null;

  constructor(parent: Window, options?: SliderOptions) {
    const call = 'new Slider';
    const min = toInteger(call, 'min', options?.min ?? 0);
    const max = toInteger(call, 'max', options?.max ?? Math.max(min, 100));
    const value = toInteger(call, 'value', options?.value ?? 0);
    const style = toFlags(call, options?.style ?? styles.SL_HORIZONTAL);
    checkLimits(call, min, max);
    super(parent, options, { name: 'slider', style }, EVT_SLIDER);
    if (style & (styles.SL_LEFT | styles.SL_RIGHT)) this[NODE].style |= styles.SL_VERTICAL;
    this.#tickFrequency = style & styles.SL_TICKS ? 1 : 0;
    this.#setLimits(min, max, value);
    this.setDoubleClick(false);
    this.bind(EVT_LEFT_DOWN, (event) => this.#onPress(event));
    this.bind(EVT_MOTION, (event) => this.#onMotion(event));
    this.bind(EVT_LEAVE_WINDOW, () => this.#setHovered(false));
    this.bind(PRESS_END, () => this.#onRelease());
    eagerControls.set(this[NODE], () => ({ axis: this.isVertical() ? 'y' : 'x' }));
    this.finishCreating(options);
  }

  /** The value. */
  getValue(): number {
    return this.rangeState.value;
  }

  /** Sets the value, within the limits. */
  setValue(value: number): void {
    this.placeAt(toInteger('setValue', 'the value', value));
  }

  /** The least value. */
  getMin(): number {
    return this.rangeState.min;
  }

  /** The greatest value. */
  getMax(): number {
    return this.rangeState.max;
  }

  /** Sets the least value. */
  setMin(min: number): void {
    this.#setRange('setMin', min, this.rangeState.max);
  }

  /** Sets the greatest value. */
  setMax(max: number): void {
    this.#setRange('setMax', this.rangeState.min, max);
  }

  /** Sets both limits, and brings the value within them. */
  setRange(min: number, max: number): void {
    this.#setRange('setRange', min, max);
  }

  /** How far an arrow key or a notch of the wheel moves. */
  getLineSize(): number {
    return this.rangeState.line;
  }

  /** Sets how far an arrow key or a notch of the wheel moves. */
  setLineSize(size: number): void {
    this.rangeState.line = toAtLeast('setLineSize', 'the size', size, 1);
  }

  /** How far a page key moves; a tenth of the range unless it is set. */
  getPageSize(): number {
    return this.rangeState.page;
  }

  /** Sets how far a page key moves. */
  setPageSize(size: number): void {
    this.rangeState.page = toAtLeast('setPageSize', 'the size', size, 1);
    this.#hasOwnPageSize = true;
  }

  /** The distance between tick marks, or 0 for none. */
  getTickFreq(): number {
    return this.#tickFrequency;
  }

  /**
   * Puts a tick mark at every `frequency` values from the minimum; 0 is for none. Ticks that would crowd are thinned
   * out.
   */
  setTickFreq(frequency: number): void {
    this.#tickFrequency = toAtLeast('setTickFreq', 'the frequency', frequency, 0);
    this.#onShapeChanged();
  }

  /** Adds a tick mark at one value. */
  setTick(value: number): void {
    const tick = toInteger('setTick', 'the value', value);
    if (!this.#ticks.includes(tick)) this.#ticks.push(tick);
    this.#onShapeChanged();
  }

  /** Takes all tick marks away. */
  clearTicks(): void {
    this.#ticks = [];
    this.setTickFreq(0);
  }

  /** Room for the track, the knob, and any ticks and labels. */
  override doGetBestSize(): Size {
    return this.clientToWindowSize(this.#geometry.bestSize);
  }

  /** @internal */
  protected override get isInverse(): boolean {
    return this.hasFlag(styles.SL_INVERSE);
  }

  /** @internal Only with the focus, so that scrolling a page past it changes nothing. */
  protected override get takesWheel(): boolean {
    return this.hasFocus();
  }

  /** @internal Up is more on a horizontal slider; on a vertical one the knob follows the key. */
  protected override get upwards(): number {
    return this.isVertical() ? super.upwards : 1;
  }

  /** @internal */
  protected override paintControl(dc: DC): void {
    const { colours, metrics, scheme } = theme();
    const { isEnabled } = this[NODE];
    const geometry = this.#geometry;
    const { axis, start, end, knob, halo } = geometry;
    const at = geometry.placeOf(this.rangeState.value);
    const origin = geometry.placeOf(this.rangeState.min);
    const radius = Math.round(knob / 10);
    const track = (from: number, to: number): Rect =>
      geometry.rect(Math.min(from, to) - radius, axis - radius, Math.abs(to - from) + 2 * radius, 2 * radius);
    const disc = evenBox(dc, geometry.rect(at - halo / 2, axis - halo / 2, halo, halo));
    drawBox(dc, track(start, end), radius, colours.pressed, metrics.outlineWidth ? colours.border : null);
    drawBox(dc, track(origin, at), radius, isEnabled ? colours.accent : colours.disabledText);
    if (geometry.tickSides.length > 0) this.#paintTicks(dc, geometry);
    if (isEnabled && (this.#grip || this.#isHovered)) {
      drawBox(dc, disc, halo / 2, this.#grip ? colours.pressed : colours.hover);
    }
    const face = !isEnabled ? colours.window : scheme === 'dark' ? colours.text : colours.view;
    drawBox(dc, evenInset(dc, disc, (halo - knob) / 2), knob / 2, face, isEnabled ? colours.shade : colours.border);
    this.paintFocusRing(dc, disc, halo / 2);
    if (this.hasFlag(styles.SL_LABELS)) this.#paintLabels(dc, geometry);
  }

  #paintTicks(dc: DC, geometry: SliderGeometry): void {
    const { min, max } = this.rangeState;
    const values = this.#ticks.filter((tick) => tick >= min && tick <= max);
    if (this.#tickFrequency > 0) {
      const least = (MIN_TICK_GAP * (max - min)) / (geometry.end - geometry.start || 1);
      let step = this.#tickFrequency;
      for (let round = 0; step < least; round++) step *= round % 2 === 0 ? 5 : 2;
      for (let value = min; value <= max; value += step) values.push(value);
    }
    const colour = this[NODE].isEnabled ? theme().colours.shade : theme().colours.border;
    const gap = geometry.knob / 2 + 2;
    for (const side of geometry.tickSides) {
      const across = geometry.axis + (side > 0 ? gap : -gap - TICK_LENGTH);
      for (const value of values) drawRule(dc, geometry.rect(geometry.placeOf(value), across, 1, TICK_LENGTH), colour);
    }
  }

  #paintLabels(dc: DC, geometry: SliderGeometry): void {
    const { min, max, value } = this.rangeState;
    const { labelLength, labelBreadth, length } = geometry;
    const draw = (number: number, along: number, across: number): void => {
      const area = geometry.rect(along, across, labelLength, labelBreadth);
      const { width } = dc.getTextExtent(String(number));
      dc.drawText(String(number), area.x + ((area.width - width) >> 1), area.y);
    };
    dc.setTextForeground(this.inkColour);
    if (this.hasFlag(styles.SL_VALUE_LABEL) && geometry.valueAt >= 0) {
      draw(value, clamp(geometry.placeOf(value) - (labelLength >> 1), 0, length - labelLength), geometry.valueAt);
    }
    if (!this.hasFlag(styles.SL_MIN_MAX_LABELS)) return;
    if (this[NODE].isEnabled) dc.setTextForeground(theme().colours.dimText);
    const across = geometry.axis - (labelBreadth >> 1);
    draw(this.isInverse ? max : min, 0, across);
    draw(this.isInverse ? min : max, length - labelLength, across);
  }

  get #geometry(): SliderGeometry {
    return new SliderGeometry(this, this.rangeState, this.#tickFrequency > 0 || this.#ticks.length > 0);
  }

  #setRange(call: string, least: number, greatest: number): void {
    const min = toInteger(call, 'the minimum', least);
    const max = toInteger(call, 'the maximum', greatest);
    checkLimits(call, min, max);
    this.#setLimits(min, max, this.rangeState.value);
    this.#onShapeChanged();
  }

  #setLimits(min: number, max: number, value: number): void {
    Object.assign(this.rangeState, { min, max, value: clamp(value, min, max) });
    if (!this.#hasOwnPageSize) this.rangeState.page = Math.max(1, Math.round((max - min) / 10));
  }

  #onShapeChanged(): void {
    this.invalidateBestSize();
    this.refresh();
  }

  /** A press on the knob takes it as it is; one on the track brings it there. */
  #onPress(event: MouseEvent): void {
    const geometry = this.#geometry;
    const along = this.#along(event);
    const offset = along - geometry.placeOf(this.rangeState.value);
    const isOnKnob = Math.abs(offset) <= geometry.knob / 2;
    this.#grip = { offset: isOnKnob ? offset : 0, along };
    this.refresh();
    if (!isOnKnob) this.moveByUser(geometry.valueOfPlace(along), EVT_SCROLL_THUMBTRACK);
  }

  #onMotion(event: MouseEvent): void {
    if (!event.leftIsDown()) this.#setHovered(!event.isFromTouch());
    const grip = this.#grip;
    if (!grip || grip.along === this.#along(event)) return;
    grip.along = this.#along(event);
    this.moveByUser(this.#geometry.valueOfPlace(grip.along - grip.offset), EVT_SCROLL_THUMBTRACK);
  }

  #onRelease(): void {
    if (!this.#grip) return;
    this.#grip = null;
    this.refresh();
    this.releaseThumb();
  }

  #along(event: MouseEvent): number {
    return this.isVertical() ? event.getY() : event.getX();
  }

  #setHovered(isHovered: boolean): void {
    if (this.#isHovered === isHovered) return;
    this.#isHovered = isHovered;
    this.refresh();
  }
}
