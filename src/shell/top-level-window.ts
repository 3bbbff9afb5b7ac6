import { toText } from '../arguments.js';
import { isActive } from '../input/activation.js';
import { LAYOUT } from '../layout/client.js';
import { clientRect } from '../window/coordinates.js';
import { destroyWhenIdle } from '../window/lifetime.js';
import { NODE } from '../window/node.js';
import { sendSizeEvent } from '../window/placement.js';
import { throwsOnceDestroyed } from '../window/tombstone.js';
import { clientChildren } from '../window/tree.js';
import { Window, type WindowKind, type WindowOptions } from '../window/window.js';
import { ToplevelHost } from './toplevel-host.js';

/** What the constructor of a frame or dialog takes. */
export interface TopLevelOptions extends WindowOptions {
  /** The text in the title bar and the task list. */
  readonly title?: string;
}

/** What frames and dialogs have in common. They start hidden. */
export abstract class TopLevelWindow extends Window {
  static {
    throwsOnceDestroyed(this);
  }

  /** @internal */
  constructor(parent: Window | null, options: TopLevelOptions | undefined, kind: WindowKind) {
    const title = toText(`new ${new.target.name}`, 'title', options?.title ?? options?.label ?? '');
    super(parent, options, {
      size: { width: 400, height: 250 },
      createHost: (node) => new ToplevelHost(node),
      ...kind,
    });
    this[NODE].label = title;
  }

  /** Always true. */
  override isTopLevel(): boolean {
    return true;
  }

  /** Whether this is the window that the user is working in. */
  isActive(): boolean {
    return isActive(this[NODE]);
  }

  /** The title. */
  getTitle(): string {
    return this.getLabel();
  }

  /** Sets the title. */
  setTitle(title: string): void {
    this.setLabel(toText('setTitle', 'the title', title));
  }

  /** Sets the title. */
  override setLabel(label: string): void {
    super.setLabel(label);
    this.#host.requestFrame();
  }

  /** Shows or hides the window. Showing lays it out. */
  override show(show = true): boolean {
    const node = this[NODE];
    if (show && !node.isShown) sendSizeEvent(node);
    return !node.isDestroyed && super.show(show);
  }

  /** Asks the compositor to maximise or restore the window. */
  maximize(maximize = true): void {
    this.#host.isMaximized = Boolean(maximize);
    this.#host.requestFrame();
  }

  /** Whether the window is maximised, or has asked to be. */
  isMaximized(): boolean {
    return this.#host.isMaximized;
  }

  /** Enters full screen, showing the window, or leaves it. Returns false if it was that way already. */
  showFullScreen(show: boolean): boolean {
    const host = this.#host;
    if (host.isFullScreen === Boolean(show)) return false;
    host.isFullScreen = Boolean(show);
    host.requestFrame();
    if (show) this.show();
    return true;
  }

  /** Whether the window is full screen, or has asked to be. */
  isFullScreen(): boolean {
    return this.#host.isFullScreen;
  }

  /** Hides the window now, and destroys it at idle time. Until then it can still be used. */
  override destroy(): boolean {
    destroyWhenIdle(this[NODE]);
    return true;
  }

  /** @internal A top-level window always lays itself out, unless it has a sizer and auto-layout was turned off. */
  override layOutByDefault(): void {
    if (this.getAutoLayout() || !this.getSizer()) this.layout();
  }

  /** @internal An only child fills the window. */
  override layOutUnmanaged(): void {
    const [only, another] = clientChildren(this[NODE]);
    const { width, height } = clientRect(this[NODE]);
    if (only && !another) only.window[LAYOUT].place(0, 0, width, height);
  }

  get #host(): ToplevelHost {
    return this[NODE].host as ToplevelHost;
  }
}
