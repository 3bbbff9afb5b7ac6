import { clamp, ORIGIN, type Point } from '../../render/geometry.js';

/** Only this many milliseconds before the lift count, so a finger that stopped first throws nothing. */
const MEMORY = 100;
/** Pixels per millisecond. */
const MAX_SPEED = 8;

/** Estimates how fast a finger was going when it lifted. */
export class VelocityTracker {
  #samples: { point: Point; time: number }[] = [];

  /** Notes a position. `time` is in milliseconds, and may wrap at 32 bits. */
  add(point: Point, time: number): void {
    this.#samples = this.#samples.filter((sample) => (time - sample.time) >>> 0 <= MEMORY);
    this.#samples.push({ point, time });
  }

  /** Pixels per millisecond. */
  get velocity(): Point {
    const [first] = this.#samples;
    const last = this.#samples.at(-1);
    const elapsed = first && last ? (last.time - first.time) >>> 0 : 0;
    if (!first || !last || elapsed === 0) return ORIGIN;
    const along = (side: 'x' | 'y'): number =>
      clamp((last.point[side] - first.point[side]) / elapsed, -MAX_SPEED, MAX_SPEED);
    return { x: along('x'), y: along('y') };
  }
}
