import { Signal } from '../base/signal.js';
import { CommandEvent } from '../events/command-event.js';
import { EVT_TEXT } from '../events/text-events.js';
import { say } from '../locale/current.js';
import { parseLabel } from '../theme/mnemonics.js';
import { NODE, type WindowNode } from '../tree/node.js';
import { EVT_VALIDATION_FAILED } from './events.js';
import { offers } from './offers.js';
import type { Validator } from './validator.js';

/** A field failed, and no handler told the user. The message is '' when its failure is over. */
export const failureChanged = new Signal<[field: WindowNode, message: string]>();

/** Something that the user entered was not taken. */
export interface Refusal {
  readonly field: WindowNode;
  readonly message: string;
  /** Whether it stays in view while the user types on. */
  readonly lingers: boolean;
}

/** A refusal is to be shown. */
export const entryRefused = new Signal<[refusal: Refusal]>();

let refusal: Refusal | null = null;

/** The failed fields, each with the function that stops watching for an edit. */
const failed = new WeakMap<WindowNode, { readonly validator: Validator; readonly unbind: () => void }>();

/** Marks a field, brings it before the user and says what is wrong. */
export function reportFailure(node: WindowNode, validator: Validator, reason: string): void {
  if (node.isDying) return;
  clearFailure(node);
  const message = (validator.errorMessage = labelled(node, reason));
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

/** Marks a field and says why its entry was not taken. Unlike a failure, this sends no event and moves no focus. */
export function reportRefusal(field: WindowNode, reason: string, lingers = false): void {
  if (field.isDying) return;
  clearFailure(field);
  const next = { field, message: labelled(field, reason), lingers };
  entryRefused.emit(next);
  refusal = next;
  mark(field, true);
}

/** Tells of a character that a field for numbers did not let in. */
export function noteLeftOut(field: WindowNode): void {
  reportRefusal(field, say('number.leftOut'), true);
}

/** The refusal that is in view, or null. */
export function currentRefusal(): Refusal | null {
  return refusal;
}

/** Takes the mark from the field of the last refusal. */
export function endRefusal(): void {
  const field = refusal?.field;
  refusal = null;
  if (field && !field.isDying) mark(field, failed.has(field));
}

function labelled(node: WindowNode, reason: string): string {
  const label = labelOf(node);
  return label ? say('field.labelled', { label, reason }) : reason;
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
