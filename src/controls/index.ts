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
