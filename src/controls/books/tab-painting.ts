import { insetRect, intersectRects, isEmpty, uniformInsets, type Rect } from '../../../render/geometry.js';
import type { Bitmap, Colour, DC } from '../../../render/index.js';
import { drawIcon } from '../../theme/art-drawing.js';
import { drawBox, drawRule, drawSymbol } from '../../theme/drawing.js';
import { drawParsedLabel } from '../../theme/mnemonics.js';
import { theme } from '../../theme/theme.js';
import type { Arrow, TabStrip } from './tab-strip.js';

const UNDERLINE = 3;
/** Keeps a tab's highlight clear of the underline, and of the next tab. */
const FACE_INSETS = {
  row: { ...uniformInsets(5), left: 1, right: 1 },
  column: { ...uniformInsets(5), top: 1, bottom: 1 },
};

/** What decides the look of the tabs. */
export interface TabsLook {
  readonly selection: number;
  readonly hovered: number | Arrow | null;
  readonly pressed: number | Arrow | null;
  readonly ink: Colour;
  readonly isEnabled: boolean;
  readonly showsFocus: boolean;
  readonly showsMnemonics: boolean;
  imageOf(index: number): Bitmap | null;
}

/** Draws the strip with its arrows and the tabs that are in view. */
export function paintTabs(dc: DC, strip: TabStrip, look: TabsLook): void {
  const { colours, metrics } = theme();
  const inner = strip.side === 'left' || strip.side === 'top' ? 'end' : 'start';
  const paintFace = (part: number | Arrow, rect: Rect): Rect => {
    const face = insetRect(rect, strip.isVertical ? FACE_INSETS.column : FACE_INSETS.row);
    if (look.isEnabled && look.hovered === part) {
      drawBox(dc, face, metrics.radius, look.pressed === part ? colours.pressed : colours.hover);
    }
    return face;
  };
  drawRule(dc, strip.innerEdge(strip.rect, 1), colours.separator, inner);
  for (const arrow of ['back', 'forward'] as const) {
    const rect = strip.arrowRect(arrow);
    if (isEmpty(rect)) break;
    const canScroll = strip.offset !== (arrow === 'back' ? 0 : strip.maxOffset);
    const symbols = strip.isVertical
      ? ({ back: 'up', forward: 'down' } as const)
      : ({ back: 'left', forward: 'right' } as const);
    if (canScroll) paintFace(arrow, rect);
    drawSymbol(dc, symbols[arrow], rect, canScroll ? look.ink : colours.disabledText, metrics.iconSize);
  }
  const { viewport } = strip;
  dc.setClippingRegion(viewport);
  dc.setTextForeground(look.ink);
  for (const [index, tab] of strip.tabs.entries()) {
    const rect = strip.rectOf(tab);
    if (isEmpty(intersectRects(rect, viewport))) continue;
    const face = paintFace(index, rect);
    if (index === look.selection) {
      drawRule(dc, strip.innerEdge(rect, UNDERLINE), look.isEnabled ? colours.accent : colours.disabledText, inner);
      if (look.showsFocus) drawBox(dc, face, metrics.radius, null, colours.focusRing, metrics.focusRingWidth);
    }
    const { icon, text } = strip.contentOf(tab);
    const image = icon && look.imageOf(index);
    if (image) drawIcon(dc, image, icon, look.ink, look.isEnabled);
    drawParsedLabel(dc, tab.label, text.x, text.y, look.showsMnemonics);
  }
  dc.destroyClippingRegion();
}
