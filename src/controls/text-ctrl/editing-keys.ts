import * as keys from '../../events/keys/key-codes.js';
import { isLetterCode, withoutKeypad } from '../../events/keys/key-traits.js';
import { MOD_ALT, MOD_CONTROL, MOD_META, MOD_SHIFT } from '../../events/keys/modifiers.js';
import type { KeyStroke } from '../../platform/seat/keyboard-sink.js';
import type { Editor } from './editor.js';
import { TE_PROCESS_ENTER, TE_PROCESS_TAB } from './styles.js';

/** Whether a press is one that an editable field acts on. */
export function isEditingKey({ node, model }: Editor, stroke: KeyStroke): boolean {
  const { keyCode, latinCode = keyCode, modifiers, text } = stroke;
  if (modifiers & (MOD_ALT | MOD_META)) return false;
  const [control, shift] = [(modifiers & MOD_CONTROL) !== 0, (modifiers & MOD_SHIFT) !== 0];
  if (text && !control) return true;
  if (control && isLetterCode(latinCode)) {
    const letter = String.fromCharCode(latinCode);
    // A field with nothing to take back leaves the key to the program's own history.
    if (letter === 'Z') return shift ? model.history.canRedo : model.history.canUndo;
    return !shift && (letter === 'Y' ? model.history.canRedo : 'ACVX'.includes(letter));
  }
  // The control that a field is a part of steps, picks or commits with these.
  const usesRowKeys = model.isMultiline || (node.isPart && !control);
  switch (withoutKeypad(keyCode)) {
    case keys.WXK_BACK:
    case keys.WXK_DELETE:
    case keys.WXK_LEFT:
    case keys.WXK_RIGHT:
    case keys.WXK_HOME:
    case keys.WXK_END:
      return true;
    case keys.WXK_INSERT:
      return control !== shift;
    case keys.WXK_UP:
    case keys.WXK_DOWN:
      return usesRowKeys;
    case keys.WXK_PAGEUP:
    case keys.WXK_PAGEDOWN:
      return usesRowKeys && !control;
    case keys.WXK_RETURN:
      return !control && (usesRowKeys || (node.style & TE_PROCESS_ENTER) !== 0);
    case keys.WXK_TAB:
      return !control && !shift && (node.style & TE_PROCESS_TAB) !== 0;
    default:
      return false;
  }
}
