export * from './file/file-dialog.js';
export * from './message-dialog.js';
export * from './progress-dialog.js';
export * from './single-choice-dialog.js';
export * from './styles.js';
export * from './text-entry-dialog.js';
export type { StandardDialogOptions, WithParent } from './standard-dialog.js';
