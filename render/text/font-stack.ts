import type { FontRanking } from '../../ffi/fontconfig.js';
import { BoundedCache } from '../bounded-cache.js';
import type { Font, FontState } from '../font.js';
import {
  FONTFAMILY_DECORATIVE,
  FONTFAMILY_MODERN,
  FONTFAMILY_ROMAN,
  FONTFAMILY_SCRIPT,
  FONTFAMILY_TELETYPE,
  FONTSTYLE_NORMAL,
} from '../font-styles.js';
import { BUNDLED_FAMILY, fontGeneration, privateFonts, systemFonts, type FaceSource } from './catalogue.js';
import { bundledFace, covers, loadFace, type Face } from './faces.js';

const GENERIC_NAMES = new Map([
  [FONTFAMILY_DECORATIVE, 'fantasy'],
  [FONTFAMILY_ROMAN, 'serif'],
  [FONTFAMILY_SCRIPT, 'cursive'],
  [FONTFAMILY_MODERN, 'monospace'],
  [FONTFAMILY_TELETYPE, 'monospace'],
]);
const EMOJI = /^(?!.\ufe0e)(?:\p{Emoji_Presentation}|\p{Emoji}(?:\ufe0f|\u20e3|\p{Emoji_Modifier}))/u;
const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/gu;

/** The face for a stack, language and cluster. */
const choices = new BoundedCache<string, Face>(16384, () => 1);
const stacks = new BoundedCache<string, FontStack>(256, () => 1);
const byState = new WeakMap<FontState, FontStack>();
let lastId = 0;

/** The code points of a cluster that need a glyph. */
function visibleCodePoints(cluster: string): number[] {
  return Array.from(cluster.replace(INVISIBLE, ''), (character) => character.codePointAt(0) ?? 0);
}

/** The faces that draw a font at any size: the primary one, and behind it others that load when text needs them. */
export class FontStack {
  /** Never used again: a key for caches. */
  readonly id = ++lastId;
  /** The state of the catalogue that the faces come from. */
  readonly generation = fontGeneration();
  /** The face that draws whatever it can, and gives the font its metrics. */
  readonly primary: Face;
  readonly #weight: number;
  readonly #italic: boolean;
  readonly #generic: string;
  readonly #rankings = new Map<string, FontRanking>();

  constructor({ faceName, family, weight, style }: Readonly<FontState>) {
    const generic = GENERIC_NAMES.get(family);
    this.#weight = weight;
    this.#italic = style !== FONTSTYLE_NORMAL;
    this.#generic = generic ?? 'sans-serif';
    this.primary =
      this.#named(faceName.toLowerCase()) ??
      (generic ? this.#first(this.#ranked(generic).fonts) : undefined) ??
      bundledFace(weight, this.#italic);
  }

  /** The face for a grapheme cluster; the primary one if none has it. `language` may be '' for the locale's. */
  faceOf(cluster: string, language: string): Face {
    const key = `${this.id} ${language} ${cluster}`;
    return choices.get(key) ?? choices.set(key, this.#choose(cluster, language));
  }

  #choose(cluster: string, language: string): Face {
    const all = visibleCodePoints(cluster);
    if (all.length === 0) return this.primary;
    const colour = EMOJI.test(cluster);
    // Failing the whole cluster, a face with its base character shows the most.
    for (const codePoints of [all, visibleCodePoints(cluster.normalize()), all.slice(0, 1)]) {
      const face = this.#covering(codePoints, colour, language) ?? this.#covering(codePoints, !colour, language);
      if (face) return face;
    }
    return this.primary;
  }

  #covering(codePoints: readonly number[], colour: boolean, language: string): Face | undefined {
    const suits = (face: Face): boolean => covers(face, codePoints);
    const { primary } = this;
    if ((primary.isColour || !colour) && suits(primary)) return primary;
    const own = privateFonts(this.#weight, this.#italic).filter(({ isColour }) => isColour === colour);
    const face = this.#first(own, suits);
    if (face) return face;
    for (const font of (colour ? this.#ranked('emoji') : this.#ranked(this.#generic, language)).fonts) {
      if (font.isColour !== colour || !codePoints.every((codePoint) => font.has(codePoint))) continue;
      const system = this.#first([font], suits);
      if (system) return system;
    }
    const bundled = colour ? undefined : bundledFace(this.#weight, this.#italic);
    return bundled && suits(bundled) ? bundled : undefined;
  }

  #named(name: string): Face | undefined {
    if (name === '') return undefined;
    const own = privateFonts(this.#weight, this.#italic);
    const face = this.#first(own.filter(({ families }) => families.some((family) => family.toLowerCase() === name)));
    if (face) return face;
    if (name === BUNDLED_FAMILY.toLowerCase()) return bundledFace(this.#weight, this.#italic);
    const { fonts, aliases } = this.#ranked(name);
    return this.#first(fonts.filter(({ families }) => families.some((family) => aliases.has(family.toLowerCase()))));
  }

  #first(sources: readonly FaceSource[], suits?: (face: Face) => boolean): Face | undefined {
    for (const source of sources) {
      const face = loadFace(source, this.#weight, this.#italic);
      if (face && (!suits || suits(face))) return face;
    }
    return undefined;
  }

  #ranked(family: string, language = ''): FontRanking {
    const key = `${language} ${family}`;
    const ranking =
      this.#rankings.get(key) ?? systemFonts({ family, language, weight: this.#weight, italic: this.#italic });
    this.#rankings.set(key, ranking);
    return ranking;
  }
}

/** The faces for a font. The default font touches neither fontconfig nor any system font until it lacks a glyph. */
export function stackFor({ state }: Font): FontStack {
  let stack = byState.get(state);
  if (stack?.generation === fontGeneration()) return stack;
  const key = [fontGeneration(), state.family, state.weight, state.style, state.faceName].join();
  stack = stacks.get(key) ?? stacks.set(key, new FontStack(state));
  byState.set(state, stack);
  return stack;
}

/** The primary face of a font. */
export function faceFor(font: Font): Face {
  return stackFor(font).primary;
}
