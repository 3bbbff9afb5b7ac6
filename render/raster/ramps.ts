import type { Point, Rect } from '../geometry.js';
import { PixelBuffer } from '../pixel-buffer.js';
import { blendColour, blendPixels } from './pixel-blocks.js';
import type { Shader } from './shaders.js';

/** Blends a shader that has an `axis` onto a rectangle within the buffer, asking it once for each row or column. */
export function blendRamp(to: PixelBuffer, { x, y, width, height }: Rect, shader: Shader, origin: Point): void {
  if (width === 0) return;
  if (shader.axis === 'y') {
    for (let row = y; row < y + height; row++) blendColour(to, x, row, width, 1, shader(0, row - origin.y) | 0);
    return;
  }
  const line = PixelBuffer.uncleared(width, 1);
  const pixels = line.pixels();
  let common = -1;
  for (let i = 0; i < width; i++) common &= pixels[i] = shader(x + i - origin.x, 0);
  const whole = { x: 0, y: 0, width, height: 1 };
  for (let row = y; row < y + height; row++) {
    if (common >>> 24 === 255) to.copyFrom(line, whole, x, row);
    else blendPixels(to, x, row, width, 1, line, 0, 0, 255);
  }
  line.dispose();
}
