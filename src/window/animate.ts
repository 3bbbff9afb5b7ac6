import { checkOptions } from '../../protocols/options.js';
import { badArgument, toInstance } from '../base/arguments.js';
import { animationsEnabled } from '../theme/motion.js';
import { runOverTime } from '../tree/animation-frames.js';
import { toNode } from '../tree/window-argument.js';
import type { Window } from './window.js';

/** How progress follows time: one of CSS's easings, or a function from and to the range 0 to 1. */
export type Easing =
  'linear' | 'ease' | 'ease-in' | 'ease-out' | 'ease-in-out' | `cubic-bezier(${string})` | ((time: number) => number);

/** What `animate` takes. */
export interface AnimateOptions {
  /** In milliseconds; 250 by default. */
  readonly duration?: number;
  /** `'ease'` by default. */
  readonly easing?: Easing;
  /** Stops the animation where it is, and rejects its promise with the signal's reason. */
  readonly signal?: AbortSignal;
}

const CURVES = new Map<unknown, number[]>([
  ['ease', [0.25, 0.1, 0.25, 1]],
  ['ease-in', [0.42, 0, 1, 1]],
  ['ease-out', [0, 0, 0.58, 1]],
  ['ease-in-out', [0.42, 0, 0.58, 1]],
]);

/**
 * Calls `step` before each of the window's frames with the eased progress, and last with exactly 1. It ends on time even
 * while the window is hidden, and at once under reduced motion. Resolves at the end, or when the window is destroyed;
 * rejects with what `step` throws.
 */
export function animate(window: Window, options: AnimateOptions, step: (progress: number) => unknown): Promise<void> {
  const call = 'animate';
  const node = toNode(call, window);
  if (typeof options !== 'object' || options === null) throw badArgument(call, 'options such as { duration }', options);
  checkOptions(call, options, ['duration', 'easing', 'signal']);
  const { duration = 250, signal } = options;
  if (!Number.isFinite(duration) || duration < 0) throw badArgument(call, 'a duration of 0 ms or more', duration);
  if (signal !== undefined) toInstance(call, signal, AbortSignal);
  if (typeof step !== 'function') throw badArgument(call, 'a function to call with the progress', step);
  const ease = toEasing(options.easing ?? 'ease');

  const undo: (() => void)[] = [];
  return new Promise<void>((resolve, reject) => {
    signal?.throwIfAborted();
    const settle = (how: () => void): void => {
      for (const each of undo.splice(0)) each();
      how();
    };
    const take = (share: number): void => {
      try {
        step(share < 1 ? ease(share) : 1);
        if (share === 1) settle(resolve);
      } catch (error) {
        settle(() => reject(error));
      }
    };
    if (node.isDying) return resolve();
    if (duration === 0 || !animationsEnabled()) return take(1);
    const abort = (): void => settle(() => reject(signal?.reason));
    signal?.addEventListener('abort', abort);
    undo.push(
      runOverTime(node, duration, take, () => take(1)),
      node.onDestroy(() => settle(resolve)),
      () => signal?.removeEventListener('abort', abort),
    );
  });
}

function toEasing(easing: Easing): (time: number) => number {
  if (typeof easing === 'function') return easing;
  if (easing === 'linear') return (time) => time;
  const written = typeof easing === 'string' ? /^cubic-bezier\((.*)\)$/.exec(easing)?.[1] : undefined;
  const points = CURVES.get(easing) ?? written?.split(',').map((text) => (text.trim() ? Number(text) : NaN)) ?? [];
  const [x1 = NaN, y1 = NaN, x2 = NaN, y2 = NaN] = points;
  if (points.length !== 4 || !points.every(Number.isFinite) || Math.min(x1, x2) < 0 || Math.max(x1, x2) > 1) {
    throw badArgument('animate', "an easing such as 'ease-out' or 'cubic-bezier(0.2, 0, 0, 1)', or a function", easing);
  }
  const along = (t: number, a: number, b: number): number => 3 * t * (1 - t) * ((1 - t) * a + t * b) + t ** 3;
  return (time) => {
    let t = 0;
    for (let stride = 0.5; stride > 1e-7; stride /= 2) if (along(t + stride, x1, x2) <= time) t += stride;
    return along(t, y1, y2);
  };
}
