/** `TextValidator` style: any text. */
export const FILTER_NONE = 0;
/** `TextValidator` style: the text must not be empty. */
export const FILTER_EMPTY = 0x1;
/** `TextValidator` style: allow ASCII characters. */
export const FILTER_ASCII = 0x2;
/** `TextValidator` style: allow the letters of any script. */
export const FILTER_ALPHA = 0x4;
/** `TextValidator` style: allow letters and digits. */
export const FILTER_ALPHANUMERIC = 0x8;
/** `TextValidator` style: allow 0 to 9. */
export const FILTER_DIGITS = 0x10;
/** `TextValidator` style: allow digits, signs, points, commas and `e`. */
export const FILTER_NUMERIC = 0x20;
/** `TextValidator` style: the text must be one of the includes. */
export const FILTER_INCLUDE_LIST = 0x40;
/** `TextValidator` style: allow the included characters. */
export const FILTER_INCLUDE_CHAR_LIST = 0x80;
/** `TextValidator` style: the text must be none of the excludes. */
export const FILTER_EXCLUDE_LIST = 0x100;
/** `TextValidator` style: the excluded characters are refused, as they are without it. It is for ported code. */
export const FILTER_EXCLUDE_CHAR_LIST = 0x200;
/** `TextValidator` style: allow hexadecimal digits. */
export const FILTER_XDIGITS = 0x400;
/** `TextValidator` style: allow spaces, beside what the other styles allow. */
export const FILTER_SPACE = 0x800;

/** Number validator style: none of the others. */
export const NUM_VAL_DEFAULT = 0;
/** Number validator style: group the digits as the locale does. */
export const NUM_VAL_THOUSANDS_SEPARATOR = 0x1;
/** Number validator style: an empty field stands for 0. Without it, an empty field fails. */
export const NUM_VAL_ZERO_AS_BLANK = 0x2;
/** `FloatingPointValidator` style: show 1.5 rather than 1.50. */
export const NUM_VAL_NO_TRAILING_ZEROES = 0x4;
