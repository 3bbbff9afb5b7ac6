import type { Point, Size } from '../../render/geometry.js';

/** A coordinate that is not specified. */
export const DefaultCoord = -1;
/** A position that is not specified. */
export const DefaultPosition: Point = Object.freeze({ x: -1, y: -1 });
/** A size that is not specified. */
export const DefaultSize: Size = Object.freeze({ width: -1, height: -1 });
