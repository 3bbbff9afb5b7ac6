export { Control, type ControlOptions } from './control.js';
export {
  AnyButton,
  BU_BOTTOM,
  BU_EXACTFIT,
  BU_LEFT,
  BU_NOTEXT,
  BU_RIGHT,
  BU_TOP,
  type ButtonOptions,
} from './any-button.js';
export { Button } from './button.js';
export * from './gauge.js';
export * from './static-bitmap.js';
export { StaticBox, type StaticBoxOptions } from './static-box.js';
export * from './static-box-sizer.js';
export * from './static-line.js';
export * from './static-text.js';
export * from './scroll-bar.js';
export * from './scroll-event.js';
export * from './slider.js';
export * from './slider-styles.js';
export { BitmapButton } from './bitmap-button.js';
export { BitmapToggleButton, EVT_TOGGLEBUTTON, ToggleButton, type ToggleButtonOptions } from './toggle-button.js';
export { StdDialogButtonSizer } from './std-dialog-button-sizer.js';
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
export * from './check-box.js';
export * from './radio-button.js';
export * from './radio-box.js';
export type { ItemContainer, ItemContainerOptions } from './items/item-container.js';
export * from './list-box.js';
export * from './check-list-box.js';
export { CB_SORT } from './drop-down/drop-down-control.js';
export * from './choice.js';
export * from './notebook/index.js';
export * from './splitter-window.js';
export * from './spin-button.js';
export * from './spin-event.js';
export { SpinCtrl } from './spin-ctrl.js';
export * from './spin-ctrl-double.js';
export type { SpinCtrlOptions } from './spin-field.js';
export * from './tree-ctrl/index.js';
export * from './list-ctrl/index.js';
export * from './combo-box.js';
export * from './text-ctrl/index.js';
