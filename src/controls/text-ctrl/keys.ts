import { EventType } from '../../events/event-type.js';
import { EVT_CHAR, EVT_KEY_DOWN, type KeyEvent } from '../../events/key-events.js';
import * as keys from '../../events/keys/key-codes.js';
import { isLetterCode, isPrintable, isShortcut, withoutKeypad } from '../../events/keys/key-traits.js';
import { EVT_TEXT_ENTER } from '../../events/text-events.js';
import { navigateByTab } from '../../input/focus/navigation.js';
import { afterBackspace, type Direction } from './boundaries.js';
import type { Editor } from './editor.js';
import { columnX, directionOf, rowEdge, sideways, vertically, type Place } from './movement.js';
import { TE_PROCESS_ENTER, TE_PROCESS_TAB } from './styles.js';

const KEYS = new EventType<KeyEvent>('TEXT_KEYS', [EVT_KEY_DOWN, EVT_CHAR]);
/** Keys whose codes are also those of Control with a letter. */
const CONTROL_KEYS: readonly number[] = [keys.WXK_BACK, keys.WXK_TAB, keys.WXK_RETURN];
const LETTER_BASE = 0x40;

const at = (position: number): Place => ({ position, clings: false });

/** Edits by keyboard. All of it happens on `EVT_CHAR`, so that a program's handler can filter any key. */
export class TextKeys {
  readonly #editor: Editor;
  /** The key of the latest press, which tells Ctrl+H from Ctrl+Backspace. */
  #pressed = 0;

  constructor(editor: Editor) {
    this.#editor = editor;
    editor.node.window.bind(KEYS, (event) => {
      const isChar = event.getEventType() === EVT_CHAR;
      if (!isChar) this.#pressed = withoutKeypad(event.getKeyCode());
      event.skip(!(isChar && this.#handle(event)));
    });
  }

  #handle(event: KeyEvent): boolean {
    const editor = this.#editor;
    const unicode = event.getUnicodeKey();
    const isTyped = isPrintable(unicode) && !isShortcut(event.getModifiers());
    const text = event.getText() || (isTyped ? String.fromCodePoint(unicode) : '');
    if (text !== '') {
      editor.insert(text, 'typing');
      return editor.node.isDying || editor.isEditable;
    }
    if (event.altDown() || event.metaDown()) return false;
    const code = event.getKeyCode();
    const [control, shift] = [event.controlDown(), event.shiftDown()];
    if (control && isLetterCode(code + LETTER_BASE) && !(code === this.#pressed && CONTROL_KEYS.includes(code))) {
      return this.#shortcut(String.fromCharCode(code + LETTER_BASE), shift);
    }
    if (code === keys.WXK_RETURN) return this.#enter(control);
    if (code === keys.WXK_TAB) {
      const isTab = editor.node.style & TE_PROCESS_TAB && editor.isEditable && !control && !shift;
      if (!isTab) return navigateByTab(editor.node, event);
      editor.insert('\t', 'typing');
    } else if (code === keys.WXK_INSERT && control !== shift) return this.#shortcut(control ? 'C' : 'V', false);
    else if (code === keys.WXK_DELETE && shift && !control) editor.cut();
    else if (code === keys.WXK_DELETE || code === keys.WXK_BACK)
      this.#erase(code === keys.WXK_BACK ? -1 : 1, control, shift);
    else if (!this.#move(code, control, shift)) return false;
    else if (shift && !editor.node.isDying) editor.offerSelection();
    return true;
  }

  #shortcut(letter: string, shift: boolean): boolean {
    const editor = this.#editor;
    if (letter === 'Z') editor.travel(shift ? 'redo' : 'undo');
    else if (shift) return false;
    else if (letter === 'Y') editor.travel('redo');
    else if (letter === 'C') editor.copy();
    else if (letter === 'X') editor.cut();
    else if (letter === 'V') void editor.paste();
    else if (letter === 'A') {
      editor.model.select(0, editor.model.buffer.length);
      editor.offerSelection();
    } else return false;
    return true;
  }

  #enter(control: boolean): boolean {
    const editor = this.#editor;
    if ((editor.node.style & TE_PROCESS_ENTER && editor.send(EVT_TEXT_ENTER)) || editor.node.isDying) return true;
    if (!editor.model.isMultiline || !editor.isEditable || control) return false;
    editor.insert('\n', 'typing');
    return true;
  }

  #erase(direction: Direction, control: boolean, shift: boolean): void {
    const { model } = this.#editor;
    if (model.hasSelection) return this.#editor.erase(model.selection);
    const { caret } = model;
    const { start, text } = model.buffer.lineAt(caret);
    const lineEdge = direction < 0 ? start : start + text.length;
    const other = control && shift ? lineEdge : model.step(caret, control ? 'word' : 'grapheme', direction);
    if (other === caret) return this.#editor.view.reveal();
    if (direction < 0 && !control) return this.#backspace(other, caret);
    this.#editor.erase({ from: Math.min(caret, other), to: Math.max(caret, other) }, control ? 'single' : 'deleting');
  }

  #backspace(from: number, to: number): void {
    const cluster = this.#editor.model.buffer.slice(from, to);
    const rest = afterBackspace(cluster);
    if (cluster.startsWith(rest)) this.#editor.erase({ from: from + rest.length, to }, 'deleting');
    else this.#editor.erase({ from, to }, 'single', rest);
  }

  #move(code: number, control: boolean, extend: boolean): boolean {
    const editor = this.#editor;
    const { model, view } = editor;
    switch (code) {
      case keys.WXK_LEFT:
      case keys.WXK_RIGHT:
        editor.moveTo(this.#beside(code === keys.WXK_LEFT ? 'left' : 'right', control, extend), extend);
        return true;
      case keys.WXK_HOME:
        editor.moveTo(control ? at(0) : rowEdge(model, view.layout, -1), extend);
        return true;
      case keys.WXK_END:
        editor.moveTo(control ? at(model.buffer.length) : rowEdge(model, view.layout, 1), extend);
        return true;
      case keys.WXK_UP:
      case keys.WXK_DOWN:
        return this.#moveRows(code === keys.WXK_UP ? -1 : 1, false, extend);
      case keys.WXK_PAGEUP:
      case keys.WXK_PAGEDOWN:
        return !control && this.#moveRows(code === keys.WXK_PAGEUP ? -1 : 1, true, extend);
      default:
        return false;
    }
  }

  #beside(side: 'left' | 'right', byWord: boolean, extend: boolean): Place {
    const { model, view } = this.#editor;
    const direction = directionOf(model, view.layout, side);
    if (byWord) {
      // Inside a run that reads the other way, the arrow still goes its way on screen.
      const next = sideways(model, view.layout, side).position;
      const isAdjacent = next !== model.caret && next === model.step(model.caret, 'grapheme', direction < 0 ? 1 : -1);
      return at(model.step(model.caret, 'word', isAdjacent === direction < 0 ? 1 : -1));
    }
    if (model.hasSelection && !extend) return at(model.selection[direction < 0 ? 'from' : 'to']);
    return sideways(model, view.layout, side);
  }

  #moveRows(direction: Direction, isPage: boolean, extend: boolean): boolean {
    const editor = this.#editor;
    const { model, view } = editor;
    if (!model.isMultiline) return false;
    const { layout } = view;
    const rows = isPage ? Math.max(1, Math.floor(view.area.height / layout.rowHeight) - 1) : 0;
    const x = editor.goalX ?? columnX(model, layout);
    const place = vertically(model, layout, direction, rows * layout.rowHeight, x);
    if (isPage) view.scrollRows(direction * rows);
    editor.moveTo(place, extend);
    editor.goalX = x;
    return true;
  }
}
