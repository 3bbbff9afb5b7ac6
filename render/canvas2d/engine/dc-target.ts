import { Colour } from '../../colour.js';
import { MirrorPainter } from '../../dc/mirror-painter.js';
import type { DevicePixels } from '../../dc/painter.js';
import type { DCState } from '../../dc/state.js';
import { intersectRects, isEmpty, mirrorRect, offsetRect, rectOfSize, type Rect } from '../../geometry.js';
import { PixelBuffer } from '../../pixel-buffer.js';
import { TIE } from '../../pixel-grid.js';
import { RasterPainter } from '../../raster/raster-painter.js';
import { grow } from '../../retained/bounds.js';
import { skia } from '../../skia.js';
import { IDENTITY, invert, multiply, type Matrix } from '../matrix.js';
import { CanvasRenderingContext2D, type CanvasLike } from './context.js';
import {
  confine,
  drawingOf,
  isPlain,
  isUnbounded,
  mapRect,
  snapshotOf,
  weightOf,
  type Drawing,
  type Target,
} from './drawing.js';
import { applyClip, paintDrawing, scoped, toSkia } from './paint.js';
import { ERASING } from './state.js';
import { DETAIL, drawOnVector } from './vector.js';

const TILE = 1024;
/** Moves are rounded to this fraction of a pixel, so that the sum that led to one makes no difference. */
const STEPS = 4096;
const ERASING_MODES = new Set(['clear', 'destination-out', 'xor']);

let scratch: PixelBuffer | undefined;

/**
 * Skia's anti-aliasing depends on its clip. So it draws on tiles that are laid from the drawing's own corner, and
 * never sees the painter's clip: what that lets through is copied to the tile and back.
 */
function paintInTiles(device: DevicePixels, drawing: Drawing, mapping: Matrix, backdrop: Colour | null): void {
  const { buffer, origin, scale } = device;
  const [a, b, c, d, e, f] = multiply([scale, 0, 0, scale, origin.x, origin.y], mapping);
  const bounds = grow(confine(mapRect(drawing.bounds, [a, b, c, d, e + TIE, f + TIE]), 2 ** 50), 2);
  const clip = device.clip.intersect(intersectRects(bounds, rectOfSize(buffer)));
  const shown = clip.getBox();
  const { BlendMode, ClipOp } = skia();
  const tile = (scratch ??= PixelBuffer.create(TILE, TILE));
  const rounded = (move: number): number => Math.round(move * STEPS) / STEPS;
  for (let y = shown.y - ((shown.y - bounds.y) % TILE); y < shown.y + shown.height; y += TILE) {
    for (let x = shown.x - ((shown.x - bounds.x) % TILE); x < shown.x + shown.width; x += TILE) {
      const area = intersectRects({ x, y, width: TILE, height: TILE }, bounds);
      const parts = clip.intersect(area).rects();
      if (parts.length === 0) continue;
      for (const part of parts) tile.copyFrom(buffer, part, -x, -y);
      const { canvas } = tile;
      const count = canvas.save();
      try {
        canvas.clipRect([0, 0, area.width, area.height], ClipOp.Intersect, false);
        canvas.save();
        canvas.concat(toSkia([a, b, c, d, rounded(e - x), rounded(f - y)]));
        applyClip(canvas, drawing.state.clip);
        paintDrawing(canvas, drawing);
        canvas.restore();
        if (backdrop)
          canvas.drawColorComponents(
            backdrop.red / 255,
            backdrop.green / 255,
            backdrop.blue / 255,
            1,
            BlendMode.DstOver,
          );
      } finally {
        canvas.restoreToCount(count);
      }
      for (const part of parts) buffer.copyFrom(tile, offsetRect(part, -x, -y), x, y);
    }
  }
}

/** Draws through a DC, with the origin, scale and clip that it has at each call. It undoes a DC's mirror. */
class DCTarget implements Target {
  constructor(private readonly state: DCState) {}

  get scale(): number {
    return (this.state.painter.scale ?? DETAIL) * this.state.mapping.scale;
  }

  get redraw(): (() => void) | undefined {
    return this.state.painter.redraw;
  }

  draw(wanted: Drawing): void {
    const painter = this.state.isMirrored ? new MirrorPainter(this.state.painter) : this.state.painter;
    const mapping = this.#mapping;
    const drawing = isPlain(wanted.state) ? wanted : this.#confined(wanted);
    if (isEmpty(drawing.bounds)) return;
    if (!painter.editPixels) return drawOnVector(painter, drawing, mapping, this.#background);
    const erases = isUnbounded(drawing.state) || ERASING_MODES.has(drawing.state.globalCompositeOperation);
    const backdrop = erases && !this.state.allowHoles() ? this.#background : null;
    const snapshot = snapshotOf(drawing);
    // Any other painter may draw later, or more than once.
    if (!(painter instanceof RasterPainter)) snapshot?.keep();
    const bounds = grow(confine(mapRect(drawing.bounds, mapping), 2 ** 29), 2);
    const weight = weightOf(drawing) / 8 + (snapshot ? (snapshot.width * snapshot.height) / 2 : 0);
    painter.editPixels(bounds, weight, (device) => scoped(() => paintInTiles(device, drawing, mapping, backdrop)));
  }

  clear(): void {
    this.draw(drawingOf(ERASING, { kind: 'rect', rect: this.#all }));
  }

  read(area: Rect): ReturnType<Target['read']> {
    const { reader } = this.state;
    if (!reader) throw new DOMException('getImageData: a PDF or SVG has no pixels to read.', 'NotSupportedError');
    const turned = (rect: Rect): Rect =>
      this.state.isMirrored ? mirrorRect(rect, this.state.painter.size.width) : rect;
    const found = reader(turned(grow(mapRect(area, this.#mapping), 0)), false);
    if (!found || isEmpty(found.area)) return null;
    const { picture, source } = found;
    const place = turned(found.area);
    const [across, down] = [source.width / place.width, source.height / place.height];
    const toSource: Matrix = [across, 0, 0, down, source.x - place.x * across, source.y - place.y * down];
    return { picture, source, matrix: multiply(toSource, this.#mapping) };
  }

  /** A layer costs by its area, so one that would be larger than the target is cut to it. */
  #confined(drawing: Drawing): Drawing {
    const [{ bounds }, all] = [drawing, this.#all];
    const isLarger = bounds.width * bounds.height > all.width * all.height;
    return isLarger ? { ...drawing, bounds: intersectRects(bounds, all) } : drawing;
  }

  /** The whole target, in the canvas's coordinates. */
  get #all(): Rect {
    return grow(mapRect(rectOfSize(this.state.painter.size), invert(this.#mapping) ?? IDENTITY), 0);
  }

  get #mapping(): Matrix {
    const { scaleX, scaleY, signX, signY, originX, originY } = this.state.mapping;
    return [scaleX * signX, 0, 0, scaleY * signY, this.state.isMirrored ? -originX : originX, originY];
  }

  /** What shows where a window or a page has been erased. */
  get #background(): Colour | null {
    const ink = this.state.backgroundInk;
    return ink instanceof Colour && ink.alpha === 255 ? ink : null;
  }
}

/** The context of a DC. Its `canvas` starts with the DC's size, and is there for libraries to read and write. */
export function contextOnDC(state: DCState): CanvasRenderingContext2D {
  const { width, height } = state.painter.size;
  const canvas: CanvasLike = { width, height, getContext: () => context };
  const context: CanvasRenderingContext2D = new CanvasRenderingContext2D(canvas, new DCTarget(state));
  return context;
}
