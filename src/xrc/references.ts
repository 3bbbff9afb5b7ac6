import { quote, SourceError } from '../../protocols/scanner/source-error.js';
import { MAX_DEPTH, MAX_ELEMENTS, MAX_OBJECTS } from './limits.js';
import { isObject, type XrcNode } from './node.js';

/** Finds the object that a reference names. */
export type FindTarget = (name: string, from: XrcNode) => XrcNode | undefined;

function refusal(node: XrcNode, reason: string): SourceError {
  return new SourceError(node.file.name, node.line, reason);
}

function keyOf(node: XrcNode): string {
  return `${node.name} ${node.attributes.get('name') ?? ''}`;
}

/** Replaces each `object_ref` by a copy of its target with its overrides, within the limits. */
export class Expansion {
  readonly #find: FindTarget;
  readonly #warn: (node: XrcNode, message: string) => void;
  /** The references being followed, outermost first. */
  readonly #open: XrcNode[] = [];
  #elements = 0;
  #objects = 0;

  constructor(find: FindTarget, warn: (node: XrcNode, message: string) => void) {
    this.#find = find;
    this.#warn = warn;
  }

  /** The node with no reference left in it. Null, after a warning, if it refers to nothing. */
  expand(node: XrcNode, depth = 0): XrcNode | null {
    if (depth > MAX_DEPTH) throw refusal(node, `references nest elements more than ${MAX_DEPTH} deep`);
    this.#spend(node, 1);
    const mark = this.#open.length;
    const resolved = this.#follow(node);
    if (resolved && isObject(resolved) && ++this.#objects > MAX_OBJECTS) {
      throw refusal(node, `the resource holds more than ${MAX_OBJECTS} objects; split it up`);
    }
    const children = resolved?.children.flatMap((child) => this.expand(child, depth + 1) ?? []) ?? [];
    this.#open.length = mark;
    const isSame =
      children.length === resolved?.children.length &&
      children.every((child, index) => child === resolved.children[index]);
    return isSame ? resolved : resolved && { ...resolved, children };
  }

  #follow(node: XrcNode): XrcNode | null {
    if (node.name !== 'object_ref') return node;
    const name = node.attributes.get('ref') ?? '';
    if (this.#open.includes(node)) {
      const names = [...this.#open.slice(this.#open.indexOf(node)), node].map((each) => each.attributes.get('ref'));
      throw refusal(node, `the references form a cycle: ${names.map((each) => quote(each ?? '')).join(' -> ')}`);
    }
    if (this.#open.push(node) > MAX_DEPTH) throw refusal(node, `references chain more than ${MAX_DEPTH} deep`);
    const target = this.#find(name, node);
    if (!target) this.#warn(node, `the reference to ${quote(name)} is left out: no object has that name`);
    const base = target && this.#follow(target);
    return base ? this.#merge(base, node) : null;
  }

  /** Each override is merged with the first child of its tag and name that no other override has taken. */
  #merge(base: XrcNode, over: XrcNode): XrcNode {
    this.#spend(over, base.children.length + over.children.length + base.attributes.size);
    const children = [...base.children];
    const free = new Map<string, number[]>();
    for (const [index, child] of [...children.entries()].reverse()) {
      const indices = free.get(keyOf(child)) ?? [];
      indices.push(index);
      free.set(keyOf(child), indices);
    }
    const first: XrcNode[] = [];
    for (const child of over.children) {
      const index = free.get(keyOf(child))?.pop() ?? -1;
      const match = children[index];
      if (match) children[index] = this.#merge(match, child);
      else (child.attributes.get('insert_at') === 'begin' ? first : children).push(child);
    }
    const keepsText = over.text.trim() === '' && (isObject(over) || over.children.length > 0);
    const { text, file, line } = keepsText ? base : over;
    const attributes = new Map([...base.attributes, ...over.attributes]);
    return { name: base.name, attributes, children: [...first.reverse(), ...children], text, file, line };
  }

  #spend(node: XrcNode, elements: number): void {
    this.#elements += elements;
    if (this.#elements > MAX_ELEMENTS) throw refusal(node, `references expand to more than ${MAX_ELEMENTS} elements`);
  }
}
