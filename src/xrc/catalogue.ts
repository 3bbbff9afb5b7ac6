import { quote } from '../../protocols/scanner/source-error.js';
import type { Window } from '../window/window.js';
import { Build, type BuildSettings } from './build.js';
import { defineIdRange, splitRangeItem } from './ids.js';
import { MAX_COUNT } from './limits.js';
import { isObject, type XrcNode } from './node.js';
import { XrcProperties } from './properties.js';
import { Expansion } from './references.js';

export { parseDocument, readDocument } from './document.js';
export { attachUnknownControl } from './handlers/placeholder.js';

interface Document {
  readonly root: XrcNode;
  readonly topLevel: ReadonlySet<XrcNode>;
  /** The named objects at any depth, the top-level ones first. */
  readonly named: ReadonlyMap<string, readonly XrcNode[]>;
}

function indexNames(root: XrcNode): Map<string, XrcNode[]> {
  const named = new Map<string, XrcNode[]>();
  const queue = [root];
  for (const node of queue) {
    for (const child of node.children) if (child.children.length > 0 || isObject(child)) queue.push(child);
    const name = isObject(node) ? node.attributes.get('name') : undefined;
    if (name && !named.get(name)?.push(node)) named.set(name, [node]);
  }
  return named;
}

/** The files of a resource, and the objects in them by name. */
export class Catalogue {
  readonly #settings: BuildSettings;
  #documents: Document[] = [];

  constructor(settings: BuildSettings) {
    this.#settings = settings;
  }

  /** Adds a parsed file. With `replaces`, it takes the place of an earlier version of itself. */
  add(root: XrcNode, replaces: boolean): void {
    const document = { root, topLevel: new Set(root.children.filter(isObject)), named: indexNames(root) };
    const index = replaces ? this.#documents.findIndex((each) => each.root.file.name === root.file.name) : -1;
    this.#documents[index < 0 ? this.#documents.length : index] = document;
    for (const node of root.children) {
      if (node.name === 'ids-range') this.#defineRange(node, document);
      else if (!isObject(node)) this.#settings.warn(node, `the unknown element <${node.name}> is ignored`);
    }
  }

  /** Forgets a file. Returns whether it was there. */
  remove(name: string): boolean {
    const count = this.#documents.length;
    this.#documents = this.#documents.filter((each) => each.root.file.name !== name);
    return this.#documents.length < count;
  }

  /** The named top-level objects, in the order of their files. */
  list(): { name: string; className: string }[] {
    return this.#documents
      .flatMap(({ topLevel }) => [...topLevel])
      .flatMap((node) => {
        const name = node.attributes.get('name');
        return name ? { name, className: this.#classOf(node) } : [];
      });
  }

  /** The first top-level object of that name and one of those classes, or else a nested one. */
  find(name: string, classes: readonly string[] | null): XrcNode | undefined {
    const topLevel = this.#documents.flatMap(
      (each) => each.named.get(name)?.filter((node) => each.topLevel.has(node)) ?? [],
    );
    const candidates = [...topLevel, ...this.#documents.flatMap((each) => each.named.get(name) ?? [])];
    // A reference that leads nowhere has no class; building it gives the reason.
    return candidates.find((node) => !classes || [...classes, ''].includes(this.#classOf(node)));
  }

  /** Builds an object that `find` gave. */
  build(node: XrcNode, parent: Window | null, instance: Window | null): unknown {
    const expansion = new Expansion(
      (name, from) => this.#target(name, from),
      (at, message) => this.#settings.warn(at, message),
    );
    const expanded = expansion.expand(node);
    if (!expanded) throw new Error(`${node.file.name}:${node.line}: the reference leads to no object; load its file`);
    return new Build(this.#settings).run(expanded, parent, instance);
  }

  /** The reference's own file is searched first. */
  #target(name: string, from: XrcNode): XrcNode | undefined {
    const own = this.#documents.filter(({ root }) => root.file === from.file);
    let itself: XrcNode | undefined;
    for (const { named } of [...own, ...this.#documents]) {
      // A reference may carry the name of its target, and so may others like it.
      const nodes = named.get(name) ?? [];
      const found = nodes.find((node) => node.name === 'object' || node.attributes.get('ref') !== name);
      if (found) return found;
      itself ??= nodes[0];
    }
    return itself;
  }

  #classOf(start: XrcNode): string {
    let node: XrcNode | undefined = start;
    for (let steps = 0; node && steps < 100; steps++) {
      const className = node.attributes.get('class');
      if (className !== undefined || node.name === 'object') return className ?? '';
      node = this.#target(node.attributes.get('ref') ?? '', node);
    }
    return '';
  }

  #defineRange(node: XrcNode, { named }: Document): void {
    const name = node.attributes.get('name') ?? '';
    const attribute = (key: string, max: number): number => {
      const value = { ...node, name: key, text: node.attributes.get(key) ?? '' };
      return new XrcProperties(value, this.#settings, null).integer('.', 0, 0, max);
    };
    const indices = [...named.keys()].flatMap((key) => {
      const item = key.startsWith(`${name}[`) ? splitRangeItem(key) : null;
      return item ? item[1] : [];
    });
    const highest = indices.reduce((most, index) => Math.max(most, Number(index) || 0), 0);
    const needed = Math.max(indices.length, highest + (indices.includes('end') ? 2 : 1));
    const size = Math.max(attribute('size', MAX_COUNT), needed);
    if (size > MAX_COUNT)
      this.#settings.warn(node, `the range ${quote(name)} is ignored: it has over ${MAX_COUNT} ids`);
    else defineIdRange(name, size, attribute('start', 0x7fffffff - MAX_COUNT) || null);
  }
}
