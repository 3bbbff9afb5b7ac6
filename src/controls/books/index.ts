export { BookCtrlBase } from './book-ctrl.js';
export * from './events.js';
export { Notebook } from './notebook.js';
export { Simplebook } from './simplebook.js';
export * from './styles.js';
