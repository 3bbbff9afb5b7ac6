import { WlSubcompositor, type WlSubsurface } from '../../../protocols/generated/wayland.js';
import type { Point } from '../../../render/geometry.js';
import type { Platform } from '../platform.js';
import type { Surface } from '../surface.js';

const subcompositors = new WeakMap<Platform, WlSubcompositor | null>();

/** The compositor's maker of subsurfaces, if it has one. */
export function subcompositorOf(platform: Platform): WlSubcompositor | null {
  if (!subcompositors.has(platform)) subcompositors.set(platform, platform.connection.tryBind(WlSubcompositor));
  return subcompositors.get(platform) ?? null;
}

/** The `wl_subsurface` role of a surface that draws at its own pace. Its place applies with the parent's next commit. */
export class Subsurface {
  readonly #role: WlSubsurface;
  #position: Point | null = null;

  /** It starts on top of its siblings. Check `subcompositorOf` first. */
  constructor(
    readonly surface: Surface,
    readonly parent: Surface,
  ) {
    const subcompositor = subcompositorOf(surface.platform);
    if (!subcompositor) throw new Error('The compositor has no wl_subcompositor');
    this.#role = subcompositor.getSubsurface(surface.wlSurface, parent.wlSurface);
    this.#role.setDesync();
  }

  /** Whether the surface's corner was last sent to this point of the parent's surface. */
  isAt({ x, y }: Point): boolean {
    return this.#position?.x === x && this.#position.y === y;
  }

  /** Puts the surface's corner at a point of the parent's surface. */
  moveTo(position: Point): void {
    this.#position = position;
    this.#role.setPosition(position.x, position.y);
  }

  /** Puts the surface right above its parent or a sibling. */
  placeAbove(other: Surface): void {
    this.#role.placeAbove(other.wlSurface);
  }

  /** Takes the role away, which hides the surface. */
  dispose(): void {
    this.#role.dispose();
  }
}
