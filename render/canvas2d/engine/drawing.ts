// One drawing call as a plain value. It holds nothing of Skia's, so it can be kept, and drawn again at any scale.
import { clamp, EMPTY_RECT, intersectRects, offsetRect, type Rect, type Size } from '../../geometry.js';
import type { Picture } from '../../picture.js';
import type { Matrix } from '../matrix.js';
import { MAX_SIGMA, type Shadow } from './css-filter.js';
import type { Snapshot } from './images.js';
import type { Ink } from './inks.js';
import { boundsOf, mapCommands, rectCommands, type Commands } from './outline.js';
import type { State } from './state.js';
import type { TextLayout } from './text.js';

/** What is drawn, in the user's coordinates. Text starts at (x, y), and is narrowed by `squeeze`. */
export type Shape =
  | { readonly kind: 'rect'; readonly rect: Rect }
  | { readonly kind: 'path'; readonly commands: Commands; readonly isEvenOdd: boolean }
  | {
      readonly kind: 'text';
      readonly layout: TextLayout;
      readonly x: number;
      readonly y: number;
      readonly squeeze: number;
    }
  | { readonly kind: 'image'; readonly snapshot: Snapshot; readonly source: Rect; readonly rect: Rect };

/** A shape, and how it is drawn. */
export interface Drawing {
  readonly state: State;
  readonly shape: Shape;
  readonly ink: Ink;
  readonly isStroke: boolean;
  /** Holds all that it may change, in the canvas's coordinates, but for the pixel that a soft edge takes. */
  readonly bounds: Rect;
}

/** What a context draws on. */
export interface Target {
  /** How many pixels an SVG is to get for each of the canvas's. */
  readonly scale: number;
  /** Has it painted again, as when a better picture has arrived; absent if drawing is done once and for all. */
  readonly redraw?: (() => void) | undefined;
  /** Carries out a drawing. Its snapshot holds only during the call, unless it is kept. */
  draw(drawing: Drawing): void;
  /** Makes everything transparent. */
  clear(): void;
  /** The pixels of an area, with the matrix from the canvas's coordinates to theirs; null if there are none. */
  read(area: Rect): { readonly picture: Picture; readonly source: Rect; readonly matrix: Matrix } | null;
  /** All of it, for drawing elsewhere; absent if it cannot be a source. */
  whole?(): { readonly picture: Picture; readonly size: Size } | null;
}

const FAR = 2 ** 40;
const EVERYWHERE: Rect = { x: -FAR, y: -FAR, width: 2 * FAR, height: 2 * FAR };
const UNBOUNDED = new Set(['source-in', 'source-out', 'destination-in', 'destination-atop', 'copy']);

/** Whether the composite mode also changes what lies outside the shape. */
export function isUnbounded({ globalCompositeOperation }: State): boolean {
  return UNBOUNDED.has(globalCompositeOperation);
}

/** The state's shadow, if it has one. */
export function shadowOf({
  shadowColor: colour,
  shadowBlur,
  shadowOffsetX: x,
  shadowOffsetY: y,
}: State): Shadow | null {
  if (colour.channels[3] === 0 || (!shadowBlur && !x && !y)) return null;
  return { x, y, sigma: Math.min(shadowBlur / 2, MAX_SIGMA), colour };
}

/** Whether a shape simply goes over what is there. */
export function isPlain(state: State): boolean {
  return state.globalCompositeOperation === 'source-over' && state.filter.effects.length === 0 && !shadowOf(state);
}

/** The snapshot that a drawing reads, if any. */
export function snapshotOf({ shape, ink }: Drawing): Snapshot | null {
  return shape.kind === 'image' ? shape.snapshot : 'snapshot' in ink ? ink.snapshot : null;
}

/** About how many bytes keeping a drawing takes, without its snapshot. */
export function weightOf({ shape }: Drawing): number {
  if (shape.kind === 'text') return shape.layout.pieces.reduce((sum, { glyphs }) => sum + 48 * glyphs.length, 2048);
  return 2048 + (shape.kind === 'path' ? 8 * shape.commands.length : 0);
}

/** A rectangle with a margin. */
export function inflate({ x, y, width, height }: Rect, margin: number): Rect {
  return { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
}

/** The box around a mapped rectangle. */
export function mapRect(rect: Rect, matrix: Matrix): Rect {
  return boundsOf(mapCommands(rectCommands(rect), matrix));
}

/** A rectangle pulled in to where arithmetic stays exact. */
export function confine({ x, y, width, height }: Rect, far = FAR): Rect {
  const [left, top] = [clamp(x, -far, far), clamp(y, -far, far)];
  return { x: left, y: top, width: clamp(x + width, -far, far) - left, height: clamp(y + height, -far, far) - top };
}

/** The canvas's coordinates of a rectangle or picture, if it is upright there. */
export function uprightRect({ shape, state: { matrix } }: Drawing): Rect | null {
  return 'rect' in shape && matrix[1] === 0 && matrix[2] === 0 ? mapRect(shape.rect, matrix) : null;
}

function withShadow(box: Rect, { x, y, sigma }: Shadow): Rect {
  return boundsOf([...rectCommands(box), ...rectCommands(inflate(offsetRect(box, x, y), 3 * sigma))]);
}

function extentOf(shape: Shape, state: State, isStroke: boolean): Rect {
  // A mitre or a square cap reaches beyond half the width.
  const corner = Math.max(state.lineJoin === 'miter' ? state.miterLimit : 1, Math.SQRT2);
  const reach = isStroke ? (state.lineWidth / 2) * corner : 0;
  if (shape.kind === 'path') return inflate(boundsOf(shape.commands), reach);
  if (shape.kind !== 'text') return shape.rect;
  return mapRect(inflate(shape.layout.ink, reach), [shape.squeeze, 0, 0, 1, shape.x, shape.y]);
}

/** Describes a drawing call. */
export function drawingOf(state: State, shape: Shape, isStroke = false): Drawing {
  let bounds = confine(mapRect(confine(extentOf(shape, state, isStroke), 1e100), state.matrix));
  for (const effect of state.filter.effects) {
    if (effect.kind === 'blur') bounds = inflate(bounds, 3 * effect.sigma);
    if (effect.kind === 'shadow') bounds = withShadow(bounds, effect);
  }
  const shadow = shadowOf(state);
  if (shadow) bounds = withShadow(bounds, shadow);
  bounds = isUnbounded(state) ? EVERYWHERE : confine(bounds);
  if (state.clip) bounds = intersectRects(bounds, state.clip.bounds);
  const style = isStroke ? state.strokeStyle : state.fillStyle;
  const ink = 'ink' in style ? style.ink : style;
  return { state, shape, ink, isStroke, bounds: Number.isNaN(bounds.width + bounds.height) ? EMPTY_RECT : bounds };
}
