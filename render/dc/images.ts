import { inRange } from '../drawing-tool.js';
import { intersectRects, offsetRect, rectOfSize, type Point, type Rect } from '../geometry.js';
import { Bitmap } from '../image/bitmap.js';
import type { Picture } from '../picture.js';
import { TIE } from '../pixel-grid.js';
import { numbersOf } from './arguments.js';
import type { DC } from './dc.js';
import { COPY, logicalMasks } from './logical-functions.js';
import type { Painter } from './painter.js';
import { DCText } from './text.js';

/** Pixels that a DC gives to a blit. */
export interface BlitSource {
  readonly picture: Picture;
  /** The pixels of the picture to take. */
  readonly source: Rect;
  /** Where they lie on the DC's target, in logical pixels. */
  readonly area: Rect;
}

const BLIT = 'blit(x, y, width, height, source, sourceX, sourceY)';
const STRETCH_BLIT = 'stretchBlit(x, y, width, height, source, sourceX, sourceY, sourceWidth, sourceHeight)';

/** Edges that lie halfway between device pixels must round the same way, or an exact copy would be scaled and blur. */
function offTies(painter: Painter, box: Rect): Rect {
  return painter.scale === undefined ? box : offsetRect(box, TIE, TIE);
}

/** A bitmap's picture with its present stamp, which drawing on that same bitmap would renew. */
export function pictureOf(bitmap: Bitmap, useMask: boolean): Picture {
  const { buffer, isOpaque, stamp } = useMask ? bitmap.picture : bitmap.pixels;
  return { buffer, isOpaque, stamp };
}

/** Returns the value if it is a bitmap; otherwise throws an error that names the call. */
export function checkBitmap(call: string, bitmap: Bitmap): Bitmap {
  if (bitmap instanceof Bitmap) return bitmap;
  throw new TypeError(`${call}: ${String(bitmap)} is not a Bitmap. Pass new Bitmap(…), or await Bitmap.load(…).`);
}

/** The members of a device context that draw bitmaps. */
export abstract class DCImages extends DCText {
  /** Draws a bitmap at its logical size, blended by its alpha. Its mask colour shows unless `useMask` is true. */
  drawBitmap(bitmap: Bitmap, x: number, y: number, useMask?: boolean): void;
  drawBitmap(bitmap: Bitmap, position: Point, useMask?: boolean): void;
  drawBitmap(bitmap: Bitmap, ...args: (number | Point | boolean | undefined)[]): void {
    const count = typeof args[0] === 'number' ? 2 : 1;
    const given = numbersOf('drawBitmap(bitmap, x, y)', 2, args.slice(0, count));
    const x = given[0];
    const y = given[1];
    const picture = pictureOf(checkBitmap('DC.drawBitmap', bitmap), Boolean(args[count]));
    this.upright(x, y, () => {
      this.#draw(picture, this.drawnBox(x, y, bitmap.getLogicalWidth(), bitmap.getLogicalHeight()), 1);
    });
  }

  /** Draws a bitmap, mask applied, so that it fills a rectangle, with an opacity from 0 to 1. */
  drawStretchedBitmap(bitmap: Bitmap, rect: Rect, opacity = 1): void {
    const [x, y, width, height] = numbersOf('drawStretchedBitmap(bitmap, rect)', 4, [rect]);
    inRange('DC.drawStretchedBitmap: the opacity', opacity, 0, 1);
    const picture = pictureOf(checkBitmap('DC.drawStretchedBitmap', bitmap), true);
    this.#draw(picture, this.drawnBox(x, y, width, height), opacity);
  }

  /** Copies an area of a DC, which may be this one. Returns false if the source has no pixels to read. */
  blit(
    x: number,
    y: number,
    width: number,
    height: number,
    source: DC,
    sourceX: number,
    sourceY: number,
    logicalFunction: number = COPY,
    useMask = false,
  ): boolean {
    numbersOf(BLIT, 6, [x, y, width, height, sourceX, sourceY]);
    const from = { x: sourceX, y: sourceY, width, height };
    return this.#blit('DC.blit', { x, y, width, height }, source, from, logicalFunction, useMask);
  }

  /** Like `blit`, but scales the source's area smoothly to fill the destination. */
  stretchBlit(
    x: number,
    y: number,
    width: number,
    height: number,
    source: DC,
    sourceX: number,
    sourceY: number,
    sourceWidth: number,
    sourceHeight: number,
    logicalFunction: number = COPY,
    useMask = false,
  ): boolean {
    numbersOf(STRETCH_BLIT, 8, [x, y, width, height, sourceX, sourceY, sourceWidth, sourceHeight]);
    const from = { x: sourceX, y: sourceY, width: sourceWidth, height: sourceHeight };
    return this.#blit('DC.stretchBlit', { x, y, width, height }, source, from, logicalFunction, useMask);
  }

  /** @internal Reads an area of the target, giving null for one outside it. Absent if the target has no pixels. */
  protected get reader(): ((area: Rect, useMask: boolean) => BlitSource | null) | undefined {
    const { painter } = this;
    if (!painter.read) return undefined;
    return (wanted) => {
      const found = painter.read?.(wanted);
      return found ? { area: intersectRects(wanted, rectOfSize(painter.size)), ...found } : null;
    };
  }

  #draw(picture: Picture, box: Rect | null, opacity: number): void {
    const { painter } = this;
    if (box) painter.image(picture, rectOfSize(picture.buffer), offTies(painter, box), opacity);
  }

  #blit(call: string, to: Rect, source: DCImages, from: Rect, logicalFunction: number, useMask: boolean): boolean {
    if (!(source instanceof DCImages)) {
      throw new TypeError(`${call}: the source is not a DC. For a bitmap, pass new MemoryDC(bitmap).`);
    }
    logicalMasks(logicalFunction, call);
    const { reader } = source;
    const wanted = source.mapping.box(from.x, from.y, from.width, from.height);
    const found = wanted && reader?.(wanted, useMask);
    const { painter } = this;
    if (!reader) return false;
    const box = this.drawnBox(to.x, to.y, to.width, to.height);
    if (!found || !box) return true;
    // What lies outside the source leaves its share of the destination alone.
    const { area } = found;
    const scaleX = box.width / wanted.width;
    const scaleY = box.height / wanted.height;
    const dest = {
      x: box.x + (area.x - wanted.x) * scaleX,
      y: box.y + (area.y - wanted.y) * scaleY,
      width: area.width * scaleX,
      height: area.height * scaleY,
    };
    painter.setLogicalFunction(logicalFunction);
    try {
      painter.image(found.picture, found.source, offTies(painter, dest), 1);
    } finally {
      painter.setLogicalFunction(this.getLogicalFunction());
    }
    return true;
  }
}
