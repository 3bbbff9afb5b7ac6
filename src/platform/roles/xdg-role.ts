import type { XdgSurface } from '../../../protocols/generated/xdg-shell.js';
import { EMPTY_RECT, sameRect, type Rect } from '../../../render/geometry.js';
import type { Surface } from '../surface.js';

/** What top-levels and popups share: an `xdg_surface`, its configure handshake and its window geometry. */
export abstract class XdgRole<Configuration> {
  readonly xdgSurface: XdgSurface;
  #geometry = EMPTY_RECT;
  #received: { configuration: Configuration; serial: number } | null = null;
  #serialToAck: number | null = null;

  /** `onConfigure` is called when `takeConfiguration` has something new. */
  constructor(surface: Surface, onConfigure: () => void) {
    this.xdgSurface = surface.platform.wmBase.getXdgSurface(surface.wlSurface);
    this.xdgSurface.on('configure', (serial) => {
      this.#received = { configuration: this.describedConfiguration, serial };
      onConfigure();
    });
  }

  /** The newest configuration, once. Earlier ones that nobody took are dropped, as the protocol allows. */
  takeConfiguration(): Configuration | null {
    const received = this.#received;
    if (!received) return null;
    this.#received = null;
    this.#serialToAck = received.serial;
    return received.configuration;
  }

  /** Acknowledges the configuration taken last, and says which part of the coming frame is the window. */
  beforeCommit(geometry: Rect): void {
    if (this.#serialToAck !== null) this.xdgSurface.ackConfigure(this.#serialToAck);
    this.#serialToAck = null;
    if (sameRect(geometry, this.#geometry)) return;
    this.#geometry = geometry;
    this.xdgSurface.setWindowGeometry(geometry.x, geometry.y, geometry.width, geometry.height);
  }

  /** What the role's own events have said so far. */
  protected abstract get describedConfiguration(): Configuration;
}
