import type { WlOutput } from '../../../protocols/generated/wayland.js';
import {
  ZxdgDecorationManagerV1,
  ZxdgToplevelDecorationV1Mode as DecorationMode,
  type ZxdgToplevelDecorationV1,
} from '../../../protocols/generated/xdg-decoration-unstable-v1.js';
import { XdgWmDialogV1, type XdgDialogV1 } from '../../../protocols/generated/xdg-dialog-v1.js';
import {
  XdgToplevelState,
  XdgToplevelWmCapabilities as Capability,
  type XdgToplevel,
} from '../../../protocols/generated/xdg-shell.js';
import { sameSize, type Size } from '../../../render/geometry.js';
import type { Platform } from '../platform.js';
import type { Surface } from '../surface.js';
import { toWireText } from '../wire-text.js';
import { XdgRole } from './xdg-role.js';

/** What the compositor decided for a top-level window. */
export interface ToplevelConfiguration {
  /** A side of 0 is the client's to choose. */
  readonly size: Size;
  readonly isMaximized: boolean;
  readonly isFullScreen: boolean;
  readonly isTiled: boolean;
  readonly isActivated: boolean;
  /** The most room that a window should take. A side of 0 is unknown. */
  readonly bounds: Size;
  readonly isDecoratedByCompositor: boolean;
  readonly canMaximize: boolean;
  readonly canMinimize: boolean;
  readonly hasWindowMenu: boolean;
}

/** What the program wants of a top-level window. Only changes are sent. */
export interface ToplevelWishes {
  readonly title: string;
  /** A side of 0 has no limit. */
  readonly minSize: Size;
  readonly maxSize: Size;
  /** Whether to ask for the compositor's title bar. */
  readonly wantsTitleBar: boolean;
}

/** What a top-level role tells its owner. */
export interface ToplevelListener {
  /** `takeConfiguration` has something new. */
  onConfigure(): void;
  onCloseRequest(): void;
}

const NO_LIMIT: Size = { width: 0, height: 0 };
const TILED_STATES = [
  XdgToplevelState.TiledLeft,
  XdgToplevelState.TiledRight,
  XdgToplevelState.TiledTop,
  XdgToplevelState.TiledBottom,
];

/** Whether the compositor can be asked to decorate windows. It may still refuse. */
export function offersDecorations(platform: Platform): boolean {
  return platform.extension(ZxdgDecorationManagerV1) !== null;
}

/** Whether the compositor can be told that a window is modal. */
export function knowsModality(platform: Platform): boolean {
  return platform.extension(XdgWmDialogV1) !== null;
}

/** The `xdg_toplevel` role of a surface, and its configure handshake. */
export class Toplevel extends XdgRole<ToplevelConfiguration> {
  readonly xdgToplevel: XdgToplevel;
  readonly #decoration: ZxdgToplevelDecorationV1 | null;
  #sentMode: DecorationMode | null = null;
  #parent: Toplevel | null = null;
  #dialog: XdgDialogV1 | null = null;
  #isModal = false;
  #sent: Omit<ToplevelWishes, 'wantsTitleBar'> = { title: '', minSize: NO_LIMIT, maxSize: NO_LIMIT };
  readonly #platform: Platform;
  /** Each event replaces its own part; the rest holds from one configuration to the next. */
  #incoming: ToplevelConfiguration = {
    size: NO_LIMIT,
    ...toStates([]),
    bounds: NO_LIMIT,
    isDecoratedByCompositor: false,
    canMaximize: true,
    canMinimize: true,
    hasWindowMenu: true,
  };

  /** Send any initial state, then commit the surface to get the first configuration. */
  constructor(surface: Surface, appId: string, listener: ToplevelListener) {
    super(surface, () => listener.onConfigure());
    this.#platform = surface.platform;
    this.xdgToplevel = this.xdgSurface.getToplevel();
    this.xdgToplevel.setAppId(toWireText(appId));
    const note = (part: Partial<ToplevelConfiguration>): void => {
      this.#incoming = { ...this.#incoming, ...part };
    };
    this.xdgToplevel.on('configure', (width, height, states) =>
      note({ size: { width, height }, ...toStates(unpack(states)) }),
    );
    this.xdgToplevel.on('configureBounds', (width, height) => note({ bounds: { width, height } }));
    this.xdgToplevel.on('wmCapabilities', (packed) => {
      const offered = unpack(packed);
      note({
        canMaximize: offered.includes(Capability.Maximize),
        canMinimize: offered.includes(Capability.Minimize),
        hasWindowMenu: offered.includes(Capability.WindowMenu),
      });
    });
    this.#decoration =
      surface.platform.extension(ZxdgDecorationManagerV1)?.getToplevelDecoration(this.xdgToplevel) ?? null;
    this.#decoration?.on('configure', (mode) => note({ isDecoratedByCompositor: mode === DecorationMode.ServerSide }));
    this.xdgToplevel.on('close', () => listener.onCloseRequest());
  }

  /** Sends what differs from the last wishes. Returns whether a commit must follow. */
  update(wishes: ToplevelWishes): boolean {
    const sent = this.#sent;
    this.#sent = wishes;
    const mode = wishes.wantsTitleBar ? DecorationMode.ServerSide : DecorationMode.ClientSide;
    if (mode !== this.#sentMode) this.#decoration?.setMode(mode);
    this.#sentMode = mode;
    if (wishes.title !== sent.title) this.xdgToplevel.setTitle(toWireText(wishes.title));
    if (sameSize(wishes.minSize, sent.minSize) && sameSize(wishes.maxSize, sent.maxSize)) return false;
    this.xdgToplevel.setMinSize(wishes.minSize.width, wishes.minSize.height);
    this.xdgToplevel.setMaxSize(wishes.maxSize.width, wishes.maxSize.height);
    return true;
  }

  /** The window that this one stays above. */
  get parent(): Toplevel | null {
    return this.#parent;
  }

  /** Sends a new parent, which must be mapped. */
  setParent(parent: Toplevel | null): void {
    if (parent === this.#parent) return;
    // GNOME closes a modal window that loses its parent.
    this.setModal(false);
    this.xdgToplevel.setParent(parent?.xdgToplevel ?? null);
    this.#parent = parent;
  }

  /** Says whether the window keeps the user from its present parent. With no parent it does not. */
  setModal(wanted: boolean): void {
    const isModal = wanted && this.#parent !== null;
    if (isModal === this.#isModal) return;
    this.#isModal = isModal;
    this.#dialog ??= this.#platform.extension(XdgWmDialogV1)?.getXdgDialog(this.xdgToplevel) ?? null;
    if (isModal) this.#dialog?.setModal();
    else this.#dialog?.unsetModal();
  }

  /** Asks to be maximised or restored. */
  requestMaximized(maximized: boolean): void {
    if (maximized) this.xdgToplevel.setMaximized();
    else this.xdgToplevel.unsetMaximized();
  }

  /** Asks to enter or leave full screen. With no output, the compositor picks one. */
  requestFullScreen(fullScreen: boolean, output: WlOutput | null = null): void {
    if (fullScreen) this.xdgToplevel.setFullscreen(output);
    else this.xdgToplevel.unsetFullscreen();
    this.#platform.focusBarrier.raise();
  }

  /** Takes the role away, which hides the window. */
  dispose(): void {
    this.#dialog?.dispose();
    this.#decoration?.dispose();
    this.xdgToplevel.dispose();
    this.xdgSurface.dispose();
  }

  protected get describedConfiguration(): ToplevelConfiguration {
    return this.#incoming;
  }
}

function unpack(packed: Uint8Array): number[] {
  return [...new Uint32Array(Uint8Array.from(packed).buffer, 0, packed.length >> 2)];
}

function toStates(
  states: readonly number[],
): Pick<ToplevelConfiguration, 'isMaximized' | 'isFullScreen' | 'isTiled' | 'isActivated'> {
  return {
    isMaximized: states.includes(XdgToplevelState.Maximized),
    isFullScreen: states.includes(XdgToplevelState.Fullscreen),
    isTiled: TILED_STATES.some((state) => states.includes(state)),
    isActivated: states.includes(XdgToplevelState.Activated),
  };
}
