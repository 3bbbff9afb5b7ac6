import type { Colour } from '../colour.js';
import type { Outline } from '../dc/flatten.js';
import type { DevicePixels, FillRule, Ink, Painter, PathData, Stroke } from '../dc/painter.js';
import { intersectRects, isEmpty, offsetRect, rectOfSize, type Point, type Rect, type Size } from '../geometry.js';
import type { PixelBuffer } from '../pixel-buffer.js';
import { COPY } from '../dc/logical-functions.js';
import { newStamp, type Picture } from '../picture.js';
import { evenLength, lineWidth, nearestPixel, phaseOf, scaleRect, TIE, unscaleRect } from '../pixel-grid.js';
import { Region } from '../region.js';
import type { ShapedLine } from '../text/shape.js';
import { paintRectangle, paintRounded } from './boxes.js';
import { Compositor } from './compositor.js';
import { paintGlyphs } from './glyphs.js';
import { paintImage, paintUnscaled } from './images.js';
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
  /** Where logical (0, 0) lies, in device pixels. At a fractional scale it may be within a pixel. */
  readonly origin: Point;
  /** The device pixels that may change. */
  readonly clip: Region;
  /** The logical size. */
  readonly size: Size;
  /** Has the target painted again. */
  readonly redraw?: () => void;
}

/** The widest stroke, in device pixels. */
const MAX_STROKE = 4096;
/** Geometry further than this from the target cannot reach it, even with the widest stroke. */
const GUARD = 3 * MAX_STROKE;

/** Paints on a pixel buffer. Neither the clip nor a move by whole pixels changes a pixel's value. It owns nothing. */
export class RasterPainter implements Painter {
  /** The logical size. */
  readonly size: Size;
  /** Device pixels in one logical pixel. */
  readonly scale: number;
  readonly #buffer: PixelBuffer;
  readonly #target: RasterTarget;
  /** The pixel boundary nearest to the target's origin. Device coordinates below start there. */
  readonly #origin: Point;
  readonly #phase: Point;
  /** The phase, with `TIE` added at a fractional scale. */
  readonly #shift: Point;
  readonly #isWhole: boolean;
  #clip: Region;
  #function = COPY;
  #compositor: Compositor | undefined;

  /** Any number of painters may share a buffer. */
  constructor(buffer: PixelBuffer, target: RasterTarget) {
    this.size = target.size;
    this.scale = target.scale;
    this.#buffer = buffer;
    this.#target = target;
    this.#origin = nearestPixel(target.origin);
    this.#phase = phaseOf(target.origin);
    this.#isWhole = Number.isInteger(target.scale);
    this.#shift = this.#isWhole ? this.#phase : { x: this.#phase.x + TIE, y: this.#phase.y + TIE };
    this.#clip = target.clip;
  }

  /** The target's way to be painted again, if it has one. */
  get redraw(): (() => void) | undefined {
    return this.#target.redraw;
  }

  /** Narrows the target's clip to a logical region, or restores it. */
  setClip(region: Region | null): void {
    const { clip, scale } = this.#target;
    const toDevice = (rect: Rect): Rect => scaleRect(rect, scale, this.#phase);
    const scaled = region && scale !== 1 ? Region.fromRects(region.rects().map(toDevice)) : region;
    this.#clip = scaled ? clip.intersect(scaled.offset(this.#origin.x, this.#origin.y)) : clip;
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
    const { scale, size } = this.#target;
    const origin = this.#origin;
    const wanted = offsetRect(
      scaleRect(intersectRects(area, rectOfSize(size)), scale, this.#phase),
      origin.x,
      origin.y,
    );
    const source = intersectRects(wanted, rectOfSize(this.#buffer));
    if (isEmpty(source)) return null;
    return {
      picture: { buffer: this.#buffer, isOpaque: false, stamp: newStamp() },
      source,
      area: unscaleRect(offsetRect(source, -origin.x, -origin.y), scale, this.#phase),
    };
  }

  /** Hands over the buffer at once. */
  editPixels(_bounds: Rect, _weight: number, edit: (device: DevicePixels) => void): void {
    edit({ buffer: this.#buffer, origin: this.#target.origin, scale: this.scale, clip: this.#clip });
  }

  /** Covers everything within the clip. */
  clear(ink: Ink): void {
    const { x, y, width, height } = this.#out.visible;
    this.#out.fill(x, y, width, height, deviceInk(ink, this.scale));
  }

  /** Paints a rectangle with its edges on whole device pixels. */
  rectangle(box: Rect, radius: number, fill: Ink | null, stroke: Stroke | null): void {
    const rect = this.#visibleBox(this.#isWhole ? box : this.#evened(box, 2 * radius >= box.width, stroke));
    if (!rect) return;
    const corner = Math.min(radius * this.#target.scale, rect.width / 2, rect.height / 2);
    this.#box(rect, corner, corner, fill, stroke);
  }

  /** Paints an ellipse within whole device pixels. */
  ellipse(box: Rect, fill: Ink | null, stroke: Stroke | null): void {
    const rect = this.#visibleBox(this.#isWhole ? box : this.#evened(box, true, stroke));
    if (rect) this.#box(rect, rect.width / 2, rect.height / 2, fill, stroke);
  }

  /** Paints an open line. */
  polyline(points: readonly number[], stroke: Stroke): void {
    const pen = this.#deviceStroke(stroke);
    const outline = snapOutline({ points, closed: false }, this.scale, this.#phase, stroke, pen.width);
    const out = this.#out;
    if (out.isDirect && (paintStraight(out, outline, pen) || paintThinLine(out, outline.points, pen))) return;
    this.#strokeOutline(outline, pen);
  }

  /** Paints a closed shape. */
  polygon(points: readonly number[], rule: FillRule, fill: Ink | null, stroke: Stroke | null): void {
    const pen = stroke && this.#deviceStroke(stroke);
    const outline = snapOutline({ points, closed: true }, this.scale, this.#phase, stroke, pen?.width ?? 0);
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
        pathOutlines(path, this.scale, this.#phase, this.#guard, stroke, pen?.width ?? 0),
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
    if (!rect) return;
    // A picture made for this scale is not blurred to suit the way that its edges happen to round.
    const isForScale =
      !this.#isWhole &&
      Math.abs(dest.width * this.scale - source.width) < 1 &&
      Math.abs(dest.height * this.scale - source.height) < 1;
    this.group(() => {
      (isForScale ? paintUnscaled : paintImage)(this.#out, picture, source, rect, opacity);
    });
  }

  /** Paints text with its baseline between two rows of device pixels. */
  text(line: ShapedLine, x: number, y: number, em: Size, colour: Colour, angle = 0): void {
    const { scale } = this.#target;
    const size = { width: em.width * scale, height: em.height * scale };
    const start = x * scale + this.#shift.x;
    const exact = y * scale + this.#shift.y;
    const baseline = angle === 0 ? Math.round(exact) : exact;
    if (angle === 0 && paintSmallText(this.#out, line, start, baseline, size, colour)) return;
    this.#glyphs(line, start, baseline, size, colour, angle);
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
    return (this.#compositor ??= new Compositor(this.#buffer, this.#origin, this.#clip, this.#function));
  }

  #ink(ink: Ink | null): DeviceInk | null {
    return ink && deviceInk(ink, this.scale);
  }

  get #guard(): Rect {
    const { scale, size } = this.#target;
    return { x: -GUARD, y: -GUARD, width: size.width * scale + 2 * GUARD, height: size.height * scale + 2 * GUARD };
  }

  /** The box with a line's width where it is only a line, and with equal sides if it is a circle. */
  #evened(box: Rect, isRound: boolean, stroke: Stroke | null): Rect {
    const limit = isRound && box.width === box.height ? Infinity : (stroke?.width ?? 0);
    if (box.width > limit && box.height > limit) return box;
    const even = (side: number): number => (side > limit ? side : evenLength(side, this.scale));
    return { x: box.x, y: box.y, width: even(box.width), height: even(box.height) };
  }

  #visibleBox(box: Rect): Rect | null {
    const { scale } = this.#target;
    const { x: dx, y: dy } = this.#shift;
    const x = Math.round(box.x * scale + dx);
    const y = Math.round(box.y * scale + dy);
    const rect = {
      x,
      y,
      width: Math.round((box.x + box.width) * scale + dx) - x,
      height: Math.round((box.y + box.height) * scale + dy) - y,
    };
    return !isEmpty(rect) && this.#out.touches(rect) ? rect : null;
  }

  #deviceStroke(stroke: Stroke): Stroke {
    const width = Math.min(lineWidth(stroke.width, this.scale), MAX_STROKE);
    return width === stroke.width ? stroke : { ...stroke, width };
  }
}
