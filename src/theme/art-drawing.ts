import type { Rect } from '../../render/geometry.js';
import { Brush, GraphicsPath, Pen, WINDING_RULE, type Bitmap, type Colour, type DC } from '../../render/index.js';
import type { ArtShape } from './art-shapes.js';
import { theme } from './theme.js';

const GRID = 16;
const DISABLED_OPACITY = 0.4;

/** The shape that a bitmap was drawn from, and the pixels that it had then. */
const origins = new WeakMap<Bitmap, { shape: ArtShape; pixels: object; stamp: number }>();

function toPath(data: string, left: number, top: number, scale: number): GraphicsPath {
  const path = new GraphicsPath();
  for (const [, command, numbers = ''] of data.matchAll(/([A-Z])([^A-Z]*)/g)) {
    const [a = 0, b = 0, c = 0, d = 0, e = 0, f = 0] = numbers.split(' ').map((text) => Number(text) * scale);
    if (command === 'M') path.moveToPoint(left + a, top + b);
    else if (command === 'L') path.addLineToPoint(left + a, top + b);
    else if (command === 'H') path.addLineToPoint(left + a, path.getCurrentPoint().y);
    else if (command === 'V') path.addLineToPoint(path.getCurrentPoint().x, top + a);
    else if (command === 'Q') path.addQuadCurveToPoint(left + a, top + b, left + c, top + d);
    else if (command === 'C') path.addCurveToPoint(left + a, top + b, left + c, top + d, left + e, top + f);
    else if (command === 'R') path.addRoundedRectangle(left + a, top + b, c, d, e);
    else if (command === 'O') path.addCircle(left + a, top + b, c);
    else path.closeSubpath();
  }
  return path;
}

/** Draws a shape as large as fits in the middle of `area`. That changes pen and brush. */
export function drawShape(dc: DC, shape: ArtShape, area: Rect, colour: Colour, isEnabled = true): void {
  const side = Math.min(area.width, area.height);
  const left = area.x + Math.floor((area.width - side) / 2);
  const top = area.y + Math.floor((area.height - side) / 2);
  const pathOf = (data: string): GraphicsPath => toPath(data, left, top, side / GRID);
  const { badge, line, fill, weight = 2 } = shape;
  const ink = badge?.ink ?? colour;
  if (badge) {
    dc.setBrush(new Brush(isEnabled ? badge.colour : colour));
    dc.fillPath(pathOf(badge.path));
  }
  if (line) {
    dc.setPen(new Pen(ink, (weight * side) / GRID));
    dc.strokePath(pathOf(line));
  }
  if (fill) {
    dc.setBrush(new Brush(ink));
    dc.fillPath(pathOf(fill), WINDING_RULE);
  }
}

/** Notes that the bitmap shows this shape, for as long as nothing changes its pixels. */
export function rememberShape(bitmap: Bitmap, shape: ArtShape): void {
  origins.set(bitmap, { shape, pixels: bitmap.pixels, stamp: bitmap.pixels.stamp });
}

/**
 * Draws a control's bitmap over `area`. Stock art is drawn from its outline, so it is sharp and takes `colour`; any
 * other bitmap is scaled to fit. Disabled, either is faded. This may change pen and brush.
 */
export function drawIcon(dc: DC, bitmap: Bitmap, area: Rect, colour: Colour, isEnabled = true): void {
  if (!bitmap.isOk()) return;
  const origin = origins.get(bitmap);
  if (origin?.pixels === bitmap.pixels && origin.stamp === bitmap.pixels.stamp) {
    const draw = (): void =>
      drawShape(dc, origin.shape, area, isEnabled ? colour : theme().colours.disabledText, isEnabled);
    if (origin.shape.turns) draw();
    else dc.unmirrored(area.x, area.width, draw);
  } else dc.drawStretchedBitmap(bitmap, area, isEnabled ? 1 : DISABLED_OPACITY);
}
