import type { Size } from '../../../render/geometry.js';
import type { DC } from '../../../render/index.js';
import { HORIZONTAL, VERTICAL } from '../../base/directions.js';
import { drawRule } from '../../theme/drawing.js';
import { theme } from '../../theme/theme.js';
import { NODE } from '../../tree/node.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import type { Window } from '../../window/window.js';
import type { ControlOptions } from '../control.js';
import { StaticControl } from './static-control.js';

/** A line from left to right, as is the default. */
export const LI_HORIZONTAL = HORIZONTAL;
/** A line from top to bottom. */
export const LI_VERTICAL = VERTICAL;

const THICKNESS = 1;
const DEFAULT_LENGTH = 20;

/** What `StaticLine`'s constructor takes. */
export type StaticLineOptions = ControlOptions;

/** A thin line between groups of controls. Add it to a sizer with `EXPAND`. */
export class StaticLine extends StaticControl {
  static {
    throwsOnceDestroyed(this);
  }

  constructor(parent: Window, options?: StaticLineOptions) {
    super(parent, options, { name: 'staticLine', style: LI_HORIZONTAL });
    this.finishCreating(options);
  }

  /** The thickness of a line, in pixels. */
  static getDefaultSize(): number {
    return THICKNESS;
  }

  /** Whether it has `LI_VERTICAL`. */
  isVertical(): boolean {
    return this.hasFlag(LI_VERTICAL);
  }

  /** False: a line has the theme's colour unless it is given a foreground colour itself. */
  override shouldInheritColours(): boolean {
    return false;
  }

  /** A short line. */
  override doGetBestSize(): Size {
    const [width, height] = this.isVertical() ? [THICKNESS, DEFAULT_LENGTH] : [DEFAULT_LENGTH, THICKNESS];
    return this.clientToWindowSize({ width, height });
  }

  /** @internal */
  protected override paintControl(dc: DC): void {
    const { width, height } = this.getClientSize();
    const line = this.isVertical()
      ? { x: (width - THICKNESS) >> 1, y: 0, width: THICKNESS, height }
      : { x: 0, y: (height - THICKNESS) >> 1, width, height: THICKNESS };
    drawRule(dc, line, this[NODE].attributes.foreground?.value ?? theme().colours.separator);
  }
}
