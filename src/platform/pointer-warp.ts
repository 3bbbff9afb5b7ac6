import {
  ZwpPointerConstraintsV1,
  ZwpPointerConstraintsV1Lifetime,
  type ZwpLockedPointerV1,
} from '../../protocols/generated/pointer-constraints-unstable-v1.js';
import type { WlPointer } from '../../protocols/generated/wayland.js';
import type { Point } from '../../render/geometry.js';
import type { Platform } from './platform.js';
import type { Surface } from './surface.js';

interface Lock {
  readonly proxy: ZwpLockedPointerV1;
  readonly surface: Surface;
  isGranted: boolean;
  target: Point;
}

/** Moves one pointer the only way that Wayland has: lock it, hint where it should reappear, and unlock it. */
export class PointerWarp {
  #constraints: ZwpPointerConstraintsV1 | null = null;
  #lock: Lock | null = null;

  /** `onWarped` is needed because some compositors send no motion event for the jump. */
  constructor(
    private readonly platform: Platform,
    private readonly wlPointer: WlPointer,
    private readonly onWarped: (surface: Surface, to: Point) => void,
  ) {}

  /** Asks for a move to a point of the surface. Returns false if the compositor has no pointer constraints. */
  request(surface: Surface, target: Point): boolean {
    const constraints = (this.#constraints ??= this.platform.connection.tryBind(ZwpPointerConstraintsV1));
    if (!constraints) return false;
    if (this.#lock?.surface !== surface) this.#unlock();
    // A second lock on one surface is a protocol error, so a warp that is under way just gets a new target.
    if (this.#lock) this.#lock.target = target;
    else this.#begin(constraints, surface, target);
    return true;
  }

  /** Gives up a warp that is under way. */
  dispose(): void {
    this.#unlock();
    this.#constraints?.dispose();
  }

  #begin(constraints: ZwpPointerConstraintsV1, surface: Surface, target: Point): void {
    const { Oneshot } = ZwpPointerConstraintsV1Lifetime;
    const proxy = constraints.lockPointer(surface.wlSurface, this.wlPointer, null, Oneshot);
    const lock: Lock = (this.#lock = { proxy, surface, target, isGranted: false });
    proxy.on('locked', () => (lock.isGranted = true));
    proxy.on('unlocked', () => (lock.isGranted = false));
    surface.wlSurface.commit();
    void this.platform.roundtrip().then(() => this.#finish(lock));
  }

  #finish(lock: Lock): void {
    if (this.#lock !== lock) return;
    const { proxy, surface, target } = lock;
    const canWarp = lock.isGranted && !surface.isDisposed;
    if (canWarp) {
      proxy.setCursorPositionHint(target.x, target.y);
      surface.wlSurface.commit();
    }
    this.#unlock();
    if (canWarp) this.onWarped(surface, target);
  }

  #unlock(): void {
    this.#lock?.proxy.dispose();
    this.#lock = null;
  }
}
