import type { Size } from '../../../render/geometry.js';
import { toInstance } from '../../arguments.js';
import { arrangeChildren, constrain, constraintsOf, measureChildren } from '../../layout/constraints/arrange.js';
import { LayoutConstraints } from '../../layout/constraints/layout-constraints.js';
import { NODE } from '../node.js';
import { WindowEvents } from './events.js';

/** The part of `Window` that is about layout constraints. */
export abstract class WindowConstraints extends WindowEvents {
  /** The constraints that place this window in its parent, if any. */
  getConstraints(): LayoutConstraints | null {
    return constraintsOf(this[NODE]);
  }

  /** Sets the constraints that the parent's `layout` places this window by, or with null removes them. */
  setConstraints(constraints: LayoutConstraints | null): void {
    constrain(this[NODE], constraints === null ? null : toInstance('setConstraints', constraints, LayoutConstraints));
  }

  /** @internal Places the children by their constraints. Returns whether any child has them. */
  layOutConstraints(): boolean {
    return arrangeChildren(this[NODE]);
  }

  /** @internal The client size that holds the children; null if no child has constraints. */
  constraintsBestSize(): Size | null {
    return measureChildren(this[NODE]);
  }
}
