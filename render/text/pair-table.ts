import { DESIGN_SIZE, type Face } from './faces.js';
import { spacingOf, type Spacing } from './spacing.js';

/** Glyphs, their x and y in turn in design units, and the UTF-16 offsets of their clusters. */
export interface PlacedGlyphs {
  readonly glyphs: Uint16Array;
  readonly positions: Float32Array;
  readonly clusters: Uint32Array;
  readonly advance: number;
}

const range = (first: number, last: number): string =>
  String.fromCharCode(...Array.from({ length: last + 1 - first }, (_, i) => first + i));

/** The characters of plain text: visible Latin-1 and common punctuation. None reaches beyond a face's own height. */
const PLAIN = `${range(0x20, 0x7e)}${range(0xa0, 0xac)}${range(0xae, 0xff)}–—‘’“”•…€−`;
/** Each of them has a slot, from 1 on. Slot 0 stands for any other character, and for the end of the text. */
const SLOT_COUNT = PLAIN.length + 1;
const SLOTS = new Uint8Array(PLAIN.charCodeAt(PLAIN.length - 1) + 1);
for (let i = 0; i < PLAIN.length; i++) SLOTS[PLAIN.charCodeAt(i)] = i + 1;
const LETTER = /[A-Za-zÀ-ÖØ-öø-ÿ]/;
/** 0, 1, 2…: the clusters of short texts, which share it. */
const COUNTING = Uint32Array.from({ length: 256 }, (_, i) => i);

function slotAt(text: string, i: number): number {
  const code = i < text.length ? text.charCodeAt(i) : 0;
  return code < SLOTS.length ? (SLOTS[code] ?? 0) : 0;
}

/**
 * Spaces plain text as the shaper would, from a face's advances and kerning. It declines text in which a glyph may
 * depend on more than its neighbour, as in a ligature.
 *
 * It exists for speed: drawing new strings takes about 30 times as long through Skia's shaper, and 3 times through
 * harfbuzzjs, and either delays the first text.
 */
export class PairTable {
  readonly #glyphs = new Uint16Array(SLOT_COUNT);
  /** From one glyph to the next, in design units; 0 if not known yet, and NaN if it takes the shaper. */
  readonly #steps = new Float32Array(SLOT_COUNT * SLOT_COUNT);
  readonly #spacing: Spacing;

  /** A table that fills as pairs are met. */
  constructor(face: Face) {
    face.select();
    // Pictures have advances of their own, so a colour face is left without glyphs.
    if (!face.isColour) this.#glyphs.set(face.skiaFont.getGlyphIDs(PLAIN, PLAIN.length), 1);
    this.#spacing = spacingOf(face.tables, this.#glyphs.subarray(1));
  }

  /** The glyph for the character at an index of a text that `measure` accepted. */
  glyphAt(text: string, i: number): number {
    return this.#glyphs[slotAt(text, i)] ?? 0;
  }

  /** From that glyph to the next, in design units. Round a sum of steps, as the shaper does. */
  stepAt(text: string, i: number): number {
    return this.#steps[slotAt(text, i) * SLOT_COUNT + slotAt(text, i + 1)] ?? 0;
  }

  /** The advance of a text in whole design units; 0 if it is empty or takes the shaper. */
  measure(text: string): number {
    let advance = 0;
    for (let i = text.length - 1, next = 0; i >= 0; i--) {
      const slot = slotAt(text, i);
      let step = this.#steps[slot * SLOT_COUNT + next] ?? 0;
      if (step === 0) step = this.#learn(slot, next);
      if (!(step > 0)) return 0;
      advance += step;
      next = slot;
    }
    return Math.round(advance);
  }

  /** What the shaper would give for a text that `measure` accepted. */
  place(text: string): PlacedGlyphs {
    const { length } = text;
    const glyphs = new Uint16Array(length);
    const positions = new Float32Array(2 * length);
    let advance = 0;
    for (let i = 0; i < length; i++) {
      glyphs[i] = this.glyphAt(text, i);
      positions[2 * i] = Math.round(advance);
      advance += this.stepAt(text, i);
    }
    const clusters =
      length <= COUNTING.length ? COUNTING.subarray(0, length) : new Uint32Array(length).map((_, i) => i);
    return { glyphs, positions, clusters, advance: Math.round(advance) };
  }

  #learn(slot: number, next: number): number {
    const glyph = this.#glyphs[slot] ?? 0;
    const isLatin = LETTER.test(PLAIN.charAt(slot - 1) + PLAIN.charAt(next - 1));
    const step = glyph === 0 ? NaN : this.#spacing(glyph, this.#glyphs[next] ?? 0, isLatin) * DESIGN_SIZE;
    const pair = slot * SLOT_COUNT + next;
    this.#steps[pair] = step > 0 ? step : NaN;
    return this.#steps[pair];
  }
}
