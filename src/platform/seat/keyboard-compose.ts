import { XKB_FORMAT_TEXT, xkbcommon, XkbComposeStatus, xkbContext } from '../../../ffi/xkbcommon.js';
import { WXK_BACK, WXK_ESCAPE, WXK_NONE } from '../../events/keys/key-codes.js';
import { isShortcut } from '../../events/keys/key-traits.js';
import type { MappedKey } from './keyboard-keymap.js';
import { isComposeStarter } from './keyboard-keysyms.js';

const FALLBACK_LOCALE = 'en_US.UTF-8';
const SPACE_KEYSYM = 0x20;
const MAX_RESULT_BYTES = 1024;

/** Each dead key's combining mark, and what it types when followed by a space. */
const ACCENTS: Readonly<Record<string, string>> = {
  grave: '\u0300`',
  acute: '\u0301´',
  circumflex: '\u0302^',
  tilde: '\u0303~',
  macron: '\u0304¯',
  breve: '\u0306˘',
  abovedot: '\u0307˙',
  diaeresis: '\u0308¨',
  abovering: '\u030a°',
  doubleacute: '\u030b˝',
  caron: '\u030cˇ',
  cedilla: '\u0327¸',
  ogonek: '\u0328˛',
};

/** A table of accented Latin letters, for a machine that has no Compose files. */
function builtInTable(): Buffer {
  const lines: string[] = [];
  for (const [name, [mark, alone]] of Object.entries(ACCENTS)) {
    lines.push(`<dead_${name}> <space> : "${alone}"`, `<dead_${name}> <dead_${name}> : "${alone}"`);
    for (const letter of 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ') {
      const accented = `${letter}${mark}`.normalize('NFC');
      if (accented.length === 1) lines.push(`<dead_${name}> <${letter}> : "${accented}"`);
    }
  }
  return Buffer.from(`${lines.join('\n')}\n`);
}

function loadTable(): number {
  const xkb = xkbcommon.load();
  const { LC_ALL, LC_CTYPE, LANG } = process.env;
  // The tables of other encodings hold bytes that are not UTF-8.
  const language = /^[a-z]{2,3}_[A-Z]{2}/.exec([LC_ALL, LC_CTYPE, LANG].find(Boolean) ?? '');
  for (const locale of language ? [`${language[0]}.UTF-8`, FALLBACK_LOCALE] : [FALLBACK_LOCALE]) {
    const table = xkb.xkb_compose_table_new_from_locale(xkbContext(), locale, 0);
    if (table !== 0) return table;
  }
  const text = builtInTable();
  return xkb.xkb_compose_table_new_from_buffer(xkbContext(), text, text.length, 'C', XKB_FORMAT_TEXT, 0);
}

/** Joins dead keys and Compose sequences into text. The table is loaded by the first key that may need it. */
export class Composer {
  #state = 0;
  /** The keysyms of the unfinished sequence. */
  #pending: number[] = [];

  /** Whether a sequence is unfinished. */
  get isComposing(): boolean {
    return this.#pending.length > 0;
  }

  /** Takes a key press, and returns it with the text that it really types. */
  apply(key: MappedKey): MappedKey {
    if (isShortcut(key.modifiers)) {
      this.reset();
      return key;
    }
    if (!this.#isReadyFor(key)) return key;
    const xkb = xkbcommon.load();
    // Modifier keys are ignored.
    if (xkb.xkb_compose_state_feed(this.#state, key.keysym) === 0) return key;
    switch (xkb.xkb_compose_state_get_status(this.#state)) {
      case XkbComposeStatus.Composing:
        this.#pending.push(key.keysym);
        return usedUp(key, '');
      case XkbComposeStatus.Composed:
        return usedUp(key, this.#takeResult());
      case XkbComposeStatus.Cancelled:
        return this.#cancel(key);
      default:
        return key;
    }
  }

  /** Forgets an unfinished sequence. */
  reset(): void {
    this.#pending = [];
    if (this.#state !== 0) xkbcommon.load().xkb_compose_state_reset(this.#state);
  }

  /** Frees the table. */
  dispose(): void {
    if (this.#state !== 0) xkbcommon.load().xkb_compose_state_unref(this.#state);
    this.#state = 0;
  }

  #isReadyFor(key: MappedKey): boolean {
    // Some scripts have keys that the table expands, such as the Arabic lam-alef.
    if (this.#state === 0 && (isComposeStarter(key.keysym) || key.text > '\xff')) {
      const xkb = xkbcommon.load();
      const table = loadTable();
      if (table !== 0) this.#state = xkb.xkb_compose_state_new(table, 0);
      xkb.xkb_compose_table_unref(table);
    }
    return this.#state !== 0;
  }

  /** A character that fits no sequence is typed after the bare accent, so that neither is lost. */
  #cancel(key: MappedKey): MappedKey {
    const pending = this.#pending;
    this.reset();
    if (key.keyCode === WXK_ESCAPE || key.keyCode === WXK_BACK) return usedUp(key, '');
    if (!key.text && !isComposeStarter(key.keysym)) return key;
    for (const keysym of [...pending, SPACE_KEYSYM]) xkbcommon.load().xkb_compose_state_feed(this.#state, keysym);
    const accent = this.#takeResult();
    return usedUp(key, accent + this.apply(key).text);
  }

  #takeResult(): string {
    const bytes = Buffer.alloc(MAX_RESULT_BYTES);
    xkbcommon.load().xkb_compose_state_get_utf8(this.#state, bytes, bytes.length);
    this.reset();
    return bytes.toString('utf8', 0, bytes.indexOf(0));
  }
}

/** A key that a sequence took: it is no shortcut, and no longer acts as Escape or an arrow. */
function usedUp(key: MappedKey, text: string): MappedKey {
  return { ...key, text, keyCode: key.text ? key.keyCode : WXK_NONE, latinCode: WXK_NONE };
}
