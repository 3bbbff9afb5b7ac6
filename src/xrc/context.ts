import { quote } from '../../protocols/scanner/source-error.js';
import type { Point, Size } from '../../render/index.js';
import { Window, type WindowOptions } from '../window/window.js';
import type { Build } from './build.js';
import { applyCommonProperties } from './common.js';
import type { XrcHandler } from './handler.js';
import { xrcId } from './ids.js';
import { isObject, type XrcNode } from './node.js';
import { XrcProperties } from './properties.js';
import { WINDOW_STYLES } from './styles.js';

/** The constructor options that every window takes from a file. */
export interface XrcWindowOptions {
  readonly id: number;
  readonly name?: string;
  readonly position: Point;
  readonly size: Size;
  /** Missing where the file states none, so that the class's default holds. */
  readonly style?: number;
}

/** What a handler is given: one `<object>`, its properties, and its place among the objects being built. */
export class XrcContext extends XrcProperties {
  /** The `class` attribute. */
  readonly className: string;
  /** The `name` attribute, or `''`. */
  readonly name: string;
  /** What the object is built into: a window, a sizer, a menu; null at the top, when loaded without a parent. */
  owner: unknown = null;
  /** @internal The nearest window around the object. */
  parentOrNull: Window | null;
  /** @internal A window of the program's that is filled instead of a new one. */
  instance: Window | null = null;
  /** @internal The handler whose styles apply. */
  handler: XrcHandler | undefined;
  readonly #build: Build;
  #setUp: Window | null = null;
  #objects: XrcContext[] | undefined;

  /** @internal */
  constructor(node: XrcNode, build: Build, parent: Window | null) {
    super(node, build, parent);
    this.#build = build;
    this.parentOrNull = parent;
    this.className = node.attributes.get('class') ?? '';
    this.name = node.attributes.get('name') ?? '';
  }

  /** The window to make a new window in. Throws if the resource was loaded without one. */
  get parent(): Window {
    if (this.parentOrNull) return this.parentOrNull;
    throw new TypeError(`the ${this.className} ${quote(this.name)} needs a parent window; pass one`);
  }

  /** The id for its name. */
  get id(): number {
    return xrcId(this.name);
  }

  /** The flags of `style`, from the handler's table and those of every window. */
  style(fallback = 0): number {
    return this.flags('style', { ...WINDOW_STYLES, ...this.handler?.styles }, fallback);
  }

  /** Id, name, position, size and style, ready for a window's constructor. */
  windowOptions(defaultStyle?: number): XrcWindowOptions {
    const hasStyle = this.has('style') || defaultStyle !== undefined;
    return {
      id: this.id,
      position: this.point(),
      size: this.size(),
      // As in wxWidgets, an object without a name is called after its id.
      name: this.attribute('name') ?? '-1',
      ...(hasStyle ? { style: this.style(defaultStyle) } : {}),
    };
  }

  /**
   * Makes a window of the class, or of the registered `subclass`, from `windowOptions()` with `options` over them, and
   * applies the common properties.
   */
  createWindow<T extends Window, O extends WindowOptions>(
    type: new (parent: Window, options?: O) => T,
    options?: NoInfer<O>,
  ): T {
    const all = { ...this.windowOptions(), ...options } as O;
    return this.setUpWindow(this.construct(type, () => this.parent, all));
  }

  /** @internal Makes the window, or takes the program's. */
  construct<T extends Window, O extends WindowOptions, P extends Window | null>(
    type: new (parent: P, options?: O) => T,
    parent: () => P,
    options: O,
  ): T {
    const { instance } = this;
    if (!instance) return this.#build.track(new (this.#subclassOf(type))(parent(), options));
    if (!(instance instanceof type)) {
      throw new TypeError(`${quote(this.name)} is a ${this.className}; load it into a ${type.name}`);
    }
    if (this.name) instance.setName(this.name);
    if (this.id !== -1) instance.setId(this.id);
    if (options.style !== undefined) instance.setWindowStyleFlag(options.style);
    if (options.size && this.has('size')) instance.setInitialSize(options.size);
    if (options.position && this.has('pos')) instance.move(options.position);
    return instance;
  }

  /** Applies the common properties, such as colours, font and tooltip, once. Call it before making children. */
  setUpWindow<T extends Window>(window: T): T {
    if (this.#setUp === window) return window;
    this.#setUp = window;
    if (window !== this.instance) this.#build.track(window);
    applyCommonProperties(this, window);
    if (this.bool('focused')) this.#build.focus = window;
    return window;
  }

  /** The child objects, not yet built. Read those of pseudo-classes, such as `notebookpage`, or pass them to `create`. */
  objects(): XrcContext[] {
    const parent = this.#setUp ?? this.parentOrNull;
    this.#objects ??= this.node.children.filter(isObject).map((node) => this.#build.contextFor(node, parent));
    return this.#objects;
  }

  /** The object inside a property, such as `windowlabel` or `dropdown`, not yet built. */
  objectIn(property: string): XrcContext | undefined {
    const node = this.child(property)?.node.children.find(isObject);
    return node && this.#build.contextFor(node, this.#setUp ?? this.parentOrNull);
  }

  /** Builds this object with its class's handler. `parent` is its window, where `owner` is not one. */
  create(owner: unknown, parent?: Window | null): unknown {
    this.owner = owner;
    if (parent !== undefined) this.parentOrNull = parent;
    else if (owner instanceof Window) this.parentOrNull = owner;
    this.measure = this.parentOrNull;
    return this.#build.create(this);
  }

  /** Builds every child object into `owner`, and returns them. */
  createChildren(owner: unknown, parent?: Window | null): unknown[] {
    return this.objects().map((child) => child.create(owner, parent));
  }

  #subclassOf<C extends new (...args: never[]) => Window>(type: C): C {
    const name = this.attribute('subclass');
    const subclass = name ? this.#build.subclassFor(name) : undefined;
    if (!name) return type;
    if (subclass && (subclass === type || subclass.prototype instanceof type)) return subclass as C;
    const reason = subclass ? `does not extend ${type.name}` : 'is not registered with addSubclass';
    this.warn(`the subclass ${quote(name)} ${reason}; a plain ${this.className} is used`);
    return type;
  }
}
