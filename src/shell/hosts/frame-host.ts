import type { XdgSurface, XdgToplevelResizeEdge } from '../../../protocols/generated/xdg-shell.js';
import { sameSize, type Rect, type Size } from '../../../render/geometry.js';
import { Event } from '../../events/event.js';
import { EVT_MAXIMIZE, FullScreenEvent } from '../../events/window-events.js';
import { cursorlessRoots } from '../../input/cursor/cursor-choice.js';
import { focusState } from '../../input/focus/focus-state.js';
import { pointToModal } from '../../input/focus/raising.js';
import { pixelOf, type Spot } from '../../input/hit-test.js';
import { takesIcons, ToplevelIcon } from '../../platform/roles/toplevel-icon.js';
import { offersDecorations, Toplevel, type ToplevelConfiguration } from '../../platform/roles/toplevel.js';
import type { Surface } from '../../platform/surface.js';
import { closeForUser } from '../../tree/closing.js';
import { isBlocked, leadsToTopModal, parentOrOwner } from '../../tree/modality.js';
import type { WindowNode } from '../../tree/node.js';
import { setRect } from '../../tree/placement.js';
import { treeSignals } from '../../tree/signals.js';
import { ICONIZE, MAXIMIZE, RESIZE_BORDER } from '../frames/frame-styles.js';
import { IconizeEvent } from '../frames/iconize-event.js';
import type { KioskSettings } from '../frames/kiosk-options.js';
import type { WindowIcon } from '../frames/window-icon.js';
import { DecoratedHost, type ShownState } from './decorated-host.js';
import { withinBufferLimits } from './floating-size.js';
import { KioskRole } from './kiosk-role.js';

/** Shows a frame or dialog as an `xdg_toplevel`, and keeps its state across hiding. */
export class FrameHost extends DecoratedHost {
  /** As the compositor last said, or as the program asked since. */
  isMaximized = false;
  isFullScreen = false;
  /** The `FULLSCREEN_*` flags of the program's request; 0 when the compositor chose full screen. */
  fullScreenFlags = 0;
  /** Wayland never says that a window is minimised, so this follows our own requests. */
  #iconized: 'no' | 'wanted' | 'sent' = 'no';
  /** Whether the window has been inactive since it was minimised, so that an activation means that it is back. */
  #wasPutAway = false;
  /** What the compositor last chose; null until it has. */
  #isDecoratedByCompositor: boolean | null = null;
  #role: Toplevel | null = null;
  #kiosk: KioskSettings | null = null;
  #kioskRole: KioskRole | null = null;
  #icon: WindowIcon | null = null;
  #roleIcon: ToplevelIcon | null = null;
  /** The floating size was restored, so the one that the compositor remembers from before is out of date. */
  #isSizeRestored = false;
  #configuration: ToplevelConfiguration | null = null;
  /** The size that the compositor last offered or, if it left that to us, the one that it was about to see. */
  #knownSize: Size = { width: 0, height: 0 };
  /** The size before the title bar last came or went, until the compositor offers a new one. */
  #outdatedSize: Size | null = null;
  /** What the role was last asked for or told. */
  #agreed = { isMaximized: false, isFullScreen: false };
  readonly #stopListening = [
    this.runtime.scheduler.laidOut.on(() => this.#role?.setModal(leadsToTopModal(this.root))),
    treeSignals.reparented.on((node) => {
      if (this.#role && node.contains(this.root)) this.#syncParents();
    }),
    treeSignals.mapped.on((node) => {
      if (node !== this.root) return;
      this.#syncParents();
      if (this.#iconized === 'wanted') this.requestFrame();
    }),
  ];

  constructor(root: WindowNode) {
    super(root);
    this.isMaximized = (root.style & MAXIMIZE) !== 0;
    if (root.style & ICONIZE) this.#iconized = 'wanted';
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

  override get isTiled(): boolean {
    return this.#configuration?.isTiled ?? false;
  }

  /** The compositor's bounds or, where it names none, the size of the window's output. */
  override get room(): Size {
    const output = this.surface?.outputs[0] ?? this.runtime.platform.outputs.all[0];
    const side = (name: keyof Size): number => this.#configuration?.bounds[name] || output?.rect[name] || -1;
    return { width: side('width'), height: side('height') };
  }

  /** Whether the window was minimised from our side, and has not been activated since. */
  get isIconized(): boolean {
    return this.#iconized !== 'no';
  }

  /** Minimises the window, or brings it back. No request does the latter, so the window is shown afresh. */
  setIconized(isIconized: boolean): void {
    const wasIconized = this.isIconized;
    if (isIconized && (this.#iconized === 'sent' ? this.#wasPutAway : this.#configuration?.canMinimize === false))
      return;
    if (!isIconized && this.#iconized === 'sent') this.dropSurface();
    this.#iconized = isIconized ? 'wanted' : 'no';
    this.requestFrame();
    if (isIconized !== wasIconized) this.root.send(new IconizeEvent(this.root.id, isIconized));
  }

  /** The window's own icon, if it has one. */
  get icon(): WindowIcon | null {
    return this.#icon;
  }

  /** Replaces the icon. Returns whether the present compositor takes icons. */
  setIcon(icon: WindowIcon | null): boolean {
    this.#icon = icon;
    this.requestFrame();
    return takesIcons(this.runtime.platform);
  }

  override restoreSize(size: Size): void {
    this.#isSizeRestored = true;
    super.restoreSize(size);
  }

  /** The kiosk settings, if the window is a kiosk. */
  get kiosk(): KioskSettings | null {
    return this.#kiosk;
  }

  /** Whether the compositor has been asked to stay awake for this window. */
  get isInhibitingIdle(): boolean {
    return this.#kioskRole?.isInhibitingIdle ?? false;
  }

  /** Makes the window a kiosk, or an ordinary window again. */
  setKiosk(kiosk: KioskSettings | null): void {
    if (!kiosk && !this.#kiosk) return;
    this.#kiosk = kiosk;
    this.isFullScreen = kiosk !== null;
    this.fullScreenFlags = 0;
    if (!kiosk) this.#dropKioskRole();
    if (kiosk?.hideCursor) cursorlessRoots.add(this.root);
    else cursorlessRoots.delete(this.root);
    this.requestFrame();
    this.updateDecorations();
  }

  /** Weston 14 moves a window that goes full screen only by activating it for a seat, so with none it is shown afresh. */
  override prepare(): void {
    const { seats, wmBase } = this.runtime.platform;
    const goesFullScreen = this.#role && this.isMapped && this.isFullScreen && !this.#agreed.isFullScreen;
    // The version leaves out Weston 10, which needs no help.
    if (goesFullScreen && wmBase.version >= 5 && [...seats].length === 0) this.dropSurface();
    super.prepare();
  }

  /** Also takes the window off the application's list. */
  override dispose(): void {
    for (const stop of this.#stopListening) stop();
    super.dispose();
    this.runtime.topLevels.delete(this.root);
    this.runtime.topLevelsChanged();
  }

  protected get isConfigured(): boolean {
    return this.#configuration !== null;
  }

  protected get isSizeImposed(): boolean {
    const configuration = this.#configuration;
    if (!configuration) return false;
    return this.#kiosk !== null || configuration.isMaximized || configuration.isFullScreen || configuration.isTiled;
  }

  protected get shownState(): ShownState {
    const configuration = this.#configuration;
    const active = focusState().activeTopLevel;
    return {
      // Some compositors take the keyboard away while they move a window.
      isActive: active ? active === this.root : (configuration?.isActivated ?? false),
      isMaximized: configuration?.isMaximized ?? false,
      isFullScreen: this.#kiosk !== null || (configuration?.isFullScreen ?? this.isFullScreen),
    };
  }

  protected override get canMaximize(): boolean {
    return super.canMaximize && (this.#configuration?.canMaximize ?? true);
  }

  protected override get canMinimize(): boolean {
    return super.canMinimize && (this.#configuration?.canMinimize ?? true);
  }

  protected wantsOwnDecorations(): boolean {
    return !(this.#isDecoratedByCompositor ?? (this.hasCaption && offersDecorations(this.runtime.platform)));
  }

  protected beginMove(_spot: Spot): void {
    const press = this.runtime.platform.seats.latestPress;
    if (press) this.#role?.xdgToplevel.move(press.seat.wlSeat, press.serial);
    this.runtime.input.touch.cancelAll();
  }

  protected beginResize(edges: XdgToplevelResizeEdge, _spot: Spot): void {
    const press = this.runtime.platform.seats.latestPress;
    if (press) this.#role?.xdgToplevel.resize(press.seat.wlSeat, press.serial, edges);
    this.runtime.input.touch.cancelAll();
  }

  protected showWindowMenu(spot: Spot): void {
    const press = this.runtime.platform.seats.latestPress;
    if (!press || !this.#configuration?.hasWindowMenu) return;
    const { x, y } = pixelOf(spot.inRoot);
    this.#role?.xdgToplevel.showWindowMenu(press.seat.wlSeat, press.serial, x, y);
  }

  protected toggleMaximized(): void {
    this.isMaximized = !this.isMaximized;
    this.requestFrame();
  }

  protected createRole(surface: Surface): void {
    this.#role = new Toplevel(surface, this.runtime.appId, {
      onConfigure: () => this.requestFrame(),
      onCloseRequest: () => (isBlocked(this.root) ? pointToModal() : closeForUser(this.root)),
    });
    this.#agreed = { isMaximized: false, isFullScreen: false };
    this.#sendWishes(this.#role);
    this.#sendIcon(this.#role);
    this.#role.setParent(this.#parentRole);
    this.#role.setModal(leadsToTopModal(this.root));
    surface.wlSurface.commit();
  }

  protected syncRole(): void {
    const role = this.#role;
    if (!role) return;
    // At once, since a minimised window is asked for no frames, and its icon is all that shows of it.
    if (this.#sendIcon(role) && this.isMapped) this.surface?.wlSurface.commit();
    if (this.#sendWishes(role)) this.requestCommit();
    if (this.#iconized === 'wanted' && this.isMapped) {
      this.#iconized = 'sent';
      this.#wasPutAway = false;
      role.xdgToplevel.setMinimized();
    }
    const configuration = role.takeConfiguration();
    if (configuration) this.#apply(configuration);
  }

  protected beforeCommit(window: Rect): void {
    this.#role?.beforeCommit(window);
  }

  protected destroyRole(): void {
    const role = this.#role;
    this.#role = this.#configuration = null;
    if (this.#iconized === 'sent') this.#iconized = 'no';
    this.#syncParents();
    this.#dropKioskRole();
    role?.dispose();
    this.#roleIcon?.dispose();
    this.#roleIcon = null;
  }

  #sendIcon({ xdgToplevel }: Toplevel): boolean {
    if (this.#icon) this.#roleIcon ??= new ToplevelIcon(this.runtime.platform, xdgToplevel, () => this.requestFrame());
    return this.#roleIcon?.sync(this.#icon, Math.ceil(this.scale)) ?? false;
  }

  #dropKioskRole(): void {
    this.#kioskRole?.dispose();
    this.#kioskRole = null;
  }

  /** The role of the nearest window above that is on screen. */
  get #parentRole(): Toplevel | null {
    for (let node = parentOrOwner(this.root); node; node = parentOrOwner(node)) {
      const { host } = node;
      if (host instanceof FrameHost && host.#role && host.isMapped) return host.#role;
    }
    return null;
  }

  /** Old links go before new ones come, since a loop of parents, however brief, is a protocol error. */
  #syncParents(): void {
    const hosts = [...this.runtime.hosts].filter((host) => host instanceof FrameHost);
    for (const host of hosts) if (host.#role?.parent !== host.#parentRole) host.#role?.setParent(null);
    for (const host of hosts) {
      host.#role?.setParent(host.#parentRole);
      host.#role?.setModal(leadsToTopModal(host.root));
    }
  }

  #sendWishes(role: Toplevel): boolean {
    const { isMaximized, isFullScreen } = this;
    if (isMaximized !== this.#agreed.isMaximized) role.requestMaximized(isMaximized);
    if (this.#kiosk && this.surface) {
      (this.#kioskRole ??= new KioskRole(this.surface, role, () => this.requestFrame())).sync(this.#kiosk);
    } else if (isFullScreen !== this.#agreed.isFullScreen) role.requestFullScreen(isFullScreen);
    this.#agreed = { isMaximized, isFullScreen };

    const { value, wireLimits } = this.floatingSize;
    // Equal limits are the only way to tell a compositor that a window is not to be resized.
    const isPinned = !(this.root.style & RESIZE_BORDER) && !isMaximized && !isFullScreen;
    const limits = isPinned ? { minSize: value, maxSize: value } : wireLimits;
    // Full screen hides a title bar that is there already. Giving it up too would have sway add its size to the window's.
    const wantsTitleBar = this.hasCaption && (!this.#kiosk || Boolean(this.#configuration?.isDecoratedByCompositor));
    return role.update({ title: this.root.label, wantsTitleBar, ...limits });
  }

  #apply(configuration: ToplevelConfiguration): void {
    const { root } = this;
    const previous = this.#configuration;
    const wasImposed = previous !== null && (previous.isMaximized || previous.isFullScreen || previous.isTiled);
    this.#configuration = configuration;
    const { isMaximized, isFullScreen } = configuration;
    // A configuration that leaves a state as it was may predate the program's request to change it.
    if (!this.#kiosk && (!previous || isFullScreen !== previous.isFullScreen)) this.isFullScreen = isFullScreen;
    if (!isFullScreen && (!previous || isMaximized !== previous.isMaximized)) this.isMaximized = isMaximized;
    this.#agreed = { isMaximized: this.isMaximized, isFullScreen: this.isFullScreen };

    if (previous?.isFullScreen && !this.isFullScreen) this.fullScreenFlags = 0;
    this.#isDecoratedByCompositor = configuration.isDecoratedByCompositor;
    const { floatingSize, isSizeImposed } = this;
    const offered = configuration.size;
    const before = floatingSize.value;
    const isClientChanged = this.chooseDecorations();
    if (isClientChanged && previous) this.#outdatedSize = before;
    // A change of focus or of decorations repeats a size that the compositor knows, which may be out of date.
    const isEcho =
      previous !== null && [this.#knownSize, this.#outdatedSize].some((size) => size && sameSize(size, offered));
    if (!isEcho) this.#outdatedSize = null;
    this.#knownSize = offered.width > 0 || offered.height > 0 ? offered : before;

    if (!previous || !sameSize(previous.bounds, configuration.bounds)) floatingSize.keepWithin(configuration.bounds);
    if (!isSizeImposed && wasImposed && this.#isSizeRestored) this.#isSizeRestored = false;
    else if (!isSizeImposed && !isEcho) floatingSize.accept(offered);
    const own = this.#kioskRole?.screenSize ?? floatingSize.value;
    this.#kioskRole?.onConfigured(configuration);
    const size = isSizeImposed
      ? withinBufferLimits({ width: offered.width || own.width, height: offered.height || own.height })
      : own;
    this.requestCommit();
    setRect(root, { x: 0, y: 0, ...size }, isClientChanged);
    if (this.#iconized === 'sent' && configuration.isActivated && this.#wasPutAway) {
      this.#iconized = 'no';
      root.send(new IconizeEvent(root.id, false));
    }
    this.#wasPutAway = this.#iconized === 'sent' && !configuration.isActivated;
    if (isMaximized && !previous?.isMaximized) root.send(new Event(EVT_MAXIMIZE));
    if (isFullScreen !== (previous?.isFullScreen ?? false)) root.send(new FullScreenEvent(root.id, isFullScreen));
  }
}
