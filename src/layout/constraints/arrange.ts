import type { Size } from '../../../render/geometry.js';
import { clientRect } from '../../tree/coordinates.js';
import type { WindowNode } from '../../tree/node.js';
import { clientChildren } from '../../tree/structure.js';
import { SIZE_ALLOW_MINUS_ONE } from '../../tree/styles.js';
import { EDGES, type Edge } from './edges.js';
import type { LayoutConstraints } from './layout-constraints.js';
import { solve, type Item, type Rule, type Solution } from './solver.js';

const MOST_NAMED_IN_A_WARNING = 10;

/** A window with its constraints. */
class Constrained implements Item {
  /** Whether a problem with these constraints has been reported. */
  isReported = false;

  constructor(
    readonly box: WindowNode,
    readonly constraints: LayoutConstraints,
  ) {}

  ruleFor(edge: Edge): Rule {
    return this.constraints[edge].rule;
  }
}

const constrained = new WeakMap<WindowNode, Constrained>();
/** The latest layout of each window's children, to tell whether a size handler has run another. */
const latestLayout = new WeakMap<WindowNode, symbol>();

/** The window's constraints, if any. */
export function constraintsOf(node: WindowNode): LayoutConstraints | null {
  return constrained.get(node)?.constraints ?? null;
}

/** Gives the window constraints, or with null takes them away. */
export function constrain(node: WindowNode, constraints: LayoutConstraints | null): void {
  if (constraints) constrained.set(node, new Constrained(node, constraints));
  else constrained.delete(node);
  node.sizing.invalidateBestSize();
}

/** Places the children that have constraints, and theirs in turn. Returns whether there are any. */
export function arrangeChildren(parent: WindowNode): boolean {
  const solutions = solveChildren(parent);
  if (solutions.length === 0) return false;
  const layout = Symbol();
  latestLayout.set(parent, layout);
  report(parent, solutions);
  for (const { item, valueOf } of solutions) for (const edge of EDGES) item.constraints[edge].noteSolved(valueOf(edge));

  for (const { item, rect } of solutions) {
    if (latestLayout.get(parent) !== layout) break;
    const child = item.box;
    if (!rect || child.isDying || child.parent !== parent) continue;
    const before = latestLayout.get(child);
    child.window.setSize(rect.x, rect.y, Math.max(1, rect.width), Math.max(1, rect.height), SIZE_ALLOW_MINUS_ONE);
    // Repeating what the size event did would double the work at each level of nesting.
    const isDone = child.isDying || latestLayout.get(child) !== before;
    if (!isDone && !child.window.getSizer()) arrangeChildren(child);
  }
  return true;
}

/** The client size that holds the shown children where their constraints put them; null if none has any. */
export function measureChildren(parent: WindowNode): Size | null {
  const solved = new Map(solveChildren(parent).map(({ item, rect }) => [item.box, rect]));
  if (solved.size === 0) return null;
  parent.sizing.followsChildren = true;
  const size = { width: 0, height: 0 };
  for (const child of clientChildren(parent)) {
    if (!child.isShown) continue;
    const { x, y, width, height } = solved.get(child) ?? child.rect;
    size.width = Math.max(size.width, x + width);
    size.height = Math.max(size.height, y + height);
  }
  return size;
}

function solveChildren(parent: WindowNode): Solution<Constrained>[] {
  if (!parent.children.some((child) => constrained.has(child))) return [];
  const items = clientChildren(parent).flatMap((child) => constrained.get(child) ?? []);
  return solve(parent, clientRect(parent), items);
}

/** A warning and not an error, since layout also runs when the user resizes a window. */
function report(parent: WindowNode, solutions: readonly Solution<Constrained>[]): void {
  const fresh = solutions.filter(({ item, problem }) => problem !== null && !item.isReported);
  if (fresh.length === 0) return;
  for (const { item } of fresh) item.isReported = true;
  const lines = fresh.slice(0, MOST_NAMED_IN_A_WARNING).map(({ item, problem }) => `${item.box.describe()} ${problem}`);
  if (fresh.length > lines.length) lines.push(`and ${fresh.length - lines.length} more`);
  process.emitWarning(`Constraints in ${parent.describe()} cannot be satisfied:\n  ${lines.join('\n  ')}`, {
    code: 'WAYFRAME_CONSTRAINTS',
  });
}
