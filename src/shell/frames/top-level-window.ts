import type { Insets, Size } from '../../../render/geometry.js';
import { Bitmap } from '../../../render/image/bitmap.js';
import { badArgument, toFlags, toText } from '../../base/arguments.js';
import { BOTH } from '../../base/directions.js';
import type { KeyEvent } from '../../events/key-events.js';
import { WXK_RETURN } from '../../events/keys/key-codes.js';
import { withoutKeypad } from '../../events/keys/key-traits.js';
import { isActive } from '../../input/focus/activation.js';
import { askCompositor, USER_ATTENTION_INFO } from '../../input/focus/raising.js';
import { LAYOUT } from '../../layout/client.js';
import { clientRect } from '../../tree/coordinates.js';
import { destroyWhenIdle } from '../../tree/lifetime.js';
import { NODE } from '../../tree/node.js';
import { takesOptions } from '../../tree/option-names.js';
import { sendSizeEvent } from '../../tree/placement.js';
import { clientChildren } from '../../tree/structure.js';
import { CENTRE_ON_SCREEN, WS_EX_CONTEXTHELP } from '../../tree/styles.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import { features } from '../../window/features.js';
import { Window, type WindowKind, type WindowOptions } from '../../window/window.js';
import type { XmlResource } from '../../xrc/xml-resource.js';
import { FrameHost } from '../hosts/frame-host.js';
import { defaultItemOf, pressDefaultItem, replaceDefaultItem, topLevelOf, type DefaultKind } from './default-item.js';
import { CLOSE_BOX, DEFAULT_FRAME_STYLE, FULLSCREEN_ALL, MAXIMIZE_BOX, MINIMIZE_BOX } from './frame-styles.js';
import { toSavedGeometry, type SavedGeometry } from './saved-geometry.js';
import { WindowIcon } from './window-icon.js';

/** What the constructor of a frame or dialog takes. */
export interface TopLevelOptions extends WindowOptions {
  /** The text in the title bar and the task list. */
  readonly title?: string;
}

/** What frames and dialogs have in common. They start hidden. */
export abstract class TopLevelWindow extends Window {
  static {
    throwsOnceDestroyed(this);
    takesOptions(this, 'title');
  }

  /** @internal */
  constructor(parent: Window | null, options: TopLevelOptions | undefined, kind: WindowKind) {
    const title = toText(`new ${new.target.name}`, 'title', options?.title ?? options?.label ?? '');
    super(parent, options, {
      size: { width: 400, height: 250 },
      style: DEFAULT_FRAME_STYLE,
      createHost: (node) => new FrameHost(node),
      ...kind,
    });
    this[NODE].label = title;
    this.#host.chooseDecorations();
  }

  /** @internal The room that our own title bar takes inside the outer size. A change comes with a size event. */
  get decorationInsets(): Insets {
    return this.#host.decorationInsets;
  }

  /** @internal The `FULLSCREEN_*` flags in force: 0 unless the program asked for full screen. */
  get fullScreenFlags(): number {
    return this.#host.isFullScreen ? this.#host.fullScreenFlags : 0;
  }

  /** Always true. */
  override isTopLevel(): boolean {
    return true;
  }

  /**
   * Fills it from the XRC object of that name, in `resource` or else in `XmlResource.get()`. A `parent` other than null
   * becomes its parent. Returns false if there is no such object.
   */
  loadFromResource(parent: Window | null, name: string, resource?: XmlResource | null): boolean {
    return features.resources.fillFromResource(this, parent, name, resource);
  }

  /** Whether this is the window that the user is working in. */
  isActive(): boolean {
    return isActive(this[NODE]);
  }

  /**
   * Asks the compositor to bring the window forward. Returns false if it is hidden, or there is no way to ask. It asks
   * through xdg-activation, citing the user's last input, and the compositor decides. By default sway only marks the
   * window; see its `focus_on_window_activation`.
   */
  override raise(): boolean {
    return askCompositor(this[NODE], 'raise');
  }

  /**
   * Asks the desktop to mark the window until the user turns to it. Returns whether that could be asked. It cannot
   * while the window is hidden, or without xdg-activation.
   */
  requestUserAttention(_flags = USER_ATTENTION_INFO): boolean {
    return askCompositor(this[NODE], 'attention');
  }

  /** The button that Enter presses: the temporary default if there is one, or else the lasting one, or null. */
  getDefaultItem(): Window | null {
    return defaultItemOf(this[NODE])?.window ?? null;
  }

  /**
   * Sets the button that Enter presses, or with null none. Returns the previous default item. It has the accent colour.
   * Enter presses it from any control with no use for the key, unless it is hidden or disabled.
   */
  setDefaultItem(item: Window | null): Window | null {
    return this.#replaceDefault('setDefaultItem', 'lasting', item);
  }

  /** The button that stands in for the default one, or null. */
  getTmpDefaultItem(): Window | null {
    return defaultItemOf(this[NODE], 'temporary')?.window ?? null;
  }

  /** Has a button stand in for the default one, until this is called with null. Returns the previous default item. */
  setTmpDefaultItem(item: Window | null): Window | null {
    return this.#replaceDefault('setTmpDefaultItem', 'temporary', item);
  }

  /** @internal */
  override handleUnusedKey(event: KeyEvent): boolean {
    const source = event.getEventObject();
    const isEnter = withoutKeypad(event.getKeyCode()) === WXK_RETURN && !event.altDown() && !event.metaDown();
    // Neither Enter in a popup nor one still held from the window before is meant for the button.
    const isMeant = isEnter && !event.isAutoRepeat() && source instanceof Window && source[NODE].root === this[NODE];
    return (isMeant && pressDefaultItem(this[NODE])) || super.handleUnusedKey(event);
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

  /**
   * Sets the icon for task lists and the compositor's title bar: a bitmap, a name in the desktop's icon theme, or an
   * array of bitmaps in several sizes, perhaps with a name. Null, or a bitmap that is not OK, brings back the desktop
   * file's icon. Bitmaps are copied, and padded to squares; an SVG is drawn at each size that the compositor asks for.
   *
   * Returns false if the compositor lacks xdg-toplevel-icon. The icon is kept even so, for one that may follow.
   */
  setIcon(icon: Bitmap | string | readonly (Bitmap | string)[] | null): boolean {
    return this.#host.setIcon(WindowIcon.from('setIcon', icon));
  }

  /** The same as `setIcon` with an array, which takes the place of `wxIconBundle`. */
  setIcons(icons: readonly (Bitmap | string)[]): boolean {
    return this.#host.setIcon(WindowIcon.from('setIcons', icons));
  }

  /** A copy of the icon's largest bitmap. It is not OK if there is none. */
  getIcon(): Bitmap {
    return this.#host.icon?.bitmaps.at(-1)?.clone() ?? new Bitmap();
  }

  /**
   * The size, and whether the window is maximised, as plain data for `restoreGeometry`. While the window is maximised,
   * tiled or full screen, it is the size to return to.
   */
  saveGeometry(): SavedGeometry {
    const { contentSize, isMaximized } = this.#host;
    return { version: 1, ...contentSize, maximized: isMaximized };
  }

  /**
   * Brings back what `saveGeometry` returned, before or after `show`. The size is cut to the screen, and kept within
   * the window's limits. A full-screen window stays so. For any other value, it changes nothing and returns false.
   */
  restoreGeometry(saved: unknown): boolean {
    const host = this.#host;
    const geometry = toSavedGeometry(saved);
    if (!geometry) return false;
    host.isMaximized = geometry.maximized;
    host.requestFrame();
    host.restoreSize(geometry);
    return true;
  }

  /** Shows or hides the window. Showing lays it out. */
  override show(show = true): boolean {
    const node = this[NODE];
    if (show && !node.isShown) sendSizeEvent(node);
    return !node.isDestroyed && super.show(show);
  }

  /**
   * Asks the compositor to maximise or restore the window. While maximised or tiled, it has no shadow or round corners.
   * `EVT_MAXIMIZE` tells of maximising.
   */
  maximize(maximize = true): void {
    this.#host.isMaximized = Boolean(maximize);
    this.#host.requestFrame();
  }

  /** Whether the window is maximised, or has asked to be. */
  isMaximized(): boolean {
    return this.#host.isMaximized;
  }

  /**
   * Asks the compositor to minimise the window, or brings it back. Wayland has no request for that, so it is shown
   * afresh, perhaps in another place.
   */
  iconize(iconize = true): void {
    this.#host.setIconized(Boolean(iconize));
  }

  /**
   * Whether the program or our title bar minimised the window, and it has not been active since. A client is never
   * told, so this misses other means of minimising, and is true if the compositor ignores the request.
   */
  isIconized(): boolean {
    return this.#host.isIconized;
  }

  /** Brings a minimised window back; otherwise un-maximises it. */
  restore(): void {
    if (this.isIconized()) this.iconize(false);
    else this.maximize(false);
  }

  /** Sets or clears `CLOSE_BOX`. Returns false if the title bar is the compositor's, which keeps its buttons. */
  enableCloseButton(enable = true): boolean {
    return this.#enableButton(CLOSE_BOX, enable);
  }

  /** Like `enableCloseButton`, for `MAXIMIZE_BOX`. */
  enableMaximizeButton(enable = true): boolean {
    return this.#enableButton(MAXIMIZE_BOX, enable);
  }

  /** Like `enableCloseButton`, for `MINIMIZE_BOX`. */
  enableMinimizeButton(enable = true): boolean {
    return this.#enableButton(MINIMIZE_BOX, enable);
  }

  /**
   * Replaces the style. The decorations follow. `BORDER_NONE` removes the title bar, shadow and edges, whatever else is
   * set. A button shows only if the compositor can do what it asks.
   */
  override setWindowStyleFlag(style: number): void {
    const host = this.#host;
    super.setWindowStyleFlag(style);
    host.updateDecorations();
    host.requestFrame();
  }

  /** Replaces the `WS_EX_*` flags. The title bar follows. */
  override setExtraStyle(style: number): void {
    const node = this[NODE];
    const hadHelp = this.hasExtraStyle(WS_EX_CONTEXTHELP);
    super.setExtraStyle(style);
    if (hadHelp === this.hasExtraStyle(WS_EX_CONTEXTHELP)) return;
    this.setWindowStyleFlag(hadHelp ? node.style : node.style & ~(MINIMIZE_BOX | MAXIMIZE_BOX));
  }

  /** The outer size that gives this client size. Set as the size or a limit, it keeps giving it under any title bar. */
  override clientToWindowSize(size: Size): Size {
    const outer = super.clientToWindowSize(size);
    // Not `#host`: this may run before the constructor is through.
    (this[NODE].host as FrameHost | null)?.floatingSize.noteConversion(outer.height);
    return outer;
  }

  /** Sizes the window to its content; a shown one no further than the screen has room. */
  override fit(): void {
    const { floatingSize } = this.#host;
    const node = this[NODE];
    const hasContent = this.getSizer() !== null || clientChildren(node).length > 0;
    if (hasContent && node.isShown) this.setSize(this[LAYOUT].fittingSize((size) => node.sizing.withinRoom(size)));
    else super.fit();
    floatingSize.isForClient = true;
  }

  /**
   * Centres the window on the screen. Returns false if that is left to the compositor. An attached dialog is centred on
   * the window under it, and returns true if that is full screen.
   */
  centreOnScreen(direction = BOTH): boolean {
    return this.centre(toFlags('centreOnScreen', direction) | CENTRE_ON_SCREEN);
  }

  /** The same as `centreOnScreen`. */
  centerOnScreen(direction = BOTH): boolean {
    return this.centreOnScreen(direction);
  }

  /**
   * Enters full screen, showing the window, or leaves it. The `FULLSCREEN_*` flags say which bars go. Returns false if
   * it was that way already, or is a kiosk.
   */
  showFullScreen(show: boolean, style = FULLSCREEN_ALL): boolean {
    const host = this.#host;
    const flags = toFlags('showFullScreen', style);
    if (host.kiosk || host.isFullScreen === Boolean(show)) return false;
    host.isFullScreen = Boolean(show);
    host.fullScreenFlags = show ? flags : 0;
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

  #enableButton(flag: number, enable: boolean): boolean {
    const { style } = this[NODE];
    const host = this.#host;
    this.setWindowStyleFlag(enable ? style | flag : style & ~flag);
    return host.decorationInsets.top > 0;
  }

  get #host(): FrameHost {
    return this[NODE].host as FrameHost;
  }

  #replaceDefault(call: string, kind: DefaultKind, item: Window | null): Window | null {
    const node = this[NODE];
    if (item !== null && !(item instanceof Window && topLevelOf(item[NODE]) === node)) {
      throw badArgument(call, `a button in ${node.describe()}, or null`, item);
    }
    return replaceDefaultItem(node, kind, item && item[NODE]);
  }
}
