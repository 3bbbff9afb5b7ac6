import { clamp } from '../../../render/geometry.js';
import { SumList } from './sum-list.js';

/** A line, without its newline. */
export interface Line {
  readonly index: number;
  /** The position of its first character. */
  readonly start: number;
  readonly text: string;
}

/** The offset itself, or the start of the surrogate pair that it would split. */
function outsidePair(text: string, offset: number): number {
  return (text.codePointAt(offset - 1) ?? 0) > 0xffff ? offset - 1 : offset;
}

/** Text as a list of lines. A position is a UTF-16 offset, in which a newline counts one. */
export class TextBuffer {
  readonly #lines = new SumList<string>((line) => line.length + 1, ['']);
  #whole: string | null = '';

  /** The last position. */
  get length(): number {
    return this.#lines.total - 1;
  }

  /** At least 1. */
  get lineCount(): number {
    return this.#lines.length;
  }

  /** All of it. */
  get text(): string {
    return (this.#whole ??= this.snapshot()());
  }

  /** A function that gives the text as it is now. */
  snapshot(): () => string {
    const lines = this.#lines.snapshot();
    return () => lines().join('\n');
  }

  /** The line with an index that exists. */
  line(index: number): Line {
    return { index, start: this.#lines.sumBefore(index), text: this.#lines.at(index) };
  }

  /** The texts of the lines from `start` up to `end`. */
  lineTexts(start: number, end: number): string[] {
    return this.#lines.slice(start, end);
  }

  /** The line that holds a position. */
  lineAt(position: number): Line {
    const { index, before } = this.#lines.find(position);
    return { index, start: before, text: this.#lines.at(index) };
  }

  /** The nearest position that exists and splits no surrogate pair. */
  snap(position: number): number {
    const inside = clamp(position, 0, this.length);
    const { start, text } = this.lineAt(inside);
    return start + outsidePair(text, inside - start);
  }

  /** The text between two positions in order. */
  slice(from: number, to: number): string {
    if (from === to) return '';
    const { index, start } = this.lineAt(from);
    return this.lineTexts(index, this.lineAt(to).index + 1)
      .join('\n')
      .slice(from - start, to - start);
  }

  /** Replaces a range. Returns the first line touched, and how many lines were replaced by how many. */
  replace(from: number, to: number, text: string): { line: number; oldLines: number; newLines: number } {
    const first = this.lineAt(from);
    const last = this.lineAt(to);
    const lines = (first.text.slice(0, from - first.start) + text + last.text.slice(to - last.start)).split('\n');
    const oldLines = last.index - first.index + 1;
    this.#lines.splice(first.index, oldLines, lines);
    this.#whole = this.#lines.length === 1 ? this.#lines.at(0) : null;
    return { line: first.index, oldLines, newLines: lines.length };
  }
}
