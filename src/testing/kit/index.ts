export { App } from '../../app/app.js';
export * as actions from './actions.js';
export { captureWindow } from './capture.js';
export * as search from './search.js';
export { seat } from './seat.js';
export { makeRepeatable } from './settings.js';
