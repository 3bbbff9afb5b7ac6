import { XdgToplevelState, type XdgSurface, type XdgToplevel } from '../../protocols/generated/xdg-shell.js';
import { EMPTY_RECT, sameRect, sameSize, type Rect, type Size } from '../../render/geometry.js';
import type { Surface } from './surface.js';
import { toWireText } from './wire-text.js';

/** What the compositor decided for a top-level window. */
export interface ToplevelConfiguration {
  /** A side of 0 is the client's to choose. */
  readonly size: Size;
  readonly isMaximized: boolean;
  readonly isFullScreen: boolean;
  readonly isTiled: boolean;
  readonly isActivated: boolean;
}

/** What the program wants of a top-level window. Only changes are sent. */
export interface ToplevelWishes {
  readonly title: string;
  /** A side of 0 has no limit. */
  readonly minSize: Size;
  readonly maxSize: Size;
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

/** The `xdg_toplevel` role of a surface, and its configure handshake. */
export class Toplevel {
  readonly xdgSurface: XdgSurface;
  readonly xdgToplevel: XdgToplevel;
  #sent: ToplevelWishes = { title: '', minSize: NO_LIMIT, maxSize: NO_LIMIT };
  #geometry = EMPTY_RECT;
  #incoming: ToplevelConfiguration | null = null;
  #received: { configuration: ToplevelConfiguration; serial: number } | null = null;
  #serialToAck: number | null = null;

  /** Send any initial state, then commit the surface to get the first configuration. */
  constructor(surface: Surface, appId: string, listener: ToplevelListener) {
    this.xdgSurface = surface.platform.wmBase.getXdgSurface(surface.wlSurface);
    this.xdgToplevel = this.xdgSurface.getToplevel();
    this.xdgToplevel.setAppId(toWireText(appId));
    this.xdgToplevel.on('configure', (width, height, states) => {
      this.#incoming = toConfiguration({ width, height }, states);
    });
    this.xdgToplevel.on('close', () => listener.onCloseRequest());
    this.xdgSurface.on('configure', (serial) => {
      this.#received = { configuration: this.#incoming ?? toConfiguration(NO_LIMIT, new Uint8Array()), serial };
      listener.onConfigure();
    });
  }

  /** The newest configuration, once. Earlier ones that nobody took are dropped, as the protocol allows. */
  takeConfiguration(): ToplevelConfiguration | null {
    const received = this.#received;
    if (!received) return null;
    this.#received = null;
    this.#serialToAck = received.serial;
    return received.configuration;
  }

  /** Sends what differs from the last wishes. Returns whether a commit must follow. */
  update(wishes: ToplevelWishes): boolean {
    const sent = this.#sent;
    this.#sent = wishes;
    if (wishes.title !== sent.title) this.xdgToplevel.setTitle(toWireText(wishes.title));
    if (sameSize(wishes.minSize, sent.minSize) && sameSize(wishes.maxSize, sent.maxSize)) return false;
    this.xdgToplevel.setMinSize(wishes.minSize.width, wishes.minSize.height);
    this.xdgToplevel.setMaxSize(wishes.maxSize.width, wishes.maxSize.height);
    return true;
  }

  /** Asks to be maximised or restored. */
  requestMaximized(maximized: boolean): void {
    if (maximized) this.xdgToplevel.setMaximized();
    else this.xdgToplevel.unsetMaximized();
  }

  /** Asks to enter or leave full screen. */
  requestFullScreen(fullScreen: boolean): void {
    if (fullScreen) this.xdgToplevel.setFullscreen(null);
    else this.xdgToplevel.unsetFullscreen();
  }

  /** Acknowledges the configuration taken last, and says which part of the coming frame is the window. */
  beforeCommit(geometry: Rect): void {
    if (this.#serialToAck !== null) this.xdgSurface.ackConfigure(this.#serialToAck);
    this.#serialToAck = null;
    if (sameRect(geometry, this.#geometry)) return;
    this.#geometry = geometry;
    this.xdgSurface.setWindowGeometry(geometry.x, geometry.y, geometry.width, geometry.height);
  }

  /** Takes the role away, which hides the window. */
  dispose(): void {
    this.xdgToplevel.dispose();
    this.xdgSurface.dispose();
  }
}

function toConfiguration(size: Size, packedStates: Uint8Array): ToplevelConfiguration {
  const states = new Uint32Array(Uint8Array.from(packedStates).buffer, 0, packedStates.length >> 2);
  return {
    size,
    isMaximized: states.includes(XdgToplevelState.Maximized),
    isFullScreen: states.includes(XdgToplevelState.Fullscreen),
    isTiled: TILED_STATES.some((state) => states.includes(state)),
    isActivated: states.includes(XdgToplevelState.Activated),
  };
}
