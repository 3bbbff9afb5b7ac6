import type { Painter } from '../dc/painter.js';
import type { Rect } from '../geometry.js';
import type { Picture } from '../picture.js';

/** One drawing call, which can be carried out on any number of painters. */
export interface Mark {
  /** Holds every logical pixel that it may change. */
  readonly bounds: Rect;
  /** Whether it has a logical function other than `COPY`. */
  readonly isBitwise: boolean;
  /** How many coordinates or glyphs it holds on to. */
  readonly weight: number;
  /** The pictures that it reads. They are valid only during the call that made it. */
  readonly pictures: readonly Picture[];
  /** A closer test than `bounds`, of whether it may change a logical rectangle. */
  readonly touches: ((rect: Rect) => boolean) | undefined;
  /** Draws on a fresh painter, reading `copies` in place of `pictures` if given. */
  paint(painter: Painter, copies?: ReadonlyMap<Picture, Picture>): void;
}
