import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import type { Window } from '../../window/window.js';
import type { ControlOptions } from '../control.js';
import { BookCtrlBase } from './book-ctrl.js';

/** A book with no tabs, whose pages only the program turns. */
export class Simplebook extends BookCtrlBase {
  static {
    throwsOnceDestroyed(this);
  }

  constructor(parent: Window, options?: ControlOptions) {
    super(parent, options, { name: 'simplebook' });
  }

  /** Adds a page and selects it. Returns true. */
  showNewPage(page: Window): boolean {
    return this.addPage(page, '', true);
  }

  /** @internal */
  override get passesFocusOn(): boolean {
    return true;
  }
}
