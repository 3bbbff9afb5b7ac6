import { badArgument, toInteger } from '../../base/arguments.js';
import type { WindowNode } from '../../tree/node.js';
import { toNode } from '../../tree/window-argument.js';
import type { Window } from '../../window/window.js';
import { Edge, EDGES, Relationship } from './edges.js';
import type { Rule } from './solver.js';

/** A rule that refers to a window. */
export interface WindowRule extends Rule {
  readonly other: WindowNode | null;
}

const UNCONSTRAINED: WindowRule = {
  relationship: Relationship.Unconstrained,
  other: null,
  otherEdge: Edge.Top,
  amount: 0,
  margin: 0,
};
const AS_IS: WindowRule = { ...UNCONSTRAINED, relationship: Relationship.AsIs };

const X_POSITIONS: readonly Edge[] = [Edge.Left, Edge.Right, Edge.CentreX];
const Y_POSITIONS: readonly Edge[] = [Edge.Top, Edge.Bottom, Edge.CentreY];

/** The relationships that refer to another window, each with the edges that can have it. */
const RELATIVE: Partial<Record<Relationship, readonly Edge[]>> = {
  leftOf: X_POSITIONS,
  rightOf: X_POSITIONS,
  above: Y_POSITIONS,
  below: Y_POSITIONS,
  sameAs: EDGES,
  percentOf: EDGES,
};

/**
 * The constraint on one edge of a window. Each call replaces the one before, and counts from the next layout. It may
 * refer to the window itself, as for a square. If the other window is destroyed, it becomes `asIs`; if that moves to
 * another parent, it follows the rectangle there.
 */
export class IndividualLayoutConstraint {
  readonly #edge: Edge;
  #rule = UNCONSTRAINED;
  #solved: number | null = null;

  /** @internal */
  constructor(edge: Edge) {
    this.#edge = edge;
  }

  /** @internal The rule. One whose window has been destroyed turns into "as is". */
  get rule(): WindowRule {
    if (this.#rule.other?.isDying) this.#rule = AS_IS;
    return this.#rule;
  }

  /** @internal Keeps what a layout found, for the getters. */
  noteSolved(value: number | null): void {
    this.#solved = value;
  }

  /**
   * Follows an edge of the parent or a sibling. The margin is taken from `right` and `bottom`, ignored by sizes, and
   * added to the rest.
   */
  sameAs(other: Window, edge: Edge, margin = 0): void {
    this.#assign('sameAs', Relationship.SameAs, other, edge, 0, margin);
  }

  /** Is a percentage of an edge of the parent or a sibling. The fraction is dropped. */
  percentOf(other: Window, edge: Edge, percent: number): void {
    this.#assign('percentOf', Relationship.PercentOf, other, edge, percent, 0);
  }

  /** Lies `margin` to the left of a sibling. For `left`, `right` and `centreX`, as is `rightOf`. */
  leftOf(sibling: Window, margin = 0): void {
    this.#assign('leftOf', Relationship.LeftOf, sibling, Edge.Left, 0, margin);
  }

  /** Lies `margin` to the right of a sibling. */
  rightOf(sibling: Window, margin = 0): void {
    this.#assign('rightOf', Relationship.RightOf, sibling, Edge.Right, 0, margin);
  }

  /** Lies `margin` above a sibling. For `top`, `bottom` and `centreY`, as is `below`. */
  above(sibling: Window, margin = 0): void {
    this.#assign('above', Relationship.Above, sibling, Edge.Top, 0, margin);
  }

  /** Lies `margin` below a sibling. */
  below(sibling: Window, margin = 0): void {
    this.#assign('below', Relationship.Below, sibling, Edge.Bottom, 0, margin);
  }

  /** Has a fixed value. */
  absolute(value: number): void {
    this.#assign('absolute', Relationship.Absolute, null, Edge.Top, value, 0);
  }

  /** Keeps whatever value the window has when it is laid out. */
  asIs(): void {
    this.#assign('asIs', Relationship.AsIs, null, Edge.Top, 0, 0);
  }

  /** Follows from the window's other edges. This is the default. */
  unconstrained(): void {
    this.#assign('unconstrained', Relationship.Unconstrained, null, Edge.Top, 0, 0);
  }

  /** The general form. `value` is the percentage for `PercentOf` and the value for `Absolute`. */
  set(relationship: Relationship, other: Window | null, otherEdge: Edge, value = 0, margin = 0): void {
    this.#assign('set', relationship, other, otherEdge, value, margin);
  }

  /** Changes the margin alone. */
  setMargin(margin: number): void {
    this.#rule = { ...this.rule, margin: toInteger(`${this.#edge}.setMargin`, 'the margin', margin) };
  }

  /** The edge that this constrains. */
  getMyEdge(): Edge {
    return this.#edge;
  }

  /** How the edge gets its value. */
  getRelationship(): Relationship {
    return this.rule.relationship;
  }

  /** The window that it refers to, if any. */
  getOtherWindow(): Window | null {
    return this.rule.other?.window ?? null;
  }

  /** The edge of the other window that it refers to. */
  getOtherEdge(): Edge {
    return this.rule.otherEdge;
  }

  /** The margin. */
  getMargin(): number {
    return this.rule.margin;
  }

  /** The percentage: 100 for `sameAs`, and 0 where none applies. */
  getPercent(): number {
    const { relationship, amount } = this.rule;
    return relationship === Relationship.Absolute ? 0 : amount;
  }

  /** The absolute value, or else what the last layout found; 0 before that. */
  getValue(): number {
    const { relationship, amount } = this.rule;
    return relationship === Relationship.Absolute ? amount : (this.#solved ?? 0);
  }

  /** Whether the last layout found a value. */
  getDone(): boolean {
    return this.#solved !== null;
  }

  #assign(name: string, how: Relationship, other: Window | null, edge: Edge, value: number, margin: number): void {
    const call = `${this.#edge}.${name}`;
    if (!Object.values(Relationship).includes(how)) throw badArgument(call, 'a Relationship', how);
    const suited = RELATIVE[how];
    if (suited && !suited.includes(this.#edge)) {
      throw new TypeError(`${call}: ${how} cannot set ${this.#edge}; use it on one of ${suited.join(', ')}`);
    }
    if (suited && !EDGES.includes(edge)) throw badArgument(call, 'an Edge, such as Edge.Left', edge);
    let amount = how === Relationship.SameAs ? 100 : 0;
    if (how === Relationship.Absolute) amount = toInteger(call, 'the value', value);
    if (how === Relationship.PercentOf) {
      if (!Number.isFinite(value)) throw badArgument(call, 'a finite number for the percentage', value);
      amount = value;
    }
    this.#rule = {
      relationship: how,
      other: suited ? toNode(call, other, 'the parent or a sibling') : null,
      otherEdge: suited ? edge : Edge.Top,
      amount,
      margin: toInteger(call, 'the margin', margin),
    };
    this.#solved = null;
  }
}
