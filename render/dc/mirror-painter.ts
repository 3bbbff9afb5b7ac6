import type { Colour } from '../colour.js';
import { mirrorRect, type Point, type Rect, type Size } from '../geometry.js';
import type { Picture } from '../picture.js';
import { turnBy } from '../raster/glyphs-turn.js';
import { Region } from '../region.js';
import type { ShapedLine } from '../text/shape.js';
import type { DevicePixels, FillRule, Ink, Painter, PathData, Stroke } from './painter.js';

/** The region as it lies once each x has become `axis - x`. */
export function mirrorRegion(region: Region, axis: number): Region {
  return Region.fromRects(region.rects().map((rect) => mirrorRect(rect, axis)));
}

/** Draws at `axis - x` on another painter. Text and pictures take their mirrored place, and are not flipped. */
export class MirrorPainter implements Painter {
  readonly size: Size;
  readonly scale?: number;
  readonly redraw: (() => void) | undefined;
  readonly isMirrored: boolean;
  readonly read?: NonNullable<Painter['read']>;
  readonly editPixels?: NonNullable<Painter['editPixels']>;
  readonly #inner: Painter;
  readonly #axis: number;

  /** By default the axis is the target's width, so that the target covers the same area. */
  constructor(inner: Painter, axis = inner.size.width) {
    this.#inner = inner;
    this.#axis = axis;
    this.size = inner.size;
    this.redraw = inner.redraw;
    this.isMirrored = !inner.isMirrored;
    if (inner.scale !== undefined) this.scale = inner.scale;
    if (inner.editPixels) this.editPixels = this.#editPixels;
    if (!inner.read) return;
    this.read = (area) => {
      const found = inner.read?.(mirrorRect(area, axis)) ?? null;
      return found?.area ? { ...found, area: mirrorRect(found.area, axis) } : found;
    };
  }

  /** See `Painter`. */
  setLogicalFunction(fn: number): void {
    this.#inner.setLogicalFunction(fn);
  }

  /** See `Painter`. */
  group(draw: () => void): void {
    if (this.#inner.group) this.#inner.group(draw);
    else draw();
  }

  /** See `Painter`. */
  setClip(region: Region | null): void {
    this.#inner.setClip(region && mirrorRegion(region, this.#axis));
  }

  /** See `Painter`. */
  clear(ink: Ink): void {
    this.#inner.clear(this.#ink(ink));
  }

  /** See `Painter`. */
  rectangle(box: Rect, radius: number, fill: Ink | null, stroke: Stroke | null): void {
    this.#inner.rectangle(mirrorRect(box, this.#axis), radius, fill && this.#ink(fill), stroke);
  }

  /** See `Painter`. */
  ellipse(box: Rect, fill: Ink | null, stroke: Stroke | null): void {
    this.#inner.ellipse(mirrorRect(box, this.#axis), fill && this.#ink(fill), stroke);
  }

  /** See `Painter`. */
  polyline(points: readonly number[], stroke: Stroke): void {
    this.#inner.polyline(this.#points(points), stroke);
  }

  /** See `Painter`. */
  polygon(points: readonly number[], rule: FillRule, fill: Ink | null, stroke: Stroke | null): void {
    this.#inner.polygon(this.#points(points), rule, fill && this.#ink(fill), stroke);
  }

  /** See `Painter`. */
  path({ verbs, points }: PathData, rule: FillRule, fill: Ink | null, stroke: Stroke | null): void {
    this.#inner.path({ verbs, points: this.#points(points) }, rule, fill && this.#ink(fill), stroke);
  }

  /** The line starts where the mirror puts its end. That is a whole width away, as text is measured. */
  text(line: ShapedLine, x: number, y: number, em: Size, colour: Colour, angle = 0): void {
    const length = Math.ceil(line.advance * em.width);
    const { cos = 1, sin = 0 } = turnBy(angle) ?? {};
    this.#inner.text(line, this.#axis - x - length * cos, y - length * sin, em, colour, angle && 360 - angle);
  }

  /** See `Painter`. */
  image(picture: Picture, source: Rect, dest: Rect, opacity: number): void {
    this.#inner.image(picture, source, mirrorRect(dest, this.#axis), opacity);
  }

  #editPixels(bounds: Rect, weight: number, edit: (device: DevicePixels) => void): void {
    const shift = this.isMirrored ? this.#axis : -this.#axis;
    this.#inner.editPixels?.(mirrorRect(bounds, this.#axis), weight, (device) =>
      edit({ ...device, origin: { x: device.origin.x + shift * device.scale, y: device.origin.y } }),
    );
  }

  #points(points: readonly number[]): number[] {
    return points.map((value, index) => (index & 1 ? value : this.#axis - value));
  }

  #ink(ink: Ink): Ink {
    if (!('kind' in ink)) return ink;
    const turn = ({ x, y }: Point): Point => ({ x: this.#axis - x, y });
    if (ink.kind === 'pattern') return { ...ink, tile: mirrorRect(ink.tile, this.#axis) };
    if (ink.kind === 'radial') return { ...ink, centre: turn(ink.centre) };
    return { ...ink, from: turn(ink.from), to: turn(ink.to) };
  }
}
