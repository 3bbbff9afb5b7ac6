import { clamp } from '../../../render/geometry.js';
import type { SurroundingText } from '../../input/text/text-client.js';

/** A UTF-16 unit takes at most three bytes, so this many fit a message, whose text may have 4,000. */
const MAX_UNITS = 1300;

/** How many UTF-16 units the whole characters in the text's first `bytes` bytes of UTF-8 have. */
export function unitsInFirst(text: string, bytes: number): number {
  return new TextEncoder().encodeInto(text, new Uint8Array(clamp(bytes, 0, 3 * text.length))).read;
}

/** The same for the text's last `bytes` bytes. */
export function unitsInLast(text: string, bytes: number): number {
  let units = 0;
  let left = bytes;
  for (const character of Array.from(text).reverse()) {
    left -= Buffer.byteLength(character);
    if (left < 0) break;
    units += character.length;
  }
  return units;
}

/** The part around the cursor that fits a message, with offsets in bytes. A selection that is too long is cut. */
export function toWireSurrounding({ text, cursor, anchor }: SurroundingText): SurroundingText {
  const near = clamp(anchor, cursor - MAX_UNITS + 4, cursor + MAX_UNITS - 4);
  const from = clamp(Math.floor((cursor + near - MAX_UNITS) / 2), 0, Math.max(0, text.length - MAX_UNITS));
  const start = splitsPair(text, from) ? from + 1 : from;
  const part = text.slice(start, boundaryAt(text, from + MAX_UNITS)).replace(/\p{Surrogate}/gu, '\ufffd');
  const bytesTo = (index: number): number =>
    Buffer.byteLength(part.slice(0, Math.max(0, boundaryAt(text, index) - start)));
  return { text: part.replaceAll('\0', ' '), cursor: bytesTo(cursor), anchor: bytesTo(near) };
}

function splitsPair(text: string, index: number): boolean {
  return (text.codePointAt(index - 1) ?? 0) > 0xffff;
}

function boundaryAt(text: string, index: number): number {
  return splitsPair(text, index) ? index - 1 : index;
}
