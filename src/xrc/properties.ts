import { checkOptions } from '../../protocols/options.js';
import { quote } from '../../protocols/scanner/source-error.js';
import { Colour, type Animation, type Bitmap, type Font, type Point, type Size } from '../../render/index.js';
import { DefaultSize } from '../base/defaults.js';
import { ART_FRAME_ICON, ART_OTHER } from '../theme/art-ids.js';
import * as settings from '../theme/system-settings.js';
import type { Window } from '../window/window.js';
import { readAnimation, readBitmap, readBitmaps } from './bitmaps.js';
import { readFont } from './fonts.js';
import type { XrcStyles } from './handler.js';
import { MAX_LENGTH } from './limits.js';
import { isObject, type XrcNode } from './node.js';
import { stylesOf } from './styles.js';
import { unescapeText, withoutIndentation } from './text.js';

/** What reading properties needs of the load under way. */
export interface PropertyHost {
  warn(node: XrcNode, message: string): void;
  translate(text: string): string;
}

/** What designers note for themselves and their code generators. */
const DESIGNER_NOTE = new RegExp(
  `^(${[
    'XRCED|handler|permission|aui_manage\\w+|\\w+_arg',
    // wxGlade
    'attribute|class|instance_class|custom_base|no_custom_class|extracode(_pre|_post)?|extraproperties|usenotebooksizer',
  ].join('|')})$`,
);
const BOOLEANS = { 1: true, 0: false, true: true, false: false };
const SYSTEM_COLOURS: XrcStyles = {
  ...stylesOf(settings, /^SYS_COLOUR_/),
  wxSYS_COLOUR_BACKGROUND: settings.SYS_COLOUR_DESKTOP,
  wxSYS_COLOUR_BTNHILIGHT: settings.SYS_COLOUR_BTNHIGHLIGHT,
  wxSYS_COLOUR_3DHILIGHT: settings.SYS_COLOUR_BTNHIGHLIGHT,
  wxSYS_COLOUR_FRAMEBK: settings.SYS_COLOUR_BTNFACE,
  wxSYS_COLOUR_GRADIENTACTIVECAPTION: settings.SYS_COLOUR_ACTIVECAPTION,
  wxSYS_COLOUR_GRADIENTINACTIVECAPTION: settings.SYS_COLOUR_INACTIVECAPTION,
};

function lookUp<T>(table: Readonly<Record<string, T>>, key: string): T | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}

function toPair(text: string): [number, number] | undefined {
  const [, first, second] = /^([+-]?\d{1,9})\s*,\s*([+-]?\d{1,9})$/.exec(text) ?? [];
  return first && second ? [Number(first), Number(second)] : undefined;
}

/**
 * Reads the properties of an element as typed values. One that is missing or empty gives the fallback; a bad one warns
 * and gives the fallback. The name `'.'` stands for the element's own text.
 */
export class XrcProperties {
  /** @internal */
  readonly node: XrcNode;
  readonly #host: PropertyHost;
  readonly #read = new Set<string>();
  /** @internal The window whose font and scale measure dialog units and bitmaps. */
  measure: Window | null;

  /** @internal */
  constructor(node: XrcNode, host: PropertyHost, measure: Window | null) {
    this.node = node;
    this.#host = host;
    this.measure = measure;
  }

  /** Whether the property is there and says something. */
  has(name: string): boolean {
    const node = this.#find(name);
    return node !== undefined && (node.text.trim() !== '' || node.children.length + node.attributes.size > 0);
  }

  /** Accepts properties that have no effect, so that they cause no warning. */
  ignore(...names: string[]): void {
    for (const name of names) this.#read.add(name);
  }

  /** @internal The name to read a property by: its own, unless the file has only a designer's name for it. */
  either(name: string, designers: string): string {
    this.ignore(name);
    return this.has(designers) && !this.has(name) ? designers : name;
  }

  /** Warns with the line of the property, or else of the element. */
  warn(message: string, property = '.'): void {
    this.#host.warn(this.#find(property) ?? this.node, message);
  }

  /** An attribute of the element itself. */
  attribute(name: string): string | undefined {
    return this.node.attributes.get(name);
  }

  /** An attribute that is text for the user, translated. */
  attributeText(name: string): string {
    const text = this.attribute(name);
    return text ? this.#host.translate(text) : '';
  }

  /** A property that has parts of its own, such as `content` or `imagelist`. */
  child(name: string): XrcProperties | undefined {
    const node = this.#find(name);
    return node && new XrcProperties(node, this.#host, this.measure);
  }

  /** Every property of a name that may repeat, such as `item`. */
  all(name: string): XrcProperties[] {
    this.#read.add(name);
    const nodes = this.node.children.filter((node) => node.name === name);
    return nodes.map((node) => new XrcProperties(node, this.#host, this.measure));
  }

  /** Trimmed, with no escapes and no translation. */
  string(name: string, fallback = ''): string {
    return this.#parse(name, fallback, '', (text) => text);
  }

  /** Text for the user, with mnemonics and escapes unless `escapes` is false, and translated unless `translate` is. */
  text(name: string, options: { translate?: boolean; escapes?: boolean } = {}): string {
    checkOptions('text', options, ['translate', 'escapes']);
    const { translate = true, escapes = true } = options;
    const node = this.#find(name);
    if (!node) return '';
    const written = withoutIndentation(node.text);
    const text = escapes ? unescapeText(written, node.file.version) : written;
    return translate && text !== '' && node.attributes.get('translate') !== '0' ? this.#host.translate(text) : text;
  }

  /** The texts of the `item`s in a property. As in wxWidgets, they have no escapes by default. */
  items(name = 'content', options: { escapes?: boolean } = {}): string[] {
    checkOptions('items', options, ['escapes']);
    const { escapes = false } = options;
    return (this.child(name)?.all('item') ?? []).map((item) => item.text('.', { escapes }));
  }

  /** 1 or 0. */
  bool(name: string, fallback = false): boolean {
    return this.#parse(name, fallback, '1 or 0', (text) => lookUp(BOOLEANS, text.toLowerCase()));
  }

  /** A whole number from `min` to `max`. */
  integer(name: string, fallback = 0, min = -0x80000000, max = 0x7fffffff): number {
    const range = min === -0x80000000 ? '' : ` from ${min} to ${max}`;
    return this.#parse(name, fallback, `a whole number${range}`, (text) =>
      /^[+-]?\d+(\.0*)?$/.test(text) && Number(text) >= min && Number(text) <= max ? Number(text) + 0 : undefined,
    );
  }

  /** A number with a decimal point. */
  float(name: string, fallback = 0): number {
    return this.#parse(name, fallback, 'a number such as 1.5', (text) =>
      Number.isFinite(Number(text)) ? Number(text) : undefined,
    );
  }

  /** The value of one of a table's words. */
  choice<T>(name: string, table: Readonly<Record<string, T>>, fallback: T): T {
    const words = Object.keys(table);
    return this.#parse(name, fallback, `one of ${words.join(', ')}`, (text) =>
      lookUp(table, words.find((word) => word.toLowerCase() === text.toLowerCase()) ?? text),
    );
  }

  /** The words of a property that has `|` between them. */
  words(name: string): string[] {
    return this.string(name)
      .split(/[|\s]+/)
      .filter(Boolean);
  }

  /** A table's flags, joined with `|`. An unknown one warns, and the others count. */
  flags(name: string, table: XrcStyles, fallback = 0): number {
    let flags: number | undefined;
    for (const word of this.words(name)) {
      const flag = word === '0' ? 0 : lookUp(table, word);
      if (flag === undefined) this.warn(`the unknown flag ${quote(word)} in <${name}> is ignored`, name);
      else flags = (flags ?? 0) | flag;
    }
    return flags ?? fallback;
  }

  /** Two whole numbers with a comma between. */
  pair(name: string): readonly [number, number] | undefined {
    return this.#parse(name, undefined, 'two whole numbers such as 1,2', toPair);
  }

  /** Pixels, or dialog units after a `d`. */
  dimension(name: string, fallback = 0): number {
    return this.#parse(name, fallback, `a length such as 5 or 5d, up to ${MAX_LENGTH}`, (text) => {
      const [, length, unit = ''] = /^([+-]?\d+)\s*(d?)$/i.exec(text) ?? [];
      return length ? this.#toPixels(`${length},0${unit}`)?.width : undefined;
    });
  }

  /** Width and height in pixels, or in dialog units after a `d`. -1 leaves a side to its default. */
  size(name = 'size', fallback: Size = DefaultSize): Size {
    return this.#parse(name, fallback, `a size such as 80,-1 or 40,12d, up to ${MAX_LENGTH}`, (text) => {
      const size = this.#toPixels(text);
      return size && { width: Math.max(-1, size.width), height: Math.max(-1, size.height) };
    });
  }

  /** A position, written as a size is. */
  point(name = 'pos'): Point {
    const pair = this.#parse(name, DefaultSize, 'a position such as 10,20 or 5,8d', (text) => this.#toPixels(text));
    return { x: pair.width, y: pair.height };
  }

  /** A colour by name, as `#rrggbb` or `rgb(…)`, or a `wxSYS_COLOUR_*` of the present theme. */
  colour(name: string): Colour | null {
    return this.#parse<Colour | null>(name, null, 'a colour such as #ff8000, red or wxSYS_COLOUR_WINDOW', (text) => {
      const system = lookUp(SYSTEM_COLOURS, text);
      try {
        return system === undefined ? Colour.from(text) : settings.SystemSettings.getColour(system);
      } catch {
        return undefined;
      }
    });
  }

  /** A font. With `inherit`, it starts from `inherited`. */
  font(name = 'font', inherited: Font | undefined = this.measure?.getFont()): Font | null {
    const parts = this.has(name) ? this.child(name) : undefined;
    if (!parts) return null;
    const font = readFont(parts, inherited);
    parts.warnOfUnread('a font');
    return font;
  }

  /** A file beside the resource, or stock art for that client and size. Null if there is none to be had. */
  bitmap(name = 'bitmap', client: string = ART_OTHER, size?: Size): Bitmap | null {
    const node = this.#find(name);
    const scale = this.measure?.getContentScaleFactor() ?? 1;
    return node ? readBitmap(node, { client, size, scale }, (message) => this.warn(message, name)) : null;
  }

  /** @internal A window's icon in all its sizes. What is wrong with it goes to `warn`. */
  icons(warn: (message: string) => void): Bitmap[] {
    const node = this.#find('icon');
    const use = { client: ART_FRAME_ICON, size: { width: 64, height: 64 }, scale: 1 };
    return node ? [readBitmaps(node, use, warn)].flat() : [];
  }

  /** A GIF or WebP file beside the resource. Null if there is none to be had. */
  animation(name = 'animation'): Animation | null {
    const node = this.#find(name);
    return node ? readAnimation(node, (message) => this.warn(message, name)) : null;
  }

  /** @internal Warns of each property that nothing asked for. */
  warnOfUnread(owner: string): void {
    for (const node of this.node.children) {
      if (isObject(node) || this.#read.has(node.name) || DESIGNER_NOTE.test(node.name)) continue;
      this.#host.warn(node, `the unknown property <${node.name}> of ${owner} is ignored`);
    }
  }

  #find(name: string): XrcNode | undefined {
    if (name === '.') return this.node;
    const found = this.node.children.find((node) => node.name === name);
    if (found) this.#read.add(name);
    return found;
  }

  #parse<T>(name: string, fallback: T, expected: string, parse: (text: string) => T | undefined): T {
    const node = this.#find(name);
    const text = node?.text.trim();
    if (!node || !text) return fallback;
    const value = parse(text);
    if (value === undefined) this.warn(`<${node.name}> is ${quote(text)}, which is ignored; write ${expected}`, name);
    return value ?? fallback;
  }

  #toPixels(text: string): Size | undefined {
    const isInDialogUnits = /d$/i.test(text);
    const pair = toPair(isInDialogUnits ? text.slice(0, -1).trim() : text);
    if (!pair || pair.some((length) => Math.abs(length) > MAX_LENGTH)) return undefined;
    const [width, height] = pair;
    if (!isInDialogUnits || !this.measure) return { width, height };
    const pixels = this.measure.convertDialogToPixels({ x: width, y: height });
    return { width: width === -1 ? -1 : pixels.x, height: height === -1 ? -1 : pixels.y };
  }
}
