import { Editor } from '../edit-mode/editor.js';
import { placeFocus } from '../input/focus.js';
import { NODE } from '../window/node.js';
import { TAB_TRAVERSAL } from '../window/styles.js';
import { throwsOnceDestroyed } from '../window/tombstone.js';
import { Window, type WindowKind, type WindowOptions } from '../window/window.js';

/** A window that holds controls. Tab moves among them, and it takes the focus itself only if none of them can. */
export class Panel extends Window {
  static {
    throwsOnceDestroyed(this);
  }

  constructor(parent: Window, options?: WindowOptions);
  /** @internal */
  constructor(parent: Window, options: WindowOptions | undefined, kind: WindowKind);
  constructor(parent: Window, options?: WindowOptions, kind?: WindowKind) {
    super(parent, options, { style: TAB_TRAVERSAL, ...kind });
  }

  /** @internal */
  override get passesFocusOn(): boolean {
    return true;
  }

  /** @internal */
  override createEditor(): Editor {
    return new Editor(this);
  }

  /** Takes the focus itself, where `setFocus` would pass it to the last focused child or the first. */
  setFocusIgnoringChildren(): void {
    placeFocus(this[NODE]);
  }
}
