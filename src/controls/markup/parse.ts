// Markup is not XML, which has no bare ampersands for mnemonics and forbids control characters.
import type { CharStyle, Span } from '../../../render/text/styled-line.js';
import { toText } from '../../base/arguments.js';
import { escapeMnemonics } from '../../theme/mnemonics.js';
import { spanChange, tagChange } from './tags.js';

/** An `<a>` element. */
export interface Link {
  url: string;
  title: string;
  text: string;
}

/** The style of characters in a label. */
export interface LabelStyle extends CharStyle {
  readonly link?: Link;
  readonly isMnemonic?: boolean;
}

/** Markup, taken apart. */
export interface Markup {
  readonly source: string;
  /** Without tags, as `setLabel` takes it. */
  readonly label: string;
  /** As it shows. */
  readonly text: string;
  readonly spans: readonly Span<LabelStyle>[];
  /** Those that have text. */
  readonly links: readonly Link[];
}

const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));
const ESCAPES = new Map([...ENTITIES].map(([name, character]) => [character, `&${name};`]));
const ENTITY = /&(#?\w+);/y;
const TEXT = /[^<&]+/y;
const TAG_START = /<(\/?)([a-z]\w*)/iy;
const TAG_END = /\s*>/y;
const SPACE = /\s*/y;
const ATTRIBUTE = /([\w-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;

/** Markup that shows a text as it is. It also serves as an attribute's value, in either kind of quotes. */
export function escapeMarkup(text: string): string {
  return toText('escapeMarkup', 'the text', text).replace(/[&<>"']/g, (character) => ESCAPES.get(character) ?? '');
}

/** Reads markup. A fault throws a `SyntaxError` with its `position`. */
export function parseMarkup(source: string): Markup {
  return new Parser(source).parse();
}

class Parser {
  #at = 0;
  #label = '';
  #text = '';
  #style: LabelStyle = {};
  /** Whether an ampersand is waiting for its character, and whether one has had it. */
  #isMarked = false;
  #hasMnemonic = false;
  readonly #spans: Span<LabelStyle>[] = [];
  readonly #links: Link[] = [];
  readonly #open: { readonly name: string; readonly at: number; readonly outer: LabelStyle }[] = [];

  constructor(private readonly source: string) {}

  parse(): Markup {
    const { source } = this;
    while (this.#at < source.length) {
      if (source[this.#at] === '<') this.#readTag();
      else if (source[this.#at] === '&') this.#readAmpersand();
      else this.#add(this.#take(TEXT)?.[0] ?? '');
    }
    const unclosed = this.#open.at(-1);
    if (unclosed) throw this.#fault(unclosed.at, `<${unclosed.name}> is never closed`, `add </${unclosed.name}>`);
    const spans = this.#spans.length > 0 ? this.#spans : [{ end: 0, style: {} }];
    return { source, label: this.#label, text: this.#text, spans, links: this.#links.filter(({ text }) => text) };
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at;
    const match = pattern.exec(this.source);
    if (match) this.#at = pattern.lastIndex;
    return match;
  }

  #fault(position: number, what: string, advice: string): SyntaxError {
    const near = JSON.stringify(this.source.slice(position, position + 24));
    const message = `setLabelMarkup: ${what} at position ${position}, in ${near}; ${advice}`;
    return Object.assign(new SyntaxError(message), { position });
  }

  #add(text: string): void {
    const [first = ''] = text;
    const isMarked = this.#isMarked && first !== '&';
    this.#isMarked = false;
    if (isMarked && !this.#hasMnemonic && first.trim() !== '') {
      this.#hasMnemonic = true;
      this.#spans.push({ end: this.#text.length + first.length, style: { isMnemonic: true, ...this.#style } });
    }
    this.#label += (isMarked ? '&' : '') + escapeMnemonics(text);
    this.#text += text;
    const style = this.#style;
    if (style.link) style.link.text += text;
    if (this.#spans.at(-1)?.style === style) this.#spans.pop();
    this.#spans.push({ end: this.#text.length, style });
  }

  #readAmpersand(): void {
    const at = this.#at;
    const name = this.#take(ENTITY)?.[1];
    if (name) return this.#add(this.#entity(name, at));
    if (this.source[++this.#at] !== '&') this.#isMarked = true;
    else this.#add(this.source.charAt(this.#at++));
  }

  #entity(name: string, at: number): string {
    const code = /^#(\d+|x[\da-f]+)$/i.test(name) ? Number(`0${name.slice(1)}`) : NaN;
    const character = code <= 0x10ffff ? String.fromCodePoint(code) : ENTITIES.get(name);
    if (character === undefined) throw this.#fault(at, 'unknown entity', 'write &amp; for an ampersand');
    return character;
  }

  #readTag(): void {
    const at = this.#at;
    const [, slash, given] = this.#take(TAG_START) ?? [];
    if (!given) throw this.#fault(at, '"<" starts no tag', 'write &lt;, or use escapeMarkup');
    const name = given.toLowerCase();
    if (!slash) return this.#openTag(name, at);
    if (!this.#take(TAG_END)) throw this.#fault(at, `</${name} does not end`, 'add ">"');
    const open = this.#open.pop();
    if (open?.name !== name)
      throw this.#fault(at, `unexpected </${name}>`, open ? `close <${open.name}> first` : 'no tag is open');
    this.#style = open.outer;
  }

  #openTag(name: string, at: number): void {
    const outer = this.#style;
    const change = tagChange(name, outer);
    if (!change) throw this.#fault(at, `unknown tag <${name}>`, 'use a, b, big, i, s, small, span, tt or u');
    const style = Object.assign({}, outer, change) as LabelStyle;
    const attributes = this.#readAttributes(name, at);
    for (const [key, { value, at: keyAt }] of attributes) {
      let known: object | undefined = name === 'a' && (key === 'href' || key === 'title') ? {} : undefined;
      try {
        if (name === 'span') known = spanChange(key, value, outer);
      } catch (error) {
        throw this.#fault(keyAt, `bad value of ${key}`, (error as Error).message);
      }
      if (!known) throw this.#fault(keyAt, `<${name}> has no attribute ${key}`, 'remove it');
      Object.assign(style, known);
    }
    if (name === 'a') {
      const url = attributes.get('href')?.value;
      if (url === undefined) throw this.#fault(at, '<a> leads nowhere', 'add href="…"');
      if (outer.link) throw this.#fault(at, 'a link inside a link', 'close <a> first');
      const link = { url, title: attributes.get('title')?.value ?? '', text: '' };
      this.#links.push(link);
      Object.assign(style, { link, colour: undefined });
    }
    this.#open.push({ name, at, outer });
    this.#style = style;
  }

  #readAttributes(tag: string, tagAt: number): Map<string, { value: string; at: number }> {
    const attributes = new Map<string, { value: string; at: number }>();
    while (!this.#take(TAG_END)) {
      this.#take(SPACE);
      const at = this.#at;
      if (at === this.source.length) throw this.#fault(tagAt, `<${tag} does not end`, 'add ">"');
      const [, given, double, single] = this.#take(ATTRIBUTE) ?? [];
      if (!given) throw this.#fault(at, `unexpected text in <${tag}>`, 'write name="value", or ">"');
      const key = given.toLowerCase();
      if (attributes.has(key)) throw this.#fault(at, `a second ${key}`, 'remove it');
      const raw = double ?? single ?? '';
      const rawAt = this.#at - 1 - raw.length;
      const value = raw.replace(/&(#?\w+);/g, (_, name: string, offset: number) => this.#entity(name, rawAt + offset));
      attributes.set(key, { value, at });
    }
    return attributes;
  }
}
