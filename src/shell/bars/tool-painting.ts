import type { Rect } from '../../../render/geometry.js';
import type { DC } from '../../../render/index.js';
import { drawIcon, drawShape } from '../../theme/art-drawing.js';
import { drawBox, drawRule } from '../../theme/drawing.js';
import { theme } from '../../theme/theme.js';
import { TB_BOTTOM, TB_NODIVIDER, TB_RIGHT } from './styles.js';
import type { ToolBar } from './tool-bar.js';
import type { ToolInput } from './tool-input.js';
import { contentSize, faceOf, STACK_GAP, type Slot } from './tool-layout.js';
import type { ToolBarTool } from './tool.js';

const ARROW = { fill: 'M4 6H12L8 10.5Z' };
const MORE = { fill: 'O8 3 1.6O8 8 1.6O8 13 1.6' };

function centred(area: Rect, width: number, height: number): Rect {
  const x = area.x + Math.floor((area.width - width) / 2);
  return { x, y: area.y + Math.floor((area.height - height) / 2), width, height };
}

/** The outer rectangle of the control in a slot. */
export function controlRect(bar: ToolBar, tool: ToolBarTool, area: Rect): Rect {
  const { width, height } = tool.getControl()?.getEffectiveMinSize() ?? area;
  const { text, textSize } = faceOf(bar, tool);
  return centred({ ...area, height: area.height - (text ? textSize.height + STACK_GAP : 0) }, width, height);
}

function paintDivider(dc: DC, bar: ToolBar): void {
  const { width, height } = bar.getClientSize();
  const line = bar.isVertical()
    ? { x: bar.hasFlag(TB_RIGHT) ? 0 : width - 1, y: 0, width: 1, height }
    : { x: 0, y: bar.hasFlag(TB_BOTTOM) ? 0 : height - 1, width, height: 1 };
  drawRule(dc, line, theme().colours.separator, line.x + line.y > 0 ? 'end' : 'start');
}

function paintFace(dc: DC, bar: ToolBar, tool: ToolBarTool, rect: Rect, isEnabled: boolean): void {
  const { spacing, padding } = theme().metrics;
  const face = faceOf(bar, tool);
  const { icon, text, textSize, isStacked } = face;
  const { width, height } = contentSize(face);
  let box = centred(rect, width, height);
  // Labels in a column line up at their start.
  if (bar.isVertical() && !isStacked && text) box = { ...box, x: rect.x + padding };
  let textBox = centred(box, textSize.width, textSize.height);
  if (icon) {
    const middle = centred(box, icon.width, icon.height);
    const special = !isEnabled && tool.getDisabledBitmap()?.isOk() ? tool.getDisabledBitmap() : null;
    const bitmap = special ?? tool.getNormalBitmap();
    const area = isStacked ? { ...middle, y: box.y } : { ...middle, x: box.x };
    if (bitmap) drawIcon(dc, bitmap, area, dc.getTextForeground(), isEnabled || special !== null);
    textBox = isStacked
      ? { ...textBox, y: box.y + icon.height + STACK_GAP }
      : { ...textBox, x: box.x + icon.width + spacing };
  }
  if (text) dc.drawText(text, textBox.x, tool.isControl() ? rect.y + rect.height - textSize.height : textBox.y);
}

function paintSlot(dc: DC, bar: ToolBar, slot: Slot, input: ToolInput): void {
  const { colours, metrics } = theme();
  const { role, tool, rect } = slot;
  if (role === 'separator') {
    const inset = 2 * metrics.spacing;
    const line = bar.isVertical() ? centred(rect, rect.width - inset, 1) : centred(rect, 1, rect.height - inset);
    drawRule(dc, line, colours.border);
    return;
  }
  const isEnabled = bar.isEnabled() && (tool?.isEnabled() ?? true);
  const { isHovered, isPressed, isFocused } = input.stateOf(slot);
  if (tool?.isToggled()) drawBox(dc, rect, metrics.radius, isEnabled ? colours.pressed : colours.hover);
  if (isEnabled && (isPressed || isHovered)) {
    drawBox(dc, rect, metrics.radius, isPressed ? colours.pressed : colours.hover);
  }
  if (isFocused) drawBox(dc, rect, metrics.radius, null, colours.focusRing, metrics.focusRingWidth);
  const ink = isEnabled ? bar.getForegroundColour() : colours.disabledText;
  dc.setTextForeground(ink);
  if (tool && role !== 'arrow') paintFace(dc, bar, tool, rect, isEnabled);
  else drawShape(dc, tool ? ARROW : MORE, centred(rect, metrics.iconSize, metrics.iconSize), ink);
}

/** Paints a tool bar over its background. */
export function paintToolBar(dc: DC, bar: ToolBar, input: ToolInput): void {
  if (!bar.hasFlag(TB_NODIVIDER)) paintDivider(dc, bar);
  for (const slot of bar.toolLayout.slots) if (bar.isExposed(slot.rect)) paintSlot(dc, bar, slot, input);
}
