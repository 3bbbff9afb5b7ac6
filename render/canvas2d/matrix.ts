import type { Point } from '../geometry.js';

/** An affine map: (x, y) goes to (ax + cy + e, bx + dy + f). */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

/** The map that moves nothing. */
export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

const NAMES = [
  ['a', 'm11'],
  ['b', 'm12'],
  ['c', 'm21'],
  ['d', 'm22'],
  ['e', 'm41'],
  ['f', 'm42'],
] as const;

/** A matrix by its members, under either of their names. Those left out are the identity's. */
export interface DOMMatrix2DInit {
  readonly a?: number;
  readonly b?: number;
  readonly c?: number;
  readonly d?: number;
  readonly e?: number;
  readonly f?: number;
  readonly m11?: number;
  readonly m12?: number;
  readonly m21?: number;
  readonly m22?: number;
  readonly m41?: number;
  readonly m42?: number;
}

/** The map that applies `inner`, then `outer`. */
export function multiply(outer: Matrix, inner: Matrix): Matrix {
  const [a, b, c, d, e, f] = outer;
  const [g, h, i, j, k, l] = inner;
  return [a * g + c * h, b * g + d * h, a * i + c * j, b * i + d * j, a * k + c * l + e, b * k + d * l + f];
}

/** The map that undoes another; null if there is none. */
export function invert([a, b, c, d, e, f]: Matrix): Matrix | null {
  const det = a * d - b * c;
  const inverse: Matrix = [d / det, -b / det, -c / det, a / det, (c * f - d * e) / det, (b * e - a * f) / det];
  return inverse.every(Number.isFinite) ? inverse : null;
}

/** A clockwise turn, in radians. */
export function rotation(angle: number): Matrix {
  return [Math.cos(angle), Math.sin(angle), -Math.sin(angle), Math.cos(angle), 0, 0];
}

/** Where a map takes a point. */
export function mapPoint(m: Matrix, x: number, y: number): Point {
  return { x: m[0] * x + m[2] * y + m[4], y: m[1] * x + m[3] * y + m[5] };
}

/** Reads a matrix from its members. Throws if two names of one member disagree. */
export function matrixFrom(call: string, init: DOMMatrix2DInit | undefined): Matrix {
  if (init != null && typeof init !== 'object') throw new TypeError(`${call}: ${String(init)} is not a matrix.`);
  const member = (index: 0 | 1 | 2 | 3 | 4 | 5): number => {
    const [short, long] = NAMES[index];
    const value = +(init?.[short] ?? init?.[long] ?? IDENTITY[index]);
    const alias = +(init?.[long] ?? value);
    if (alias === value || Object.is(alias, value)) return value;
    throw new TypeError(`${call}: the matrix's ${short} and ${long} differ.`);
  };
  return [member(0), member(1), member(2), member(3), member(4), member(5)];
}

/** The two-dimensional part of the web's `DOMMatrix`. Its methods return new matrices. Angles are in degrees. */
export class DOMMatrix {
  /** The horizontal scale. */
  a: number;
  /** How y grows with x. */
  b: number;
  /** How x grows with y. */
  c: number;
  /** The vertical scale. */
  d: number;
  /** The horizontal move. */
  e: number;
  /** The vertical move. */
  f: number;
  /** Another name for `a`. */
  declare m11: number;
  /** Another name for `b`. */
  declare m12: number;
  /** Another name for `c`. */
  declare m21: number;
  /** Another name for `d`. */
  declare m22: number;
  /** Another name for `e`. */
  declare m41: number;
  /** Another name for `f`. */
  declare m42: number;
  /** Always true. */
  readonly is2D: boolean = true;

  static {
    for (const [short, long] of NAMES) {
      Object.defineProperty(this.prototype, long, {
        get(this: DOMMatrix) {
          return this[short];
        },
        set(this: DOMMatrix, value: number) {
          this[short] = value;
        },
      });
    }
  }

  /** Takes `a` to `f`; by default the identity's. */
  constructor(members: Iterable<number> = IDENTITY) {
    const numbers = typeof members === 'object' ? Array.from(members, Number) : [];
    if (numbers.length !== 6) throw new TypeError('new DOMMatrix: pass an array of six numbers, or nothing.');
    [this.a, this.b, this.c, this.d, this.e, this.f] = numbers as unknown as Matrix;
  }

  /** A matrix with the members of another, or of a plain object. */
  static fromMatrix(other?: DOMMatrix2DInit): DOMMatrix {
    return new DOMMatrix(matrixFrom('DOMMatrix.fromMatrix', other));
  }

  /** Whether it moves nothing. */
  get isIdentity(): boolean {
    return this.#members.every((value, index) => value === IDENTITY[index]);
  }

  /** The matrix that applies `other`, then this one. */
  multiply(other?: DOMMatrix2DInit): DOMMatrix {
    return this.#after(matrixFrom('DOMMatrix.multiply', other));
  }

  /** This matrix after a move. */
  translate(x = 0, y = 0): DOMMatrix {
    return this.#after([1, 0, 0, 1, x, y]);
  }

  /** This matrix after a scaling. */
  scale(x = 1, y: number = x): DOMMatrix {
    return this.#after([x, 0, 0, y, 0, 0]);
  }

  /** This matrix after a clockwise turn. */
  rotate(degrees = 0): DOMMatrix {
    return this.#after(rotation((degrees * Math.PI) / 180));
  }

  /** The matrix that undoes this one; all NaN if there is none. */
  inverse(): DOMMatrix {
    return new DOMMatrix(invert(this.#members) ?? IDENTITY.map(() => NaN));
  }

  /** Where a point goes. */
  transformPoint({ x = 0, y = 0 }: Partial<Point> = {}): Point {
    return mapPoint(this.#members, x, y);
  }

  /** The matrix as CSS writes it. */
  toString(): string {
    return `matrix(${this.#members.join(', ')})`;
  }

  get #members(): Matrix {
    return [this.a, this.b, this.c, this.d, this.e, this.f];
  }

  #after(inner: Matrix): DOMMatrix {
    return new DOMMatrix(multiply(this.#members, inner));
  }
}
