import type { WlSurface } from '../../protocols/generated/wayland.js';
import { Layout_LeftToRight, Layout_RightToLeft, toLayoutDirection } from '../../render/dc/layout-direction.js';
import { containsPoint, rectOfSize, type Point, type Rect, type Size } from '../../render/geometry.js';
import { Colour, Font, Palette, type ColourLike, type DC } from '../../render/index.js';
import type { Region } from '../../render/region.js';
import { fontMetrics, measureText, type TextExtent } from '../../render/text/measure.js';
import { badArgument, toFlags, toInstance, toInteger, toPoint, toSize, toText } from '../base/arguments.js';
import { releaseId, reserveIds, retainId, unreserveIds } from '../base/control-ids.js';
import { DefaultPosition, DefaultSize } from '../base/defaults.js';
import { BOTH, BOTTOM, HORIZONTAL, VERTICAL } from '../base/directions.js';
import { ID_ANY, ID_NONE } from '../base/ids.js';
import { CommandEvent } from '../events/command-event.js';
import { guarded } from '../events/dispatch-context.js';
import type { Event } from '../events/event.js';
import { EvtHandler } from '../events/evt-handler.js';
import { NavigationKeyEvent } from '../events/focus-events.js';
import type { HelpOrigin } from '../events/help-events.js';
import {
  EVT_UPDATE_UI,
  UPDATE_UI_FROMIDLE,
  UPDATE_UI_NONE,
  UPDATE_UI_RECURSE,
  UpdateUIEvent,
} from '../events/idle-events.js';
import { KeyEvent } from '../events/key-events.js';
import { windowCursors } from '../input/cursor/cursor-choice.js';
import { toCursor, type Cursor } from '../input/cursor/cursor.js';
import { acceptsFocus, compositeOf, openChildren } from '../input/focus/focus-order.js';
import { holdsFocus, keyTarget, giveUpFocus, requestFocus, setFocusVisible } from '../input/focus/focus.js';
import { beginModality, endModality } from '../input/focus/modal-input.js';
import { navigateByTab, navigateFrom, navigateIn } from '../input/focus/navigation.js';
import { acceleratorTables } from '../input/keyboard/accelerator-dispatch.js';
import { AcceleratorTable } from '../input/keyboard/accelerator-table.js';
import { withoutDoubleClicks } from '../input/pointer/pointer-clicks.js';
import { warpPointer } from '../input/pointer/warp.js';
import { LAYOUT } from '../layout/client.js';
import { arrangeChildren, constrain, constraintsOf } from '../layout/constraints/arrange.js';
import { LayoutConstraints } from '../layout/constraints/layout-constraints.js';
import { Sizer } from '../layout/sizer.js';
import type { KeyStroke } from '../platform/seat/keyboard-sink.js';
import { runtime, tryRuntime } from '../runtime/runtime.js';
import { shiftContent } from '../scrolling/shift.js';
import { ALWAYS_SHOW_SB, HSCROLL, SHOW_SB_ALWAYS, SHOW_SB_DEFAULT, VSCROLL } from '../scrolling/styles.js';
import { WindowBars } from '../scrolling/window-bars.js';
import type { Menu } from '../shell/menu/menu.js';
import { DEFAULT_THEME } from '../theme/theme.js';
import type { DropTarget } from '../transfer/drop-target.js';
import { cancelAnimationFrame, requestAnimationFrame } from '../tree/animation-frames.js';
import { themeAttributes, type VisualAttributes } from '../tree/attributes.js';
import type { BoxStyle } from '../tree/box-style.js';
import { attemptClose } from '../tree/closing.js';
import { clientRect, fromScreen, originOnScreen, toScreen } from '../tree/coordinates.js';
import { updateDirection } from '../tree/direction.js';
import { pushHandler, removeHandler } from '../tree/handler-chain.js';
import type { Host } from '../tree/host.js';
import { noteIdleOverride, wantsIdleUpdate } from '../tree/idle-pass.js';
import { destroyNow, destroyWhenIdle } from '../tree/lifetime.js';
import { belongsTo, topLevelOf } from '../tree/modality.js';
import { NODE, WindowNode } from '../tree/node.js';
import { checkWindowOptions, takesOptions } from '../tree/option-names.js';
import { OPAQUE } from '../tree/painting/effects-look.js';
import { setOpacity, showGradually, toEffect } from '../tree/painting/effects.js';
import { freeze, invalidate, invalidateClient, thaw } from '../tree/painting/invalidation.js';
import { isOpaque, updateRegionOf } from '../tree/painting/paint-pass.js';
import { requestRect, sendSizeEvent, sizeOf, updateInsets } from '../tree/placement.js';
import { treeSignals, windowSignals } from '../tree/signals.js';
import { limitSize, withDefaults } from '../tree/sizing.js';
import {
  attach,
  clientChildren,
  detach,
  findNode,
  publicChildren,
  relocate,
  reorder,
  restack,
  setEnabled,
  setShown,
  siblingOf,
} from '../tree/structure.js';
import {
  BG_STYLE_COLOUR,
  BG_STYLE_ERASE,
  BG_STYLE_TRANSPARENT,
  HT_WINDOW_INSIDE,
  HT_WINDOW_OUTSIDE,
  SIZE_ALLOW_MINUS_ONE,
  SIZE_AUTO,
  SIZE_USE_EXISTING,
  TRANSPARENT_WINDOW,
  WINDOW_VARIANT_NORMAL,
  WS_EX_BLOCK_EVENTS,
} from '../tree/styles.js';
import { throwsOnceDestroyed } from '../tree/tombstone.js';
import { isWindow, toNode } from '../tree/window-argument.js';
import type { Validator } from '../validation/validator.js';
import { Accessible, accessibles, assignAccessible, toAccessible, type AccessibleOptions } from './accessible.js';
import { setBoxStyle, setColour, setFont, setVariant } from './appearance.js';
import { rescale, toHints, toLengths, toMenuPoint, toSibling, type MenuPosition } from './arguments.js';
import { contentSize, measureBestSize } from './best-size.js';
import { assignCaret, Caret, caretOf } from './caret.js';
import { features } from './features.js';
import { LayoutState } from './layout-state.js';
import { toMenu } from './menu-argument.js';
import { assignToolTip, ToolTip, toolTips, type AreaTip } from './tool-tip.js';

/** What every window's constructor takes. */
export interface WindowOptions {
  /** The id that its events carry. By default, an unused negative one. Choose your own above `ID_HIGHEST`. */
  readonly id?: number;
  /** The outer corner, in the parent's client coordinates. */
  readonly position?: Point;
  /** The outer size; for a child also its minimum size. A side of -1 is left to the class. */
  readonly size?: Size;
  /** Style flags, joined with `|`. */
  readonly style?: number;
  /** A name to find it by. */
  readonly name?: string;
  /** The text that it shows or is known by. */
  readonly label?: string;
}

/** What a toolkit class tells `Window` about itself, where its options say nothing. */
export interface WindowKind {
  readonly name?: string;
  readonly style?: number;
  readonly size?: Size;
  /** Makes it a part in its parent's frame area, of which the parent's `addChild` does not hear. */
  readonly isFramePart?: boolean;
  /** Lets it start with no parent, as a menu bar does. */
  readonly mayBeOrphan?: boolean;
  /** Gives the window a surface of its own. It then starts hidden, and needs no parent. */
  readonly createHost?: (node: WindowNode) => Host;
}

const helpTexts = new WeakMap<WindowNode, string>();

// This class gives the contracts. Its state is in a `WindowNode`, and the work is done in the modules that it calls.
/** A rectangle that paints, takes input and holds other windows. */
export class Window extends EvtHandler {
  static {
    throwsOnceDestroyed(this);
    takesOptions(this, 'id', 'position', 'size', 'style', 'name', 'label');
  }

  /** @internal */
  readonly [NODE]: WindowNode = new WindowNode(this);
  #state: LayoutState | null = null;
  #canFocus = true;
  #canFocusFromKeyboard = true;
  #bars: WindowBars | null = null;

  constructor(parent: Window, options?: WindowOptions);
  /** @internal */
  constructor(parent: Window | null, options: WindowOptions | undefined, kind: WindowKind);
  constructor(parent: Window | null, options: WindowOptions = {}, kind: WindowKind = {}) {
    super();
    const call = `new ${new.target.name}`;
    const needsParent = !(kind.createHost ?? kind.mayBeOrphan) || (parent !== null && parent !== undefined);
    const parentNode = needsParent ? toNode(call, parent, 'a parent window') : null;
    if (typeof options !== 'object' || options === null)
      throw badArgument(call, 'options such as { id, size }', options);
    checkWindowOptions(call, new.target, options);

    const node = this[NODE];
    if (this.onInternalIdle !== Window.prototype.onInternalIdle) noteIdleOverride(node);
    const id = toInteger(call, 'id', options.id ?? ID_ANY);
    const { x, y } = toPoint(call, options.position ?? DefaultPosition);
    const size = options.size ? toSize(call, options.size) : DefaultSize;
    const { width, height } = withDefaults(size, kind.size ?? node.rect);
    node.name = toText(call, 'name', options.name ?? kind.name ?? 'panel');
    node.label = toText(call, 'label', options.label ?? '');
    node.style = toFlags(call, options.style ?? kind.style ?? 0);
    node.rect = { x: x === -1 ? 0 : x, y: y === -1 ? 0 : y, width: Math.max(0, width), height: Math.max(0, height) };
    updateInsets(node);

    if (kind.createHost) {
      node.isShown = false;
      node.host = kind.createHost(node);
    } else {
      node.sizing.min = size;
    }
    node.id = id === ID_ANY ? reserveIds(1) : id;
    retainId(node.id);
    if (kind.isFramePart && parentNode) {
      node.isPart = node.isInFrameArea = true;
      attach(node, parentNode);
    } else if (parentNode) parentNode.window.addChild(this);
    else updateDirection(node);
    this.inheritAttributes();
    if (node.style & ALWAYS_SHOW_SB) this.builtInBars.arrange();
  }

  /** @internal Makes the bare window for a built-in scrollbar. */
  createScrollbarPart(): Window {
    return new ScrollbarPart(this, {}, { name: 'scrollbar', size: { width: 0, height: 0 }, isFramePart: true });
  }

  // #region The tree, visibility and lifetime

  /** The first window with this id, under `parent` or anywhere. */
  static findWindowById(id: number, parent: Window | null = null): Window | null {
    return search('findWindowById', parent, (node) => node.id === id);
  }

  /** The first window with this label or title, under `parent` or anywhere. */
  static findWindowByLabel(label: string, parent: Window | null = null): Window | null {
    return search('findWindowByLabel', parent, (node) => node.window.getLabel() === label);
  }

  /** The first window with this name, under `parent` or anywhere; failing that, the first with this label. */
  static findWindowByName(name: string, parent: Window | null = null): Window | null {
    return search('findWindowByName', parent, (node) => node.name === name) ?? Window.findWindowByLabel(name, parent);
  }

  /** Reserves consecutive unused ids and returns the lowest, or `ID_NONE` if there are not that many. */
  static newControlId(count = 1): number {
    if (toInteger('newControlId', 'count', count) < 1) throw new RangeError(`newControlId: ${count} is less than 1`);
    return reserveIds(Math.round(count));
  }

  /** Gives back ids from `newControlId` that no window took. */
  static unreserveControlId(id: number, count = 1): void {
    if (!unreserveIds(toInteger('unreserveControlId', 'id', id), toInteger('unreserveControlId', 'count', count))) {
      throw new Error(`unreserveControlId: ${id} is not a reserved, unused id; pass one from newControlId`);
    }
  }

  /** The id; negative if it was picked automatically. */
  getId(): number {
    return this[NODE].id;
  }

  /** Sets the id that the window's events carry. */
  setId(id: number): void {
    const node = this[NODE];
    const newId = toInteger('setId', 'id', id);
    retainId(newId);
    releaseId(node.id);
    node.id = newId;
  }

  /** The name, which is for programs and need not be unique. */
  getName(): string {
    return this[NODE].name;
  }

  /** Sets the name. */
  setName(name: string): void {
    this[NODE].name = toText('setName', 'the name', name);
  }

  /** The label: a control's text or a top-level window's title. */
  getLabel(): string {
    return this[NODE].label;
  }

  /** Sets the label. */
  setLabel(label: string): void {
    this[NODE].label = toText('setLabel', 'the label', label);
    this[NODE].labelWords = null;
    windowSignals.changed.emit(this[NODE]);
  }

  /** The style flags. */
  getWindowStyleFlag(): number {
    return this[NODE].style;
  }

  /** The same as `getWindowStyleFlag`. */
  getWindowStyle(): number {
    return this.getWindowStyleFlag();
  }

  /** Replaces the style flags. Borders and scrollbars follow at once. */
  setWindowStyleFlag(style: number): void {
    const node = this[NODE];
    node.style = toFlags('setWindowStyleFlag', style);
    node.sizing.invalidateBestSize();
    invalidate(node);
    if (updateInsets(node)) sendSizeEvent(node);
    if (this.#bars || node.style & ALWAYS_SHOW_SB) this.builtInBars.update();
  }

  /** The same as `setWindowStyleFlag`. */
  setWindowStyle(style: number): void {
    this.setWindowStyleFlag(style);
  }

  /** Whether any bit of the flag is in the style. */
  hasFlag(flag: number): boolean {
    return (this[NODE].style & flag) !== 0;
  }

  /** Flips a style flag. Returns true if it is now on. */
  toggleWindowStyle(flag: number): boolean {
    if (toFlags('toggleWindowStyle', flag) === 0)
      throw new RangeError('toggleWindowStyle: a flag of 0 has no bit to flip');
    const isOn = !this.hasFlag(flag);
    this.setWindowStyleFlag(isOn ? this[NODE].style | flag : this[NODE].style & ~flag);
    return isOn;
  }

  /** The `WS_EX_*` flags. */
  getExtraStyle(): number {
    return this[NODE].extraStyle;
  }

  /** Replaces the `WS_EX_*` flags. */
  setExtraStyle(style: number): void {
    this[NODE].extraStyle = toFlags('setExtraStyle', style);
  }

  /** Whether any bit of the flag is in the extra style. */
  hasExtraStyle(flag: number): boolean {
    return (this[NODE].extraStyle & flag) !== 0;
  }

  /** The parent, if any. */
  getParent(): Window | null {
    return this[NODE].parent?.window ?? null;
  }

  /** The parent's parent, if any. */
  getGrandParent(): Window | null {
    return this[NODE].parent?.parent?.window ?? null;
  }

  /** The children in tab order, with frames and dialogs that have this parent. The array is a copy. */
  getChildren(): Window[] {
    return publicChildren(this[NODE]).map((child) => child.window);
  }

  /** The child after this one in its parent's `getChildren`, if any. */
  getNextSibling(): Window | null {
    return siblingOf(this[NODE], 1)?.window ?? null;
  }

  /** The child before this one in its parent's `getChildren`, if any. */
  getPrevSibling(): Window | null {
    return siblingOf(this[NODE], -1)?.window ?? null;
  }

  /** Whether `window` lies anywhere below this one. */
  isDescendant(window: Window | null): boolean {
    return window !== null && this[NODE].contains(toNode('isDescendant', window).parent);
  }

  /** Whether this is a frame or a dialog. */
  isTopLevel(): boolean {
    return false;
  }

  /** Whether the children are pages, of which one shows at a time. Override it in such a container. */
  hasMultiplePages(): boolean {
    return false;
  }

  /** This window or the first below it with this id or name. */
  findWindow(idOrName: number | string): Window | null {
    if (typeof idOrName !== 'number' && typeof idOrName !== 'string') {
      throw badArgument('findWindow', 'an id or a name', idOrName);
    }
    return findNode(this[NODE], (node) => node.id === idOrName || node.name === idOrName)?.window ?? null;
  }

  /** Makes a window a child of this one. Constructors and `reparent` call it; override it to hear of new children. */
  addChild(child: Window): void {
    const node = toNode('addChild', child);
    if (node.parent === this[NODE]) return;
    if (belongsTo(this[NODE], node)) throw new Error(`addChild: ${node.describe()} cannot be put inside itself`);
    relocate(node, () => {
      node.parent?.window.removeChild(child);
      attach(node, this[NODE]);
    });
  }

  /** Takes a child out without destroying it. `destroy` and `reparent` call it; override it to hear of that. */
  removeChild(child: Window): void {
    const node = toNode('removeChild', child);
    if (node.parent !== this[NODE]) throw new Error(`removeChild: ${node.describe()} is not a child of this window`);
    relocate(node, () => detach(node));
  }

  /**
   * Moves the window to another parent, at the same position. Returns false if it is there already. It keeps the focus
   * if it stays shown and enabled in the same top-level window; otherwise the first tab stop gets it.
   */
  reparent(newParent: Window | null): boolean {
    const node = this[NODE];
    const parent = newParent === null && this.isTopLevel() ? null : toNode('reparent', newParent, 'a parent window');
    if (parent === node.parent) return false;
    if (parent && belongsTo(parent, node)) throw new Error(`reparent: ${node.describe()} cannot be put inside itself`);
    const oldRoot = node.root;
    relocate(node, () => {
      node.parent?.window.removeChild(node.window);
      parent?.window.addChild(node.window);
      node.host?.requestFrame();
      treeSignals.reparented.emit(node, oldRoot);
    });
    return true;
  }

  /** Puts a child on top of its siblings. Returns whether the order is certain to change. */
  raise(): boolean {
    restack(this[NODE], 'top');
    return this[NODE].host === null;
  }

  /** Puts a child below its siblings. Returns false for a top-level window: the compositor stacks those. */
  lower(): boolean {
    restack(this[NODE], 'bottom');
    return this[NODE].host === null;
  }

  /** Shows or hides the window. Returns false if it was that way already. */
  show(show = true): boolean {
    return !(show && this[NODE].isBeingDeleted) && setShown(this[NODE], Boolean(show));
  }

  /** The same as `show(false)`. */
  hide(): boolean {
    return this.show(false);
  }

  /** Whether this window is set to show, whatever its parents are. */
  isShown(): boolean {
    return this[NODE].isShown;
  }

  /** Whether this window and its parents, up to the top-level one, are shown. */
  isShownOnScreen(): boolean {
    return this[NODE].isShownOnScreen;
  }

  /** Lets the window and its children take input, or not. Returns false if it was that way already. */
  enable(enable = true): boolean {
    return setEnabled(this[NODE], Boolean(enable));
  }

  /** The same as `enable(false)`. */
  disable(): boolean {
    return this.enable(false);
  }

  /** Whether this window and its parents, up to the top-level one, are enabled. */
  isEnabled(): boolean {
    return this[NODE].isEnabled;
  }

  /** Whether this window is enabled, whatever its parents are. */
  isThisEnabled(): boolean {
    return this[NODE].isThisEnabled;
  }

  /** Sends `EVT_CLOSE`. Returns whether it went unvetoed, and false while an async handler is deciding. */
  close(force = false): boolean {
    return attemptClose(this[NODE], Boolean(force)) === true;
  }

  /** As `close`, but resolves to the final answer. */
  async requestClose(force = false): Promise<boolean> {
    return attemptClose(this[NODE], Boolean(force));
  }

  /** @internal What an unhandled close event does. Returns whether the close went through. */
  closeByDefault(_force: boolean): boolean | Promise<boolean> {
    return true;
  }

  /**
   * Sends `EVT_WINDOW_DESTROY`, then destroys the children in order. Any later use throws, but for `isDestroyed`,
   * `isBeingDeleted`, `isTopLevel`, `destroy`, `destroyLater`, `unbind` and a subclass's own methods. A window that is
   * destroyed from one of its own handlers starts to throw when that dispatch is over.
   */
  destroy(): boolean {
    destroyNow(this[NODE]);
    return true;
  }

  /** Hides the window now, and destroys it at idle time, after the events and calls that are waiting for it. */
  destroyLater(): void {
    if (!this[NODE].isBeingDeleted && !this.isTopLevel()) this.hide();
    destroyWhenIdle(this[NODE]);
  }

  /** Whether the window has been destroyed. */
  isDestroyed(): boolean {
    return this[NODE].isDestroyed;
  }

  /** Whether destruction is pending, under way or over. */
  isBeingDeleted(): boolean {
    for (let node: WindowNode | null = this[NODE]; node; node = node.parent) if (node.isBeingDeleted) return true;
    return false;
  }

  /** Destroys all children now. */
  destroyChildren(): boolean {
    for (const child of publicChildren(this[NODE])) destroyNow(child);
    return true;
  }

  // #endregion

  // #region Geometry

  /** The outer rectangle, in the parent's client coordinates. */
  getRect(): Rect {
    return { ...this[NODE].rect };
  }

  /** The outer corner, in the parent's client coordinates. */
  getPosition(): Point {
    const { x, y } = this[NODE].rect;
    return { x, y };
  }

  /** The outer size, with border, scrollbars and bars. */
  getSize(): Size {
    return sizeOf(this[NODE].rect);
  }

  /** The size of the area that children and painting use. */
  getClientSize(): Size {
    return sizeOf(clientRect(this[NODE]));
  }

  /** The client area in client coordinates, so at (0, 0). */
  getClientRect(): Rect {
    return rectOfSize(clientRect(this[NODE]));
  }

  /**
   * Sets the outer size, or position and size. The `SIZE_*` flags say what a -1 means. By default it keeps a position,
   * and picks the best length. `EVT_MOVE` and `EVT_SIZE` are sent before it returns.
   */
  setSize(size: Size): void;
  setSize(rect: Rect, flags?: number): void;
  setSize(width: number, height: number): void;
  setSize(x: number, y: number, width: number, height: number, flags?: number): void;
  setSize(first: Size | Rect | number, second?: number, width?: number, height?: number, flags = SIZE_AUTO): void {
    const call = 'setSize';
    if (typeof first === 'object' && first !== null && 'x' in first) {
      requestRect(
        this[NODE],
        Object.assign({}, toPoint(call, first), toSize(call, first)),
        toFlags(call, second ?? SIZE_AUTO),
      );
    } else if (typeof first === 'object' || (width === undefined && height === undefined)) {
      requestRect(this[NODE], { x: -1, y: -1, ...toSize(call, first, second) }, SIZE_USE_EXISTING);
    } else {
      const rect = Object.assign({}, toPoint(call, first, second), toSize(call, width as number, height));
      requestRect(this[NODE], rect, toFlags(call, flags));
    }
  }

  /** Sizes the window so that its client area has this size. A -1 keeps that side. */
  setClientSize(size: Size): void;
  setClientSize(width: number, height: number): void;
  setClientSize(first: Size | number, height?: number): void {
    this.setSize(this.clientToWindowSize(toSize('setClientSize', first, height)));
  }

  /** Moves the window. Returns whether the position is certain: the compositor places top-level windows. */
  move(position: Point, flags?: number): boolean;
  move(x: number, y: number, flags?: number): boolean;
  move(first: Point | number, second?: number, third?: number): boolean {
    const flags = toFlags('move', (typeof first === 'number' ? third : second) ?? SIZE_USE_EXISTING);
    const node = this[NODE];
    requestRect(node, { ...toPoint('move', first, second), width: -1, height: -1 }, flags & SIZE_ALLOW_MINUS_ONE);
    return node.host === null;
  }

  /** The same as `move`. */
  setPosition(position: Point): boolean {
    return this.move(position);
  }

  /** Sends a size event now, so that the window lays itself out again. */
  sendSizeEvent(): void {
    sendSizeEvent(this[NODE]);
  }

  /** Sends a size event once the running handler has returned, with the size that the window has by then. */
  postSizeEvent(): void {
    this.callAfter(sendSizeEvent, this[NODE]);
  }

  /**
   * `HT_WINDOW_INSIDE` or `HT_WINDOW_OUTSIDE`, for a point counted from the outer corner. The type is left open, since
   * lists, trees, notebooks, text fields and a program's own classes answer with what they have at the point.
   */
  hitTest(point: Point | number, y?: number): unknown {
    const isInside = containsPoint(rectOfSize(this[NODE].rect), toPoint('hitTest', point, y));
    return isInside ? HT_WINDOW_INSIDE : HT_WINDOW_OUTSIDE;
  }

  /** Device-independent pixels to logical ones, which are the same here at every scale. */
  fromDIP(length: number): number;
  fromDIP(point: Point): Point;
  fromDIP(size: Size): Size;
  fromDIP(value: number | Point | Size): number | Point | Size {
    return toLengths('fromDIP', value);
  }

  /** Logical pixels to device-independent ones, which are the same here at every scale. */
  toDIP(length: number): number;
  toDIP(point: Point): Point;
  toDIP(size: Size): Size;
  toDIP(value: number | Point | Size): number | Point | Size {
    return toLengths('toDIP', value);
  }

  /** The outer size that gives this client size. A -1 stays. */
  clientToWindowSize(size: Size): Size {
    return this[NODE].sizing.addInsets(toSize('clientToWindowSize', size), 1);
  }

  /** The client size that this outer size gives. A -1 stays. */
  windowToClientSize(size: Size): Size {
    return this[NODE].sizing.addInsets(toSize('windowToClientSize', size), -1);
  }

  /** What the outer size has beyond the client size, both sides together. */
  getWindowBorderSize(): Size {
    return this[NODE].sizing.addInsets({ width: 0, height: 0 }, 1);
  }

  /** Client to screen coordinates, whose origin is the top left corner of the root top-level window. */
  clientToScreen(point: Point): Point;
  clientToScreen(x: number, y: number): Point;
  clientToScreen(first: Point | number, second?: number): Point {
    return toScreen(this[NODE], toPoint('clientToScreen', first, second));
  }

  /** Screen to client coordinates. */
  screenToClient(point: Point): Point;
  screenToClient(x: number, y: number): Point;
  screenToClient(first: Point | number, second?: number): Point {
    return fromScreen(this[NODE], toPoint('screenToClient', first, second));
  }

  /** The outer corner in screen coordinates: the top left one, or the top right one of a right-to-left child window. */
  getScreenPosition(): Point {
    const node = this[NODE];
    const { x, y } = originOnScreen(node);
    return { x: node.isMirrored && !node.host ? x + node.rect.width : x, y };
  }

  /** The outer rectangle in screen coordinates, which is what the window covers in either layout direction. */
  getScreenRect(): Rect {
    return { ...originOnScreen(this[NODE]), ...this.getSize() };
  }

  /**
   * With `Layout_RightToLeft`, client x runs from the right edge, which mirrors the window's children, drawing and mouse
   * events. With `Layout_Default`, as at first, the window follows its parent, or without one the locale.
   */
  setLayoutDirection(direction: number): void {
    this[NODE].direction = toLayoutDirection('setLayoutDirection', direction);
    updateDirection(this[NODE]);
  }

  /** The direction in effect: `Layout_LeftToRight` or `Layout_RightToLeft`. */
  getLayoutDirection(): number {
    return this[NODE].isMirrored ? Layout_RightToLeft : Layout_LeftToRight;
  }

  /** Returns `x`, as wxGTK does: the coordinates of a right-to-left window are mirrored already. */
  adjustForLayoutDirection(x: number, _width: number, _widthTotal: number): number {
    return toInteger('adjustForLayoutDirection', 'x', x);
  }

  /** Centres the window in its parent. Returns whether the position is certain. */
  centre(direction = BOTH): boolean {
    const node = this[NODE];
    const parent = node.visualParent;
    if (!parent) return false;
    const axes = toFlags('centre', direction) & BOTH || BOTH;
    const area = clientRect(parent);
    const { x, y, width, height } = node.rect;
    // As in wxWidgets, a result of exactly -1 means "unchanged", like any other -1 given to `move`.
    return this.move(
      axes & HORIZONTAL ? Math.trunc((area.width - width) / 2) : x,
      axes & VERTICAL ? Math.trunc((area.height - height) / 2) : y,
    );
  }

  /** The same as `centre`. */
  center(direction = BOTH): boolean {
    return this.centre(direction);
  }

  /** Centres the window on its parent. Returns whether the position is certain. */
  centreOnParent(direction = BOTH): boolean {
    return this.centre(direction & BOTH);
  }

  /** The same as `centreOnParent`. */
  centerOnParent(direction = BOTH): boolean {
    return this.centreOnParent(direction);
  }

  // #endregion

  // #region Size hints

  /** The least outer size that layout gives the window; -1 where there is none. */
  getMinSize(): Size {
    return this[NODE].sizing.min;
  }

  /** Sets the minimum size. On a top-level window it binds the user and `setSize` too. */
  setMinSize(size: Size): void {
    const { sizing } = this[NODE];
    sizing.setLimits(toSize('setMinSize', size), sizing.max);
  }

  /** The greatest outer size that layout gives the window; -1 where there is none. */
  getMaxSize(): Size {
    return this[NODE].sizing.max;
  }

  /** Sets the maximum size. On a top-level window it binds the user and `setSize` too. */
  setMaxSize(size: Size): void {
    const { sizing } = this[NODE];
    sizing.setLimits(sizing.min, toSize('setMaxSize', size));
  }

  /** The minimum size as a client size. */
  getMinClientSize(): Size {
    return this.windowToClientSize(this.getMinSize());
  }

  /** Sets the minimum size by the client size that it leaves. */
  setMinClientSize(size: Size): void {
    this.setMinSize(this.clientToWindowSize(size));
  }

  /** The maximum size as a client size. */
  getMaxClientSize(): Size {
    return this.windowToClientSize(this.getMaxSize());
  }

  /** Sets the maximum size by the client size that it leaves. */
  setMaxClientSize(size: Size): void {
    this.setMaxSize(this.clientToWindowSize(size));
  }

  /** Sets the minimum and maximum sizes together; a top-level window also resizes in steps of the increment. */
  setSizeHints(min?: Size, max?: Size, increment?: Size): void;
  setSizeHints(minW: number, minH: number, maxW?: number, maxH?: number, incW?: number, incH?: number): void;
  setSizeHints(...args: (Size | number | undefined)[]): void {
    const [min, max, increment] = toHints('setSizeHints', args);
    const { sizing } = this[NODE];
    sizing.increment = increment;
    sizing.setLimits(min, max);
  }

  /**
   * The size that suits the content, within the minimum and maximum. Content that wraps answers for the width last
   * given or announced.
   */
  getBestSize(): Size {
    return this[NODE].sizing.cachedBest ?? measureBestSize(this[NODE]);
  }

  /** Sets what `getBestSize` answers until the next invalidation. A size with a -1 has it measured again. */
  cacheBestSize(size: Size): void {
    const best = toSize('cacheBestSize', size);
    const { sizing } = this[NODE];
    sizing.invalidateBestSize();
    sizing.followsChildren = false;
    if (best.width < 0 || best.height < 0) return;
    sizing.cachedBest = best;
    sizing.cachedFlow = null;
  }

  /** Has the best size measured again. Call it when the content changes. */
  invalidateBestSize(): void {
    this[NODE].sizing.invalidateBestSize();
  }

  /** The minimum size, with the best size wherever it is -1. Sizers go by this. */
  getEffectiveMinSize(): Size {
    const min = this.getMinSize();
    if (min.width === -1 && min.height === -1) return this.getBestSize();
    return min.width === -1 || min.height === -1 ? withDefaults(min, this.getBestSize()) : min;
  }

  /** @deprecated Use `getEffectiveMinSize`. */
  getAdjustedBestSize(): Size {
    return this.getEffectiveMinSize();
  }

  /** @deprecated Use `getEffectiveMinSize`. */
  getBestFittingSize(): Size {
    return this.getEffectiveMinSize();
  }

  /** Makes `size` the minimum, and sizes the window to it, with the best size wherever it is -1. */
  setInitialSize(size: Size = DefaultSize): void {
    this.setMinSize(size);
    this.setSize(this.getEffectiveMinSize());
  }

  /** @deprecated Use `setInitialSize`. */
  setInitialBestSize(size: Size = DefaultSize): void {
    this.setInitialSize(size);
  }

  /** @deprecated Use `setInitialSize`. */
  setBestFittingSize(size: Size = DefaultSize): void {
    this.setInitialSize(size);
  }

  /** The size of the content that can be scrolled to; at least the client size. */
  getVirtualSize(): Size {
    return limitSize(this.getClientSize(), this[NODE].sizing.virtual, DefaultSize);
  }

  /** Sets the size of the content, within the virtual size hints. */
  setVirtualSize(size: Size): void;
  setVirtualSize(width: number, height: number): void;
  setVirtualSize(first: Size | number, height?: number): void {
    const { sizing } = this[NODE];
    sizing.virtual = limitSize(toSize('setVirtualSize', first, height), sizing.minVirtual, sizing.maxVirtual);
  }

  /** Limits the virtual size. */
  setVirtualSizeHints(min?: Size, max?: Size): void;
  setVirtualSizeHints(minW: number, minH: number, maxW?: number, maxH?: number): void;
  setVirtualSizeHints(...args: (Size | number | undefined)[]): void {
    const { sizing } = this[NODE];
    [sizing.minVirtual, sizing.maxVirtual] = toHints('setVirtualSizeHints', args);
    this.setVirtualSize(sizing.virtual);
  }

  // #endregion

  // #region Fonts and colours

  /** The font and colours that windows of this class have unless a program sets its own. */
  static getClassDefaultAttributes(variant = WINDOW_VARIANT_NORMAL): VisualAttributes {
    return themeAttributes(variant);
  }

  /** The class's default attributes, for this window's variant. */
  getDefaultAttributes(): VisualAttributes {
    const { variant, isThemed } = this[NODE].attributes;
    if (!isThemed) return themeAttributes(variant, DEFAULT_THEME);
    return (this.constructor as typeof Window).getClassDefaultAttributes(variant);
  }

  /** Whether the default font and colours follow the theme, as they do at first. */
  getThemeEnabled(): boolean {
    return this[NODE].attributes.isThemed;
  }

  /** With false, the default font and colours are those of a plain window in the light theme, whatever theme is in use. */
  setThemeEnabled(enable: boolean): void {
    this[NODE].attributes.isThemed = Boolean(enable);
    this.invalidateBestSize();
    invalidate(this[NODE]);
  }

  /** The font for the window's text, and the first font of its paint context. */
  getFont(): Font {
    return (this[NODE].attributes.font?.value ?? this.getDefaultAttributes().font).clone();
  }

  /** @internal What `getFont` gives, to read only, and so not copied. */
  get sharedFont(): Font {
    if (this.getFont !== Window.prototype.getFont) return this.getFont();
    return (this[NODE].attributes.font?.value ?? this.getDefaultAttributes().font).frozen();
  }

  /** Sets the font, also for children created later; null restores the default. Returns whether it changed. */
  setFont(font: Font | null): boolean {
    return setFont(this[NODE], font);
  }

  /** Sets the font for this window alone. */
  setOwnFont(font: Font | null): void {
    this.setFont(font);
    const { attributes } = this[NODE];
    attributes.font &&= { ...attributes.font, isInherited: false };
  }

  /** The colour of the window's text. */
  getForegroundColour(): Colour {
    return this[NODE].attributes.foreground?.value ?? this.getDefaultAttributes().colFg;
  }

  /** Sets the text colour, also for controls created in it later; null restores the default. Returns whether it changed. */
  setForegroundColour(colour: ColourLike | null): boolean {
    return setColour(this[NODE], 'foreground', colour);
  }

  /** Sets the text colour for this window alone. */
  setOwnForegroundColour(colour: ColourLike | null): void {
    this.setForegroundColour(colour);
    const { attributes } = this[NODE];
    attributes.foreground &&= { ...attributes.foreground, isInherited: false };
  }

  /** The colour that the background is filled with. */
  getBackgroundColour(): Colour {
    return this[NODE].attributes.background?.value ?? this.getDefaultAttributes().colBg;
  }

  /**
   * Sets the background, also for controls created in it later; null restores the default. Returns whether it changed.
   * It may be translucent.
   */
  setBackgroundColour(colour: ColourLike | null): boolean {
    return setColour(this[NODE], 'ownBackground', colour);
  }

  /** Sets the background for this window alone. */
  setOwnBackgroundColour(colour: ColourLike | null): void {
    this.setBackgroundColour(colour);
    const { attributes } = this[NODE];
    attributes.ownBackground &&= { ...attributes.ownBackground, isInherited: false };
  }

  /** What `setBoxStyle` was last given. */
  getBoxStyle(): BoxStyle | null {
    return this[NODE].attributes.box?.style ?? null;
  }

  /**
   * Replaces the window's own border, and a control's face, with a box; null brings them back. The children, and all that
   * is drawn, are clipped to its corners. The shadow falls on the parent and on lower siblings, within the parent's client
   * area. That of a frame, dialog or popup stays the desktop's.
   */
  setBoxStyle(style: BoxStyle | null): void {
    setBoxStyle(this[NODE], style);
  }

  /** Takes over the font and colours that the parent passes on and this window has not set. Constructors call it. */
  inheritAttributes(): void {
    const node = this[NODE];
    node.attributes.inherit(this.shouldInheritColours());
    node.sizing.invalidateBestSize();
    invalidate(node);
  }

  /** Override to return true if the window should take its parent's colours. Controls do. */
  shouldInheritColours(): boolean {
    return false;
  }

  /** The `WINDOW_VARIANT_*` value. */
  getWindowVariant(): number {
    return this[NODE].attributes.variant;
  }

  /** Makes the font, and with it a control, smaller or larger. */
  setWindowVariant(variant: number): void {
    setVariant(this[NODE], variant);
  }

  /**
   * The `BG_STYLE_*` value. Until one is set it is `BG_STYLE_TRANSPARENT` while `setTransparent` fades the window,
   * `BG_STYLE_COLOUR` while it has a background colour, and otherwise `BG_STYLE_ERASE`.
   */
  getBackgroundStyle(): number {
    const { attributes, opacity } = this[NODE];
    if (attributes.backgroundStyle !== null) return attributes.backgroundStyle;
    if (opacity < OPAQUE) return BG_STYLE_TRANSPARENT;
    return attributes.background ? BG_STYLE_COLOUR : BG_STYLE_ERASE;
  }

  /** Sets how the background is drawn. */
  setBackgroundStyle(style: number): boolean {
    if (!Number.isInteger(style) || style < 0 || style > BG_STYLE_COLOUR) {
      throw badArgument('setBackgroundStyle', 'a BG_STYLE_* value', style);
    }
    this[NODE].attributes.backgroundStyle = style;
    invalidate(this[NODE]);
    return true;
  }

  /** Whether the parent shows through instead of a background. Override it in a window that draws only some pixels. */
  hasTransparentBackground(): boolean {
    return this[NODE].attributes.backgroundStyle === BG_STYLE_TRANSPARENT || this.hasFlag(TRANSPARENT_WINDOW);
  }

  /** The height of a line of text in the window's font. */
  getCharHeight(): number {
    return fontMetrics(this.sharedFont).height;
  }

  /** The average width of a character in the window's font. */
  getCharWidth(): number {
    return fontMetrics(this.sharedFont).averageCharWidth;
  }

  /** The size of the text in the window's font, or in `font`. */
  getTextExtent(text: string, font: Font | null = null): TextExtent {
    const call = 'getTextExtent';
    return measureText(toText(call, 'the text', text), font ? toInstance(call, font, Font) : this.sharedFont);
  }

  /** Dialog units to pixels. A unit is a quarter of a character across and an eighth of one down; a -1 stays. */
  convertDialogToPixels(point: Point): Point;
  convertDialogToPixels(size: Size): Size;
  convertDialogToPixels(value: Point | Size): Point | Size {
    return rescale('convertDialogToPixels', value, [this.getCharWidth(), 4], [this.getCharHeight(), 8]);
  }

  /** Pixels to dialog units. */
  convertPixelsToDialog(point: Point): Point;
  convertPixelsToDialog(size: Size): Size;
  convertPixelsToDialog(value: Point | Size): Point | Size {
    return rescale('convertPixelsToDialog', value, [4, this.getCharWidth()], [8, this.getCharHeight()]);
  }

  // #endregion

  // #region Painting

  /**
   * Repaints the window and its children, or `rect` of them, with the next frame. Without `eraseBackground`, an opaque
   * window that has no children and no retained drawing paints over its old pixels.
   */
  refresh(eraseBackground = true, rect: Rect | null = null): void {
    const node = this[NODE];
    const isLayered = node.overlay !== null || node.stack.some((child) => !child.isInFrameArea);
    const erase = Boolean(eraseBackground) || isLayered || !isOpaque(node);
    const only = erase ? undefined : 'content';
    if (rect) invalidateClient(node, { ...toPoint('refresh', rect), ...toSize('refresh', rect) }, only);
    else invalidate(node, undefined, only);
  }

  /** Repaints a rectangle in client coordinates with the next frame. */
  refreshRect(rect: Rect, eraseBackground = true): void {
    this.refresh(eraseBackground, { ...toPoint('refreshRect', rect), ...toSize('refreshRect', rect) });
  }

  /** Fills the client area with the background colour, sending no erase or paint event, until it is next repainted. */
  clearBackground(): void {
    invalidateClient(this[NODE], this.getClientRect(), 'background');
  }

  /** @deprecated Use `clearBackground`. */
  clear(): void {
    this.clearBackground();
  }

  /** Paints what was refreshed now, instead of with the next frame. */
  update(): void {
    this[NODE].root.host?.update();
  }

  /** In a paint handler, the area to be painted, in client coordinates. Empty elsewhere. */
  getUpdateRegion(): Region {
    return updateRegionOf(this[NODE]);
  }

  /** In a paint handler, whether the point, or any of the rectangle, is to be painted. */
  isExposed(pointOrRect: Point | Rect): boolean;
  isExposed(x: number, y: number, width?: number, height?: number): boolean;
  isExposed(first: Point | Rect | number, y?: number, width = 1, height = 1): boolean {
    const corner = toPoint('isExposed', first, y);
    const size =
      typeof first === 'object' && 'width' in first ? toSize('isExposed', first) : toSize('isExposed', width, height);
    return this.getUpdateRegion().intersects({ ...corner, ...size });
  }

  /**
   * Holds the window and its children as they look now, until as many calls of `thaw`. Only a resize of the top-level
   * window paints it meanwhile.
   */
  freeze(): void {
    freeze(this[NODE]);
  }

  /** Undoes one `freeze`; the last one repaints. Throws if the window is not frozen. */
  thaw(): void {
    thaw(this[NODE]);
  }

  /** Whether this window or a parent is frozen. */
  isFrozen(): boolean {
    return this[NODE].isFrozen;
  }

  /** Device pixels per logical pixel, such as 1, 1.5 or 2. It matters only for choosing or making bitmaps. */
  getContentScaleFactor(): number {
    return this[NODE].root.host?.scale ?? 1;
  }

  /** The same as `getContentScaleFactor`. */
  getDPIScaleFactor(): number {
    return this.getContentScaleFactor();
  }

  /** Always true: the compositor only ever sees finished frames. */
  isDoubleBuffered(): boolean {
    return true;
  }

  /** Whether drawing outside a paint handler is kept: true only for a `Canvas` with the `RETAINED` style. */
  isRetained(): boolean {
    return false;
  }

  /** Sets the palette that the window's DCs start with, or with null removes it, and repaints. */
  setPalette(palette: Palette | null): void {
    this[NODE].attributes.palette = palette === null ? null : toInstance('setPalette', palette, Palette);
    invalidate(this[NODE]);
  }

  /** @deprecated Use `setPalette`. */
  setColourMap(colourMap: Palette | null): void {
    this.setPalette(colourMap);
  }

  /** The surface that the window paints into, for `wayframe/wayland`. Null while hidden; a new one on each show. */
  getHandle(): WlSurface | null {
    return this[NODE].root.host?.surface?.wlSurface ?? null;
  }

  // #endregion

  // #region Effects

  /**
   * Calls back once, with the time of `performance.now()`, when the compositor is ready for the window's next frame and
   * before that is laid out and painted. It waits while the window is hidden or minimised. Returns an id above 0.
   */
  requestAnimationFrame(callback: (time: number) => unknown): number {
    if (typeof callback !== 'function') throw badArgument('requestAnimationFrame', 'a function', callback);
    return requestAnimationFrame(this[NODE], callback);
  }

  /** Withdraws a request of `requestAnimationFrame`, as destroying the window does. An unknown id is ignored. */
  cancelAnimationFrame(id: number): void {
    cancelAnimationFrame(id);
  }

  /** Always true, for top-level and child windows alike. */
  canSetTransparent(): boolean {
    return true;
  }

  /**
   * Fades the window and its children as one picture: 0 is invisible, 255 opaque. Input is unaffected. Returns true. A
   * faded window is repainted when it scrolls. Popups and attached dialogs do not fade with it. A `ClientDC` draws at
   * full strength on a faded child, until that is next repainted.
   */
  setTransparent(alpha: number): boolean {
    if (typeof alpha !== 'number' || !(alpha >= 0 && alpha <= OPAQUE)) {
      throw badArgument('setTransparent', 'an alpha from 0 to 255', alpha);
    }
    setOpacity(this[NODE], Math.round(alpha));
    return true;
  }

  /**
   * As `show`, but the picture arrives over `timeout` milliseconds; 0 means 200. `direction` applies to
   * `SHOW_EFFECT_ROLL` and `SHOW_EFFECT_SLIDE`. `show` or `hide` cuts the effect short. So does `destroy`; the opposite
   * effect carries on from where this one is.
   */
  showWithEffect(effect: number, timeout = 0, direction = BOTTOM): boolean {
    return showGradually(this[NODE], true, toEffect('showWithEffect', effect, timeout, direction));
  }

  /** As `hide`: the window counts as hidden at once, and only its picture lingers. See `showWithEffect`. */
  hideWithEffect(effect: number, timeout = 0, direction = BOTTOM): boolean {
    return showGradually(this[NODE], false, toEffect('hideWithEffect', effect, timeout, direction));
  }

  // #endregion

  // #region Events

  /** The first handler in the window's chain: the window itself, unless another was pushed or set. */
  getEventHandler(): EvtHandler {
    return this[NODE].eventHandler;
  }

  /** Has `handler` get the window's events instead of the window. Usually `pushEventHandler` is what you want. */
  setEventHandler(handler: EvtHandler): void {
    this[NODE].eventHandler = toInstance('setEventHandler', handler, EvtHandler);
  }

  /** Has `handler` get the window's events first. */
  pushEventHandler(handler: EvtHandler): void {
    if (isWindow(handler)) throw new TypeError('pushEventHandler: a window cannot be pushed; pass a plain EvtHandler');
    pushHandler(this[NODE], toInstance('pushEventHandler', handler, EvtHandler));
  }

  /** Removes and returns the handler pushed last. With `deleteHandler` it returns null instead. */
  popEventHandler(deleteHandler = false): EvtHandler | null {
    const node = this[NODE];
    const handler = node.eventHandler;
    if (!removeHandler(node, handler)) throw new Error(`popEventHandler: nothing was pushed onto ${node.describe()}`);
    return deleteHandler ? null : handler;
  }

  /** Takes a pushed handler out, wherever it is in the chain. Returns false if it is not there. */
  removeEventHandler(handler: EvtHandler): boolean {
    return removeHandler(this[NODE], toInstance('removeEventHandler', handler, EvtHandler));
  }

  /** Sends the event through the window's whole chain. Returns whether it was handled. */
  handleWindowEvent(event: Event): boolean {
    return this[NODE].eventHandler.processEvent(event);
  }

  /** The same as `handleWindowEvent`. */
  processWindowEvent(event: Event): boolean {
    return this.handleWindowEvent(event);
  }

  /**
   * Gets each command that this window's handlers leave, before it climbs to the parent. Return true to end it here.
   * @deprecated Use `bind` with an id.
   */
  onCommand(_source: EvtHandler, _event: CommandEvent): boolean | void {
    return false;
  }

  /** Called at idle time whatever the idle handlers do. By default it calls `updateWindowUI`, if anything binds that event. */
  onInternalIdle(): void {
    if (EVT_UPDATE_UI.bindingCount > 0 && wantsIdleUpdate(this[NODE])) this.updateWindowUI(UPDATE_UI_FROMIDLE);
  }

  /** Sends `EVT_UPDATE_UI` for this window now, and applies the answer. */
  updateWindowUI(flags = UPDATE_UI_NONE): void {
    const node = this[NODE];
    const event = new UpdateUIEvent();
    if (!node.isPart) node.send(event);
    if (!node.isDying) this.doUpdateWindowUI(event);
    if (!(flags & UPDATE_UI_RECURSE)) return;
    for (const child of [...node.children]) if (!child.isDying) child.window.updateWindowUI(flags);
  }

  /** Applies the answer to an update-UI event. Override it to apply more, such as a check mark. */
  doUpdateWindowUI(event: UpdateUIEvent): void {
    toInstance('doUpdateWindowUI', event, UpdateUIEvent);
    if (event.getSetEnabled()) this.enable(event.getEnabled());
    if (event.getSetText() && event.getText() !== this.getLabel()) this.setLabel(event.getText());
    if (event.getSetShown()) this.show(event.getShown());
  }

  protected override tryAfter(event: Event): boolean {
    const node = this[NODE];
    if (event instanceof CommandEvent && event.isCommand) {
      const source = event.getEventObject();
      if (guarded(() => this.onCommand(source instanceof EvtHandler ? source : this, event)) === true) return true;
      if (node.isDying) return false;
    }
    const { parent } = node;
    if (!event.shouldPropagate() || node.extraStyle & WS_EX_BLOCK_EVENTS || !parent || parent.isDying) {
      return super.tryAfter(event);
    }
    const level = event.stopPropagation();
    event.resumePropagation(level - 1);
    const isHandled = parent.eventHandler.processEvent(event);
    event.resumePropagation(level);
    return isHandled;
  }

  // #endregion

  // #region Constraints

  /** The constraints that place this window in its parent, if any. */
  getConstraints(): LayoutConstraints | null {
    return constraintsOf(this[NODE]);
  }

  /** Sets the constraints that the parent's `layout` places this window by, or with null removes them. */
  setConstraints(constraints: LayoutConstraints | null): void {
    constrain(this[NODE], constraints === null ? null : toInstance('setConstraints', constraints, LayoutConstraints));
  }

  // #endregion

  // #region Layout

  /** @internal Made when first needed. */
  get [LAYOUT](): LayoutState {
    return (this.#state ??= new LayoutState(this[NODE]));
  }

  /** @internal Whether a program's subclass overrides `informFirstDirection`. */
  get adaptsItself(): boolean {
    return this.informFirstDirection !== Window.prototype.informFirstDirection;
  }

  /** @internal Whether it is to be told, by `informFirstDirection`, each width that a sizer gives it. */
  get takesWidth(): boolean {
    return this.adaptsItself;
  }

  /** @internal Whether its height depends on its width. Then `doGetBestSize` answers its layout state's `question`. */
  get wraps(): boolean {
    return this.takesWidth || (this.#state?.sizer?.wraps ?? false);
  }

  /** The sizer that lays out the children, or null. */
  getSizer(): Sizer | null {
    return this.#state?.sizer ?? null;
  }

  /** Has a sizer lay out the children, and turns auto-layout on; or off, with null. `deleteOld` empties the old one. */
  setSizer(sizer: Sizer | null, deleteOld = true): void {
    const state = this[LAYOUT];
    if (sizer !== null && sizer !== state.sizer) {
      if (toInstance('setSizer', sizer, Sizer).item || sizer.container) {
        throw new Error('setSizer: the sizer is already in use; detach it from its sizer or window first');
      }
      sizer.checkFitsIn('setSizer', state);
    }
    state.setSizer(sizer, deleteOld);
    state.isAutomatic = sizer !== null;
    const node = this[NODE];
    if (!sizer || !node.root.isShown) return;
    tryRuntime()?.scheduler.requestLayout(() => {
      if (!node.isDying && state.sizer === sizer) this.layOutByDefault();
    });
  }

  /** Sets the sizer, sizes the window to its minimum, and makes that the window's minimum. */
  setSizerAndFit(sizer: Sizer, deleteOld = true): void {
    this.setSizer(toInstance('setSizerAndFit', sizer, Sizer), deleteOld);
    sizer.setSizeHints(this[NODE].window);
  }

  /** The sizer that holds this window, or null. */
  getContainingSizer(): Sizer | null {
    return this.#state?.item?.owner ?? null;
  }

  /** Adds the window to a sizer that does not hold it yet; with null, takes it out of the one that does. */
  setContainingSizer(sizer: Sizer | null): void {
    if (sizer === null) this.#state?.leaveSizer();
    else if (toInstance('setContainingSizer', sizer, Sizer) !== this.getContainingSizer()) sizer.add(this[NODE].window);
  }

  /** Whether a change of size calls `layout`. */
  getAutoLayout(): boolean {
    return this.#state?.isAutomatic ?? false;
  }

  /** Sets whether a change of size calls `layout`. `setSizer` turns it on; for constraints, do so yourself. */
  setAutoLayout(autoLayout: boolean): void {
    this[LAYOUT].isAutomatic = Boolean(autoLayout);
  }

  /**
   * Places the children by the sizer or else by their constraints, and so on downwards. Returns true. It reaches nested
   * containers even if their size stays the same. Size handlers may destroy windows, change the sizer or call it again:
   * the layout under way finishes first and is then repeated, up to four times.
   */
  layout(): boolean {
    const sizer = this.getSizer();
    if (sizer) {
      const area = this.layoutRect();
      sizer.setDimension(area, area);
    } else if (!arrangeChildren(this[NODE]) && !this[NODE].isDying) this.layOutUnmanaged();
    return true;
  }

  /** Sizes the window to hold its children, or to the minimum of its sizer. */
  fit(): void {
    if (this.getSizer() || (this.wraps && !this.takesWidth)) this.setSize(this[LAYOUT].fittingSize());
    else if (clientChildren(this[NODE]).length > 0) this.setSize(this.getBestSize());
  }

  /** Makes the virtual size what the children need. Does nothing without children or a sizer. */
  fitInside(): void {
    const sizer = this.getSizer();
    if (sizer) sizer.fitInside(this[NODE].window);
    else if (clientChildren(this[NODE]).length > 0) this.setVirtualSize(this.windowToClientSize(this.getBestSize()));
  }

  /** Override to measure the content. By default: what the sizer, the constraints or the shown children need. */
  doGetBestSize(): Size {
    return contentSize(this[NODE]);
  }

  /**
   * Sizers tell the window its outer extent along `direction` before they settle the other, where `availableOtherDir`
   * is spare (-1 if unknown). Override it, and return true, if the best size depends on that, as that of wrapped text
   * does. Keep the extent for `doGetBestSize`. Of several in one layout, the last is the one that the window gets.
   */
  informFirstDirection(direction: number, size: number, availableOtherDir: number): boolean {
    const { left, top, right, bottom } = this[NODE].insets;
    const inner = Math.max(0, size - (direction === HORIZONTAL ? left + right : top + bottom));
    return this.getSizer()?.informFirstDirection(direction, inner, availableOtherDir) ?? false;
  }

  /** @internal What a size event does when no handler takes it. */
  layOutByDefault(): void {
    if (this.#state?.isAutomatic) this.layout();
  }

  /** @internal The room that the sizer fills, in client coordinates. A scrolled window shifts it. */
  layoutRect(): Rect {
    const { width, height } = this.getVirtualSize();
    return { x: 0, y: 0, width, height };
  }

  /** @internal What `layout` does with neither a sizer nor constraints. */
  layOutUnmanaged(): void {
    // A plain window leaves its children where they are.
  }

  // #endregion

  // #region Focus

  /** The window that has the focus, if any. For a control made of parts, it is the control. */
  static findFocus(): Window | null {
    const focus = keyTarget();
    return focus && compositeOf(focus).window;
  }

  /** @internal Whether this is a container that keeps the focus only if nothing in it takes it. */
  get passesFocusOn(): boolean {
    return this[NODE].host !== null;
  }

  /**
   * Takes the focus: now, or when the top-level window is next active. Does nothing if hidden or disabled. A panel,
   * frame or dialog passes it to the window inside that had it last, or else to the first.
   */
  setFocus(): void {
    // `setCanFocus` binds only the user, so the class is asked as if it had not been called.
    const canFocus = this.#canFocus;
    this.#canFocus = true;
    const takesFocus = acceptsFocus(this[NODE]);
    this.#canFocus = canFocus;
    requestFocus(this[NODE], takesFocus);
  }

  /** Called in place of `setFocus` when the user comes by keyboard. Override it to select a field's text, say. */
  setFocusFromKbd(): void {
    setFocusVisible(true);
    if (this.#canFocus) this.setFocus();
  }

  /** Whether this window, or a part of it, has the focus. Its children do not count. */
  hasFocus(): boolean {
    return holdsFocus(this[NODE]);
  }

  /**
   * Whether this kind of window takes the focus. Override it to return false in one that takes no input. Its children
   * still can.
   */
  acceptsFocus(): boolean {
    return this.#canFocus;
  }

  /** Whether Tab stops here. Override it to return false in a window that only a click should focus. */
  acceptsFocusFromKeyboard(): boolean {
    return this.#canFocusFromKeyboard && this.acceptsFocus();
  }

  /** Whether this window, or a shown and enabled one inside it, accepts the focus. */
  acceptsFocusRecursively(): boolean {
    return this.acceptsFocus() || openChildren(this[NODE]).some((child) => child.window.acceptsFocusRecursively());
  }

  /** Whether the window is shown and enabled, and it or one inside it accepts the focus. */
  canAcceptFocus(): boolean {
    return this.isShown() && this.isEnabled() && this.acceptsFocusRecursively();
  }

  /** Whether the window is shown and enabled, and Tab stops at it. */
  canAcceptFocusFromKeyboard(): boolean {
    return this.isShown() && this.isEnabled() && this.acceptsFocusFromKeyboard();
  }

  /** With false, neither Tab nor a click focuses the window, and a focus that is here moves on. `setFocus` still works. */
  setCanFocus(canFocus: boolean): void {
    this.#canFocus = Boolean(canFocus);
    for (const child of [...this[NODE].children]) if (child.isPart) child.window.setCanFocus(canFocus);
    if (!canFocus) giveUpFocus(this[NODE]);
  }

  /** Takes the window out of the tab order. A click or `setFocus` still focuses it. */
  disableFocusFromKeyboard(): void {
    this.#canFocusFromKeyboard = false;
  }

  /** Keeps all input from other top-level windows while this window's own is shown, or with false stops that. */
  makeModal(modal = true): void {
    const topLevel = topLevelOf(this[NODE]);
    if (!topLevel) throw new Error(`makeModal: ${this[NODE].describe()} is in no frame or dialog; give it a parent`);
    if (modal) beginModality(topLevel);
    else endModality(topLevel);
  }

  /** Puts this window right after a sibling in tab order, and so in `getChildren`. */
  moveAfterInTabOrder(sibling: Window): void {
    reorder(this[NODE], toSibling('moveAfterInTabOrder', this[NODE], sibling), 'after');
  }

  /** Puts this window right before a sibling in tab order, and so in `getChildren`. */
  moveBeforeInTabOrder(sibling: Window): void {
    reorder(this[NODE], toSibling('moveBeforeInTabOrder', this[NODE], sibling), 'before');
  }

  /** Moves the focus to the tab stop after or before this window. Returns whether it moved, or a handler took over. */
  navigate(flags: number = NavigationKeyEvent.IsForward): boolean {
    return navigateFrom(this[NODE], toFlags('navigate', flags));
  }

  /** As `navigate`, from the focus if it is inside this window, and otherwise to the first or last stop inside. */
  navigateIn(flags: number = NavigationKeyEvent.IsForward): boolean {
    return navigateIn(this[NODE], toFlags('navigateIn', flags));
  }

  /** Navigates if the key is Tab, and returns whether it did. For windows with `WANTS_CHARS`. */
  handleAsNavigationKey(event: KeyEvent): boolean {
    return navigateByTab(this[NODE], toInstance('handleAsNavigationKey', event, KeyEvent));
  }

  // #endregion

  // #region Pointer

  /** The window that has captured the mouse. */
  static getCapture(): Window | null {
    return tryRuntime()?.input.capture.holder?.window ?? null;
  }

  /** Sends all mouse events to this window, until `releaseMouse` or `EVT_MOUSE_CAPTURE_LOST`. Captures nest. */
  captureMouse(): void {
    runtime().input.capture.push(this[NODE]);
  }

  /** Gives the capture back to the window that had it before. Throws if this window does not have it. */
  releaseMouse(): void {
    runtime().input.capture.release(this[NODE]);
  }

  /** Whether this window has the capture now. */
  hasCapture(): boolean {
    return tryRuntime()?.input.capture.holder === this[NODE];
  }

  /** The window's own cursor; null if it shows its parent's. */
  getCursor(): Cursor | null {
    return windowCursors.get(this[NODE]) ?? null;
  }

  /** Sets the cursor of the window, and of children that have none; null removes it. Returns whether it changed. */
  setCursor(cursor: Cursor | null): boolean {
    const wanted = toCursor('setCursor', cursor);
    if (wanted === this.getCursor()) return false;
    if (wanted) windowCursors.set(this[NODE], wanted);
    else windowCursors.delete(this[NODE]);
    tryRuntime()?.input.pointer.showCursor();
    return true;
  }

  /** Sets whether a quick second press is a double click, as it is by default, or another plain down. */
  setDoubleClick(allow: boolean): void {
    if (typeof allow !== 'boolean') throw badArgument('setDoubleClick', 'true or false', allow);
    if (allow) withoutDoubleClicks.delete(this[NODE]);
    else withoutDoubleClicks.add(this[NODE]);
  }

  /**
   * Asks the compositor to move the pointer to a point in client coordinates; `EVT_MOTION` follows if it agrees.
   * Returns false without pointer constraints, or unless both the pointer and the point are within the window's
   * top-level one. Compositors do so only for the active window, and Weston only after a click in it.
   */
  warpPointer(point: Point): boolean;
  warpPointer(x: number, y: number): boolean;
  warpPointer(first: Point | number, second?: number): boolean {
    return warpPointer(this[NODE], toPoint('warpPointer', first, second));
  }

  // #endregion

  // #region Keyboard

  /** The window's shortcuts, or null if it has none. */
  getAcceleratorTable(): AcceleratorTable | null {
    return acceleratorTables.get(this[NODE]) ?? null;
  }

  /**
   * Sets the shortcuts that work while the focus is in this window or below it. Null removes them. A match sends this
   * window `EVT_MENU`. Unhandled, that becomes `EVT_BUTTON` from the descendant with the command's id, unless it is
   * disabled or hidden, or from this window if there is none. If that is unhandled too, the press goes on.
   */
  setAcceleratorTable(table: AcceleratorTable | null): void {
    if (table === null) acceleratorTables.delete(this[NODE]);
    else acceleratorTables.set(this[NODE], toInstance('setAcceleratorTable', table, AcceleratorTable));
  }

  /**
   * Has this window get `EVT_HOTKEY` with the id whenever the keys are pressed in any window of the application.
   * Returns false if the combination is taken, or this window uses the id already. Keys match as accelerators do, and a
   * held one repeats.
   */
  registerHotKey(hotkeyId: number, modifiers: number, keyCode: number | string): boolean {
    return runtime().input.keyboard.hotKeys.register(this[NODE], hotkeyId, modifiers, keyCode);
  }

  /** Frees a hot key, as destroying the window does. Returns false if the window has none with this id. */
  unregisterHotKey(hotkeyId: number): boolean {
    return runtime().input.keyboard.hotKeys.unregister(this[NODE], hotkeyId);
  }

  /** @internal Gets a press that this window's table has no entry for, before `EVT_KEY_DOWN`. True takes it. */
  handleShortcutKey(_stroke: KeyStroke): boolean {
    return false;
  }

  /** @internal Gets a press that nothing took, on its way from the focus to the top-level window. True takes it. */
  handleUnusedKey(_event: KeyEvent): boolean {
    return false;
  }

  // #endregion

  // #region Popup menus

  /**
   * Shows a menu, by default at the pointer. Resolves once it has closed and the chosen item's `EVT_MENU` has been
   * sent: to true if it was shown, chosen from or not, and to false if it is empty or the window is not on screen. The
   * position is in client coordinates; with no pointer or finger there, the default is the window's middle. The menu
   * closes if the window is hidden, disabled or destroyed, or another opens.
   */
  popupMenu(menu: Menu, ...position: MenuPosition): Promise<boolean> {
    const call = 'popupMenu';
    return toMenu(call, menu)
      .popUp(this[NODE], toMenuPoint(call, position), true)
      .then(({ wasShown }) => wasShown);
  }

  /** Shows a menu, and resolves to the chosen item's id or to `ID_NONE`. No `EVT_MENU` is sent. */
  getPopupMenuSelectionFromUser(menu: Menu, ...position: MenuPosition): Promise<number> {
    const call = 'getPopupMenuSelectionFromUser';
    return toMenu(call, menu)
      .popUp(this[NODE], toMenuPoint(call, position), false)
      .then(({ chosen }) => chosen?.getId() ?? ID_NONE);
  }

  /** @deprecated Use `popupMenu`, which works everywhere and so needs no stand-in. */
  fakePopupMenu(menu: Menu, ...position: MenuPosition): Promise<boolean> {
    return this.popupMenu(toMenu('fakePopupMenu', menu), ...position);
  }

  // #endregion

  // #region Scrolling

  /** @internal Made when first needed. */
  get builtInBars(): WindowBars {
    return (this.#bars ??= new WindowBars(this[NODE]));
  }

  /**
   * Sets up a scrollbar in units of your choice: `thumbSize` of `range` are in view, from `position` on. The bar shows
   * while the range is greater than the thumb. Move the content yourself on `EVT_SCROLLWIN`. The bars and the wheel
   * work, but not keys or a finger on the content. An `EVT_MOUSEWHEEL` handler that was bound before the bars were
   * first used has the wheel to itself.
   */
  setScrollbar(orientation: number, position: number, thumbSize: number, range: number, _refresh = true): void {
    const axis = this.builtInBars.axis('setScrollbar', orientation);
    const length = (what: string, value: number): number =>
      Math.max(0, toInteger('setScrollbar', what, value)) * axis.unit;
    [axis.position, axis.thumb, axis.range] = [
      length('position', position),
      length('thumbSize', thumbSize),
      length('range', range),
    ];
    this.builtInBars.update();
  }

  /** The position, in scroll units. */
  getScrollPos(orientation: number): number {
    return this.builtInBars.axis('getScrollPos', orientation).positionInUnits;
  }

  /** Sets the position, within the range, and sends no event. Without `refresh`, the bar is not repainted for it. */
  setScrollPos(orientation: number, position: number, refresh = true): void {
    const axis = this.builtInBars.axis('setScrollPos', orientation);
    this.builtInBars.moveTo(axis, toInteger('setScrollPos', 'position', position) * axis.unit, refresh);
  }

  /** The whole length, in scroll units. */
  getScrollRange(orientation: number): number {
    return this.builtInBars.axis('getScrollRange', orientation).rangeInUnits;
  }

  /** Sets the whole length, and keeps the thumb. */
  setScrollRange(orientation: number, range: number, _refresh = true): void {
    const axis = this.builtInBars.axis('setScrollRange', orientation);
    axis.range = Math.max(0, toInteger('setScrollRange', 'range', range)) * axis.unit;
    this.builtInBars.update();
  }

  /** The length in view, in scroll units. */
  getScrollThumb(orientation: number): number {
    return this.builtInBars.axis('getScrollThumb', orientation).thumbInUnits;
  }

  /** Sets the length in view, which is the size of the thumb and how far a page goes. */
  setScrollPage(orientation: number, pageSize: number, _refresh = true): void {
    const axis = this.builtInBars.axis('setScrollPage', orientation);
    const units = Math.max(0, toInteger('setScrollPage', 'pageSize', pageSize));
    if (axis.rate) axis.pageUnits = units;
    else axis.thumb = units;
    this.builtInBars.update();
  }

  /** Whether the scrollbar shows now. */
  hasScrollbar(orientation: number): boolean {
    return this.builtInBars.isShown(this.builtInBars.axis('hasScrollbar', orientation));
  }

  /** Whether the window has the style for this scrollbar or, with neither style, has been given a range for it. */
  canScroll(orientation: number): boolean {
    const axis = this.builtInBars.axis('canScroll', orientation);
    const flag = orientation === HORIZONTAL ? HSCROLL : VSCROLL;
    return this.hasFlag(flag) || (this.builtInBars.allows(axis) && axis.range > 0);
  }

  /** Sets which scrollbars stay when there is nothing to scroll. It replaces the `ALWAYS_SHOW_SB` style. */
  alwaysShowScrollbars(horizontal = true, vertical = true): void {
    const bars = this.builtInBars;
    this[NODE].style &= ~ALWAYS_SHOW_SB;
    bars.x.visibility = horizontal ? SHOW_SB_ALWAYS : SHOW_SB_DEFAULT;
    bars.y.visibility = vertical ? SHOW_SB_ALWAYS : SHOW_SB_DEFAULT;
    bars.update();
  }

  /** Whether the scrollbar stays when there is nothing to scroll. */
  isScrollbarAlwaysShown(orientation: number): boolean {
    return this.builtInBars.isAlwaysShown(this.builtInBars.axis('isScrollbarAlwaysShown', orientation));
  }

  /** Scrolls down by scroll units, or up if negative, and sends the event. Returns false if it was at the end. */
  scrollLines(lines: number): boolean {
    const bars = this.builtInBars;
    return bars.step(bars.y, toInteger('scrollLines', 'lines', lines) * bars.y.unit, 'line');
  }

  /** Scrolls down by pages, or up if negative, and sends the event. Returns false if it was at the end. */
  scrollPages(pages: number): boolean {
    const bars = this.builtInBars;
    return bars.step(bars.y, toInteger('scrollPages', 'pages', pages) * bars.y.page, 'page');
  }

  /** The same as `scrollLines(-1)`. */
  lineUp(): boolean {
    return this.scrollLines(-1);
  }

  /** The same as `scrollLines(1)`. */
  lineDown(): boolean {
    return this.scrollLines(1);
  }

  /** The same as `scrollPages(-1)`. */
  pageUp(): boolean {
    return this.scrollPages(-1);
  }

  /** The same as `scrollPages(1)`. */
  pageDown(): boolean {
    return this.scrollPages(1);
  }

  /** Moves the pixels and children right and down, or those that `rect` touches, and repaints what that uncovers. */
  scrollWindow(dx: number, dy: number, rect: Rect | null = null): void {
    const { x, y } = toPoint('scrollWindow', dx, dy);
    const area = rect ? { ...toPoint('scrollWindow', rect), ...toSize('scrollWindow', rect) } : undefined;
    this[NODE].sizing.noteChildPlaced();
    shiftContent(this[NODE], x, y, area);
  }

  /**
   * @internal Places the parts between border and client area, before every size event. An override must call the
   * inherited one.
   */
  arrangeFrameArea(): void {
    this.#bars?.arrange();
  }

  /** @internal Sets up the DC of an erase or paint event, before any handler sees it. */
  prepareForPaint(_dc: DC): void {
    // A plain window draws in client coordinates.
  }

  // #endregion

  // #region Tool tips and help

  /** The tool tip, or null. */
  getToolTip(): ToolTip | null {
    return toolTips.get(this[NODE]) ?? null;
  }

  /** The tool tip's text; empty if there is none. */
  getToolTipText(): string {
    return this.getToolTip()?.getTip() ?? '';
  }

  /** Sets the tip that shows when the pointer rests on the window. Null removes it; empty text shows none. */
  setToolTip(tip: string | ToolTip | null): void {
    assignToolTip(this[NODE], tip);
  }

  /** Removes the tool tip. */
  unsetToolTip(): void {
    this.setToolTip(null);
  }

  /** @internal The tip at a client point, for a window with several; null leaves it to `getToolTip`. */
  toolTipAt(_point: Point): AreaTip | null {
    return null;
  }

  /** The text for context help; empty if there is none. */
  getHelpText(): string {
    return helpTexts.get(this[NODE]) ?? '';
  }

  /** Sets the text that F1 and `ContextHelp` show for this window, and for children that have none. */
  setHelpText(text: string): void {
    helpTexts.set(this[NODE], toText('setHelpText', 'the text', text));
    windowSignals.changed.emit(this[NODE]);
  }

  /** The help text at a point in screen coordinates. Override it if that differs from place to place. */
  getHelpTextAtPoint(_point: Point, _origin: HelpOrigin): string {
    return this.getHelpText();
  }

  // #endregion

  // #region Drag and drop

  /** What takes drops on the window, or null. */
  getDropTarget(): DropTarget | null {
    return features.drops.dropTargetOf(this[NODE]);
  }

  /** Sets what takes drops on the window, and on those in it that take none themselves. Null removes it. */
  setDropTarget(target: DropTarget | null): void {
    features.drops.setDropTarget(this[NODE], target);
  }

  /**
   * Sets whether dropped files send `EVT_DROP_FILES`. A drop target that takes the same drag comes first. The files are
   * only ever copied.
   */
  dragAcceptFiles(accept = true): void {
    features.drops.acceptFiles(this[NODE], accept);
  }

  // #endregion

  // #region Caret

  /** The window's caret, or null. */
  getCaret(): Caret | null {
    return caretOf(this[NODE]);
  }

  /** Gives the window a caret that was made for it, in place of any other. Null removes it. */
  setCaret(caret: Caret | null): void {
    assignCaret(this[NODE], caret);
  }

  // #endregion

  // #region Accessibility

  /** The window's `Accessible`. Until one is set, it is an empty one that leaves everything to the toolkit. */
  getAccessible(): Accessible {
    return accessibles.get(this[NODE]) ?? assignAccessible(this[NODE], new Accessible());
  }

  /** Changes what screen readers are told about the window. Null goes back to the toolkit's own description. */
  setAccessible(accessible: Accessible | AccessibleOptions | null): void {
    assignAccessible(this[NODE], toAccessible(this[NODE], accessible));
    windowSignals.changed.emit(this[NODE]);
  }

  // #endregion

  // #region Edit mode

  /** Whether `setUserEditMode` has put this window in edit mode. */
  getUserEditMode(): boolean {
    return features.editing.editorOf(this[NODE]) !== null;
  }

  /**
   * Suspends the children and lets the user select, move and size them, or ends that. Turning it on throws for a
   * window that is neither a panel nor a dialog.
   */
  setUserEditMode(editable = true): void {
    features.editing.setEditMode(this[NODE], editable);
  }

  /** The children that are selected in edit mode, in the order of their selection. */
  getEditSelection(): Window[] {
    return features.editing.editorOf(this[NODE])?.selection.map((node) => node.window) ?? [];
  }

  /** Selects these children and no others, leaving out hidden ones. It sends no event. Throws outside edit mode. */
  setEditSelection(items: readonly Window[]): void {
    features.editing.setSelection(this[NODE], items);
  }

  /** The pitch of edit mode's grid, or 0 if it has none. */
  getEditGrid(): number {
    return features.editing.gridOf(this[NODE]);
  }

  /** Has edit mode show a grid of this many pixels and snap to it. 0 removes it. */
  setEditGrid(pitch: number): void {
    features.editing.setGrid(this[NODE], pitch);
  }

  /** @internal Whether it may be put in edit mode. */
  get canBeEdited(): boolean {
    return false;
  }

  // #endregion

  // #region Validation

  /** The window's own copy of its validator, or null. */
  getValidator(): Validator | null {
    return features.validation.validatorOf(this[NODE]);
  }

  /** Gives the window a clone of the validator, in place of any other. Null removes it. */
  setValidator(validator: Validator | null): void {
    features.validation.setValidator(this[NODE], validator);
  }

  /**
   * Asks the children's validators, in tab order, and stops at the first that refuses. Like the transfers, it reaches
   * direct children only. With `WS_EX_VALIDATE_RECURSIVELY`, which a dialog has, it goes on through each container's
   * own method, but never into another top-level window.
   */
  validate(): boolean {
    return features.validation.runStep(this[NODE], 'validate');
  }

  /** Has the children's validators fill their controls. Returns false if one could not. */
  transferDataToWindow(): boolean {
    return features.validation.runStep(this[NODE], 'transferDataToWindow');
  }

  /** Has the children's validators store their controls' contents, until one cannot. Call `validate` first. */
  transferDataFromWindow(): boolean {
    return features.validation.runStep(this[NODE], 'transferDataFromWindow');
  }

  /** Sends `EVT_INIT_DIALOG`, which by default calls `transferDataToWindow`. A dialog does so whenever it is shown. */
  initDialog(): void {
    features.validation.initDialog(this[NODE]);
  }

  /** @internal A control's own part in `validate`: false, once it has said why, if it could not take what was typed. */
  checkEntry(): boolean {
    return true;
  }

  protected override tryBefore(event: Event): boolean {
    const validator = event.getEventObject() === this ? features.validation.validatorOf(this[NODE]) : null;
    return validator?.processEventLocally(event) || super.tryBefore(event);
  }

  // #endregion
}

/** A built-in scrollbar's window: it takes no focus, and has its owner's background. Here, to avoid an import cycle. */
class ScrollbarPart extends Window {
  override acceptsFocus(): boolean {
    return false;
  }

  override getBackgroundColour(): Colour {
    return this[NODE].parent?.window.getBackgroundColour() ?? super.getBackgroundColour();
  }

  override hasTransparentBackground(): boolean {
    const { parent } = this[NODE];
    return parent !== null && (parent.attributes.box !== null || !isOpaque(parent));
  }
}

function search(call: string, parent: Window | null, matches: (node: WindowNode) => boolean): Window | null {
  return findNode(parent && toNode(call, parent), matches)?.window ?? null;
}
