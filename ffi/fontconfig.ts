import { defineLibrary } from './library.js';
import { NativeBlock, pointerSize, readString } from './memory.js';

/** The system's font catalogue. It is optional: without it there are no system fonts. */
export const fontconfig = defineLibrary(
  { soname: 'libfontconfig.so.1', debianPackage: 'libfontconfig1' },
  {
    FcPatternCreate: ['pointer'],
    FcPatternDestroy: ['void', 'pointer'],
    FcPatternAddString: ['int', 'pointer', 'string', 'string'],
    FcPatternAddInteger: ['int', 'pointer', 'string', 'int'],
    FcPatternGetString: ['int', 'pointer', 'string', 'int', 'pointer'],
    FcPatternGetInteger: ['int', 'pointer', 'string', 'int', 'pointer'],
    FcPatternGetBool: ['int', 'pointer', 'string', 'int', 'pointer'],
    FcPatternGetCharSet: ['int', 'pointer', 'string', 'int', 'pointer'],
    FcConfigSubstitute: ['int', 'pointer', 'pointer', 'int'],
    FcDefaultSubstitute: ['void', 'pointer'],
    FcFontSort: ['pointer', 'pointer', 'pointer', 'int', 'pointer', 'pointer'],
    FcFontSetDestroy: ['void', 'pointer'],
    FcCharSetCopy: ['pointer', 'pointer'],
    FcCharSetHasChar: ['int', 'pointer', 'uint'],
    FcWeightFromOpenType: ['int', 'int'],
  },
);

/** An installed face, known without opening its file. */
export interface SystemFont {
  readonly path: string;
  /** The face of a collection in the low 16 bits; above them, a variable font's named instance, counted from 1. */
  readonly index: number;
  /** Its family's names, the usual one first. */
  readonly families: readonly string[];
  readonly isColour: boolean;
  /** Whether it has a glyph for a code point. */
  has(codePoint: number): boolean;
}

/** What to look for. */
export interface FontQuery {
  readonly family: string;
  /** From 1 to 1000. */
  readonly weight: number;
  readonly italic: boolean;
  /** A language tag, or '' for the locale's. */
  readonly language: string;
}

/** The answer to a query. */
export interface FontRanking {
  /** Every installed face, the best first. */
  readonly fonts: readonly SystemFont[];
  /** The family asked for and its configured equivalents, in lower case. */
  readonly aliases: ReadonlySet<string>;
}

const MATCH = 0;
const SLANT_ITALIC = 100;
/** Put after the wanted family, it parts that family's equivalents from the last resorts that fontconfig appends. */
const END_OF_ALIASES = 'wayframe-end-of-aliases';
const known = new Map<string, SystemFont>();
let scratch: NativeBlock | undefined;

const out = (): NativeBlock => (scratch ??= new NativeBlock(16));

function strings(pattern: number, property: string): string[] {
  const values: string[] = [];
  while (fontconfig.load().FcPatternGetString(pattern, property, values.length, out().address) === MATCH) {
    values.push(readString(out().getPointer(0)) ?? '');
  }
  return values;
}

function describe(pattern: number): SystemFont | null {
  const fc = fontconfig.load();
  const { address, bytes } = out();
  const [path] = strings(pattern, 'file');
  if (path === undefined) return null;
  const index = fc.FcPatternGetInteger(pattern, 'index', 0, address) === MATCH ? bytes.readInt32LE(0) : 0;
  const key = `${index}:${path}`;
  let font = known.get(key);
  if (font) return font;
  if (fc.FcPatternGetCharSet(pattern, 'charset', 0, address) !== MATCH) return null;
  const characters = fc.FcCharSetCopy(out().getPointer(0));
  font = {
    path,
    index,
    isColour: fc.FcPatternGetBool(pattern, 'color', 0, address) === MATCH && bytes.readInt32LE(0) === 1,
    families: strings(pattern, 'family'),
    has: (codePoint) => fc.FcCharSetHasChar(characters, codePoint) !== 0,
  };
  known.set(key, font);
  return font;
}

/** Ranks the installed faces. Without fontconfig there are none. */
export function rankFonts({ family, weight, italic, language }: FontQuery): FontRanking {
  const fonts: SystemFont[] = [];
  const fc = fontconfig.tryLoad();
  if (!fc) return { fonts, aliases: new Set() };
  const pattern = fc.FcPatternCreate();
  let set = 0;
  try {
    fc.FcPatternAddString(pattern, 'family', family.replaceAll('\0', ' '));
    fc.FcPatternAddString(pattern, 'family', END_OF_ALIASES);
    fc.FcPatternAddInteger(pattern, 'weight', fc.FcWeightFromOpenType(Math.round(weight)));
    fc.FcPatternAddInteger(pattern, 'slant', italic ? SLANT_ITALIC : 0);
    if (language) fc.FcPatternAddString(pattern, 'lang', language);
    fc.FcConfigSubstitute(0, pattern, 0);
    fc.FcDefaultSubstitute(pattern);
    const families = strings(pattern, 'family').map((name) => name.toLowerCase());
    set = fc.FcFontSort(0, pattern, 0, 0, out().address);
    if (set !== 0) readFontSet(set, fonts);
    return { fonts, aliases: new Set(families.slice(0, Math.max(1, families.indexOf(END_OF_ALIASES)))) };
  } finally {
    if (set !== 0) fc.FcFontSetDestroy(set);
    fc.FcPatternDestroy(pattern);
  }
}

/** An `FcFontSet` is two ints, the first a count, and a pointer to that many patterns. */
function readFontSet(set: number, fonts: SystemFont[]): void {
  const size = pointerSize();
  out().copyFrom(set, 8 + size);
  const count = out().bytes.readInt32LE(0);
  if (count <= 0) return;
  const patterns = new NativeBlock(count * size);
  patterns.copyFrom(out().getPointer(8), count * size);
  for (let i = 0; i < count; i++) {
    const font = describe(patterns.getPointer(i * size));
    if (font) fonts.push(font);
  }
}
