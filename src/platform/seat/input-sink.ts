import type { Point } from '../../../render/geometry.js';
import type { Surface } from '../surface.js';
import type { KeyboardSink } from './keyboard-sink.js';

/** Where and when a pointer or a finger did something. The point is in the surface's logical pixels. */
export interface SurfaceInput extends Point {
  readonly surface: Surface;
  /** Milliseconds from an arbitrary start. May wrap at 32 bits. */
  readonly time: number;
  /** The `MOD_*` bits of the held keys. */
  readonly modifiers: number;
}

/** 1 is left, 2 middle, 3 right, 4 back and 5 forward, as the `MOUSE_BTN_*` constants have it. */
export type PointerButton = 1 | 2 | 3 | 4 | 5;

/** A scroll along one axis. Positive is down or right. */
export interface Scroll {
  readonly axis: 'vertical' | 'horizontal';
  /** A wheel's turn in 120ths of a notch; null from a device without notches. */
  readonly value120: number | null;
  /** The distance in logical pixels. */
  readonly pixels: number;
}

/** Takes pointer input from a seat, or from anything that acts as one. */
export interface PointerSink {
  /** The pointer came to a surface, or moved. While a button is held it may lie outside the surface. */
  move(input: SurfaceInput): void;
  /** A button went down or up. */
  button(input: SurfaceInput, button: PointerButton, isDown: boolean): void;
  /** A wheel turned, or fingers slid on a touchpad. */
  scroll(input: SurfaceInput, scroll: Scroll): void;
  /** The pointer left the surface. Buttons that are still held will report no release. */
  leave(surface: Surface): void;
  /** The device is gone. */
  lose(): void;
}

/** Takes touch input. An `id` names one finger from `down` to `up` or `cancel`; its surface never changes. */
export interface TouchSink {
  /** A finger landed. */
  down(id: number, input: SurfaceInput): void;
  /** It moved. */
  move(id: number, input: SurfaceInput): void;
  /** It lifted. */
  up(id: number, input: SurfaceInput): void;
  /** The compositor took it for a gesture of its own, or the device is gone. */
  cancel(id: number): void;
}

/** The seat boundary: all input enters the toolkit here. */
export interface InputSink {
  readonly pointer: PointerSink;
  readonly touch: TouchSink;
  readonly keyboard: KeyboardSink;
}
