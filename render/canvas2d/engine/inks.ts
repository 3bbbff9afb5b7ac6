import type { Colour } from '../../colour.js';
import type { Size } from '../../geometry.js';
import { indexSizeError, need, strict } from '../arguments.js';
import { matrixFrom, multiply, type DOMMatrix2DInit, type Matrix } from '../matrix.js';
import { cssColour, type CssColour } from './css-colour.js';
import type { Snapshot } from './images.js';

/** A gradient at one moment. `numbers` are the arguments that created it. */
export interface GradientInk {
  readonly kind: 'linear' | 'radial' | 'conic';
  readonly numbers: readonly number[];
  readonly stops: readonly { readonly offset: number; readonly colour: CssColour }[];
}

/** A pattern at one moment. */
export interface PatternInk {
  readonly kind: 'pattern';
  readonly snapshot: Snapshot;
  readonly repeatsX: boolean;
  readonly repeatsY: boolean;
  /** From the snapshot's pixels to the user's coordinates. */
  readonly matrix: Matrix;
}

/** What a shape is painted with. It never changes. */
export type Ink = CssColour | GradientInk | PatternInk;

/** Reads a CSS colour, or one of the toolkit's; null if the value is neither. */
export function colourFrom(value: unknown): CssColour | null {
  const { red, green, blue, alpha } = Object(value) as Partial<Colour>;
  return cssColour(alpha === undefined ? String(value) : `rgba(${red}, ${green}, ${blue}, ${alpha / 255})`);
}

/** Colours that change along a line, between two circles or around a point. With no stops it is transparent. */
export class CanvasGradient {
  /** @internal */
  ink: GradientInk;

  /** @internal */
  constructor(kind: GradientInk['kind'], numbers: readonly number[]) {
    this.ink = { kind, numbers, stops: [] };
  }

  /** Libraries tell a gradient by this. */
  get [Symbol.toStringTag](): string {
    return 'CanvasGradient';
  }

  /** Sets the colour at an offset from 0 to 1. Throws for another offset, or a colour that cannot be read. */
  addColorStop(...args: [offset: number, color: string | Colour]): void {
    need('addColorStop', args, 2);
    const [offset] = strict<[number]>('addColorStop', [args[0]], 1);
    if (offset < 0 || offset > 1) throw indexSizeError(`addColorStop: the offset ${offset} is not from 0 to 1.`);
    const colour = colourFrom(args[1]);
    if (!colour) throw new DOMException(`addColorStop: '${String(args[1])}' is not a CSS colour.`, 'SyntaxError');
    const { stops } = this.ink;
    const place = stops.findLastIndex((stop) => stop.offset <= offset) + 1;
    this.ink = { ...this.ink, stops: stops.toSpliced(place, 0, { offset, colour }) };
  }
}

/** A picture to paint with, as it was when the pattern was created. */
export class CanvasPattern {
  /** @internal */
  ink: PatternInk;
  readonly #toLogical: Matrix;

  /** @internal */
  constructor(snapshot: Snapshot, { width, height }: Size, repetition: string) {
    if (!/^(repeat(-[xy])?|no-repeat|)$/.test(repetition)) {
      const message = `createPattern: '${repetition}' is not 'repeat', 'repeat-x', 'repeat-y' or 'no-repeat'.`;
      throw new DOMException(message, 'SyntaxError');
    }
    snapshot.keep();
    const matrix = (this.#toLogical = [width / snapshot.width, 0, 0, height / snapshot.height, 0, 0]);
    this.ink = {
      kind: 'pattern',
      snapshot,
      matrix,
      repeatsX: !/^no|y$/.test(repetition),
      repeatsY: !/^no|x$/.test(repetition),
    };
  }

  /** Libraries tell a pattern by this. */
  get [Symbol.toStringTag](): string {
    return 'CanvasPattern';
  }

  /** Moves, scales or turns the pattern, within the context's own transform. */
  setTransform(transform?: DOMMatrix2DInit): void {
    const matrix = matrixFrom('setTransform', transform);
    if (matrix.every(Number.isFinite)) this.ink = { ...this.ink, matrix: multiply(matrix, this.#toLogical) };
  }
}
