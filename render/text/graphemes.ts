/** Text in which each UTF-16 unit is a cluster by itself. */
const SIMPLE = /^[\t -\u02ff]*$/;
/** The segmenter's time grows with the square of its input, so it gets this much at once. No cluster is longer. */
const WINDOW = 256;
let segmenter: Intl.Segmenter | undefined;

/** The offsets at which the grapheme clusters of a text start, followed by its length. */
export function graphemeBounds(text: string): Uint32Array {
  const bounds = new Uint32Array(text.length + 1);
  if (SIMPLE.test(text)) return bounds.map((_, i) => i);
  segmenter ??= new Intl.Segmenter('en', { granularity: 'grapheme' });
  let count = 0;
  for (let start = 0; start < text.length;) {
    let end = Math.min(text.length, start + WINDOW);
    if ((text.codePointAt(end - 1) ?? 0) > 0xffff) end++;
    let last = 0;
    for (const { index } of segmenter.segment(text.slice(start, end))) bounds[count++] = start + (last = index);
    // The last cluster may go on beyond the window: begin the next one with it.
    if (end < text.length && last > 0) start = bounds[--count] ?? end;
    else start = end;
  }
  bounds[count++] = text.length;
  return bounds.subarray(0, count);
}

/** The index of the last of some rising values that is at most `value`; 0 if there is none. */
export function floorIndex(values: ArrayLike<number>, value: number): number {
  let low = 0;
  for (let high = values.length - 1; low < high;) {
    const middle = (low + high + 1) >>> 1;
    if ((values[middle] ?? 0) <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}
