import { say } from '../../locale/current.js';
import { StatusBar } from '../../shell/bars/status-bar.js';
import { ToolBar } from '../../shell/bars/tool-bar.js';
import { clickTool } from '../../shell/bars/tool-commands.js';
import type { Slot } from '../../shell/bars/tool-layout.js';
import type { ToolBarTool } from '../../shell/bars/tool.js';
import { ITEM_RADIO } from '../../shell/menu/item-kinds.js';
import { parseLabel } from '../../theme/mnemonics.js';
import { NODE } from '../../tree/node.js';
import type { AccessibleRole } from '../../window/accessible-vocabulary.js';
import type { Element } from '../element.js';
import { adapt, joined, onScreen, orientation, type Adapter, type Context, type Traits } from '../traits.js';
import { fixedText } from './texts.js';

function roleOf(tool: ToolBarTool): AccessibleRole {
  if (!tool.isButton()) return 'separator';
  if (tool.getKind() === ITEM_RADIO) return 'radio button';
  return tool.canBeToggled() ? 'toggle button' : 'push button';
}

function toolBar(bar: ToolBar, { self, objectOf }: Context): Partial<Traits> {
  const slotOf = (tool: ToolBarTool | null, role?: Slot['role']): Slot | undefined =>
    bar.toolLayout.slots.find((slot) => slot.tool === tool && (!role || slot.role === role));
  const press = (name: string, slot: Slot | undefined): { name: string; run(): void }[] =>
    slot ? [{ name, run: () => bar.toolInput.activate(slot) }] : [];
  const toolOf = (tool: ToolBarTool): Element => {
    const control = tool.getControl();
    if (control) return objectOf(control);
    return self.part(tool, () => ({
      role: () => roleOf(tool),
      exists: () => tool.getToolBar() === bar,
      name: () => parseLabel(tool.getLabel()).text || tool.getShortHelp(),
      description: () => tool.getLongHelp() || tool.getShortHelp(),
      states: () => ({
        enabled: tool.isEnabled(),
        focusable: tool.isButton(),
        checked: tool.isToggled(),
        'has popup': slotOf(tool, 'arrow') !== undefined,
      }),
      extents: () => onScreen(bar, slotOf(tool)?.rect),
      actions: () =>
        tool.isButton()
          ? [{ name: 'click', run: () => clickTool(bar, tool) }, ...press('show menu', slotOf(tool, 'arrow'))]
          : [],
    }));
  };
  const overflow = (): Element =>
    self.part('overflow', () => ({
      role: () => 'push button',
      exists: () => slotOf(null, 'overflow') !== undefined,
      name: () => say('window.moreTools'),
      states: () => ({ focusable: true, 'has popup': true }),
      extents: () => onScreen(bar, slotOf(null, 'overflow')?.rect),
      actions: () => press('click', slotOf(null, 'overflow')),
    }));
  return {
    role: () => 'tool bar',
    states: () => orientation(bar.isVertical()),
    children: () => [
      ...bar.tools.filter((tool) => !tool.isStretchableSpace()).map(toolOf),
      ...(slotOf(null, 'overflow') ? [overflow()] : []),
      ...bar[NODE].children
        .filter((node) => node.host && node.isShown && !node.window.isTopLevel())
        .map(({ window }) => objectOf(window)),
    ],
    active: () => {
      const slot = bar.hasFocus() ? bar.toolInput.focused : null;
      return slot && (slot.tool ? toolOf(slot.tool) : overflow());
    },
  };
}

function statusBar(bar: StatusBar, { self, base }: Context): Partial<Traits> {
  const fieldOf = (index: number): Element =>
    self.part(index, (field) => ({
      role: () => 'label',
      exists: () => index < bar.getFieldsCount(),
      name: () => bar.getStatusText(index),
      text: () => fixedText(field, bar.getStatusText(index)),
      extents: () => onScreen(bar, bar.getFieldRect(index)),
    }));
  return {
    role: () => 'status bar',
    children: () =>
      joined(
        Array.from({ length: bar.getFieldsCount() }, (_, index) => fieldOf(index)),
        base.children(),
      ),
  };
}

/** Tool bars and status bars. */
export const BARS: readonly Adapter[] = [adapt(ToolBar, toolBar), adapt(StatusBar, statusBar)];
