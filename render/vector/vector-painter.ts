import type { Colour } from '../colour.js';
import type { FillRule, Ink, Painter, PathData, Stroke } from '../dc/painter.js';
import {
  clamp,
  insetRect,
  intersectRects,
  isEmpty,
  rectOfSize,
  uniformInsets,
  type Rect,
  type Size,
} from '../geometry.js';
import type { Picture } from '../picture.js';
import type { Region } from '../region.js';
import type { ShapedLine } from '../text/shape.js';
import { COPY_PASSES, imageOf, paintOf, passesFor, tintColour } from './passes.js';
import { closeFigures, confine, linesPath, rectsPath, roundedPath, sidesPath } from './shapes.js';
import { MITER_LIMIT, type Matrix, type Sheet } from './sheet.js';

/** The widest stroke, as on screen. */
const MAX_STROKE = 4096;
/** How far beyond the page geometry is written unchanged. */
const SLACK = 8192;
/** Text outside these sizes, in pixels, is left out: viewers fail on it. */
const MIN_EM = 0.01;
const MAX_EM = 16384;

/** Along one axis, the source pixels that show on a page of some length, and the span that they cover there. */
function cropSpan(
  from: number,
  count: number,
  at: number,
  length: number,
  page: number,
): [number, number, number, number] {
  if (at >= -SLACK && at + length <= page + SLACK) return [from, count, at, length];
  const step = length / count;
  const first = clamp(Math.floor(-at / step), 0, count - 1);
  const end = clamp(Math.ceil((page - at) / step), first + 1, count);
  const low = Math.max(-SLACK, at + first * step);
  return [from + first, end - first, low, Math.min(page + SLACK, at + end * step) - low];
}

/** Reduces a DC's drawing to the paths, text and images of a vector file. */
export class VectorPainter implements Painter {
  /** The extent of a page. */
  readonly size: Size;
  readonly #sheet: Sheet;
  readonly #page: Rect;
  #passes = COPY_PASSES;

  /** Draws on a sheet. */
  constructor(sheet: Sheet) {
    this.#sheet = sheet;
    this.size = sheet.size;
    this.#page = rectOfSize(sheet.size);
  }

  /** Limits later drawing to a region, or lifts the limit. */
  setClip(region: Region | null): void {
    const rects = region?.rects().map((rect) => intersectRects(rect, this.#page));
    const shown = rects?.filter((rect) => !isEmpty(rect));
    // Viewers disagree about an empty clip path, so an empty region becomes a square off the page.
    this.#sheet.clip(shown ? rectsPath(shown.length ? shown : [{ x: -9, y: -9, width: 1, height: 1 }]) : null);
  }

  /** Chooses the blends that come nearest to a logical function. */
  setLogicalFunction(logicalFunction: number): void {
    this.#passes = passesFor(logicalFunction);
  }

  /** Covers everything within the clip. */
  clear(ink: Ink): void {
    this.path(rectsPath([this.#page]), 'nonzero', ink, null);
  }

  /** Draws a rectangle with its outline inside. */
  rectangle(box: Rect, radius: number, fill: Ink | null, stroke: Stroke | null): void {
    const corner = Math.min(radius, box.width / 2, box.height / 2);
    this.#box(box, corner, corner, fill, stroke);
  }

  /** Draws an ellipse with its outline inside. */
  ellipse(box: Rect, fill: Ink | null, stroke: Stroke | null): void {
    this.#box(box, box.width / 2, box.height / 2, fill, stroke);
  }

  /** Draws an open line. */
  polyline(points: readonly number[], stroke: Stroke): void {
    this.path(linesPath(points, false), 'nonzero', null, stroke);
  }

  /** Draws a closed shape. */
  polygon(points: readonly number[], rule: FillRule, fill: Ink | null, stroke: Stroke | null): void {
    this.path(linesPath(points, true), rule, fill, stroke);
  }

  /** Fills a path, then draws along it. */
  path(path: PathData, rule: FillRule, fill: Ink | null, stroke: Stroke | null): void {
    if (path.verbs.length < 2) return;
    if (fill) {
      const area = confine(closeFigures(path), this.#page, SLACK);
      for (const { tint, blend } of this.#passes) this.#sheet.fill(area, rule, paintOf(fill, tint), blend);
    }
    if (!stroke) return;
    const width = clamp(stroke.width, 0.01, MAX_STROKE);
    const line = confine(path, insetRect(this.#page, uniformInsets((-width * MITER_LIMIT) / 2)), SLACK);
    for (const { tint, blend } of this.#passes) {
      this.#sheet.stroke(line, { ...stroke, width, colour: tintColour(stroke.colour, tint) }, blend);
    }
  }

  /** Draws a line of text, turned anticlockwise by an angle in degrees. */
  text(line: ShapedLine, x: number, y: number, em: Size, colour: Colour, angle = 0): void {
    const largest = Math.max(em.width, em.height);
    if (line.runs.length === 0 || !(Math.min(em.width, em.height) >= MIN_EM && largest <= MAX_EM)) return;
    const reach = (line.advance + 2) * largest;
    if (!this.#touches({ x: x - reach, y: y - reach, width: 2 * reach, height: 2 * reach })) return;
    const radians = ((angle % 360) * Math.PI) / 180;
    const [cos, sin, stretch] = [Math.cos(radians), Math.sin(radians), em.width / em.height];
    const matrix: Matrix = [cos * stretch, -sin * stretch, sin, cos, x, y];
    for (const { tint, blend } of this.#passes)
      this.#sheet.text(line, em.height, matrix, tintColour(colour, tint), blend);
  }

  /** Stretches part of a picture over a box. */
  image(picture: Picture, source: Rect, dest: Rect, opacity: number): void {
    if (isEmpty(source) || !this.#touches(dest)) return;
    // A source that ends within a pixel takes that pixel whole.
    const [left, top] = [Math.floor(source.x), Math.floor(source.y)];
    const columns = Math.min(picture.buffer.width, Math.ceil(source.x + source.width)) - left;
    const rows = Math.min(picture.buffer.height, Math.ceil(source.y + source.height)) - top;
    const [sx, sw, x, width] = cropSpan(left, columns, dest.x, dest.width, this.size.width);
    const [sy, sh, y, height] = cropSpan(top, rows, dest.y, dest.height, this.size.height);
    if (!(width > 1e-3 && height > 1e-3)) return;
    for (const { tint, blend } of this.#passes) {
      const image = imageOf(picture, { x: sx, y: sy, width: sw, height: sh }, tint);
      this.#sheet.image(image, { x, y, width, height }, opacity, blend);
    }
  }

  #touches(box: Rect): boolean {
    return !isEmpty(intersectRects(box, this.#page));
  }

  #box(box: Rect, rx: number, ry: number, fill: Ink | null, stroke: Stroke | null): void {
    if (!this.#touches(box)) return;
    const edge = Math.min(stroke?.width ?? 0, MAX_STROKE);
    if (stroke && 2 * edge >= Math.min(box.width, box.height)) {
      this.path(roundedPath(box, rx, ry, 0), 'nonzero', stroke.colour, null);
      return;
    }
    const isSolid = stroke?.dashes.length === 0;
    // Under an opaque outline the fill stops short, or it would tint the outline's soft edge or blend with it.
    const inset = isSolid && stroke.colour.alpha === 255 ? (this.#passes === COPY_PASSES ? edge / 2 : edge) : 0;
    if (fill) this.path(roundedPath(box, rx, ry, inset), 'nonzero', fill, null);
    if (!stroke) return;
    const outline = rx > 0 || isSolid ? roundedPath(box, rx, ry, edge / 2) : sidesPath(box, edge);
    this.path(outline, 'nonzero', null, rx > 0 ? stroke : { ...stroke, cap: 'butt', join: 'miter' });
  }
}
