import { waitFor } from './wait.js';
import type { Xvfb } from './xvfb.js';

/** Beyond the largest screen. */
const OUT_OF_REACH = 20_000;

/** The X windows behind sway's outputs. The oldest covers the screen and takes the input. */
export class SwayOutputs {
  readonly #windows = new Map<string, number>();

  /** `listNames` asks sway for its outputs, oldest first. */
  constructor(
    private readonly xvfb: Xvfb,
    private readonly listNames: () => Promise<string[]>,
  ) {}

  /** Takes note of new outputs, and keeps them from covering the oldest. */
  async arrange(): Promise<void> {
    const names = (await this.listNames()).filter((name) => !this.#windows.has(name));
    const known = [...this.#windows.values()];
    const fresh = await waitFor(
      async () => {
        const windows = (await this.xvfb.windows()).filter((window) => !known.includes(window));
        return windows.length === names.length && windows.sort((a, b) => a - b);
      },
      { timeout: 30_000, message: 'sway to open a window for each output' },
    );
    names.forEach((name, index) => this.#windows.set(name, fresh[index]!));
    const [first, ...others] = this.#windows.values();
    for (const window of others) await this.xvfb.xdotool('windowmove', window, OUT_OF_REACH, 0);
    if (first) await this.xvfb.xdotool('windowmove', first, 0, 0, 'windowfocus', first);
  }

  /** Removes an output by closing its window, as sway before 1.8 has no command for that. */
  async unplug(name: string): Promise<void> {
    const window = this.#windows.get(name);
    if (!window) {
      const names = [...this.#windows.keys()].join(', ');
      throw new RangeError(`Compositor.command: there is no output ${name} to unplug; the outputs are: ${names}.`);
    }
    await this.xvfb.client.closeWindow(window);
    await waitFor(async () => !(await this.listNames()).includes(name), { message: `sway to drop ${name}` });
    this.#windows.delete(name);
    await this.arrange();
  }
}
