import { createRequire } from 'node:module';
import type { PNG } from 'pngjs';
import { rectOfSize, type Rect } from '../geometry.js';
import type { Picture } from '../picture.js';

/** A copy of a picture, or of whole pixels within it, as RGBA bytes that are not premultiplied. */
export function straightRgba({ buffer, isOpaque }: Picture, source: Rect = rectOfSize(buffer)): Uint8Array {
  const { x, y, width, height } = source;
  const words = new Uint32Array(width * height);
  const pixels = buffer.pixels();
  for (let row = 0; row < height; row++) {
    const start = (y + row) * buffer.width + x;
    words.set(pixels.subarray(start, start + width), row * width);
  }
  const bytes = new Uint8Array(words.buffer);
  for (let i = 0; !isOpaque && i < bytes.length; i += 4) {
    const alpha = bytes[i + 3] ?? 0;
    if (alpha === 0 || alpha === 255) continue;
    for (let at = i; at < i + 3; at++) bytes[at] = Math.min(255, ((bytes[at] ?? 0) * 255) / alpha + 0.5);
  }
  return bytes;
}

/** A picture, or whole pixels within it, as a PNG file. */
export function encodePng(picture: Picture, source: Rect = rectOfSize(picture.buffer)): Uint8Array {
  const pngjs = createRequire(import.meta.url)('pngjs') as { PNG: typeof PNG };
  const image = { width: source.width, height: source.height, data: Buffer.from(straightRgba(picture, source).buffer) };
  return pngjs.PNG.sync.write(image as PNG, { filterType: 4, deflateLevel: 6, deflateStrategy: 1 });
}
