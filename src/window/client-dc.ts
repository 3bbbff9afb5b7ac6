import { DC } from '../../render/index.js';
import { MarkPainter } from '../../render/retained/mark-painter.js';
import { WindowTarget } from '../tree/painting/drawing-target.js';
import { dcDefaultsOf } from '../tree/painting/paint-pass.js';
import { toNode } from '../tree/window-argument.js';
import type { Window } from './window.js';

/**
 * Draws on any window, in client coordinates, outside a paint handler. The drawing appears with the next frame and
 * lasts until its area is next repainted. A hidden or frozen window takes none. There is nothing to free.
 */
export class ClientDC extends DC {
  /** Starts with the window's font, colours and palette. */
  constructor(window: Window) {
    const node = toNode('new ClientDC', window, 'a window');
    super(new MarkPainter(new WindowTarget(node)), dcDefaultsOf(node));
  }
}
