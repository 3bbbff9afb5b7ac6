import { toText } from '../../base/arguments.js';
import { CommandEvent } from '../../events/command-event.js';
import { EventType } from '../../events/event-type.js';

/** The user followed a link. */
export class HyperlinkEvent extends CommandEvent {
  #url: string;

  constructor(id = 0, url = '') {
    super(EVT_HYPERLINK, id);
    this.#url = toText('new HyperlinkEvent', 'the URL', url);
  }

  /** The link's `href`, which may be any text. */
  getURL(): string {
    return this.#url;
  }

  /** Sets what `getURL` says. */
  setURL(url: string): void {
    this.#url = toText('setURL', 'the URL', url);
  }
}

/** A link in a label was clicked, tapped or activated by key. Nothing is opened unless a handler does that. */
export const EVT_HYPERLINK = new EventType<HyperlinkEvent>('EVT_HYPERLINK');
