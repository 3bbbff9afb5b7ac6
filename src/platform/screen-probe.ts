import { realTime, setImmediate } from '../../ffi/event-loop.js';
import type { WpViewporter } from '../../protocols/generated/viewporter.js';
import type { WlBuffer, WlOutput, WlSubcompositor } from '../../protocols/generated/wayland.js';
import { offsetRect, type Point, type Rect, type Size } from '../../render/geometry.js';
import { Region } from '../../render/region.js';
import { Swapchain } from '../../render/shm/index.js';
import { isOfFamily } from './compositor-family.js';
import type { Platform } from './platform.js';
import { subcompositorOf } from './roles/subsurface.js';
import type { Surface } from './surface.js';

/** Each batch narrows the search by this factor, and takes one of the compositor's frames. */
const STRIPS_PER_AXIS = 20;
/** How far a strip reaches each way, so that it crosses the screen wherever its parent is. */
const REACH = 8192;
/** How long to wait for a batch, in milliseconds. A hidden window gets no answer. */
const PATIENCE = 200;

/** Where an output's far edge may be: its last pixel is at `from` or later, and before `to`. */
interface Search {
  readonly axis: 'x' | 'y';
  from: number;
  to: number;
}

/** An invisible subsurface, one pixel thick. */
interface Strip {
  readonly search: Search;
  readonly at: number;
  readonly entered: Set<WlOutput>;
  dispose(): void;
}

/** The far edges found last from each surface. Unless it has moved since, one batch confirms them. */
const lastEdges = new WeakMap<Surface, Point>();
const running = new WeakMap<Platform, Set<Promise<void>>>();

/** Whether the compositor lets popups leave the screen, as Weston's desktop does, and a probe can find its edges. */
export function needsScreenProbe(platform: Platform): boolean {
  const isWestonDesktop = isOfFamily(platform.connection, 'westonDesktop');
  return isWestonDesktop && platform.viewporter !== null && subcompositorOf(platform) !== null;
}

/** Resolves when the probes now under way have ended. */
export async function whenProbed(platform: Platform): Promise<void> {
  for (const probe of [...(running.get(platform) ?? [])]) await probe;
}

/** Finds where the outputs lie around a mapped surface, from which invisible strips on it `enter` one. */
export class ScreenProbe {
  readonly #parent: Surface;
  readonly #swapchain: Swapchain;
  #strips: Strip[] = [];
  #stopWaiting: (() => void) | null = null;
  #isCancelled = false;

  /** `onDone` gets the outputs in the surface's coordinates; none if the compositor gave no answer in time. */
  constructor(parent: Surface, size: Size, onDone: (screens: Rect[]) => void) {
    const { platform } = (this.#parent = parent);
    this.#swapchain = new Swapchain(platform.shm, () => undefined);
    const probes = running.get(platform) ?? new Set();
    const done: Promise<void> = this.#measure(size)
      // A lost connection is reported elsewhere, and the popup can do without an answer.
      .catch(() => [])
      .then((screens) => {
        probes.delete(done);
        if (this.#isCancelled) return;
        this.dispose();
        onDone(screens);
      });
    running.set(platform, probes.add(done));
  }

  /** Removes the strips. `onDone` is not called afterwards. */
  dispose(): void {
    if (this.#isCancelled) return;
    this.#isCancelled = true;
    this.#stopWaiting?.();
    this.#removeStrips();
    this.#swapchain.dispose();
  }

  async #measure(size: Size): Promise<Rect[]> {
    const { platform } = this.#parent;
    const [{ viewporter }, subcompositor, outputs] = [platform, subcompositorOf(platform), platform.outputs.all];
    const pixel = new Region({ x: 0, y: 0, width: 1, height: 1 });
    const frame = this.#swapchain.begin({ width: 1, height: 1 }, false, pixel);
    if (!viewporter || !subcompositor || !frame || outputs.length === 0) return [];
    frame.pixels.pixels().fill(0);
    const buffer = this.#swapchain.finish(pixel);
    const across: Search = { axis: 'x', from: 0, to: size.width + Math.max(...outputs.map((o) => o.rect.width)) };
    const down: Search = { axis: 'y', from: 0, to: size.height + Math.max(...outputs.map((o) => o.rect.height)) };
    let output = this.#parent.outputs[0];
    let likely = lastEdges.get(this.#parent);
    for (let open = [across, down]; open.length > 0; open = open.filter(({ from, to }) => to - from > 1)) {
      for (const search of open) {
        for (const at of likely ? placesBeside(search, likely) : evenSteps(search)) {
          this.#strips.push(this.#createStrip(search, at, buffer, subcompositor, viewporter));
        }
      }
      likely = undefined;
      if (!(await this.#nextFrame()) || this.#isCancelled) return [];
      const found = (output ??= this.#parent.outputs[0]);
      if (!found) return [];
      for (const search of open) {
        const strips = this.#strips.filter((strip) => strip.search === search);
        const last = strips.filter((strip) => strip.entered.has(found.wlOutput)).at(-1);
        if (!last) return [];
        search.from = last.at;
        search.to = strips.find((strip) => strip.at > last.at)?.at ?? search.to;
      }
      this.#removeStrips();
    }
    if (!output) return [];
    lastEdges.set(this.#parent, { x: across.to, y: down.to });
    const { x, y, width, height } = output.rect;
    return outputs.map(({ rect }) => offsetRect(rect, across.to - x - width, down.to - y - height));
  }

  #createStrip(search: Search, at: number, buffer: WlBuffer, roles: WlSubcompositor, viewporter: WpViewporter): Strip {
    const { compositor } = this.#parent.platform;
    const surface = compositor.createSurface();
    const role = roles.getSubsurface(surface, this.#parent.wlSurface);
    const viewport = viewporter.getViewport(surface);
    const isUpright = search.axis === 'x';
    role.setPosition(isUpright ? at : -REACH, isUpright ? -REACH : at);
    viewport.setDestination(isUpright ? 1 : 2 * REACH, isUpright ? 2 * REACH : 1);
    const nowhere = compositor.createRegion();
    surface.setInputRegion(nowhere);
    nowhere.destroy();
    const entered = new Set<WlOutput>();
    surface.on('enter', (output) => void entered.add(output));
    surface.attach(buffer, 0, 0);
    surface.commit();
    return { search, at, entered, dispose: () => [viewport, role, surface].forEach((object) => object.dispose()) };
  }

  #removeStrips(): void {
    for (const strip of this.#strips.splice(0)) strip.dispose();
  }

  /** Weston sends `enter` as it repaints, so before the frame callback. Resolves to false if that does not come. */
  #nextFrame(): Promise<boolean> {
    const { wlSurface, platform } = this.#parent;
    const callback = wlSurface.frame();
    wlSurface.commit();
    platform.connection.flush();
    return new Promise((resolve) => {
      const end = (isAnswered: boolean): void => {
        realTime.clearTimeout(timer);
        callback.dispose();
        resolve(isAnswered);
      };
      // If the program itself was busy, the answer is waiting to be read.
      const timer = realTime.setTimeout(() => setImmediate(end, false), PATIENCE);
      callback.on('done', () => end(true));
      this.#stopWaiting = (): void => end(false);
    });
  }
}

/** The start of the search, and both sides of the likely edge, in rising order. */
function placesBeside({ axis, from, to }: Search, likely: Point): number[] {
  return [from, ...[likely[axis] - 1, likely[axis]].filter((at) => at > from && at < to)];
}

function evenSteps({ from, to }: Search): number[] {
  const step = Math.ceil((to - from) / STRIPS_PER_AXIS);
  return Array.from({ length: Math.ceil((to - from) / step) }, (_, index) => from + index * step);
}
