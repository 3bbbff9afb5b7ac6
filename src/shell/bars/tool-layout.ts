import type { Rect, Size } from '../../../render/geometry.js';
import { parseLabel } from '../../theme/mnemonics.js';
import { theme } from '../../theme/theme.js';
import type { Window } from '../../window/window.js';
import { ITEM_DROPDOWN } from '../menu/item-kinds.js';
import { TB_HORZ_LAYOUT, TB_NOICONS, TB_TEXT } from './styles.js';
import type { ToolBar } from './tool-bar.js';
import type { ToolBarTool } from './tool.js';

/** Something that can be pointed at or drawn. A drop-down tool has two, and the overflow button no tool. */
export interface Slot {
  readonly role: 'button' | 'arrow' | 'overflow' | 'separator' | 'control';
  readonly tool: ToolBarTool | null;
  readonly rect: Rect;
}

/** Where everything in a tool bar is. */
export interface ToolLayout {
  readonly slots: readonly Slot[];
  /** The tools that did not fit. */
  readonly overflow: readonly ToolBarTool[];
}

/** What a tool shows, and how large that is. */
export interface Face {
  readonly icon: Size | null;
  readonly text: string;
  readonly textSize: Size;
  readonly isStacked: boolean;
}

/** Between an icon and the label under it. */
export const STACK_GAP = 2;

const NO_SIZE: Size = { width: 0, height: 0 };

/** What a button or control shows under the bar's style. */
export function faceOf(bar: ToolBar, tool: ToolBarTool): Face {
  const bitmap = tool.getNormalBitmap();
  const icon = bitmap?.isOk() && !bar.hasFlag(TB_NOICONS) ? (bar.forcedBitmapSize ?? bitmap.getLogicalSize()) : null;
  const isStacked = !bar.hasFlag(TB_HORZ_LAYOUT | TB_NOICONS);
  const hasText = tool.isControl() ? isStacked && bar.hasFlag(TB_TEXT) : !icon || bar.hasFlag(TB_TEXT);
  const text = hasText ? parseLabel(tool.getLabel()).text.replace(/\s+/g, ' ') : '';
  return { icon, text, textSize: text ? bar.getTextExtent(text) : NO_SIZE, isStacked };
}

/** The size of a face's icon and text together. */
export function contentSize({ icon, text, textSize, isStacked }: Face): Size {
  if (!icon || !text) return icon ?? textSize;
  return isStacked
    ? { width: Math.max(icon.width, textSize.width), height: icon.height + STACK_GAP + textSize.height }
    : { width: icon.width + theme().metrics.spacing + textSize.width, height: Math.max(icon.height, textSize.height) };
}

function arrowWidth(tool: ToolBarTool): number {
  return tool.getKind() === ITEM_DROPDOWN ? Math.round(theme().metrics.controlHeight * 0.6) : 0;
}

/** The room that a tool wants. */
export function toolSize(bar: ToolBar, tool: ToolBarTool): Size {
  const { controlHeight, padding, spacing } = theme().metrics;
  if (tool.isStretchableSpace()) return NO_SIZE;
  if (tool.isSeparator()) {
    const length = bar.getToolSeparation();
    return bar.isVertical() ? { width: 0, height: length } : { width: length, height: 0 };
  }
  const face = faceOf(bar, tool);
  const control = tool.getControl();
  const { width, height } = contentSize(control ? { ...face, icon: control.getEffectiveMinSize() } : face);
  if (control) return { width: width + spacing, height };
  return {
    width: Math.max(controlHeight, width + 2 * (face.text ? padding : spacing)) + arrowWidth(tool),
    height: Math.max(controlHeight, height + 2 * spacing),
  };
}

/** Measures along and across a bar, whichever way it runs. */
function measure(bar: ToolBar, isHidden: (control: Window) => boolean): Measures {
  const turn = (size: Size): Size => (bar.isVertical() ? { width: size.height, height: size.width } : size);
  const items = bar.tools
    .filter((tool) => [tool.getControl()].every((control) => !control || !isHidden(control)))
    .map((tool) => ({ tool, ...turn(toolSize(bar, tool)) }));
  const gap = bar.getToolPacking();
  const length = items.reduce((sum, item) => sum + item.width + gap, items.length > 0 ? -gap : 0);
  const thickness = items.reduce((most, item) => Math.max(most, item.height), theme().metrics.controlHeight);
  return { items, length, thickness, margins: turn(bar.getMargins()), turn };
}

interface Measures {
  /** A width is along the bar. */
  readonly items: readonly (Size & { readonly tool: ToolBarTool })[];
  readonly length: number;
  readonly thickness: number;
  readonly margins: Size;
  readonly turn: (size: Size) => Size;
}

/** The client size at which every tool fits. */
export function bestToolBarSize(bar: ToolBar, isHidden: (control: Window) => boolean): Size {
  const { length, thickness, margins, turn } = measure(bar, isHidden);
  return turn({ width: length + 2 * margins.width, height: thickness + 2 * margins.height });
}

/** Places the tools in the bar's client area. */
export function layOutTools(bar: ToolBar, isHidden: (control: Window) => boolean): ToolLayout {
  const { items, length, thickness, margins, turn } = measure(bar, isHidden);
  const client = turn(bar.getClientSize());
  const across = Math.max(0, Math.floor((client.height - thickness) / 2));
  const rectAt = (start: number, width: number): Rect =>
    bar.isVertical()
      ? { x: across, y: start, width: thickness, height: width }
      : { x: start, y: across, width, height: thickness };
  const gap = bar.getToolPacking();
  const moreLength = theme().metrics.controlHeight;
  let spare = client.width - 2 * margins.width - length;
  let stretches = spare > 0 ? items.filter(({ tool }) => tool.isStretchableSpace()).length : 0;
  const end = client.width - margins.width - (spare < 0 ? moreLength : 0);
  const slots: Slot[] = [];
  const overflow: ToolBarTool[] = [];
  let at = margins.width;
  for (const { tool, width } of items) {
    const rect = rectAt(at, width);
    const arrow = arrowWidth(tool);
    if (at + width > end) overflow.push(tool);
    else if (tool.isStretchableSpace()) {
      const share = stretches > 0 ? Math.floor(spare / stretches--) : 0;
      spare -= share;
      at += share;
    } else if (!tool.isButton()) slots.push({ role: tool.isControl() ? 'control' : 'separator', tool, rect });
    else {
      slots.push({ role: 'button', tool, rect: { ...rect, width: rect.width - arrow } });
      if (arrow) slots.push({ role: 'arrow', tool, rect: { ...rect, x: rect.x + rect.width - arrow, width: arrow } });
    }
    at += width + gap;
  }
  if (overflow.some((tool) => tool.isButton())) {
    while (slots.at(-1)?.role === 'separator') slots.pop();
    slots.push({ role: 'overflow', tool: null, rect: rectAt(Math.max(0, end), moreLength) });
  }
  return { slots, overflow };
}
