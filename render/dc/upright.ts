import type { Point, Rect, Size } from '../geometry.js';
import type { Bitmap } from '../image/bitmap.js';
import { numbersOf, type Coordinates } from './arguments.js';
import { DCImages } from './images.js';

/**
 * Gives text and bitmaps what shapes have: they count for the bounding box and meet each pixel once under a logical
 * function. They also hang down and to the right of their point, whichever way the axes grow.
 */
export abstract class DCUpright extends DCImages {
  /** Draws text, which may have several lines, with the top left corner of its extent at a point. */
  override drawText(text: string, x: number, y: number): void;
  override drawText(text: string, position: Point): void;
  override drawText(text: string, ...args: Coordinates[]): void {
    const [x, y] = numbersOf('drawText(text, x, y)', 2, args);
    this.#upright(x, y, () => {
      super.drawText(text, x, y);
      this.#include(x, y, this.getTextExtent(text));
    });
  }

  /** Draws text turned anticlockwise by an angle in degrees about the top left corner of its extent. */
  override drawRotatedText(text: string, x: number, y: number, angle: number): void;
  override drawRotatedText(text: string, position: Point, angle: number): void;
  override drawRotatedText(text: string, ...args: Coordinates[]): void {
    const [x, y, angle] = numbersOf('drawRotatedText(text, x, y, angle)', 3, args);
    this.#upright(x, y, () => {
      super.drawRotatedText(text, x, y, angle);
      const { width, height } = this.getTextExtent(text);
      const [sin, cos] = [Math.sin((angle * Math.PI) / 180), Math.cos((angle * Math.PI) / 180)];
      for (const u of [0, width])
        for (const v of [0, height]) this.calcBoundingBox(x + u * cos + v * sin, y + v * cos - u * sin);
    });
  }

  /**
   * Draws text, after a bitmap if one is given, placed in a rectangle by `ALIGN_` flags but not clipped to it. The
   * character at the offset `indexAccel` is underlined. Returns the box around what was drawn.
   */
  override drawLabel(text: string, rect: Rect, alignment?: number, indexAccel?: number): Rect;
  override drawLabel(text: string, bitmap: Bitmap | null, rect: Rect, alignment?: number, indexAccel?: number): Rect;
  override drawLabel(text: string, ...args: unknown[]): Rect {
    const [bitmap, rect, alignment, indexAccel] = (typeof args[1] === 'object' ? args : [null, ...args]) as [
      Bitmap | null,
      Rect,
      number?,
      number?,
    ];
    const [left, top, width, height] = numbersOf('drawLabel(text, rect)', 4, [rect]);
    const { signX, signY } = this.mapping;
    const x = signX < 0 ? left + width : left;
    const y = signY < 0 ? top + height : top;
    let box = rect;
    this.#upright(x, y, () => {
      box = super.drawLabel(text, bitmap, { x, y, width, height }, alignment, indexAccel);
      this.#include(box.x, box.y, box);
    });
    return {
      ...box,
      x: signX < 0 ? 2 * x - box.x - box.width : box.x,
      y: signY < 0 ? 2 * y - box.y - box.height : box.y,
    };
  }

  /** Draws a bitmap at its logical size, blended by its alpha. Its mask colour shows unless `useMask` is true. */
  override drawBitmap(bitmap: Bitmap, x: number, y: number, useMask?: boolean): void;
  override drawBitmap(bitmap: Bitmap, position: Point, useMask?: boolean): void;
  override drawBitmap(bitmap: Bitmap, ...args: unknown[]): void {
    const count = typeof args[0] === 'number' ? 2 : 1;
    const [x, y] = numbersOf('drawBitmap(bitmap, x, y)', 2, args.slice(0, count));
    this.#upright(x, y, () => {
      super.drawBitmap(bitmap, x, y, Boolean(args[count]));
      this.#include(x, y, bitmap.getLogicalSize());
    });
  }

  /** Draws a bitmap, mask applied, so that it fills a rectangle, with an opacity from 0 to 1. */
  override drawStretchedBitmap(bitmap: Bitmap, rect: Rect, opacity?: number): void {
    super.drawStretchedBitmap(bitmap, rect, opacity);
    this.#include(rect.x, rect.y, rect);
  }

  /** Copies an area of a DC, which may be this one. Returns false if the source has no pixels to read. */
  override blit(...args: Parameters<DCImages['blit']>): boolean {
    const isDone = super.blit(...args);
    if (isDone) this.drawnBox(args[0], args[1], args[2], args[3]);
    return isDone;
  }

  /** Like `blit`, but scales the source's area smoothly to fill the destination. */
  override stretchBlit(...args: Parameters<DCImages['stretchBlit']>): boolean {
    const isDone = super.stretchBlit(...args);
    if (isDone) this.drawnBox(args[0], args[1], args[2], args[3]);
    return isDone;
  }

  #include(x: number, y: number, { width, height }: Size): void {
    this.drawnBox(x, y, width, height);
  }

  /** Runs `draw` as one operation, with the axes the usual way round and the point (x, y) staying where it is. */
  #upright(x: number, y: number, draw: () => void): void {
    const { mapping } = this;
    const { settings } = mapping;
    if (mapping.signX > 0 && mapping.signY > 0) {
      this.group(draw);
      return;
    }
    mapping.change({ deviceOrigin: mapping.point({ x, y }), logicalOrigin: { x, y }, signs: { x: 1, y: 1 } });
    try {
      if (Number.isFinite(mapping.originX + mapping.originY)) this.group(draw);
    } finally {
      mapping.change(settings);
    }
  }
}
