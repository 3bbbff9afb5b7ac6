import type { Rect, Size } from '../../../render/geometry.js';
import { AXES, Edge, Relationship, type Axis } from './edges.js';

/** Something with edges. The solver tells boxes apart by identity. */
export interface Box {
  readonly rect: Rect;
}

/** What is asked of one edge. */
export interface Rule {
  readonly relationship: Relationship;
  readonly other: Box | null;
  readonly otherEdge: Edge;
  /** The position, size or percentage. */
  readonly amount: number;
  readonly margin: number;
}

/** A box to place. */
export interface Item {
  readonly box: Box;
  ruleFor(edge: Edge): Rule;
}

/** What the solver found for an item. */
export interface Solution<T extends Item> {
  readonly item: T;
  /** Null if the rules do not fix position and size. */
  readonly rect: Rect | null;
  /** What is wrong with the rules, as the end of a sentence about the item. */
  readonly problem: string | null;
  valueOf(edge: Edge): number | null;
}

/** One edge of one item. It is computed once all the edges that it waits for are known. */
class Variable {
  value: number | null = null;
  waitingFor = 0;
  compute: ((first: number, second: number) => number) | null = null;
  inputs: readonly Variable[] = [];
  readonly dependants: Variable[] = [];

  define(inputs: readonly Variable[], compute: (first: number, second: number) => number): void {
    this.inputs = inputs;
    this.compute = compute;
    this.waitingFor = inputs.length;
    for (const input of inputs) input.dependants.push(this);
  }
}

type Variables = Record<Edge, Variable>;

/** Surplus rules that differ by no more than this are taken to agree, since each is rounded by itself. */
const ROUNDING_SLACK = 1;

const half = (length: number): number => Math.trunc(length / 2);

/**
 * Places the items inside `parent`, whose client area has the size `area`. Each edge is computed at most once, so the
 * cost is linear in any order and a cycle is simply never reached. Boxes that are not items count as they stand.
 */
export function solve<T extends Item>(parent: Box, area: Size, items: readonly T[]): Solution<T>[] {
  const entries = items.map((item) => ({ item, variables: createVariables() }));
  const byBox = new Map(entries.map(({ item, variables }) => [item.box, variables]));
  const parentRect = { x: 0, y: 0, width: area.width, height: area.height };
  const ready: Variable[] = [];

  for (const { item, variables } of entries) {
    for (const axis of AXES) {
      for (const edge of givenEdges(item, axis)) {
        const rule = item.ruleFor(edge);
        const source = rule.other && byBox.get(rule.other)?.[rule.otherEdge];
        if (source) {
          variables[edge].define([source], (value) => follow(rule, edge, axis, value));
          continue;
        }
        const rect = rule.other === parent ? parentRect : (rule.other ?? item.box).rect;
        variables[edge].value = follow(rule, edge, axis, edgeOf(rect, rule.other ? rule.otherEdge : edge));
        ready.push(variables[edge]);
      }
      deriveTheRest(item, variables, axis);
    }
  }

  for (const known of ready) {
    for (const variable of known.dependants) {
      if (--variable.waitingFor > 0) continue;
      variable.value = variable.compute?.(variable.inputs[0]?.value ?? 0, variable.inputs[1]?.value ?? 0) ?? null;
      ready.push(variable);
    }
  }
  return entries.map(({ item, variables }) => conclude(item, variables));
}

function createVariables(): Variables {
  return {
    left: new Variable(),
    top: new Variable(),
    right: new Variable(),
    bottom: new Variable(),
    width: new Variable(),
    height: new Variable(),
    centreX: new Variable(),
    centreY: new Variable(),
  };
}

function givenEdges(item: Item, { near, far, extent, centre }: Axis): Edge[] {
  return [near, far, extent, centre].filter((edge) => item.ruleFor(edge).relationship !== Relationship.Unconstrained);
}

function edgeOf({ x, y, width, height }: Rect, edge: Edge): number {
  const centreX = x + half(width);
  const centreY = y + half(height);
  return { left: x, top: y, right: x + width, bottom: y + height, width, height, centreX, centreY }[edge];
}

/** The value that a rule gives `edge`, when the edge that it refers to is at `source`. */
function follow({ relationship, amount, margin }: Rule, edge: Edge, axis: Axis, source: number): number {
  switch (relationship) {
    case Relationship.Absolute:
      return amount;
    case Relationship.LeftOf:
    case Relationship.Above:
      return source - margin;
    case Relationship.RightOf:
    case Relationship.Below:
      return source + margin;
    case Relationship.SameAs:
    case Relationship.PercentOf: {
      const inward = edge === axis.extent ? 0 : edge === axis.far ? -margin : margin;
      // Multiplying by 0.01 first rounds as wxWidgets does. The bound keeps a chain of large percentages finite.
      const exact = source * (amount * 0.01) + inward;
      return Math.max(-(2 ** 30), Math.min(exact, 2 ** 30)) | 0;
    }
    default:
      return source;
  }
}

/** Defines the edges that have no rule from those that have one. */
function deriveTheRest(item: Item, variables: Variables, axis: Axis): void {
  const given = new Set(givenEdges(item, axis).map((edge) => variables[edge]));
  if (given.size < 2) return;
  const near = variables[axis.near];
  const far = variables[axis.far];
  const extent = variables[axis.extent];
  const centre = variables[axis.centre];
  if (!given.has(extent)) {
    if (!given.has(far)) extent.define([near, centre], (start, middle) => 2 * (middle - start));
    else if (!given.has(near)) extent.define([centre, far], (middle, end) => 2 * (end - middle));
    else extent.define([near, far], (start, end) => end - start);
  }
  if (!given.has(near)) {
    if (given.has(far)) near.define([far, extent], (end, length) => end - length);
    else near.define([centre, extent], (middle, length) => middle - half(length));
  }
  if (!given.has(far)) far.define([near, extent], (start, length) => start + length);
  if (!given.has(centre)) centre.define([near, extent], (start, length) => start + half(length));
}

function conclude<T extends Item>(item: T, variables: Variables): Solution<T> {
  const valueOf = (edge: Edge): number | null => variables[edge].value;
  const [x, y, width, height] = [valueOf(Edge.Left), valueOf(Edge.Top), valueOf(Edge.Width), valueOf(Edge.Height)];
  const rect = x === null || y === null || width === null || height === null ? null : { x, y, width, height };
  const problems = AXES.flatMap((axis) => findProblem(item, axis, valueOf, rect) ?? []);
  return { item, rect, valueOf, problem: problems.length > 0 ? problems.join(', and ') : null };
}

function findProblem(item: Item, axis: Axis, valueOf: (edge: Edge) => number | null, rect: Rect | null): string | null {
  const given = givenEdges(item, axis);
  if (given.length < 2) return `needs two of ${axis.near}, ${axis.far}, ${axis.extent} and ${axis.centre}`;
  const stuck = given.find((edge) => valueOf(edge) === null);
  if (stuck) return `has a ${stuck} that depends on itself or on an edge that has no value`;
  const isBroken = (edge: Edge): boolean =>
    rect !== null && Math.abs(edgeOf(rect, edge) - (valueOf(edge) ?? 0)) > ROUNDING_SLACK;
  return given.length > 2 && given.some(isBroken) ? `has ${given.join(', ')} in conflict; constrain only two` : null;
}
