import type * as wx from 'wayframe';
import { waitFor } from 'wayframe/testing';
import { box, type Fixture } from './app.js';

const SIDE = 4;

/** The middle of a rectangle. */
export const middle = ({ x, y, width, height }: wx.Rect) => ({ x: x + (width >> 1), y: y + (height >> 1) });

/** Marks a window's corner with a colour, to learn where on the output its screen coordinates lie. */
export function markCorner(t: Fixture, window: wx.Window, colour = '#ff00ff') {
  const marker = box(window, colour, 0, 0, SIDE, SIDE);
  marker.acceptsFocus = () => false;
  /** From screen coordinates to the output's; null while the mark is covered. */
  const look = async () => {
    const origin = marker.clientToScreen({ x: 0, y: 0 });
    const shot = await t.shot();
    const seen = shot.count(colour) === SIDE * SIDE && shot.boundsOf(colour);
    return seen ? ({ x, y }: wx.Point) => ({ x: x - origin.x + seen.x, y: y - origin.y + seen.y }) : null;
  };
  return { look, find: () => waitFor(look) };
}
