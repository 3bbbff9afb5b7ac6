import { badArgument, toFlags, toInteger, toText } from '../base/arguments.js';
import { ID_ANY } from '../base/ids.js';
import { ICON_ERROR, ICON_INFORMATION, ICON_WARNING } from '../dialogs/standard/styles.js';
import { CommandEvent } from '../events/command-event.js';
import { EventType } from '../events/event-type.js';
import { EvtHandler } from '../events/evt-handler.js';
import { getStockLabel, STOCK_NOFLAGS } from '../locale/stock-labels.js';
import { offerActivationToken } from '../platform/activation.js';
import { portalSockets } from '../platform/portal/access.js';
import type { Notice, Notifier } from './notifier.js';

/** The user clicked a notification. A handler's `raise()` counts as the user's wish, where the desktop says so. */
export const EVT_NOTIFICATION_MESSAGE_CLICK = new EventType<CommandEvent>('EVT_NOTIFICATION_MESSAGE_CLICK');
/** The user pressed one of a notification's buttons. The event has the action's id. */
export const EVT_NOTIFICATION_MESSAGE_ACTION = new EventType<CommandEvent>('EVT_NOTIFICATION_MESSAGE_ACTION');
/** A notification was dismissed or expired. The portal never tells of this: it comes only where that is bypassed. */
export const EVT_NOTIFICATION_MESSAGE_DISMISSED = new EventType<CommandEvent>('EVT_NOTIFICATION_MESSAGE_DISMISSED');

/** The longest timeout, in seconds, that a timer holds. */
const MAX_TIMEOUT = 2_000_000;

/**
 * A message that the desktop shows outside the program's windows. All its words are plain text. It keeps no process
 * alive, and sends events until the application ends.
 */
export class NotificationMessage extends EvtHandler {
  /** For `show`: the desktop decides how long it stays. */
  static readonly Timeout_Auto = -1;
  /** For `show`: it stays until it is dismissed, as far as the desktop allows. */
  static readonly Timeout_Never = 0;

  #title: string;
  #message: string;
  #flags: number;
  readonly #actions = new Map<number, string>();
  #notifier: Notifier | undefined;
  /** Shows and closes take effect in the order of their calls. */
  #last: Promise<unknown> = Promise.resolve();

  /** `parent` is accepted for portability. `flags` is `ICON_INFORMATION`, `ICON_WARNING` or `ICON_ERROR`. */
  constructor(title = '', message = '', _parent: object | null = null, flags = ICON_INFORMATION) {
    super();
    this.#title = toText('new NotificationMessage', 'the title', title);
    this.#message = toText('new NotificationMessage', 'the message', message);
    this.#flags = toFlags('new NotificationMessage', flags);
  }

  /** Sets the heading for the next `show`. */
  setTitle(title: string): void {
    this.#title = toText('setTitle', 'the title', title);
  }

  /** Sets the text for the next `show`. */
  setMessage(message: string): void {
    this.#message = toText('setMessage', 'the message', message);
  }

  /** Sets the icon for the next `show`, by an `ICON_*` flag. An error is also urgent. */
  setFlags(flags: number): void {
    this.#flags = toFlags('setFlags', flags);
  }

  /** Adds a button for the next `show`, or renames one. A stock id needs no label. Returns true. */
  addAction(id: number, label = ''): boolean {
    const action = toInteger('addAction', 'the id', id);
    const text = toText('addAction', 'the label', label) || getStockLabel(action, STOCK_NOFLAGS);
    if (!text) throw badArgument('addAction', 'a label, or a stock id', label);
    this.#actions.set(action, text);
    return true;
  }

  /**
   * Shows the message, in place of its earlier self, and withdraws it after `timeout` seconds if that is above 0.
   * Resolves to whether the desktop took it.
   */
  async show(timeout: number = NotificationMessage.Timeout_Auto): Promise<boolean> {
    if (typeof timeout !== 'number' || !(timeout >= -1)) throw badArgument('show', 'seconds, 0 or -1', timeout);
    const notice: Notice = {
      title: this.#title,
      body: this.#message,
      level: this.#flags & ICON_ERROR ? 'error' : this.#flags & ICON_WARNING ? 'warning' : 'information',
      actions: [...this.#actions],
      timeout: timeout < 0 ? -1 : Math.ceil(Math.min(timeout, MAX_TIMEOUT) * 1000),
    };
    if (portalSockets().length === 0) return false;
    return this.#inTurn(async () => {
      const { Notifier } = await import('./notifier.js');
      this.#notifier ??= new Notifier({
        clicked: (token) => this.#send(EVT_NOTIFICATION_MESSAGE_CLICK, ID_ANY, token),
        chosen: (id, token) => this.#send(EVT_NOTIFICATION_MESSAGE_ACTION, id, token),
        dismissed: () => this.#send(EVT_NOTIFICATION_MESSAGE_DISMISSED, ID_ANY, ''),
      });
      return this.#notifier.show(notice);
    });
  }

  /** Withdraws the message. Resolves to whether there was one to withdraw. */
  close(): Promise<boolean> {
    return this.#inTurn(async () => (await this.#notifier?.close()) ?? false);
  }

  #inTurn(step: () => Promise<boolean>): Promise<boolean> {
    return (this.#last = this.#last.then(step, step));
  }

  #send(type: EventType<CommandEvent>, id: number, token: string): void {
    const event = new CommandEvent(type, id);
    event.setEventObject(this);
    offerActivationToken(token, () => this.processEvent(event));
  }
}
