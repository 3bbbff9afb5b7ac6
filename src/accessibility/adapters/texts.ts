import { EMPTY_RECT, containsPoint, type Rect } from '../../../render/geometry.js';
import { clusterSpan } from '../../../render/text/carets.js';
import { Control } from '../../controls/control.js';
import type { Link } from '../../controls/markup/parse.js';
import { StaticText } from '../../controls/statics/static-text.js';
import type { Editor } from '../../controls/text-ctrl/editor.js';
import { placeIn, rowOf } from '../../controls/text-ctrl/movement.js';
import { MASK } from '../../controls/text-ctrl/paragraph.js';
import { TE_HT_ON_TEXT, TE_PROCESS_ENTER } from '../../controls/text-ctrl/styles.js';
import { TextCtrl } from '../../controls/text-ctrl/text-ctrl.js';
import { MessageText } from '../../dialogs/standard/message-text.js';
import { EVT_TEXT_ENTER } from '../../events/text-events.js';
import { sendDefaultAction } from '../../shell/frames/default-item.js';
import { parseLabel } from '../../theme/mnemonics.js';
import { NODE } from '../../tree/node.js';
import type { AccessibleStates } from '../../window/accessible-vocabulary.js';
import type { Window } from '../../window/window.js';
import type { Element } from '../element.js';
import { mnemonicBinding } from '../key-bindings.js';
import type { ObjectText, TextRange } from '../object.js';
import { adapt, joined, onScreen, type Adapter, type Context, type Traits } from '../traits.js';
import { labelOf } from '../window-traits.js';

/** Text that only shows. Characters are placed as if it were set from the object's corner. */
export function fixedText(self: Element, content: string): ObjectText {
  const lineAt = (offset: number): TextRange => ({
    start: offset > 0 ? content.lastIndexOf('\n', offset - 1) + 1 : 0,
    end: content.indexOf('\n', offset) + 1 || content.length,
  });
  const characterExtents = (offset: number): Rect => {
    const { window, extents } = self;
    if (!window || !extents) return EMPTY_RECT;
    const { start, end } = lineAt(offset);
    const line = content.slice(start, end).replace('\n', '');
    const { x, width } = clusterSpan(line, window.getFont(), offset - start);
    const indent = window[NODE].isMirrored ? extents.width - window.getTextExtent(line).width : 0;
    const height = window.getCharHeight();
    const y = extents.y + (content.slice(0, start).split('\n').length - 1) * height;
    return { x: extents.x + indent + x, y, width, height };
  };
  return {
    content,
    caret: -1,
    selection: null,
    isField: false,
    select: () => false,
    replace: () => false,
    lineAt,
    characterExtents,
    offsetAt: (point) => {
      for (let offset = 0; offset < content.length; offset++)
        if (containsPoint(characterExtents(offset), point)) return offset;
      return -1;
    },
  };
}

function characterRect({ model, view, node }: Editor, position: number): Rect {
  const from = view.rectAt({ position, clings: false });
  const to = view.rectAt({ position: model.step(position, 'grapheme', 1), clings: true });
  const width = to.y === from.y ? to.x - from.x : 0;
  // The caret lies to the right of the edge that it marks.
  const edge = node.isMirrored ? from.x + from.width : from.x;
  return { ...from, x: Math.round(edge + Math.min(0, width)), width: Math.round(Math.abs(width)) };
}

function wrappedLineAt({ model, view }: Editor, position: number): TextRange {
  const at = rowOf(model, view.sync(), { position, clings: false });
  const isLast = at.row === at.paragraph.rows.at(-1);
  const end = placeIn(at, at.row.end).position + Number(isLast);
  return { start: placeIn(at, at.row.start).position, end: Math.min(end, model.buffer.length) };
}

/** A field's text. A password is dots. */
export function fieldText(field: TextCtrl): ObjectText {
  const editor = field['editor'];
  const { model, view } = editor;
  return {
    get content(): string {
      return model.isSecret ? MASK.repeat(model.buffer.length) : field.getValue();
    },
    caret: model.caret,
    selection: model.hasSelection ? { start: model.selection.from, end: model.selection.to } : null,
    isField: true,
    select: (start, end) => {
      model.select(start, end);
      view.reveal();
      return true;
    },
    replace: (start, end, text) => {
      if (!editor.isEditable) return false;
      model.select(start, end);
      if (text === '') editor.erase(model.selection);
      else editor.insert(text, 'single');
      return true;
    },
    lineAt: (offset) => wrappedLineAt(editor, offset),
    characterExtents: (offset) => onScreen(field, characterRect(editor, offset)) ?? EMPTY_RECT,
    offsetAt: (screenPoint) => {
      const point = field.screenToClient(screenPoint);
      const { position, result } = view.placeAt(point);
      if (result !== TE_HT_ON_TEXT) return -1;
      return containsPoint(characterRect(editor, position), point) ? position : model.step(position, 'grapheme', -1);
    },
  };
}

/** A field's states. */
export function fieldStates(field: TextCtrl): AccessibleStates {
  return {
    editable: field.isEditable(),
    'read only': !field.isEditable(),
    'multi line': field.isMultiLine(),
    'single line': field.isSingleLine(),
    'selectable text': true,
    'invalid entry': field.isInvalid,
  };
}

/** The keys that lead to a window by way of its label. */
export function labelBinding(window: Window): string {
  return mnemonicBinding(parseLabel(labelOf(window[NODE])?.label ?? '').mnemonic);
}

function label(self: Element, text: () => string): Partial<Traits> {
  return { role: () => 'label', name: text, text: () => fixedText(self, text()) };
}

/** The links in a control's markup, as its first children. One that wraps is placed at its first line. */
function withLinks(control: Control, { self, base }: Context): Partial<Traits> {
  const all = (): readonly Link[] => control.markup?.links ?? [];
  const objectOf = (link: Link): Element =>
    self.part(link, (part) => ({
      role: () => 'link',
      exists: () => all().includes(link),
      name: () => link.text,
      description: () => link.title,
      attributes: () => ({ href: link.url }),
      states: () => ({ focusable: true }),
      extents: () => onScreen(control, control.markup?.boxesOf(link)[0]),
      text: () => fixedText(part, link.text),
      focus: () => control.links?.focus(link),
      actions: () => [{ name: 'jump', run: () => control.links?.activate(link) }],
    }));
  return {
    children: () => joined(all().map(objectOf), base.children()),
    active: () => (control.links?.current ? objectOf(control.links.current) : null),
  };
}

/** Labels and fields. */
export const TEXTS: readonly Adapter[] = [
  adapt(Control, (control, context) => (control.linkStops === 'none' ? {} : withLinks(control, context))),
  adapt(StaticText, (text, { self }) => label(self, () => text.getLabelText())),
  adapt(MessageText, (message, { self }) => label(self, () => message.text)),
  adapt(TextCtrl, (field) => ({
    role: () => (field['editor'].model.isSecret ? 'password text' : 'text'),
    states: () => fieldStates(field),
    text: () => fieldText(field),
    actions: () =>
      field.isMultiLine() ? [] : [{ name: 'activate', keyBinding: labelBinding(field), run: () => pressEnter(field) }],
  })),
];

function pressEnter(field: TextCtrl): void {
  if (field.hasFlag(TE_PROCESS_ENTER) && field['editor'].send(EVT_TEXT_ENTER)) return;
  sendDefaultAction(field);
}
