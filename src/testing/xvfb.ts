import { randomBytes } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { LaunchOptions } from './launcher.js';
import type { Program, RuntimeFolder, Variables } from './runtime-folder.js';
import { waitFor } from './wait.js';
import { authorityFile, X11Client } from './x11.js';

const XVFB: Program = { command: 'Xvfb', debianPackage: 'xvfb' };
const SETXKBMAP: Program = { command: 'setxkbmap', debianPackage: 'x11-xkb-utils' };
// xdotool only warns about a key that it does not know.
const XDOTOOL: Program = { command: 'xdotool', debianPackage: 'xdotool', failurePattern: /No such key name.*/ };

/** A private X server. A compositor runs in a window that fills it, and takes its input from there. */
export class Xvfb {
  #hasFocused = false;
  /** The variables that lead a program here. */
  readonly env: Variables;

  private constructor(
    private readonly folder: RuntimeFolder,
    display: number,
    /** For what xdotool cannot do. */
    readonly client: X11Client,
    /** The screen's width and height in pixels. */
    readonly size: readonly [number, number],
    /** The file that admits a client. */
    readonly authorityPath: string,
  ) {
    this.env = { DISPLAY: `:${display}`, XAUTHORITY: authorityPath };
  }

  /** Starts a server on a free display, with the size of the output and the keyboard layout. */
  static async start(folder: RuntimeFolder, options: LaunchOptions): Promise<Xvfb> {
    const [width, height] = [Math.round(options.width * options.scale), Math.round(options.height * options.scale)];
    const cookie = randomBytes(16);
    const authorityPath = join(folder.path, 'Xauthority');
    writeFileSync(authorityPath, authorityFile(cookie), { mode: 0o600 });
    await folder.start(XVFB, [
      ...['-displayfd', '1', '-auth', authorityPath, '-screen', '0', `${width}x${height}x24`],
      ...['-nolisten', 'tcp', '-extension', 'GLX', '-noreset'],
      '-r', // Wayland clients repeat keys themselves
    ]);
    const display = await folder.waitFor('Xvfb to choose a display', () =>
      /^(\d+)\n/m.exec(readFileSync(folder.logOf(XVFB), 'utf8')),
    );
    const socketPath = `/tmp/.X11-unix/X${display[1]}`;
    folder.adopt(socketPath);
    const server = new Xvfb(
      folder,
      Number(display[1]),
      new X11Client(socketPath, cookie),
      [width, height],
      authorityPath,
    );
    await server.client.prepareAtoms();
    await server.#setLayout(options);
    return server;
  }

  /** Runs xdotool, with no shell between, and resolves to its output. */
  async xdotool(...args: (string | number)[]): Promise<string> {
    return String(await this.folder.run(XDOTOOL, args.map(String), { ...this.env, LC_ALL: 'C.UTF-8' }));
  }

  /** The ids of the top-level windows that are shown. */
  async windows(): Promise<number[]> {
    const found = await this.xdotool('search', '--onlyvisible', '--maxdepth', 1, '--name', '');
    // The root window comes first.
    return found.trim().split('\n').slice(1).map(Number);
  }

  /** Does a window manager's job: focuses the compositor's window. Leaves the pointer in the far corner. */
  async focusCompositor(): Promise<void> {
    const id = await waitFor(async () => (await this.windows())[0], {
      timeout: 30_000,
      message: 'the compositor to open its window on Xvfb',
    });
    // After a restart the root window has the focus, and passes keys to the window under the pointer. Moving the focus
    // then would make Weston take the keyboard, for good, from a client that has already reconnected.
    const focus = this.#hasFocused ? [] : ['windowfocus', id];
    this.#hasFocused = true;
    // Weston adds up relative motion, and may start out of step. Visiting opposite corners corrects that.
    await this.xdotool(...focus, 'mousemove', 0, 0);
    await this.xdotool('mousemove', ...this.size.map((side) => side - 1));
  }

  async #setLayout({ keyboardLayout, keyboardOptions }: LaunchOptions): Promise<void> {
    const args = ['-rules', 'evdev', '-model', 'pc105', '-layout', keyboardLayout, '-option', keyboardOptions];
    try {
      await this.folder.run(SETXKBMAP, args, this.env);
    } catch (cause) {
      const remedy = "pass XKB layouts such as 'de' or 'us,ru'";
      throw new Error(`startCompositor: cannot load keyboardLayout '${keyboardLayout}'; ${remedy}. ${String(cause)}`, {
        cause,
      });
    }
  }
}
