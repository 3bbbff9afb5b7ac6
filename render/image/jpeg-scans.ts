/**
 * Tells a JPEG that lacks only its end marker from one that is cut short. The decoder cannot: given a marker, it makes
 * up the missing blocks. So the Huffman codes are stepped through, as ITU-T T.81 lays them out, with no pixel worked out.
 */
import { Damage, need } from './damage.js';

/** A marker, and the bytes after its length. */
export interface Segment {
  readonly marker: number;
  readonly body: Buffer;
  /** Where it ends in the file. */
  readonly end: number;
}

/** Symbols by their code, with a 1 bit put before the code. */
type Codes = ReadonlyMap<number, number>;

interface Component {
  readonly id: number;
  /** Its blocks across and down in a unit of an interleaved scan. */
  readonly across: number;
  readonly down: number;
  /** The coefficients whose last bit has been sent. */
  readonly finished: Set<number>;
  /** In a progressive file, 1 for each coefficient of each block that is not zero so far. */
  nonZero?: Uint8Array;
}

interface Frame {
  readonly isProgressive: boolean;
  readonly width: number;
  readonly height: number;
  readonly components: readonly Component[];
}

function present<T>(value: T | undefined): T {
  if (value === undefined) throw new Damage('truncated');
  return value;
}

/** The coded data of one scan. Reading past it throws. */
class Bits {
  /** How many more blocks have no new coefficient. */
  emptyBlocks = 0;
  #byte = 0;
  #left = 0;

  constructor(
    private readonly file: Buffer,
    public at: number,
  ) {}

  read(count: number): number {
    let value = 0;
    while (count-- > 0) {
      if (this.#left === 0) {
        this.#byte = present(this.file[this.at++]);
        if (this.#byte === 0xff && this.file[this.at++] !== 0) throw new Damage('truncated');
        this.#left = 8;
      }
      value = (value << 1) | ((this.#byte >> --this.#left) & 1);
    }
    return value;
  }

  symbol(codes: Codes | undefined): number {
    let symbol: number | undefined;
    for (let code = 1; symbol === undefined && code < 1 << 16;) symbol = codes?.get((code = code * 2 + this.read(1)));
    return present(symbol);
  }

  /** Steps over a restart marker. */
  restart(): void {
    while (this.file[this.at] === 0xff) this.at++;
    if (present(this.file[this.at++]) >> 3 !== 0xd0 >> 3) throw new Damage('truncated');
    this.#left = this.emptyBlocks = 0;
  }
}

function readTables(body: Buffer, tables: Map<number, Codes>): void {
  for (let at = 0; at < body.length;) {
    const codes = new Map<number, number>();
    tables.set(present(body[at]), codes);
    let code = 1;
    for (const count of body.subarray(at + 1, (at += 17))) {
      code *= 2;
      for (const symbol of body.subarray(at, (at += count))) codes.set(code++, symbol);
    }
  }
}

function readFrame({ marker, body }: Segment): Frame {
  need(body, 6 + 3 * present(body[5]));
  const components = Array.from({ length: body.readUInt8(5) }, (_, index): Component => {
    const [id = 0, sampling = 0] = body.subarray(6 + 3 * index);
    return { id, across: sampling >> 4 || 1, down: sampling & 15 || 1, finished: new Set() };
  });
  return { isProgressive: marker === 0xc2, width: body.readUInt16BE(3), height: body.readUInt16BE(1), components };
}

/** Steps over the AC coefficients of a block. `nonZero` is the block's own, in a progressive file. */
function skipBand(bits: Bits, codes: Codes | undefined, first: number, last: number, nonZero?: Uint8Array): void {
  // Passing a coefficient that an earlier scan made non-zero costs a bit, which refines it.
  const pass = (from: number, zeros: number): number => {
    for (; from <= last; from++) {
      if (nonZero?.[from]) bits.read(1);
      else if (zeros-- === 0) break;
    }
    return from;
  };
  let index = first;
  for (; index <= last && bits.emptyBlocks === 0; index++) {
    const symbol = bits.symbol(codes);
    const [zeros, size] = [symbol >> 4, symbol & 15];
    if (size === 0 && zeros < 15) {
      if (!nonZero) return;
      bits.emptyBlocks = (1 << zeros) + bits.read(zeros);
      break;
    }
    bits.read(size);
    index = pass(index, zeros);
    if (nonZero && size > 0) nonZero[index] = 1;
  }
  if (bits.emptyBlocks === 0) return;
  bits.emptyBlocks--;
  pass(index, Infinity);
}

function skipScan(bits: Bits, header: Buffer, frame: Frame, tables: Map<number, Codes>, interval: number): void {
  const parts = Array.from({ length: present(header[0]) }, (_, index) => {
    const [id, choice = 0] = header.subarray(1 + 2 * index);
    const component = present(frame.components.find((each) => each.id === id));
    return { component, dc: tables.get(choice >> 4), ac: tables.get(16 + (choice & 15)) };
  });
  const [first = 0, last = 63, precision = 0] = frame.isProgressive ? header.subarray(1 + 2 * parts.length) : [];
  const alone = parts.length > 1 ? undefined : present(parts[0]).component;
  const unitsAlong = (length: number, side: 'across' | 'down'): number =>
    Math.ceil((length * (alone?.[side] ?? 1)) / (8 * Math.max(...frame.components.map((each) => each[side]))));
  const units = unitsAlong(frame.width, 'across') * unitsAlong(frame.height, 'down');
  const nonZero = alone && first > 0 ? (alone.nonZero ??= new Uint8Array(64 * units)) : undefined;
  for (let unit = 0; unit < units; unit++) {
    if (unit > 0 && unit % interval === 0) bits.restart();
    for (const { component, dc, ac } of parts) {
      for (let blocks = alone ? 1 : component.across * component.down; blocks > 0; blocks--) {
        if (first === 0) bits.read(precision >> 4 ? 1 : bits.symbol(dc));
        if (last > 0) skipBand(bits, ac, Math.max(1, first), last, nonZero?.subarray(64 * unit, 64 * unit + 64));
      }
    }
  }
  if (precision & 15) return;
  for (const { component } of parts) for (let index = first; index <= last; index++) component.finished.add(index);
}

/** Where the last scan ends. Throws unless the scans hold every bit of every block. */
export function endOfScans(file: Buffer, segments: readonly Segment[]): number {
  const tables = new Map<number, Codes>();
  let frame: Frame | undefined;
  let interval = Infinity;
  let bits: Bits | undefined;
  for (const segment of segments) {
    const { marker, body, end } = segment;
    if (marker >= 0xc0 && marker <= 0xc2) frame = readFrame(segment);
    else if (marker === 0xc4) readTables(body, tables);
    else if (marker === 0xdd) interval = present(body[0]) * 256 + present(body[1]) || Infinity;
    else if (marker === 0xda) skipScan((bits = new Bits(file, end)), body, present(frame), tables, interval);
  }
  if (present(frame).components.some(({ finished }) => finished.size < 64)) throw new Damage('truncated');
  return present(bits).at;
}
