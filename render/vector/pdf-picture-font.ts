import type { Colour } from '../colour.js';
import { rectOfSize } from '../geometry.js';
import { straightRgba } from '../image/png.js';
import { PixelBuffer } from '../pixel-buffer.js';
import { RasterPainter } from '../raster/raster-painter.js';
import { Region } from '../region.js';
import type { Face } from '../text/faces.js';
import { addObject, type PdfFile, type PdfObject } from './pdf-file.js';
import { addToUnicode } from './pdf-font.js';
import { addImage } from './pdf-paints.js';
import { nums } from './sheet.js';

/** Pixels to the em in a glyph's picture: about what emoji fonts hold. */
const EM = 128;
/** The picture's edges, in ems from the glyph's origin. */
const [BEFORE, AFTER, ABOVE, BELOW] = [0.5, 0.5, 1.25, 0.5];

/** The one code of a picture font. */
export const PICTURE_CODE = 0x41;

/** A glyph that is embedded as a picture, and the text that it stands for. */
export interface PictureGlyph {
  readonly face: Face;
  readonly glyph: number;
  /** In ems. */
  readonly advance: number;
  readonly text: string;
  /** For glyphs that have no colours of their own. */
  readonly colour: Colour;
}

function addPicture(file: PdfFile, { face, glyph, advance, colour }: PictureGlyph): [PdfObject, number] {
  const size = { width: Math.ceil((BEFORE + Math.min(advance, 16) + AFTER) * EM), height: (ABOVE + BELOW) * EM };
  const buffer = PixelBuffer.create(size.width, size.height);
  try {
    const run = {
      face,
      glyphs: Uint16Array.of(glyph),
      positions: new Float32Array(2),
      clusters: new Uint32Array(1),
      isRtl: false,
    };
    const painter = new RasterPainter(buffer, {
      scale: 1,
      origin: { x: 0, y: 0 },
      clip: new Region(rectOfSize(size)),
      size,
    });
    const line = { text: `\0${face.id},${glyph}`, runs: [run], advance };
    painter.text(line, BEFORE * EM, ABOVE * EM, { width: EM, height: EM }, colour, 0);
    return [addImage(file, size, straightRgba({ buffer, isOpaque: false, stamp: 0 })), size.width / EM];
  } finally {
    buffer.dispose();
  }
}

/** Writes a Type 3 font whose only glyph is a picture, so that an emoji can be selected and found like any text. */
export function addPictureFont(file: PdfFile, glyph: PictureGlyph): PdfObject {
  const [picture, width] = addPicture(file, glyph);
  const place = [width, 0, 0, ABOVE + BELOW, -BEFORE, -BELOW].map((ems) => ems * 1000);
  const procedure = `${nums(glyph.advance * 1000, 0)} d0 ${nums(...place)} cm /Picture Do`;
  return addObject(file, {
    Type: 'Font',
    Subtype: 'Type3',
    FontBBox: [-BEFORE, -BELOW, width - BEFORE, ABOVE].map((ems) => ems * 1000),
    FontMatrix: [0.001, 0, 0, 0.001, 0, 0],
    FirstChar: PICTURE_CODE,
    LastChar: PICTURE_CODE,
    Widths: [glyph.advance * 1000],
    Encoding: { Differences: [PICTURE_CODE, 'picture'] },
    CharProcs: { picture: addObject(file, {}, procedure) },
    Resources: { XObject: { Picture: picture } },
    ToUnicode: glyph.text ? addToUnicode(file, new Map([[PICTURE_CODE, glyph.text]]), 2) : undefined,
  });
}
