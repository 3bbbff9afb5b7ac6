/** The size of a row or column that has nothing shown in it, and so no gap either. */
export const COLLAPSED = -1;

/** The rows, or the columns, of a flexible grid. */
export class Tracks {
  readonly sizes: number[] = [];
  /** Where each one starts, as `locate` last found. */
  starts: readonly number[] = [];
  /** Proportions by index, in the order of adding, which decides who gets the odd pixels. */
  readonly growables = new Map<number, number>();

  /** Whether `sizes` holds more than the items need. */
  isGrown = false;

  /** Starts again with `count` tracks of one size. */
  reset(count: number, size: number): void {
    this.sizes.length = count;
    this.sizes.fill(size);
    this.isGrown = false;
  }

  /** The size of one track. */
  sizeAt(index: number): number {
    return this.sizes[index] ?? COLLAPSED;
  }

  /** Makes a track at least this large. */
  require(index: number, size: number): void {
    if (size > this.sizeAt(index)) this.sizes[index] = size;
  }

  /** Makes all as large as the largest. */
  equalise(): void {
    const largest = this.sizes.reduce((most, size) => Math.max(most, size), 0);
    this.sizes.forEach((size, index) => size !== COLLAPSED && this.require(index, largest));
  }

  /** The extent of all, with the gaps between them. */
  total(gap: number): number {
    let sum = 0;
    for (const size of this.sizes) if (size !== COLLAPSED) sum += size + gap;
    return Math.max(0, sum - gap);
  }

  /** Shares `extra` among the growable tracks, by proportion or evenly, or among all. */
  grow(extra: number, how: 'proportionally' | 'evenly' | 'all'): void {
    if (extra <= 0) return;
    this.isGrown = true;
    const growing = how === 'all' ? new Map(this.sizes.map((_, index) => [index, 0])) : this.growables;
    let weights = 0;
    let count = 0;
    for (const [index, weight] of growing) {
      if (this.sizeAt(index) === COLLAPSED) continue;
      weights += weight;
      count++;
    }
    const isEven = how !== 'proportionally' || weights === 0;
    if (isEven) weights = count;
    for (const [index, proportion] of growing) {
      const weight = isEven ? 1 : proportion;
      if (weight === 0 || this.sizeAt(index) === COLLAPSED) continue;
      const part = Math.trunc((extra * weight) / weights);
      this.sizes[index] = this.sizeAt(index) + part;
      extra -= part;
      weights -= weight;
    }
  }

  /** Works out `starts`. */
  locate(origin: number, gap: number): void {
    this.starts = this.startsFrom(origin, gap);
  }

  /** Where each one would start. */
  startsFrom(origin: number, gap: number): number[] {
    const starts: number[] = [];
    for (const size of this.sizes) {
      starts.push(origin);
      if (size !== COLLAPSED) origin += size + gap;
    }
    return starts;
  }

  /** The extent of `span` tracks from `first`, with the gaps between them. */
  extent(first: number, span: number, gap: number): number {
    let sum = -gap;
    for (let index = first; index < first + span; index++) sum += this.sizeAt(index) + gap;
    return sum;
  }
}
