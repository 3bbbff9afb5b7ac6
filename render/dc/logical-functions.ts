/** Every bit becomes 0: black. */
export const CLEAR = 0;
/** source XOR destination. Drawing twice restores every pixel. */
export const XOR = 1;
/** NOT destination. Drawing twice restores every pixel. */
export const INVERT = 2;
/** source OR (NOT destination). */
export const OR_REVERSE = 3;
/** source AND (NOT destination). */
export const AND_REVERSE = 4;
/** The source, blended by its alpha: ordinary drawing. */
export const COPY = 5;
/** source AND destination. */
export const AND = 6;
/** (NOT source) AND destination. */
export const AND_INVERT = 7;
/** The destination stays. */
export const NO_OP = 8;
/** (NOT source) AND (NOT destination). */
export const NOR = 9;
/** (NOT source) XOR destination. */
export const EQUIV = 10;
/** NOT source. */
export const SRC_INVERT = 11;
/** (NOT source) OR destination. */
export const OR_INVERT = 12;
/** (NOT source) OR (NOT destination). */
export const NAND = 13;
/** source OR destination. */
export const OR = 14;
/** Every bit becomes 1: white. */
export const SET = 15;

/** A logical function as `result = (dest & and(src)) ^ xor(src)`. Keep only the colour bits of the result. */
export interface LogicalMasks {
  readonly and: (source: number) => number;
  readonly xor: (source: number) => number;
}

const zeros = (): number => 0;
const ones = (): number => -1;
const same = (source: number): number => source;
const not = (source: number): number => ~source;

const MASKS: Readonly<Record<number, LogicalMasks>> = {
  [CLEAR]: { and: zeros, xor: zeros },
  [XOR]: { and: ones, xor: same },
  [INVERT]: { and: ones, xor: ones },
  [OR_REVERSE]: { and: not, xor: ones },
  [AND_REVERSE]: { and: same, xor: same },
  [COPY]: { and: zeros, xor: same },
  [AND]: { and: same, xor: zeros },
  [AND_INVERT]: { and: not, xor: zeros },
  [NO_OP]: { and: ones, xor: zeros },
  [NOR]: { and: not, xor: not },
  [EQUIV]: { and: ones, xor: not },
  [SRC_INVERT]: { and: zeros, xor: not },
  [OR_INVERT]: { and: same, xor: not },
  [NAND]: { and: same, xor: ones },
  [OR]: { and: not, xor: same },
  [SET]: { and: zeros, xor: ones },
};

/** The masks of a logical function. Throws, naming `call`, if the number is not one. */
export function logicalMasks(fn: number, call = 'DC.setLogicalFunction'): LogicalMasks {
  const masks = typeof fn === 'number' ? MASKS[fn] : undefined;
  if (masks) return masks;
  throw new RangeError(`${call}: ${String(fn)} is not a logical function. Use COPY, XOR, INVERT or one of their kin.`);
}
