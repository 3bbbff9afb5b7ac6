import { ALIGN_CENTRE, CENTRE, EXPAND, SHAPED } from './flags.js';
import { alignmentOffset, type SizerItem } from './sizer-item.js';

const UNDECIDED = -1;

/** Divides `length` among the items, and leaves each one's part in its `share`. `stretched` gets a proportion of at least 1. */
export function shareLength(
  items: readonly SizerItem[],
  isHorizontal: boolean,
  length: number,
  stretched?: SizerItem,
): void {
  const weightOf = (item: SizerItem): number => item.getProportion() || (item === stretched ? 1 : 0);
  let left = length;
  let weights = 0;
  let needed = 0;
  for (const item of items) {
    item.share = 0;
    if (!item.takesRoom) continue;
    const weight = weightOf(item);
    const min = item.minAlong(isHorizontal);
    needed += min;
    weights += weight;
    if (weight > 0) item.share = UNDECIDED;
    else left -= item.share = Math.min(min, left);
  }
  if (weights === 0) return;
  if (needed > length) {
    for (const item of items)
      if (item.share === UNDECIDED) left -= item.share = Math.min(item.minAlong(isHorizontal), left);
    return;
  }

  // An item whose part would break its limit is pinned there, which changes the parts of the others.
  const pin = (atMinimum: boolean): boolean => {
    const before = weights;
    for (const item of items) {
      if (item.share !== UNDECIDED) continue;
      const weight = weightOf(item);
      const part = Math.trunc((left * weight) / weights);
      const limit = atMinimum ? item.minAlong(isHorizontal) : item.maxAlong(isHorizontal);
      if (atMinimum ? part >= limit : part <= limit) continue;
      left -= item.share = limit;
      weights -= weight;
    }
    return weights !== before;
  };
  while (pin(true));
  while (pin(false));

  for (const item of items) {
    if (item.share !== UNDECIDED) continue;
    const weight = weightOf(item);
    left -= item.share = Math.trunc((left * weight) / weights);
    weights -= weight;
  }
}

/** Places the items one after another by their shares, from `along`, in a band of `breadth` that starts at `across`. */
export function placeLine(
  items: readonly SizerItem[],
  isHorizontal: boolean,
  along: number,
  across: number,
  breadth: number,
): void {
  for (const item of items) {
    if (!item.takesRoom) continue;
    const { share } = item;
    const flag = item.getFlag();
    const wanted = flag & (EXPAND | SHAPED) ? item.maxAlong(!isHorizontal) : item.minAlong(!isHorizontal);
    const extent = Math.min(wanted, breadth);
    const start = across + alignmentOffset(flag & CENTRE ? flag | ALIGN_CENTRE : flag, !isHorizontal, breadth - extent);
    if (isHorizontal) item.place(along, start, share, extent);
    else item.place(start, along, extent, share);
    along += share;
  }
}
