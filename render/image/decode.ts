import type { Image, MallocObj } from 'canvaskit-wasm';
import { sameSize, type Size } from '../geometry.js';
import { skia } from '../skia.js';
import { decodeElsewhere, decodeElsewhereNow, type Request } from './decoder.js';
import { freeNow } from './garbage.js';
import { inspect, type Header } from './headers.js';
import { checkFileSize, checkSize, fitted } from './limits.js';
import { svgRequest } from './renditions.js';
import { StoredPicture } from './stored-picture.js';
import { readSvg, type Svg } from './svg.js';
import { scaled } from './transforms.js';
import { readXpm, xpmStrings } from './xpm.js';

/** Skia decodes this many pixels within a frame, which is sooner than another process could. */
const SMALL = 512 * 512;
/** The formats of Skia's for which sharp gives the same pixels. */
const SHARED = new Set(['JPEG', 'PNG', 'WebP']);

/** A decoded file. */
export interface Decoded {
  readonly picture: StoredPicture;
  /** The file, if it can be drawn at other sizes. */
  readonly svg?: Svg;
}

/** How a file can be decoded: on this thread, by sharp, or both ways. */
type Plan =
  | { readonly here: () => StoredPicture; readonly request?: Request }
  | { readonly here?: undefined; readonly request: Request; readonly svg?: Svg };

/** Copies one of Skia's images into a picture of its size. False if it cannot be decoded. */
export function readInto(picture: StoredPicture, image: Image): boolean {
  const kit = skia();
  const { width, height } = picture;
  const pixels = picture.rewrite().pixels();
  // CanvasKit uses nothing else of the block that it decodes into.
  const block = { byteOffset: pixels.byteOffset, toTypedArray: () => pixels } as MallocObj;
  const layout = { colorType: kit.ColorType.RGBA_8888, alphaType: kit.AlphaType.Premul };
  return !!image.readPixels(0, 0, { width, height, ...layout, colorSpace: kit.ColorSpace.SRGB }, block, width * 4);
}

function decodeWithSkia({ format, isOpaque, plain }: Header): StoredPicture {
  const corrupt = `the ${format} data is corrupt`;
  const image = skia().MakeImageFromEncoded(plain);
  if (!image) throw new Error(corrupt);
  try {
    const size = checkSize(`the ${format} image`, { width: image.width(), height: image.height() });
    const picture = new StoredPicture(size);
    // Skia leaves the rows that it could not decode transparent.
    if (readInto(picture, image) && (!isOpaque || picture.isOpaque)) return picture;
    picture.dispose();
    throw new Error(corrupt);
  } finally {
    image.delete();
  }
}

function sharpFormat(file: Buffer): string | undefined {
  const start = file.toString('latin1', 0, 64);
  if (/^(II[*+]\0|MM\0[*+])/.test(start)) return 'TIFF';
  return /^.{4}ftyp(.{4})*?avi[fs]/s.test(start) ? 'AVIF' : undefined;
}

function planFor(bytes: Uint8Array, fit?: Size): Plan {
  checkFileSize(bytes.length);
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const header = inspect(file);
  if (header) {
    const { format, area, plain, ignoresExif = false } = header;
    const here = (): StoredPicture => decodeWithSkia(header);
    return SHARED.has(format) && area > SMALL ? { here, request: { format, file: plain, fit, ignoresExif } } : { here };
  }
  const format = sharpFormat(file);
  if (format) return { request: { format, file, fit } };
  const svg = readSvg(file);
  if (svg) return { svg, request: svgRequest(svg, checkSize('the SVG image', fitted(checkDrawn(svg.size), fit))) };
  // Comments may come before the mark, such as a licence.
  const start = file.toString('latin1', 0, 1 << 16).search(/\/\*\s*XPM\s*\*\//);
  if (start >= 0) return { here: () => readXpm(xpmStrings(file.toString('latin1', start))) };
  if (file.length === 0) throw new Error('it is empty');
  throw new Error('it is not a PNG, JPEG, WebP, GIF, BMP, ICO or XPM image, nor SVG, TIFF or AVIF');
}

/** An SVG may ask for any size but none, as long as it is fitted into one that a bitmap can have. */
function checkDrawn(size: Size): Size {
  const area = size.width * size.height;
  return area > 0 && Number.isFinite(area) ? size : checkSize('the SVG image', size);
}

function shrunk(picture: StoredPicture, fit?: Size): StoredPicture {
  const size = fitted(picture, fit);
  if (sameSize(size, picture)) return picture;
  try {
    return scaled(picture, size);
  } finally {
    picture.dispose();
  }
}

/** Decodes an image file, upright. An error's message gives the cause, for the caller to name the file. */
export function decodeImage(bytes: Uint8Array): Decoded {
  const plan = planFor(bytes);
  if (plan.here) return { picture: plan.here() };
  return { picture: decodeElsewhereNow(plan.request), ...(plan.svg && { svg: plan.svg }) };
}

/** Like `decodeImage`, but off this thread where that can be done, and shrunk to fit a box. */
export async function decodeImageLater(bytes: Uint8Array, fit?: Size, signal?: AbortSignal): Promise<Decoded> {
  const plan = planFor(bytes, fit);
  if (!plan.here) return { picture: await decodeElsewhere(plan.request, signal), ...(plan.svg && { svg: plan.svg }) };
  // Where sharp is missing or finds fault, Skia decides, so that the same files load with it and without.
  const picture = plan.request && (await decodeElsewhere(plan.request, signal).catch(() => signal?.throwIfAborted()));
  if (!picture) return { picture: shrunk(plan.here(), fit) };
  if (plan.request.file.buffer !== bytes.buffer) freeNow(plan.request.file);
  return { picture };
}
