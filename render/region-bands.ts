import type { Rect } from './geometry.js';

/**
 * Boxes as flat `left, top, right, bottom` runs, in canonical y-x banded form: a band's boxes share their top and
 * bottom, are sorted and do not touch; bands are sorted, and two that touch differ. Equal areas have equal lists.
 */
export type Boxes = readonly number[];

/** Truth tables of the set operations. Bit 1 keeps what is only in `a`, bit 2 what is only in `b`, bit 3 the rest. */
export const Operation = { Union: 0b1110, Intersect: 0b1000, Subtract: 0b0010, Xor: 0b0110 } as const;

/** One of the set operations. */
export type Operation = (typeof Operation)[keyof typeof Operation];

/** A coordinate of the list; past its end, one beyond every other. */
function at(boxes: Boxes, index: number): number {
  return index < boxes.length ? (boxes[index] as number) : 0x3fffffff;
}

function endOfBand(boxes: Boxes, start: number): number {
  const top = at(boxes, start + 1);
  let end = start;
  while (end < boxes.length && boxes[end + 1] === top) end += 4;
  return end;
}

/** Folds the last band, at `current`, into the one before if it continues it. Returns where the last band starts. */
function coalesce(out: number[], previous: number, current: number): number {
  const length = out.length - current;
  if (length === 0) return previous;
  if (current - previous !== length || out[previous + 3] !== out[current + 1]) return current;
  for (let i = 0; i < length; i += 2) if (out[previous + i] !== out[current + i]) return current;
  const bottom = at(out, current + 3);
  for (let i = previous + 3; i < current; i += 4) out[i] = bottom;
  out.length = current;
  return previous;
}

/** Applies a set operation in one sweep down both lists. */
export function combine(a: Boxes, b: Boxes, operation: Operation): Boxes {
  const out: number[] = [];
  let lastBand = 0;
  let aStart = 0;
  let bStart = 0;
  let aEnd = endOfBand(a, 0);
  let bEnd = endOfBand(b, 0);
  let top = Math.min(at(a, 1), at(b, 1));
  while (aStart < a.length || bStart < b.length) {
    const inA = at(a, aStart + 1) <= top;
    const inB = at(b, bStart + 1) <= top;
    const bottom = Math.min(at(a, aStart + (inA ? 3 : 1)), at(b, bStart + (inB ? 3 : 1)));
    const band = out.length;

    // Walk the left and right edges of both bands; each edge toggles its list's bit in `inside`.
    let i = inA ? aStart : aEnd;
    let j = inB ? bStart : bEnd;
    let inside = 0;
    let left = 0;
    while (i < aEnd || j < bEnd) {
      const aEdge = at(a, i < aEnd ? i : a.length);
      const bEdge = at(b, j < bEnd ? j : b.length);
      const x = Math.min(aEdge, bEdge);
      const kept = (operation >> inside) & 1;
      if (aEdge === x) {
        inside ^= 1;
        i += 2;
      }
      if (bEdge === x) {
        inside ^= 2;
        j += 2;
      }
      if (((operation >> inside) & 1) === kept) continue;
      if (kept) out.push(left, top, x, bottom);
      else left = x;
    }
    lastBand = coalesce(out, lastBand, band);

    if (at(a, aStart + 3) === bottom) aEnd = endOfBand(a, (aStart = aEnd));
    if (at(b, bStart + 3) === bottom) bEnd = endOfBand(b, (bStart = bEnd));
    top = bottom;
  }
  return out;
}

/** The union of many lists, merged by halves so that the cost stays near n log n. */
export function unionAll(lists: readonly Boxes[], start = 0, end = lists.length): Boxes {
  if (end - start <= 1) return lists[start] ?? [];
  const middle = (start + end) >> 1;
  return combine(unionAll(lists, start, middle), unionAll(lists, middle, end), Operation.Union);
}

/** Whether any box of the list overlaps the single, non-empty `box`. */
export function overlaps(boxes: Boxes, box: Boxes): boolean {
  for (let i = 0; at(boxes, i + 1) < at(box, 3); i += 4) {
    if (at(boxes, i + 3) > at(box, 1) && at(boxes, i) < at(box, 2) && at(boxes, i + 2) > at(box, 0)) return true;
  }
  return false;
}

/** Whether one box of the list encloses the single `box`. */
export function encloses(boxes: Boxes, box: Boxes): boolean {
  for (let i = 0; at(boxes, i + 1) <= at(box, 1); i += 4) {
    if (at(boxes, i + 3) >= at(box, 3) && at(boxes, i) <= at(box, 0) && at(boxes, i + 2) >= at(box, 2)) return true;
  }
  return false;
}

/** The box common to two single boxes; empty if there is none. */
export function intersectBoxes(a: Boxes, b: Boxes): Boxes {
  const left = Math.max(at(a, 0), at(b, 0));
  const top = Math.max(at(a, 1), at(b, 1));
  const right = Math.min(at(a, 2), at(b, 2));
  const bottom = Math.min(at(a, 3), at(b, 3));
  return left < right && top < bottom ? [left, top, right, bottom] : [];
}

/** The boxes as rectangles. */
export function toRects(boxes: Boxes): Rect[] {
  const rects: Rect[] = [];
  for (let i = 0; i < boxes.length; i += 4) {
    const x = at(boxes, i);
    const y = at(boxes, i + 1);
    rects.push({ x, y, width: at(boxes, i + 2) - x, height: at(boxes, i + 3) - y });
  }
  return rects;
}

/** The smallest rectangle around a non-empty list. */
export function boundsOf(boxes: Boxes): Rect {
  let x = at(boxes, 0);
  let right = at(boxes, 2);
  for (let i = 4; i < boxes.length; i += 4) {
    x = Math.min(x, at(boxes, i));
    right = Math.max(right, at(boxes, i + 2));
  }
  const y = at(boxes, 1);
  return { x, y, width: right - x, height: at(boxes, boxes.length - 1) - y };
}
