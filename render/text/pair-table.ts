/** Glyphs, their x and y in turn in design units, and the UTF-16 offsets of their clusters. */
export interface PlacedGlyphs {
  readonly glyphs: Uint16Array;
  readonly positions: Float32Array;
  readonly clusters: Uint32Array;
  readonly advance: number;
}

const CODES = 128;
const FIRST = 0x20;
const LAST = 0x7e;
const PRINTABLE_ASCII = /^[ -~]+$/;
/** The most characters that are shaped at once. */
const WINDOW = 256;
/** 0, 1, 2…: the clusters of short texts, which share it. */
const COUNTING = Uint32Array.from({ length: WINDOW }, (_, i) => i);

/** The index of the character at `i` with its successor; 0 stands for the end of the text. */
function pairAt(text: string, i: number): number {
  return text.charCodeAt(i) * CODES + (i + 1 < text.length ? text.charCodeAt(i + 1) : 0);
}

/**
 * Remembers how the shaper spaced pairs of ASCII characters, so that new text made of known pairs, such as a changing
 * number, needs no shaping. It is only right for a face in which a glyph depends on nothing but its neighbour.
 */
export class PairTable {
  readonly #glyphs = new Uint16Array(CODES);
  /** From one glyph to the next; 0 if not known. */
  readonly #steps = new Int16Array(CODES * CODES);
  readonly #shape: (text: string) => PlacedGlyphs;

  /** A table that learns from a shaper. */
  constructor(shape: (text: string) => PlacedGlyphs) {
    this.#shape = shape;
  }

  /** The glyph for the character at an index of a text that `measure` accepted. */
  glyphAt(text: string, i: number): number {
    return this.#glyphs[text.charCodeAt(i)] ?? 0;
  }

  /** From that glyph to the next, in design units. */
  stepAt(text: string, i: number): number {
    return this.#steps[pairAt(text, i)] ?? 0;
  }

  /** The advance of a text in design units; 0 unless it is printable ASCII with one glyph for each character. */
  measure(text: string): number {
    let advance = 0;
    let next = 0;
    for (let i = text.length - 1; i >= 0; i--) {
      const code = text.charCodeAt(i);
      const step = code >= FIRST && code <= LAST ? (this.#steps[code * CODES + next] ?? 0) : 0;
      if (step === 0) return PRINTABLE_ASCII.test(text) ? this.#measureNew(text) : 0;
      advance += step;
      next = code;
    }
    return advance;
  }

  /** What the shaper would give for a text that `measure` accepted. */
  place(text: string): PlacedGlyphs {
    const { length } = text;
    const glyphs = new Uint16Array(length);
    const positions = new Float32Array(2 * length);
    let advance = 0;
    for (let i = 0; i < length; i++) {
      glyphs[i] = this.glyphAt(text, i);
      positions[2 * i] = advance;
      advance += this.stepAt(text, i);
    }
    const clusters = length <= WINDOW ? COUNTING.subarray(0, length) : new Uint32Array(length).map((_, i) => i);
    return { glyphs, positions, clusters, advance };
  }

  #measureNew(text: string): number {
    let advance = 0;
    for (let i = 0; i < text.length; i++) {
      if (!this.stepAt(text, i)) this.#learn(text.slice(i, i + WINDOW));
      const step = this.stepAt(text, i);
      if (!step) return 0;
      advance += step;
    }
    return advance;
  }

  #learn(text: string): void {
    const { glyphs, positions, advance } = this.#shape(text);
    if (glyphs.length !== text.length) return;
    glyphs.forEach((glyph, i) => {
      this.#glyphs[text.charCodeAt(i)] = glyph;
      this.#steps[pairAt(text, i)] =
        (i + 1 < text.length ? (positions[2 * i + 2] ?? 0) : advance) - (positions[2 * i] ?? 0);
    });
  }
}
