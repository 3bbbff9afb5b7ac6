import type { Size } from '../../render/geometry.js';
import * as wx from '../index.js';
import { startCompositor, type Compositor } from '../testing/index.js';
import { cropToWindows, savePicture, settledPicture } from './picture.js';
import type { Exhibit } from './view-window.js';

const APP_ID = 'org.wayframe.View';
const FIRST_OUTPUT = { width: 1280, height: 1024 };
/** Room on the output for what lies around a window. */
const SURROUND = 128;
const LARGEST_SIDE = 8192;

/** Where `wayframe view` shows a resource. */
export interface Stage {
  /** Replaces what is on show. If `build` throws, the old stays. */
  present(build: () => Exhibit): Promise<void>;
  /** Resolves when the user has closed the window. */
  closed(): Promise<void>;
  /** Ends the application. */
  stop(): Promise<void>;
}

/** Shows resources on the user's desktop. */
export class DesktopStage implements Stage {
  #app: wx.App | undefined;
  #window: wx.Window | undefined;

  /** See `Stage`. */
  async present(build: () => Exhibit): Promise<void> {
    this.#app ??= await wx.App.start({ appId: APP_ID });
    const { window } = build();
    window.show();
    // A dialog's buttons only hide it.
    window.bind(wx.EVT_SHOW, (event) => void (event.isShown() || window.destroy()));
    if (this.#window?.isBeingDeleted() === false) this.#window.destroy();
    this.#window = window;
  }

  /** See `Stage`. */
  async closed(): Promise<void> {
    await this.#app?.mainLoop();
  }

  /** See `Stage`. */
  async stop(): Promise<void> {
    await this.#app?.exit(true);
  }
}

/** Shows resources on a private compositor, and saves their pictures. */
export class PictureStage implements Stage {
  readonly #path: () => string;
  #output: Size = FIRST_OUTPUT;
  #compositor: Compositor | undefined;
  #app: wx.App | undefined;

  /** `path` is asked whenever there is a picture to save. */
  constructor(path: () => string) {
    this.#path = path;
  }

  /** See `Stage`. */
  async present(build: () => Exhibit): Promise<void> {
    const compositor = (this.#compositor ??= await startCompositor(this.#output));
    const app = (this.#app ??= await wx.App.start({ appId: APP_ID, display: compositor.socketPath }));
    const { window, menu } = build();
    if (this.#growFor(window.getSize())) {
      await this.stop();
      return this.present(build);
    }
    try {
      window.show();
      await app.whenIdle();
      if (menu) void window.popupMenu(menu, 12, 40);
      await app.whenIdle();
      const shot = await settledPicture(compositor, { timeout: 60_000, message: 'the window to show' });
      const path = this.#path();
      savePicture(cropToWindows(shot, compositor.background, menu ? undefined : window.getSize()), path);
      console.log(path);
    } finally {
      window.destroy();
      await app.whenIdle();
    }
  }

  /** Nobody can close it. */
  closed(): Promise<void> {
    return new Promise(() => {});
  }

  /** See `Stage`. */
  async stop(): Promise<void> {
    await this.#app?.exit(true);
    await this.#compositor?.stop();
    this.#app = this.#compositor = undefined;
  }

  /** Returns whether a window of this size needed a larger output. */
  #growFor(size: Size): boolean {
    const old = this.#output;
    const side = (name: keyof Size): number => Math.min(LARGEST_SIDE, Math.max(old[name], size[name] + SURROUND));
    this.#output = { width: side('width'), height: side('height') };
    return this.#output.width > old.width || this.#output.height > old.height;
  }
}
