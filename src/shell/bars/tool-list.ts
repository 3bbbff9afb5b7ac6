import type { Bitmap } from '../../../render/index.js';
import { toInstance, toInteger } from '../../base/arguments.js';
import { ID_SEPARATOR } from '../../base/ids.js';
import { NODE } from '../../tree/node.js';
import { toNode } from '../../tree/window-argument.js';
import type { Window } from '../../window/window.js';
import { ITEM_CHECK, ITEM_NORMAL, ITEM_RADIO, ITEM_SEPARATOR } from '../menu/item-kinds.js';
import type { Menu } from '../menu/menu.js';
import { Bar } from './bar.js';
import type { ToolBar } from './tool-bar.js';
import { ToolBarTool } from './tool.js';

type Basics = [id: number, label: string, bitmap: Bitmap | null];
type Help = [shortHelp?: string, longHelp?: string, clientData?: unknown];
type Brief = [...Basics, shortHelp?: string, kind?: number];
type Full = [...Basics, disabledBitmap: Bitmap | null, kind?: number, ...Help];
type Toggle = [...Basics, disabledBitmap?: Bitmap | null, ...Help];
type ToolArguments = [tool: ToolBarTool] | Brief | Full;

function makeTool(call: string, args: ToolArguments): ToolBarTool {
  if (args.length === 1) return toInstance(call, args[0], ToolBarTool);
  const [id, label, bitmap, fourth = null, kind = ITEM_NORMAL, shortHelp = '', longHelp = '', data = null] = args;
  const tool = new ToolBarTool(call, id, label, bitmap, kind);
  if (typeof fourth !== 'string') tool.setDisabledBitmap(fourth);
  tool.setShortHelp(typeof fourth === 'string' ? fourth : shortHelp);
  tool.setLongHelp(longHelp);
  tool.setClientData(data);
  return tool;
}

/** The part of `ToolBar` that keeps the tools. */
export abstract class ToolList extends Bar {
  readonly #tools: ToolBarTool[] = [];
  readonly #removed = new WeakSet<ToolBarTool>();

  /** @internal */
  get tools(): readonly ToolBarTool[] {
    return this.#tools;
  }

  /** Adds a button, or a tool that `removeTool` returned. Without a bitmap a button shows its label. */
  addTool(tool: ToolBarTool): ToolBarTool;
  addTool(...args: Brief): ToolBarTool;
  addTool(...args: Full): ToolBarTool;
  addTool(...args: ToolArguments): ToolBarTool {
    return this.#insert('addTool', this.#tools.length, makeTool('addTool', args));
  }

  /** As `addTool`, before the tool at a position. */
  insertTool(position: number, tool: ToolBarTool): ToolBarTool;
  insertTool(position: number, ...args: Brief): ToolBarTool;
  insertTool(position: number, ...args: Full): ToolBarTool;
  insertTool(position: number, ...args: ToolArguments): ToolBarTool {
    return this.#insert('insertTool', position, makeTool('insertTool', args));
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
    return this.insertSeparator(this.#tools.length);
  }

  /** Inserts a dividing line. */
  insertSeparator(position: number): ToolBarTool {
    return this.#insert('insertSeparator', position, new ToolBarTool('', ID_SEPARATOR, '', null, ITEM_SEPARATOR));
  }

  /** Adds a gap that takes the spare room, so that later tools go to the far end. */
  addStretchableSpace(): ToolBarTool {
    return this.insertStretchableSpace(this.#tools.length);
  }

  /** Inserts a gap that takes the spare room. */
  insertStretchableSpace(position: number): ToolBarTool {
    const tool = new ToolBarTool('', ID_SEPARATOR, '', null, ITEM_SEPARATOR);
    tool.stretches = true;
    return this.#insert('insertStretchableSpace', position, tool);
  }

  /** Adds a control, which must be a child of the bar. Its label shows under it with `TB_TEXT`. */
  addControl(control: Window, label = ''): ToolBarTool {
    return this.insertControl(this.#tools.length, control, label);
  }

  /** Inserts a control. */
  insertControl(position: number, control: Window, label = ''): ToolBarTool {
    const { id } = toNode('addControl', control);
    return this.#insert('addControl', position, new ToolBarTool('addControl', id, label, null, ITEM_NORMAL, control));
  }

  /** Takes a tool out and returns it, for adding again; null if there is none. Its control is hidden. */
  removeTool(id: number): ToolBarTool | null {
    const tool = this.findById(id);
    if (tool) this.#remove(tool);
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
    if (tool) this.#remove(tool);
    tool?.getControl()?.destroy();
    return tool !== null;
  }

  /** Deletes all tools. */
  clearTools(): void {
    while (this.#tools.length > 0 && !this[NODE].isDying) this.deleteToolByPos(this.#tools.length - 1);
  }

  /** The first tool with this id, if any. */
  findById(id: number): ToolBarTool | null {
    return this.#tools[this.getToolPos(id)] ?? null;
  }

  /** The control with this id, if any. */
  findControl(id: number): Window | null {
    return this.#tools.find((tool) => tool.getControl()?.getId() === id)?.getControl() ?? null;
  }

  /** The tool at a position, if any. */
  getToolByPos(position: number): ToolBarTool | null {
    return this.#tools[toInteger('getToolByPos', 'the position', position)] ?? null;
  }

  /** The position of a tool, or `NOT_FOUND`. */
  getToolPos(id: number): number {
    return this.#tools.findIndex((tool) => tool.getId() === id);
  }

  /** How many tools there are, separators and controls included. */
  getToolsCount(): number {
    return this.#tools.length;
  }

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

  /** Sets the menu of a drop-down tool. Returns false if no tool has the id. */
  setDropdownMenu(id: number, menu: Menu | null): boolean {
    const tool = this.findById(id);
    tool?.setDropdownMenu(menu);
    return tool !== null;
  }

  /** Takes a child out, and its tool with it. */
  override removeChild(child: Window): void {
    super.removeChild(child);
    const tool = this.#tools.find((each) => each.getControl() === child);
    if (tool) this.#remove(tool);
  }

  /** @internal */
  noteToggled(tool: ToolBarTool): void {
    this.#settleRadioGroups(tool);
    this.refresh();
  }

  #tool(call: string, id: number): ToolBarTool {
    const tool = this.findById(id);
    if (tool) return tool;
    throw new RangeError(`${call}: no tool has the id ${String(id)}; check with findById first`);
  }

  #insert(call: string, position: number, tool: ToolBarTool): ToolBarTool {
    const index = toInteger(call, 'the position', position);
    if (index < 0 || index > this.#tools.length) {
      throw new RangeError(`${call}: there is no position ${index}; pass 0 to ${this.#tools.length}`);
    }
    const control = tool.getControl();
    if (tool.bar || (control && this.#tools.some((other) => other.getControl() === control))) {
      throw new Error(`${call}: tool ${tool.getId()} is in a tool bar already; call removeTool first`);
    }
    if (control && control[NODE].parent !== this[NODE]) {
      throw new Error(`${call}: ${control[NODE].describe()} is not a child of the tool bar; create it as one`);
    }
    if (this.#removed.delete(tool)) control?.show();
    this.#tools.splice(index, 0, tool);
    tool.bar = this as unknown as ToolBar;
    this.#settleRadioGroups();
    this.remeasure();
    return tool;
  }

  #remove(tool: ToolBarTool): void {
    this.#tools.splice(this.#tools.indexOf(tool), 1);
    this.#removed.add(tool);
    tool.bar = null;
    this.#settleRadioGroups();
    this.remeasure();
  }

  /** Leaves one tool on in each group: `chosen`, or the first that is on, or the first. */
  #settleRadioGroups(chosen?: ToolBarTool): void {
    let group: ToolBarTool[] = [];
    for (const tool of [...this.#tools, null]) {
      if (tool?.getKind() === ITEM_RADIO) {
        group.push(tool);
        continue;
      }
      const winner = group.find((each) => each === chosen) ?? group.find((each) => each.isOn) ?? group[0];
      for (const each of group) each.isOn = each === winner;
      group = [];
    }
  }
}
