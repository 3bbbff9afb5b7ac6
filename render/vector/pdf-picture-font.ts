import type { Colour } from '../colour.js';
import { EMPTY_RECT } from '../geometry.js';
import { straightRgba } from '../image/png.js';
import { colourGlyph } from '../text/colour-glyphs.js';
import type { Face } from '../text/faces.js';
import { addObject, type PdfFile, type PdfObject } from './pdf-file.js';
import { addToUnicode } from './pdf-font.js';
import { addImage } from './pdf-paints.js';
import { nums } from './sheet.js';

/** Readers guess the size of a Type 3 font from the width of its "m", so each font has a blank one of this width. */
const M_WIDTH = 600;

/** The code that shows a picture font's glyph. */
export const PICTURE_CODE = 0x41;

/** A glyph that is embedded as a picture, and the text that it stands for. */
export interface PictureGlyph {
  readonly face: Face;
  readonly glyph: number;
  /** In ems. */
  readonly advance: number;
  readonly text: string;
  /** For parts that have no colours of their own. */
  readonly colour: Colour;
}

/** Writes a Type 3 font that shows one picture, so that an emoji can be selected and found like any text. */
export function addPictureFont(file: PdfFile, { face, glyph, advance, text, colour }: PictureGlyph): PdfObject {
  const drawn = colourGlyph(face, glyph, undefined, colour);
  const Picture = drawn ? addImage(file, drawn.picture.buffer, straightRgba(drawn.picture)) : undefined;
  const { x, y, width, height } = drawn?.bounds ?? EMPTY_RECT;
  const place = [width, 0, 0, height, x, -y - height].map((ems) => ems * 1000);
  const procedure = `${nums(advance * 1000, 0)} d0${drawn ? ` ${nums(...place)} cm /Picture Do` : ''}`;
  return addObject(file, {
    Type: 'Font',
    Subtype: 'Type3',
    FontBBox: [x, -y - height, x + width, -y].map((ems) => ems * 1000),
    FontMatrix: [0.001, 0, 0, 0.001, 0, 0],
    FirstChar: PICTURE_CODE,
    LastChar: PICTURE_CODE + 1,
    Widths: [advance * 1000, M_WIDTH],
    Encoding: { Differences: [PICTURE_CODE, 'picture', 'm'] },
    CharProcs: { picture: addObject(file, {}, procedure), m: addObject(file, {}, `${M_WIDTH} 0 d0`) },
    Resources: { XObject: { Picture } },
    ToUnicode: text ? addToUnicode(file, new Map([[PICTURE_CODE, text]]), 2) : undefined,
  });
}
