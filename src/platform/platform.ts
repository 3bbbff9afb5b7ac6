import { Connection } from '../../protocols/connection.js';
import type { ProxyClass } from '../../protocols/descriptor.js';
import { WpFractionalScaleManagerV1 } from '../../protocols/generated/fractional-scale-v1.js';
import { WpViewporter } from '../../protocols/generated/viewporter.js';
import { WlCompositor, type WlSurface } from '../../protocols/generated/wayland.js';
import { XdgWmBase } from '../../protocols/generated/xdg-shell.js';
import type { AnyProxy } from '../../protocols/proxy.js';
import { ShmContext } from '../../render/shm/index.js';
import { loadSkia } from '../../render/skia.js';
import { reportError } from '../events/dispatch-context.js';
import { Congestion } from './congestion.js';
import { FocusBarrier } from './focus-barrier.js';
import { Outputs } from './outputs.js';
import { Seats } from './seat/seats.js';
import type { Surface } from './surface.js';
import { DataDevices } from './transfer/data-devices.js';

/** One connection to a compositor, with the globals that the toolkit uses. */
export class Platform {
  readonly compositor: WlCompositor;
  readonly wmBase: XdgWmBase;
  readonly outputs: Outputs;
  readonly focusBarrier: FocusBarrier;
  readonly congestion: Congestion;
  readonly viewporter: WpViewporter | null;
  readonly fractionalScale: WpFractionalScaleManagerV1 | null;
  readonly data: DataDevices;
  readonly seats: Seats = new Seats(this);
  /** The live surfaces that show windows. Each adds and removes itself. */
  readonly surfaces = new Map<WlSurface, Surface>();
  /** Whether windows may be shown: the compositor has described its seats and outputs, and is still there. */
  isReady = false;
  readonly #extensions = new Map<ProxyClass, AnyProxy | null>();

  private constructor(
    readonly connection: Connection,
    readonly shm: ShmContext,
  ) {
    // The bindings go further, to versions with events and states that the toolkit does not act on.
    this.compositor = connection.bind(WlCompositor, 5);
    this.wmBase = connection.bind(XdgWmBase, 5);
    this.focusBarrier = new FocusBarrier(connection);
    this.congestion = new Congestion(connection);
    this.outputs = new Outputs(connection);
    this.viewporter = connection.tryBind(WpViewporter);
    this.fractionalScale = connection.tryBind(WpFractionalScaleManagerV1);
    this.data = new DataDevices(this);
    this.wmBase.on('ping', (serial) => this.wmBase.pong(serial));
    connection.onListenerError = (error): void => reportError(error);
    connection.unref();
  }

  /** Connects while the renderer is still loading. */
  static async open(display: string | undefined): Promise<Platform> {
    // `ShmContext.create` waits for it, and reports a failure.
    loadSkia().catch(() => undefined);
    const connection = await Connection.open({ display });
    try {
      return new Platform(connection, await ShmContext.create(connection));
    } catch (error) {
      connection.close();
      throw error;
    }
  }

  /** An optional global at its first version, bound at first use; null if the compositor lacks it. */
  extension<T extends AnyProxy>(Class: ProxyClass<T>): T | null {
    if (!this.#extensions.has(Class)) this.#extensions.set(Class, this.connection.tryBind(Class, 1));
    return this.#extensions.get(Class) as T | null;
  }

  /** The surface that an event names; null if it has been dropped since. */
  surfaceOf(wlSurface: WlSurface | null): Surface | null {
    return (wlSurface && this.surfaces.get(wlSurface)) ?? null;
  }

  /** Calls the listener if the connection ends for any reason but `close()`. */
  onLost(listener: (error: Error) => void): void {
    this.connection.on('close', (error) => {
      if (error) listener(error);
    });
  }

  /** Sets whether the connection keeps Node running. */
  keepProcessAlive(keep: boolean): void {
    if (keep) this.connection.ref();
    else this.connection.unref();
  }

  /** Resolves when the compositor has handled every request so far, or is gone. */
  async roundtrip(): Promise<void> {
    // A loss is reported once, through onLost.
    await this.connection.roundtrip().catch(() => undefined);
  }

  /** Disconnects, and frees every protocol object. */
  close(): void {
    this.seats.dispose();
    this.shm.dispose();
    this.connection.close();
  }
}
