import { EventType } from '../../events/event-type.js';
import { Event } from '../../events/event.js';

/** A top-level window asked to be minimised, or came back. */
export class IconizeEvent extends Event {
  readonly #isIconized: boolean;

  constructor(id = 0, iconized = true) {
    super(EVT_ICONIZE, id);
    this.#isIconized = iconized;
  }

  /** False if the window came back. */
  isIconized(): boolean {
    return this.#isIconized;
  }
}

/** The program or our title bar minimised the window, or it came back from that. */
export const EVT_ICONIZE = new EventType<IconizeEvent>('EVT_ICONIZE');
