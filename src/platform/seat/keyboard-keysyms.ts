import * as keys from '../../events/keys/key-codes.js';

/** `count` keysyms in a row, for as many key codes in a row. */
function run(keysym: number, code: number, count: number): [number, number][] {
  return Array.from({ length: count }, (_, index) => [keysym + index, code + index]);
}

const XF86 = 0x1008ff00;

/** The key codes of the keysyms that are not plain characters. The numbers are those of X11's `keysymdef.h`. */
export const SPECIAL_KEYS: ReadonlyMap<number, number> = new Map([
  [0xfe20, keys.WXK_TAB],
  [0xff08, keys.WXK_BACK],
  [0xff09, keys.WXK_TAB],
  [0xff0a, keys.WXK_RETURN],
  [0xff0b, keys.WXK_CLEAR],
  [0xff0d, keys.WXK_RETURN],
  [0xff13, keys.WXK_PAUSE],
  [0xff14, keys.WXK_SCROLL],
  [0xff1b, keys.WXK_ESCAPE],
  ...run(0xff50, keys.WXK_HOME, 5),
  ...run(0xff55, keys.WXK_PAGEUP, 2),
  [0xff57, keys.WXK_END],
  [0xff58, keys.WXK_HOME],
  ...run(0xff60, keys.WXK_SELECT, 3),
  [0xff63, keys.WXK_INSERT],
  [0xff67, keys.WXK_MENU],
  [0xff69, keys.WXK_CANCEL],
  [0xff6a, keys.WXK_HELP],
  [0xff7f, keys.WXK_NUMLOCK],
  [0xff80, keys.WXK_NUMPAD_SPACE],
  [0xff89, keys.WXK_NUMPAD_TAB],
  [0xff8d, keys.WXK_NUMPAD_ENTER],
  ...run(0xff91, keys.WXK_NUMPAD_F1, 15),
  ...run(0xffaa, keys.WXK_NUMPAD_MULTIPLY, 6),
  ...run(0xffb0, keys.WXK_NUMPAD0, 10),
  [0xffbd, keys.WXK_NUMPAD_EQUAL],
  ...run(0xffbe, keys.WXK_F1, 24),
  [0xffe1, keys.WXK_SHIFT],
  [0xffe2, keys.WXK_SHIFT],
  [0xffe3, keys.WXK_CONTROL],
  [0xffe4, keys.WXK_CONTROL],
  [0xffe5, keys.WXK_CAPITAL],
  [0xffe7, keys.WXK_ALT],
  [0xffe8, keys.WXK_ALT],
  [0xffe9, keys.WXK_ALT],
  [0xffea, keys.WXK_ALT],
  ...run(0xffeb, keys.WXK_WINDOWS_LEFT, 2),
  [0xffff, keys.WXK_DELETE],
  [XF86 + 0x11, keys.WXK_VOLUME_DOWN],
  [XF86 + 0x12, keys.WXK_VOLUME_MUTE],
  [XF86 + 0x13, keys.WXK_VOLUME_UP],
  [XF86 + 0x14, keys.WXK_MEDIA_PLAY_PAUSE],
  [XF86 + 0x15, keys.WXK_MEDIA_STOP],
  [XF86 + 0x16, keys.WXK_MEDIA_PREV_TRACK],
  [XF86 + 0x17, keys.WXK_MEDIA_NEXT_TRACK],
  [XF86 + 0x18, keys.WXK_BROWSER_HOME],
  [XF86 + 0x19, keys.WXK_LAUNCH_MAIL],
  [XF86 + 0x1b, keys.WXK_BROWSER_SEARCH],
  ...run(XF86 + 0x26, keys.WXK_BROWSER_BACK, 2),
  [XF86 + 0x28, keys.WXK_BROWSER_STOP],
  [XF86 + 0x29, keys.WXK_BROWSER_REFRESH],
  [XF86 + 0x30, keys.WXK_BROWSER_FAVORITES],
  [XF86 + 0x31, keys.WXK_MEDIA_PLAY_PAUSE],
  ...run(XF86 + 0x40, keys.WXK_LAUNCH_0, 16),
  [XF86 + 0x73, keys.WXK_BROWSER_REFRESH],
]);

const US_ROWS: readonly (readonly [firstKeycode: number, characters: string])[] = [
  [10, '1234567890-='],
  [24, 'qwertyuiop[]'],
  [38, "asdfghjkl;'`"],
  [51, '\\zxcvbnm,./'],
];

/** The character that a US keyboard has at this keycode, or 0. */
export function usCharacterAt(keycode: number): number {
  for (const [first, characters] of US_ROWS) {
    const character = characters.codePointAt(keycode - first);
    if (character !== undefined) return character;
  }
  return 0;
}

/** Whether the keysym is a dead key or the Compose key. */
export function isComposeStarter(keysym: number): boolean {
  return (keysym >= 0xfe50 && keysym <= 0xfe93) || keysym === 0xff20;
}
