import type { Bitmap } from '../../../render/index.js';
import { toInstance, toInteger } from '../../base/arguments.js';
import { NODE } from '../../tree/node.js';
import { ITEM_NORMAL, ITEM_RADIO } from '../menu/item-kinds.js';
import type { ToolBar } from './tool-bar.js';
import { ToolBarTool } from './tool.js';

type Basics = [id: number, label: string, bitmap: Bitmap | null];
type Help = [shortHelp?: string, longHelp?: string, clientData?: unknown];
/** A tool without a disabled icon. */
export type Brief = [...Basics, shortHelp?: string, kind?: number];
/** A tool with all that it can have. */
export type Full = [...Basics, disabledBitmap: Bitmap | null, kind?: number, ...Help];
/** A check or radio tool. */
export type Toggle = [...Basics, disabledBitmap?: Bitmap | null, ...Help];
/** What `addTool` takes. */
export type ToolArguments = [tool: ToolBarTool] | Brief | Full;

/** The tool that the arguments describe. */
export function makeTool(call: string, args: ToolArguments): ToolBarTool {
  if (args.length === 1) return toInstance(call, args[0], ToolBarTool);
  const [id, label, bitmap, fourth = null, kind = ITEM_NORMAL, shortHelp = '', longHelp = '', data = null] = args;
  const tool = new ToolBarTool(call, id, label, bitmap, kind);
  if (typeof fourth !== 'string') tool.setDisabledBitmap(fourth);
  tool.setShortHelp(typeof fourth === 'string' ? fourth : shortHelp);
  tool.setLongHelp(longHelp);
  tool.setClientData(data);
  return tool;
}

/** A tool bar's tools, in order. It keeps one tool on in each radio group. */
export class ToolList {
  readonly tools: ToolBarTool[] = [];
  readonly #bar: ToolBar;
  readonly #removed = new WeakSet<ToolBarTool>();

  constructor(bar: ToolBar) {
    this.#bar = bar;
  }

  /** Puts a tool before the one at a position, and returns it. */
  insert(call: string, position: number, tool: ToolBarTool): ToolBarTool {
    const index = toInteger(call, 'the position', position);
    if (index < 0 || index > this.tools.length) {
      throw new RangeError(`${call}: there is no position ${index}; pass 0 to ${this.tools.length}`);
    }
    const control = tool.getControl();
    if (tool.bar || (control && this.tools.some((other) => other.getControl() === control))) {
      throw new Error(`${call}: tool ${tool.getId()} is in a tool bar already; call removeTool first`);
    }
    if (control && control[NODE].parent !== this.#bar[NODE]) {
      throw new Error(`${call}: ${control[NODE].describe()} is not a child of the tool bar; create it as one`);
    }
    if (this.#removed.delete(tool)) control?.show();
    this.tools.splice(index, 0, tool);
    tool.bar = this.#bar;
    this.settleRadioGroups();
    this.#bar.remeasure();
    return tool;
  }

  /** Takes a tool out. */
  remove(tool: ToolBarTool): void {
    this.tools.splice(this.tools.indexOf(tool), 1);
    this.#removed.add(tool);
    tool.bar = null;
    this.settleRadioGroups();
    this.#bar.remeasure();
  }

  /** Leaves one tool on in each group: `chosen`, or the first that is on, or the first. */
  settleRadioGroups(chosen?: ToolBarTool): void {
    let group: ToolBarTool[] = [];
    for (const tool of [...this.tools, null]) {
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
