export * from './events.js';
export {
  FloatingPointValidator,
  IntegerValidator,
  type FloatingPointValidatorOptions,
  type IntegerValidatorOptions,
} from './number-validators.js';
export * from './property-validator.js';
export { PropertyValidator as GenericValidator } from './property-validator.js';
export type { KeyOfType } from './property.js';
export * from './styles.js';
export { TextValidator } from './text-validator.js';
export { Validator } from './validator.js';
