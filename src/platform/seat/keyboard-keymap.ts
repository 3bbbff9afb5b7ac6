import { NativeBlock, pointerSize, readBytes } from '../../../ffi/memory.js';
import { XKB_FORMAT_TEXT, XKB_LAYOUT_EFFECTIVE, xkbcommon, xkbContext } from '../../../ffi/xkbcommon.js';
import { WXK_CAPITAL, WXK_NONE, WXK_NUMLOCK, WXK_SCROLL } from '../../events/keys/key-codes.js';
import { isLetterCode, isPrintable, upperLatin } from '../../events/keys/key-traits.js';
import { MOD_ALT, MOD_CONTROL, MOD_META, MOD_SHIFT } from '../../events/keys/modifiers.js';
import { SPECIAL_KEYS, usCharacterAt } from './keyboard-keysyms.js';
import type { KeyStroke } from './keyboard-sink.js';

/** XKB's real modifiers, whose bits are the same in every keymap. */
const Mask = { Shift: 0x1, CapsLock: 0x2, Control: 0x4, Alt: 0x8, NumLock: 0x10, Super: 0x40, AltGr: 0x80 } as const;

/** The keys where a US keyboard has A, S and D. They tell which script a layout is for. */
const HOME_ROW = [38, 39, 40];
const FIRST_NON_LATIN = 0x250;

/** The arguments of `wl_keyboard.modifiers`. */
export type ModifierState = readonly [depressed: number, latched: number, locked: number, group: number];

/** A stroke from a real keyboard. */
export type MappedKey = Required<Omit<KeyStroke, 'time' | 'isRepeat' | 'unicodeKey'>> & Pick<KeyStroke, 'unicodeKey'>;

/** A compiled keymap with its modifier state. It turns keycodes into the toolkit's terms. */
export class Keymap {
  readonly #xkb = xkbcommon.load();
  readonly #keymap: number;
  readonly #state: number;
  readonly #out = new NativeBlock(pointerSize());
  /** For each layout, whether it has Latin letters. */
  readonly #isLatin: boolean[];
  #mask = 0;

  private constructor(keymap: number) {
    this.#keymap = keymap;
    this.#state = this.#xkb.xkb_state_new(keymap);
    this.#isLatin = Array.from({ length: this.#xkb.xkb_keymap_num_layouts(keymap) }, (_, layout) =>
      HOME_ROW.every((keycode) => this.#characterAt(keycode, layout) < FIRST_NON_LATIN),
    );
  }

  /** Compiles a keymap's text; null if it is not valid. */
  static parse(text: string): Keymap | null {
    const keymap = xkbcommon.load().xkb_keymap_new_from_string(xkbContext(), text, XKB_FORMAT_TEXT, 0);
    return keymap === 0 ? null : new Keymap(keymap);
  }

  /** The keymap that the `XKB_DEFAULT_*` variables name, or the US one; null if the machine has no XKB data. */
  static systemDefault(): Keymap | null {
    const keymap = xkbcommon.load().xkb_keymap_new_from_names(xkbContext(), 0, 0);
    return keymap === 0 ? null : new Keymap(keymap);
  }

  /** The `MOD_*` bits in effect. */
  get modifiers(): number {
    const mask = this.#mask;
    return (
      (mask & Mask.Shift ? MOD_SHIFT : 0) |
      (mask & Mask.Control ? MOD_CONTROL : 0) |
      (mask & Mask.Alt ? MOD_ALT : 0) |
      (mask & Mask.Super ? MOD_META : 0)
    );
  }

  /** The codes of the lock keys that are on. */
  get locks(): number[] {
    const locks: number[] = [];
    if (this.#mask & Mask.CapsLock) locks.push(WXK_CAPITAL);
    if (this.#mask & Mask.NumLock) locks.push(WXK_NUMLOCK);
    if (this.#xkb.xkb_state_led_name_is_active(this.#state, 'Scroll Lock') > 0) locks.push(WXK_SCROLL);
    return locks;
  }

  /** Takes the compositor's modifiers and layout. */
  update([depressed, latched, locked, group]: ModifierState): void {
    this.#mask = depressed | latched | locked;
    this.#xkb.xkb_state_update_mask(this.#state, depressed, latched, locked, 0, 0, group);
  }

  /** Whether holding the key repeats it. */
  repeats(keycode: number): boolean {
    return this.#xkb.xkb_keymap_key_repeats(this.#keymap, keycode) !== 0;
  }

  /** What the key means under the present modifiers and layout. */
  translate(keycode: number): MappedKey {
    const layout = this.#xkb.xkb_state_serialize_layout(this.#state, XKB_LAYOUT_EFFECTIVE);
    const keysym = this.#xkb.xkb_state_key_get_one_sym(this.#state, keycode);
    const character = this.#characterOf(keysym);
    const text = character === 0 ? '' : String.fromCodePoint(character);
    const key = { keysym, scanCode: keycode, text, modifiers: this.modifiers };

    // Modifiers may turn a key into a compositor's action, as with Ctrl+Alt+F1; it is still the same key.
    const special = SPECIAL_KEYS.get(keysym) ?? (text ? undefined : SPECIAL_KEYS.get(this.#keysymAt(keycode, layout)));
    if (special !== undefined) return { ...key, keyCode: special, latinCode: special };

    const own = this.#characterAt(keycode, layout);
    const latin = upperLatin(this.#latinCharacterAt(keycode, layout));
    const latinCode = latin <= 0xff && !(this.#mask & Mask.AltGr) ? latin : WXK_NONE;
    const keyCode = own > 0xff || isLetterCode(latin) ? latin : upperLatin(own);
    return { ...key, keyCode: keyCode <= 0xff ? keyCode : WXK_NONE, latinCode, unicodeKey: upperLatin(own) };
  }

  /** Frees the keymap. */
  dispose(): void {
    this.#xkb.xkb_state_unref(this.#state);
    this.#xkb.xkb_keymap_unref(this.#keymap);
  }

  #latinCharacterAt(keycode: number, layout: number): number {
    if (!this.#isLatin[layout]) {
      const latinLayout = this.#isLatin.indexOf(true);
      return latinLayout < 0 ? usCharacterAt(keycode) : this.#latinCharacterAt(keycode, latinLayout);
    }
    // French and Czech keyboards have their digits on Shift.
    const shifted = this.#characterOf(this.#keysymAt(keycode, layout, 1));
    const isDigit = shifted >= 0x30 && shifted <= 0x39 && shifted === usCharacterAt(keycode);
    return isDigit ? shifted : this.#characterAt(keycode, layout);
  }

  #characterAt(keycode: number, layout: number): number {
    return this.#characterOf(this.#keysymAt(keycode, layout));
  }

  #characterOf(keysym: number): number {
    const character = this.#xkb.xkb_keysym_to_utf32(keysym);
    return isPrintable(character) ? character : 0;
  }

  #keysymAt(keycode: number, layout: number, level = 0): number {
    const count = this.#xkb.xkb_keymap_key_get_syms_by_level(this.#keymap, keycode, layout, level, this.#out.bytes);
    return count > 0 ? new DataView(readBytes(this.#out.getPointer(0), 4).buffer).getUint32(0, true) : 0;
  }
}
