import { SourceError } from '../../protocols/scanner/source-error.js';
import { NODE } from '../tree/node.js';
import { Window } from '../window/window.js';
import { XrcContext } from './context.js';
import type { XrcHandler } from './handler.js';
import { BUILT_IN_HANDLERS } from './handlers/index.js';
import { placeholderHandler } from './handlers/placeholder.js';
import type { XrcNode } from './node.js';
import type { PropertyHost } from './properties.js';

/** A window class that stands in for another. It is constructed as that one is. */
export type XrcSubclass = new (...args: never[]) => Window;

/** What a build takes from its resource. */
export interface BuildSettings extends PropertyHost {
  readonly handlers: ReadonlyMap<string, XrcHandler>;
  readonly subclasses: ReadonlyMap<string, XrcSubclass>;
}

const builtIn = new Map(BUILT_IN_HANDLERS.map((handler) => [handler.className, handler]));

/** One load of one top-level object: finds handlers, and undoes their work if one throws. */
export class Build implements PropertyHost {
  /** The window that asked for the focus. */
  focus: Window | null = null;
  readonly #settings: BuildSettings;
  readonly #windows = new Set<Window>();
  readonly #contexts: XrcContext[] = [];

  constructor(settings: BuildSettings) {
    this.#settings = settings;
  }

  /** Builds an object whose references have been followed, into `instance` if there is one. */
  run(node: XrcNode, parent: Window | null, instance: Window | null): unknown {
    const host = instance ?? parent;
    const before = new Set(host?.getChildren());
    const sizer = instance?.getSizer();
    try {
      const context = this.contextFor(node, parent);
      context.instance = instance;
      const result = context.create(parent);
      for (const each of this.#contexts) each.warnOfUnread(each.className);
      this.focus?.setFocus();
      return result;
    } catch (error) {
      if (instance && !instance.isBeingDeleted() && instance.getSizer() !== sizer) instance.setSizer(null);
      const added = host?.isBeingDeleted() === false ? host.getChildren().filter((child) => !before.has(child)) : [];
      for (const window of [...this.#windows, ...added]) discard(window);
      throw error;
    }
  }

  /** A context whose unread properties are reported at the end. */
  contextFor(node: XrcNode, parent: Window | null): XrcContext {
    const context = new XrcContext(node, this, parent);
    this.#contexts.push(context);
    return context;
  }

  /** Runs the handler of an object's class. An error gains the object's file and line. */
  create(context: XrcContext): unknown {
    const handler = (context.handler = this.handlerFor(context.className) ?? placeholderHandler);
    context.ignore(...(handler.ignored ?? []));
    try {
      const result = handler.create(context);
      return result instanceof Window ? context.setUpWindow(result) : result;
    } catch (error) {
      if (error instanceof SourceError) throw error;
      const { file, line } = context.node;
      const reason = error instanceof Error ? error.message : String(error);
      throw Object.assign(new SourceError(file.name, line, reason), { cause: error });
    }
  }

  /** Notes a new window, to destroy it if the load fails. */
  track<T extends Window>(window: T): T {
    this.#windows.add(window);
    return window;
  }

  /** The program's handler for a class, or else ours. */
  handlerFor(className: string): XrcHandler | undefined {
    return this.#settings.handlers.get(className) ?? builtIn.get(className);
  }

  /** The class that the program registered under a name. */
  subclassFor(name: string): XrcSubclass | undefined {
    return this.#settings.subclasses.get(name);
  }

  /** Reports something that was skipped or replaced. */
  warn(node: XrcNode, message: string): void {
    this.#settings.warn(node, message);
  }

  /** Passes a text through the resource's translator. */
  translate(text: string): string {
    return this.#settings.translate(text);
  }
}

/** Destroys at once, where a top-level window's own `destroy` would wait for idle time. */
function discard(window: Window): void {
  if (!window[NODE].isDestroyed) Window.prototype.destroy.call(window);
}
