import type { Rect } from '../../../render/geometry.js';
import type { Colour, DC } from '../../../render/index.js';
import { drawIcon } from '../../theme/art-drawing.js';
import { drawBox, drawRule, drawSymbol, evenBox, evenInset } from '../../theme/drawing.js';
import { drawParsedLabel, ellipsizeLabel, type ParsedLabel } from '../../theme/mnemonics.js';
import { theme } from '../../theme/theme.js';
import type { MenuItem } from './menu-item.js';
import type { MenuLayout } from './menu-layout.js';

/** Draws a label at the left of an area, centred from top to bottom and cut short to fit. */
export function drawMenuLabel(dc: DC, label: ParsedLabel, area: Rect, colour: Colour, underline: boolean): void {
  const shown = ellipsizeLabel(label, dc.getFont(), Math.max(0, area.width));
  const top = area.y + Math.round((area.height - dc.getFontMetrics().height) / 2);
  dc.setTextForeground(colour);
  drawParsedLabel(dc, shown, area.x, top, underline);
}

/** Draws one item, over whatever background it has. */
export function drawItem(dc: DC, item: MenuItem, row: Rect, layout: MenuLayout, underline: boolean): void {
  const { colours, metrics } = theme();
  const { padding, iconSize } = metrics;
  if (item.isSeparator()) {
    drawRule(dc, { ...row, y: row.y + (row.height >> 1), height: 1 }, colours.separator);
    return;
  }
  const colour = item.isEnabled() ? colours.text : colours.disabledText;
  const dim = item.isEnabled() ? colours.dimText : colours.disabledText;
  drawMark(dc, item, { ...row, x: row.x + padding - 2, width: iconSize }, colour);

  const bitmap = item.getBitmap();
  if (bitmap?.isOk()) {
    const top = row.y + Math.round((row.height - bitmap.getLogicalHeight()) / 2);
    const area = {
      x: row.x + layout.bitmapLeft,
      y: top,
      width: bitmap.getLogicalWidth(),
      height: bitmap.getLogicalHeight(),
    };
    drawIcon(dc, bitmap, area, colour, item.isEnabled());
  }

  let right = row.x + row.width - padding;
  if (item.isSubMenu()) {
    right -= iconSize;
    drawSymbol(dc, 'right', { ...row, x: right + 4, width: iconSize }, dim, iconSize);
  } else if (item.shortcutText) {
    const text = item.shortcutText;
    const { width } = dc.getTextExtent(text);
    right -= width;
    drawMenuLabel(dc, { text, mnemonic: '', mnemonicAt: -1 }, { ...row, x: right, width: width + 1 }, dim, false);
    right -= padding;
  }
  const left = row.x + layout.labelLeft;
  drawMenuLabel(dc, item.parsedLabel, { ...row, x: left, width: right - left }, colour, underline);
}

function drawMark(dc: DC, item: MenuItem, area: Rect, colour: Colour): void {
  if (item.isCheck() && item.isChecked()) drawSymbol(dc, 'check', area, colour, area.width);
  if (!item.isRadio()) return;
  const square = evenBox(dc, { ...area, y: area.y + ((area.height - area.width) >> 1), height: area.width });
  const [ring, dot] = [evenInset(dc, square, 1), evenInset(dc, square, Math.round(area.width / 4))];
  drawBox(dc, ring, ring.width / 2, null, item.isChecked() ? colour : theme().colours.disabledText);
  if (item.isChecked()) drawBox(dc, dot, dot.width / 2, colour);
}
