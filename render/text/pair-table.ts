/** Glyphs, and their x and y in turn, in whole design units. */
export interface PlacedGlyphs {
  readonly glyphs: Uint16Array;
  readonly positions: Float32Array;
  readonly advance: number;
}

const PRINTABLE_ASCII = /^[ -~]+$/;
const CODES = 128;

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

  /** Records the shaper's result for a text. */
  learn(text: string, { glyphs, positions, advance }: PlacedGlyphs): void {
    if (glyphs.length !== text.length || text.length > 1000 || !PRINTABLE_ASCII.test(text)) return;
    glyphs.forEach((glyph, i) => {
      this.#glyphs[text.charCodeAt(i)] = glyph;
      this.#steps[pairAt(text, i)] =
        (i + 1 < text.length ? (positions[2 * i + 2] ?? 0) : advance) - (positions[2 * i] ?? 0);
    });
  }

  /** What the shaper would give, or undefined if the text has a pair that is not known. */
  place(text: string): PlacedGlyphs | undefined {
    if (!PRINTABLE_ASCII.test(text)) return undefined;
    const glyphs = new Uint16Array(text.length);
    const positions = new Float32Array(2 * text.length);
    let advance = 0;
    for (let i = 0; i < text.length; i++) {
      const step = this.#steps[pairAt(text, i)];
      if (!step) return undefined;
      glyphs[i] = this.#glyphs[text.charCodeAt(i)] ?? 0;
      positions[2 * i] = advance;
      advance += step;
    }
    return { glyphs, positions, advance };
  }
}
