import type { XdgSurface } from '../../protocols/generated/xdg-shell.js';
import { clamp, type Rect, type Size } from '../../render/geometry.js';
import { Event } from '../events/event.js';
import { EVT_MAXIMIZE, FullScreenEvent } from '../events/window-events.js';
import type { Surface } from '../platform/surface.js';
import { Toplevel, type ToplevelConfiguration } from '../platform/toplevel.js';
import { attemptClose } from '../window/closing.js';
import { Host } from '../window/host.js';
import type { WindowNode } from '../window/node.js';
import { requestRect, sendSizeEvent, setRect, sizeOf } from '../window/placement.js';
import { limitSize } from '../window/sizing.js';
import { SIZE_USE_EXISTING } from '../window/styles.js';

/** No side of a top-level window is longer: three buffers of this size still fit the WebAssembly heap. */
const MAX_SIDE = 8192;

/** Shows a frame or dialog as an `xdg_toplevel`, and keeps its state across hiding. */
export class ToplevelHost extends Host {
  /** As the compositor last said, or as the program asked since. */
  isMaximized = false;
  isFullScreen = false;
  #role: Toplevel | null = null;
  #configuration: ToplevelConfiguration | null = null;
  /** What the role was last asked for or told. */
  #agreed = { isMaximized: false, isFullScreen: false };
  /** The size to have when the compositor dictates none. */
  #floatingSize: Size;
  readonly #layOut = (): void => sendSizeEvent(this.root);

  constructor(root: WindowNode) {
    super(root);
    this.#floatingSize = this.#limit(root.rect);
    root.rect = { x: 0, y: 0, ...this.#floatingSize };
    this.runtime.topLevels.add(root);
    this.runtime.topLevelsChanged();
  }

  override get xdgSurface(): XdgSurface | null {
    return this.#role?.xdgSurface ?? null;
  }

  /** Always true. */
  override get getsKeyboard(): boolean {
    return true;
  }

  /** The size within its limits, unless the compositor dictates one. The position is the compositor's secret. */
  adjustRect(wanted: Rect): Rect {
    const size = this.#limit(wanted);
    if (!this.isSizeImposed) return { x: 0, y: 0, ...(this.#floatingSize = size) };
    if (wanted.width !== this.root.rect.width || wanted.height !== this.root.rect.height) this.#floatingSize = size;
    return this.root.rect;
  }

  /** Resizes the window into its limits, and tells the compositor of them. */
  onLimitsChanged(): void {
    requestRect(this.root, this.root.rect, SIZE_USE_EXISTING);
    this.requestFrame();
  }

  /** Lays the window out before it is next painted. */
  onChildrenChanged(): void {
    if (this.root.isShown) this.runtime.scheduler.requestLayout(this.#layOut);
  }

  /** Also takes the window off the application's list. */
  override dispose(): void {
    super.dispose();
    this.runtime.topLevels.delete(this.root);
    this.runtime.topLevelsChanged();
  }

  protected get isConfigured(): boolean {
    return this.#configuration !== null;
  }

  protected get isSizeImposed(): boolean {
    const configuration = this.#configuration;
    return configuration !== null && (configuration.isMaximized || configuration.isFullScreen || configuration.isTiled);
  }

  protected createRole(surface: Surface): void {
    this.#role = new Toplevel(surface, this.runtime.appId, {
      onConfigure: () => this.requestFrame(),
      onCloseRequest: () => void attemptClose(this.root, false),
    });
    this.#agreed = { isMaximized: false, isFullScreen: false };
    this.#sendWishes(this.#role);
    surface.wlSurface.commit();
  }

  protected syncRole(): void {
    const role = this.#role;
    if (!role) return;
    if (this.#sendWishes(role)) this.requestCommit();
    const configuration = role.takeConfiguration();
    if (configuration) this.#apply(configuration);
  }

  protected beforeCommit(window: Rect): void {
    this.#role?.beforeCommit(window);
  }

  protected destroyRole(): void {
    this.#role?.dispose();
    this.#role = this.#configuration = null;
  }

  #sendWishes(role: Toplevel): boolean {
    const { isMaximized, isFullScreen } = this;
    if (isMaximized !== this.#agreed.isMaximized) role.requestMaximized(isMaximized);
    if (isFullScreen !== this.#agreed.isFullScreen) role.requestFullScreen(isFullScreen);
    this.#agreed = { isMaximized, isFullScreen };

    const { min, max } = this.root.sizing;
    const minSize = { width: clamp(min.width, 0, MAX_SIDE), height: clamp(min.height, 0, MAX_SIDE) };
    const upper = (limit: number, least: number): number =>
      limit < 0 ? 0 : clamp(limit, Math.max(1, least), MAX_SIDE);
    const maxSize = { width: upper(max.width, minSize.width), height: upper(max.height, minSize.height) };
    return role.update({ title: this.root.label, minSize, maxSize });
  }

  #apply(configuration: ToplevelConfiguration): void {
    const { root } = this;
    const previous = this.#configuration;
    this.#configuration = configuration;
    const { isMaximized, isFullScreen } = configuration;
    // A configuration that leaves a state as it was may predate the program's request to change it.
    if (!previous || isFullScreen !== previous.isFullScreen) this.isFullScreen = isFullScreen;
    if (!isFullScreen && (!previous || isMaximized !== previous.isMaximized)) this.isMaximized = isMaximized;
    this.#agreed = { isMaximized: this.isMaximized, isFullScreen: this.isFullScreen };

    const offered = {
      width: configuration.size.width || this.#floatingSize.width,
      height: configuration.size.height || this.#floatingSize.height,
    };
    let size = withinBufferLimits(offered);
    if (!this.isSizeImposed) {
      // A change of focus repeats the last size, which the program may have changed since.
      const isNew =
        previous?.size.width !== configuration.size.width || previous.size.height !== configuration.size.height;
      if (isNew) this.#floatingSize = this.#limit(offered);
      size = this.#floatingSize;
    }
    this.requestCommit();
    setRect(root, { x: 0, y: 0, ...size });
    if (isMaximized && !previous?.isMaximized) root.send(new Event(EVT_MAXIMIZE));
    if (isFullScreen !== (previous?.isFullScreen ?? false)) root.send(new FullScreenEvent(root.id, isFullScreen));
  }

  #limit(size: Size): Size {
    return withinBufferLimits(limitSize(sizeOf(size), this.root.sizing.min, this.root.sizing.max));
  }
}

function withinBufferLimits({ width, height }: Size): Size {
  return { width: clamp(width, 1, MAX_SIDE), height: clamp(height, 1, MAX_SIDE) };
}
