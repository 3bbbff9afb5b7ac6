import type { Rect } from '../../render/geometry.js';
import type { Colour } from '../../render/index.js';
import { theme } from '../theme/theme.js';
import type { WindowNode } from './node.js';
import { BORDER_MASK, BORDER_RAISED, BORDER_SIMPLE, BORDER_STATIC, BORDER_SUNKEN, BORDER_THEME } from './styles.js';

/** One pixel of border: the colour of its top and left, and of its bottom and right. */
type Ring = readonly [Colour, Colour];

const NO_RINGS: readonly Ring[] = [];

function ringsOf(style: number): readonly Ring[] {
  const { border, shade, highlight, window } = theme().colours;
  switch (style & BORDER_MASK) {
    case BORDER_SIMPLE:
      return [[shade, shade]];
    case BORDER_THEME:
      return [[border, border]];
    case BORDER_STATIC:
      return [[border, highlight]];
    case BORDER_SUNKEN:
      return [
        [border, highlight],
        [shade, window],
      ];
    case BORDER_RAISED:
      return [
        [border, shade],
        [highlight, border],
      ];
    default:
      return NO_RINGS;
  }
}

/** The most that a field's corners are rounded, which keeps them clear of the client area. */
export const FIELD_RADIUS = 7;
/** A field's outline, and the margin inside it. */
const FIELD_BORDER = 3;

/** Whether the window's border is a field's, whose corners show the parent. */
export function hasRoundBorder({ isField, style }: WindowNode): boolean {
  return isField && (style & (BORDER_THEME | BORDER_SUNKEN)) !== 0;
}

/** How many pixels the window's border takes on each side. */
export function borderWidth(node: WindowNode): number {
  if (!(node.style & BORDER_MASK)) return 0;
  return hasRoundBorder(node) ? FIELD_BORDER : ringsOf(node.style).length;
}

/** Draws the style's border just inside `outer`. */
export function drawBorder(style: number, outer: Rect, fill: (rect: Rect, colour: Colour) => void): void {
  ringsOf(style).forEach(([lit, shaded], depth) => {
    const x = outer.x + depth;
    const y = outer.y + depth;
    const width = outer.width - 2 * depth;
    const height = outer.height - 2 * depth;
    if (width <= 0 || height <= 0) return;
    fill({ x, y, width, height: 1 }, lit);
    fill({ x, y, width: 1, height }, lit);
    fill({ x, y: y + height - 1, width, height: 1 }, shaded);
    fill({ x: x + width - 1, y, width: 1, height }, shaded);
  });
}
