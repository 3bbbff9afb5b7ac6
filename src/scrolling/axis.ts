import { clamp } from '../../render/geometry.js';
import { SHOW_SB_DEFAULT } from './styles.js';

/** What a window scrolls along one direction. Lengths are in pixels where it has a rate, and else in the program's units. */
export class ScrollAxis {
  position = 0;
  /** The length in view. */
  thumb = 0;
  /** The whole length. */
  range = 0;
  /** Pixels per scroll unit; 0 where the program does its own scrolling. */
  rate = 0;
  /** Scroll units in a page; 0 for what is in view. */
  pageUnits = 0;
  /** One of `SHOW_SB_*`. */
  visibility = SHOW_SB_DEFAULT;
  /** The fraction of a step that small movements have added up to. */
  #remainder = 0;

  constructor(readonly orientation: number) {}

  /** The greatest position. */
  get limit(): number {
    return Math.max(0, this.range - this.thumb);
  }

  /** The length of a scroll unit. */
  get unit(): number {
    return this.rate || 1;
  }

  /** How far an arrow key goes. A rate of 1 asks for precision, not for lines of one pixel. */
  get line(): number {
    return this.rate === 1 ? 16 : this.unit;
  }

  /** How far a page goes. */
  get page(): number {
    return (this.pageUnits || Math.max(1, Math.floor(this.thumb / this.unit))) * this.unit;
  }

  /** The position in scroll units. At the end it rounds up, so that scrolling there again moves nothing. */
  get positionInUnits(): number {
    return (this.position === this.limit ? Math.ceil : Math.floor)(this.position / this.unit);
  }

  /** The whole length in scroll units. */
  get rangeInUnits(): number {
    return Math.ceil(this.range / this.unit);
  }

  /** The length in view in scroll units: the range less the greatest position. */
  get thumbInUnits(): number {
    return this.limit > 0 ? this.rangeInUnits - Math.ceil(this.limit / this.unit) : Math.ceil(this.thumb / this.unit);
  }

  /** The nearest position that exists. */
  clamp(position: number): number {
    return clamp(Math.round(position), 0, this.limit) | 0;
  }

  /** Whether there is room to go in the direction of `distance`. */
  canMove(distance: number): boolean {
    return distance < 0 ? this.position > 0 : distance > 0 && this.position < this.limit;
  }

  /** The position after a movement that may have a fraction, which is kept for the next one. */
  advance(distance: number): number {
    const total = distance + (distance * this.#remainder > 0 ? this.#remainder : 0);
    this.#remainder = total % 1;
    return this.position + Math.trunc(total);
  }
}
