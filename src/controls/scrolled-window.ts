import type { Point } from '../../render/geometry.js';
import { throwsOnceDestroyed } from '../window/tombstone.js';
import type { Window, WindowKind, WindowOptions } from '../window/window.js';
import { Panel } from './panel.js';

/** A panel that shows a part of a larger area. */
export class ScrolledWindow extends Panel {
  static {
    throwsOnceDestroyed(this);
  }

  constructor(parent: Window, options?: WindowOptions);
  /** @internal */
  constructor(parent: Window, options: WindowOptions | undefined, kind: WindowKind);
  constructor(parent: Window, options?: WindowOptions, kind?: WindowKind) {
    super(parent, options, { ...kind });
  }

  /** @internal The virtual point at the client area's corner, in whole pixels. */
  get scrollOffset(): Point {
    return { x: 0, y: 0 };
  }
}
