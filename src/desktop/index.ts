export * from './launch.js';
export * from './notification-message.js';
export * from './print.js';
