/** What the soak measures, and how it is judged. */
import { heldResources } from '../../tests/support/resources.js';

/** The share by which resident memory may grow. */
const MEMORY_LIMIT = 0.05;
/** Memory rises and falls with garbage collection, so each end is the median of this many samples. */
const SPAN = 5;
const COUNTS = ['descriptors', 'mappings', 'proxies'] as const;

/** What the process holds: counts, and memory in MiB. */
export type Sample = Record<(typeof COUNTS)[number] | 'resident' | 'heap' | 'external', number>;

/** One measure's result. */
export interface Finding {
  readonly isMet: boolean;
  readonly text: string;
}

/** Measures now, without collecting garbage. */
export function takeSample(): Sample {
  const { rss, heapUsed, external } = process.memoryUsage();
  return { resident: rss / 2 ** 20, heap: heapUsed / 2 ** 20, external: external / 2 ** 20, ...heldResources() };
}

function settledMemory(samples: readonly Sample[]): number {
  const last = samples.slice(-SPAN).map(({ resident }) => resident);
  return last.sort((a, b) => a - b)[last.length >> 1] ?? NaN;
}

/** Compares the run with its warm-up. Counts are judged by their peaks, since a reconnection would hide a leak. */
export function judge(warmUp: readonly Sample[], rest: readonly Sample[]): Finding[] {
  const [before, after] = [settledMemory(warmUp), settledMemory(rest)];
  const growth = after / before - 1;
  const memory = `resident: ${before.toFixed(1)} to ${after.toFixed(1)} MiB, ${(growth * 100).toFixed(1)}%`;
  return [
    { isMet: growth < MEMORY_LIMIT, text: memory },
    ...COUNTS.map((name) => {
      const peakOf = (samples: readonly Sample[]): number => Math.max(...samples.map((sample) => sample[name]));
      return { isMet: peakOf(rest) <= peakOf(warmUp), text: `${name}: ${peakOf(warmUp)} to ${peakOf(rest)}` };
    }),
  ];
}
