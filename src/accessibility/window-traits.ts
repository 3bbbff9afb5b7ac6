import { AnyButton } from '../controls/buttons/any-button.js';
import { Control } from '../controls/control.js';
import { Gauge } from '../controls/ranges/gauge.js';
import { ActivityIndicator } from '../controls/statics/activity-indicator.js';
import { StaticControl } from '../controls/statics/static-control.js';
import { StaticText } from '../controls/statics/static-text.js';
import { MessageText } from '../dialogs/standard/message-text.js';
import { acceptsFocus, compositeOf } from '../input/focus/focus-order.js';
import { parseLabel } from '../theme/mnemonics.js';
import { originOnScreen } from '../tree/coordinates.js';
import type { WindowNode } from '../tree/node.js';
import type { Element } from './element.js';
import type { ObjectRelation } from './object.js';
import type { Context } from './traits.js';

/** The traits that every window has. */
export function windowTraits(
  node: WindowNode,
  objectOf: (node: WindowNode) => Element,
  application: Element,
): Context['base'] {
  const { window } = node;
  return {
    role: () => (node.host ? 'window' : 'panel'),
    name: () => {
      const label = labelOf(node);
      return (label ? objectOf(label).name : parseLabel(node.label).text) || hintOf(node) || window.getToolTipText();
    },
    description: () => window.getToolTipText() || window.getHelpText(),
    id: () => node.name,
    states: () => ({
      enabled: node.isEnabled,
      visible: node.isShown,
      focusable: acceptsFocus(node) && !window.passesFocusOn,
    }),
    attributes: (): Record<string, string> => ({
      class: window.constructor.name,
      ...(hintOf(node) && { 'placeholder-text': hintOf(node) }),
    }),
    relations: () => {
      const relations: ObjectRelation[] = [];
      const label = labelOf(node);
      const next = isLabel(node) ? neighbour(node, 1) : null;
      if (label) relations.push({ type: 'labelled by', targets: [objectOf(label)] });
      if (next && labelOf(next) === node) relations.push({ type: 'label for', targets: [objectOf(next)] });
      return relations;
    },
    parent: () => {
      if (window.isTopLevel()) return application;
      const parent = node.parent && objectOf(node.parent);
      return parent?.traits.parentOf?.(window) ?? parent;
    },
    children: () =>
      node.children
        .filter(isListed)
        .map(objectOf)
        .filter(({ traits }) => !traits.isRedundant?.()),
    extents: () => ({ ...node.rect, ...originOnScreen(node) }),
    focus: () => acceptsFocus(node) && window.setFocus(),
  };
}

/** The static text that stands before a control which shows no label of its own. */
export function labelOf(start: WindowNode): WindowNode | null {
  const node = start.isInFrameArea && !(start.window instanceof Control) ? start : compositeOf(start);
  const { window } = node;
  if (node.host || node.label !== '' || start.label !== '' || window instanceof AnyButton) return null;
  const isProgress = window instanceof Gauge || window instanceof ActivityIndicator;
  if (window instanceof StaticControl ? !isProgress : !(window instanceof Control)) return null;
  const before = neighbour(node, -1);
  return before && isLabel(before) ? before : null;
}

/** Whether the window is text that may name the control after it. */
export function isLabel({ window }: WindowNode): boolean {
  return window instanceof StaticText || window instanceof MessageText;
}

/** The next or previous sibling that shows. */
export function neighbour(node: WindowNode, step: 1 | -1): WindowNode | null {
  const siblings = node.parent?.children ?? [];
  for (let index = siblings.indexOf(node) + step; siblings[index]; index += step) {
    const sibling = siblings[index];
    if (sibling?.isShown && !sibling.isPart && !sibling.host && !sibling.isDying) return sibling;
  }
  return null;
}

function hintOf({ window }: WindowNode): string {
  return 'getHint' in window && typeof window.getHint === 'function' ? String((window.getHint as () => unknown)()) : '';
}

/** Top-level windows belong to the application, and popups and parts are there only while they show. */
function isListed(node: WindowNode): boolean {
  if (node.isDying || node.window.isTopLevel()) return false;
  return node.isShown || !(node.host ?? node.isPart);
}
