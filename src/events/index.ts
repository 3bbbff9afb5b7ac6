export type { BindOptions, EventListener } from './bindings.js';
export * from './close-event.js';
export * from './event-type.js';
export * from './event.js';
export { EvtHandler } from './evt-handler.js';
export * from './paint-events.js';
export * from './window-events.js';
