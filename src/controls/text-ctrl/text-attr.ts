import type { FontState } from '../../../render/font.js';
import {
  Colour,
  Font,
  FONTFAMILY_DEFAULT,
  FONTSTYLE_NORMAL,
  FONTWEIGHT_NORMAL,
  type ColourLike,
} from '../../../render/index.js';
import { styledFont, type CharStyle } from '../../../render/text/styled-line.js';
import { toInstance } from '../../base/arguments.js';
import { theme } from '../../theme/theme.js';

/** Lets a font check a value. */
function checked(set: (font: Font) => void): FontState {
  const font = new Font();
  set(font);
  return font.state;
}

/** A style for text in a `TextCtrl`, which keeps a copy. Whatever it does not set, the text keeps. */
export class TextAttr {
  #state: CharStyle = {};

  constructor(
    textColour: ColourLike | null = null,
    backgroundColour: ColourLike | null = null,
    font: Font | null = null,
  ) {
    this.setTextColour(textColour);
    this.setBackgroundColour(backgroundColour);
    if (font !== null) this.setFont(font);
  }

  /** @internal The attributes of a style that a control has kept. */
  static of(style: CharStyle): TextAttr {
    const attributes = new TextAttr();
    attributes.#set({ ...style, id: undefined });
    return attributes;
  }

  /** @internal What it sets, with no other keys. A setter replaces the record. */
  get state(): CharStyle {
    return this.#state;
  }

  /** Whether it sets nothing. */
  isDefault(): boolean {
    return Object.keys(this.#state).length === 0;
  }

  /** Sets the colour of the text; null unsets it. */
  setTextColour(colour: ColourLike | null): void {
    this.#set({ colour: colour === null ? undefined : Colour.from(colour) });
  }

  /** The colour of the text, or null. */
  getTextColour(): Colour | null {
    return this.#state.colour ?? null;
  }

  /** Whether it sets the colour of the text. */
  hasTextColour(): boolean {
    return this.#state.colour !== undefined;
  }

  /** Sets the colour behind the text; null unsets it. */
  setBackgroundColour(colour: ColourLike | null): void {
    this.#set({ background: colour === null ? undefined : Colour.from(colour) });
  }

  /** The colour behind the text, or null. */
  getBackgroundColour(): Colour | null {
    return this.#state.background ?? null;
  }

  /** Whether it sets the colour behind the text. */
  hasBackgroundColour(): boolean {
    return this.#state.background !== undefined;
  }

  /** Sets every attribute of the font; null unsets them. */
  setFont(font: Font | null): void {
    const { colour, background } = this.#state;
    const attributes = font === null ? {} : toInstance('TextAttr.setFont', font, Font).state;
    this.#state = {};
    this.#set({ colour, background, ...attributes });
  }

  /** A font with the attributes that are set, and the theme's for the rest; null if none is. */
  getFont(): Font | null {
    return this.hasFont() ? styledFont(theme().font, this.#state).clone() : null;
  }

  /** Whether it sets any attribute of the font. */
  hasFont(): boolean {
    return Object.keys(this.#state).some((key) => key !== 'colour' && key !== 'background');
  }

  /** Sets the weight, from 1 to 1000. */
  setFontWeight(weight: number): void {
    this.#set({ weight: checked((font) => font.setWeight(weight)).weight });
  }

  /** The weight; normal if it is not set. */
  getFontWeight(): number {
    return this.#state.weight ?? FONTWEIGHT_NORMAL;
  }

  /** Whether it sets the weight. */
  hasFontWeight(): boolean {
    return this.#state.weight !== undefined;
  }

  /** Sets the `FONTSTYLE_` constant. */
  setFontStyle(style: number): void {
    this.#set({ style: checked((font) => font.setStyle(style)).style });
  }

  /** The `FONTSTYLE_` constant; normal if it is not set. */
  getFontStyle(): number {
    return this.#state.style ?? FONTSTYLE_NORMAL;
  }

  /** Whether it sets the `FONTSTYLE_` constant. */
  hasFontItalic(): boolean {
    return this.#state.style !== undefined;
  }

  /** Sets underlining, on or off. */
  setFontUnderlined(underlined: boolean): void {
    this.#set({ underlined: Boolean(underlined) });
  }

  /** Whether text is underlined. */
  getFontUnderlined(): boolean {
    return this.#state.underlined ?? false;
  }

  /** Whether it sets underlining. */
  hasFontUnderlined(): boolean {
    return this.#state.underlined !== undefined;
  }

  /** Sets striking through, on or off. */
  setFontStrikethrough(strikethrough: boolean): void {
    this.#set({ strikethrough: Boolean(strikethrough) });
  }

  /** Whether text is struck through. */
  getFontStrikethrough(): boolean {
    return this.#state.strikethrough ?? false;
  }

  /** Whether it sets striking through. */
  hasFontStrikethrough(): boolean {
    return this.#state.strikethrough !== undefined;
  }

  /** Sets the size in points. */
  setFontSize(pointSize: number): void {
    this.#set({ pointSize: checked((font) => font.setPointSize(pointSize)).pointSize });
  }

  /** The size in points; 0 if it is not set. */
  getFontSize(): number {
    return this.#state.pointSize ?? 0;
  }

  /** Whether it sets the size in points. */
  hasFontSize(): boolean {
    return this.#state.pointSize !== undefined;
  }

  /** The same as `setFontSize`. */
  setFontPointSize(pointSize: number): void {
    this.setFontSize(pointSize);
  }

  /** The same as `hasFontSize`. */
  hasFontPointSize(): boolean {
    return this.hasFontSize();
  }

  /** Sets the name of the face. */
  setFontFaceName(faceName: string): void {
    this.#set({ faceName: checked((font) => font.setFaceName(faceName)).faceName });
  }

  /** The name of the face; empty if it is not set. */
  getFontFaceName(): string {
    return this.#state.faceName ?? '';
  }

  /** Whether it sets the name of the face. */
  hasFontFaceName(): boolean {
    return this.#state.faceName !== undefined;
  }

  /** Sets the `FONTFAMILY_` constant. */
  setFontFamily(family: number): void {
    this.#set({ family: checked((font) => font.setFamily(family)).family });
  }

  /** The `FONTFAMILY_` constant; the default one if it is not set. */
  getFontFamily(): number {
    return this.#state.family ?? FONTFAMILY_DEFAULT;
  }

  /** Whether it sets the `FONTFAMILY_` constant. */
  hasFontFamily(): boolean {
    return this.#state.family !== undefined;
  }

  #set(changes: { readonly [Key in keyof CharStyle]?: CharStyle[Key] | undefined } & { id?: undefined }): void {
    const entries = Object.entries({ ...this.#state, ...changes });
    this.#state = Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }
}
