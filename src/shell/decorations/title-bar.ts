import { clamp, insetRect, uniformInsets } from '../../../render/geometry.js';
import type { DC } from '../../../render/index.js';
import { ellipsize } from '../../../render/text/wrap.js';
import { drawBox, drawRule, drawSymbol } from '../../theme/drawing.js';
import { theme } from '../../theme/theme.js';
import { buttonAreas, type Look, type TitleButton } from './look.js';

/** No title bar has room for more characters, so the rest need not be measured. */
const MAX_TITLE_LENGTH = 1000;

/** The button under the pointer or a finger. */
export interface Highlight {
  readonly button: TitleButton;
  readonly isPressed: boolean;
}

/** Draws a title bar with square corners, from the DC's origin. */
export function drawTitleBar(dc: DC, look: Look, width: number, highlight: Highlight | null): void {
  const { colours, metrics, font } = theme();
  const height = look.titleHeight;
  const ink = look.isActive ? colours.text : colours.dimText;
  drawBox(dc, { x: 0, y: 0, width, height }, 0, look.isActive ? colours.titleBar : colours.window);
  drawRule(dc, { x: 0, y: height - 1, width, height: 1 }, colours.separator, 'end');

  const areas = buttonAreas(look, width);
  for (const [button, area] of areas) {
    const square = { ...area, y: (height - area.width) >> 1, height: area.width };
    const disc = insetRect(square, uniformInsets(Math.round(area.width * 0.15)));
    drawBox(dc, disc, disc.width / 2, look.isActive ? colours.button : colours.hover);
    const lit = highlight?.button === button ? highlight : null;
    if (lit) drawBox(dc, disc, disc.width / 2, lit.isPressed ? colours.pressed : colours.hover);
    const symbol = button === 'maximize' && look.isMaximized ? 'restore' : button;
    drawSymbol(dc, symbol, disc, lit ? colours.text : ink, metrics.iconSize);
  }

  const [before, after] = [areas[look.leftCount - 1]?.[1], areas[look.leftCount]?.[1]];
  const left = before ? before.x + before.width + metrics.spacing : metrics.margin;
  const right = after ? after.x - metrics.spacing : width - metrics.margin;
  if (right <= left) return;
  const bold = font.bold();
  const oneLine = look.title.slice(0, MAX_TITLE_LENGTH).replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');
  const title = ellipsize(oneLine, bold, right - left);
  dc.setFont(bold);
  dc.setTextForeground(ink);
  const extent = dc.getTextExtent(title);
  // Centred on the window, until the buttons push it aside.
  const x = clamp(Math.round((width - extent.width) / 2), left, Math.max(left, right - extent.width));
  dc.drawText(title, x, Math.round((height - 1 - extent.height) / 2));
}
