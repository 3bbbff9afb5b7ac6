import { parseColour } from '../colour-parse.js';
import { Colour } from '../colour.js';
import { checkSize } from './limits.js';
import { StoredPicture } from './stored-picture.js';
import { x11ToCss } from './x11-colours.js';

/** The keys of a colour line, best first. */
const KEYS = ['c', 'g', 'g4', 'm', 's'];

function colourOf(text: string): Colour {
  const name = text.toLowerCase().replaceAll(' ', '');
  if (/^#(?:[\da-f]{9}|[\da-f]{12})$/.test(name)) {
    const channel = (index: number): number =>
      parseInt(name.slice(1 + (index * (name.length - 1)) / 3).slice(0, 2), 16);
    return new Colour(channel(0), channel(1), channel(2));
  }
  const channels = parseColour(name === 'none' ? 'transparent' : x11ToCss(name));
  if (!channels) throw new Error(`the XPM colour '${text.slice(0, 40)}' is unknown`);
  return new Colour(...channels);
}

/** The pixel that the keys and values of a colour line stand for. */
function pixelOf(definition: string): number {
  const values = new Map<string, string[]>();
  let words: string[] | undefined;
  for (const word of definition.trim().split(/\s+/)) {
    if (KEYS.includes(word) && words?.length !== 0) values.set(word, (words = []));
    else words?.push(word);
  }
  const best = KEYS.map((key) => values.get(key)).find((value) => value?.length);
  if (!best) throw new Error(`the XPM data is corrupt ('${definition.slice(0, 40)}' is not a colour line)`);
  return colourOf(best.join(' ')).pixel;
}

/** The strings in the C source of an XPM file. */
export function xpmStrings(source: string): string[] {
  const strings: string[] = [];
  const opening = /"|\/[*/]/g;
  for (let match; (match = opening.exec(source));) {
    const closing = match[0] === '"' ? '"' : match[0] === '/*' ? '*/' : '\n';
    const end = source.indexOf(closing, opening.lastIndex);
    if (end < 0) break;
    if (closing === '"') strings.push(source.slice(opening.lastIndex, end));
    opening.lastIndex = end + closing.length;
  }
  return strings;
}

/** Reads the strings of an XPM image: its header, its colours and its rows. */
export function readXpm(lines: readonly string[]): StoredPicture {
  const header = /^\s*(\d+)\s+(\d+)\s+(\d+)\s+([1-9]\d*)/.exec(lines[0] ?? '');
  if (!header) throw new Error("the XPM data is corrupt (it must start with 'width height colours characters')");
  const [width = 0, height = 0, colours = 0, step = 1] = header.slice(1).map(Number);
  const size = checkSize('the XPM image', { width, height });
  const rows = lines.slice(1 + colours, 1 + colours + height);
  if (rows.length < height || rows.some((row) => row.length < width * step))
    throw new Error('the XPM data is truncated');
  const palette = new Map(lines.slice(1, 1 + colours).map((line) => [line.slice(0, step), pixelOf(line.slice(step))]));
  const picture = new StoredPicture(size);
  const pixels = picture.rewrite().pixels();
  rows.forEach((row, y) => {
    for (let x = 0; x < width; x++) {
      const pixel = palette.get(row.slice(x * step, (x + 1) * step));
      if (pixel === undefined) throw new Error(`the XPM data is corrupt (pixel ${x}, ${y} has no colour)`);
      pixels[y * width + x] = pixel;
    }
  });
  return picture;
}
