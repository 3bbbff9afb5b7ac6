import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Font as SkiaFont } from 'canvaskit-wasm';
import { FONTSTYLE_NORMAL, type Font } from '../font.js';
import { clamp } from '../geometry.js';
import { skia } from '../skia.js';

/** The size at which faces are measured and shaped: so large that rounding to pixels changes nothing. */
export const DESIGN_SIZE = 2048;

/** One loaded font file. It lives as long as the process. Distances are in ems. */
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
  /** Shared by all who draw with the face: set its size before use. */
  readonly skiaFont: SkiaFont;
  /** Whether ASCII text has no ligatures, and is kerned pair by pair. */
  readonly simpleAscii: boolean;
  readonly ascent: number;
  readonly descent: number;
  readonly leading: number;
}

const WEIGHT_NAMES = ['Thin', 'ExtraLight', 'Light', 'Regular', 'Medium', 'SemiBold', 'Bold', 'ExtraBold', 'Black'];
const faces = new Map<number, Face>();

function loadFace(id: number, path: string): Face {
  const kit = skia();
  const typeface = kit.Typeface.MakeTypefaceFromData(new Uint8Array(readFileSync(path)).buffer);
  if (!typeface) throw new Error(`The font file ${path} is damaged. Install the package again.`);
  const skiaFont = new kit.Font(typeface, DESIGN_SIZE);
  typeface.delete();
  skiaFont.setEdging(kit.FontEdging.AntiAlias);
  skiaFont.setHinting(kit.FontHinting.Slight);
  skiaFont.setSubpixel(true);
  const { ascent, descent, leading } = skiaFont.getMetrics();
  return {
    id,
    path,
    index: 0,
    postscriptName: `Inter-${id}`,
    familyName: 'Inter',
    weight: (id >> 1) * 100,
    isItalic: id % 2 === 1,
    isColour: false,
    syntheticBold: false,
    syntheticItalic: false,
    skiaFont,
    simpleAscii: true,
    ascent: -ascent / DESIGN_SIZE,
    descent: descent / DESIGN_SIZE,
    leading: leading / DESIGN_SIZE,
  };
}

/** The face that draws a font, loaded on first use: Inter in the nearest weight, whatever the family or name. */
export function faceFor(font: Font): Face {
  const weight = clamp(Math.round(font.state.weight / 100), 1, 9);
  const italic = font.state.style !== FONTSTYLE_NORMAL;
  const id = weight * 2 + Number(italic);
  let face = faces.get(id);
  if (!face) {
    const name = `${weight}00${WEIGHT_NAMES[weight - 1] ?? ''}${italic ? '_Italic' : ''}`;
    face = loadFace(id, createRequire(import.meta.url).resolve(`@expo-google-fonts/inter/${name}/Inter_${name}.ttf`));
    faces.set(id, face);
  }
  return face;
}

/** The face's shared Skia font, set to a size in pixels. */
export function sizedFont(face: Face, size: number, aspect = 1): SkiaFont {
  face.skiaFont.setSize(size);
  face.skiaFont.setScaleX(aspect);
  return face.skiaFont;
}
