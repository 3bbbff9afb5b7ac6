import { createRequire } from 'node:module';
import type { PNG } from 'pngjs';
import { Colour } from '../colour.js';
import type { FillRule, PathData, Stroke } from '../dc/painter.js';
import { rectOfSize, type Rect, type Size } from '../geometry.js';
import { colourGlyph } from '../text/colour-glyphs.js';
import type { Face } from '../text/faces.js';
import type { GlyphRun, ShapedLine } from '../text/shape.js';
import { printable, textRuns } from './clusters.js';
import { ImageStore } from './image-store.js';
import { imageOf } from './passes.js';
import {
  dashLengths,
  num,
  nums,
  spellPath,
  type Blend,
  type Image,
  type Matrix,
  type Paint,
  type Sheet,
} from './sheet.js';
import { webFont } from './subsets.js';

/** The default font. Few systems have it, and its licence allows embedding. */
const EMBEDDED_FAMILY = 'Inter';
const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function escapeXml(text: string): string {
  return printable(text).replace(/[&<>"]/g, (character) => ENTITIES[character] ?? '');
}

/** Viewers that ignore font features would join "->" into an arrow, but they shape each span by itself. */
function textContent(text: string): string {
  return escapeXml(text).replace(/(?<=[-=–—])&gt;|&lt;(?=[-=–—])/g, '<tspan>$&</tspan>');
}

/** A face's family and a generic one, as an attribute value. */
export function familyList(name: string): string {
  const quoted = printable(name).replace(/['"\\<>&;]/g, (character) => `\\${character.charCodeAt(0).toString(16)} `);
  const generic = /mono|courier/i.test(name)
    ? 'monospace'
    : /^(?!.*sans).*(serif|times|roman)/i.test(name)
      ? 'serif'
      : 'sans-serif';
  return `'${quoted}', ${generic}`;
}

/** The axes of a variable face other than its weight, which has an attribute of its own. */
function axesStyle({ variations }: Face): string {
  const settings = Object.entries(variations)
    .filter(([tag]) => tag !== 'wght' && /^[\w ]{4}$/.test(tag))
    .map(([tag, value]) => `'${tag}' ${num(value)}`);
  return settings.length > 0 ? ` style="font-variation-settings:${settings.join()}"` : '';
}

function colourAttributes(name: string, opacityName: string, colour: Colour): string {
  const hex = [colour.red, colour.green, colour.blue].map((value) => value.toString(16).padStart(2, '0')).join('');
  return ` ${name}="#${hex}"${colour.alpha < 255 ? ` ${opacityName}="${num(colour.alpha / 255)}"` : ''}`;
}

function blendStyle(blend: Blend): string {
  return blend === 'Normal' ? '' : ` style="mix-blend-mode:${blend.toLowerCase()}"`;
}

function pathData(path: PathData): string {
  return spellPath(path, (verb, coordinates) => verb + coordinates);
}

function base64(bytes: Uint8Array): string {
  return Buffer.from(bytes).toString('base64');
}

/** Collects the elements of an SVG document. */
export class SvgSheet implements Sheet {
  /** The extent of the picture. */
  readonly size: Size;
  readonly #body: string[] = [];
  /** The id of each definition, by its markup. */
  readonly #ids = new Map<string, string>();
  readonly #definitions: string[] = [];
  readonly #embedded = new Map<Face, Set<string>>();
  readonly #images = new ImageStore(({ width, height }, rgba) => {
    const pngjs = createRequire(import.meta.url)('pngjs') as { PNG: typeof PNG };
    const png = pngjs.PNG.sync.write({ width, height, data: Buffer.from(rgba) } as PNG, {
      filterType: 4,
      deflateStrategy: 1,
    });
    const link = `data:image/png;base64,${base64(png)}`;
    return this.#define('image', `width="${width}" height="${height}" xlink:href="${link}">`);
  });
  #clip: PathData | null = null;
  #clipId: string | undefined;
  #isClipGroupOpen = false;

  /** Starts an empty, transparent picture. */
  constructor(size: Size) {
    this.size = size;
  }

  /** Limits later drawing to the inside of a path, or lifts the limit. */
  clip(area: PathData | null): void {
    this.#leaveClipGroup();
    this.#clip = area;
    this.#clipId = undefined;
  }

  /** Fills a path. */
  fill(path: PathData, rule: FillRule, paint: Paint, blend: Blend): void {
    const fill =
      paint instanceof Colour
        ? colourAttributes('fill', 'fill-opacity', paint)
        : ` fill="url(#${this.#server(paint)})"`;
    this.#add(`<path d="${pathData(path)}"${fill}${rule === 'evenodd' ? ' fill-rule="evenodd"' : ''}/>`, blend);
  }

  /** Draws along a path. */
  stroke(path: PathData, stroke: Stroke, blend: Blend): void {
    const { colour, width, cap, join, dashes } = stroke;
    this.#add(
      `<path d="${pathData(path)}" fill="none"${colourAttributes('stroke', 'stroke-opacity', colour)}` +
        (width === 1 ? '' : ` stroke-width="${num(width)}"`) +
        (cap === 'butt' ? '' : ` stroke-linecap="${cap}"`) +
        (join === 'miter' ? '' : ` stroke-linejoin="${join}"`) +
        (dashes.length ? ` stroke-dasharray="${dashLengths(stroke).map(num).join(' ')}"/>` : '/>'),
      blend,
    );
  }

  /** Writes a `<text>` for each run, so that every face and direction starts where it does on screen. */
  text(line: ShapedLine, size: number, matrix: Matrix, colour: Colour, blend: Blend): void {
    for (const { run, text, left, right } of textRuns(line)) {
      const { face, isRtl } = run;
      if (face.familyName === EMBEDDED_FAMILY) {
        const characters = this.#embedded.get(face) ?? new Set();
        for (const character of text) characters.add(character);
        this.#embedded.set(face, characters);
      }
      if (face.isColour)
        this.#add(`<g transform="matrix(${nums(...matrix)})">${this.#pictures(run, size, colour)}</g>`, blend);
      const fill = face.isColour ? ' opacity="0"' : colourAttributes('fill', 'fill-opacity', colour);
      const weight = face.syntheticBold ? 700 : face.weight;
      this.#add(
        `<text transform="matrix(${nums(...matrix)})" x="${num((isRtl ? right : left) * size)}"` +
          ` font-family="${familyList(face.familyName)}" font-size="${num(size)}"` +
          (weight === 400 ? '' : ` font-weight="${num(weight)}"`) +
          (face.isItalic || face.syntheticItalic ? ' font-style="italic"' : '') +
          axesStyle(face) +
          (isRtl ? ' direction="rtl" unicode-bidi="embed"' : '') +
          (right > left ? ` textLength="${num((right - left) * size)}" lengthAdjust="spacingAndGlyphs"` : '') +
          `${fill} xml:space="preserve">${textContent(text)}</text>`,
        blend,
      );
    }
  }

  /** Stretches an image over a box. */
  image(image: Image, box: Rect, opacity: number, blend: Blend): void {
    this.#add(this.#use(image, box, opacity), blend);
  }

  /** The document so far. Without `dpi` its size is in pixels. */
  document(title: string, dpi: number | undefined): string {
    const { width, height } = this.size;
    const length = (pixels: number): string => (dpi ? `${num((pixels * 72) / dpi)}pt` : num(pixels));
    return [
      '<?xml version="1.0" encoding="UTF-8"?>',
      '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"' +
        ` width="${length(width)}" height="${length(height)}" viewBox="0 0 ${nums(width, height)}">`,
      ...(title ? [`<title>${escapeXml(title)}</title>`] : []),
      ...(this.#embedded.size ? [`<style>${this.#fontRules()}</style>`] : []),
      ...(this.#definitions.length ? ['<defs>', ...this.#definitions, '</defs>'] : []),
      `<g style="font-feature-settings:'calt' 0;isolation:isolate" text-rendering="geometricPrecision">`,
      ...this.#body,
      this.#isClipGroupOpen ? '</g></g>' : '</g>',
      '</svg>\n',
    ].join('\n');
  }

  /** Colour glyphs as images, since few viewers draw them from a font. Their text lies over them, unseen. */
  #pictures({ face, glyphs, positions }: GlyphRun, size: number, colour: Colour): string {
    const uses = Array.from(glyphs, (glyph, i) => {
      const drawn = colourGlyph(face, glyph, undefined, colour);
      if (!drawn) return '';
      const { picture, bounds } = drawn;
      const box = {
        x: (bounds.x + (positions[2 * i] ?? 0)) * size,
        y: (bounds.y + (positions[2 * i + 1] ?? 0)) * size,
        width: bounds.width * size,
        height: bounds.height * size,
      };
      return this.#use(imageOf(picture, rectOfSize(picture.buffer), 'same'), box, colour.alpha / 255);
    });
    return uses.join('');
  }

  #fontRules(): string {
    const rules = [...this.#embedded].map(([face, characters]) => {
      const font = webFont(face, characters);
      if (!font) return '';
      const style = `font-weight:${num(face.weight)};font-style:${face.isItalic ? 'italic' : 'normal'}`;
      return `@font-face{font-family:'${EMBEDDED_FAMILY}';${style};src:url(data:font/ttf;base64,${base64(font)})}`;
    });
    return rules.join('\n');
  }

  #add(element: string, blend: Blend): void {
    if (this.#clip) this.#clipId ??= this.#define('clipPath', `><path d="${pathData(this.#clip)}"/>`);
    const clip = this.#clipId ? ` clip-path="url(#${this.#clipId})"` : '';
    if (blend !== 'Normal') {
      // Nothing inside a clipped group can blend with what is behind it; the group itself can.
      this.#leaveClipGroup();
      this.#body.push(`<g${clip}${blendStyle(blend)}>${element}</g>`);
      return;
    }
    if (clip && !this.#isClipGroupOpen) {
      this.#body.push(`<g${clip}>`);
      this.#isClipGroupOpen = true;
    }
    this.#body.push(element);
  }

  #leaveClipGroup(): void {
    if (this.#isClipGroupOpen) this.#body.push('</g>');
    this.#isClipGroupOpen = false;
  }

  /** Defines an element once. `rest` is its attributes, the end of its opening tag, and its content. */
  #define(tag: string, rest: string): string {
    let id = this.#ids.get(tag + rest);
    if (!id) {
      this.#ids.set(tag + rest, (id = `${tag}${this.#ids.size}`));
      this.#definitions.push(`<${tag} id="${id}" ${rest}</${tag}>`);
    }
    return id;
  }

  #use(image: Image, { x, y, width, height }: Rect, opacity: number): string {
    const matrix = nums(width / image.width, 0, 0, height / image.height, x, y);
    const fade = opacity < 1 ? ` opacity="${num(opacity)}"` : '';
    return `<use xlink:href="#${this.#images.get(image)}" transform="matrix(${matrix})"${fade}/>`;
  }

  #server(paint: Exclude<Paint, Colour>): string {
    if (paint.kind === 'tiling') {
      const { x, y, width, height } = paint.tile;
      const box = `x="${num(x)}" y="${num(y)}" width="${num(width)}" height="${num(height)}"`;
      const content = this.#use(paint.image, { x: 0, y: 0, width, height }, 1);
      return this.#define('pattern', `patternUnits="userSpaceOnUse" ${box}>${content}`);
    }
    const stops = paint.stops.map(
      ({ offset, colour }) =>
        `<stop offset="${num(offset)}"${colourAttributes('stop-color', 'stop-opacity', colour)}/>`,
    );
    const place =
      paint.kind === 'linear'
        ? `x1="${num(paint.from.x)}" y1="${num(paint.from.y)}" x2="${num(paint.to.x)}" y2="${num(paint.to.y)}"`
        : `cx="${num(paint.centre.x)}" cy="${num(paint.centre.y)}" r="${num(paint.radius)}"`;
    return this.#define(`${paint.kind}Gradient`, `gradientUnits="userSpaceOnUse" ${place}>${stops.join('')}`);
  }
}
