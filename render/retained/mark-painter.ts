import { Colour } from '../colour.js';
import { COPY, NO_OP } from '../dc/logical-functions.js';
import type { DevicePixels, FillRule, Ink, Painter, PathData, Stroke } from '../dc/painter.js';
import { intersectRects, isEmpty, type Rect, type Size } from '../geometry.js';
import type { Picture } from '../picture.js';
import type { Region } from '../region.js';
import type { ShapedLine } from '../text/shape.js';
import { boundsOfPoints, EVERYWHERE, grow, nearLines, strokeReach, textBounds } from './bounds.js';
import type { Mark } from './mark.js';

/** Pixels that were read, as `Painter#read` returns them. */
export type Reading = ReturnType<NonNullable<Painter['read']>>;

/** What a `MarkPainter` draws on. */
export interface MarkTarget {
  /** The logical size. */
  readonly size: Size;
  /** Device pixels in one logical pixel. */
  readonly scale: number;
  /** Whether it paints marks with x growing leftwards. */
  readonly isMirrored: boolean;
  /** Carries out a mark. */
  draw(mark: Mark): void;
  /** Replaces everything with an opaque colour, if it has a better way than a mark; returns whether it did. */
  wipe(colour: Colour): boolean;
  /** The pixels of a logical area. */
  read(area: Rect): Reading;
}

type Copies = ReadonlyMap<Picture, Picture> | undefined;
type Draw = (painter: Painter, copies: Copies) => void;
type Extras = Partial<Pick<Mark, 'weight' | 'pictures' | 'touches'>>;

const NO_PICTURES: readonly Picture[] = [];

function picturesOf(ink: Ink | null): readonly Picture[] {
  return ink && 'picture' in ink ? [ink.picture] : NO_PICTURES;
}

function kept<Fill extends Ink | null>(ink: Fill, copies: Copies): Fill {
  return copies && ink && 'picture' in ink ? { ...ink, picture: copies.get(ink.picture) ?? ink.picture } : ink;
}

/** Turns each call into a `Mark`, for a target that decides only then where, and how often, to paint it. */
export class MarkPainter implements Painter {
  readonly #target: MarkTarget;
  #clip: Region | null = null;
  #function = COPY;
  #grouped: { bounds: Rect; draw: Draw; extras: Extras }[] | null = null;

  /** It owns nothing to free. */
  constructor(target: MarkTarget) {
    this.#target = target;
  }

  /** The target's logical size. */
  get size(): Size {
    return this.#target.size;
  }

  /** The target's scale. */
  get scale(): number {
    return this.#target.scale;
  }

  /** Whether the target mirrors. */
  get isMirrored(): boolean {
    return this.#target.isMirrored;
  }

  /** Applies to later marks. */
  setClip(region: Region | null): void {
    this.#clip = region;
  }

  /** Applies to later marks. */
  setLogicalFunction(fn: number): void {
    this.#function = fn;
  }

  /** The target's pixels. */
  read(area: Rect): Reading {
    return this.#target.read(area);
  }

  /** Makes one mark of several calls. */
  group(calls: () => void): void {
    if (this.#grouped) return calls();
    const parts: { bounds: Rect; draw: Draw; extras: Extras }[] = (this.#grouped = []);
    try {
      calls();
    } finally {
      this.#grouped = null;
    }
    if (parts.length === 0) return;
    const corners = parts.flatMap(({ bounds: { x, y, width, height } }) => [x, y, x + width, y + height]);
    const draw: Draw = (painter, copies) => {
      const all = (): void => parts.forEach((part) => part.draw(painter, copies));
      if (painter.group) painter.group(all);
      else all();
    };
    this.#emit(boundsOfPoints(corners, 0), draw, {
      weight: parts.reduce((sum, { extras }) => sum + 32 + (extras.weight ?? 0), 0),
      pictures: [...new Set(parts.flatMap(({ extras }) => extras.pictures ?? []))],
    });
  }

  /** Covers everything within the clip. */
  clear(ink: Ink): void {
    const isPlain = !this.#clip && this.#function === COPY && ink instanceof Colour && ink.alpha === 255;
    if (isPlain && this.#target.wipe(ink)) return;
    this.#emit(EVERYWHERE, (painter, copies) => painter.clear(kept(ink, copies)), { pictures: picturesOf(ink) });
  }

  /** Marks a change that works on the pixels itself. */
  editPixels(bounds: Rect, weight: number, edit: (device: DevicePixels) => void): void {
    this.#emit(bounds, (painter) => painter.editPixels?.(bounds, weight, edit), { weight });
  }

  /** Marks a rectangle. */
  rectangle(box: Rect, radius: number, fill: Ink | null, stroke: Stroke | null): void {
    const { x, y, width, height } = box;
    const outline = [x, y, x + width, y, x + width, y + height, x, y + height, x, y];
    this.#emit(grow(box, 1), (painter, copies) => painter.rectangle(box, radius, kept(fill, copies), stroke), {
      pictures: picturesOf(fill),
      touches: fill ? undefined : nearLines(outline, radius + strokeReach(stroke)),
    });
  }

  /** Marks an ellipse. */
  ellipse(box: Rect, fill: Ink | null, stroke: Stroke | null): void {
    this.#emit(grow(box, 1), (painter, copies) => painter.ellipse(box, kept(fill, copies), stroke), {
      pictures: picturesOf(fill),
    });
  }

  /** Marks an open line. */
  polyline(points: readonly number[], stroke: Stroke): void {
    const reach = strokeReach(stroke);
    this.#emit(boundsOfPoints(points, reach), (painter) => painter.polyline(points, stroke), {
      weight: points.length,
      touches: nearLines(points, reach),
    });
  }

  /** Marks a closed shape. */
  polygon(points: readonly number[], rule: FillRule, fill: Ink | null, stroke: Stroke | null): void {
    const draw: Draw = (painter, copies) => painter.polygon(points, rule, kept(fill, copies), stroke);
    this.#emit(boundsOfPoints(points, strokeReach(stroke)), draw, {
      weight: points.length,
      pictures: picturesOf(fill),
    });
  }

  /** Marks an outline. */
  path({ verbs, points }: PathData, rule: FillRule, fill: Ink | null, stroke: Stroke | null): void {
    // The program may go on adding to its path.
    const path = { verbs: [...verbs], points: [...points] };
    const draw: Draw = (painter, copies) => painter.path(path, rule, kept(fill, copies), stroke);
    this.#emit(boundsOfPoints(points, strokeReach(stroke)), draw, {
      weight: points.length,
      pictures: picturesOf(fill),
    });
  }

  /** Marks a line of text. */
  text(line: ShapedLine, x: number, y: number, em: Size, colour: Colour, angle = 0): void {
    this.#emit(
      textBounds(line.advance, { x, y }, em, angle),
      (painter) => painter.text(line, x, y, em, colour, angle),
      {
        weight: 2 * line.text.length,
      },
    );
  }

  /** Marks a picture. */
  image(picture: Picture, source: Rect, dest: Rect, opacity: number): void {
    const draw: Draw = (painter, copies) => painter.image(copies?.get(picture) ?? picture, source, dest, opacity);
    this.#emit(grow(dest, 1), draw, { pictures: [picture] });
  }

  #emit(area: Rect, draw: Draw, extras: Extras): void {
    const clip = this.#clip;
    const fn = this.#function;
    const bounds = clip ? intersectRects(area, grow(clip.getBox(), 1)) : area;
    if (isEmpty(bounds) || clip?.isEmpty() || fn === NO_OP) return;
    if (this.#grouped) return void this.#grouped.push({ bounds, draw, extras });
    this.#target.draw({
      bounds,
      isBitwise: fn !== COPY,
      weight: extras.weight ?? 0,
      pictures: extras.pictures ?? NO_PICTURES,
      touches: extras.touches,
      paint(painter, copies) {
        if (clip) painter.setClip(clip);
        if (fn !== COPY) painter.setLogicalFunction(fn);
        draw(painter, copies);
      },
    });
  }
}
