import { oneOf } from '../drawing-tool.js';
import type { FillRule } from './painter.js';

/** A point is inside a polygon if a ray from it crosses an odd number of edges. */
export const ODDEVEN_RULE = 1;
/** A point is inside a polygon if the outline winds around it. */
export const WINDING_RULE = 2;

/** A painter's name for a fill rule. Throws, naming `call`, if it is not one. */
export function fillRuleOf(call: string, rule: unknown = ODDEVEN_RULE): FillRule {
  return oneOf(`${call}: the fill rule`, rule as number, [ODDEVEN_RULE, WINDING_RULE], '_RULE') === WINDING_RULE
    ? 'nonzero'
    : 'evenodd';
}
