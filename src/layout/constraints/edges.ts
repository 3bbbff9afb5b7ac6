/** One of the eight measures of a window that a constraint can set or refer to. */
export const Edge = Object.freeze({
  Left: 'left',
  Top: 'top',
  Right: 'right',
  Bottom: 'bottom',
  Width: 'width',
  Height: 'height',
  CentreX: 'centreX',
  CentreY: 'centreY',
} as const);
/** A value of `Edge`. It is also the name of that edge's member in `LayoutConstraints`. */
export type Edge = (typeof Edge)[keyof typeof Edge];

/** How an edge gets its value. */
export const Relationship = Object.freeze({
  Unconstrained: 'unconstrained',
  AsIs: 'asIs',
  PercentOf: 'percentOf',
  Above: 'above',
  Below: 'below',
  LeftOf: 'leftOf',
  RightOf: 'rightOf',
  SameAs: 'sameAs',
  Absolute: 'absolute',
} as const);
/** A value of `Relationship`. */
export type Relationship = (typeof Relationship)[keyof typeof Relationship];

/** The four edges of one direction. Any two of them fix the others. */
export interface Axis {
  readonly near: Edge;
  readonly far: Edge;
  readonly extent: Edge;
  readonly centre: Edge;
}

/** The horizontal edges, then the vertical ones. */
export const AXES: readonly Axis[] = [
  { near: Edge.Left, far: Edge.Right, extent: Edge.Width, centre: Edge.CentreX },
  { near: Edge.Top, far: Edge.Bottom, extent: Edge.Height, centre: Edge.CentreY },
];

/** Every edge. */
export const EDGES: readonly Edge[] = Object.values(Edge);
