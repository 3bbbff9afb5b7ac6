import { placeFocus } from '../../input/focus/focus.js';
import { NODE } from '../../tree/node.js';
import { TAB_TRAVERSAL } from '../../tree/styles.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import { features } from '../../window/features.js';
import { Window, type WindowKind, type WindowOptions } from '../../window/window.js';
import type { XmlResource } from '../../xrc/xml-resource.js';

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
  override get canBeEdited(): boolean {
    return true;
  }

  /**
   * Fills it from the XRC object of that name, in `resource` or else in `XmlResource.get()`. A `parent` other than null
   * becomes its parent. Returns false if there is no such object.
   */
  loadFromResource(parent: Window | null, name: string, resource?: XmlResource | null): boolean {
    return features.resources.fillFromResource(this, parent, name, resource);
  }

  /** Takes the focus itself, where `setFocus` would pass it to the last focused child or the first. */
  setFocusIgnoringChildren(): void {
    placeFocus(this[NODE]);
  }
}
