import type { ChildProcess } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { realTime } from '../../ffi/event-loop.js';
import { checkOptions } from '../../protocols/options.js';
import { testDisplays } from '../platform/portal/access.js';
import { Input } from './input.js';
import { checkScale, DESKTOP_COLOUR, type Launched } from './launcher.js';
import { NO_BUSES, type RuntimeFolder } from './runtime-folder.js';
import type { Screenshot } from './screenshot.js';
import { roundtrip } from './sockets.js';
import type { CompositorKind } from './start.js';
import { waitFor, type WaitOptions } from './wait.js';

/** What a compositor shows until its shell has drawn. */
const BLANK_COLOURS = ['#000000', '#3f3f3f', '#404040'];
/** After this many milliseconds, a blank colour is taken to be a client's own. */
const BLANK_PATIENCE = 5_000;

/**
 * A private compositor, from `startCompositor`. It does not keep the process alive, and ends when the process does.
 * Even after SIGKILL, a watcher process ends it and removes its folder.
 */
export class Compositor {
  /** Which compositor this is. */
  readonly kind: CompositorKind;
  /** The absolute path of the Wayland socket: the `display` to connect to. */
  readonly socketPath: string;
  /**
   * The variables that lead a child process here, and off the user's session bus. Spread them over `process.env`. On
   * sway they include `SWAYSOCK`.
   */
  readonly env: Readonly<Record<string, string>>;
  /** The compositor's process id, which `restart` changes. */
  pid: number;
  /** The colour of the empty desktop, as `#rrggbb`. */
  readonly background: string = DESKTOP_COLOUR;
  readonly #folder: RuntimeFolder;
  readonly #input: Input | undefined;
  #launched: Launched;
  #isKilled = false;
  #lastChange: Promise<unknown> = Promise.resolve();
  #lastCapture: Promise<unknown> = Promise.resolve();

  /** @internal */
  constructor(folder: RuntimeFolder, launched: Launched, kind: CompositorKind) {
    this.kind = kind;
    this.#folder = folder;
    this.#launched = launched;
    this.pid = launched.pid;
    this.socketPath = join(folder.path, launched.socketName);
    testDisplays.add(this.socketPath);
    this.env = Object.freeze({
      ...NO_BUSES,
      XDG_RUNTIME_DIR: folder.path,
      WAYLAND_DISPLAY: launched.socketName,
      ...launched.env,
    });
    this.#input =
      launched.devices &&
      new Input(
        () => this.#launched.devices!,
        () => roundtrip(this.socketPath),
      );
  }

  /** The real pointer and keyboard. Throws on headless Weston, which has none. */
  get input(): Input {
    if (this.#input) return this.#input;
    throw new Error(
      "Compositor.input: headless Weston has no input devices; start another kind, such as 'weston-x11'.",
    );
  }

  /**
   * Runs a sway command, such as `'kill'` or `'output * scale 1.5'`. Rejects if sway refuses it. `create_output` adds
   * `X11-2`, then `X11-3`, at the starting size and scale. `output X11-2 unplug`, given on its own, removes one, even
   * the last; after that, sway 1.7 sends the old windows no more pointer motion.
   */
  async command(text: string): Promise<void> {
    await this.#message('command', 'command', text);
  }

  /** Resolves to sway's description of its state, parsed from JSON. */
  query(subject: 'tree' | 'outputs' | 'inputs' | 'seats' | 'workspaces'): Promise<unknown> {
    return this.#message('query', `get_${subject}`, '');
  }

  /** Gives the output another scale, at the same size in device pixels. Rejects on Weston, which cannot. */
  async setScale(scale: number): Promise<void> {
    checkScale('Compositor.setScale', scale);
    const { setScale } = this.#running('setScale');
    if (!setScale)
      throw new Error("Compositor.setScale: Weston keeps its scale; start kind 'sway', 'gnome' or 'kwin'.");
    await setScale(scale);
  }

  /** @internal Runs JavaScript inside GNOME Shell or KWin, and resolves to the JSON value of its last expression. */
  async evaluate(script: string): Promise<unknown> {
    const { evaluate } = this.#running('evaluate');
    if (!evaluate) throw new Error("Compositor.evaluate: only kinds 'gnome' and 'kwin' run scripts.");
    return evaluate(script);
  }

  /**
   * What the compositor shows now, captured by the compositor itself. It spans all outputs, at the largest scale among
   * them.
   */
  screenshot(): Promise<Screenshot> {
    const capture = this.#lastCapture.then(() => this.#running('screenshot').capture());
    this.#lastCapture = capture.catch(() => {});
    return capture;
  }

  /**
   * Takes screenshots until `predicate` gives a truthy value, and resolves to that screenshot.
   * On a timeout the last one is saved, and the error says where.
   */
  async waitForScreenshot(
    predicate: (screenshot: Screenshot) => unknown,
    options: WaitOptions = {},
  ): Promise<Screenshot> {
    checkOptions('waitForScreenshot', options, ['timeout', 'message']);
    const { timeout, message } = options;
    if (typeof predicate !== 'function') {
      throw new TypeError(`waitForScreenshot: the predicate is ${String(predicate)}; pass a function.`);
    }
    let last: Screenshot | undefined;
    const describeFailure = (): string => {
      const subject = typeof message === 'function' ? message() : (message ?? String(predicate));
      if (!last) return subject;
      const path = join(mkdtempSync(join(tmpdir(), 'wayframe-screenshot-')), 'last.png');
      last.save(path);
      return `${subject}\nThe last screenshot is ${path}`;
    };
    return waitFor(
      async () => {
        last = await this.screenshot();
        return (await predicate(last)) ? last : null;
      },
      { timeout, message: describeFailure },
    );
  }

  /** Ends the compositor as a crash does, with SIGKILL. Its folder and dead socket stay. Safe to call again. */
  kill(): Promise<void> {
    return this.#inTurn(() => this.#kill());
  }

  /** Kills the compositor if it runs, and starts it again on the same socket. Resolves once screenshots work. */
  restart(): Promise<void> {
    return this.#inTurn(async () => {
      await this.#kill();
      this.#folder.recover();
      this.#launched = await this.#launched.relaunch();
      this.pid = this.#launched.pid;
      this.#isKilled = false;
      await this.connectInput();
      const deadline = realTime.now() + BLANK_PATIENCE;
      await this.waitForScreenshot((shot) => !BLANK_COLOURS.includes(shot.pixel(0, 0)) || realTime.now() > deadline, {
        timeout: 30_000,
        message: 'the compositor to draw again',
      });
    });
  }

  /** @internal Ends a detached child's process group along with the compositor. */
  adopt(child: ChildProcess): void {
    this.#folder.adoptGroup(child);
  }

  /** @internal Gives a newly launched compositor its pointer and keyboard. */
  async connectInput(): Promise<void> {
    if (!this.#launched.devices) return;
    await this.#launched.devices.connect();
    await roundtrip(this.socketPath);
  }

  /** Ends the compositor and removes its runtime folder. Safe to call again. */
  stop(): Promise<void> {
    return this.#folder.close();
  }

  #kill(): Promise<void> {
    this.#isKilled = true;
    return this.#folder.kill(this.#launched.pid);
  }

  #inTurn(change: () => Promise<void>): Promise<void> {
    const done = this.#lastChange.then(change);
    this.#lastChange = done.catch(() => {});
    return done;
  }

  #running(call: string): Launched {
    this.#folder.checkRunning();
    if (this.#isKilled) throw new Error(`Compositor.${call}: the compositor has been killed; await restart() first.`);
    return this.#launched;
  }

  async #message(call: string, type: string, text: string): Promise<unknown> {
    const { message } = this.#running(call);
    if (!message) throw new Error(`Compositor.${call}: only sway takes commands; start kind 'sway'.`);
    if (typeof text !== 'string') throw new TypeError(`Compositor.${call}: got ${String(text)}; pass a string.`);
    return message(type, text);
  }
}
