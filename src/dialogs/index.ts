export {
  APPLY,
  CANCEL,
  CANCEL_DEFAULT,
  CLOSE,
  HELP,
  NO,
  NO_DEFAULT,
  OK,
  OK_DEFAULT,
  YES,
  YES_DEFAULT,
  YES_NO,
} from './dialog-buttons.js';
export { Dialog, type DialogOptions } from './dialog.js';
export * from './file/dir-dialog.js';
export * from './file/file-dialog.js';
export type { DialogPlacement } from './placement/dialog-placer.js';
export * from './standard/message-dialog.js';
export * from './standard/progress-dialog.js';
export * from './standard/single-choice-dialog.js';
export type { StandardDialogOptions, WithParent } from './standard/standard-dialog.js';
export * from './standard/styles.js';
export * from './standard/text-entry-dialog.js';
export { StdDialogButtonSizer } from './std-dialog-button-sizer.js';
