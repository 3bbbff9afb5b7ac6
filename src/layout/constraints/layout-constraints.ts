import { Edge } from './edges.js';
import { IndividualLayoutConstraint } from './individual-constraint.js';

/**
 * Where a window lies, in terms of its parent and siblings. Constrain two edges in each direction. A size never comes
 * out below one pixel.
 */
export class LayoutConstraints {
  /** The left edge. */
  readonly left: IndividualLayoutConstraint = new IndividualLayoutConstraint(Edge.Left);
  /** The top edge. */
  readonly top: IndividualLayoutConstraint = new IndividualLayoutConstraint(Edge.Top);
  /** The right edge: left plus width. */
  readonly right: IndividualLayoutConstraint = new IndividualLayoutConstraint(Edge.Right);
  /** The bottom edge: top plus height. */
  readonly bottom: IndividualLayoutConstraint = new IndividualLayoutConstraint(Edge.Bottom);
  /** The outer width. */
  readonly width: IndividualLayoutConstraint = new IndividualLayoutConstraint(Edge.Width);
  /** The outer height. */
  readonly height: IndividualLayoutConstraint = new IndividualLayoutConstraint(Edge.Height);
  /** The horizontal centre. */
  readonly centreX: IndividualLayoutConstraint = new IndividualLayoutConstraint(Edge.CentreX);
  /** The vertical centre. */
  readonly centreY: IndividualLayoutConstraint = new IndividualLayoutConstraint(Edge.CentreY);

  /** Whether the last layout found a position and a size. */
  areSatisfied(): boolean {
    return this.left.getDone() && this.top.getDone() && this.width.getDone() && this.height.getDone();
  }
}
