import { readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { rankFonts, type FontQuery, type FontRanking } from '../../ffi/fontconfig.js';
import { clamp } from '../geometry.js';
import { describeFace, faceOffsets, type FaceDescription } from './sfnt.js';

/** Where a face is. */
export interface FaceSource {
  readonly path: string;
  /** The face of a collection in the low 16 bits; above them, a variable font's named instance, counted from 1. */
  readonly index: number;
}

/** A face from a file that the program added. */
export type PrivateFont = FaceSource & FaceDescription;

/** The family that comes with the package. */
export const BUNDLED_FAMILY = 'Inter';
/** The most bytes of font files that are held in memory. */
export const MAX_FONT_BYTES = 512 << 20;

const WEIGHT_NAMES = ['Thin', 'ExtraLight', 'Light', 'Regular', 'Medium', 'SemiBold', 'Bold', 'ExtraBold', 'Black'];
const privateFiles = new Map<string, PrivateFont[]>();
let bundledOnly = process.env['WAYFRAME_FONTS'] === 'bundled';
let generation = 0;
let hanLanguage = '';

/** A number that changes whenever the set of usable fonts does. */
export function fontGeneration(): number {
  return generation;
}

/** The language whose forms Han characters take where the text gives none away; '' for the environment's. */
export function defaultHanLanguage(): string {
  return hanLanguage;
}

/** Sets that language, as fontconfig names it. */
export function setDefaultHanLanguage(language: string): void {
  if (language !== hanLanguage) generation++;
  hanLanguage = language;
}

/** @internal Keeps to the bundled and private fonts, so that pictures repeat on any machine. Returns the old setting. */
export function useBundledFontsOnly(only = true): boolean {
  const before = bundledOnly;
  if (only !== before) generation++;
  bundledOnly = only;
  return before;
}

/** The bundled face nearest to a weight. */
export function bundledFont(weight: number, italic: boolean): FaceSource {
  const step = clamp(Math.round(weight / 100), 1, 9);
  const name = `${step}00${WEIGHT_NAMES[step - 1] ?? ''}${italic ? '_Italic' : ''}`;
  const path = createRequire(import.meta.url).resolve(`@expo-google-fonts/inter/${name}/Inter_${name}.ttf`);
  return { path, index: 0 };
}

/** The system's faces, ranked; none when keeping to bundled fonts. */
export function systemFonts(query: FontQuery): FontRanking {
  return bundledOnly ? { fonts: [], aliases: new Set() } : rankFonts(query);
}

/** The program's own faces, the nearest in slant and weight first. */
export function privateFonts(weight: number, italic: boolean): PrivateFont[] {
  const distance = (font: PrivateFont): number => {
    const { min, max } = font.axes.find(({ tag }) => tag === 'wght') ?? { min: font.weight, max: font.weight };
    return Math.abs(clamp(weight, min, max) - weight) + (font.isItalic === italic ? 0 : 1000);
  };
  return [...privateFiles.values()].flat().sort((a, b) => distance(a) - distance(b));
}

/** Notes the faces in a file, or throws an error that says what is wrong with it. */
export function addPrivateFont(file: string): void {
  try {
    const path = resolve(file);
    if (privateFiles.has(path)) return;
    const stats = statSync(path);
    if (!stats.isFile() || stats.size > MAX_FONT_BYTES) throw new Error('it is not a file of a font’s size');
    const bytes = readFileSync(path);
    const faces = faceOffsets(bytes).map((offset, index) => ({ path, index, ...describeFace(bytes, offset) }));
    if (faces.length === 0) throw new Error('it holds no face');
    privateFiles.set(path, faces);
    generation++;
  } catch (cause) {
    const reason = cause instanceof RangeError ? 'it is damaged' : (cause as Error).message;
    throw new Error(
      `Font.addPrivateFont: cannot use '${file}': ${reason}. Pass the path of a .ttf, .otf or .ttc file.`,
      {
        cause,
      },
    );
  }
}

/** The names of all usable families, sorted. */
export function faceNames(): string[] {
  const { fonts } = systemFonts({ family: 'sans-serif', weight: 400, italic: false, language: '' });
  const names = [...fonts, ...privateFonts(400, false)].flatMap(({ families }) => families.slice(0, 1));
  return [...new Set([BUNDLED_FAMILY, ...names])].sort();
}
