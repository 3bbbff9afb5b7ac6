import type { Point, Rect, Size } from '../../render/geometry.js';
import { badArgument, toFlags, toPoint, toSize } from '../base/arguments.js';
import { BOTTOM, HORIZONTAL, LEFT, RIGHT, TOP } from '../base/directions.js';
import type { Window } from '../window/window.js';
import { NO_SIZE, type LayoutClient } from './client.js';
import {
  ALIGN_BOTTOM,
  ALIGN_CENTRE_HORIZONTAL,
  ALIGN_CENTRE_VERTICAL,
  ALIGN_RIGHT,
  EXPAND,
  RESERVE_SPACE_EVEN_IF_HIDDEN,
  SHAPED,
} from './flags.js';
import { NATURAL, type Flow, type Question } from './flow.js';
import { toCount, toLength } from './numbers.js';
import type { Sizer } from './sizer.js';

const UNLIMITED: Size = { width: -1, height: -1 };

/** How an item sits in its sizer. */
export interface SizerItemOptions {
  /** Its share of a box sizer's length. With 0, the default, it keeps its minimum. */
  readonly proportion?: number;
  /** The sides that have the border, the alignment, `EXPAND` and so on, joined with `|`. */
  readonly flag?: number;
  /** The empty room on each side that `flag` names. */
  readonly border?: number;
  /** Any value of the program's own. */
  readonly userData?: unknown;
}

/** The names in `SizerItemOptions`. */
export const ITEM_OPTIONS = ['proportion', 'flag', 'border', 'userData'] as const;

/** How far an item is from the start of its room, when `slack` is left over. */
export function alignmentOffset(flag: number, isHorizontal: boolean, slack: number): number {
  if (flag & (isHorizontal ? ALIGN_CENTRE_HORIZONTAL : ALIGN_CENTRE_VERTICAL)) return Math.trunc(slack / 2);
  return flag & (isHorizontal ? ALIGN_RIGHT : ALIGN_BOTTOM) ? slack : 0;
}

/** A window, sizer or spacer in a sizer. `Sizer#add` makes and returns it. */
export class SizerItem {
  /** @internal */
  owner: Sizer | null = null;
  /** @internal */
  readonly client: LayoutClient | null;
  /** @internal The minimum at the last measuring, with the border. */
  minWidth = 0;
  /** @internal */
  minHeight = 0;
  /** @internal Whether the item needed room at the last measuring. */
  takesRoom = true;
  /** @internal Scratch: the length that a box gives the item. */
  share = 0;
  /** @internal The content's sizes at the last measuring, if its height depends on its width. */
  flow: Flow | null = null;
  /** @internal What the item is asking its sizer's `getMinSize`. */
  question: Question | null = null;
  readonly #sizer: Sizer | null;
  #spacer: Size;
  #max = UNLIMITED;
  #isSpacerShown = true;
  #proportion: number;
  #flag: number;
  #border: number;
  #ratio = 0;
  #userData: unknown;
  #x = 0;
  #y = 0;
  #width = 0;
  #height = 0;

  /** @internal */
  constructor(call: string, client: LayoutClient | null, sizer: Sizer | null, spacer: Size, options: SizerItemOptions) {
    this.client = client;
    this.#sizer = sizer;
    this.#spacer = spacer;
    this.#proportion = toCount(call, 'proportion', options.proportion ?? 0);
    this.#flag = toFlags(call, options.flag ?? 0);
    this.#border = toLength(call, 'border', options.border ?? 0);
    this.#userData = options.userData;
    if (!sizer) this.#ratio = ratioOf(client?.window.getSize() ?? spacer);
  }

  /** Whether it holds a window. */
  isWindow(): boolean {
    return this.client !== null;
  }

  /** Whether it holds a sizer. */
  isSizer(): boolean {
    return this.#sizer !== null;
  }

  /** Whether it is empty room. */
  isSpacer(): boolean {
    return !this.client && !this.#sizer;
  }

  /** The window that it holds, or null. */
  getWindow(): Window | null {
    return this.client?.window ?? null;
  }

  /** The sizer that it holds, or null. */
  getSizer(): Sizer | null {
    return this.#sizer;
  }

  /** The spacer's size; 0×0 for any other item. */
  getSpacer(): Size {
    return this.#spacer;
  }

  /** Its share of a box sizer's length. */
  getProportion(): number {
    return this.#proportion;
  }

  /** Sets its share of a box sizer's length. */
  setProportion(proportion: number): void {
    this.#proportion = toCount('setProportion', 'the proportion', proportion);
    this.owner?.invalidate();
  }

  /** Its flags. */
  getFlag(): number {
    return this.#flag;
  }

  /** Replaces its flags. */
  setFlag(flag: number): void {
    this.#flag = toFlags('setFlag', flag);
    this.owner?.invalidate();
  }

  /** The width of its border. */
  getBorder(): number {
    return this.#border;
  }

  /** Sets the width of its border. */
  setBorder(border: number): void {
    this.#border = toLength('setBorder', 'the border', border);
    this.owner?.invalidate();
  }

  /** The width over height that `SHAPED` keeps. At first, that of the item when it was added. */
  getRatio(): number {
    return this.#ratio;
  }

  /** Sets the aspect ratio that `SHAPED` keeps. */
  setRatio(ratio: number | Size): void;
  setRatio(width: number, height: number): void;
  setRatio(first: number | Size, height?: number): void {
    const ratio =
      typeof first === 'number' && height === undefined
        ? Math.fround(first)
        : ratioOf(toSize('setRatio', first, height));
    if (!(ratio > 0 && ratio < Infinity)) throw badArgument('setRatio', 'a ratio above 0', first);
    this.#ratio = ratio;
    this.owner?.invalidate();
  }

  /** The program's own value. */
  getUserData(): unknown {
    return this.#userData;
  }

  /** Keeps a value of the program's own with the item. */
  setUserData(userData: unknown): void {
    this.#userData = userData;
  }

  /** Whether it is shown. A sizer is, if any of its items is. */
  isShown(): boolean {
    if (this.client) return this.client.isAlive && this.client.window.isShown();
    return this.#sizer?.areAnyItemsShown() ?? this.#isSpacerShown;
  }

  /** Shows or hides the window, the spacer, or everything in the sizer. */
  show(show = true): void {
    if (this.#sizer) this.#sizer.showItems(show);
    else if (this.client) {
      if (this.client.isAlive) this.client.window.show(show);
    } else if (this.#isSpacerShown !== Boolean(show)) {
      this.#isSpacerShown = Boolean(show);
      this.owner?.invalidate();
    }
  }

  /** Measures the item, and returns its minimum with the border. */
  calcMin(): Size {
    this.measure();
    if (this.flow) this.#takeMin(this.getMinSize());
    return this.getMinSizeWithBorder();
  }

  /** The minimum size, without the border. */
  getMinSize(): Size {
    if (this.client?.isAlive) return this.client.window.getEffectiveMinSize();
    return this.#sizer?.getMinSize() ?? this.#spacer;
  }

  /** The minimum that `calcMin` last found, with the border. */
  getMinSizeWithBorder(): Size {
    return { width: this.minWidth, height: this.minHeight };
  }

  /** Sets the minimum size of the window or sizer, or the size of the spacer. */
  setMinSize(size: Size): void;
  setMinSize(width: number, height: number): void;
  setMinSize(first: Size | number, height?: number): void {
    const size = toSize('setMinSize', first, height);
    const content = this.client?.window ?? this.#sizer;
    if (content) content.setMinSize(size);
    else {
      this.#spacer = toSpacer('setMinSize', size);
      this.owner?.invalidate();
    }
  }

  /** The corner that the last layout gave it, outside the border. */
  getPosition(): Point {
    return { x: this.#x - this.#side(LEFT), y: this.#y - this.#side(TOP) };
  }

  /** The size that the last layout gave it, with the border. */
  getSize(): Size {
    return { width: this.#width + this.#borders(true), height: this.#height + this.#borders(false) };
  }

  /** The rectangle that the last layout gave it, inside the border. */
  getRect(): Rect {
    return { x: this.#x, y: this.#y, width: this.#width, height: this.#height };
  }

  /** Gives the item its room, border included. For the `repositionChildren` of a sizer of your own. */
  setDimension(position: Point, size: Size): void {
    const { x, y } = toPoint('setDimension', position);
    const { width, height } = toSize('setDimension', size);
    this.measure();
    // A program's own sizer announces widths itself, or not at all.
    this.flow = null;
    this.place(x, y, width, height);
  }

  /** Tells the item its extent along one axis, border included. Returns whether its minimum changed with that. */
  informFirstDirection(direction: number, size: number, availableOtherDir: number): boolean {
    const isWidth = direction === HORIZONTAL;
    const inner = size > 0 ? Math.max(0, size - this.#borders(isWidth)) : size;
    const content = this.client?.isAlive ? this.client.window : this.#sizer;
    const isUsed = content?.informFirstDirection(direction, inner, availableOtherDir) ?? false;
    if (isUsed) {
      if (this.client?.isAlive) this.client.window.invalidateBestSize();
      this.calcMin();
    }
    if (!this.#growsInShape) return isUsed;

    const ratio = isWidth ? 1 / this.#ratio : this.#ratio;
    const most = availableOtherDir + (isWidth ? this.minHeight : this.minWidth) - this.#borders(!isWidth);
    const otherFor = (length: number): number => Math.trunc(Math.fround(length * ratio));
    const first = availableOtherDir >= 0 && otherFor(inner) > most ? Math.trunc(Math.fround(most / ratio)) : inner;
    this.minWidth = (isWidth ? first : otherFor(first)) + this.#borders(true);
    this.minHeight = (isWidth ? otherFor(first) : first) + this.#borders(false);
    return true;
  }

  /** @internal Whether `informFirstDirection` is worth calling. */
  get adapts(): boolean {
    return this.#growsInShape || (this.client?.adapts ?? this.#sizer?.adapts ?? false);
  }

  /** @internal Whether its height depends on its width. A shape's ratio wins over that. */
  get wraps(): boolean {
    if (this.#flag & SHAPED) return false;
    return this.client ? this.client.flow !== null : (this.#sizer?.wraps ?? false);
  }

  /** @internal The natural width of an item that wraps, with the border. */
  get naturalWidth(): number {
    return this.flow ? this.flow.natural.width + this.#borders(true) : this.minWidth;
  }

  /** @internal How much of `room` the item uses, with the border. With 0, the least that it should get. */
  widthWithin(room: number): number {
    const borders = this.#borders(true);
    return this.flow ? this.flow.widthWithin(room - borders) + borders : this.minWidth;
  }

  /** @internal If it holds a `WrapSizer`, the width at which that is no taller than `height`; otherwise 0. */
  widthForHeight(height: number): number {
    const window = this.client?.isAlive ? this.client.window : null;
    const frame = window?.clientToWindowSize(NO_SIZE) ?? NO_SIZE;
    const width = (window?.getSizer() ?? this.#sizer)?.widthForHeight?.(height - frame.height - this.#borders(false));
    return width ? width + frame.width + this.#borders(true) : 0;
  }

  /** @internal Makes `minHeight` the height for being placed in `width`. */
  fitHeight(width: number): void {
    if (!this.flow) return;
    this.minHeight = this.flow.heightAt(this.#innerWidth(width)) + this.#borders(false);
  }

  /** @internal Makes the minimum what the item takes of `room`, all of which it gets if it `fills` it. */
  fitIn(room: number, fills: boolean): void {
    if (!this.flow) return;
    this.minWidth = Math.min(room, fills ? this.naturalWidth : this.widthWithin(room));
    this.fitHeight(fills ? room : this.minWidth);
  }

  /** @internal Brings `minWidth`, `minHeight`, `flow` and `takesRoom` up to date. Wrapping content is at its natural width. */
  measure(): void {
    const { client } = this;
    let size = this.#spacer;
    let flow: Flow | null = null;
    if (this.#sizer) {
      size = this.#measureSizer(this.#sizer);
      flow = this.#sizer.flow;
    } else if (client?.isAlive) {
      const { window } = client;
      flow = client.flow;
      size = flow ? flow.natural : window.getEffectiveMinSize();
      this.#max = window.getMaxSize();
    }
    this.flow = this.#flag & SHAPED ? null : flow;
    if (this.#ratio === 0 && this.#flag & SHAPED) this.#ratio = ratioOf(size);
    this.#takeMin(size);
    this.takesRoom =
      (this.#flag & RESERVE_SPACE_EVEN_IF_HIDDEN) !== 0 || this.#sizer?.hasMeasuredContent === true || this.isShown();
  }

  /** @internal The measured minimum along an axis. */
  minAlong(isHorizontal: boolean): number {
    return isHorizontal ? this.minWidth : this.minHeight;
  }

  /** @internal The maximum along an axis, with the border. The minimum wins over it. */
  maxAlong(isHorizontal: boolean): number {
    const max = isHorizontal ? this.#max.width : this.#max.height;
    return max < 0 ? Infinity : Math.max(max + this.#borders(isHorizontal), this.minAlong(isHorizontal));
  }

  /** @internal As `setDimension`, for an item that has been measured. */
  place(x: number, y: number, width: number, height: number): void {
    if (!this.owner) return;
    const flag = this.#flag;
    if (flag & SHAPED && this.#ratio > 0) {
      const fittingWidth = Math.trunc(Math.fround(height * this.#ratio));
      if (fittingWidth > width) {
        const fittingHeight = Math.trunc(Math.fround(width / this.#ratio));
        y += alignmentOffset(flag, false, height - fittingHeight);
        height = fittingHeight;
      } else {
        x += alignmentOffset(flag, true, width - fittingWidth);
        width = fittingWidth;
      }
    }
    this.#x = x + this.#side(LEFT);
    this.#y = y + this.#side(TOP);
    this.#width = this.#innerWidth(width);
    this.#height = Math.max(0, Math.min(height, this.maxAlong(false)) - this.#borders(false));
    if (this.flow) this.client?.announceWidth(this.#width);
    (this.client ?? this.#sizer)?.place(this.#x, this.#y, this.#width, this.#height);
  }

  #measureSizer(sizer: Sizer): Size {
    this.question = NATURAL;
    try {
      return sizer.getMinSize();
    } finally {
      this.question = null;
    }
  }

  #takeMin({ width, height }: Size): void {
    this.minWidth = Math.max(0, width) + this.#borders(true);
    this.minHeight = Math.max(0, height) + this.#borders(false);
  }

  #innerWidth(width: number): number {
    return Math.max(0, Math.min(width, this.maxAlong(true)) - this.#borders(true));
  }

  get #growsInShape(): boolean {
    return (this.#flag & (SHAPED | EXPAND)) === (SHAPED | EXPAND) && this.#proportion === 0 && this.client !== null;
  }

  #side(side: number): number {
    return this.#flag & side ? this.#border : 0;
  }

  #borders(isHorizontal: boolean): number {
    if (this.#border === 0) return 0;
    return isHorizontal ? this.#side(LEFT) + this.#side(RIGHT) : this.#side(TOP) + this.#side(BOTTOM);
  }
}

/** A spacer's size, where -1 stands for nothing. */
export function toSpacer(call: string, size: Size): Size {
  const side = (what: string, value: number): number => (value === -1 ? 0 : toLength(call, what, value));
  const [width, height] = [side('width', size.width), side('height', size.height)];
  return width === 0 && height === 0 ? NO_SIZE : { width, height };
}

/** In single precision, as in wxWidgets, so that shapes round to the same pixels. */
function ratioOf({ width, height }: Size): number {
  return width > 0 && height > 0 ? Math.fround(width / height) : 1;
}
