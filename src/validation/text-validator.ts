import { badArgument, toFlags, toText } from '../base/arguments.js';
import type { KeyEvent } from '../events/key-events.js';
import { WXK_BACK, WXK_DELETE } from '../events/keys/key-codes.js';
import { EVT_TEXT } from '../events/text-events.js';
import { focusedTextClient, type InputPurpose } from '../input/text/text-client.js';
import { say } from '../locale/current.js';
import type { Window } from '../window/window.js';
import { toAsciiNumber } from './number-text.js';
import { Property, type KeyOfType } from './property.js';
import * as styles from './styles.js';
import { TextFieldValidator } from './text-field-validator.js';

const CLASSES = [
  { flag: styles.FILTER_ASCII, pattern: /\p{ASCII}/u, names: ['ascii'] },
  { flag: styles.FILTER_ALPHA, pattern: /[\p{L}\p{M}]/u, names: ['letters'] },
  { flag: styles.FILTER_ALPHANUMERIC, pattern: /[\p{L}\p{M}\p{Nd}]/u, names: ['letters', 'digits'] },
  { flag: styles.FILTER_DIGITS, pattern: /\d/, names: ['digits'] },
  { flag: styles.FILTER_NUMERIC, pattern: /[\d.,eE+-]/, names: ['numbers'] },
  { flag: styles.FILTER_XDIGITS, pattern: /[\da-f]/i, names: ['hexDigits'] },
] as const;

/** Includes beyond this many are not listed in a message. */
const MAX_LISTED = 6;

/**
 * Checks a text field against `FILTER_*` styles, and may bind it to a string property. It serves a `TextCtrl` or a
 * `ComboBox`. Character styles add up. A character that is not allowed cannot be typed; pasted text stays, and fails
 * validation. The styles for digits and numbers take other scripts' digits, signs and marks as ASCII.
 */
export class TextValidator<T extends object = object> extends TextFieldValidator {
  #style: number;
  #property: Property | null;
  #includes: string[] = [];
  #excludes: string[] = [];
  #charIncludes = '';
  #charExcludes = '';
  /** Set when a decimal mark or a leading minus is left out. `text` is the field's once the user has typed on. */
  #loss: { text: string | null } | null = null;

  constructor(style?: number);
  constructor(style: number, object: T, key: KeyOfType<T, string>);
  constructor(style = styles.FILTER_NONE, object?: T, key?: KeyOfType<T, string>) {
    super();
    const call = `new ${new.target.name}`;
    this.#style = toFlags(call, style);
    this.#property = object === undefined && key === undefined ? null : new Property(call, object, key);
    this.bind(EVT_TEXT, (event) => {
      event.skip();
      if (this.#loss) this.#loss = event.getString() ? { text: event.getString() } : null;
    });
  }

  /** A copy. A subclass with settings of its own overrides this. */
  clone(): TextValidator<T> {
    const copy = this.newOfSameClass();
    copy.#style = this.#style;
    copy.#property = this.#property;
    copy.#includes = [...this.#includes];
    copy.#excludes = [...this.#excludes];
    copy.#charIncludes = this.#charIncludes;
    copy.#charExcludes = this.#charExcludes;
    return copy;
  }

  /** The `FILTER_*` styles. */
  getStyle(): number {
    return this.#style;
  }

  /** Sets the `FILTER_*` styles. */
  setStyle(style: number): void {
    this.#style = toFlags('setStyle', style);
  }

  /** Whether it has this style. */
  hasFlag(flag: number): boolean {
    return (this.#style & flag) !== 0;
  }

  /** The texts that `FILTER_INCLUDE_LIST` allows. */
  getIncludes(): string[] {
    return [...this.#includes];
  }

  /** Sets the texts that `FILTER_INCLUDE_LIST` allows. */
  setIncludes(texts: readonly string[]): void {
    this.#includes = toTexts('setIncludes', texts);
  }

  /** Adds to the includes. */
  addInclude(text: string): void {
    this.#includes.push(toText('addInclude', 'the text', text));
  }

  /** The texts that `FILTER_EXCLUDE_LIST` refuses. */
  getExcludes(): string[] {
    return [...this.#excludes];
  }

  /** Sets the texts that `FILTER_EXCLUDE_LIST` refuses. */
  setExcludes(texts: readonly string[]): void {
    this.#excludes = toTexts('setExcludes', texts);
  }

  /** Adds to the excludes. */
  addExclude(text: string): void {
    this.#excludes.push(toText('addExclude', 'the text', text));
  }

  /** The characters that are allowed beside those of the styles. */
  getCharIncludes(): string {
    return this.#charIncludes;
  }

  /**
   * Sets the characters that are allowed beside those of the styles. They count without `FILTER_INCLUDE_CHAR_LIST` too.
   */
  setCharIncludes(characters: string): void {
    this.#charIncludes = toText('setCharIncludes', 'the characters', characters);
  }

  /** Adds to the included characters. */
  addCharIncludes(characters: string): void {
    this.#charIncludes += toText('addCharIncludes', 'the characters', characters);
  }

  /** The characters that are always refused. */
  getCharExcludes(): string {
    return this.#charExcludes;
  }

  /** Sets the characters that are always refused. */
  setCharExcludes(characters: string): void {
    this.#charExcludes = toText('setCharExcludes', 'the characters', characters);
  }

  /** Adds to the excluded characters. */
  addCharExcludes(characters: string): void {
    this.#charExcludes += toText('addCharExcludes', 'the characters', characters);
  }

  /** What is wrong with the text, or ''. The reason never quotes the text, which may be a password. */
  isValid(text: string): string {
    if (toText('isValid', 'the text', text) === '' && this.hasFlag(styles.FILTER_EMPTY)) return say('field.empty');
    if (this.hasFlag(styles.FILTER_EXCLUDE_LIST) && this.#excludes.includes(text)) {
      return say('field.excluded');
    }
    if (this.hasFlag(styles.FILTER_INCLUDE_LIST) && !this.#includes.includes(text)) {
      const isListed = this.#includes.length > 0 && this.#includes.length <= MAX_LISTED;
      return isListed ? say('field.oneOf', { values: listed(this.#includes, 'text.list') }) : say('field.oneOfMany');
    }
    // No style speaks of line breaks, but they can be excluded.
    const isBad = (each: string): boolean =>
      each === '\n' ? this.#charExcludes.includes(each) : !this.allowsCharacter(each);
    const bad = Array.from(text).find(isBad);
    if (bad === undefined) return '';
    if (bad === '\n') return say('field.lineBreaks');
    if (this.#charExcludes.includes(bad)) {
      return say('field.leaveOut', { characters: quoted(this.#charExcludes.replace(/\n/g, '')) });
    }
    const allowed = CLASSES.filter(({ flag }) => this.hasFlag(flag)).flatMap(({ names }) =>
      names.map((name) => say(`field.${name}`)),
    );
    if (this.hasFlag(styles.FILTER_SPACE)) allowed.push(say('field.spaces'));
    if (this.#charIncludes) allowed.push(quoted(this.#charIncludes));
    return say('field.useOnly', { kinds: listed(allowed, 'text.listEnd') });
  }

  /** Checks the field, unless it is disabled. Digits that were typed as 1,5 or -5 fail once, for the user to look at. */
  override validate(parent?: Window): boolean {
    const isDoubtful =
      this.attachedNode('validate').isEnabled && this.#loss?.text === this.field('validate').getValue();
    this.#loss = null;
    return isDoubtful ? this.fail(say('number.markLeftOut')) : super.validate(parent);
  }

  /** Shows the property's text. */
  override transferToWindow(): boolean {
    if (!this.#property) return true;
    const text = this.#property.value ?? '';
    if (typeof text !== 'string') throw this.#property.mismatch('a string');
    this.field('transferToWindow').changeValue(text);
    return true;
  }

  /** Stores the field's text, if it is valid. */
  override transferFromWindow(): boolean {
    if (!this.#property) return true;
    if (!this.validate()) return false;
    this.#property.value = this.field('transferFromWindow').getValue();
    return true;
  }

  /** @internal */
  override get inputPurpose(): InputPurpose {
    const wider = styles.FILTER_ASCII | styles.FILTER_ALPHA | styles.FILTER_ALPHANUMERIC | styles.FILTER_XDIGITS;
    if (this.hasFlag(wider | styles.FILTER_SPACE) || this.#charIncludes) return 'text';
    if (this.hasFlag(styles.FILTER_NUMERIC)) return 'number';
    return this.hasFlag(styles.FILTER_DIGITS) ? 'digits' : 'text';
  }

  /** @internal Another script's digit, sign or mark comes in as the ASCII one, if only that is allowed. */
  override convertEntry(text: string): string {
    if (!this.hasFlag(styles.FILTER_DIGITS | styles.FILTER_NUMERIC | styles.FILTER_XDIGITS)) return text;
    return text.replace(/\P{ASCII}/gu, (character) => {
      const twin = toAsciiNumber(character);
      const isKept = this.allowsCharacter(character) || this.#charExcludes.includes(character);
      return isKept || !this.allowsCharacter(twin) ? character : twin;
    });
  }

  /** @internal */
  protected override admits(event: KeyEvent): boolean {
    if (event.getKeyCode() === WXK_BACK || event.getKeyCode() === WXK_DELETE) this.#loss = null;
    if (super.admits(event)) return true;
    const field = focusedTextClient();
    if (this.inputPurpose === 'text' || !field || field.purpose === 'password') return false;
    const { cursor, anchor } = field.client.surrounding();
    const character = toAsciiNumber(event.getText());
    const isSign = character === '-' && Math.min(cursor, anchor) === 0;
    if (isSign || character === '.' || character === ',') this.#loss ??= { text: null };
    return false;
  }

  /** @internal */
  protected allowsCharacter(character: string): boolean {
    if (this.#charExcludes.includes(character)) return false;
    if (this.#charIncludes.includes(character)) return true;
    const classes = CLASSES.filter(({ flag }) => this.hasFlag(flag));
    if (classes.length === 0 && !this.hasFlag(styles.FILTER_INCLUDE_CHAR_LIST)) return true;
    if (this.hasFlag(styles.FILTER_SPACE) && /\s/.test(character)) return true;
    return classes.some(({ pattern }) => pattern.test(character));
  }
}

function toTexts(call: string, texts: readonly string[]): string[] {
  if (!Array.isArray(texts)) throw badArgument(call, 'an array of strings', texts);
  return texts.map((text) => toText(call, 'each text', text));
}

function quoted(characters: string): string {
  return say('text.quoted', { text: characters });
}

function listed([first = '', ...rest]: readonly string[], end: 'text.list' | 'text.listEnd'): string {
  return rest.reduce((list, item, at) => say(at === rest.length - 1 ? end : 'text.list', { list, item }), first);
}
