import type { Colour } from '../colour.js';
import type { Outline } from '../dc/flatten.js';
import type { FillRule, Ink, Painter, PathData, Stroke } from '../dc/painter.js';
import {
  clamp,
  intersectRects,
  isEmpty,
  offsetRect,
  rectOfSize,
  scaleRect,
  type Point,
  type Rect,
  type Size,
} from '../geometry.js';
import type { PixelBuffer } from '../pixel-buffer.js';
import { COPY } from '../dc/logical-functions.js';
import { newStamp, type Picture } from '../picture.js';
import type { Region } from '../region.js';
import type { ShapedLine } from '../text/shape.js';
import { paintRectangle, paintRounded } from './boxes.js';
import { Compositor } from './compositor.js';
import { paintGlyphs } from './glyphs.js';
import { paintImage } from './images.js';
import { pathOutlines } from './paths.js';
import { deviceInk, type DeviceInk } from './shaders.js';
import { paintOutlines, paintStraight, snapOutline } from './outlines.js';
import { paintSmallText } from './small-text.js';
import { paintSolidRounded } from './solid-boxes.js';
import { paintThinLine } from './thin-lines.js';

/** Where on a buffer a painter draws. */
export interface RasterTarget {
  /** Device pixels in one logical pixel. */
  readonly scale: number;
  /** The whole device pixel at which logical (0, 0) lies. */
  readonly origin: Point;
  /** The device pixels that may change. */
  readonly clip: Region;
  /** The logical size. */
  readonly size: Size;
}

/** The widest stroke, in device pixels. */
const MAX_STROKE = 4096;
/** Geometry further than this from the target cannot reach it, even with the widest stroke. */
const GUARD = 3 * MAX_STROKE;

/** Paints on a pixel buffer. A pixel's value depends on neither the clip nor the origin. It owns nothing to free. */
export class RasterPainter implements Painter {
  /** The logical size. */
  readonly size: Size;
  /** Device pixels in one logical pixel. */
  readonly scale: number;
  readonly #buffer: PixelBuffer;
  readonly #target: RasterTarget;
  #clip: Region;
  #function = COPY;
  #compositor: Compositor | undefined;

  /** Any number of painters may share a buffer. */
  constructor(buffer: PixelBuffer, target: RasterTarget) {
    this.size = target.size;
    this.scale = target.scale;
    this.#buffer = buffer;
    this.#target = target;
    this.#clip = target.clip;
  }

  /** Narrows the target's clip to a logical region, or restores it. */
  setClip(region: Region | null): void {
    const { clip, scale, origin } = this.#target;
    this.#clip = region ? clip.intersect(region.scale(scale).offset(origin.x, origin.y)) : clip;
    this.#compositor = undefined;
  }

  /** Sets how later drawing combines with the buffer. */
  setLogicalFunction(fn: number): void {
    if (fn !== this.#function) this.#compositor = undefined;
    this.#function = fn;
  }

  /** Makes the calls in `draw` meet each pixel once under a logical function. */
  group(draw: () => void): void {
    this.#out.group(draw);
  }

  /** The buffer's pixels within a logical area, whatever the clip. */
  read(area: Rect): { picture: Picture; source: Rect; area: Rect } | null {
    const { scale, origin, size } = this.#target;
    const wanted = offsetRect(scaleRect(intersectRects(area, rectOfSize(size)), scale), origin.x, origin.y);
    const source = intersectRects(wanted, rectOfSize(this.#buffer));
    if (isEmpty(source)) return null;
    const { x, y, width, height } = offsetRect(source, -origin.x, -origin.y);
    return {
      picture: { buffer: this.#buffer, isOpaque: false, stamp: newStamp() },
      source,
      area: { x: x / scale, y: y / scale, width: width / scale, height: height / scale },
    };
  }

  /** Covers everything within the clip. */
  clear(ink: Ink): void {
    const { x, y, width, height } = this.#out.visible;
    this.#out.fill(x, y, width, height, deviceInk(ink, this.scale));
  }

  /** Paints a rectangle with its edges on whole device pixels. */
  rectangle(box: Rect, radius: number, fill: Ink | null, stroke: Stroke | null): void {
    const rect = this.#visibleBox(box);
    if (!rect) return;
    const corner = Math.min(radius * this.#target.scale, rect.width / 2, rect.height / 2);
    this.#box(rect, corner, corner, fill, stroke);
  }

  /** Paints an ellipse within whole device pixels. */
  ellipse(box: Rect, fill: Ink | null, stroke: Stroke | null): void {
    const rect = this.#visibleBox(box);
    if (rect) this.#box(rect, rect.width / 2, rect.height / 2, fill, stroke);
  }

  /** Paints an open line. */
  polyline(points: readonly number[], stroke: Stroke): void {
    const pen = this.#deviceStroke(stroke);
    const outline = snapOutline({ points, closed: false }, this.#target.scale, stroke, pen.width);
    const out = this.#out;
    if (out.isDirect && (paintStraight(out, outline, pen) || paintThinLine(out, outline.points, pen))) return;
    this.#strokeOutline(outline, pen);
  }

  /** Paints a closed shape. */
  polygon(points: readonly number[], rule: FillRule, fill: Ink | null, stroke: Stroke | null): void {
    const pen = stroke && this.#deviceStroke(stroke);
    const outline = snapOutline({ points, closed: true }, this.#target.scale, stroke, pen?.width ?? 0);
    this.group(() => {
      paintOutlines(this.#out, [outline], this.#guard, rule, this.#ink(fill), pen);
    });
  }

  /** Paints any outline. */
  path(path: PathData, rule: FillRule, fill: Ink | null, stroke: Stroke | null): void {
    const pen = stroke && this.#deviceStroke(stroke);
    this.group(() => {
      paintOutlines(
        this.#out,
        pathOutlines(path, this.scale, this.#guard, stroke, pen?.width ?? 0),
        this.#guard,
        rule,
        this.#ink(fill),
        pen,
      );
    });
  }

  /** Paints part of a picture on whole device pixels. */
  image(picture: Picture, source: Rect, dest: Rect, opacity: number): void {
    const rect = this.#visibleBox(dest);
    if (rect)
      this.group(() => {
        paintImage(this.#out, picture, source, rect, opacity);
      });
  }

  /** Paints text with its baseline between two rows of device pixels. */
  text(line: ShapedLine, x: number, y: number, em: Size, colour: Colour, angle = 0): void {
    const { scale } = this.#target;
    const size = { width: em.width * scale, height: em.height * scale };
    const baseline = angle === 0 ? Math.round(y * scale) : y * scale;
    if (angle === 0 && paintSmallText(this.#out, line, x * scale, baseline, size, colour)) return;
    this.#glyphs(line, x * scale, baseline, size, colour, angle);
  }

  #glyphs(line: ShapedLine, x: number, y: number, size: Size, colour: Colour, angle: number): void {
    this.group(() => {
      paintGlyphs(this.#out, line, x, y, size, colour, angle);
    });
  }

  #strokeOutline(outline: Outline, pen: Stroke): void {
    this.group(() => {
      if (!paintStraight(this.#out, outline, pen))
        paintOutlines(this.#out, [outline], this.#guard, 'nonzero', null, pen);
    });
  }

  #box(rect: Rect, rx: number, ry: number, fill: Ink | null, stroke: Stroke | null): void {
    const out = this.#out;
    const ink = this.#ink(fill);
    const pen = stroke && this.#deviceStroke(stroke);
    if (!(rx > 0) && out.isDirect) paintRectangle(out, rect, ink, pen);
    else if (typeof ink === 'function' || !paintSolidRounded(out, rect, rx, ry, ink, pen))
      this.#maskedBox(rect, { width: rx, height: ry }, ink, pen);
  }

  #maskedBox(rect: Rect, radii: Size, ink: DeviceInk | null, pen: Stroke | null): void {
    this.group(() => {
      if (radii.width > 0) paintRounded(this.#out, rect, radii, this.#guard, ink, pen);
      else paintRectangle(this.#out, rect, ink, pen);
    });
  }

  get #out(): Compositor {
    return (this.#compositor ??= new Compositor(this.#buffer, this.#target.origin, this.#clip, this.#function));
  }

  #ink(ink: Ink | null): DeviceInk | null {
    return ink && deviceInk(ink, this.scale);
  }

  get #guard(): Rect {
    const { scale, size } = this.#target;
    return { x: -GUARD, y: -GUARD, width: size.width * scale + 2 * GUARD, height: size.height * scale + 2 * GUARD };
  }

  #visibleBox(box: Rect): Rect | null {
    const { scale } = this.#target;
    const x = Math.round(box.x * scale);
    const y = Math.round(box.y * scale);
    const rect = {
      x,
      y,
      width: Math.round((box.x + box.width) * scale) - x,
      height: Math.round((box.y + box.height) * scale) - y,
    };
    return !isEmpty(rect) && this.#out.touches(rect) ? rect : null;
  }

  #deviceStroke(stroke: Stroke): Stroke {
    const width = clamp(Math.round(stroke.width * this.#target.scale), 1, MAX_STROKE);
    return width === stroke.width ? stroke : { ...stroke, width };
  }
}
