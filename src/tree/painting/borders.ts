import { insetRect, uniformInsets, type Rect } from '../../../render/geometry.js';
import type { Colour } from '../../../render/index.js';
import { theme } from '../../theme/theme.js';
import type { WindowNode } from '../node.js';
import { BORDER_MASK, BORDER_RAISED, BORDER_SIMPLE, BORDER_STATIC, BORDER_SUNKEN, BORDER_THEME } from '../styles.js';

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
export function hasRoundBorder({ attributes, style }: WindowNode): boolean {
  return !attributes.box && attributes.isField && (style & (BORDER_THEME | BORDER_SUNKEN)) !== 0;
}

/** How many pixels the window's border takes on each side. */
export function borderWidth(node: WindowNode): number {
  const { box } = node.attributes;
  if (box || !(node.style & BORDER_MASK)) return box?.borderWidth ?? 0;
  return hasRoundBorder(node) ? FIELD_BORDER : ringsOf(node.style).length;
}

/** Draws the style's border just inside `outer`, with rings that are `line` wide. Both are in device pixels. */
export function drawBorder(style: number, outer: Rect, line: number, fill: (rect: Rect, colour: Colour) => void): void {
  ringsOf(style).forEach(([lit, shaded], depth) => {
    const { x, y, width, height } = insetRect(outer, uniformInsets(depth * line));
    if (width <= 0 || height <= 0) return;
    fill({ x, y, width, height: line }, lit);
    fill({ x, y, width: line, height }, lit);
    fill({ x, y: y + height - line, width, height: line }, shaded);
    fill({ x: x + width - line, y, width: line, height }, shaded);
  });
}
