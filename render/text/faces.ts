import type { Font as SkiaFont, Typeface } from 'canvaskit-wasm';
import { clamp } from '../geometry.js';
import { skia } from '../skia.js';
import { bundledFont, type FaceSource } from './catalogue.js';
import { openFace, type OpenFace } from './font-files.js';
import { DESIGN_SIZE, varyTypeface } from './paragraphs.js';

export { DESIGN_SIZE };

/** One face in one style. It lives as long as the process. Distances are in ems. */
export interface Face {
  readonly id: number;
  readonly path: string;
  /** Which face of a collection this is; 0 in a plain font file. */
  readonly index: number;
  readonly postscriptName: string;
  readonly familyName: string;
  /** The weight and slant in the file, before anything synthetic. */
  readonly weight: number;
  readonly isItalic: boolean;
  /** Whether the glyphs have colours of their own: draw them with `colourGlyph`. */
  readonly isColour: boolean;
  /** Whether outlines are thickened, by about 1/32 em in all. Advances stay the same. */
  readonly syntheticBold: boolean;
  /** Whether outlines lean right, by a quarter of their height. */
  readonly syntheticItalic: boolean;
  /** The values of a variable font's axes, by tag; empty for other fonts. */
  readonly variations: Readonly<Record<string, number>>;
  readonly typeface: Typeface;
  /** Call before Skia reads the typeface. `sizedFont` does. */
  readonly select: () => void;
  /** Shared by all who draw with the face: get it through `sizedFont`. */
  readonly skiaFont: SkiaFont;
  /** The tables in its file, by tag. They are views, which hold until the next Skia call. */
  readonly tables: OpenFace['tables'];
  readonly ascent: number;
  readonly descent: number;
  readonly leading: number;
}

/** Variable weights are rounded to this, so that an animated weight makes few faces. */
const WEIGHT_STEP = 25;
const faces = new Map<string, Face>();

function variationsOf(file: OpenFace, instance: number, weight: number, italic: boolean): Record<string, number> {
  const values: Record<string, number> = {};
  file.axes.forEach(({ tag, min, max }, i) => {
    const named = file.instances[instance - 1]?.[i];
    if (tag === 'wght') values[tag] = clamp(Math.round(weight / WEIGHT_STEP) * WEIGHT_STEP, min, max);
    else if (tag === 'ital') values[tag] = italic ? max : min;
    else if (tag === 'slnt') values[tag] = clamp(italic ? -14 : 0, min, max);
    else if (named !== undefined) values[tag] = named;
  });
  return values;
}

/** The face at a source, made as near to a weight and slant as it can be. Null if it cannot be read. */
export function loadFace(source: FaceSource, wantedWeight: number, italic: boolean): Face | null {
  const { path } = source;
  const index = source.index & 0xffff;
  const file = openFace(path, index);
  if (!file) return null;
  const { isColour, select } = file;
  const variations = variationsOf(file, source.index >>> 16, wantedWeight, italic);
  const weight = variations['wght'] ?? file.weight;
  const isItalic = file.isItalic || Boolean(variations['ital']) || Boolean(variations['slnt']);
  const syntheticBold = !isColour && wantedWeight >= 600 && weight <= 500;
  const syntheticItalic = !isColour && italic && !isItalic;
  const key = JSON.stringify([path, index, variations, syntheticBold, syntheticItalic]);
  let face = faces.get(key);
  if (face) return face;

  const kit = skia();
  select();
  const typeface = (Object.keys(variations).length > 0 && varyTypeface(file.typeface, variations)) || file.typeface;
  const skiaFont = new kit.Font(typeface, DESIGN_SIZE);
  skiaFont.setEdging(kit.FontEdging.AntiAlias);
  skiaFont.setHinting(kit.FontHinting.Slight);
  skiaFont.setSubpixel(true);
  skiaFont.setEmbeddedBitmaps(isColour);
  const { ascent, descent, leading } = skiaFont.getMetrics();
  skiaFont.setEmbolden(syntheticBold);
  skiaFont.setSkewX(syntheticItalic ? -0.25 : 0);
  face = {
    id: faces.size + 1,
    path,
    index,
    postscriptName: file.postscriptName,
    familyName: file.families[0] ?? '',
    weight,
    isItalic,
    isColour,
    syntheticBold,
    syntheticItalic,
    variations,
    typeface,
    select,
    skiaFont,
    tables: file.tables,
    ascent: -ascent / DESIGN_SIZE,
    descent: descent / DESIGN_SIZE,
    leading: leading / DESIGN_SIZE,
  };
  faces.set(key, face);
  return face;
}

/** The bundled face nearest to a weight. */
export function bundledFace(weight: number, italic: boolean): Face {
  const source = bundledFont(weight, italic);
  const face = loadFace(source, weight, italic);
  if (!face) throw new Error(`The font file ${source.path} is damaged. Install the package again.`);
  return face;
}

/** The face's shared Skia font, set to a size in pixels and stretched sideways by `aspect`. */
export function sizedFont(face: Face, size: number, aspect = 1): SkiaFont {
  face.select();
  face.skiaFont.setSize(size);
  face.skiaFont.setScaleX(aspect);
  return face.skiaFont;
}

/** Whether the face has a glyph for each of the code points. */
export function covers(face: Face, codePoints: readonly number[]): boolean {
  if (codePoints.length === 0) return true;
  face.select();
  return !face.skiaFont.getGlyphIDs(String.fromCodePoint(...codePoints), codePoints.length).includes(0);
}
