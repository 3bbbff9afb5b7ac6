export * from './books/index.js';
export {
  AnyButton,
  BU_BOTTOM,
  BU_EXACTFIT,
  BU_LEFT,
  BU_NOTEXT,
  BU_RIGHT,
  BU_TOP,
  type ButtonOptions,
} from './buttons/any-button.js';
export { BitmapButton } from './buttons/bitmap-button.js';
export { Button } from './buttons/button.js';
export * from './buttons/check-box.js';
export * from './buttons/radio-box.js';
export * from './buttons/radio-button.js';
export {
  BitmapToggleButton,
  EVT_TOGGLEBUTTON,
  ToggleButton,
  type ToggleButtonOptions,
} from './buttons/toggle-button.js';
export { Canvas } from './canvas/canvas.js';
export { Canvas2D } from './canvas/canvas-2d.js';
export { chartPlatform } from './canvas/chart-platform.js';
export * from './choices/check-list-box.js';
export * from './choices/choice.js';
export * from './choices/combo-box.js';
export { CB_SORT } from './choices/drop-down-control.js';
export type { ItemContainer, ItemContainerOptions } from './choices/item-container.js';
export * from './choices/list-box.js';
export { Control, type ControlOptions } from './control.js';
export * from './list-ctrl/index.js';
export { EVT_HYPERLINK, HyperlinkEvent } from './markup/hyperlink-event.js';
export { escapeMarkup } from './markup/parse.js';
export { Panel } from './panels/panel.js';
export { ScrolledWindow } from './panels/scrolled-window.js';
export * from './ranges/gauge.js';
export * from './ranges/scroll-bar.js';
export * from './ranges/scroll-event.js';
export * from './ranges/slider-styles.js';
export * from './ranges/slider.js';
export * from './spin/spin-button.js';
export * from './spin/spin-ctrl-double.js';
export { SpinCtrl } from './spin/spin-ctrl.js';
export * from './spin/spin-event.js';
export type { SpinCtrlOptions } from './spin/spin-field.js';
export * from './splitter/splitter-window.js';
export * from './statics/activity-indicator.js';
export * from './statics/animation-ctrl.js';
export * from './statics/static-bitmap.js';
export * from './statics/static-box-sizer.js';
export { StaticBox, type StaticBoxOptions } from './statics/static-box.js';
export * from './statics/static-line.js';
export * from './statics/static-text.js';
export * from './text-ctrl/index.js';
export * from './tree-ctrl/index.js';
