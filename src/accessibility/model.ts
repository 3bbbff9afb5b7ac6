/** The tree of accessible objects, for the bridge and the test kit. `wayframe` itself never loads it. */
export type * from './object.js';
export { trackChanges } from './tracking.js';
export { accessibleOf, applicationObject, focusedObject } from './tree.js';
export { ROLES, STATES, type AccessibleRole, type AccessibleState } from '../window/accessible-vocabulary.js';
