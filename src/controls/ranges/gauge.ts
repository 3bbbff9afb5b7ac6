import { clamp, type Rect, type Size } from '../../../render/geometry.js';
import type { DC } from '../../../render/index.js';
import { badArgument, toInteger } from '../../base/arguments.js';
import { HORIZONTAL, VERTICAL } from '../../base/directions.js';
import { drawBox } from '../../theme/drawing.js';
import { animationsEnabled } from '../../theme/motion.js';
import { theme } from '../../theme/theme.js';
import { NODE } from '../../tree/node.js';
import { takesOptions } from '../../tree/option-names.js';
import { windowSignals } from '../../tree/signals.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import type { Window } from '../../window/window.js';
import type { ControlOptions } from '../control.js';
import { StaticControl } from '../statics/static-control.js';

/** A gauge that fills from the left, as is the default. */
export const GA_HORIZONTAL = HORIZONTAL;
/** A gauge that fills from the bottom. */
export const GA_VERTICAL = VERTICAL;
/** Accepted for ported code: every gauge is smooth. */
export const GA_SMOOTH = 0x20;

const DEFAULT_LENGTH = 150;
/** The share of the track that the moving block covers. */
const BLOCK_SHARE = 0.25;
/** Milliseconds for the block to go there and back, and between its pictures. */
const SWEEP_TIME = 2400;
const FRAME_TIME = 33;
/** Without animations, how many calls of `pulse` take the block there and back. */
const SWEEP_PULSES = 20;

/** What `Gauge`'s constructor takes. */
export interface GaugeOptions extends ControlOptions {
  /** The value at which it is full; 100 by default. */
  readonly range?: number;
  /** The value to start with. */
  readonly value?: number;
}

function toRange(call: string, value: unknown): number {
  const range = toInteger(call, 'the range', value);
  if (range < 0) throw badArgument(call, 'a range of 0 or more', value);
  return range;
}

/** A progress bar. It stays thin when stretched, unless its `size` asks for a thickness. */
export class Gauge extends StaticControl {
  static {
    throwsOnceDestroyed(this);
    takesOptions(this, 'range', 'value');
  }

  #range: number;
  #value: number;
  /** How often `pulse` was called since a value was last set. */
  #pulses = 0;
  #pulseStart = 0;
  #nextFrame: NodeJS.Timeout | null = null;

  constructor(parent: Window, options?: GaugeOptions) {
    const range = toRange('new Gauge', options?.range ?? 100);
    const value = toInteger('new Gauge', 'value', options?.value ?? 0);
    super(parent, options, { name: 'gauge', style: GA_HORIZONTAL });
    this.#range = range;
    this.#value = clamp(value, 0, range);
    this.finishCreating(options);
  }

  /** The value at which it is full. */
  getRange(): number {
    return this.#range;
  }

  /** Sets the value at which it is full, and ends pulsing. */
  setRange(range: number): void {
    this.#change(this.#value, toRange('setRange', range));
  }

  /** The progress, from 0 to the range. */
  getValue(): number {
    return this.#value;
  }

  /** Sets the progress, within the range, and ends pulsing. It repaints only if the bar moves by a pixel. */
  setValue(value: number): void {
    this.#change(toInteger('setValue', 'the value', value), this.#range);
  }

  /** Whether it has `GA_VERTICAL`. */
  isVertical(): boolean {
    return this.hasFlag(GA_VERTICAL);
  }

  /** @internal Whether it shows activity in place of a value. */
  get isPulsing(): boolean {
    return this.#pulses > 0;
  }

  /**
   * Shows work of unknown length: a block moves to and fro until a value is set. A timer runs only while the block is
   * being painted. With animations off, each call moves it one step.
   */
  pulse(): void {
    if (this.#pulses++ === 0) this.#pulseStart = performance.now();
    if (this.#pulses === 1 || !this.#nextFrame) this.refresh();
  }

  /** False: the bar has the accent colour unless it is given a foreground colour itself. */
  override shouldInheritColours(): boolean {
    return false;
  }

  /** True: a background colour is that of the track. */
  override hasTransparentBackground(): boolean {
    return true;
  }

  /** A thin bar. */
  override doGetBestSize(): Size {
    const thickness = this.#thickness;
    const [width, height] = this.isVertical() ? [thickness, DEFAULT_LENGTH] : [DEFAULT_LENGTH, thickness];
    return this.clientToWindowSize({ width, height });
  }

  /** @internal */
  protected override paintControl(dc: DC): void {
    const { colours, metrics } = theme();
    const { attributes, isEnabled } = this[NODE];
    const length = this.#length;
    const track = this.#span(0, length);
    const radius = Math.min(track.width, track.height) / 2;
    drawBox(
      dc,
      track,
      radius,
      attributes.background?.value ?? colours.pressed,
      metrics.outlineWidth ? colours.border : null,
    );
    const filled = this.#pulses > 0 ? Math.round(length * BLOCK_SHARE) : this.#filledLength;
    const start = this.#pulses > 0 ? Math.round((length - filled) * this.#sweep()) : 0;
    const colour = isEnabled ? (attributes.foreground?.value ?? colours.accent) : colours.disabledText;
    if (filled > 0) drawBox(dc, this.#span(start, filled), Math.min(radius, filled / 2), colour);
    if (this.#pulses > 0 && animationsEnabled()) this.#requestFrame();
  }

  get #thickness(): number {
    return theme().metrics.iconSize >> 1;
  }

  get #length(): number {
    return this.getClientSize()[this.isVertical() ? 'height' : 'width'];
  }

  get #filledLength(): number {
    return Math.round((this.#length * this.#value) / (this.#range || 1));
  }

  /** A stretch of the track. That is thin, unless the program asked for a thickness. */
  #span(start: number, length: number): Rect {
    const room = this.getClientSize();
    const across = this.isVertical() ? 'width' : 'height';
    const thickness = Math.min(room[across], Math.max(this.#thickness, this.getMinSize()[across]));
    const side = (room[across] - thickness) >> 1;
    return this.isVertical()
      ? { x: side, y: room.height - start - length, width: thickness, height: length }
      : { x: start, y: side, width: length, height: thickness };
  }

  /** Where the block is, from 0 to 1. */
  #sweep(): number {
    const turns = animationsEnabled()
      ? (performance.now() - this.#pulseStart) / SWEEP_TIME
      : (this.#pulses - 1) / SWEEP_PULSES;
    return (1 - Math.cos(2 * Math.PI * turns)) / 2;
  }

  /** Only a paint asks for the next one, so a gauge that cannot be seen keeps no timer. */
  #requestFrame(): void {
    this.#nextFrame ??= setTimeout(() => {
      this.#nextFrame = null;
      if (this.#pulses > 0 && !this[NODE].isDying) this.refresh();
    }, FRAME_TIME).unref();
  }

  #change(value: number, range: number): void {
    const before = this.#pulses > 0 ? -1 : this.#filledLength;
    this.#pulses = 0;
    this.#range = range;
    this.#value = clamp(value, 0, range);
    if (this.#filledLength !== before) this.refresh();
    else windowSignals.changed.emit(this[NODE]);
  }
}
