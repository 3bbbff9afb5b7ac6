import { sameSize, type Size } from '../../../render/geometry.js';
import { Dialog } from '../../dialogs/dialog.js';
import type { WindowNode } from '../../tree/node.js';
import { sizeOf } from '../../tree/placement.js';
import { keyboardHeight } from './keys.js';
import type { KeyboardLayout } from './layouts.js';

/** The smallest window whose keys suit a finger. No more is asked for, since growth may pass the screen's edge. */
const COMFORTABLE: Size = { width: 360, height: 440 };

/** Enlarges a floating dialog by the keyboard that it carries, since a dialog has no room to spare. */
export class Growth {
  readonly #base: WindowNode;
  readonly #before: Size;
  readonly #after: Size;

  private constructor(base: WindowNode, layout: KeyboardLayout) {
    this.#base = base;
    const { width, height } = (this.#before = sizeOf(base.rect));
    const wanted = base.sizing.withinRoom({
      width: COMFORTABLE.width,
      height: height + keyboardHeight(COMFORTABLE, layout),
    });
    base.window.setSize(Math.max(width, wanted.width), Math.max(height, wanted.height));
    this.#after = sizeOf(base.rect);
  }

  /** Enlarges the window, if it is a dialog. */
  static of(base: WindowNode, layout: KeyboardLayout): Growth | null {
    return base.window instanceof Dialog ? new Growth(base, layout) : null;
  }

  /** The keyboard's height: what was added for it. Null if the dialog could not grow so far, or was resized since. */
  heightFor(layout: KeyboardLayout): number | null {
    const height = keyboardHeight(COMFORTABLE, layout);
    return this.#isKept && this.#after.height - this.#before.height === height ? height : null;
  }

  /** Gives the dialog its former size, unless it was resized meanwhile. */
  undo(): void {
    if (this.#isKept) this.#base.window.setSize(this.#before);
  }

  get #isKept(): boolean {
    return !this.#base.isDying && sameSize(this.#base.rect, this.#after);
  }
}
