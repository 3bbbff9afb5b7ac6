import { directionsOf, type Directions } from './bidi.js';

const LRM = '\u200e';
const RLM = '\u200f';
const ALM = '\u061c';
const OPENER = /[\u202a\u202b\u202d\u202e\u2066-\u2068]/;
const CLOSER = /[\u202c\u2069]/;
/** Letters after which digits count as Arabic ones. */
const ARABIC = /[\u0600-\u07bf\u0860-\u08ff\ufb50-\ufdff\ufe70-\ufefe]/;
/** The bidirectional algorithm ignores what is nested deeper. */
const MAX_DEPTH = 125;

/** A part of a paragraph, with the invisible marks that make it read by itself as it does in the paragraph. */
export interface MarkedText {
  readonly text: string;
  /** The rising offsets in `text` of the marks that were added. */
  readonly marks: readonly number[];
}

const NO_MARKS: readonly number[] = [];

/** Where an offset of the bare part lies in the marked text: after any marks that were added there. */
export function markedOffset({ marks }: MarkedText, offset: number): number {
  return marks.reduce((at, mark) => (mark <= at ? at + 1 : at), offset);
}

/** The offset in the bare part for one in the marked text. */
export function bareOffset({ marks }: MarkedText, offset: number): number {
  return offset - marks.filter((mark) => mark < offset).length;
}

/** Text that has been cut down from a line, after a mark if it would otherwise read the other way. */
export function withDirection(text: string, isRtl: boolean): string {
  return directionsOf(text).isRtl === isRtl ? text : (isRtl ? RLM : LRM) + text;
}

/** Marks the lines of one paragraph, whose directions are settled once, before it is broken. */
export class DirectionMarker {
  readonly #paragraph: string;
  readonly #directions: Directions;
  /** For the paragraph, and each embedding or isolate that is open: its opener, and a mark for its latest letter. */
  readonly #open: { readonly opener: string; letter: string }[];
  #read = 0;

  constructor(paragraph: string) {
    this.#paragraph = paragraph;
    this.#directions = directionsOf(paragraph);
    this.#open = [{ opener: this.#directions.isRtl ? RLM : LRM, letter: '' }];
  }

  /** Marks a line that stands for the paragraph's text from `start` on. `start` may not fall from call to call. */
  mark(line: string, start: number): MarkedText {
    const { isRtl, levels } = this.#directions;
    if (!levels) return { text: line, marks: NO_MARKS };
    const wanted = levels.subarray(start, start + line.length);
    const levelsAfter = (lead: string): Uint8Array =>
      directionsOf(lead + line).levels?.subarray(lead.length) ?? new Uint8Array(line.length);
    let lead = withDirection(line, isRtl) === line ? '' : isRtl ? RLM : LRM;
    let own = levelsAfter(lead);
    if (own.some((level, i) => level !== wanted[i])) own = levelsAfter((lead = this.#contextAt(start)));

    // What still runs the wrong way took its direction from another line, as half of a pair of brackets does.
    const marks = Array.from(lead, (_, i) => i);
    let text = lead;
    let held = '';
    for (let i = 0; i <= line.length; i++) {
      const level = wanted[i] ?? 0;
      const needed = (level ^ (own[i] ?? 0)) & 1 ? (level & 1 ? RLM : LRM) : '';
      for (const mark of needed === held ? '' : held + needed) {
        marks.push(text.length);
        text += mark;
      }
      held = needed;
      text += line.charAt(i);
    }
    return { text, marks };
  }

  /** Invisible characters that leave the algorithm in the state that the text before an offset does. */
  #contextAt(offset: number): string {
    const open = this.#open;
    const passed = this.#paragraph.slice(this.#read, offset);
    for (const { 0: character, index } of passed.matchAll(/[\p{L}\p{Bidi_Control}]/gu)) {
      const top = open.at(-1);
      if (OPENER.test(character)) open.push({ opener: this.#settled(character, this.#read + index), letter: '' });
      else if (CLOSER.test(character)) open.length = Math.max(1, open.length - 1);
      else if (top) top.letter = character;
    }
    this.#read = offset;
    const markFor = (letter: string): string => (ARABIC.test(letter) ? ALM : directionsOf(letter).isRtl ? RLM : LRM);
    return open
      .slice(0, MAX_DEPTH)
      .map(({ opener, letter }) => opener + (letter && markFor(letter)))
      .join('');
  }

  /** An isolate that takes the direction of its first letter would find another letter on a later line. */
  #settled(opener: string, offset: number): string {
    if (opener !== '\u2068') return opener;
    const letter = /\p{L}|\u2069|$/gu;
    letter.lastIndex = offset;
    return directionsOf(letter.exec(this.#paragraph)?.[0] ?? '').isRtl ? '\u2067' : '\u2066';
  }
}
