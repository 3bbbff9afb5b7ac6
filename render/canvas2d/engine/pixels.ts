// Image data has one pixel for each of the canvas's, whatever the device's scale. Both ways take the nearest pixel,
// so that what was put is what is got.
import { containsPoint, intersectRects, isEmpty, offsetRect, rectOfSize, type Rect } from '../../geometry.js';
import { straightRgba } from '../../image/png.js';
import { ImageData } from '../image-data.js';
import { drawingOf, type Target } from './drawing.js';
import { Snapshot } from './images.js';
import { ERASING, INITIAL, type State } from './state.js';

const UNSMOOTHED: State = { ...INITIAL, imageSmoothingEnabled: false };

/** The work of `getImageData`. What lies outside the target is transparent. */
export function readPixels(target: Target, area: Rect): ImageData {
  const result = new ImageData(area.width, area.height);
  const found = target.read(area);
  if (!found || isEmpty(found.source)) return result;
  const { picture, source, matrix } = found;
  const from = new Uint32Array(straightRgba(picture, source).buffer);
  const to = new Uint32Array(result.data.buffer);
  for (let row = 0; row < area.height; row++) {
    const y = Math.floor((area.y + row + 0.5) * matrix[3] + matrix[5]);
    for (let column = 0; column < area.width; column++) {
      const x = Math.floor((area.x + column + 0.5) * matrix[0] + matrix[4]);
      if (containsPoint(source, { x, y }))
        to[row * area.width + column] = from[(y - source.y) * source.width + x - source.x] ?? 0;
    }
  }
  return result;
}

/** The work of `putImageData`, for the part `dirty` of the data. */
export function writePixels(target: Target, image: ImageData, x: number, y: number, dirty: Rect): void {
  const part = intersectRects(dirty, rectOfSize(image));
  if (isEmpty(part)) return;
  const bytes = new Uint8Array(part.width * part.height * 4);
  for (let row = 0; row < part.height; row++) {
    const start = ((part.y + row) * image.width + part.x) * 4;
    bytes.set(image.data.subarray(start, start + part.width * 4), row * part.width * 4);
  }
  const rect = offsetRect(part, x, y);
  target.draw(drawingOf(ERASING, { kind: 'rect', rect }));
  target.draw(
    drawingOf(UNSMOOTHED, { kind: 'image', snapshot: new Snapshot(part, bytes), source: rectOfSize(part), rect }),
  );
}
