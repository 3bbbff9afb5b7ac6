import type { Size } from '../../../render/geometry.js';
import { Bitmap, type DC } from '../../../render/index.js';
import { badArgument, toInstance } from '../../base/arguments.js';
import { drawIcon } from '../../theme/art-drawing.js';
import { theme } from '../../theme/theme.js';
import { NODE } from '../../tree/node.js';
import { takesOptions } from '../../tree/option-names.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import type { Window } from '../../window/window.js';
import type { ControlOptions } from '../control.js';
import { StaticControl } from './static-control.js';

/** What `StaticBitmap`'s constructor takes. */
export interface StaticBitmapOptions extends ControlOptions {
  /** The picture. */
  readonly bitmap?: Bitmap | null;
  /** One of `StaticBitmap.Scale_None`, `Scale_Fill`, `Scale_AspectFit` and `Scale_AspectFill`. */
  readonly scaleMode?: number;
}

function toBitmap(call: string, bitmap: unknown): Bitmap | null {
  return bitmap === null ? null : toInstance(call, bitmap, Bitmap);
}

function toScaleMode(call: string, mode: number): number {
  if (Number.isInteger(mode) && mode >= StaticBitmap.Scale_None && mode <= StaticBitmap.Scale_AspectFill) return mode;
  throw badArgument(call, 'a scale mode such as StaticBitmap.Scale_AspectFit', mode);
}

/** Shows a picture, in the middle of its room. */
export class StaticBitmap extends StaticControl {
  static {
    throwsOnceDestroyed(this);
    takesOptions(this, 'bitmap', 'scaleMode');
  }

  /** The picture keeps its size. */
  static readonly Scale_None = 0;
  /** The picture is stretched to the control's size. */
  static readonly Scale_Fill = 1;
  /** The picture keeps its shape, and is as large as fits. */
  static readonly Scale_AspectFit = 2;
  /** The picture keeps its shape, and covers the control. */
  static readonly Scale_AspectFill = 3;

  #bitmap: Bitmap | null;
  #scaleMode: number;

  constructor(parent: Window, options?: StaticBitmapOptions) {
    const bitmap = toBitmap('new StaticBitmap', options?.bitmap ?? null);
    const scaleMode = toScaleMode('new StaticBitmap', options?.scaleMode ?? StaticBitmap.Scale_None);
    super(parent, options, { name: 'staticBitmap' });
    this.#bitmap = bitmap;
    this.#scaleMode = scaleMode;
    this.finishCreating(options);
  }

  /** The picture, or null. */
  getBitmap(): Bitmap | null {
    return this.#bitmap;
  }

  /** Shows another picture, or none. Unless it scales, the control resizes to a picture of another size. */
  setBitmap(bitmap: Bitmap | null): void {
    const before = this.#pictureSize;
    this.#bitmap = toBitmap('setBitmap', bitmap);
    this.refresh();
    const { width, height } = this.#pictureSize;
    if (width === before.width && height === before.height) return;
    this.invalidateBestSize();
    if (this.#scaleMode === StaticBitmap.Scale_None) this.setSize(this.getEffectiveMinSize());
  }

  /** How the picture is fitted to the control. */
  getScaleMode(): number {
    return this.#scaleMode;
  }

  /** Sets how the picture is fitted to the control. */
  setScaleMode(mode: number): void {
    this.#scaleMode = toScaleMode('setScaleMode', mode);
    this.refresh();
  }

  /** The size of the picture, or of an icon if there is none. */
  override doGetBestSize(): Size {
    return this.clientToWindowSize(this.#pictureSize);
  }

  /** @internal */
  protected override paintControl(dc: DC): void {
    if (!this.#bitmap?.isOk()) return;
    const room = this.getClientSize();
    const { width, height } = this.#drawnSize(room);
    const area = { x: (room.width - width) >> 1, y: (room.height - height) >> 1, width, height };
    drawIcon(dc, this.#bitmap, area, this.getForegroundColour(), this[NODE].isEnabled);
  }

  get #pictureSize(): Size {
    const side = theme().metrics.iconSize;
    return this.#bitmap?.isOk() ? this.#bitmap.getLogicalSize() : { width: side, height: side };
  }

  #drawnSize(room: Size): Size {
    const picture = this.#pictureSize;
    if (this.#scaleMode === StaticBitmap.Scale_None) return picture;
    if (this.#scaleMode === StaticBitmap.Scale_Fill) return room;
    const pick = this.#scaleMode === StaticBitmap.Scale_AspectFit ? Math.min : Math.max;
    const scale = pick(room.width / picture.width, room.height / picture.height);
    return { width: Math.round(picture.width * scale), height: Math.round(picture.height * scale) };
  }
}
