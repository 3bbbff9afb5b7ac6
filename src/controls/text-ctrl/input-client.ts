import { clamp, type Rect } from '../../../render/geometry.js';
import type { InputPurpose, SurroundingText, TextClient } from '../../input/text/text-client.js';
import type { KeyStroke } from '../../platform/seat/keyboard-sink.js';
import type { WindowNode } from '../../tree/node.js';
import { decimalMark } from '../../validation/number-text.js';
import { validatorFor } from '../../validation/on-windows.js';
import { isEditingKey } from './editing-keys.js';
import type { Editor } from './editor.js';

/** Every purpose. */
export const PURPOSES: readonly InputPurpose[] = ['text', 'password', 'number', 'digits', 'phone', 'email', 'url'];
/** UTF-16 units on each side of the caret that an input method sees. In UTF-8 they fit one message. */
const REACH = 600;

/** A text control as an input method sees it. */
export class InputClient implements TextClient {
  /** The purpose that the program gave. */
  chosenPurpose: InputPurpose = 'text';
  /** Whether its control reads the text as a number. */
  readsNumber = false;

  constructor(private readonly editor: Editor) {}

  /** A masked field's is always 'password'. */
  get purpose(): InputPurpose {
    return this.editor.model.isSecret ? 'password' : this.chosenPurpose;
  }

  /** What its validator wants. */
  get impliedPurpose(): InputPurpose {
    return validatorFor(this.editor.node)?.inputPurpose ?? 'text';
  }

  /** The locale's, in a field that is read as a number. */
  get decimalMark(): string | null {
    return this.readsNumber || validatorFor(this.editor.node)?.readsNumber ? decimalMark() : null;
  }

  /** Whether Enter starts a line. */
  get isMultiline(): boolean {
    return this.editor.model.isMultiline;
  }

  /** Whether the user may change the text. */
  get isEditable(): boolean {
    return this.editor.isEditable;
  }

  /** Whether a press types or edits here. */
  usesKey(stroke: KeyStroke): boolean {
    return this.isEditable && isEditingKey(this.editor, stroke);
  }

  /** Whether the window is this field, or the control that it is the field of. */
  isFieldOf(node: WindowNode): boolean {
    const { window } = this.editor.node;
    return node.window === window || ('textField' in node.window && node.window.textField === window);
  }

  /** The text near the caret; none of a password. */
  surrounding(): SurroundingText {
    if (this.purpose === 'password') return { text: '', cursor: 0, anchor: 0 };
    const { buffer, caret, anchor } = this.editor.model;
    const from = buffer.snap(caret - REACH);
    const to = buffer.snap(caret + REACH);
    return { text: buffer.slice(from, to), cursor: caret - from, anchor: clamp(anchor, from, to) - from };
  }

  /** The caret, in client coordinates. */
  caretRect(): Rect {
    return this.editor.view.caretRect();
  }

  /** Shows text that is being composed, which replaces any selection that was there when it began. */
  setPreedit(text: string, begin: number, end: number): void {
    const { editor } = this;
    const { model, view, node } = editor;
    if (node.isDying) return;
    if (text === '' || !editor.isEditable) {
      // The text is to land where it showed, and not on what the program has selected meanwhile.
      if (view.preedit && model.hasSelection) model.select(model.caret);
      return view.setPreedit(null);
    }
    if (!view.preedit) editor.erase(model.selection, 'typing');
    if (node.isDying) return;
    view.setPreedit({ text: text.replace(/[\r\n]/g, ' '), begin, end });
    view.reveal();
  }

  /** Deletes on each side of the selection. */
  deleteSurrounding(before: number, after: number): void {
    this.editor.eraseAround(before, after);
  }
}
