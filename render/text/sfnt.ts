/** An axis along which a variable font changes. */
export interface Axis {
  readonly tag: string;
  readonly min: number;
  readonly max: number;
}

/** What a TrueType or OpenType face says about itself. */
export interface FaceDescription {
  /** The family's names, the broadest first. */
  readonly families: readonly string[];
  readonly postscriptName: string;
  readonly weight: number;
  readonly isItalic: boolean;
  readonly isColour: boolean;
  readonly axes: readonly Axis[];
  /** For each named instance, its value on each axis. */
  readonly instances: readonly (readonly number[])[];
}

/** Where a collection's header holds the offset of its first face. */
export const FIRST_FACE = 12;
const VERSIONS = ['\0\x01\0\0', 'OTTO', 'true'];
const NAME = { family: 1, postscript: 6, typographicFamily: 16 };
const PLATFORM_MAC = 1;
const ENGLISH = 0x409;

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
const tagAt = (bytes: Uint8Array, at: number): string => String.fromCharCode(...bytes.subarray(at, at + 4));

/** Where each face's table directory starts: [0] for a plain font file. Throws if the header is cut short. */
export function faceOffsets(bytes: Uint8Array): number[] {
  if (tagAt(bytes, 0) !== 'ttcf') return [0];
  const view = viewOf(bytes);
  return Array.from({ length: Math.min(view.getUint32(8), 1024) }, (_, i) => view.getUint32(FIRST_FACE + 4 * i));
}

/** The tables, by tag, of the face whose directory starts at `offset`. Throws if it is damaged. */
export function readTables(bytes: Uint8Array, offset: number): Map<string, Uint8Array> {
  if (!VERSIONS.includes(tagAt(bytes, offset))) throw new Error('it is not a TrueType or OpenType font');
  const view = viewOf(bytes);
  const tables = new Map<string, Uint8Array>();
  for (let i = 0; i < view.getUint16(offset + 4); i++) {
    const record = offset + 12 + 16 * i;
    const start = view.getUint32(record + 8);
    const end = start + view.getUint32(record + 12);
    if (end > bytes.length) throw new Error('it is cut short');
    tables.set(tagAt(bytes, record), bytes.subarray(start, end));
  }
  return tables;
}

/** The names with an id, in English first. */
function readNames(table: Uint8Array, id: number): string[] {
  const view = viewOf(table);
  const names: string[] = [];
  for (let i = 0; i < view.getUint16(2); i++) {
    const record = 6 + 12 * i;
    if (view.getUint16(record + 6) !== id) continue;
    const start = view.getUint16(4) + view.getUint16(record + 10);
    const raw = Buffer.from(table.subarray(start, start + view.getUint16(record + 8)));
    const name = view.getUint16(record) === PLATFORM_MAC ? raw.toString('latin1') : raw.swap16().toString('utf16le');
    if (view.getUint16(record + 4) === ENGLISH) names.unshift(name);
    else names.push(name);
  }
  return names;
}

function readVariations(table: Uint8Array | undefined): Pick<FaceDescription, 'axes' | 'instances'> {
  if (!table) return { axes: [], instances: [] };
  const view = viewOf(table);
  const fixed = (at: number): number => view.getInt32(at) / 65536;
  const axisAt = (i: number): number => view.getUint16(4) + i * view.getUint16(10);
  const axes = Array.from({ length: Math.min(view.getUint16(8), 64) }, (_, i) => ({
    tag: tagAt(table, axisAt(i)),
    min: fixed(axisAt(i) + 4),
    max: fixed(axisAt(i) + 12),
  }));
  const instances = Array.from({ length: view.getUint16(12) }, (_, i) =>
    axes.map((_axis, j) => fixed(axisAt(axes.length) + i * view.getUint16(14) + 4 + 4 * j)),
  );
  return { axes, instances };
}

/** Reads the face whose table directory starts at `offset`. Throws if it is damaged. */
export function describeFace(bytes: Uint8Array, offset: number): FaceDescription {
  const tables = readTables(bytes, offset);
  const name = tables.get('name');
  const head = tables.get('head');
  const os2 = tables.get('OS/2');
  if (!name || !head || !tables.has('cmap')) throw new Error('it lacks a table that every font has');
  const families = [...new Set([...readNames(name, NAME.typographicFamily), ...readNames(name, NAME.family)])];
  const style = viewOf(head).getUint16(44);
  return {
    families,
    postscriptName: readNames(name, NAME.postscript)[0] ?? (families[0] ?? '').replaceAll(' ', ''),
    weight: os2 ? viewOf(os2).getUint16(4) : style & 1 ? 700 : 400,
    isItalic: (style & 2) !== 0,
    isColour: ['CBDT', 'sbix', 'COLR'].some((tag) => tables.has(tag)),
    ...readVariations(tables.get('fvar')),
  };
}
