import { rectOfSize, type Rect, type Size } from '../../../render/geometry.js';
import { Bitmap, type Colour, type DC } from '../../../render/index.js';
import { badArgument, toInstance, toSize } from '../../base/arguments.js';
import { BOTTOM, LEFT, RIGHT, TOP } from '../../base/directions.js';
import { getStockLabel, stockWords } from '../../locale/stock-labels.js';
import { drawIcon } from '../../theme/art-drawing.js';
import { theme } from '../../theme/theme.js';
import { NODE } from '../../tree/node.js';
import { takesOptions } from '../../tree/option-names.js';
import { BORDER_NONE } from '../../tree/styles.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import type { Window, WindowKind } from '../../window/window.js';
import { Control, type ControlOptions } from '../control.js';
import { drawButtonFace, inkOnFace } from '../parts/faces.js';
import { drawLabelBlock, measureLabel } from '../parts/label-block.js';
import { PressTracker } from '../parts/press.js';

/** Button style: the label is at the left. */
export const BU_LEFT = 0x40;
/** Button style: the label is at the top. */
export const BU_TOP = 0x80;
/** Button style: the label is at the right. */
export const BU_RIGHT = 0x100;
/** Button style: the label is at the bottom. */
export const BU_BOTTOM = 0x200;
/** Button style: as small as the label allows, instead of the standard size. */
export const BU_EXACTFIT = 0x1;
/** Button style: only the bitmap shows, even if there is a label or a stock id. */
export const BU_NOTEXT = 0x2;

/** The standard width of a button, in control heights. */
const STANDARD_WIDTH = 2.5;
const NO_SIZE: Size = { width: 0, height: 0 };

type BitmapState = 'label' | 'current' | 'pressed' | 'focus' | 'disabled';

/** What the constructor of a button takes. */
export interface ButtonOptions extends ControlOptions {
  /** Shown beside the label. */
  readonly bitmap?: Bitmap;
}

/** The size that a button has unless its label needs more. */
export function standardButtonSize(): Size {
  const height = theme().metrics.controlHeight;
  return { width: Math.round(height * STANDARD_WIDTH), height };
}

/**
 * What push buttons and toggle buttons share: a face with a label, a bitmap or both. A label may have several lines.
 * With `BORDER_NONE` there is no face until the button is hovered or pressed.
 */
export abstract class AnyButton extends Control {
  static {
    throwsOnceDestroyed(this);
    takesOptions(this, 'bitmap');
  }

  readonly #press = new PressTracker(this, { keys: 'space-enter', onActivate: () => this.click() });
  #bitmaps: Partial<Record<BitmapState, Bitmap | null>> = {};
  #bitmapSide: number = LEFT;
  #margins = NO_SIZE;

  /** @internal */
  constructor(parent: Window, options: ButtonOptions | undefined, kind: WindowKind) {
    const bitmap = toBitmap(`new ${new.target.name}`, options?.bitmap ?? null);
    super(parent, options, kind);
    const node = this[NODE];
    if (!node.label && getStockLabel(node.id)) {
      node.labelWords = stockWords(node.id);
      node.label = node.labelWords();
    }
    this.#bitmaps.label = bitmap;
  }

  /** The bitmap for the normal state, or null. */
  getBitmap(): Bitmap | null {
    return this.getBitmapLabel();
  }

  /** Shows a bitmap on one side of the label, or with null removes the bitmaps of all states. */
  setBitmap(bitmap: Bitmap | null, side: number = LEFT): void {
    const checked = toBitmap('setBitmap', bitmap);
    this.setBitmapPosition(side);
    if (checked) this.#bitmaps.label = checked;
    else this.#bitmaps = {};
  }

  /** The bitmap for the normal state, and for each state that has none of its own. */
  getBitmapLabel(): Bitmap | null {
    return this.#bitmaps.label ?? null;
  }

  /** Sets the bitmap for the normal state. The others are shown at its size. */
  setBitmapLabel(bitmap: Bitmap | null): void {
    this.#setBitmap('setBitmapLabel', 'label', bitmap);
  }

  /** The bitmap shown under the pointer. */
  getBitmapCurrent(): Bitmap | null {
    return this.#bitmaps.current ?? null;
  }

  /** Sets the bitmap shown under the pointer. */
  setBitmapCurrent(bitmap: Bitmap | null): void {
    this.#setBitmap('setBitmapCurrent', 'current', bitmap);
  }

  /** The bitmap shown while the button is pressed or toggled on. */
  getBitmapPressed(): Bitmap | null {
    return this.#bitmaps.pressed ?? null;
  }

  /** Sets the bitmap shown while the button is pressed or toggled on. */
  setBitmapPressed(bitmap: Bitmap | null): void {
    this.#setBitmap('setBitmapPressed', 'pressed', bitmap);
  }

  /** The bitmap shown while the button has the focus. */
  getBitmapFocus(): Bitmap | null {
    return this.#bitmaps.focus ?? null;
  }

  /** Sets the bitmap shown while the button has the focus. */
  setBitmapFocus(bitmap: Bitmap | null): void {
    this.#setBitmap('setBitmapFocus', 'focus', bitmap);
  }

  /** The bitmap shown while the button is disabled. */
  getBitmapDisabled(): Bitmap | null {
    return this.#bitmaps.disabled ?? null;
  }

  /** Sets the bitmap shown while the button is disabled. Without one, the normal bitmap is faded. */
  setBitmapDisabled(bitmap: Bitmap | null): void {
    this.#setBitmap('setBitmapDisabled', 'disabled', bitmap);
  }

  /** Puts the bitmap at the `LEFT`, `RIGHT`, `TOP` or `BOTTOM` of the label. */
  setBitmapPosition(side: number): void {
    if (![LEFT, RIGHT, TOP, BOTTOM].includes(side)) {
      throw badArgument('setBitmapPosition', 'LEFT, RIGHT, TOP or BOTTOM', side);
    }
    this.#bitmapSide = side;
    this.#contentChanged();
  }

  /** The extra room on each side of the bitmap. */
  getBitmapMargins(): Size {
    return this.#margins;
  }

  /** Sets the extra room on each side of the bitmap. */
  setBitmapMargins(margins: Size): void;
  setBitmapMargins(x: number, y: number): void;
  setBitmapMargins(first: Size | number, y?: number): void {
    const { width, height } = toSize('setBitmapMargins', first, y);
    this.#margins = { width: Math.max(0, width), height: Math.max(0, height) };
    this.#contentChanged();
  }

  /** Black or white where the theme's text could not be read on the control's own background, unless a colour was set. */
  override getForegroundColour(): Colour {
    return inkOnFace(this[NODE], super.getForegroundColour());
  }

  /** False: a button has a face of its own. */
  override shouldInheritColours(): boolean {
    return false;
  }

  /** True: the parent shows at the corners. A background colour colours the face. */
  override hasTransparentBackground(): boolean {
    return true;
  }

  /** The label and bitmap with their padding, and at least the standard size unless the style has `BU_EXACTFIT`. */
  override doGetBestSize(): Size {
    const { padding, controlHeight } = theme().metrics;
    const { content, text } = this.#measure();
    const isExact = this.hasFlag(BU_EXACTFIT);
    const isRoomy = text.width > 0 && !isExact;
    const least = isRoomy ? standardButtonSize().width : isExact ? 0 : controlHeight;
    return {
      width: Math.max(least, content.width + Math.round(padding * (isRoomy ? 3 : isExact && text.width ? 2 : 1))),
      height: Math.max(isExact ? 0 : controlHeight, content.height + padding),
    };
  }

  /** @internal Does what a click does. The button may be destroyed then. */
  abstract click(): void;

  /** @internal */
  override activateMnemonic(): void {
    this.click();
  }

  /** @internal Which look the face has, apart from what the user is doing to it. */
  protected abstract get faceKind(): 'plain' | 'default' | 'checked';

  /** @internal */
  protected override paintControl(dc: DC): void {
    const { isEnabled, attributes, style } = this[NODE];
    const { isHovered, isPressed } = this.#press;
    const rect = rectOfSize(this.getClientSize());
    const colour = attributes.background && this.getBackgroundColour();
    const isChecked = this.faceKind === 'checked';
    const isDefault = this.faceKind === 'default' && isEnabled && !colour && !attributes.foreground;
    const isFlat = (style & BORDER_NONE) !== 0;
    const isFocused = this.showsFocusRing;
    drawButtonFace(dc, rect, {
      isEnabled,
      isHovered,
      isPressed,
      isChecked,
      isDefault,
      isFlat,
      isFocused,
      colour,
      box: attributes.box,
    });

    const ink = isDefault ? theme().colours.accentText : this.inkColour;
    const { iconArea, textArea } = this.#arrange(rect);
    const { label, disabled, pressed, current, focus } = this.#bitmaps;
    if (label) {
      const active = ((isPressed || isChecked) && pressed) || (isHovered && current) || (this.hasFocus() && focus);
      const bitmap = (!isEnabled && disabled) || active || label;
      drawIcon(dc, bitmap, iconArea, ink, isEnabled || bitmap === disabled);
    }
    dc.setTextForeground(ink);
    if (textArea.width > 0) drawLabelBlock(dc, this, textArea, this.#alignment(BU_LEFT, BU_RIGHT));
  }

  get #isStacked(): boolean {
    return this.#bitmapSide === TOP || this.#bitmapSide === BOTTOM;
  }

  /** The share of the spare room that goes before the content. */
  #alignment(start: number, end: number): number {
    return this.hasFlag(start) ? 0 : this.hasFlag(end) ? 1 : 0.5;
  }

  #measure(): { content: Size; text: Size; icon: Size; gap: number } {
    const text = this.hasFlag(BU_NOTEXT) ? NO_SIZE : measureLabel(this);
    const size = this.#bitmaps.label?.getLogicalSize();
    if (!size) return { content: text, text, icon: NO_SIZE, gap: 0 };
    const icon = { width: size.width + 2 * this.#margins.width, height: size.height + 2 * this.#margins.height };
    const gap = text.width > 0 ? theme().metrics.spacing : 0;
    const content = this.#isStacked
      ? { width: Math.max(icon.width, text.width), height: icon.height + gap + text.height }
      : { width: icon.width + gap + text.width, height: Math.max(icon.height, text.height) };
    return { content, text, icon, gap };
  }

  #arrange(rect: Rect): { iconArea: Rect; textArea: Rect } {
    const { content, text, icon, gap } = this.#measure();
    const { padding } = theme().metrics;
    const edge = padding >> 1;
    const lost = Math.min(text.width, Math.max(0, content.width + 2 * edge - rect.width));
    const textWidth = text.width - lost;
    const width = this.#isStacked ? Math.max(icon.width, textWidth) : content.width - lost;
    const left = offsetIn(rect.width - width, padding, this.#alignment(BU_LEFT, BU_RIGHT));
    const top = offsetIn(rect.height - content.height, edge, this.#alignment(BU_TOP, BU_BOTTOM));
    const isIconFirst = this.#bitmapSide === LEFT || this.#bitmapSide === TOP;
    const place = (size: Size, isFirst: boolean, other: Size): Rect => ({
      x: left + (this.#isStacked ? (width - size.width) >> 1 : isFirst ? 0 : other.width + gap),
      y: top + (this.#isStacked ? (isFirst ? 0 : other.height + gap) : (content.height - size.height) >> 1),
      ...size,
    });
    const shown = { width: textWidth, height: text.height };
    const outer = place(icon, isIconFirst, shown);
    const { width: dx, height: dy } = this.#margins;
    return {
      iconArea: { x: outer.x + dx, y: outer.y + dy, width: outer.width - 2 * dx, height: outer.height - 2 * dy },
      textArea: place(shown, !isIconFirst, icon),
    };
  }

  #setBitmap(call: string, state: BitmapState, bitmap: Bitmap | null): void {
    this.#bitmaps[state] = toBitmap(call, bitmap);
    this.#contentChanged();
  }

  #contentChanged(): void {
    this.invalidateBestSize();
    this.refresh();
  }
}

function toBitmap(call: string, bitmap: Bitmap | null): Bitmap | null {
  return bitmap !== null && toInstance(call, bitmap, Bitmap).isOk() ? bitmap : null;
}

/** Where content starts, given the spare room, the padding to keep if possible, and the share that goes before it. */
function offsetIn(spare: number, padding: number, share: number): number {
  const kept = Math.min(padding, spare / 2);
  return Math.floor(kept + (spare - 2 * kept) * share);
}
