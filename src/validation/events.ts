import type { CommandEvent } from '../events/command-event.js';
import { EventType } from '../events/event-type.js';
import { Event } from '../events/event.js';

/** A dialog is about to be shown, or `initDialog` was called. */
export class InitDialogEvent extends Event {
  constructor(id = 0) {
    super(EVT_INIT_DIALOG, id);
  }
}

/** Sent by `initDialog`. Unless a handler takes it without skipping, `transferDataToWindow` follows. */
export const EVT_INIT_DIALOG = new EventType<InitDialogEvent>('EVT_INIT_DIALOG');

/** A validator refused its field; `getString()` says why. A handler that does not skip replaces the tip. */
export const EVT_VALIDATION_FAILED = new EventType<CommandEvent>('EVT_VALIDATION_FAILED');
