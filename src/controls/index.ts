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
