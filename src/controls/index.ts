export { Control, type ControlOptions } from './control.js';
