import { ZwpTextInputV3ContentHint as Hint } from '../../../protocols/generated/text-input-unstable-v3.js';
import type { FieldState } from './text-input.js';

/** The name of each purpose in both protocols' enums. */
export const PURPOSE_NAMES = {
  text: 'Normal',
  password: 'Password',
  number: 'Number',
  digits: 'Digits',
  phone: 'Phone',
  email: 'Email',
  url: 'Url',
} as const;

/** A field's content hints. These bits are the same in both protocols. */
export function hintsOf({ purpose, isMultiline }: FieldState): number {
  return (purpose === 'password' ? Hint.HiddenText | Hint.SensitiveData : 0) | (isMultiline ? Hint.Multiline : 0);
}
