import { Colour } from '../../render/index.js';
import type { VisualAttributes } from '../window/attributes.js';
import { throwsOnceDestroyed } from '../window/tombstone.js';
import { Window, type WindowOptions } from '../window/window.js';

const PAPER = { colFg: new Colour('#000000'), colBg: new Colour('#ffffff') };

/** A window to draw on. It is white, with black text, in every theme. */
export class Canvas extends Window {
  static {
    throwsOnceDestroyed(this);
  }

  constructor(parent: Window, options?: WindowOptions) {
    super(parent, options, { name: 'canvas' });
  }

  /** Black on white. */
  static override getClassDefaultAttributes(variant?: number): VisualAttributes {
    return { font: super.getClassDefaultAttributes(variant).font, ...PAPER };
  }
}
