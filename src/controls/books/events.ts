import { NOT_FOUND } from '../../base/ids.js';
import { NotifyEvent } from '../../events/command-event.js';
import { EventType } from '../../events/event-type.js';

/** A book is turning from one page to another. `getSelection` gives the new one. */
export class BookCtrlEvent extends NotifyEvent {
  readonly #oldSelection: number;

  constructor(type: EventType, id = 0, selection = NOT_FOUND, oldSelection = NOT_FOUND) {
    super(type, id);
    this.setInt(selection);
    this.#oldSelection = oldSelection;
  }

  /** The page that showed before, or `NOT_FOUND` if there was none or it has been removed. */
  getOldSelection(): number {
    return this.#oldSelection;
  }
}

/** Another page is about to show. A handler may veto that. */
export const EVT_NOTEBOOK_PAGE_CHANGING = new EventType<BookCtrlEvent>('EVT_NOTEBOOK_PAGE_CHANGING');
/** Another page shows. */
export const EVT_NOTEBOOK_PAGE_CHANGED = new EventType<BookCtrlEvent>('EVT_NOTEBOOK_PAGE_CHANGED');
/** The same as `EVT_NOTEBOOK_PAGE_CHANGING`. */
export const EVT_BOOKCTRL_PAGE_CHANGING = EVT_NOTEBOOK_PAGE_CHANGING;
/** The same as `EVT_NOTEBOOK_PAGE_CHANGED`. */
export const EVT_BOOKCTRL_PAGE_CHANGED = EVT_NOTEBOOK_PAGE_CHANGED;
