import type { Colour } from '../colour.js';
import type { Gradient } from '../dc/painter.js';
import { clamp, type Rect, type Size } from '../geometry.js';
import { addObject, type Dictionary, type PdfFile, type PdfObject } from './pdf-file.js';
import { nums, type Matrix } from './sheet.js';

/** A colour's channels from 0 to 1. */
export function rgb({ red, green, blue }: Colour): number[] {
  return [red / 255, green / 255, blue / 255];
}

/** The operators that draw a named image over a box, where y runs down. */
export function placeImage(name: string, { x, y, width, height }: Rect): string {
  return `${nums(width, 0, 0, -height, x, y + height)} cm /${name} Do`;
}

/** Writes RGBA pixels as an image, with a soft mask unless they are opaque. */
export function addImage(file: PdfFile, { width, height }: Size, rgba: Uint8Array, isSmooth = true): PdfObject {
  const colours = new Uint8Array(width * height * 3);
  const alphas = new Uint8Array(width * height);
  for (let i = 0; i < alphas.length; i++) {
    for (let channel = 0; channel < 3; channel++) colours[3 * i + channel] = rgba[4 * i + channel] ?? 0;
    alphas[i] = rgba[4 * i + 3] ?? 0;
  }
  const image = {
    Type: 'XObject',
    Subtype: 'Image',
    Width: width,
    Height: height,
    BitsPerComponent: 8,
    Interpolate: isSmooth,
  };
  const isOpaque = alphas.every((alpha) => alpha === 255);
  const SMask = isOpaque ? undefined : addObject(file, { ...image, ColorSpace: 'DeviceGray' }, alphas);
  return addObject(file, { ...image, ColorSpace: 'DeviceRGB', SMask }, colours);
}

/** Writes a pattern that repeats an image. `page` maps logical pixels to the page's points. */
export function addTiling(file: PdfFile, image: PdfObject, tile: Rect, page: Matrix): PdfObject {
  const { x, y, width, height } = tile;
  const [a, , , d, e, f] = page;
  const pattern = {
    PatternType: 1,
    PaintType: 1,
    TilingType: 1,
    BBox: [0, 0, width, height],
    XStep: width,
    YStep: height,
    Matrix: [a, 0, 0, d, e + a * x, f + d * y],
    Resources: { XObject: { Tile: image } },
  };
  return addObject(file, pattern, placeImage('Tile', { x: 0, y: 0, width, height }));
}

function shading(gradient: Gradient, space: string, channels: (colour: Colour) => number[]): Dictionary {
  const { stops } = gradient;
  const padded = [
    ...stops.slice(0, 1).map((stop) => ({ ...stop, offset: 0 })),
    ...stops,
    ...stops.slice(-1).map((stop) => ({ ...stop, offset: 1 })),
  ];
  const spans = padded.flatMap((from, i) => {
    const to = padded[i + 1];
    return to && to.offset - from.offset > 1e-5 ? [{ from, to }] : [];
  });
  const coordinates =
    gradient.kind === 'linear'
      ? [gradient.from.x, gradient.from.y, gradient.to.x, gradient.to.y]
      : [gradient.centre.x, gradient.centre.y, 0, gradient.centre.x, gradient.centre.y, gradient.radius];
  return {
    ShadingType: gradient.kind === 'linear' ? 2 : 3,
    ColorSpace: space,
    Coords: coordinates.map((value) => clamp(value, -2e9, 2e9)),
    Extend: [true, true],
    Function: {
      FunctionType: 3,
      Domain: [0, 1],
      Bounds: spans.slice(1).map(({ from }) => from.offset),
      Encode: spans.flatMap(() => [0, 1]),
      Functions: spans.map(({ from, to }) => ({
        FunctionType: 2,
        Domain: [0, 1],
        N: 1,
        C0: channels(from.colour),
        C1: channels(to.colour),
      })),
    },
  };
}

/** Writes a pattern with a gradient's colours. `page` maps logical pixels to the page's points. */
export function addGradient(file: PdfFile, gradient: Gradient, page: Matrix): PdfObject {
  return addObject(file, { PatternType: 2, Matrix: page, Shading: shading(gradient, 'DeviceRGB', rgb) });
}

/** Writes a graphics state that masks a page with a gradient's alpha, which a PDF shading cannot hold itself. */
export function addGradientMask(file: PdfFile, gradient: Gradient, { width, height }: Size): PdfObject {
  const form = {
    Type: 'XObject',
    Subtype: 'Form',
    BBox: [0, 0, width, height],
    Group: { S: 'Transparency', CS: 'DeviceGray' },
    Resources: { Shading: { Alpha: shading(gradient, 'DeviceGray', ({ alpha }) => [alpha / 255]) } },
  };
  return addObject(file, { SMask: { S: 'Luminosity', G: addObject(file, form, '/Alpha sh') } });
}
