import type { Event } from '../events/event.js';
import type { EvtHandler } from '../events/evt-handler.js';
import type { Runtime } from './runtime.js';

/** Sends a new event to each top-level window, and then one to the application, whatever the windows did with theirs. */
export function announce({ topLevels }: Runtime, application: EvtHandler, createEvent: () => Event): void {
  const send = (handler: EvtHandler, source: EvtHandler): void => {
    const event = createEvent();
    event.setEventObject(source);
    handler.processEventLocally(event);
  };
  for (const node of [...topLevels]) if (!node.isBeingDeleted) send(node.eventHandler, node.window);
  send(application, application);
}
