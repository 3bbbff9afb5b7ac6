import { clamp, type Rect } from '../../../render/geometry.js';
import { guarded } from '../../events/dispatch-context.js';
import { EVT_KILL_FOCUS } from '../../events/focus-events.js';
import { EVT_CHAR_HOOK } from '../../events/key-events.js';
import { WXK_ESCAPE, WXK_NUMPAD_ENTER, WXK_RETURN } from '../../events/keys/key-codes.js';
import { EVT_SCROLLWIN } from '../../events/scroll-events.js';
import { NODE } from '../../tree/node.js';
import { TextCtrl } from '../text-ctrl/text-ctrl.js';
import type { RowControl } from './row-control.js';

/** Milliseconds after which a click can no longer become a double click. */
const SLOW_CLICK_TIME = 500;
const MIN_WIDTH = 100;
/** How far the field reaches beyond the label: not as far as an image beside it. */
const OVERHANG = 4;

/** One edit of a row's label. */
export interface LabelEdit {
  readonly text: string;
  /** Where the label's text is now, as high as its row. */
  place(): Rect;
  /** Called once the field has gone: with what was typed, or with null if the edit was cancelled. */
  finish(text: string | null): void;
}

/** A text field over a row's label. Enter, scrolling, or moving the focus keeps the text; Escape drops it. */
export class LabelEditor {
  readonly #owner: RowControl;
  #open: { readonly field: TextCtrl; readonly edit: LabelEdit } | null = null;
  #timer: NodeJS.Timeout | undefined;

  constructor(owner: RowControl) {
    this.#owner = owner;
    owner[NODE].onDestroy(() => this.stopWaiting());
    owner.bind(EVT_SCROLLWIN, (event) => {
      event.skip();
      if (event.getEventObject() === owner) this.close(false);
    });
  }

  /** The field of the edit under way, or null. */
  get field(): TextCtrl | null {
    return this.#open && !this.#open.field[NODE].isDying ? this.#open.field : null;
  }

  /** Starts an edit with all of the text selected. End any other with `close` first. */
  open(edit: LabelEdit): TextCtrl {
    this.stopWaiting();
    this.abandon();
    const field = new TextCtrl(this.#owner, { value: edit.text, name: 'labelEditor' });
    field[NODE].isPart = true;
    this.#open = { field, edit };
    field.bind(EVT_CHAR_HOOK, (event) => {
      const code = event.getKeyCode();
      if (code === WXK_ESCAPE || code === WXK_RETURN || code === WXK_NUMPAD_ENTER) this.close(code === WXK_ESCAPE);
      else event.doAllowNextEvent();
    });
    field.bind(EVT_KILL_FOCUS, (event) => {
      event.skip();
      if (this.field === field) this.close(false);
    });
    this.place();
    field.selectAll();
    field.setFocus();
    return field;
  }

  /** Moves the field to where its label is now. */
  place(): void {
    if (!this.#open || !this.field) return;
    const label = this.#open.edit.place();
    const view = this.#owner.getClientSize().width;
    const width = Math.min(view, Math.max(MIN_WIDTH, label.width + 2 * OVERHANG));
    this.field.setSize(clamp(label.x - OVERHANG, 0, view - width), label.y, width, label.height);
  }

  /** Ends the edit and calls its `finish`. Returns whether there was one. */
  close(cancel: boolean): boolean {
    const { field } = this;
    const edit = this.#open?.edit;
    if (!field || !edit) return false;
    const text = cancel ? null : field.getValue();
    this.abandon();
    if (!this.#owner[NODE].isDying) edit.finish(text);
    return true;
  }

  /** Removes the field without a word, as when its row has gone. */
  abandon(): void {
    const { field } = this;
    this.#open = null;
    if (field?.hasFocus() && !this.#owner[NODE].isDying) this.#owner.setFocus();
    field?.destroy();
    // The owner looked focused through its field, and hears nothing when that loses the focus.
    if (field && !this.#owner[NODE].isDying) this.#owner.refresh();
  }

  /** Calls `start` once it is clear that a click was not the first half of a double click. */
  afterSlowClick(start: () => void): void {
    this.stopWaiting();
    this.#timer = setTimeout(() => this.#owner.hasFocus() && guarded(start), SLOW_CLICK_TIME).unref();
  }

  /** Forgets a slow click. Call it on any other press, and when rows move. */
  stopWaiting(): void {
    clearTimeout(this.#timer);
  }
}
