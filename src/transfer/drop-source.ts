import { ORIGIN, type Point } from '../../render/geometry.js';
import { Bitmap } from '../../render/image/bitmap.js';
import { badArgument, toInstance, toPoint } from '../base/arguments.js';
import { dispatchContext, guarded } from '../events/dispatch-context.js';
import { takesInput } from '../input/hit-test.js';
import { toCursorPixels } from '../platform/seat/cursor-shape.js';
import type { DragOutcome, DragRequest } from '../platform/transfer/outgoing-drag.js';
import { runtime } from '../runtime/runtime.js';
import type { WindowNode } from '../tree/node.js';
import { toNode } from '../tree/window-argument.js';
import type { Window } from '../window/window.js';
import { DataObject, payloadOf } from './data-object.js';
import { actionOf, Drag_AllowMove, Drag_CopyOnly, Drag_DefaultMove, DragResult, resultOf } from './drag-result.js';

const MAX_ICON_SIDE = 2048;

const RESULTS: Readonly<Record<DragOutcome, DragResult>> = {
  copied: DragResult.Copy,
  moved: DragResult.Move,
  refused: DragResult.None,
  cancelled: DragResult.Cancel,
  failed: DragResult.Error,
};

/** Drags data out of a window. */
export class DropSource {
  readonly #node: WindowNode | null;
  #data: DataObject | null;
  #icon: DragRequest['icon'] = null;

  constructor(window?: Window | null);
  constructor(data: DataObject, window?: Window | null);
  constructor(first: DataObject | Window | null = null, second: Window | null = null) {
    this.#data = first instanceof DataObject ? first : null;
    const window = first instanceof DataObject ? second : first;
    this.#node = window === null ? null : toNode('new DropSource', window, 'a window');
  }

  /** The data to drag. */
  getDataObject(): DataObject | null {
    return this.#data;
  }

  /** Sets the data to drag. */
  setData(data: DataObject): void {
    this.#data = toInstance('DropSource.setData', data, DataObject);
  }

  /** Sets a picture that follows the pointer, held at `hotSpot` in its logical pixels. Null removes it. */
  setDragBitmap(bitmap: Bitmap | null, hotSpot: Point = ORIGIN): void {
    const call = 'setDragBitmap';
    this.#icon = bitmap === null ? null : iconOf(toInstance(call, bitmap, Bitmap), toPoint(call, hotSpot));
  }

  /** Hears what a drop would do, whenever that changes. The compositor chooses the cursor. */
  giveFeedback(_effect: DragResult): void {}

  /**
   * Drags from the button or finger that is down, and cancels its press. With none down, resolves to `DragError`. The
   * pressed window gets `EVT_MOUSE_PRESS_CANCELLED` in place of a release.
   */
  async doDragDrop(flags: number = Drag_CopyOnly): Promise<DragResult> {
    if (![Drag_CopyOnly, Drag_AllowMove, Drag_DefaultMove].includes(flags)) {
      throw badArgument('doDragDrop', 'Drag_CopyOnly, Drag_AllowMove or Drag_DefaultMove', flags);
    }
    if (!this.#data) throw new Error('doDragDrop: there is nothing to drag; call setData(dataObject) first');
    const payload = payloadOf('doDragDrop', this.#data);
    if (this.#node && !takesInput(this.#node)) return DragResult.Error;
    const { platform, input } = runtime();
    const [copy, move] = [actionOf(DragResult.Copy), actionOf(DragResult.Move)];
    const drag = platform.data.startDrag({
      payload,
      actions: flags === Drag_CopyOnly ? copy : copy | move,
      preferred: flags === Drag_DefaultMove ? move : copy,
      icon: this.#icon,
      onAction: (action) => guarded(() => this.giveFeedback(resultOf(action))),
    });
    if (!drag) return DragResult.Error;
    input.pointer.cancelPress();
    input.touch.cancelAll();
    const outcome = await drag.outcome;
    dispatchContext()?.noteActivity();
    return RESULTS[outcome];
  }
}

/** The bitmap at a whole scale, which is all that a plain surface can have. */
function iconOf(bitmap: Bitmap, hotSpot: Point): DragRequest['icon'] {
  const scale = Math.ceil(bitmap.getScaleFactor());
  const logical = bitmap.getLogicalSize();
  const size = { width: Math.max(logical.width, 1) * scale, height: Math.max(logical.height, 1) * scale };
  if (Math.max(size.width, size.height, Math.abs(hotSpot.x), Math.abs(hotSpot.y)) > MAX_ICON_SIDE) {
    throw badArgument('setDragBitmap', `sides and a hot spot within ${MAX_ICON_SIDE} pixels`, { ...size, ...hotSpot });
  }
  const copy = bitmap.clone();
  try {
    copy.rescale(size);
    const pixels = toCursorPixels(copy.toRGBA());
    return { image: { ...size, pixels, hotSpot: { x: hotSpot.x * scale, y: hotSpot.y * scale }, delay: 0 }, scale };
  } finally {
    copy.dispose();
  }
}
