import { badArgument, toInteger, toText } from '../../base/arguments.js';
import type { UpdateUIEvent } from '../../events/idle-events.js';
import { EVT_TEXT } from '../../events/text-events.js';
import { NODE } from '../../tree/node.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import type { Window, WindowKind } from '../../window/window.js';
import { Control, type ControlOptions } from '../control.js';
import type { TextRange } from './boundaries.js';
import { Editor } from './editor.js';
import { TextModel } from './model.js';
import { TE_MULTILINE, TE_PASSWORD, TE_READONLY } from './styles.js';
import { TextView } from './view.js';

/** The members of a `TextCtrl` that deal with its value, selection, clipboard and history. */
export abstract class TextEntry extends Control {
  static {
    throwsOnceDestroyed(this);
  }

  /** @internal */
  protected readonly editor: Editor;
  readonly #model: TextModel;
  #hint = '';

  /** @internal */
  constructor(parent: Window, options: ControlOptions | undefined, kind: WindowKind) {
    super(parent, options, kind);
    const node = this[NODE];
    this.#model = new TextModel(this.hasFlag(TE_MULTILINE));
    this.#model.isSecret = this.hasFlag(TE_PASSWORD);
    this.editor = new Editor(node, this.#model, new TextView(node, this.#model));
  }

  /** The text. Lines are separated by `\n`. */
  getValue(): string {
    return this.#model.buffer.text;
  }

  /** As `changeValue`, and sends `EVT_TEXT`, even if the text is the same. */
  setValue(value: string): void {
    this.#reset(toText('setValue', 'the value', value));
    this.editor.send(EVT_TEXT);
  }

  /** Replaces the text with no event. Other text puts the caret at the start and forgets the history. Not a modification. */
  changeValue(value: string): void {
    this.#reset(toText('changeValue', 'the value', value));
  }

  /** The same as `setValue('')`. */
  override clear(): void {
    this.setValue('');
  }

  /** Also makes the event's text the value. */
  override doUpdateWindowUI(event: UpdateUIEvent): void {
    super.doUpdateWindowUI(event);
    if (event.getSetText() && !this[NODE].isDying && event.getText() !== this.getValue())
      this.setValue(event.getText());
  }

  /** Whether there is no text. */
  isEmpty(): boolean {
    return this.#model.buffer.length === 0;
  }

  /** The text between two positions. */
  getRange(from: number, to: number): string {
    const range = this.toRange('getRange', from, to);
    return this.#model.buffer.slice(range.from, range.to);
  }

  /** Adds text at the end, and puts the caret there. */
  appendText(text: string): void {
    const { length } = this.#model.buffer;
    this.#replace({ from: length, to: length }, toText('appendText', 'the text', text));
  }

  /** Puts text at the caret, or in place of the selection. */
  writeText(text: string): void {
    this.#replace(this.#model.selection, toText('writeText', 'the text', text));
  }

  /** Replaces the text between two positions, and puts the caret after it. */
  replace(from: number, to: number, value: string): void {
    this.#replace(this.toRange('replace', from, to), toText('replace', 'the value', value));
  }

  /** Deletes the text between two positions, and puts the caret there. */
  remove(from: number, to: number): void {
    this.#replace(this.toRange('remove', from, to), '');
  }

  /** The caret's position. */
  getInsertionPoint(): number {
    return this.#model.caret;
  }

  /** Moves the caret, selects nothing, and scrolls there. -1 is the end. */
  setInsertionPoint(position: number): void {
    this.editor.moveTo({ position: this.toPosition('setInsertionPoint', position), clings: false }, false);
  }

  /** Moves the caret to the end. */
  setInsertionPointEnd(): void {
    this.setInsertionPoint(-1);
  }

  /** The position at the end: the text's length. */
  getLastPosition(): number {
    return this.#model.buffer.length;
  }

  /** The selection, in order. With none, both ends are the caret's position. */
  getSelection(): TextRange {
    return this.#model.selection;
  }

  /** Selects a range, with the caret at `to`. (-1, -1) selects all. */
  setSelection(from: number, to: number): void {
    const anchor = from === -1 && to === -1 ? 0 : this.toPosition('setSelection', from);
    const caret = this.toPosition('setSelection', to);
    this.#model.select(anchor, caret);
    if (from !== -1) this.editor.view.reveal();
  }

  /** Selects all the text. */
  selectAll(): void {
    this.setSelection(-1, -1);
  }

  /** Selects nothing, and leaves the caret where it is. */
  selectNone(): void {
    this.#model.select(this.#model.caret);
  }

  /** Whether any text is selected. */
  hasSelection(): boolean {
    return this.#model.hasSelection;
  }

  /** The selected text. */
  getStringSelection(): string {
    return this.#model.selectedText;
  }

  /** Whether the user may change the text. */
  isEditable(): boolean {
    return this.editor.isEditable;
  }

  /** Sets whether the user may change the text. The program always may. */
  setEditable(editable: boolean): void {
    const { style } = this[NODE];
    this.setWindowStyleFlag(editable ? style & ~TE_READONLY : style | TE_READONLY);
  }

  /** Limits how many UTF-16 units the user can enter; 0 lifts the limit. Text that is there stays. */
  setMaxLength(length: number): void {
    if (toInteger('setMaxLength', 'the length', length) < 0) throw badArgument('setMaxLength', '0 or more', length);
    this.editor.maxLength = Math.round(length);
  }

  /** Turns the text, and all that the user enters from now on, to capitals. */
  forceUpper(): void {
    this.editor.convert = (text): string => text.toUpperCase();
    const { isModified } = this.editor;
    this.#reset(this.getValue().toUpperCase());
    this.editor.isModified = isModified;
  }

  /** The text that shows while the control is empty. */
  getHint(): string {
    return this.#hint;
  }

  /** Sets the text that shows while the control is empty. Returns true. */
  setHint(hint: string): boolean {
    this.#hint = toText('setHint', 'the hint', hint);
    if (this.isEmpty()) this.refresh();
    return true;
  }

  /** Whether there is a selection, and it is no password. */
  canCopy(): boolean {
    return this.editor.canCopy;
  }

  /** Whether the selection can be copied and deleted. */
  canCut(): boolean {
    return this.editor.canCopy && this.editor.isEditable;
  }

  /** Whether the control is editable and the clipboard has text. */
  canPaste(): boolean {
    return this.editor.canPaste;
  }

  /** Copies the selection to the clipboard. */
  copy(): void {
    this.editor.copy();
  }

  /** Moves the selection to the clipboard. */
  cut(): void {
    this.editor.cut();
  }

  /** Puts the clipboard's text in place of the selection. Resolves when that is done. */
  paste(): Promise<void> {
    return this.editor.paste();
  }

  /** Whether `undo` would do anything. */
  canUndo(): boolean {
    return this.editor.isEditable && this.#model.history.canUndo;
  }

  /** Whether `redo` would do anything. */
  canRedo(): boolean {
    return this.editor.isEditable && this.#model.history.canRedo;
  }

  /**
   * Takes back the last step of editing. Typing is undone a word at a time. The history keeps 1,000 steps or 8 Mi
   * UTF-16 units, and always the latest step.
   */
  undo(): void {
    this.editor.travel('undo');
  }

  /** Makes again the last step that was taken back. */
  redo(): void {
    this.editor.travel('redo');
  }

  /** Forgets all steps. */
  emptyUndoBuffer(): void {
    this.#model.history.clear();
  }

  /** @internal A program's position as one that exists. -1, like any beyond the text, is the end. */
  protected toPosition(call: string, position: number): number {
    const { buffer } = this.#model;
    const whole = toInteger(call, 'the position', position);
    if (whole < -1) throw badArgument(call, 'a position of 0 or more, or -1 for the end', position);
    return whole === -1 ? buffer.length : buffer.snap(whole);
  }

  /** @internal Two of a program's positions, in order. */
  protected toRange(call: string, from: number, to: number): TextRange {
    const ends = [this.toPosition(call, from), this.toPosition(call, to)];
    return { from: Math.min(...ends), to: Math.max(...ends) };
  }

  #reset(value: string): void {
    const { editor } = this;
    editor.isModified = false;
    if (this.#model.normalise(value) === this.getValue()) {
      const { styles, buffer } = this.#model;
      if (styles?.change(0, buffer.length, () => styles.defaultStyle)) editor.view.followStyles(0, buffer.length, true);
      return;
    }
    this.#model.reset(value);
    editor.view.rewind();
  }

  #replace({ from, to }: TextRange, text: string): void {
    const { editor } = this;
    if (!this.#model.replace(from, to, text)) return;
    // A log must not keep a second copy of itself.
    if (!editor.isEditable) this.#model.history.clear();
    editor.view.reveal();
    editor.send(EVT_TEXT);
  }
}
