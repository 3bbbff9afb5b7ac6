import { fileURLToPath } from 'node:url';
import { checkOptions, only } from '../../protocols/options.js';
import type { Bitmap } from '../../render/index.js';
import { badArgument, toText } from '../base/arguments.js';
import type { Panel } from '../controls/panels/panel.js';
import type { Dialog } from '../dialogs/dialog.js';
import type { ToolBar } from '../shell/bars/index.js';
import type { Frame } from '../shell/frames/frame.js';
import type { MenuBar } from '../shell/menu/menu-bar.js';
import type { Menu } from '../shell/menu/menu.js';
import { toNode } from '../tree/window-argument.js';
import type { Window } from '../window/window.js';
import type { XrcSubclass } from './build.js';
import type * as Reader from './catalogue.js';
import type { XrcHandler, XrcWarning } from './handler.js';
import type { XrcNode } from './node.js';
import { defaults } from './on-windows.js';

/** One file or several, each by its path or `file:` URL. */
export type XrcPaths = string | URL | readonly (string | URL)[];

/** How a resource reads its files. */
export interface XmlResourceOptions {
  /**
   * Gives the text to show for a text in a file, after its escapes are replaced. Texts with `translate="0"` are left
   * alone.
   */
  readonly translate?: (text: string) => string;
  /** Hears each warning once. By default they are printed to standard error. */
  readonly onWarning?: (warning: XrcWarning) => void;
  /** The names that let elements with a `feature` attribute through. For the `platform` attribute, this is `unix`. */
  readonly features?: readonly string[];
}

const OPTIONS = ['translate', 'onWarning', 'features'] as const;
const DIALOGS = ['wxDialog', 'wxPropertySheetDialog', 'wxWizard'];
const FRAMES = ['wxFrame', 'wxMDIParentFrame', 'wxMDIChildFrame', 'wxMiniFrame'];
const PANELS = ['wxPanel', 'wxScrolledWindow'];

let reader: typeof Reader | undefined;

function toPath(call: string, path: unknown): string {
  if (typeof path === 'string' && !path.startsWith('file:')) return path;
  if (typeof path === 'string' || (path instanceof URL && path.protocol === 'file:')) return fileURLToPath(path);
  throw badArgument(call, 'a path or a file: URL', path);
}

function print({ file, line, message }: XrcWarning): void {
  console.warn(`${file}:${line}: warning: ${message}`);
}

/**
 * The dialogs, frames, panels, menus and bitmaps that XRC files describe. Each `load…` call builds a new one. An
 * unknown name throws and lists those that exist, and a call that throws destroys the windows that it had made. Where
 * two files have an object of one name and class, the first counts.
 */
export class XmlResource {
  /** Hears each warning once. */
  onWarning: (warning: XrcWarning) => void;
  /** Gives the text to show for a text in a file. */
  translate: (text: string) => string;
  readonly #features: ReadonlySet<string>;
  readonly #handlers = new Map<string, XrcHandler>();
  readonly #subclasses = new Map<string, XrcSubclass>();
  readonly #warnings = new Map<string, XrcWarning>();
  #catalogue: Reader.Catalogue | undefined;

  /** Makes a resource with no files. */
  constructor(options: XmlResourceOptions = {}) {
    const call = 'new XmlResource';
    if (typeof options !== 'object' || options === null) throw badArgument(call, 'an object of options', options);
    if (new.target === XmlResource) checkOptions(call, options, OPTIONS);
    const { onWarning = print, translate = (text: string): string => text, features = [] } = options;
    if (typeof onWarning !== 'function') throw badArgument(call, 'a function as onWarning', onWarning);
    if (typeof translate !== 'function') throw badArgument(call, 'a function as translate', translate);
    if (!Array.isArray(features)) throw badArgument(call, 'an array of features', features);
    this.onWarning = onWarning;
    this.translate = translate;
    this.#features = new Set<string>(features);
  }

  /** Reads files into a new resource. Rejects with the file, line and cause if one cannot be read. */
  static async load(paths: XrcPaths, options?: XmlResourceOptions): Promise<XmlResource> {
    return (defaults.latest = await new XmlResource(options).load(paths));
  }

  /** Reads a file's content into a new resource. `name` is for messages, and bitmaps are looked for beside it. */
  static async parse(
    source: string | Uint8Array,
    options?: XmlResourceOptions & { readonly name?: string },
  ): Promise<XmlResource> {
    checkOptions('XmlResource.parse', options, [...OPTIONS, 'name']);
    return (defaults.latest = await new XmlResource(only(options, OPTIONS)).parse(source, options?.name));
  }

  /** The resource that `loadFromResource` uses by default: the one given to `set`, or else the last one loaded. */
  static get(): XmlResource {
    return defaults.chosen ?? (defaults.latest ??= new XmlResource());
  }

  /** Chooses what `get` returns; null goes back to the last one loaded. */
  static set(resource: XmlResource | null): void {
    if (resource !== null && !(resource instanceof XmlResource)) {
      throw badArgument('XmlResource.set', 'an XmlResource or null', resource);
    }
    defaults.chosen = resource;
  }

  /** The warnings so far. Most arise when an object is built, not when its file is read. */
  get warnings(): readonly XrcWarning[] {
    return [...this.#warnings.values()];
  }

  /** Adds files: all of them, or none if one fails. A file that is there already is read anew. */
  async load(paths: XrcPaths): Promise<this> {
    const files = [paths].flat().map((path) => toPath('XmlResource.load', path));
    const { readDocument } = (reader ??= await import('./catalogue.js'));
    const roots: XrcNode[] = [];
    for (const file of files) roots.push(await readDocument(file, this.#features));
    for (const root of roots) this.#add(reader, root, true);
    return this;
  }

  /** Adds a file's content. */
  async parse(source: string | Uint8Array, name = '<xrc>'): Promise<this> {
    const call = 'XmlResource.parse';
    if (typeof source !== 'string' && !(source instanceof Uint8Array)) throw badArgument(call, 'text or bytes', source);
    const { parseDocument } = (reader ??= await import('./catalogue.js'));
    this.#add(reader, await parseDocument(source, toText(call, 'the name', name), this.#features), false);
    return this;
  }

  /** Forgets a file, by the path that it was loaded with. Returns whether it was there. */
  unload(path: string | URL): boolean {
    return this.#catalogue?.remove(toPath('unload', path)) ?? false;
  }

  /** The name and class of each top-level object. */
  list(): { name: string; className: string }[] {
    return this.#catalogue?.list() ?? [];
  }

  /** The names of the top-level objects, or of those of one class. */
  getNames(className?: string): string[] {
    return this.list().flatMap((each) => (className === undefined || each.className === className ? each.name : []));
  }

  /** Has a handler build the objects of its class, also in place of a built-in one. */
  addHandler(handler: XrcHandler): void {
    const given = handler as Partial<XrcHandler> | null | undefined;
    if (typeof given?.className !== 'string' || typeof given.create !== 'function') {
      throw badArgument('addHandler', 'a handler with a className and a create function', handler);
    }
    this.#handlers.set(handler.className, handler);
  }

  /** Has objects with this `subclass` attribute made as `new type(parent, options)`. */
  addSubclass(name: string, type: XrcSubclass): void {
    if (typeof type !== 'function') throw badArgument('addSubclass', 'a window class', type);
    this.#subclasses.set(toText('addSubclass', 'the name', name), type);
  }

  /** Builds a dialog, or fills `into`. It is not shown. */
  loadDialog<T extends Dialog = Dialog>(parent: Window | null, name: string, into?: T): T {
    return this.#build('loadDialog', parent, name, DIALOGS, into) as T;
  }

  /** Builds a frame with its bars, or fills `into`. It is not shown. */
  loadFrame<T extends Frame = Frame>(parent: Window | null, name: string, into?: T): T {
    return this.#build('loadFrame', parent, name, FRAMES, into) as T;
  }

  /** Builds a panel or a scrolled window, or fills `into`. */
  loadPanel<T extends Panel = Panel>(parent: Window, name: string, into?: T): T {
    return this.#build('loadPanel', parent, name, PANELS, into) as T;
  }

  /** Builds a menu. */
  loadMenu(name: string): Menu {
    return this.#build('loadMenu', null, name, ['wxMenu']) as Menu;
  }

  /** Builds a menu bar. Given a frame, it becomes that frame's. */
  loadMenuBar(name: string): MenuBar;
  loadMenuBar(parent: Window | null, name: string): MenuBar;
  loadMenuBar(first: Window | string | null, second = ''): MenuBar {
    const [parent, name] = typeof first === 'string' ? [null, first] : [first, second];
    return this.#build('loadMenuBar', parent, name, ['wxMenuBar']) as MenuBar;
  }

  /** Builds a tool bar. Given a frame, it becomes that frame's. */
  loadToolBar(parent: Window, name: string): ToolBar {
    return this.#build('loadToolBar', parent, name, ['wxToolBar', 'wxAuiToolBar']) as ToolBar;
  }

  /** Reads a `wxBitmap` or `wxIcon`. If its image cannot be had, it warns and the bitmap is not OK. */
  loadBitmap(name: string): Bitmap {
    return this.#build('loadBitmap', null, name, ['wxBitmap', 'wxIcon']) as Bitmap;
  }

  /** Builds an object of any class, or of the one given, or fills `into`. */
  loadObject(parent: Window | null, name: string, className?: string, into?: Window): unknown {
    return this.#build('loadObject', parent, name, className ? [className] : null, into);
  }

  /** Puts a control in the place of the `unknown` object of that name, inside `parent` or the control's parent. */
  attachUnknownControl(name: string, control: Window, parent?: Window): void {
    const call = 'attachUnknownControl';
    toNode(call, control, 'a control');
    if (parent !== undefined) toNode(call, parent, 'a window to search');
    if (!reader) throw new Error(`${call}: no resource has been loaded`);
    reader.attachUnknownControl(toText(call, 'the name', name), control, parent ?? control.getParent());
  }

  /** @internal Fills a window from the object of that name. Returns false if there is none. */
  fill(window: Window, parent: Window | null, name: string): boolean {
    const call = 'loadFromResource';
    const classes = [...DIALOGS, ...FRAMES, ...PANELS, ...this.#handlers.keys()];
    if (!this.#catalogue?.find(toText(call, 'the name', name), classes)) return false;
    this.#build(call, parent, name, classes, window);
    return true;
  }

  #add({ Catalogue }: typeof Reader, root: XrcNode, replaces: boolean): void {
    this.#catalogue ??= new Catalogue({
      handlers: this.#handlers,
      subclasses: this.#subclasses,
      translate: (text) => this.translate(text),
      warn: (node, message) => this.#warn({ file: node.file.name, line: node.line, message }),
    });
    this.#catalogue.add(root, replaces);
  }

  #warn(warning: XrcWarning): void {
    const key = `${warning.file}:${warning.line}: ${warning.message}`;
    if (this.#warnings.has(key)) return;
    this.#warnings.set(key, warning);
    this.onWarning(warning);
  }

  #build(call: string, parent: Window | null, name: string, classes: string[] | null, into?: Window): unknown {
    if (parent !== null) toNode(call, parent, 'a parent window or null');
    if (into !== undefined) toNode(call, into, 'a window to fill');
    const node = this.#catalogue?.find(toText(call, 'the name', name), classes);
    if (!this.#catalogue || !node) {
      const all = this.list().map((each) => `"${each.name}" (${each.className})`);
      const known = all.slice(0, 20).join(', ') + (all.length > 20 ? ', …' : '');
      throw new Error(
        `${call}: there is no ${classes?.[0] ?? 'object'} "${name}"; the resource has ${known || 'none'}`,
      );
    }
    const result = this.#catalogue.build(node, parent ?? into?.getParent() ?? null, into ?? null);
    if (into && parent && parent !== into.getParent()) into.reparent(parent);
    return result;
  }
}
