import type { Line, TextBuffer } from './buffer.js';
import { common, cut, keyOf, PLAIN, tidy, type Runs, type Style } from './style-runs.js';

/** More lines than this are not passed as arguments. */
const MAX_SPREAD = 1000;

function unlessPlain(runs: Runs): Runs | undefined {
  return runs.some(({ style }) => style !== PLAIN) ? tidy(runs) : undefined;
}

/** The styles of a buffer's text. They are kept by line, so that a change costs only as much as its own lines. */
export class TextStyles {
  /** The style of new text, unless it is plain. */
  defaultStyle = PLAIN;
  readonly #buffer: TextBuffer;
  /** The runs of each line and its newline; undefined for a plain line. */
  #lines: (Runs | undefined)[];

  constructor(buffer: TextBuffer) {
    this.#buffer = buffer;
    this.#lines = Array.from({ length: buffer.lineCount });
  }

  /** The runs of a line, if it has any style. */
  ofLine(index: number): Runs | undefined {
    return this.#lines[index];
  }

  /** The style of the character at a position; plain if there is none. */
  at(position: number): Style {
    return (position >= 0 && this.slice(position, position + 1)?.[0]?.style) || PLAIN;
  }

  /** The runs of a range, if it has any style. */
  slice(from: number, to: number): Runs | undefined {
    const runs: Runs[number][] = [];
    this.#eachLine(from, to, ({ index }, first, last) => {
      for (const run of cut(this.#lines[index], first, last)) runs.push(run);
    });
    return unlessPlain(runs);
  }

  /** The runs of new text that is to replace a range. */
  forNewText(from: number, to: number, length: number): Runs {
    return [
      { length, style: this.defaultStyle === PLAIN ? common(this.at(from - 1), this.at(to)) : this.defaultStyle },
    ];
  }

  /** The runs that the line at a position would have with new text there. */
  withNewText(position: number, length: number): Runs | undefined {
    const { index, start, text } = this.#buffer.lineAt(position);
    const [runs, column] = [this.#lines[index], position - start];
    const added = this.forNewText(position, position, length);
    return unlessPlain([...cut(runs, 0, column), ...added, ...cut(runs, column, text.length + 1)]);
  }

  /** Changes each style in a range. Returns whether that made a difference. */
  change(from: number, to: number, restyle: (old: Style) => Style): boolean {
    const results = new Map<Style, Style>();
    let isChanged = false;
    this.#eachLine(from, to, ({ index, text }, first, last) => {
      const runs = this.#lines[index];
      const old = cut(runs, first, last);
      const inside = old.map(({ length, style }) => {
        if (!results.has(style)) results.set(style, restyle(style));
        return { length, style: results.get(style) ?? style };
      });
      isChanged ||= keyOf(inside) !== keyOf(old);
      this.#lines[index] = unlessPlain([...cut(runs, 0, first), ...inside, ...cut(runs, last, text.length + 1)]);
    });
    return isChanged;
  }

  /** Follows an edit that the buffer is about to make. */
  replace(from: number, to: number, text: string, runs: Runs | undefined): void {
    const [first, last] = [this.#buffer.lineAt(from), this.#buffer.lineAt(to)];
    const lines: (Runs | undefined)[] = [];
    let line = [...cut(this.#lines[first.index], 0, from - first.start)];
    let start = 0;
    let newline = text.indexOf('\n');
    for (const { length, style } of cut(runs, 0, text.length)) {
      const end = start + length;
      for (; newline >= 0 && newline < end; newline = text.indexOf('\n', start)) {
        lines.push(unlessPlain([...line, { length: newline + 1 - start, style }]));
        [line, start] = [[], newline + 1];
      }
      if (end > start) line.push({ length: end - start, style });
      start = end;
    }
    lines.push(unlessPlain([...line, ...cut(this.#lines[last.index], to - last.start, last.text.length + 1)]));
    if (lines.length <= MAX_SPREAD) this.#lines.splice(first.index, last.index + 1 - first.index, ...lines);
    else this.#lines = this.#lines.slice(0, first.index).concat(lines, this.#lines.slice(last.index + 1));
  }

  /** Visits each line that has some of a range, with the columns of that part. */
  #eachLine(from: number, to: number, visit: (line: Line, first: number, last: number) => void): void {
    const buffer = this.#buffer;
    for (let at = from; at < Math.min(to, buffer.length);) {
      const line = buffer.lineAt(at);
      const end = Math.min(to, line.start + line.text.length + 1);
      visit(line, at - line.start, end - line.start);
      at = end;
    }
  }
}
