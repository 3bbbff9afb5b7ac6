import { containsPoint, type Point, type Rect, type Size } from '../../../render/geometry.js';
import { toInteger, toPoint, toSize } from '../../base/arguments.js';
import { EVT_UPDATE_UI, UPDATE_UI_NONE, UpdateUIEvent } from '../../events/idle-events.js';
import { EVT_PAINT } from '../../events/paint-events.js';
import { lastFocusIn } from '../../input/focus/focus-order.js';
import { focusState } from '../../input/focus/focus-state.js';
import { isFocusVisible, placeFocus } from '../../input/focus/focus.js';
import { theme } from '../../theme/theme.js';
import { NODE } from '../../tree/node.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import type { AreaTip } from '../../window/tool-tip.js';
import type { Window, WindowOptions } from '../../window/window.js';
import { TB_DEFAULT_STYLE, TB_NO_TOOLTIPS, TB_RIGHT, TB_VERTICAL } from './styles.js';
import { ToolInput } from './tool-input.js';
import { bestToolBarSize, layOutTools, toolSize, type ToolLayout } from './tool-layout.js';
import { ToolList } from './tool-list.js';
import { controlRect, paintToolBar } from './tool-painting.js';
import type { ToolBarTool } from './tool.js';

function largest(sizes: readonly Size[], side: number): Size {
  if (sizes.length === 0) return { width: side, height: side };
  return sizes.reduce((a, b) => ({ width: Math.max(a.width, b.width), height: Math.max(a.height, b.height) }));
}

/** A row or column of buttons and controls. Those that do not fit go into a menu at its end. */
export class ToolBar extends ToolList {
  static {
    throwsOnceDestroyed(this);
  }

  readonly #input: ToolInput;
  /** The controls that the bar hid for want of room, as opposed to those that the program hid. */
  readonly #crowdedOut = new WeakSet<Window>();
  readonly #isHidden = (control: Window): boolean => !control[NODE].isShown && !this.#crowdedOut.has(control);
  #layout: ToolLayout | null = null;
  #layoutTheme = theme();
  #bitmapSize: Size | null = null;
  #margins: Size | null = null;
  #packing = 2;
  #separation = 9;

  constructor(parent: Window, options?: WindowOptions) {
    super(parent, options, { name: 'toolbar', style: TB_DEFAULT_STYLE });
    this.#input = new ToolInput(this);
    this.bind(EVT_PAINT, ({ dc }) => paintToolBar(dc, this, this.#input));
    this.setInitialSize(options?.size);
  }

  /** @internal */
  get toolInput(): ToolInput {
    return this.#input;
  }

  /** @internal */
  get toolLayout(): ToolLayout {
    if (this.#layoutTheme !== theme()) this.#layout = null;
    this.#layoutTheme = theme();
    return (this.#layout ??= layOutTools(this, this.#isHidden));
  }

  /** @internal The size that icons are scaled to, if the program set one. */
  get forcedBitmapSize(): Size | null {
    return this.#bitmapSize;
  }

  /** Measures the tools and controls again. A bar that neither a frame nor a sizer places takes its best size. */
  realize(): boolean {
    const node = this[NODE];
    this.remeasure();
    if (!node.isDying && !node.isInFrameArea && !this.getContainingSizer()) this.setSize(this.getEffectiveMinSize());
    return true;
  }

  /** Whether the tools form a column. */
  isVertical(): boolean {
    return this.hasFlag(TB_VERTICAL | TB_RIGHT);
  }

  /** The tool at a point in client coordinates, if any. */
  findToolForPosition(x: number, y: number): ToolBarTool | null {
    const point = toPoint('findToolForPosition', x, y);
    return this.toolLayout.slots.find(({ rect }) => containsPoint(rect, point))?.tool ?? null;
  }

  /** Where a tool is, without its arrow; null if it does not show. */
  getToolRect(id: number): Rect | null {
    return this.toolLayout.slots.find(({ tool }) => tool?.getId() === id)?.rect ?? null;
  }

  /** The size of the icons: the one set, or else the largest. */
  getToolBitmapSize(): Size {
    const bitmaps = this.tools.map((tool) => tool.getNormalBitmap());
    const sizes = bitmaps.flatMap((bitmap) => (bitmap?.isOk() ? [bitmap.getLogicalSize()] : []));
    return this.#bitmapSize ?? largest(sizes, theme().metrics.iconSize);
  }

  /** Scales all icons to a size. With `DefaultSize` each has its own. */
  setToolBitmapSize(size: Size): void {
    const wanted = toSize('setToolBitmapSize', size);
    this.#bitmapSize = wanted.width > 0 && wanted.height > 0 ? wanted : null;
    this.remeasure();
  }

  /** The size of the largest button. */
  getToolSize(): Size {
    const sizes = this.tools.filter((tool) => tool.isButton()).map((tool) => toolSize(this, tool));
    return largest(sizes, theme().metrics.controlHeight);
  }

  /** The room between the bar's edges and its tools. */
  getMargins(): Size {
    const { spacing } = theme().metrics;
    return this.#margins ?? { width: spacing, height: spacing };
  }

  /** Sets the room between the bar's edges and its tools. A side of -1 stays as it is. */
  setMargins(size: Size): void;
  setMargins(x: number, y: number): void;
  setMargins(first: Size | number, y?: number): void {
    const { width, height } = toSize('setMargins', first, y);
    const old = this.getMargins();
    this.#margins = { width: width < 0 ? old.width : width, height: height < 0 ? old.height : height };
    this.remeasure();
  }

  /** The gap between tools. */
  getToolPacking(): number {
    return this.#packing;
  }

  /** Sets the gap between tools. */
  setToolPacking(packing: number): void {
    this.#packing = Math.max(0, toInteger('setToolPacking', 'the gap', packing));
    this.remeasure();
  }

  /** The room that a separator takes. */
  getToolSeparation(): number {
    return this.#separation;
  }

  /** Sets the room that a separator takes. */
  setToolSeparation(separation: number): void {
    this.#separation = Math.max(1, toInteger('setToolSeparation', 'the room', separation));
    this.remeasure();
  }

  /** Room for every tool. */
  override doGetBestSize(): Size {
    return this.clientToWindowSize(bestToolBarSize(this, this.#isHidden));
  }

  /** True only while the user moves about by keyboard: a click, or a window's first focus, passes the bar by. */
  override acceptsFocus(): boolean {
    if (!super.acceptsFocus()) return false;
    const { root } = this[NODE];
    if (lastFocusIn(root) === this[NODE]) return true;
    return isFocusVisible() && focusState().focus?.root === root && this.#input.stops.length > 0;
  }

  /** Takes the focus, so that the arrow keys move among the tools. */
  override setFocus(): void {
    placeFocus(this[NODE]);
  }

  /** Sends `EVT_UPDATE_UI` for the bar and for each button, and applies the answers. */
  override updateWindowUI(flags = UPDATE_UI_NONE): void {
    const node = this[NODE];
    super.updateWindowUI(flags);
    if (EVT_UPDATE_UI.bindingCount === 0 || !node.isShown) return;
    for (const tool of [...this.tools]) {
      if (node.isDying) return;
      if (!tool.isButton()) continue;
      const event = new UpdateUIEvent(tool.getId());
      event.setEventObject(this);
      this.handleWindowEvent(event);
      if (node.isDying) return;
      if (event.getSetEnabled()) tool.enable(event.getEnabled());
      if (event.getSetChecked()) tool.toggle(event.getChecked());
    }
  }

  /** @internal The short help of the tool at a point. */
  override toolTipAt(point: Point): AreaTip | null {
    const slot = this.hasFlag(TB_NO_TOOLTIPS) ? null : this.#input.slotAt(point);
    const text = slot?.tool?.getShortHelp();
    return slot && text ? { text, area: slot.rect } : null;
  }

  /** @internal */
  override remeasure(): void {
    super.remeasure();
    this.#arrangeTools();
  }

  /** @internal */
  override arrangeFrameArea(): void {
    super.arrangeFrameArea();
    // The constructor of `Window` can get here before the fields exist.
    if (#layout in this) this.#arrangeTools();
  }

  #arrangeTools(): void {
    this.#layout = null;
    if (this[NODE].isDying || !this.tools.some((tool) => tool.isControl())) return;
    const { slots, overflow } = this.toolLayout;
    for (const tool of overflow) {
      const control = tool.getControl();
      if (!control || control[NODE].isDying) continue;
      this.#crowdedOut.add(control);
      control.hide();
    }
    for (const { tool, rect } of slots) {
      const control = tool?.getControl();
      if (!tool || !control || control[NODE].isDying) continue;
      control.setSize(controlRect(this, tool, rect));
      if (this.#crowdedOut.delete(control) && !control[NODE].isDying) control.show();
    }
  }
}
