import type { Point, Size } from '../../../render/geometry.js';

/** One picture of a cursor, in device pixels. */
export interface CursorImage extends Size {
  readonly hotSpot: Point;
  /** Premultiplied blue, green, red and alpha bytes, row by row. */
  readonly pixels: Uint8Array;
  /** How long it shows in an animation, in milliseconds. */
  readonly delay: number;
}

/** The pictures of a cursor: one, an animation, or none for a hidden cursor. */
export interface CursorFrames {
  readonly images: readonly CursorImage[];
  /** Device pixels per logical pixel; a whole number. */
  readonly scale: number;
}

/** A cursor from the user's theme, by the names that it may have there, best first. */
export interface ThemedCursor {
  readonly names: readonly string[];
}

/** What the pointer looks like. Shapes are compared by identity. */
export type CursorShape = ThemedCursor | CursorFrames;

/** The usual arrow. */
export const DEFAULT_SHAPE: ThemedCursor = { names: ['default', 'left_ptr'] };

/** Converts straight RGBA to the layout of `CursorImage#pixels`. */
export function toCursorPixels(rgba: ArrayLike<number>): Uint8Array {
  const pixels = new Uint8Array(rgba.length);
  for (let at = 0; at < pixels.length; at += 4) {
    const alpha = (pixels[at + 3] = rgba[at + 3] ?? 0);
    for (let channel = 0; channel < 3; channel++) {
      pixels[at + channel] = Math.round(((rgba[at + 2 - channel] ?? 0) * alpha) / 255);
    }
  }
  return pixels;
}
