import type { Rect } from '../geometry.js';

/** An anticlockwise rotation. */
export interface Turn {
  readonly degrees: number;
  readonly cos: number;
  readonly sin: number;
}

/** The rotation by an angle, exact for right angles; null for none. */
export function turnBy(angle: number): Turn | null {
  const degrees = angle % 360;
  if (degrees === 0) return null;
  const radians = (degrees * Math.PI) / 180;
  const exact = (value: number): number => (degrees % 90 === 0 ? Math.round(value) : value);
  return { degrees, cos: exact(Math.cos(radians)), sin: exact(Math.sin(radians)) };
}

/** The whole pixels that a box may touch once turned about the origin and moved on by less than a pixel. */
export function turnedBounds(box: Rect, turn: Turn | null): Rect {
  const { cos, sin } = turn ?? { cos: 1, sin: 0 };
  const centreX = box.x + box.width / 2;
  const centreY = box.y + box.height / 2;
  const width = Math.abs(box.width * cos) + Math.abs(box.height * sin);
  const height = Math.abs(box.width * sin) + Math.abs(box.height * cos);
  return {
    x: Math.floor(centreX * cos + centreY * sin - width / 2) - 1,
    y: Math.floor(centreY * cos - centreX * sin - height / 2) - 1,
    width: Math.ceil(width) + 4,
    height: Math.ceil(height) + 4,
  };
}
