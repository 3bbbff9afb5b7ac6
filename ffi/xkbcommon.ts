import { defineLibrary } from './library.js';

/** `XKB_CONTEXT_NO_DEFAULT_INCLUDES`: without it, a machine that has no XKB data gets no context. */
const NO_DEFAULT_INCLUDES = 1;
const LOG_LEVEL_CRITICAL = 10;

/** `XKB_KEYMAP_FORMAT_TEXT_V1` and `XKB_COMPOSE_FORMAT_TEXT_V1`. */
export const XKB_FORMAT_TEXT = 1;
/** `XKB_STATE_LAYOUT_EFFECTIVE`. */
export const XKB_LAYOUT_EFFECTIVE = 1 << 7;
/** `enum xkb_compose_status`. */
export const XkbComposeStatus = { Nothing: 0, Composing: 1, Composed: 2, Cancelled: 3 } as const;

/** libxkbcommon: keymaps, their state, and compose sequences. */
export const xkbcommon = defineLibrary(
  { soname: 'libxkbcommon.so.0', debianPackage: 'libxkbcommon0' },
  {
    xkb_context_new: ['pointer', 'int'],
    xkb_context_set_log_level: ['void', 'pointer', 'int'],
    xkb_context_include_path_append_default: ['int', 'pointer'],
    xkb_keymap_new_from_string: ['pointer', 'pointer', 'string', 'int', 'int'],
    xkb_keymap_new_from_names: ['pointer', 'pointer', 'pointer', 'int'],
    xkb_keymap_unref: ['void', 'pointer'],
    xkb_keymap_num_layouts: ['uint', 'pointer'],
    xkb_keymap_key_repeats: ['int', 'pointer', 'uint'],
    xkb_keymap_key_get_syms_by_level: ['int', 'pointer', 'uint', 'uint', 'uint', 'buffer'],
    xkb_state_new: ['pointer', 'pointer'],
    xkb_state_unref: ['void', 'pointer'],
    xkb_state_update_mask: ['int', 'pointer', 'uint', 'uint', 'uint', 'uint', 'uint', 'uint'],
    xkb_state_serialize_layout: ['uint', 'pointer', 'int'],
    xkb_state_key_get_one_sym: ['uint', 'pointer', 'uint'],
    xkb_keysym_get_name: ['int', 'uint', 'buffer', 'size'],
    xkb_state_led_name_is_active: ['int', 'pointer', 'string'],
    xkb_keysym_to_utf32: ['uint', 'uint'],
    xkb_compose_table_new_from_locale: ['pointer', 'pointer', 'string', 'int'],
    xkb_compose_table_new_from_buffer: ['pointer', 'pointer', 'buffer', 'size', 'string', 'int', 'int'],
    xkb_compose_table_unref: ['void', 'pointer'],
    xkb_compose_state_new: ['pointer', 'pointer', 'int'],
    xkb_compose_state_unref: ['void', 'pointer'],
    xkb_compose_state_feed: ['int', 'pointer', 'uint'],
    xkb_compose_state_reset: ['void', 'pointer'],
    xkb_compose_state_get_status: ['int', 'pointer'],
    xkb_compose_state_get_utf8: ['int', 'pointer', 'buffer', 'size'],
  },
);

let context = 0;

/** The process's one `xkb_context`. It is quiet unless `XKB_LOG_LEVEL` is set. Throws if the library is missing. */
export function xkbContext(): number {
  if (context !== 0) return context;
  const xkb = xkbcommon.load();
  context = xkb.xkb_context_new(NO_DEFAULT_INCLUDES);
  if (context === 0) throw new Error('libxkbcommon could not make a context: out of memory');
  if (!process.env.XKB_LOG_LEVEL) xkb.xkb_context_set_log_level(context, LOG_LEVEL_CRITICAL);
  xkb.xkb_context_include_path_append_default(context);
  return context;
}

/** A keysym's name, such as `Tab`; empty if it is not a keysym. */
export function keysymName(keysym: number): string {
  const name = Buffer.alloc(64);
  return name.toString('latin1', 0, Math.max(0, xkbcommon.load().xkb_keysym_get_name(keysym, name, name.length)));
}
