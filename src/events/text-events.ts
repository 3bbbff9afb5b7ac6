import { CommandEvent } from './command-event.js';
import { EventType } from './event-type.js';

/**
 * The text changed, other than by `changeValue`. A text field's event builds the text only when `getString` is called.
 */
export const EVT_TEXT = new EventType<CommandEvent>('EVT_TEXT');
/** Enter was pressed in a control with `TE_PROCESS_ENTER`. */
export const EVT_TEXT_ENTER = new EventType<CommandEvent>('EVT_TEXT_ENTER');
/** The user entered more than the maximum length allows. The rest was dropped, or in a number field all of it. */
export const EVT_TEXT_MAXLEN = new EventType<CommandEvent>('EVT_TEXT_MAXLEN');

/** Comes before a copy, cut or paste, which a handler prevents unless it skips the event. */
export class ClipboardTextEvent extends CommandEvent {}

/** The selection is about to be copied. */
export const EVT_TEXT_COPY = new EventType<ClipboardTextEvent>('EVT_TEXT_COPY');
/** The selection is about to be cut. */
export const EVT_TEXT_CUT = new EventType<ClipboardTextEvent>('EVT_TEXT_CUT');
/** Text is about to be pasted. */
export const EVT_TEXT_PASTE = new EventType<ClipboardTextEvent>('EVT_TEXT_PASTE');

/** A command whose string is put together only if a handler asks for it. */
export class LazyTextEvent extends CommandEvent {
  #read: (() => string) | null;

  constructor(type: EventType, read: () => string) {
    super(type);
    this.#read = read;
  }

  override getString(): string {
    if (this.#read) this.setString(this.#read());
    return super.getString();
  }

  override setString(text: string): void {
    this.#read = null;
    super.setString(text);
  }
}
