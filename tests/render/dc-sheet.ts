import { DC, Region } from '../../render/index.js';
import { PixelBuffer } from '../../render/pixel-buffer.js';
import { RasterPainter } from '../../render/raster/raster-painter.js';

/** Draws on transparent pixels and returns them, with ways to read them. */
export function sheet(
  width,
  height,
  draw: (dc: DC) => void,
  { scale = 1, origin = { x: 0, y: 0 }, clip = new Region(0, 0, width, height) } = {},
) {
  const buffer = PixelBuffer.create(width, height);
  try {
    draw(
      new DC(
        new RasterPainter(buffer, { scale, origin, clip, size: { width: width / scale, height: height / scale } }),
      ),
    );
    const pixels = buffer.pixels().slice();
    const at = (x, y) => pixels[y * width + x];
    const inked = () => {
      const cells = [];
      pixels.forEach(
        (pixel, i) => pixel && cells.push({ x: i % width, y: Math.floor(i / width), width: 1, height: 1 }),
      );
      return Region.fromRects(cells);
    };
    return { pixels, at, inked, colours: () => new Set(pixels.filter((pixel) => pixel !== 0)) };
  } finally {
    buffer.dispose();
  }
}
