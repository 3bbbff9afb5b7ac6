import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Face } from '../text/faces.js';

type Call = (...args: number[]) => number;
type Subsetter = { readonly memory: { readonly buffer: ArrayBuffer } } & Record<
  | '_initialize'
  | 'malloc'
  | 'hb_blob_create'
  | 'hb_blob_get_data'
  | 'hb_blob_get_length'
  | 'hb_face_create'
  | 'hb_face_reference_blob'
  | 'hb_set_add'
  | 'hb_set_del'
  | 'hb_subset_input_create_or_fail'
  | 'hb_subset_input_glyph_set'
  | 'hb_subset_input_pin_all_axes_to_default'
  | 'hb_subset_input_pin_axis_location'
  | 'hb_subset_input_set'
  | 'hb_subset_input_set_flags'
  | 'hb_subset_input_unicode_set'
  | 'hb_subset_or_fail',
  Call
>;

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Subsetter };
};

const MEMORY_MODE_WRITABLE = 2;
const SETS_DROP_TABLE_TAG = 3;
const SETS_LAYOUT_FEATURE_TAG = 6;
const FLAGS_RETAIN_GIDS = 0x2;
const FLAGS_NOTDEF_OUTLINE = 0x40;

let compiled: object | undefined;

const tagOf = (name: string): number => Buffer.from(name, 'latin1').readUInt32BE();

/** A file with what `choose` asks for of a face. A variable font is fixed at the face's place on each of its axes. */
function subsetOf(face: Face, choose: (hb: Subsetter, input: number) => void): Uint8Array | null {
  compiled ??= new WebAssembly.Module(
    readFileSync(createRequire(import.meta.url).resolve('harfbuzzjs/dist/harfbuzz-subset.wasm')),
  );
  // The instance is dropped with all that it has allocated, so nothing needs freeing.
  const hb = new WebAssembly.Instance(compiled).exports;
  hb._initialize();
  const file = readFileSync(face.path);
  const address = hb.malloc(file.length);
  new Uint8Array(hb.memory.buffer).set(file, address);
  const whole = hb.hb_face_create(hb.hb_blob_create(address, file.length, MEMORY_MODE_WRITABLE, 0, 0), face.index);
  const input = hb.hb_subset_input_create_or_fail();
  choose(hb, input);
  const axes = Object.entries(face.variations);
  if (axes.length > 0) hb.hb_subset_input_pin_all_axes_to_default(input, whole);
  for (const [name, value] of axes) hb.hb_subset_input_pin_axis_location(input, whole, tagOf(name), value);
  const subset = hb.hb_subset_or_fail(whole, input);
  if (!subset) return null;
  const blob = hb.hb_face_reference_blob(subset);
  const start = hb.hb_blob_get_data(blob, 0);
  return new Uint8Array(hb.memory.buffer).slice(start, start + hb.hb_blob_get_length(blob));
}

/** A font file for browsers with only these characters of a face, and their kerning; null if none can be made. */
export function webFont(face: Face, characters: Iterable<string>): Uint8Array | null {
  return subsetOf(face, (hb, input) => {
    for (const character of characters)
      hb.hb_set_add(hb.hb_subset_input_unicode_set(input), character.codePointAt(0) ?? 0);
    hb.hb_set_del(hb.hb_subset_input_set(input, SETS_LAYOUT_FEATURE_TAG), tagOf('calt'));
  });
}

/** A plain font file with these glyphs of a variable face, under the same numbers; null if none can be made. */
export function fixedFont(face: Face, glyphs: Iterable<number>): Uint8Array | null {
  return subsetOf(face, (hb, input) => {
    hb.hb_subset_input_set_flags(input, FLAGS_RETAIN_GIDS | FLAGS_NOTDEF_OUTLINE);
    for (const glyph of glyphs) hb.hb_set_add(hb.hb_subset_input_glyph_set(input), glyph);
    for (const table of ['GSUB', 'GPOS'])
      hb.hb_set_add(hb.hb_subset_input_set(input, SETS_DROP_TABLE_TAG), tagOf(table));
  });
}
