import { contextRules, ligatureRules, pairKerning, type Rule } from './layout-rules.js';
import { Subtable, defaultLookups, type Lookup } from './layout-tables.js';

/** Tables through which the shaper would change what is read here. */
const COMPLICATIONS = ['fvar', 'morx', 'mort', 'kerx', 'trak'];
const GSUB = { pair: -1, ligature: 4, context: 5, chained: 6, extension: 7 };
const GPOS = { pair: 2, ligature: -1, context: 7, chained: 8, extension: 9 };
const IGNORES_BASES = 2;
const CLASS_BASE = 1;
const ALWAYS: readonly Rule[] = [{ before: [], after: [] }];

/** What a script's lookups do to one glyph. */
interface Effects {
  /** Rules that may replace or move it. */
  readonly rules: readonly Rule[];
  /** For each lookup that may kern it, the subtables that cover it. */
  readonly kerners: readonly (readonly Subtable[])[];
}

/** Copies a table, since a view of the WebAssembly heap is emptied when that grows. */
function copyOf(bytes: Uint8Array | undefined): Subtable | undefined {
  return bytes && new Subtable(new DataView(bytes.slice().buffer));
}

function rulesOf(types: typeof GSUB, { type, flags }: Lookup, subtable: Subtable, glyph: number): readonly Rule[] {
  const isContextual = type === types.context || type === types.chained;
  if (!isContextual && type !== types.ligature) return subtable.follow(2).indexOf(glyph) < 0 ? [] : ALWAYS;
  const rules = isContextual ? contextRules(subtable, glyph, type === types.chained) : ligatureRules(subtable, glyph);
  return flags & IGNORES_BASES && rules.length > 0 ? ALWAYS : rules;
}

/** The substitutions and positionings that one script gets by default, in text made of a given set of glyphs. */
class Script {
  readonly positionings: readonly Lookup[];
  readonly #substitutions: readonly Lookup[];
  readonly #alphabet: Uint16Array;
  readonly #effects = new Map<number, Effects>();

  constructor(tag: string, gsub: Subtable | undefined, gpos: Subtable | undefined, alphabet: Uint16Array) {
    this.#substitutions = gsub ? defaultLookups(gsub, tag, GSUB.extension) : [];
    this.positionings = gpos ? defaultLookups(gpos, tag, GPOS.extension) : [];
    this.#alphabet = alphabet;
  }

  /** The kerning between two glyphs, of which the second is 0 at the end of a text. NaN if more may happen. */
  kerning(first: number, second: number): number {
    let effects = this.#effects.get(first);
    if (!effects) this.#effects.set(first, (effects = this.#effectsOn(first)));
    if (effects.rules.some(({ after }) => after[0]?.(second) ?? true)) return NaN;
    let sum = 0;
    for (const subtables of second === 0 ? [] : effects.kerners) {
      let kerning: number | undefined;
      for (const subtable of subtables) kerning ??= pairKerning(subtable, first, second);
      sum += kerning ?? 0;
    }
    return sum;
  }

  #effectsOn(glyph: number): Effects {
    const rules: Rule[] = [];
    const kerners: Subtable[][] = [];
    const gather = (types: typeof GSUB, lookups: readonly Lookup[]): void => {
      for (const lookup of lookups) {
        if (lookup.type === types.pair && !(lookup.flags & IGNORES_BASES))
          kerners.push(lookup.subtables.filter((subtable) => subtable.follow(2).indexOf(glyph) >= 0));
        else for (const subtable of lookup.subtables) rules.push(...rulesOf(types, lookup, subtable, glyph));
      }
    };
    gather(GSUB, this.#substitutions);
    gather(GPOS, this.positionings);
    // The place right after the glyph is tried pair by pair; the others need only be possible.
    const isPossible = ({ before, after }: Rule): boolean =>
      [...before, ...after.slice(1)].every((place) => this.#alphabet.some(place));
    return { rules: rules.filter(isPossible), kerners };
  }
}

/**
 * The distance, in ems, from one glyph to the next, which is 0 at the end of a text. NaN where only the shaper can
 * tell. `isLatin` says that the text is known to have a Latin letter.
 */
export type Spacing = (first: number, second: number, isLatin: boolean) => number;

function readSpacing(tables: ReadonlyMap<string, Uint8Array>, alphabet: Uint16Array): Spacing | null {
  if (COMPLICATIONS.some((tag) => tables.has(tag))) return null;
  const [head, hhea, hmtx, gdef, gsub, gpos] = ['head', 'hhea', 'hmtx', 'GDEF', 'GSUB', 'GPOS'].map((tag) =>
    copyOf(tables.get(tag)),
  );
  if (!head || !hhea || !hmtx) return null;
  const latin = new Script('latn', gsub, gpos, alphabet);
  const common = new Script('DFLT', gsub, gpos, alphabet);
  // The shaper turns to the older `kern` table where GPOS has no kerning.
  const kerningOf = (script: Script): Script['kerning'] =>
    tables.has('kern') && !script.positionings.some(({ features }) => features.includes('kern'))
      ? (): number => NaN
      : script.kerning.bind(script);
  const [latinKerning, commonKerning] = [kerningOf(latin), kerningOf(common)];
  return (first, second, isLatin) => {
    if (gdef && gdef.classOf(4, first) > CLASS_BASE) return NaN;
    const kerning = latinKerning(first, second);
    if (!isLatin && kerning !== commonKerning(first, second)) return NaN;
    return (hmtx.word(4 * Math.min(first, hhea.word(34) - 1)) + kerning) / head.word(18);
  };
}

/**
 * Reads advances and kerning from a face's tables, for text made of the glyphs in `alphabet`. Whatever is unusual or
 * damaged gives NaN, and so is left to the shaper.
 */
export function spacingOf(tables: () => ReadonlyMap<string, Uint8Array>, alphabet: Uint16Array): Spacing {
  let spacing: Spacing | null | undefined;
  return (first, second, isLatin) => {
    try {
      if (spacing === undefined) spacing = readSpacing(tables(), alphabet);
      return spacing?.(first, second, isLatin) ?? NaN;
    } catch {
      spacing = null;
      return NaN;
    }
  };
}
