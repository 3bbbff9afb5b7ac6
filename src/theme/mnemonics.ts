import type { DC } from '../../render/index.js';
import { drawRule } from './drawing.js';

/** A label with its `&` marks taken out. */
export interface ParsedLabel {
  readonly text: string;
  /** The offset in `text` of the character that followed the first single `&`, or -1. */
  readonly mnemonicAt: number;
  /** That character in lower case, or empty. */
  readonly mnemonic: string;
}

/** Reads a label in which `&x` marks the mnemonic and `&&` stands for an ampersand. */
export function parseLabel(label: string): ParsedLabel {
  if (!label.includes('&')) return { text: label, mnemonicAt: -1, mnemonic: '' };
  let removed = 0;
  let mnemonicAt = -1;
  let mnemonic = '';
  const text = label.replace(/&(.?)/gsu, (_match, next: string, offset: number) => {
    if (mnemonicAt < 0 && next !== '&' && next.trim() !== '') {
      mnemonicAt = offset - removed;
      mnemonic = next.toLowerCase();
    }
    removed++;
    return next;
  });
  return { text, mnemonicAt, mnemonic };
}

/** The text as a label that shows it unchanged. */
export function escapeMnemonics(text: string): string {
  return text.replaceAll('&', '&&');
}

/** Draws the label from its top left corner, and with `underline` marks its mnemonic. That changes pen and brush. */
export function drawParsedLabel(dc: DC, label: ParsedLabel, x: number, y: number, underline: boolean): void {
  const { text, mnemonicAt, mnemonic } = label;
  dc.drawText(text, x, y);
  if (!underline || mnemonicAt < 0) return;
  const lines = text.slice(0, mnemonicAt).split('\n');
  const before = lines.at(-1) ?? '';
  const left = dc.getTextExtent(before).width;
  const right = dc.getTextExtent(before + text.slice(mnemonicAt, mnemonicAt + mnemonic.length)).width;
  const { ascent, height } = dc.getFontMetrics();
  const rule = { x: x + left, y: y + (lines.length - 1) * height + ascent + 1, width: right - left, height: 1 };
  drawRule(dc, rule, dc.getTextForeground());
}
