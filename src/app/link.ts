import { ProtocolError } from '../../protocols/errors.js';
import { ConnectionEvent, EVT_CONNECTION_LOST, EVT_CONNECTION_RESTORED } from '../events/connection-events.js';
import type { EventType } from '../events/event-type.js';
import type { EvtHandler } from '../events/evt-handler.js';
import { connectInputMethods } from '../input/text/input-method.js';
import { hasOwnKeyboard, watchForKeyboard } from '../kiosk/keyboard/setting.js';
import type { Platform } from '../platform/platform.js';
import { announce } from '../runtime/announce.js';
import type { Runtime } from '../runtime/runtime.js';
import { announceDisplayChanges } from '../shell/display.js';
import { connectDataTransfer } from '../transfer/connect.js';
import type { Dialler } from './dialler.js';
import { readInputWhileBusy } from './input-thread.js';

/** What a link needs besides the runtime. */
export interface LinkOptions {
  readonly dialler: Dialler;
  readonly reconnects: boolean;
  readonly usesInputThread: boolean;
  /** Gets the connection's events after the windows. */
  readonly application: EvtHandler;
  /** The connection is lost, and there will be no other. */
  onFatalLoss(error: Error): void;
}

/** Joins the runtime to a compositor, and to the next one if that is lost. Windows keep their state in between. */
export class Link {
  #keepsProcessAlive = false;
  #isClosed = false;

  constructor(
    private readonly runtime: Runtime,
    private readonly options: LinkOptions,
  ) {}

  /** Starts to use the runtime's platform. Resolves once its seats and outputs are known, or it is lost. */
  async start(): Promise<void> {
    const { runtime } = this;
    const { platform } = runtime;
    platform.onLost((error) => this.#onLost(platform, error));
    platform.keepProcessAlive(this.#keepsProcessAlive);
    connectDataTransfer(runtime);
    connectInputMethods(runtime, hasOwnKeyboard);
    watchForKeyboard(runtime);
    if (this.options.usesInputThread) readInputWhileBusy(platform);
    platform.seats.start(runtime.input);
    // Whether the seats have a keyboard decides how the first window is activated.
    await platform.roundtrip();
    if (platform.connection.isClosed) return;
    platform.isReady = true;
    announceDisplayChanges(this.options.application);
  }

  /** Sets whether the connection, or the wait for one, keeps Node running. */
  keepProcessAlive(keep: boolean): void {
    this.#keepsProcessAlive = keep;
    this.runtime.platform.keepProcessAlive(keep);
    this.options.dialler.keepProcessAlive(keep);
  }

  /** Disconnects for good. */
  close(): void {
    this.#isClosed = true;
    this.runtime.platform.isReady = false;
    this.options.dialler.stop();
    this.runtime.platform.close();
  }

  #onLost(platform: Platform, error: Error): void {
    const wasUp = platform.isReady;
    platform.isReady = false;
    for (const host of [...this.runtime.hosts]) host.dropSurface();
    platform.close();
    if (wasUp) this.#announce(EVT_CONNECTION_LOST, error);
    if (this.#isClosed) return;
    if (!this.options.reconnects) return this.options.onFatalLoss(error);
    // That is a fault of ours or of the compositor, which reconnecting would hide.
    if (error instanceof ProtocolError) process.emitWarning(error);
    void this.#reconnect(platform, error);
  }

  async #reconnect(lost: Platform, error: Error): Promise<void> {
    const platform = await this.options.dialler.redial();
    if (!platform) return;
    if (this.#isClosed) return platform.close();
    for (const name of ['clipboard', 'primary'] as const) {
      const { own } = lost.data[name];
      if (own) platform.data[name].set(own);
    }
    this.runtime.platform = platform;
    await this.start();
    if (!platform.isReady) return;
    for (const host of this.runtime.hosts) host.requestFrame();
    this.#announce(EVT_CONNECTION_RESTORED, error);
  }

  #announce(type: EventType<ConnectionEvent>, error: Error): void {
    announce(this.runtime, this.options.application, () => new ConnectionEvent(type, error));
  }
}
