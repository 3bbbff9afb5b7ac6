import { oneOf } from '../drawing-tool.js';

/** A layout direction: that of the parent, or for a window without one, of the application. */
export const Layout_Default = 0;
/** A layout direction: x grows from the left edge. */
export const Layout_LeftToRight = 1;
/** A layout direction: x grows from the right edge, so that everything is mirrored. */
export const Layout_RightToLeft = 2;

/** The value itself, if it is a `Layout_` constant. */
export function toLayoutDirection(call: string, value: number): number {
  return oneOf(`${call}: the direction`, value, [Layout_Default, Layout_LeftToRight, Layout_RightToLeft], 'Layout_');
}
