import { EventType } from './event-type.js';
import { Event, EVENT_PROPAGATE_MAX } from './event.js';

/** An event from a control or menu. If nobody handles it, it climbs through the parents. */
export class CommandEvent extends Event {
  #int = 0;
  #extraLong = 0;
  #string = '';
  #clientData: unknown = null;

  constructor(type: EventType, id = 0) {
    super(type, id);
    this.resumePropagation(EVENT_PROPAGATE_MAX);
  }

  override isCommandEvent(): boolean {
    return true;
  }

  /** @internal False for events that only borrow propagation, which `onCommand` does not get. */
  get isCommand(): boolean {
    return true;
  }

  /** The number that goes with the command: an item's index, a value, or 1 and 0 for checked and not. */
  getInt(): number {
    return this.#int;
  }

  /** Sets the number. */
  setInt(value: number): void {
    this.#int = value;
  }

  /** The index of the selected item. */
  getSelection(): number {
    return this.#int;
  }

  /** Whether the check box, toggle or menu item is now checked. */
  isChecked(): boolean {
    return this.#int !== 0;
  }

  /** In a list box event, whether the item was selected rather than deselected. */
  isSelection(): boolean {
    return this.#extraLong !== 0;
  }

  /** A second number, whose meaning the sender chooses. */
  getExtraLong(): number {
    return this.#extraLong;
  }

  /** Sets the second number. */
  setExtraLong(value: number): void {
    this.#extraLong = value;
  }

  /** The text that goes with the command: the selected item or a field's value. */
  getString(): string {
    return this.#string;
  }

  /** Sets the text. */
  setString(text: string): void {
    this.#string = text;
  }

  /** The data that the program attached to the selected item. */
  getClientData(): unknown {
    return this.#clientData;
  }

  /** Sets the attached data. */
  setClientData(data: unknown): void {
    this.#clientData = data;
  }
}

/** A command event that announces a change, which a handler may refuse. */
export class NotifyEvent extends CommandEvent {
  #isAllowed = true;

  /** Refuses the change. */
  veto(): void {
    this.#isAllowed = false;
  }

  /** Permits the change, as is the default. */
  allow(): void {
    this.#isAllowed = true;
  }

  /** Whether the change may go ahead. */
  isAllowed(): boolean {
    return this.#isAllowed;
  }
}

/** A button was clicked. */
export const EVT_BUTTON = new EventType<CommandEvent>('EVT_BUTTON');
/** A menu item was chosen, or an accelerator pressed. */
export const EVT_MENU = new EventType<CommandEvent>('EVT_MENU');
