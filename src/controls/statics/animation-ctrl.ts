import type { Size } from '../../../render/geometry.js';
import { FrameReader, type Film } from '../../../render/image/frames.js';
import { Animation, ANIMATION_TYPE_ANY, Bitmap, type DC, type ImageError } from '../../../render/index.js';
import { toInstance } from '../../base/arguments.js';
import { drawIcon } from '../../theme/art-drawing.js';
import { animationsEnabled } from '../../theme/motion.js';
import { theme } from '../../theme/theme.js';
import { NODE } from '../../tree/node.js';
import { takesOptions } from '../../tree/option-names.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import type { Window } from '../../window/window.js';
import type { ControlOptions } from '../control.js';
import { StaticControl } from './static-control.js';

/** The control keeps its size when it is given another animation. */
export const AC_NO_AUTORESIZE = 0x10;
/** An `AnimationCtrl`'s usual style, which is `BORDER_NONE`. */
export const AC_DEFAULT_STYLE = 0x200000;

/** What `AnimationCtrl`'s constructor takes. */
export interface AnimationCtrlOptions extends ControlOptions {
  /** What it will play. */
  readonly animation?: Animation | null;
}

function toAnimation(call: string, animation: unknown): Animation | null {
  return animation === null ? null : toInstance(call, animation, Animation);
}

/** Plays a GIF or WebP file, at its own size in the middle of its room. It waits while it cannot be seen. */
export class AnimationCtrl extends StaticControl {
  static {
    throwsOnceDestroyed(this);
    takesOptions(this, 'animation');
  }

  #animation: Animation | null;
  #film: Film | null;
  #inactiveBitmap: Bitmap | null = null;
  #fileError: ImageError | null = null;
  #reader: FrameReader | undefined;
  /** The frame to show; null while stopped. After the last play, it stays the last frame. */
  #frame: number | null = null;
  #playsLeft = 0;
  /** When the frame was due. Its delay counts from then, so that the time spent on painting does not add up. */
  #due = -Infinity;
  #nextFrame: NodeJS.Timeout | undefined;

  constructor(parent: Window, options?: AnimationCtrlOptions) {
    const animation = toAnimation('new AnimationCtrl', options?.animation ?? null);
    super(parent, options, { name: 'animationctrl', style: AC_DEFAULT_STYLE });
    this.#animation = animation;
    this.#film = animation?.film ?? null;
    this[NODE].onDestroy(() => this.#release());
    this.finishCreating(options);
  }

  /** An empty animation, to load and then to pass to `setAnimation`. */
  createAnimation(): Animation {
    return new Animation();
  }

  /** The animation, or null. */
  getAnimation(): Animation | null {
    return this.#animation;
  }

  /** Stops, and takes another animation or none. The control resizes to it, unless it has `AC_NO_AUTORESIZE`. */
  setAnimation(animation: Animation | null): void {
    this.#animation = toAnimation('setAnimation', animation);
    this.#film = this.#animation?.film ?? null;
    this.#release();
    this.stop();
    if (this.hasFlag(AC_NO_AUTORESIZE)) return;
    this.invalidateBestSize();
    if (this.#film) this.setSize(this.getEffectiveMinSize());
  }

  /** Reads a file and sets it as the animation. On failure it returns false and changes nothing; see `getFileError`. */
  loadFile(path: string | URL, type: number = ANIMATION_TYPE_ANY): boolean {
    return this.#load((animation) => animation.loadFile(path, type));
  }

  /** Like `loadFile`, for a file's bytes. */
  load(bytes: Uint8Array, type: number = ANIMATION_TYPE_ANY): boolean {
    return this.#load((animation) => animation.load(bytes, type));
  }

  /** Why the last `loadFile` or `load` failed; null if it did not. */
  getFileError(): ImageError | null {
    return this.#fileError;
  }

  /** What shows while the control is stopped, or null for the first frame. */
  getInactiveBitmap(): Bitmap | null {
    return this.#inactiveBitmap;
  }

  /** Sets what shows while the control is stopped. If it is too large, it is shrunk to fit. */
  setInactiveBitmap(bitmap: Bitmap | null): void {
    this.#inactiveBitmap = bitmap === null ? null : toInstance('setInactiveBitmap', bitmap, Bitmap);
    this.invalidateBestSize();
    this.refresh();
  }

  /**
   * Plays from the first frame: as often as the file says, for ever if `looped` is true, or once if it is false. The
   * last frame then stays. With animations off, the first frame stands still. Returns false if there is no animation.
   */
  play(looped?: boolean): boolean {
    if (!this.#film) return false;
    this.stop();
    this.#frame = 0;
    this.#playsLeft = looped === undefined ? this.#film.plays : looped ? Infinity : 1;
    return true;
  }

  /** Stops, and shows the inactive bitmap or else the first frame. */
  stop(): void {
    clearTimeout(this.#nextFrame);
    this.#nextFrame = undefined;
    this.#frame = null;
    this.#playsLeft = 0;
    this.#due = -Infinity;
    this.refresh();
  }

  /** Whether it has been told to play, and has neither been stopped nor come to its end. */
  isPlaying(): boolean {
    return this.#playsLeft > 0;
  }

  /** The size of the animation, or else of the inactive bitmap or an icon. */
  override doGetBestSize(): Size {
    const side = theme().metrics.iconSize;
    const inactive = this.#inactiveBitmap?.isOk() ? this.#inactiveBitmap.getLogicalSize() : null;
    return this.clientToWindowSize(this.#film?.size ?? inactive ?? { width: side, height: side });
  }

  /** @internal */
  protected override paintControl(dc: DC): void {
    const room = this.getClientSize();
    const draw = (bitmap: Bitmap, scale: number): void => {
      const width = Math.round(bitmap.getLogicalWidth() * scale);
      const height = Math.round(bitmap.getLogicalHeight() * scale);
      const area = { x: (room.width - width) >> 1, y: (room.height - height) >> 1, width, height };
      drawIcon(dc, bitmap, area, this.getForegroundColour(), this[NODE].isEnabled);
    };
    const [film, inactive] = [this.#film, this.#inactiveBitmap];
    if (this.#frame === null && inactive?.isOk()) {
      draw(inactive, Math.min(1, room.width / inactive.getLogicalWidth(), room.height / inactive.getLogicalHeight()));
    } else if (film) {
      const reader = (this.#reader ??= new FrameReader(film));
      reader.seek(this.#frame ?? 0);
      draw(new Bitmap(reader.picture as Size), 1);
      if (this.isPlaying() && animationsEnabled()) this.#awaitNext(film, this.#frame ?? 0);
    }
  }

  /** Only a paint asks for the next frame, so a control that cannot be seen keeps no timer. */
  #awaitNext({ delays }: Film, frame: number): void {
    if (this.#nextFrame || (delays.length === 1 && this.#playsLeft === Infinity)) return;
    const delay = delays[frame] ?? 0;
    const now = performance.now();
    this.#due = (now - this.#due < delay ? this.#due : now) + delay;
    this.#nextFrame = setTimeout(() => {
      this.#nextFrame = undefined;
      if (!animationsEnabled() || (frame === delays.length - 1 && --this.#playsLeft === 0)) return;
      this.#frame = (frame + 1) % delays.length;
      this.refresh();
    }, this.#due - now).unref();
  }

  #load(read: (animation: Animation) => boolean): boolean {
    const animation = new Animation();
    const isRead = read(animation);
    this.#fileError = animation.getFileError();
    if (isRead) this.setAnimation(animation);
    return isRead;
  }

  #release(): void {
    clearTimeout(this.#nextFrame);
    this.#reader?.dispose();
    this.#reader = undefined;
  }
}
