export { Edge, Relationship } from './edges.js';
export type { IndividualLayoutConstraint } from './individual-constraint.js';
export { LayoutConstraints } from './layout-constraints.js';
