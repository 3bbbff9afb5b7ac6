import type { Canvas } from 'canvaskit-wasm';
import { intersectRects, isEmpty, rectOfSize, sameRect, sameSize, type Rect, type Size } from '../../geometry.js';
import { StoredPicture } from '../../image/stored-picture.js';
import type { Picture } from '../../picture.js';
import { scaleRect } from '../../pixel-grid.js';
import { grow } from '../../retained/bounds.js';
import { skia } from '../../skia.js';
import {
  drawingOf,
  isPlain,
  mapRect,
  snapshotOf,
  uprightRect,
  weightOf,
  type Drawing,
  type Target,
} from './drawing.js';
import { Snapshot } from './images.js';
import { applyClip, paintDrawing } from './paint.js';
import { INITIAL, type Clip } from './state.js';

/** The most bytes of drawings, with their pictures, that are kept for drawing again. */
const MAX_WEIGHT = 64 * 2 ** 20;
/** The most device pixels along a side, and in all. A larger sheet is drawn less finely. */
const MAX_SIDE = 16384;
const MAX_PIXELS = 8192 * 4096;

/** What shows a sheet. */
export interface SheetOwner {
  /** The sheet's logical size and its scale, as they are now. */
  layout(): { readonly size: Size; readonly scale: number };
  /** A logical area has changed. */
  changed(area: Rect): void;
}

/** Device pixels, and what they were drawn for. */
interface Pixels {
  readonly picture: StoredPicture;
  readonly size: Size;
  readonly scale: number;
}

/** Whether nothing that came before a drawing shows after it. */
function hidesAll(drawing: Drawing, all: Rect): boolean {
  const { state, shape, ink } = drawing;
  if (state.clip || shape.kind !== 'rect') return false;
  const isSolid = isPlain(state) && state.globalAlpha === 1 && 'channels' in ink && ink.channels[3] === 1;
  const rect = (isSolid || state.globalCompositeOperation === 'clear') && uprightRect(drawing);
  return Boolean(rect && sameRect(intersectRects(rect, all), all));
}

/**
 * Drawing that lasts. Calls are noted, and turned into pixels when those are asked for. The notes since it was last
 * wholly covered are kept, within a limit, to draw again at another size or scale.
 */
export class Sheet2D implements Target {
  #owner: SheetOwner | null;
  #pixels: Pixels | null = null;
  #drawings: Drawing[] = [];
  #snapshots = new Set<Snapshot>();
  #weight = 0;
  /** How many of the drawings are in the pixels. */
  #painted = 0;
  /** Whether the drawings tell all. If not, the pixels hold what came before them. */
  #isComplete = true;

  constructor(owner: SheetOwner) {
    this.#owner = owner;
  }

  /** A window that has yet to show reports 1, so that counts as 2, which halves cleanly. */
  get scale(): number {
    const scale = this.#owner?.layout().scale ?? 1;
    return scale === 1 ? 2 : scale;
  }

  /** Notes a drawing. */
  draw(drawing: Drawing): void {
    if (!this.#owner) return;
    const all = rectOfSize(this.#owner.layout().size);
    if (!isEmpty(all) && hidesAll(drawing, all)) this.#forget(true);
    this.#drawings.push(drawing);
    this.#weight += weightOf(drawing);
    const snapshot = snapshotOf(drawing);
    if (snapshot && !this.#snapshots.has(snapshot)) {
      this.#snapshots.add(snapshot);
      this.#weight += snapshot.width * snapshot.height * 4;
    }
    if (this.#weight <= MAX_WEIGHT) snapshot?.keep();
    else {
      this.#render();
      this.#forget(false);
    }
    const area = intersectRects(grow(drawing.bounds, 1), all);
    if (!isEmpty(area)) this.#owner.changed(area);
  }

  /** Forgets all drawing. */
  clear(): void {
    this.#forget(true);
    this.#owner?.changed(rectOfSize(this.#owner.layout().size));
  }

  /** The device pixels around a logical area. */
  read(area: Rect): ReturnType<Target['read']> {
    const pixels = this.#render();
    if (!pixels) return null;
    const { picture, scale } = pixels;
    const matrix = [scale, 0, 0, scale, 0, 0] as const;
    return { picture, matrix, source: intersectRects(grow(mapRect(area, matrix), 0), rectOfSize(picture)) };
  }

  /** The device pixels and the logical size; null if it has no area. */
  whole(): { readonly picture: Picture; readonly size: Size } | null {
    return this.#render();
  }

  /** Frees the pixels. Later drawing is ignored. */
  dispose(): void {
    this.#forget(true);
    this.#pixels?.picture.dispose();
    this.#pixels = this.#owner = null;
  }

  #forget(isComplete: boolean): void {
    this.#drawings = [];
    this.#snapshots = new Set();
    this.#weight = this.#painted = 0;
    this.#isComplete = isComplete;
  }

  /** Brings the pixels up to date. */
  #render(): Pixels | null {
    const { size, scale: wanted } = this.#owner?.layout() ?? {};
    if (!size || !wanted || isEmpty(size)) return null;
    const { width, height } = size;
    const scale = Math.min(wanted, MAX_SIDE / Math.max(width, height), Math.sqrt(MAX_PIXELS / (width * height)));
    let pixels = this.#pixels;
    if (!pixels || pixels.scale !== scale || !sameSize(pixels.size, size)) pixels = this.#replacePixels(size, scale);
    else if (this.#isComplete && this.#painted === 0) pixels.picture.rewrite().pixels().fill(0);
    const drawings = this.#drawings.slice(this.#painted);
    this.#painted = this.#drawings.length;
    if (!this.#isComplete) this.#forget(false);
    if (drawings.length > 0) paintAll(pixels, drawings);
    return pixels;
  }

  #replacePixels(size: Size, scale: number): Pixels {
    const old = this.#pixels;
    const { width, height } = scaleRect(rectOfSize(size), scale);
    const picture = new StoredPicture({ width: Math.max(1, width), height: Math.max(1, height) });
    const pixels = (this.#pixels = { picture, size, scale });
    if (this.#isComplete) this.#painted = 0;
    else if (old?.scale === scale) picture.rewrite().copyFrom(old.picture.buffer, rectOfSize(old.picture));
    else if (old) {
      const [snapshot, source] = [Snapshot.of(old.picture), rectOfSize(old.picture)];
      paintAll(pixels, [drawingOf(INITIAL, { kind: 'image', snapshot, source, rect: rectOfSize(old.size) })]);
    }
    old?.picture.dispose();
    return pixels;
  }
}

/** Keeps a layer, for a shadow or a filter, as small as the drawing. */
function paintWithin(canvas: Canvas, drawing: Drawing, all: Rect): void {
  const { x, y, width, height } = intersectRects(grow(drawing.bounds, 2), grow(all, 1));
  if (width === 0) return;
  if (isPlain(drawing.state)) return paintDrawing(canvas, drawing);
  canvas.save();
  canvas.clipRect([x, y, x + width, y + height], skia().ClipOp.Intersect, false);
  paintDrawing(canvas, drawing);
  canvas.restore();
}

function paintAll({ picture, size, scale }: Pixels, drawings: readonly Drawing[]): void {
  const { canvas } = picture.rewrite();
  const count = canvas.save();
  try {
    canvas.scale(scale, scale);
    canvas.save();
    let clip: Clip | null = null;
    for (const drawing of drawings) {
      if (drawing.state.clip !== clip) {
        canvas.restore();
        canvas.save();
        applyClip(canvas, (clip = drawing.state.clip));
      }
      paintWithin(canvas, drawing, rectOfSize(size));
    }
  } finally {
    canvas.restoreToCount(count);
  }
}
