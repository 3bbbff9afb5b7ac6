import { floorIndex, graphemeBounds } from '../../../render/text/graphemes.js';
import type { CommandEvent } from '../../events/command-event.js';
import type { EventType } from '../../events/event-type.js';
import * as events from '../../events/text-events.js';
import { compositeOf } from '../../input/focus/focus-order.js';
import { takesInput } from '../../input/hit-test.js';
import { textClients } from '../../input/text/text-client.js';
import { say } from '../../locale/current.js';
import { TheClipboard } from '../../transfer/clipboard.js';
import { DF_UNICODETEXT } from '../../transfer/data-format.js';
import type { WindowNode } from '../../tree/node.js';
import { reportRefusal } from '../../validation/failure.js';
import { validatorFor } from '../../validation/on-windows.js';
import type { TextRange } from './boundaries.js';
import type { EditKind } from './history.js';
import type { TextModel } from './model.js';
import type { Place } from './movement.js';
import { TE_READONLY } from './styles.js';
import type { TextView } from './view.js';

/** The longest selection that is offered to the middle button, since each change of it makes a copy. */
const MAX_PRIMARY_LENGTH = 1 << 20;

/** Runs a clipboard call on one of the two selections, whichever the program has chosen for itself. */
function onSelection<T>(isPrimary: boolean, use: () => T): T {
  const wasPrimary = TheClipboard.isUsingPrimarySelection();
  TheClipboard.usePrimarySelection(isPrimary);
  try {
    return use();
  } finally {
    TheClipboard.usePrimarySelection(wasPrimary);
  }
}

/** What the user can do to the text, within the control's limits and with its events. */
export class Editor {
  /** Whether the user has changed the text. */
  isModified = false;
  /** The most UTF-16 units that the user may enter; 0 for any number. */
  maxLength = 0;
  /** Changes text as it is entered. */
  convert: ((text: string) => string) | null = null;
  /** The x that vertical moves aim at. Any other move forgets it. */
  goalX: number | null = null;

  constructor(
    readonly node: WindowNode,
    readonly model: TextModel,
    readonly view: TextView,
  ) {
    model.moved.on(() => (this.goalX = null));
  }

  /** Whether the user may change the text. */
  get isEditable(): boolean {
    return (this.node.style & TE_READONLY) === 0;
  }

  /** Whether there is a selection that may leave the control. */
  get canCopy(): boolean {
    return this.model.hasSelection && !this.model.isSecret;
  }

  /** Whether the clipboard has text that may come in. */
  get canPaste(): boolean {
    return this.isEditable && onSelection(false, () => TheClipboard.isSupported(DF_UNICODETEXT));
  }

  /** Sends a command that carries the text as it is now. Returns whether it was handled. */
  send(type: EventType<CommandEvent>): boolean {
    return !this.node.isDying && this.node.send(new events.LazyTextEvent(type, this.model.buffer.snapshot()));
  }

  /** Moves the caret, and the anchor too unless `extend`. */
  moveTo({ position, clings }: Place, extend: boolean): void {
    this.model.select(extend ? this.model.anchor : position, position, clings);
    this.view.reveal();
  }

  /** Puts text in place of the selection, as far as there is room. A number goes in whole or not at all. */
  insert(entered: string, kind: EditKind): void {
    if (!this.isEditable) return;
    const { model } = this;
    const { from, to } = model.selection;
    const validator = validatorFor(this.node);
    const purposes = [textClients.get(this.node)?.purpose, validator?.inputPurpose];
    const isNumber = purposes.includes('number') || purposes.includes('digits');
    // As a space, the break between two copied cells would group their digits into one number.
    const whole = isNumber && !model.isMultiline ? entered.replace(/\r\n?|\n/g, '\t') : entered;
    const accepted = validator?.convertEntry(whole) ?? whole;
    const text = model.normalise(this.convert?.(accepted) ?? accepted);
    const room = this.maxLength > 0 ? Math.max(0, this.maxLength - model.buffer.length + to - from) : Infinity;
    let fitting = text;
    if (text.length > room && isNumber) {
      fitting = '';
      reportRefusal(compositeOf(this.node), say('number.tooLong'), true);
    } else if (text.length > room) {
      const bounds = graphemeBounds(text.slice(0, room + 2));
      fitting = text.slice(0, bounds[floorIndex(bounds, room)]);
    }
    if (fitting !== '' && model.replace(from, to, fitting, kind)) this.#finishEdit();
    if (fitting !== text) this.send(events.EVT_TEXT_MAXLEN);
  }

  /** Deletes a range, and leaves `rest` in its place. */
  erase({ from, to }: TextRange, kind: EditKind = 'single', rest = ''): void {
    if (this.isEditable && this.model.replace(from, to, rest, kind)) this.#finishEdit();
  }

  /** Deletes text on each side of the selection, which stays. */
  eraseAround(before: number, after: number): void {
    const { model } = this;
    if (!this.isEditable) return;
    const { anchor, caret, selection, buffer } = model;
    const start = buffer.snap(selection.from - Math.max(0, before));
    const erasedAfter = model.replace(selection.to, selection.to + Math.max(0, after), '', 'deleting');
    if (!model.replace(start, selection.from, '', 'deleting') && !erasedAfter) return;
    if (anchor !== caret) model.select(anchor - selection.from + start, caret - selection.from + start);
    this.#finishEdit();
  }

  /** Undoes or redoes a step. */
  travel(direction: 'undo' | 'redo'): void {
    if (this.isEditable && this.model[direction]()) this.#finishEdit();
  }

  /** Copies the selection. */
  copy(): void {
    if (this.#asks(events.EVT_TEXT_COPY) && this.canCopy) this.#publish(false);
  }

  /** Copies and deletes the selection. */
  cut(): void {
    if (!this.isEditable || !this.#asks(events.EVT_TEXT_CUT) || !this.canCopy) return;
    this.#publish(false);
    this.erase(this.model.selection);
  }

  /** Pastes the clipboard or the primary selection. A failed transfer becomes a process warning. */
  async paste(isPrimary = false): Promise<void> {
    if (!this.isEditable || !this.#asks(events.EVT_TEXT_PASTE)) return;
    const tookInput = takesInput(this.node);
    const text = await onSelection(isPrimary, () => TheClipboard.getText()).catch((error: unknown) => {
      process.emitWarning(error instanceof Error ? error : String(error));
      return null;
    });
    if (!text || this.node.isDying || (tookInput && !this.node.isEnabled)) return;
    this.insert(this.model.isMultiline ? text : text.replace(/\r?\n$/, ''), 'single');
  }

  /** Offers what the user has selected to the middle button. */
  offerSelection(): void {
    const { from, to } = this.model.selection;
    if (this.canCopy && to - from <= MAX_PRIMARY_LENGTH) this.#publish(true);
  }

  #publish(isPrimary: boolean): void {
    onSelection(isPrimary, () => TheClipboard.setText(this.model.selectedText));
  }

  #asks(type: EventType<events.ClipboardTextEvent>): boolean {
    return !this.node.send(new events.ClipboardTextEvent(type)) && !this.node.isDying;
  }

  #finishEdit(): void {
    this.isModified = true;
    this.view.reveal();
    this.send(events.EVT_TEXT);
  }
}
