import type { Sheet2D } from '../../../render/canvas2d/engine/sheet.js';
import { canvasEngine } from '../../../render/canvas2d/load.js';
import {
  intersectRects,
  mirrorRect,
  rectOfSize,
  sameRect,
  sameSize,
  type Rect,
  type Size,
} from '../../../render/geometry.js';
import { Bitmap, MemoryDC, type CanvasRenderingContext2D } from '../../../render/index.js';
import { RasterPainter } from '../../../render/raster/raster-painter.js';
import { badArgument } from '../../base/arguments.js';
import { chainHandles } from '../../events/evt-handler.js';
import { EVT_CHAR, EVT_KEY_DOWN } from '../../events/key-events.js';
import { clientRect } from '../../tree/coordinates.js';
import { Layout_LeftToRight } from '../../tree/direction.js';
import { NODE } from '../../tree/node.js';
import { invalidateClient } from '../../tree/painting/invalidation.js';
import { paintingOf, updateRegionOf, type Placement } from '../../tree/painting/paint-pass.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import type { Window } from '../../window/window.js';
import { Control, type ControlOptions } from '../control.js';

/** The size of the web's canvas. */
const BEST_SIZE: Size = { width: 300, height: 150 };
const MAX_SIDE = 32767;

/**
 * A window that keeps what is drawn with its 2D context, like the web's `<canvas>`. Coordinates are logical pixels, and
 * the drawing is sharp at every scale. Its parent shows through until it is given a background colour. Its label is
 * its name for screen readers. Tab stops at it only if it has a handler for keys. Like the web's, it is not mirrored:
 * its layout direction starts as `Layout_LeftToRight`.
 */
export class Canvas2D extends Control {
  static {
    throwsOnceDestroyed(this);
  }

  #drawing: { readonly sheet: Sheet2D; readonly context: CanvasRenderingContext2D<Canvas2D> } | null = null;
  /** The size that a program has assigned, and the client size during which it holds. */
  #assigned: { readonly size: Size; readonly during: Size } | null = null;
  /** An area that is known to await painting. */
  #damaged: Rect | null = null;

  constructor(parent: Window, options?: ControlOptions) {
    super(parent, options, { name: 'canvas2D' });
    this.setLayoutDirection(Layout_LeftToRight);
    this.finishCreating(options);
  }

  /**
   * The drawing's width in logical pixels, which is the client area's after every resize. Assigning to it resets the
   * context, as on the web, and resizes the window too unless that is in a sizer.
   */
  get width(): number {
    return this.#size.width;
  }

  set width(width: number) {
    this.#assign('width', width);
  }

  /** The drawing's height, as for `width`. */
  get height(): number {
    return this.#size.height;
  }

  set height(height: number) {
    this.#assign('height', height);
  }

  /** The window itself. Where the DOM's types are loaded it has theirs, so that libraries for the web accept it. */
  get canvas(): typeof globalThis extends { HTMLCanvasElement: { prototype: infer Element } } ? Element : Canvas2D {
    return this as never;
  }

  /** The one context of the window; null for any type but `2d`. Once the window is destroyed, it draws nothing. */
  getContext(type: '2d', settings?: object): CanvasRenderingContext2D<Canvas2D>;
  getContext(type: string, settings?: object): CanvasRenderingContext2D<Canvas2D> | null;
  getContext(type: string): CanvasRenderingContext2D<Canvas2D> | null {
    if (type !== '2d') return null;
    if (this.#drawing) return this.#drawing.context;
    const node = this[NODE];
    const engine = canvasEngine();
    const sheet = new engine.Sheet2D({
      layout: () => ({ size: this.#size, scale: node.root.host?.scale ?? 1 }),
      changed: (area) => this.#damage(area),
    });
    node.overlay = { backdrop: null, composite: (place) => this.#composite(sheet, place) };
    node.onDestroy(() => sheet.dispose());
    this.#drawing = { sheet, context: new engine.CanvasRenderingContext2D<Canvas2D>(this, sheet) };
    return this.#drawing.context;
  }

  /** A copy of the drawing, at the window's scale. It is not OK if the window has no area. */
  toBitmap(): Bitmap {
    const { width, height } = this.#size;
    if (width === 0 || height === 0) return new Bitmap();
    const bitmap = Bitmap.withLogicalSize({ width, height }, this.getContentScaleFactor());
    new MemoryDC(bitmap).getContext2D().drawImage(this, 0, 0, bitmap.getLogicalWidth(), bitmap.getLogicalHeight());
    return bitmap;
  }

  /** The drawing as a `data:` URL, which always holds a PNG. */
  toDataURL(): string {
    const bitmap = this.toBitmap();
    const url = bitmap.isOk() ? `data:image/png;base64,${Buffer.from(bitmap.toPNG()).toString('base64')}` : 'data:,';
    bitmap.dispose();
    return url;
  }

  override acceptsFocusFromKeyboard(): boolean {
    const { eventHandler } = this[NODE];
    const takesKeys = chainHandles(eventHandler, EVT_KEY_DOWN) || chainHandles(eventHandler, EVT_CHAR);
    return takesKeys && super.acceptsFocusFromKeyboard();
  }

  override doGetBestSize(): Size {
    return BEST_SIZE;
  }

  get #size(): Size {
    const { width, height } = clientRect(this[NODE]);
    if (this.#assigned && !sameSize(this.#assigned.during, { width, height })) this.#assigned = null;
    return this.#assigned?.size ?? { width, height };
  }

  #assign(side: keyof Size, value: number): void {
    const length = Math.trunc(value);
    if (!(length >= 0 && length <= MAX_SIDE))
      throw badArgument(`Canvas2D.${side}`, `a number from 0 to ${MAX_SIDE}`, value);
    const node = this[NODE];
    if (node.isDying) return;
    this.#drawing?.context.reset();
    const size = { ...this.#size, [side]: length };
    if (!this.getContainingSizer()) this.setClientSize(size);
    this.#assigned = { size, during: clientRect(node) };
  }

  #damage(area: Rect): void {
    const node = this[NODE];
    const known = this.#damaged;
    if (known && sameRect(intersectRects(known, area), area)) return;
    // What its own paint handler draws is laid over that same paint, and must not ask for another without end.
    const inClient = node.isMirrored ? mirrorRect(area, clientRect(node).width) : area;
    if (paintingOf(node) && updateRegionOf(node).containsRect(inClient)) return;
    this.#damaged = area;
    invalidateClient(node, inClient);
  }

  #composite(sheet: Sheet2D, { pixels, region: clip, client: origin, scale }: Placement): void {
    this.#damaged = null;
    const whole = sheet.whole();
    if (!whole) return;
    const { picture, size } = whole;
    new RasterPainter(pixels, { scale, origin, clip, size }).image(
      picture,
      rectOfSize(picture.buffer),
      rectOfSize(size),
      1,
    );
  }
}
