import type { PixelBuffer } from './pixel-buffer.js';

/** Pixels for a painter to read. They are only valid during the call: a painter that keeps them makes a copy. */
export interface Picture {
  /** Premultiplied RGBA. */
  readonly buffer: PixelBuffer;
  /** True only if every pixel is known to be opaque. */
  readonly isOpaque: boolean;
  /** Equal for equal pixels, and never used again once they change: a key for caches. */
  readonly stamp: number;
}

let lastStamp = 0;

/** A stamp that no picture has had. */
export function newStamp(): number {
  return ++lastStamp;
}
