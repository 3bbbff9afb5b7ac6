/** A place in an OpenType layout table (GSUB, GPOS or GDEF). Reading beyond the table's end throws. */
export class Subtable {
  readonly #view: DataView;
  readonly #start: number;

  /** The part of a table that starts at an offset. */
  constructor(view: DataView, start = 0) {
    this.#view = view;
    this.#start = start;
  }

  /** The unsigned 16-bit number at an offset in bytes. */
  word(at: number): number {
    return this.#view.getUint16(this.#start + at);
  }

  /** The signed 16-bit number at an offset. */
  signed(at: number): number {
    return this.#view.getInt16(this.#start + at);
  }

  /** The four letters at an offset. */
  tag(at: number): string {
    return String.fromCharCode(
      this.word(at) >> 8,
      this.word(at) & 255,
      this.word(at + 2) >> 8,
      this.word(at + 2) & 255,
    );
  }

  /** The list whose length stands at an offset. `omitted` of the items that it counts are stored elsewhere. */
  list(at: number, omitted = 0, first = at + 2): number[] {
    const items: number[] = [];
    for (let i = 0, count = this.word(at) - omitted; i < count; i++) items.push(this.word(first + 2 * i));
    return items;
  }

  /** What starts at an offset. */
  from(offset: number): Subtable {
    return new Subtable(this.#view, this.#start + offset);
  }

  /** What the link at an offset leads to. */
  follow(at: number): Subtable {
    return this.from(this.word(at));
  }

  /** Finds a glyph among `count` sorted records, which begin with a glyph or a range of them. Gives its offset, or -1. */
  search(glyph: number, first: number, count: number, size: number, areRanges = false): number {
    for (let low = 0, high = count - 1; low <= high;) {
      const middle = (low + high) >> 1;
      const at = first + middle * size;
      if (glyph < this.word(at)) high = middle - 1;
      else if (glyph > this.word(areRanges ? at + 2 : at)) low = middle + 1;
      else return at;
    }
    return -1;
  }

  /** Read as a coverage table: a glyph's index, or -1. */
  indexOf(glyph: number): number {
    const areRanges = this.word(0) === 2;
    const at = this.search(glyph, 4, this.word(2), areRanges ? 6 : 2, areRanges);
    return at < 0 ? -1 : areRanges ? this.word(at + 4) + glyph - this.word(at) : (at - 4) / 2;
  }

  /** A glyph's class in the class definition that the link at an offset leads to. */
  classOf(link: number, glyph: number): number {
    if (this.word(link) === 0) return 0;
    const classes = this.follow(link);
    if (classes.word(0) === 1) {
      const i = glyph - classes.word(2);
      return i >= 0 && i < classes.word(4) ? classes.word(6 + 2 * i) : 0;
    }
    const at = classes.search(glyph, 4, classes.word(2), 6, true);
    return at < 0 ? 0 : classes.word(at + 4);
  }
}

/** One step of substitution or positioning. Of its subtables, the first that matches applies. */
export interface Lookup {
  readonly type: number;
  readonly flags: number;
  readonly features: string[];
  readonly subtables: readonly Subtable[];
}

/** What the shaper applies to Latin text. It is told to leave out `calt`. */
const FEATURES = new Set('rvrn ltra ltrm ccmp locl rlig liga clig rclt kern mark mkmk curs dist abvm blwm'.split(' '));
const NO_FEATURE = 0xffff;

function findScript(scripts: Subtable, wanted: string): Subtable | undefined {
  for (const tag of [wanted, 'DFLT', 'dflt', 'latn']) {
    for (let i = 0; i < scripts.word(0); i++) if (scripts.tag(2 + 6 * i) === tag) return scripts.follow(6 + 6 * i);
  }
  return undefined;
}

/** The lookups of GSUB or GPOS that apply to a script by default. `extension` is the type that wraps another. */
export function defaultLookups(table: Subtable, scriptTag: string, extension: number): Lookup[] {
  const script = findScript(table.follow(4), scriptTag);
  if (!script || script.word(0) === 0) return [];
  const language = script.follow(0);
  const required = language.word(2);
  const features = table.follow(6);
  const lookups = new Map<number, Lookup>();
  for (const index of [required, ...language.list(4)]) {
    if (index === NO_FEATURE) continue;
    const tag = features.tag(2 + 6 * index);
    if (index !== required && !FEATURES.has(tag)) continue;
    for (const id of features.follow(6 + 6 * index).list(2)) {
      const lookup = lookups.get(id) ?? readLookup(table.follow(8).follow(2 + 2 * id), extension);
      lookup.features.push(tag);
      lookups.set(id, lookup);
    }
  }
  return [...lookups.values()];
}

function readLookup(lookup: Subtable, extension: number): Lookup {
  let type = lookup.word(0);
  let subtables = lookup.list(4).map((offset) => lookup.from(offset));
  if (type === extension) {
    type = subtables[0]?.word(2) ?? 0;
    subtables = subtables.map((wrapper) => wrapper.from(wrapper.word(4) * 65536 + wrapper.word(6)));
  }
  return { type, flags: lookup.word(2), features: [], subtables };
}
