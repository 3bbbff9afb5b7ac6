import { basename } from 'node:path';
import { requireNode } from '../../ffi/node-only.js';
import { checkOptions } from '../../protocols/options.js';
import { isRendering, whenRendered } from '../../render/image/renditions.js';
import { startAtSpi } from '../accessibility/atspi/start.js';
import { badArgument, toText } from '../base/arguments.js';
import { followAppearance, type Appearance } from '../desktop/appearance.js';
import { setDispatchContext, throwUncaught } from '../events/dispatch-context.js';
import type { Event } from '../events/event.js';
import { EvtHandler, HANDLER } from '../events/evt-handler.js';
import { InputRouters } from '../input/routers.js';
import { InactivityWatch } from '../kiosk/inactivity.js';
import { chooseLocale } from '../locale/tags.js';
import type { Platform } from '../platform/platform.js';
import { allowDesktop, desktopLeft } from '../platform/portal/access.js';
import { whenProbed } from '../platform/screen-probe.js';
import { setRuntime, type Runtime } from '../runtime/runtime.js';
import { Scheduler } from '../runtime/scheduler.js';
import { startHelp } from '../shell/help/start.js';
import { closeAll } from '../tree/closing.js';
import { applicationDirection } from '../tree/direction.js';
import { IdlePass } from '../tree/idle-pass.js';
import { destroyNow, destroyPending } from '../tree/lifetime.js';
import { startFailureTips } from '../validation/failure-tip.js';
import { switchLocale } from '../window/locale-switching.js';
import type { Window } from '../window/window.js';
import { Dialler } from './dialler.js';
import './features.js';
import { startHeapTrimming } from './heap-trimming.js';
import { Link } from './link.js';
import { closeUnattended } from './shutdown.js';
import { startHooks } from './start-hooks.js';
import { StopSignals } from './stop-signals.js';

/** How to start the application. */
export interface AppOptions {
  /** Tells the desktop which application the windows belong to: the `.desktop` file's name, without its ending. */
  readonly appId?: string;
  /** A socket's name or absolute path. The default is `WAYLAND_DISPLAY`. */
  readonly display?: string;
  /** A tag such as `'de'`, or `'system'`, as for `setLocale`. Left out, the locale stays as it is: English at first. */
  readonly locale?: string;
  /** True waits for a compositor that has not started yet, and outlives one that dies, with every window's state. */
  readonly reconnect?: boolean;
  /** False leaves SIGTERM and SIGINT to the program. By default they send every window a forced close. */
  readonly handleSignals?: boolean;
  /**
   * `'system'` follows the desktop's scheme, accent, contrast, motion, font, title bar buttons and double-click time, also
   * while running. The start waits at most a quarter of a second for them. The default is `'built-in'`.
   */
  readonly appearance?: 'system' | 'built-in';
  /**
   * False keeps the application from the desktop's portals and programs: file dialogs are the built-in ones, and nothing
   * is launched, notified or printed. On a compositor of the test kit, that is the default for the user's own bus.
   */
  readonly desktop?: boolean;
  /** False keeps the application off the accessibility bus, and so hides it from screen readers. */
  readonly accessibility?: boolean;
  /**
   * False does without the thread that takes in input during a slow handler, lest the compositor drop the program. The
   * thread starts with the first window if there is a seat, takes about 8 MiB, and sleeps between events. It holds up
   * to 2 MiB of them, over a minute of a 1,000 Hz mouse, so that a hung program cannot fill the memory. There is none
   * with ffi-napi or in a worker. If it cannot start there is one warning, and the next connection tries again.
   */
  readonly inputThread?: boolean;
  /**
   * False leaves it to V8 alone when to collect garbage. By default it is prompted, to keep resident memory level. That
   * happens once the old generation has grown by an eighth and by 4 MiB, never in the first five seconds or when idle,
   * and with a rest of 100 ms per MiB of heap. No V8 flag is set: the prompt is an untouched 65 MiB `ArrayBuffer`,
   * which shows for a moment as `external` memory but is never resident.
   */
  readonly trimHeap?: boolean;
}

/** `whenIdle` gives up waiting for quiet after this many rounds, so that an endless animation cannot hold it. */
const MAX_SETTLE_ROUNDS = 32;

/** The running application. There is one at a time; subclass it, or assign to its hooks, to override them. */
export class App extends EvtHandler {
  static #current: App | null = null;
  static #isStarting = false;
  /** What `start` hands to the constructor. Not arguments, which a subclass's constructor would have to pass on. */
  static #handover: { platform: Platform; dialler: Dialler; appId: string; options: AppOptions } | null = null;

  readonly #runtime: Runtime;
  readonly #link: Link;
  readonly #inactivity: InactivityWatch;
  readonly #stopSignals = new StopSignals(() => this.#shutDown(null));
  readonly #stopHelp: () => void;
  readonly #stopFailureTips: () => void;
  readonly #idlePass = new IdlePass(this, () => this.wakeUpIdle());
  #stopAtSpi: (() => void) | null = null;
  #loopWaiters: { resolve(): void; reject(error: Error): void }[] = [];
  #exiting: Promise<boolean> | null = null;
  #failure: Error | null = null;

  /** Only `App.start` constructs an application. A subclass's constructor takes no arguments. */
  constructor() {
    super();
    if (!App.#handover) throw new Error('new App: use `await App.start({ appId })` instead');
    const { platform, dialler, appId, options } = App.#handover;
    App.#handover = null;
    const scheduler = new Scheduler(() => this.#runIdlePass());
    this.#runtime = {
      appId,
      platform,
      scheduler,
      input: new InputRouters(scheduler),
      topLevels: new Set(),
      hosts: new Set(),
      topLevelsChanged: (): void => {
        const hasWindows = this.#runtime.topLevels.size > 0;
        this.#link.keepProcessAlive(hasWindows);
        this.#stopSignals.listen(hasWindows && options.handleSignals !== false);
        scheduler.requestIdle();
      },
    };
    this.#link = new Link(this.#runtime, {
      dialler,
      reconnects: Boolean(options.reconnect),
      usesInputThread: options.inputThread !== false,
      application: this,
      onFatalLoss: (error) => void this.#shutDown(error),
    });
    setRuntime(this.#runtime);
    if (options.trimHeap !== false) startHeapTrimming(scheduler);
    this.#inactivity = new InactivityWatch(this.#runtime, this);
    this.#stopHelp = startHelp(this.#runtime);
    this.#stopFailureTips = startFailureTips(this.#runtime);
    setDispatchContext({
      lastHandler: this,
      handleError: (error, event) => this.#handleError(error, event),
      defer: (call) => scheduler.defer(call),
      noteActivity: () => scheduler.noteActivity(),
    });
  }

  /** Connects to the compositor and loads the renderer. An earlier application that has no windows left is ended. */
  static async start<T extends App>(this: { readonly prototype: T }, options: AppOptions = {}): Promise<T> {
    requireNode();
    if (typeof options !== 'object' || options === null) throw badArgument('App.start', '{ appId }', options);
    // A subclass's own `start` may take more.
    if ((this as unknown as typeof App).start === App.start) {
      checkOptions('App.start', options, [
        'appId',
        'display',
        'locale',
        'reconnect',
        'handleSignals',
        'appearance',
        'desktop',
        'accessibility',
        'inputThread',
        'trimHeap',
      ]);
    }
    const appId = toText('App.start', 'appId', options.appId ?? basename(process.argv[1] ?? 'wayframe'));
    const locale = options.locale === undefined ? null : chooseLocale('App.start', options.locale);
    if (![undefined, 'system', 'built-in'].includes(options.appearance)) {
      throw badArgument('App.start', "an appearance of 'system' or 'built-in'", options.appearance);
    }
    let appearance: Appearance | undefined;
    if (App.#isStarting) throw new Error('App.start: another start is under way; await that one instead');
    App.#isStarting = true;
    try {
      for (const hook of startHooks) await hook();
      if (App.#current) await App.#current.#makeWay();
      if (locale) await switchLocale(locale);
      allowDesktop(options.desktop, options.display);
      if (options.appearance === 'system') appearance = followAppearance(appId);
      const dialler = new Dialler(options.display);
      App.#handover = { platform: await dialler.dial(Boolean(options.reconnect)), dialler, appId, options };
      dialler.keepProcessAlive(false);
      const app = new (this as new () => T)();
      App.#current = app;
      if (options.accessibility !== false) app.#stopAtSpi = startAtSpi(app.#runtime);
      await app.#link.start();
      await appearance?.settle(app.#runtime.scheduler);
      if (app.#failure) throw app.#failure;
      return app;
    } catch (error) {
      appearance?.stop();
      throw error;
    } finally {
      App.#isStarting = false;
      App.#handover = null;
    }
  }

  /** The running application, if there is one. */
  static get(): App | null {
    return App.#current;
  }

  /** Whether there is a compositor. With `reconnect`, this is false while the application waits for the next one. */
  isConnected(): boolean {
    return this.#runtime.platform.isReady;
  }

  /**
   * Has `EVT_INACTIVITY` sent whenever there is no input for this many milliseconds, counting from now. Null ends that.
   * Pointer, touch, key and input-method activity counts, also in menus, modal dialogs and the on-screen keyboard; a
   * window that appears under a still pointer does not. It keeps no process alive.
   */
  setInactivityTimeout(milliseconds: number | null): void {
    this.#inactivity.setTimeout(milliseconds);
  }

  /** The timeout in milliseconds, or null. */
  getInactivityTimeout(): number | null {
    return this.#inactivity.timeout;
  }

  /** Starts the quiet period afresh, for activity that is not input, such as a card in a reader. Sends no event. */
  resetInactivity(): void {
    this.#inactivity.reset();
  }

  /** The milliseconds since the last input, `resetInactivity` or the start. It needs no timeout. */
  getInactiveTime(): number {
    return this.#inactivity.inactiveTime;
  }

  /** The direction that the locale gives to windows: `Layout_LeftToRight` or `Layout_RightToLeft`. */
  getLayoutDirection(): number {
    return applicationDirection();
  }

  /** The frames and dialogs that exist, oldest first. */
  getTopLevelWindows(): Window[] {
    return [...this.#runtime.topLevels].map((node) => node.window);
  }

  /**
   * Resolves when the last top-level window is gone, and rejects if the connection is lost for good. Events flow whether or not
   * anyone awaits it.
   */
  mainLoop(): Promise<void> {
    if (this.#hasEnded) return this.#failure ? Promise.reject(this.#failure) : Promise.resolve();
    this.#runtime.scheduler.requestIdle();
    return new Promise((resolve, reject) => this.#loopWaiters.push({ resolve, reject }));
  }

  /**
   * Asks every top-level window to close, then ends the application and disconnects. Resolves to false, and the
   * application goes on, if a window vetoes; with `force` none can.
   */
  exit(force = false): Promise<boolean> {
    if (this.#exiting && !force) return this.#exiting;
    const exiting = this.#closeAll(force).finally(() => {
      if (this.#exiting === exiting) this.#exiting = null;
    });
    return (this.#exiting = exiting);
  }

  /** Resolves once pending events, layout and painting are done and the compositor, if there is one, has the result. */
  async whenIdle(): Promise<void> {
    const { scheduler, hosts } = this.#runtime;
    // The caller may be a handler in the middle of a turn.
    await Promise.resolve();
    if (!this.#hasEnded) scheduler.requestIdle();
    for (let round = 0; round < MAX_SETTLE_ROUNDS && !this.#hasEnded; round++) {
      for (const host of hosts) if (!host.isSettled) scheduler.requestFrame(host);
      scheduler.runTurn(true);
      const turns = scheduler.turnCount;
      if (isRendering()) {
        await whenRendered();
        continue;
      }
      const { platform } = this.#runtime;
      await whenProbed(platform);
      await platform.roundtrip();
      const wasQuiet = scheduler.turnCount === turns && !scheduler.hasWork && !isRendering();
      if (wasQuiet && [...hosts].every((host) => host.isSettled)) return;
    }
  }

  /** Asks for an idle pass. Needed when state that update-UI handlers read changes outside any event handler. */
  wakeUpIdle(): void {
    if (!this.#hasEnded) this.#runtime.scheduler.requestIdle();
  }

  /**
   * Gets what a handler or hook threw or rejected with, and the event if there was one. By default the error becomes
   * an uncaught exception.
   */
  onError(error: unknown, _event: Event | null): void {
    throwUncaught(error);
  }

  get #hasEnded(): boolean {
    return this[HANDLER].isRetired;
  }

  #handleError(error: unknown, event: Event | null): void {
    try {
      this.onError(error, event);
    } catch (hookError) {
      throwUncaught(hookError);
    }
  }

  #runIdlePass(): void {
    const { topLevels } = this.#runtime;
    this.#idlePass.run(topLevels);
    destroyPending(topLevels);
    if (topLevels.size === 0) this.#finishLoop();
  }

  #finishLoop(): void {
    for (const waiter of this.#loopWaiters.splice(0)) {
      if (this.#failure) waiter.reject(this.#failure);
      else waiter.resolve();
    }
  }

  async #closeAll(force: boolean): Promise<boolean> {
    if (!(await closeAll(force))) return false;
    // Leave the stack of whichever handler asked.
    await Promise.resolve();
    this.#end();
    return true;
  }

  /** Ends the application when nobody can be asked, giving the close handlers time to save. */
  async #shutDown(failure: Error | null): Promise<void> {
    this.#failure ??= failure;
    const isUnheard = this.#runtime.topLevels.size > 0 && this.#loopWaiters.length === 0;
    if (failure && isUnheard) process.emitWarning(failure);
    this.#exiting = closeUnattended().then(() => {
      this.#end();
      return true;
    });
    await this.#exiting;
  }

  async #makeWay(): Promise<void> {
    await this.#exiting;
    if ([...this.#runtime.topLevels].some((node) => !node.isBeingDeleted)) {
      throw new Error('App.start: an application is already running; use App.get(), or `await app.exit()` first');
    }
    this.#end();
  }

  #end(): void {
    if (this.#hasEnded) return;
    const { topLevels, scheduler } = this.#runtime;
    this.#stopAtSpi?.();
    for (const node of topLevels) destroyNow(node);
    this[HANDLER].isRetired = true;
    this[HANDLER].bindings?.clear();
    this.#link.close();
    this.#inactivity.dispose();
    this.#stopHelp();
    this.#stopFailureTips();
    this.#runtime.input.dispose();
    scheduler.clear();
    setRuntime(null);
    setDispatchContext(null);
    desktopLeft.emit();
    App.#current = null;
    this.#finishLoop();
  }
}
