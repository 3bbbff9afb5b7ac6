export {
  Brush,
  BRUSHSTYLE_SOLID,
  BRUSHSTYLE_TRANSPARENT,
  BRUSHSTYLE_STIPPLE,
  BRUSHSTYLE_BDIAGONAL_HATCH,
  BRUSHSTYLE_CROSSDIAG_HATCH,
  BRUSHSTYLE_FDIAGONAL_HATCH,
  BRUSHSTYLE_CROSS_HATCH,
  BRUSHSTYLE_HORIZONTAL_HATCH,
  BRUSHSTYLE_VERTICAL_HATCH,
} from './brush.js';
export type { GradientStop } from './brush-gradient.js';
export * from './canvas2d/index.js';
export {
  Colour,
  type ColourLike,
  ALPHA_TRANSPARENT,
  ALPHA_OPAQUE,
  C2S_NAME,
  C2S_CSS_SYNTAX,
  C2S_HTML_SYNTAX,
} from './colour.js';
export { DC } from './dc/dc.js';
export { MM_TEXT, MM_METRIC, MM_LOMETRIC, MM_TWIPS, MM_POINTS } from './dc/coordinates.js';
export { ODDEVEN_RULE, WINDING_RULE } from './dc/fill-rules.js';
export { FLOOD_SURFACE, FLOOD_BORDER } from './dc/fills.js';
export { GraphicsPath } from './dc/graphics-path.js';
export { Palette, ColourMap } from './palette.js';
export {
  CLEAR,
  XOR,
  INVERT,
  OR_REVERSE,
  AND_REVERSE,
  COPY,
  AND,
  AND_INVERT,
  NO_OP,
  NOR,
  EQUIV,
  SRC_INVERT,
  OR_INVERT,
  NAND,
  OR,
  SET,
} from './dc/logical-functions.js';
export { Font } from './font.js';
export * from './font-styles.js';
export { MemoryDC } from './dc/memory-dc.js';
export { Animation, ANIMATION_TYPE_ANY, ANIMATION_TYPE_GIF } from './image/animation.js';
export { Bitmap } from './image/bitmap.js';
export { ImageList } from './image/image-list.js';
export { ImageError } from './image/limits.js';
export type { Point, Rect, Size } from './geometry.js';
export {
  Pen,
  PENSTYLE_SOLID,
  PENSTYLE_DOT,
  PENSTYLE_LONG_DASH,
  PENSTYLE_SHORT_DASH,
  PENSTYLE_DOT_DASH,
  PENSTYLE_USER_DASH,
  PENSTYLE_TRANSPARENT,
  JOIN_BEVEL,
  JOIN_MITER,
  JOIN_ROUND,
  CAP_ROUND,
  CAP_PROJECTING,
  CAP_BUTT,
} from './pen.js';
export { Region } from './region.js';
export * from './stock.js';
export type { FontMetrics, TextExtent } from './text/measure.js';
export { PdfDC, type PdfOptions } from './vector/pdf-dc.js';
export { SvgDC } from './vector/svg-dc.js';
