import { DrawingTool, inRange, oneOf } from './drawing-tool.js';
import {
  FONTFAMILY_DEFAULT,
  FONTFAMILY_DECORATIVE,
  FONTFAMILY_ROMAN,
  FONTFAMILY_SCRIPT,
  FONTFAMILY_SWISS,
  FONTFAMILY_MODERN,
  FONTFAMILY_TELETYPE,
  FONTSTYLE_NORMAL,
  FONTSTYLE_ITALIC,
  FONTSTYLE_SLANT,
  FONTWEIGHT_NORMAL,
  FONTWEIGHT_BOLD,
} from './font-styles.js';
import type { Size } from './geometry.js';
import { addPrivateFont, faceNames } from './text/catalogue.js';
import { fontMetrics } from './text/measure.js';
import { shapeLine } from './text/shape.js';

const FAMILIES = [
  FONTFAMILY_DEFAULT,
  FONTFAMILY_DECORATIVE,
  FONTFAMILY_ROMAN,
  FONTFAMILY_SCRIPT,
  FONTFAMILY_SWISS,
  FONTFAMILY_MODERN,
  FONTFAMILY_TELETYPE,
];
const STYLES = [FONTSTYLE_NORMAL, FONTSTYLE_ITALIC, FONTSTYLE_SLANT];
const SIZE_STEP = 1.2;

const checkSize = (size: number): number => inRange('Font: the point size', size, 0.1, 10000);
const checkFamily = (family: number): number => oneOf('Font: the family', family, FAMILIES, 'FONTFAMILY_');
const checkStyle = (style: number): number => oneOf('Font: the style', style, STYLES, 'FONTSTYLE_');
const checkWeight = (weight: number): number => inRange('Font: the weight', weight, 1, 1000);

function checkFaceName(name: unknown): string {
  if (typeof name === 'string') return name;
  throw new TypeError(`Font: the face name is ${String(name)}. Pass a string, or '' for the family's own face.`);
}

/** A font's settings. */
export interface FontState {
  pointSize: number;
  family: number;
  style: number;
  weight: number;
  underlined: boolean;
  strikethrough: boolean;
  faceName: string;
}

/**
 * How text looks. A DC or window keeps a copy, so set the font again after changing it. A face with no bold is
 * thickened, and one with no italic is slanted. A variable font follows the weight in steps of 25.
 */
export class Font extends DrawingTool<FontState> {
  /** A font of a size in points, which may be fractional. A point is 96/72 logical pixels. */
  constructor(
    pointSize = 10,
    family: number = FONTFAMILY_DEFAULT,
    style: number = FONTSTYLE_NORMAL,
    weight: number = FONTWEIGHT_NORMAL,
    underlined = false,
    faceName = '',
  ) {
    super({
      pointSize: checkSize(pointSize),
      family: checkFamily(family),
      style: checkStyle(style),
      weight: checkWeight(weight),
      underlined,
      strikethrough: false,
      faceName: checkFaceName(faceName),
    });
  }

  /**
   * Makes the faces of a .ttf, .otf or .ttc file usable by name and as fallbacks, in this process only. The file must
   * stay in place. Returns true, or throws if it is not a font. It needs no fontconfig. Call it before creating
   * windows: those that exist are not laid out again.
   */
  static addPrivateFont(path: string): boolean {
    addPrivateFont(path);
    return true;
  }

  /** The face names that can be used: bundled, private and installed ones, sorted. */
  static getFaceNames(): string[] {
    return faceNames();
  }

  /** @internal The size of the em square in logical pixels. */
  get emSize(): number {
    return (this.state.pointSize * 96) / 72;
  }

  /** Returns the size in whole points. */
  getPointSize(): number {
    return Math.round(this.state.pointSize);
  }

  /** Sets the size in points. */
  setPointSize(pointSize: number): void {
    this.setFractionalPointSize(pointSize);
  }

  /** Returns the exact size in points. */
  getFractionalPointSize(): number {
    return this.state.pointSize;
  }

  /** Sets the exact size in points. */
  setFractionalPointSize(pointSize: number): void {
    this.change({ pointSize: checkSize(pointSize) });
  }

  /** Returns the width of a `g` and the height of a line in logical pixels, as wxGTK does. It needs `App.start` first. */
  getPixelSize(): Size {
    return { width: Math.round(shapeLine('g', this).advance * this.emSize), height: fontMetrics(this).height };
  }

  /** Returns the `FONTFAMILY_` constant. */
  getFamily(): number {
    return this.state.family;
  }

  /** Sets the `FONTFAMILY_` constant. */
  setFamily(family: number): void {
    this.change({ family: checkFamily(family) });
  }

  /** Returns the `FONTSTYLE_` constant. */
  getStyle(): number {
    return this.state.style;
  }

  /** Sets the `FONTSTYLE_` constant. */
  setStyle(style: number): void {
    this.change({ style: checkStyle(style) });
  }

  /** Returns the weight, from 1 to 1000. */
  getWeight(): number {
    return this.state.weight;
  }

  /** Sets the weight, from 1 to 1000. */
  setWeight(weight: number): void {
    this.change({ weight: checkWeight(weight) });
  }

  /** Returns whether text is underlined. */
  getUnderlined(): boolean {
    return this.state.underlined;
  }

  /** Sets whether text is underlined. */
  setUnderlined(underlined: boolean): void {
    this.change({ underlined });
  }

  /** Returns whether text is struck through. */
  getStrikethrough(): boolean {
    return this.state.strikethrough;
  }

  /** Sets whether text is struck through. */
  setStrikethrough(strikethrough: boolean): void {
    this.change({ strikethrough });
  }

  /** Returns the name of the preferred face. */
  getFaceName(): string {
    return this.state.faceName;
  }

  /**
   * Sets the name of the preferred face. It is sought, in any case, among private fonts, then as the bundled Inter,
   * then among installed families and their fontconfig aliases. Failing that, the family decides.
   */
  setFaceName(faceName: string): void {
    this.change({ faceName: checkFaceName(faceName) });
  }

  /** A copy that is bold. */
  bold(): Font {
    const font = this.clone();
    font.setWeight(FONTWEIGHT_BOLD);
    return font;
  }

  /** A copy that is of another weight. */
  withWeight(weight: number): Font {
    const font = this.clone();
    font.setWeight(weight);
    return font;
  }

  /** A copy that is italic. */
  italic(): Font {
    const font = this.clone();
    font.setStyle(FONTSTYLE_ITALIC);
    return font;
  }

  /** A copy that is underlined. */
  underlined(): Font {
    const font = this.clone();
    font.setUnderlined(true);
    return font;
  }

  /** A copy that is struck through. */
  strikethrough(): Font {
    const font = this.clone();
    font.setStrikethrough(true);
    return font;
  }

  /** A copy that is `factor` times the size. */
  scaled(factor: number): Font {
    const font = this.clone();
    font.setPointSize(this.state.pointSize * factor);
    return font;
  }

  /** A copy that is one step larger. */
  larger(): Font {
    return this.scaled(SIZE_STEP);
  }

  /** A copy that is one step smaller. */
  smaller(): Font {
    return this.scaled(1 / SIZE_STEP);
  }

  /** @internal The object that `clone` fills in. */
  protected blank(): Font {
    return new Font();
  }
}
