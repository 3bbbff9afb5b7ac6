import type { Colour } from '../colour.js';
import { rectOfSize, type Rect, type Size } from '../geometry.js';
import { PixelBuffer } from '../pixel-buffer.js';
import { resample } from './resample.js';
import { StoredPicture } from './stored-picture.js';

/** Scaling a strip of columns at a time bounds the memory between the two passes. */
const STRIP = 256;

/** A picture from RGBA bytes that are not premultiplied. */
export function fromStraightRgba(size: Size, data: Uint8Array | Uint8ClampedArray): StoredPicture {
  const picture = new StoredPicture(size);
  const { buffer, byteOffset, byteLength } = picture.rewrite().pixels();
  const bytes = new Uint8Array(buffer, byteOffset, byteLength);
  bytes.set(data);
  for (let i = 0; i < byteLength; i += 4) {
    const alpha = bytes[i + 3] ?? 0;
    if (alpha < 255) for (let at = i; at < i + 3; at++) bytes[at] = ((bytes[at] ?? 0) * alpha) / 255 + 0.5;
  }
  return picture;
}

/** A copy of the picture, or of an area within it. */
export function copyOf(source: StoredPicture, area: Rect = rectOfSize(source)): StoredPicture {
  const copy = new StoredPicture(area);
  copy.rewrite().copyFrom(source.buffer, area, -area.x, -area.y);
  return copy;
}

/** A smoothly scaled copy. */
export function scaled(source: StoredPicture, size: Size): StoredPicture {
  const copy = new StoredPicture(size);
  for (let left = 0; left < size.width; left += STRIP) {
    const strip = PixelBuffer.create(Math.min(STRIP, size.width - left), size.height);
    try {
      resample(source.buffer, rectOfSize(source), size, strip, left);
      copy.rewrite().copyFrom(strip, rectOfSize(strip), left);
    } finally {
      strip.dispose();
    }
  }
  return copy;
}

/** A copy in which the pixels of one colour are transparent. */
export function withoutColour(source: StoredPicture, { pixel }: Colour): StoredPicture {
  const copy = copyOf(source);
  const pixels = copy.rewrite().pixels();
  for (let i = 0; i < pixels.length; i++) if (pixels[i] === pixel) pixels[i] = 0;
  return copy;
}

/** A grey copy, faded most of the way to a brightness from 0 to 255. */
export function greyed(source: StoredPicture, brightness: number): StoredPicture {
  const copy = copyOf(source);
  const pixels = copy.rewrite().pixels();
  for (let i = 0; i < pixels.length; i++) {
    const pixel = pixels[i] ?? 0;
    const alpha = pixel >>> 24;
    const luma = 0.299 * (pixel & 255) + 0.587 * ((pixel >>> 8) & 255) + 0.114 * ((pixel >>> 16) & 255);
    pixels[i] = (alpha << 24) | (Math.round(0.4 * luma + (0.6 * brightness * alpha) / 255) * 0x010101);
  }
  return copy;
}

/** The whole pixels nearest to a logical rectangle at a scale. */
export function wholePixels({ x, y, width, height }: Rect, scale: number): Rect {
  const left = Math.round(x * scale);
  const top = Math.round(y * scale);
  return {
    x: left,
    y: top,
    width: Math.round((x + width) * scale) - left,
    height: Math.round((y + height) * scale) - top,
  };
}
