import { EVT_TEXT } from '../controls/text-ctrl/events.js';
import { CommandEvent } from '../events/command-event.js';
import { Signal } from '../signal.js';
import { parseLabel } from '../theme/mnemonics.js';
import { NODE, type WindowNode } from '../window/node.js';
import { EVT_VALIDATION_FAILED } from './events.js';
import { offers } from './offers.js';
import type { Validator } from './validator.js';

/** A field failed, and no handler told the user. The message is '' when its failure is over. */
export const failureChanged = new Signal<[field: WindowNode, message: string]>();

/** The failed fields, each with the function that stops watching for an edit. */
const failed = new WeakMap<WindowNode, { readonly validator: Validator; readonly unbind: () => void }>();

/** Marks a field, brings it before the user and says what is wrong. */
export function reportFailure(node: WindowNode, validator: Validator, reason: string): void {
  if (node.isDying) return;
  clearFailure(node);
  const label = labelOf(node);
  const message = (validator.errorMessage = label ? `${label}: ${reason}` : reason);
  const unbind = node.window.bind(EVT_TEXT, (event) => {
    clearFailure(node);
    event.skip();
  });
  failed.set(node, { validator, unbind });
  mark(node, true);
  turnPagesTo(node);
  if (!node.isDying) node.window.setFocus();

  const event = new CommandEvent(EVT_VALIDATION_FAILED);
  event.setString(message);
  if (!node.send(event) && !node.isDying) failureChanged.emit(node, message);
}

/** Takes the mark and the message from a field, if it has them. */
export function clearFailure(node: WindowNode): void {
  const failure = failed.get(node);
  if (!failure || node.isDying) return;
  failed.delete(node);
  failure.unbind();
  failure.validator.errorMessage = '';
  mark(node, false);
  failureChanged.emit(node, '');
}

function mark({ window, children }: WindowNode, isInvalid: boolean): void {
  if (offers<{ setInvalid(isInvalid: boolean): void }>(window, 'setInvalid')) window.setInvalid(isInvalid);
  else for (const child of children) if (child.isPart && !child.isDying) mark(child, isInvalid);
}

function turnPagesTo(node: WindowNode): void {
  for (let page = node; page.visualParent && !page.isDying; page = page.visualParent ?? page) {
    const book = page.visualParent.window;
    if (page.isShown || !offers<Book>(book, 'findPage', 'setSelection')) continue;
    const index = book.findPage(page.window);
    if (index >= 0) book.setSelection(index);
    if (!page.visualParent) return;
  }
}

interface Book {
  findPage(page: unknown): number;
  setSelection(index: number): unknown;
}

/** What the user knows the field as: its own label, that of the static text before it, or its hint. */
function labelOf(node: WindowNode): string {
  const { window } = node;
  const siblings = node.parent?.window.getChildren() ?? [];
  const before = siblings[siblings.indexOf(window) - 1];
  const caption = before && offers<{ wrap(width: number): void }>(before, 'wrap') ? before[NODE].label : '';
  const label = parseLabel(node.label || caption).text.replace(/\s*[:：]?\s*$/, '');
  return label || (offers<{ getHint(): string }>(window, 'getHint') ? window.getHint() : '');
}
