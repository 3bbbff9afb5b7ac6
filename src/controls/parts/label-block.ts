import type { Rect, Size } from '../../../render/geometry.js';
import type { DC } from '../../../render/index.js';
import { drawParsedLabel, ellipsizeLabel } from '../../theme/mnemonics.js';
import { sizeOf } from '../../tree/placement.js';
import type { Control } from '../control.js';
import type { MarkupPlace } from '../markup/markup-label.js';
import { showsMnemonics } from './mnemonic-keys.js';

/** The size of a control's label, which may have several lines; nothing if it is empty. */
export function measureLabel(control: Control): Size {
  const { text } = control.parsedLabel;
  if (text !== '' && control.markup) return control.markup.sizeAt(Infinity);
  if (text !== '' && !text.includes('\n')) return sizeOf(control.getTextExtent(text));
  const size = { width: 0, height: 0 };
  for (const line of text ? text.split('\n') : []) {
    const { width, height } = control.getTextExtent(line || ' ');
    size.width = Math.max(size.width, width);
    size.height += height;
  }
  return size;
}

/** How `drawLabelBlock` sets markup. */
export function blockPlace(area: Rect, alignment = 0): MarkupPlace {
  return { area, alignment, wrapWidth: Infinity, ellipsis: 'end' };
}

/** Draws a control's label from the top of `area`. `alignment` runs from 0, left, to 1. Lines too long are cut short. */
export function drawLabelBlock(dc: DC, control: Control, area: Rect, alignment = 0): void {
  const { text, mnemonic, mnemonicAt } = control.parsedLabel;
  const underlines = mnemonicAt >= 0 && showsMnemonics(control);
  if (control.markup) return control.markup.draw(dc, blockPlace(area, alignment), underlines);
  let { y } = area;
  let at = mnemonicAt;
  for (const line of text.split('\n')) {
    const { width, height } = dc.getTextExtent(line || ' ');
    const whole = { text: line, mnemonic, mnemonicAt: at < line.length ? at : -1 };
    const x = area.x + Math.floor(Math.max(0, area.width - width) * alignment);
    drawParsedLabel(dc, width > area.width ? ellipsizeLabel(whole, dc.getFont(), area.width) : whole, x, y, underlines);
    at -= line.length + 1;
    y += height;
  }
}
