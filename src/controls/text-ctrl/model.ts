import { Signal } from '../../base/signal.js';
import { graphemeStep, wordAround, wordStep, type Direction, type TextRange } from './boundaries.js';
import { TextBuffer } from './buffer.js';
import { History, type EditKind, type Step, type TextEdit } from './history.js';
import type { Runs } from './style-runs.js';
import { TextStyles } from './text-styles.js';

/** An edit, with the lines that it replaced. */
export interface LineEdit extends TextEdit {
  readonly line: number;
  readonly oldLines: number;
  readonly newLines: number;
}

/** The text, its selection and its history. It knows nothing of fonts or windows. */
export class TextModel {
  readonly buffer = new TextBuffer();
  readonly history = new History();
  /** Null until the text is first given a style. */
  styles: TextStyles | null = null;
  /** The text changed. The selection is already where the edit leaves it. */
  readonly edited = new Signal<[edit: LineEdit]>();
  /** The selection changed, or an edit is over. */
  readonly moved = new Signal();
  /** The end of the selection that stays. */
  anchor = 0;
  /** The end that moves. */
  caret = 0;
  /** Where a wrapped line breaks at the caret, whether that shows at the end of the upper row. */
  clings = false;
  /** A secret has no history and no words. */
  isSecret = false;

  constructor(readonly isMultiline: boolean) {}

  /** The selection, which may be empty. */
  get selection(): TextRange {
    return { from: Math.min(this.anchor, this.caret), to: Math.max(this.anchor, this.caret) };
  }

  /** Whether any text is selected. */
  get hasSelection(): boolean {
    return this.anchor !== this.caret;
  }

  /** The text that is selected. */
  get selectedText(): string {
    const { from, to } = this.selection;
    return this.buffer.slice(from, to);
  }

  /** The styles, from now on. */
  useStyles(): TextStyles {
    return (this.styles ??= new TextStyles(this.buffer));
  }

  /** Text as it would be stored: with one kind of newline or none, and no half of a surrogate pair. */
  normalise(text: string): string {
    return text
      .replace(this.isMultiline ? /\r\n?/g : /\r\n?|\n/g, this.isMultiline ? '\n' : ' ')
      .replace(/\p{Cs}/gu, '\ufffd');
  }

  /** Moves the selection. */
  select(anchor: number, caret = anchor, clings = false): void {
    this.anchor = this.buffer.snap(anchor);
    this.caret = this.buffer.snap(caret);
    this.clings = clings;
    this.history.closeGroup();
    this.moved.emit();
  }

  /** Replaces a range in order, and leaves the caret after the new text. Returns whether that was an edit. */
  replace(from: number, to: number, text: string, kind: EditKind = 'single'): boolean {
    const offset = this.buffer.snap(from);
    const edit = { offset, removed: this.buffer.slice(offset, this.buffer.snap(to)), inserted: this.normalise(text) };
    if (!edit.removed && !edit.inserted) return false;
    const end = offset + edit.removed.length;
    const runs = this.styles?.slice(offset, end);
    if (!this.isSecret) this.history.record({ kind, anchor: this.anchor, caret: this.caret, runs, ...edit });
    this.#apply(edit, this.styles?.forNewText(offset, end, edit.inserted.length), offset + edit.inserted.length);
    return true;
  }

  /** Starts afresh with other text. */
  reset(text: string): void {
    this.history.clear();
    const edit = { offset: 0, removed: this.buffer.text, inserted: this.normalise(text) };
    this.#apply(edit, this.styles?.forNewText(0, edit.removed.length, edit.inserted.length), 0);
  }

  /** Takes back a step. Returns whether there was one. */
  undo(): boolean {
    const step = this.history.take('undo');
    if (step)
      this.#travel(
        step,
        { offset: step.offset, removed: step.inserted, inserted: step.removed },
        step.anchor,
        step.caret,
      );
    return step !== undefined;
  }

  /** Makes a step again. Returns whether there was one. */
  redo(): boolean {
    const step = this.history.take('redo');
    if (step) this.#travel(step, step, step.offset + step.inserted.length);
    return step !== undefined;
  }

  /** The position one cluster or word away, in the order of the text. */
  step(position: number, unit: 'grapheme' | 'word', direction: Direction): number {
    const { start, text } = this.buffer.lineAt(position);
    const edge = direction < 0 ? start : start + text.length;
    if (position === edge) return this.buffer.snap(position + direction);
    if (unit === 'word' && this.isSecret) return edge;
    return start + (unit === 'word' ? wordStep : graphemeStep)(text, position - start, direction);
  }

  /** The word, or the line with its newline, around a position. */
  rangeAround(position: number, unit: 'word' | 'line'): TextRange {
    const { start, text } = this.buffer.lineAt(position);
    if (unit === 'line' || this.isSecret) return { from: start, to: this.buffer.snap(start + text.length + 1) };
    const { from, to } = wordAround(text, position - start);
    return { from: start + from, to: start + to };
  }

  /** Text comes back in the styles that it had when it left. */
  #travel(step: Step, edit: TextEdit, anchor: number, caret = anchor): void {
    const { runs } = step;
    step.runs = this.styles?.slice(edit.offset, edit.offset + edit.removed.length);
    this.#apply(edit, runs, anchor, caret);
  }

  #apply({ offset, removed, inserted }: TextEdit, runs: Runs | undefined, anchor: number, caret = anchor): void {
    this.styles?.replace(offset, offset + removed.length, inserted, runs);
    const lines = this.buffer.replace(offset, offset + removed.length, inserted);
    this.anchor = anchor;
    this.caret = caret;
    this.clings = false;
    this.edited.emit({ offset, removed, inserted, ...lines });
    this.moved.emit();
  }
}
