import { rectOfSize, type Size } from '../../../render/geometry.js';
import { grow } from '../../../render/retained/bounds.js';
import { badArgument } from '../../base/arguments.js';
import { BOTTOM, LEFT, RIGHT, TOP } from '../../base/directions.js';
import { animationsEnabled } from '../../theme/motion.js';
import { runOverTime } from '../animation-frames.js';
import type { WindowNode } from '../node.js';
import { EffectPicture } from './effect-picture.js';
import * as kinds from './effects-kinds.js';
import { OPAQUE, type Look, type Transition } from './effects-look.js';
import { invalidate, invalidateClient } from './invalidation.js';

const DEFAULT_MILLISECONDS = 200;

/** In the order of the `SHOW_EFFECT_…_TO_…` values. */
const SIDES = [LEFT, RIGHT, TOP, BOTTOM];

/** An effect, with its arguments checked. */
export interface Effect {
  /** With `'stay'`, the picture is whole until the end. */
  readonly kind: 'roll' | 'slide' | 'blend' | 'expand' | 'stay';
  /** The side that a roll or slide travels towards. */
  readonly towards: number;
  readonly milliseconds: number;
}

/** Checks the arguments of `showWithEffect` or `hideWithEffect`. Null stands for no effect. */
export function toEffect(call: string, effect: number, timeout: number, direction: number): Effect | null {
  if (!Object.values<number>(kinds).includes(effect)) throw badArgument(call, 'a SHOW_EFFECT_* value', effect);
  if (!Number.isFinite(timeout) || timeout < 0) throw badArgument(call, 'a time of 0 ms or more', timeout);
  if (!SIDES.includes(direction)) throw badArgument(call, 'LEFT, RIGHT, TOP or BOTTOM', direction);
  const rest = { towards: direction, milliseconds: timeout || DEFAULT_MILLISECONDS };
  switch (effect) {
    case kinds.SHOW_EFFECT_NONE:
      return null;
    case kinds.SHOW_EFFECT_BLEND:
      return { ...rest, kind: 'blend' };
    case kinds.SHOW_EFFECT_EXPAND:
      return { ...rest, kind: 'expand' };
    case kinds.SHOW_EFFECT_ROLL:
      return { ...rest, kind: 'roll' };
    case kinds.SHOW_EFFECT_SLIDE:
      return { ...rest, kind: 'slide' };
    default: {
      const towards = SIDES[(effect - kinds.SHOW_EFFECT_ROLL_TO_LEFT) % SIDES.length] as number;
      return { ...rest, towards, kind: effect < kinds.SHOW_EFFECT_SLIDE_TO_LEFT ? 'roll' : 'slide' };
    }
  }
}

/** Shows or hides the window now, and lets its picture follow. Returns false if it was that way already. */
export function showGradually(node: WindowNode, show: boolean, effect: Effect | null): boolean {
  if (node.isShown === show) return false;
  const presence = node.transition?.presence ?? (show ? 0 : 1);
  const changed = node.window.show(show);
  // A show handler may have undone the change, or started an effect of its own.
  if (!changed || node.isShown !== show || node.isBeingDeleted || node.transition) return changed;
  const canBeSeen = node.host ? show || node.host.isMapped : (node.parent?.isShownOnScreen ?? false);
  if (effect && canBeSeen && !node.isFrozen && animationsEnabled()) {
    node.transition = new RunningEffect(node, effect, presence);
    repaint(node);
  }
  return true;
}

/** Sets how much the window hides of what is behind it. */
export function setOpacity(node: WindowNode, opacity: number): void {
  if (node.opacity === opacity) return;
  node.opacity = opacity;
  repaint(node);
}

function repaint(node: WindowNode): void {
  if (node.host) node.host.repaintAll();
  else invalidate(node);
}

class RunningEffect implements Transition {
  presence: number;
  readonly picture = new EffectPicture();
  readonly #isShowing: boolean;
  readonly #forgetCleanup: () => void;
  readonly #stop: () => void;

  constructor(
    private readonly node: WindowNode,
    private readonly effect: Effect,
    private readonly from: number,
  ) {
    this.presence = from;
    this.#isShowing = node.isShown;
    this.#forgetCleanup = node.onDestroy(() => this.end());
    this.#stop = runOverTime(
      node,
      effect.milliseconds,
      (share) => this.#step(share),
      () => this.end(),
    );
  }

  lookAt(size: Size): Look {
    const { kind, towards } = this.effect;
    const whole = { alpha: OPAQUE, clip: rectOfSize(size), dx: 0, dy: 0 };
    if (kind === 'stay') return whole;
    if (kind === 'blend') return { ...whole, alpha: OPAQUE * this.presence };
    const width = Math.round(size.width * this.presence);
    const height = Math.round(size.height * this.presence);
    const [restX, restY] = [size.width - width, size.height - height];
    if (kind === 'expand') return { ...whole, clip: { x: restX >> 1, y: restY >> 1, width, height } };

    // What shows clings to the side that the window comes from, or leaves by.
    const clingsToStart = (towards === RIGHT || towards === BOTTOM) === this.#isShowing;
    const slide = kind !== 'slide' ? 0 : clingsToStart ? -1 : 1;
    return towards === LEFT || towards === RIGHT
      ? { ...whole, clip: { ...whole.clip, x: clingsToStart ? 0 : restX, width }, dx: slide * restX }
      : { ...whole, clip: { ...whole.clip, y: clingsToStart ? 0 : restY, height }, dy: slide * restY };
  }

  end(): void {
    this.#stop();
    this.picture.dispose();
    this.#forgetCleanup();
    // First, while a hidden window still has a place to repaint.
    repaint(this.node);
    this.node.transition = null;
  }

  #step(share: number): void {
    const { node } = this;
    this.presence = this.from + (Number(this.#isShowing) - this.from) * (1 - (1 - share) ** 2);
    // Through the parent, since the window's own picture has not changed.
    const parent = node.visualParent;
    if (!parent) repaint(node);
    else if (node.isInFrameArea) invalidate(parent, grow(node.rect, node.overflow));
    else invalidateClient(parent, grow(node.rect, node.overflow));
  }
}
