import type { DC, Font } from '../../render/index.js';
import { clusterSpan } from '../../render/text/carets.js';
import { ellipsize, type EllipsisPlace } from '../../render/text/wrap.js';
import { foldCase } from '../base/fold-case.js';
import { drawRule } from './drawing.js';

/** A label with its `&` marks taken out. */
export interface ParsedLabel {
  readonly text: string;
  /** The offset in `text` of the character that followed the first single `&`, or -1. */
  readonly mnemonicAt: number;
  /** That character with its case folded, or empty. */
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
      mnemonic = foldCase(next);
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

/** The label cut short to a width. It keeps its underline only if the text up to that is still there. */
export function ellipsizeLabel(label: ParsedLabel, font: Font, width: number, place?: EllipsisPlace): ParsedLabel {
  const text = ellipsize(label.text, font, width, place);
  if (text === label.text) return label;
  const head = label.text.slice(0, label.mnemonicAt + 1);
  const marks = [0, 1].find((count) => text.startsWith(head, count));
  return { ...label, text, mnemonicAt: label.mnemonicAt < 0 || marks === undefined ? -1 : label.mnemonicAt + marks };
}

/** Draws the label from its top left corner, and with `underline` marks its mnemonic. That changes pen and brush. */
export function drawParsedLabel(dc: DC, label: ParsedLabel, x: number, y: number, underline: boolean): void {
  const { text, mnemonicAt } = label;
  dc.drawText(text, x, y);
  if (!underline || mnemonicAt < 0) return;
  const lines = text.slice(0, mnemonicAt).split('\n');
  const column = lines.at(-1)?.length ?? 0;
  const line = text.split('\n')[lines.length - 1] ?? '';
  const span = clusterSpan(line, dc.getFont(), column);
  const { ascent, height } = dc.getFontMetrics();
  const rule = { x: x + span.x, y: y + (lines.length - 1) * height + ascent + 1, width: span.width, height: 1 };
  dc.unmirrored(x, dc.getTextExtent(line).width, () => drawRule(dc, rule, dc.getTextForeground()));
}
