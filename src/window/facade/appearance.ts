import type { Point, Size } from '../../../render/geometry.js';
import { Colour, Font, type ColourLike } from '../../../render/index.js';
import { fontMetrics, measureText, type TextExtent } from '../../../render/text/measure.js';
import { badArgument, toInstance, toPoint, toSize, toText } from '../../arguments.js';
import { DEFAULT_THEME } from '../../theme/theme.js';
import { themeAttributes, VARIANT_SCALES, type VisualAttributes } from '../attributes.js';
import { OPAQUE } from '../effects-look.js';
import { invalidate } from '../invalidation.js';
import { NODE, type WindowNode } from '../node.js';
import {
  BG_STYLE_COLOUR,
  BG_STYLE_ERASE,
  BG_STYLE_TRANSPARENT,
  TRANSPARENT_WINDOW,
  WINDOW_VARIANT_NORMAL,
} from '../styles.js';
import { WindowSizeHints } from './size-hints.js';

/** The part of `Window` that is about its font and colours. */
export abstract class WindowAppearance extends WindowSizeHints {
  /** The font and colours that windows of this class have unless a program sets its own. */
  static getClassDefaultAttributes(variant = WINDOW_VARIANT_NORMAL): VisualAttributes {
    return themeAttributes(variant);
  }

  /** The class's default attributes, for this window's variant. */
  getDefaultAttributes(): VisualAttributes {
    const { variant, isThemed } = this[NODE].attributes;
    if (!isThemed) return themeAttributes(variant, DEFAULT_THEME);
    return (this.constructor as typeof WindowAppearance).getClassDefaultAttributes(variant);
  }

  /** Whether the default font and colours follow the theme, as they do at first. */
  getThemeEnabled(): boolean {
    return this[NODE].attributes.isThemed;
  }

  /** With false, the default font and colours are those of a plain window in the light theme, whatever theme is in use. */
  setThemeEnabled(enable: boolean): void {
    this[NODE].attributes.isThemed = Boolean(enable);
    this.invalidateBestSize();
    invalidate(this[NODE]);
  }

  /** The font for the window's text, and the first font of its paint context. */
  getFont(): Font {
    return (this[NODE].attributes.font?.value ?? this.getDefaultAttributes().font).clone();
  }

  /** @internal What `getFont` gives, to read only, and so not copied. */
  get sharedFont(): Font {
    if (this.getFont !== WindowAppearance.prototype.getFont) return this.getFont();
    return (this[NODE].attributes.font?.value ?? this.getDefaultAttributes().font).frozen();
  }

  /** Sets the font, also for children created later; null restores the default. Returns whether it changed. */
  setFont(font: Font | null): boolean {
    const node = this[NODE];
    const old = this.getFont();
    node.attributes.font =
      font === null ? null : { value: toInstance('setFont', font, Font).frozen(), isInherited: true };
    if (old.equals(this.getFont())) return false;
    this.invalidateBestSize();
    invalidate(node);
    return true;
  }

  /** Sets the font for this window alone. */
  setOwnFont(font: Font | null): void {
    this.setFont(font);
    const { attributes } = this[NODE];
    attributes.font &&= { ...attributes.font, isInherited: false };
  }

  /** The colour of the window's text. */
  getForegroundColour(): Colour {
    return this[NODE].attributes.foreground?.value ?? this.getDefaultAttributes().colFg;
  }

  /** Sets the text colour, also for controls created in it later; null restores the default. Returns whether it changed. */
  setForegroundColour(colour: ColourLike | null): boolean {
    return setColour(this[NODE], 'foreground', colour);
  }

  /** Sets the text colour for this window alone. */
  setOwnForegroundColour(colour: ColourLike | null): void {
    this.setForegroundColour(colour);
    const { attributes } = this[NODE];
    attributes.foreground &&= { ...attributes.foreground, isInherited: false };
  }

  /** The colour that the background is filled with. */
  getBackgroundColour(): Colour {
    return this[NODE].attributes.background?.value ?? this.getDefaultAttributes().colBg;
  }

  /** Sets the background, also for controls created in it later; null restores the default. Returns whether it changed. */
  setBackgroundColour(colour: ColourLike | null): boolean {
    return setColour(this[NODE], 'background', colour);
  }

  /** Sets the background for this window alone. */
  setOwnBackgroundColour(colour: ColourLike | null): void {
    this.setBackgroundColour(colour);
    const { attributes } = this[NODE];
    attributes.background &&= { ...attributes.background, isInherited: false };
  }

  /** Takes over the font and colours that the parent passes on and this window has not set. Constructors call it. */
  inheritAttributes(): void {
    const node = this[NODE];
    node.attributes.inherit(this.shouldInheritColours());
    node.sizing.invalidateBestSize();
    invalidate(node);
  }

  /** Override to return true if the window should take its parent's colours. Controls do. */
  shouldInheritColours(): boolean {
    return false;
  }

  /** The `WINDOW_VARIANT_*` value. */
  getWindowVariant(): number {
    return this[NODE].attributes.variant;
  }

  /** Makes the font, and with it a control, smaller or larger. */
  setWindowVariant(variant: number): void {
    const node = this[NODE];
    const { attributes } = node;
    const scale = VARIANT_SCALES[variant];
    if (typeof scale !== 'number') throw badArgument('setWindowVariant', 'a WINDOW_VARIANT_* value', variant);
    const factor = scale / (VARIANT_SCALES[attributes.variant] ?? 1);
    const font = attributes.font && { ...attributes.font, value: attributes.font.value.scaled(factor).frozen() };
    // Controls lay themselves out again in `setFont`, which must see the old font to notice a change.
    attributes.font = { value: this.getFont(), isInherited: false };
    attributes.variant = variant;
    this.setFont(font?.value ?? null);
    attributes.font = font;
    if (node.isDying) return;
    this.invalidateBestSize();
    invalidate(node);
  }

  /**
   * The `BG_STYLE_*` value. Until one is set it is `BG_STYLE_TRANSPARENT` while `setTransparent` fades the window,
   * `BG_STYLE_COLOUR` while it has a background colour, and otherwise `BG_STYLE_ERASE`.
   */
  getBackgroundStyle(): number {
    const { attributes, opacity } = this[NODE];
    if (attributes.backgroundStyle !== null) return attributes.backgroundStyle;
    if (opacity < OPAQUE) return BG_STYLE_TRANSPARENT;
    return attributes.background ? BG_STYLE_COLOUR : BG_STYLE_ERASE;
  }

  /** Sets how the background is drawn. */
  setBackgroundStyle(style: number): boolean {
    if (!Number.isInteger(style) || style < 0 || style > BG_STYLE_COLOUR) {
      throw badArgument('setBackgroundStyle', 'a BG_STYLE_* value', style);
    }
    this[NODE].attributes.backgroundStyle = style;
    invalidate(this[NODE]);
    return true;
  }

  /** Whether the parent shows through instead of a background. Override it in a window that draws only some pixels. */
  hasTransparentBackground(): boolean {
    return this[NODE].attributes.backgroundStyle === BG_STYLE_TRANSPARENT || this.hasFlag(TRANSPARENT_WINDOW);
  }

  /** The height of a line of text in the window's font. */
  getCharHeight(): number {
    return fontMetrics(this.sharedFont).height;
  }

  /** The average width of a character in the window's font. */
  getCharWidth(): number {
    return fontMetrics(this.sharedFont).averageCharWidth;
  }

  /** The size of the text in the window's font, or in `font`. */
  getTextExtent(text: string, font: Font | null = null): TextExtent {
    const call = 'getTextExtent';
    return measureText(toText(call, 'the text', text), font ? toInstance(call, font, Font) : this.sharedFont);
  }

  /** Dialog units to pixels. A unit is a quarter of a character across and an eighth of one down; a -1 stays. */
  convertDialogToPixels(point: Point): Point;
  convertDialogToPixels(size: Size): Size;
  convertDialogToPixels(value: Point | Size): Point | Size {
    return rescale('convertDialogToPixels', value, [this.getCharWidth(), 4], [this.getCharHeight(), 8]);
  }

  /** Pixels to dialog units. */
  convertPixelsToDialog(point: Point): Point;
  convertPixelsToDialog(size: Size): Size;
  convertPixelsToDialog(value: Point | Size): Point | Size {
    return rescale('convertPixelsToDialog', value, [4, this.getCharWidth()], [8, this.getCharHeight()]);
  }
}

function setColour(node: WindowNode, which: 'foreground' | 'background', colour: ColourLike | null): boolean {
  const old = node.attributes[which]?.value;
  const value = colour === null ? undefined : Colour.from(colour);
  node.attributes[which] = value ? { value, isInherited: true } : null;
  if (old && value ? old.equals(value) : old === value) return false;
  invalidate(node);
  return true;
}

type Ratio = readonly [times: number, over: number];

function rescale(call: string, value: Point | Size, across: Ratio, down: Ratio): Point | Size {
  const apply = (length: number, [times, over]: Ratio): number =>
    length === -1 ? -1 : Math.trunc((length * times) / Math.max(1, over)) | 0;
  if (typeof value === 'object' && value !== null && 'width' in value) {
    const { width, height } = toSize(call, value);
    return { width: apply(width, across), height: apply(height, down) };
  }
  const { x, y } = toPoint(call, value);
  return { x: apply(x, across), y: apply(y, down) };
}
