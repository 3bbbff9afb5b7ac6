import { closeSync, openSync, readSync, statSync } from 'node:fs';
import type { Typeface } from 'canvaskit-wasm';
import { skia, skiaHeap } from '../skia.js';
import { MAX_FONT_BYTES } from './catalogue.js';
import { FIRST_FACE, describeFace, faceOffsets, readTables, type FaceDescription } from './sfnt.js';

/** A face of a file that is in memory. It lives as long as the process. */
export interface OpenFace extends FaceDescription {
  readonly typeface: Typeface;
  /** Call before Skia reads the face: it only reads the first of a collection, so this lists the face first. */
  readonly select: () => void;
  /** Its tables by tag. They are views, which hold until the next Skia call. */
  readonly tables: () => ReadonlyMap<string, Uint8Array>;
}

/** A file's bytes in CanvasKit's heap. */
interface Block {
  readonly start: number;
  readonly length: number;
}

/** The call under `MakeTypefaceFromData`. It takes over a heap block without a copy, and frees it on failure. */
interface TypefaceFactory {
  _MakeTypefaceFromData(start: number, length: number): Typeface | null;
}

const files = new Map<string, Block & { readonly offsets: readonly number[] }>();
const opened = new Map<string, OpenFace | null>();
let heldBytes = 0;

const bytesOf = ({ start, length }: Block): Uint8Array => skiaHeap().HEAPU8.subarray(start, start + length);

function adopt({ start, length }: Block): Typeface {
  const typeface = (skia().Typeface as unknown as TypefaceFactory)._MakeTypefaceFromData(start, length);
  if (!typeface) throw new Error('FreeType cannot read the face');
  return typeface;
}

function allocate(length: number): Block {
  const start = heldBytes + length > MAX_FONT_BYTES ? 0 : skiaHeap()._malloc(length);
  if (start === 0) throw new Error('There is no room for the font');
  return { start, length };
}

function listFirst({ start }: Block, offset: number): void {
  if (offset > 0) new DataView(skiaHeap().HEAPU8.buffer).setUint32(start + FIRST_FACE, offset);
}

function readInto(block: Block, path: string): void {
  const descriptor = openSync(path, 'r');
  try {
    for (let done = 0; done < block.length;) {
      const count = readSync(descriptor, bytesOf(block), done, block.length - done, done);
      if (count === 0) throw new Error('The file is cut short');
      done += count;
    }
  } finally {
    closeSync(descriptor);
  }
}

function offsetOf(offsets: readonly number[], index: number): number {
  const offset = offsets[index];
  if (offset === undefined) throw new Error('The file has no such face');
  return offset;
}

function adoptFace(block: Block, offset: number, description: FaceDescription): OpenFace {
  const select = (): void => {
    listFirst(block, offset);
  };
  select();
  return { ...description, typeface: adopt(block), select, tables: () => readTables(bytesOf(block), offset) };
}

function openFirst(path: string, index: number): OpenFace {
  const stats = statSync(path);
  if (!stats.isFile()) throw new Error('It is not a file');
  const block = allocate(stats.size);
  let offsets: number[];
  let description: FaceDescription;
  try {
    readInto(block, path);
    offsets = faceOffsets(bytesOf(block));
    description = describeFace(bytesOf(block), offsetOf(offsets, index));
  } catch (error) {
    skiaHeap()._free(block.start);
    throw error;
  }
  const face = adoptFace(block, offsetOf(offsets, index), description);
  files.set(path, { ...block, offsets });
  heldBytes += block.length;
  return face;
}

/** Opens another face on a collection's bytes. No such typeface is ever deleted, as each would free the block. */
function openSibling(block: Block, offset: number): OpenFace {
  const description = describeFace(bytesOf(block), offset);
  // A failure would free the block under the other faces, so try a copy first.
  const trial = allocate(block.length);
  bytesOf(trial).set(bytesOf(block));
  listFirst(trial, offset);
  adopt(trial).delete();
  return adoptFace(block, offset, description);
}

/** A face of a file, read once. Null if the file is missing or damaged, or there is no room for it. */
export function openFace(path: string, index: number): OpenFace | null {
  const key = `${index}:${path}`;
  let face = opened.get(key);
  if (face !== undefined) return face;
  skia(); // Not being loaded yet is no fault of the file's.
  const file = files.get(path);
  try {
    face = file ? openSibling(file, offsetOf(file.offsets, index)) : openFirst(path, index);
  } catch {
    face = null;
  }
  opened.set(key, face);
  return face;
}

/** The paths of the font files in memory, and their total size in bytes. */
export function loadedFontFiles(): { paths: string[]; bytes: number } {
  return { paths: [...files.keys()], bytes: heldBytes };
}
