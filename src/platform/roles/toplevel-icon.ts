import type { WlBuffer } from '../../../protocols/generated/wayland.js';
import type { XdgToplevel } from '../../../protocols/generated/xdg-shell.js';
import { XdgToplevelIconManagerV1, type XdgToplevelIconV1 } from '../../../protocols/generated/xdg-toplevel-icon-v1.js';
import { Signal } from '../../base/signal.js';
import type { Platform } from '../platform.js';
import type { CursorImage } from '../seat/cursor-shape.js';
import { upload } from '../seat/cursor-surface.js';

/** A square picture, whose side is a multiple of `scale`. */
export interface IconImage {
  readonly image: Pick<CursorImage, 'width' | 'height' | 'pixels'>;
  readonly scale: number;
}

/** What a window's icon is made from. */
export interface IconSource {
  /** A name in the icon theme. */
  readonly name: string | undefined;
  /** Its pictures, given the logical sizes that the compositor prefers. Calls `redraw` if better ones turn up later. */
  imagesFor(sizes: readonly number[], scale: number, redraw: () => void): IconImage[];
}

/** The compositor's manager of icons, and what it has asked for. */
interface Manager {
  readonly proxy: XdgToplevelIconManagerV1;
  sizes: readonly number[];
  readonly sizesChanged: Signal;
}

const managers = new WeakMap<Platform, Manager>();

function managerOf(platform: Platform): Manager | null {
  const proxy = platform.isReady ? platform.extension(XdgToplevelIconManagerV1) : null;
  if (proxy && !managers.has(platform)) {
    const manager: Manager = { proxy, sizes: [], sizesChanged: new Signal() };
    const incoming: number[] = [];
    proxy.on('iconSize', (size) => void incoming.push(size));
    proxy.on('done', () => {
      if (incoming.length + manager.sizes.length === 0) return;
      manager.sizes = incoming.splice(0);
      manager.sizesChanged.emit();
    });
    managers.set(platform, manager);
  }
  return (proxy && managers.get(platform)) ?? null;
}

/** Whether the compositor takes icons for single windows. */
export function takesIcons(platform: Platform): boolean {
  return managerOf(platform) !== null;
}

/** Keeps one `xdg_toplevel` supplied with its icon. An icon cannot change once it is set, so each change makes a new one. */
export class ToplevelIcon {
  readonly #manager: Manager | null;
  readonly #stopWatching: (() => void) | undefined;
  #source: IconSource | null = null;
  #scale = 1;
  #isStale = false;
  /** The icon and then its buffers: they must go in this order. */
  #objects: (XdgToplevelIconV1 | WlBuffer)[] = [];
  readonly #redraw = (): void => {
    this.#isStale = this.#source !== null;
    this.requestSync();
  };

  /** `requestSync` is to have `sync` called soon. */
  constructor(
    private readonly platform: Platform,
    private readonly toplevel: XdgToplevel,
    private readonly requestSync: () => void,
  ) {
    this.#manager = managerOf(platform);
    this.#stopWatching = this.#manager?.sizesChanged.on(this.#redraw);
  }

  /** Sends the icon for a whole-numbered scale, if anything differs. Returns whether a commit must follow. */
  sync(source: IconSource | null, scale: number): boolean {
    const manager = this.#manager;
    if (!manager || (source === this.#source && scale === this.#scale && !this.#isStale)) return false;
    [this.#source, this.#scale, this.#isStale] = [source, scale, false];
    const icon = source && manager.proxy.createIcon();
    const objects: (XdgToplevelIconV1 | WlBuffer)[] = icon ? [icon] : [];
    try {
      if (source?.name !== undefined) icon?.setName(source.name);
      for (const each of source?.imagesFor(manager.sizes, scale, this.#redraw) ?? []) {
        const buffer = upload(this.platform.shm.shm, each.image, each.scale);
        objects.push(buffer);
        icon?.addBuffer(buffer, each.scale);
      }
    } catch (error) {
      // Memory or descriptors have run out, which is no reason not to show the window.
      process.emitWarning(`The window's icon is incomplete: ${(error as Error).message}`);
    }
    manager.proxy.setIcon(this.toplevel, icon);
    this.#replaceObjects(objects);
    return true;
  }

  /** Frees the icon and its buffers. */
  dispose(): void {
    this.#stopWatching?.();
    this.#replaceObjects([]);
  }

  #replaceObjects(objects: (XdgToplevelIconV1 | WlBuffer)[]): void {
    for (const object of this.#objects) object.dispose();
    this.#objects = objects;
  }
}
