import { containsPoint, type Point, type Rect, type Size } from '../../../render/geometry.js';
import type { Bitmap } from '../../../render/index.js';
import { toInteger, toPoint, toSize } from '../../base/arguments.js';
import { ID_SEPARATOR } from '../../base/ids.js';
import { EVT_UPDATE_UI, UPDATE_UI_NONE, UpdateUIEvent } from '../../events/idle-events.js';
import { EVT_PAINT } from '../../events/paint-events.js';
import { lastFocusIn } from '../../input/focus/focus-order.js';
import { focusState } from '../../input/focus/focus-state.js';
import { isFocusVisible, placeFocus } from '../../input/focus/focus.js';
import { theme } from '../../theme/theme.js';
import { NODE } from '../../tree/node.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import { toNode } from '../../tree/window-argument.js';
import type { AreaTip } from '../../window/tool-tip.js';
import type { Window, WindowOptions } from '../../window/window.js';
import { ITEM_CHECK, ITEM_NORMAL, ITEM_RADIO, ITEM_SEPARATOR } from '../menu/item-kinds.js';
import type { Menu } from '../menu/menu.js';
import { Bar } from './bar.js';
import { TB_DEFAULT_STYLE, TB_NO_TOOLTIPS, TB_RIGHT, TB_VERTICAL } from './styles.js';
import { ToolInput } from './tool-input.js';
import { bestToolBarSize, layOutTools, toolSize, type ToolLayout } from './tool-layout.js';
import { makeTool, ToolList, type Brief, type Full, type Toggle, type ToolArguments } from './tool-list.js';
import { controlRect, paintToolBar } from './tool-painting.js';
import { ToolBarTool } from './tool.js';

function largest(sizes: readonly Size[], side: number): Size {
  if (sizes.length === 0) return { width: side, height: side };
  return sizes.reduce((a, b) => ({ width: Math.max(a.width, b.width), height: Math.max(a.height, b.height) }));
}

/** A row or column of buttons and controls. Those that do not fit go into a menu at its end. */
export class ToolBar extends Bar {
  static {
    throwsOnceDestroyed(this);
  }

  readonly #list: ToolList = new ToolList(this);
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

  // #region Adding and removing tools

  /** Adds a button, or a tool that `removeTool` returned. Without a bitmap a button shows its label. */
  addTool(tool: ToolBarTool): ToolBarTool;
  addTool(...args: Brief): ToolBarTool;
  addTool(...args: Full): ToolBarTool;
  addTool(...args: ToolArguments): ToolBarTool {
    return this.#list.insert('addTool', this.#list.tools.length, makeTool('addTool', args));
  }

  /** As `addTool`, before the tool at a position. */
  insertTool(position: number, tool: ToolBarTool): ToolBarTool;
  insertTool(position: number, ...args: Brief): ToolBarTool;
  insertTool(position: number, ...args: Full): ToolBarTool;
  insertTool(position: number, ...args: ToolArguments): ToolBarTool {
    return this.#list.insert('insertTool', position, makeTool('insertTool', args));
  }

  /** Adds a button that each click turns on or off. */
  addCheckTool(...[id, label, bitmap, disabled = null, ...help]: Toggle): ToolBarTool {
    return this.addTool(id, label, bitmap, disabled, ITEM_CHECK, ...help);
  }

  /** Adds a radio button. Adjacent ones form a group, in which exactly one is on. */
  addRadioTool(...[id, label, bitmap, disabled = null, ...help]: Toggle): ToolBarTool {
    return this.addTool(id, label, bitmap, disabled, ITEM_RADIO, ...help);
  }

  /** Adds a dividing line. */
  addSeparator(): ToolBarTool {
    return this.insertSeparator(this.#list.tools.length);
  }

  /** Inserts a dividing line. */
  insertSeparator(position: number): ToolBarTool {
    return this.#list.insert('insertSeparator', position, new ToolBarTool('', ID_SEPARATOR, '', null, ITEM_SEPARATOR));
  }

  /** Adds a gap that takes the spare room, so that later tools go to the far end. */
  addStretchableSpace(): ToolBarTool {
    return this.insertStretchableSpace(this.#list.tools.length);
  }

  /** Inserts a gap that takes the spare room. */
  insertStretchableSpace(position: number): ToolBarTool {
    const tool = new ToolBarTool('', ID_SEPARATOR, '', null, ITEM_SEPARATOR);
    tool.stretches = true;
    return this.#list.insert('insertStretchableSpace', position, tool);
  }

  /** Adds a control, which must be a child of the bar. Its label shows under it with `TB_TEXT`. */
  addControl(control: Window, label = ''): ToolBarTool {
    return this.insertControl(this.#list.tools.length, control, label);
  }

  /** Inserts a control. */
  insertControl(position: number, control: Window, label = ''): ToolBarTool {
    const { id } = toNode('addControl', control);
    return this.#list.insert(
      'addControl',
      position,
      new ToolBarTool('addControl', id, label, null, ITEM_NORMAL, control),
    );
  }

  /** Takes a tool out and returns it, for adding again; null if there is none. Its control is hidden. */
  removeTool(id: number): ToolBarTool | null {
    const tool = this.findById(id);
    if (tool) this.#list.remove(tool);
    tool?.getControl()?.hide();
    return tool;
  }

  /** Deletes a tool, and destroys its control. Returns false if there is none. */
  deleteTool(id: number): boolean {
    return this.deleteToolByPos(this.getToolPos(id));
  }

  /** As `deleteTool`, by position. */
  deleteToolByPos(position: number): boolean {
    const tool = this.getToolByPos(position);
    if (tool) this.#list.remove(tool);
    tool?.getControl()?.destroy();
    return tool !== null;
  }

  /** Deletes all tools. */
  clearTools(): void {
    while (this.#list.tools.length > 0 && !this[NODE].isDying) this.deleteToolByPos(this.#list.tools.length - 1);
  }

  /** Takes a child out, and its tool with it. */
  override removeChild(child: Window): void {
    super.removeChild(child);
    const tool = this.#list.tools.find((each) => each.getControl() === child);
    if (tool) this.#list.remove(tool);
  }

  // #endregion

  // #region Finding tools

  /** The first tool with this id, if any. */
  findById(id: number): ToolBarTool | null {
    return this.#list.tools[this.getToolPos(id)] ?? null;
  }

  /** The control with this id, if any. */
  findControl(id: number): Window | null {
    return this.#list.tools.find((tool) => tool.getControl()?.getId() === id)?.getControl() ?? null;
  }

  /** The tool at a position, if any. */
  getToolByPos(position: number): ToolBarTool | null {
    return this.#list.tools[toInteger('getToolByPos', 'the position', position)] ?? null;
  }

  /** The position of a tool, or `NOT_FOUND`. */
  getToolPos(id: number): number {
    return this.#list.tools.findIndex((tool) => tool.getId() === id);
  }

  /** How many tools there are, separators and controls included. */
  getToolsCount(): number {
    return this.#list.tools.length;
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

  // #endregion

  // #region A tool's state

  /** Enables or disables a tool. An id that no tool has is ignored, so one call can serve several bars. */
  enableTool(id: number, enable: boolean): void {
    this.findById(id)?.enable(enable);
  }

  /** Whether a tool is enabled. */
  getToolEnabled(id: number): boolean {
    return this.#tool('getToolEnabled', id).isEnabled();
  }

  /** Turns a check or radio tool on or off, and sends no event. An id that no tool has is ignored. */
  toggleTool(id: number, on: boolean): void {
    this.findById(id)?.toggle(on);
  }

  /** Whether a tool is on. */
  getToolState(id: number): boolean {
    return this.#tool('getToolState', id).isToggled();
  }

  /** A tool's tooltip. */
  getToolShortHelp(id: number): string {
    return this.#tool('getToolShortHelp', id).getShortHelp();
  }

  /** Sets a tool's tooltip. */
  setToolShortHelp(id: number, help: string): void {
    this.#tool('setToolShortHelp', id).setShortHelp(help);
  }

  /** A tool's text for the status bar. */
  getToolLongHelp(id: number): string {
    return this.#tool('getToolLongHelp', id).getLongHelp();
  }

  /** Sets a tool's text for the status bar. */
  setToolLongHelp(id: number, help: string): void {
    this.#tool('setToolLongHelp', id).setLongHelp(help);
  }

  /** The data attached to a tool. */
  getToolClientData(id: number): unknown {
    return this.#tool('getToolClientData', id).getClientData();
  }

  /** Attaches any data to a tool. */
  setToolClientData(id: number, data: unknown): void {
    this.#tool('setToolClientData', id).setClientData(data);
  }

  /** Sets a tool's icon. */
  setToolNormalBitmap(id: number, bitmap: Bitmap | null): void {
    this.#tool('setToolNormalBitmap', id).setNormalBitmap(bitmap);
  }

  /** Sets the icon that a tool has while disabled. */
  setToolDisabledBitmap(id: number, bitmap: Bitmap | null): void {
    this.#tool('setToolDisabledBitmap', id).setDisabledBitmap(bitmap);
  }

  /** Sets the menu of an `ITEM_DROPDOWN` tool. Returns false if no tool has the id. */
  setDropdownMenu(id: number, menu: Menu | null): boolean {
    const tool = this.findById(id);
    tool?.setDropdownMenu(menu);
    return tool !== null;
  }

  /** Sends `EVT_UPDATE_UI` for the bar and with each button's id, as at idle time, and applies `enable` and `check`. */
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

  // #endregion

  // #region Layout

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

  // #endregion

  // #region Focus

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

  // #endregion

  /** @internal */
  get tools(): readonly ToolBarTool[] {
    return this.#list.tools;
  }

  /** @internal */
  noteToggled(tool: ToolBarTool): void {
    this.#list.settleRadioGroups(tool);
    this.refresh();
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

  #tool(call: string, id: number): ToolBarTool {
    const tool = this.findById(id);
    if (tool) return tool;
    throw new RangeError(`${call}: no tool has the id ${String(id)}; check with findById first`);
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
