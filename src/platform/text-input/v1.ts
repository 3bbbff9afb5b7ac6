import { xkbcommon } from '../../../ffi/xkbcommon.js';
import {
  ZwpTextInputV1ContentPurpose as Purpose,
  type ZwpTextInputV1,
} from '../../../protocols/generated/text-input-unstable-v1.js';
import { WlKeyboardKeyState, type WlSeat } from '../../../protocols/generated/wayland.js';
import { sameRect, type Rect } from '../../../render/geometry.js';
import { WXK_NONE } from '../../events/keys/key-codes.js';
import { isPrintable, upperLatin } from '../../events/keys/key-traits.js';
import { MOD_ALT, MOD_CONTROL, MOD_META, MOD_SHIFT } from '../../events/keys/modifiers.js';
import { SPECIAL_KEYS } from '../seat/keyboard-keysyms.js';
import type { KeyStroke } from '../seat/keyboard-sink.js';
import { hintsOf, PURPOSE_NAMES } from './content-type.js';
import { unitsInFirst } from './offsets.js';
import {
  sameSurrounding,
  type FieldState,
  type FieldUse,
  type SystemKeyboard,
  type TextEdit,
  type TextInput,
  type TextInputSink,
} from './text-input.js';

const MODIFIERS = new Map(Object.entries({ Shift: MOD_SHIFT, Control: MOD_CONTROL, Mod1: MOD_ALT, Mod4: MOD_META }));

/** Nothing names an input method, but `weston-keyboard` can be told by its map of modifiers. */
const WESTON_KEYBOARD_MAP = 'Shift\0Control\0Mod1\0';

/** A seat's `zwp_text_input_v1`, as Weston has it. The client activates it, and shows and hides the panel. */
export class TextInputV1 implements TextInput {
  /** Weston offers the protocol with or without one, so this waits for its first word. */
  systemKeyboard: SystemKeyboard = 'none';
  /**
   * Its only deletion is Backspace, so that becomes the key. The range is of no use: Weston 14 counts it from the start
   * of the text, not from the cursor, and no version allows for a selection.
   */
  #isWestonKeyboard = false;
  #sent: { readonly state: FieldState; readonly caret: Rect } | null = null;
  /** The field that the compositor took the input method from. It gets it back only when the user returns to it. */
  #lostField: object | null = null;
  /** Activations that `enter` has not answered yet. A `leave` before that is for an earlier one. */
  #unanswered = 0;
  #serial = 0;
  /** Text with an older serial was meant for another field, or has been committed here already. */
  #validFrom = 0;
  #isResetDue = false;
  /** The input method has changed its own copy of the text, so it gets ours even if that is the same. */
  #isTextDue = false;
  #deleteBytes: readonly [number, number] | null = null;
  #preeditCursor: number | null = null;
  /** The `MOD_*` bit for each bit of a keysym's mask. */
  #modifierBits: number[] = [];

  constructor(
    private readonly proxy: ZwpTextInputV1,
    private readonly wlSeat: WlSeat,
    private readonly sink: TextInputSink,
  ) {
    proxy.on('enter', () => void (this.#unanswered = Math.max(0, this.#unanswered - 1)));
    proxy.on('leave', () => this.#onLeave());
    proxy.on('language', () => this.#noteInputMethod());
    proxy.on('modifiersMap', (map) => {
      const names = new TextDecoder().decode(map);
      this.#isWestonKeyboard = names === WESTON_KEYBOARD_MAP;
      this.#modifierBits = names.split('\0', 32).map((name) => MODIFIERS.get(name) ?? 0);
      this.#noteInputMethod();
    });
    proxy.on('preeditCursor', (index) => void (this.#preeditCursor = index));
    proxy.on('preeditString', (serial, text, fallback) => {
      const bytes = this.#preeditCursor ?? Infinity;
      const cursor = bytes < 0 ? -1 : unitsInFirst(text, bytes);
      this.#preeditCursor = null;
      const preedit = { text, cursorBegin: cursor, cursorEnd: cursor, fallback, isHeldWord: true };
      this.#edit(serial, text ? { preedit } : {});
    });
    proxy.on('deleteSurroundingText', (index, length) => {
      const touchesCaret = index <= 0 && index + length >= 0;
      this.#deleteBytes = touchesCaret ? [-index, index + length] : [0, 0];
    });
    proxy.on('commitString', (serial, commit) => {
      const deleteBytes = this.#deleteBytes;
      this.#deleteBytes = null;
      this.#isTextDue = true;
      if (!deleteBytes) this.#edit(serial, { commit });
      else this.#edit(serial, this.#isWestonKeyboard ? { isBackspace: true, commit } : { deleteBytes, commit });
    });
    proxy.on('keysym', (_serial, time, keysym, state, mask) => {
      sink.key({ ...this.#strokeOf(keysym, mask), time }, state === WlKeyboardKeyState.Pressed);
    });
  }

  /** See `TextInput`. */
  sync(state: FieldState | null, use: FieldUse | null): void {
    const { proxy } = this;
    if (use || state?.field !== this.#lostField) this.#lostField = null;
    const isPressed = use === 'tap' || use === 'click';
    // An input method that starts late, as at boot, is not told of a field that is active already.
    const isRetry = isPressed && this.systemKeyboard === 'none';
    if (this.#sent && (isRetry || this.#sent.state.surface !== state?.surface)) {
      this.#sent = null;
      proxy.hideInputPanel();
      proxy.deactivate(this.wlSeat);
    }
    if (!state || this.#lostField) return;

    const isNewField = this.#sent?.state.field !== state.field;
    const old = isNewField || this.#isResetDue ? null : this.#sent;
    this.#isResetDue = false;
    if (!this.#sent) {
      this.#unanswered++;
      proxy.activate(this.wlSeat, state.surface.wlSurface);
    } else if (!old) proxy.reset();
    if (!old) this.#validFrom = this.#serial + 1;

    const caret = state.caretIn(state.surface);
    const isTextNew = !old || this.#isTextDue || !sameSurrounding(old.state.surrounding, state.surrounding);
    this.#isTextDue = false;
    const isTypeNew = old?.state.purpose !== state.purpose || old.state.isMultiline !== state.isMultiline;
    const isCaretNew = !old || !sameRect(old.caret, caret);
    const { text, cursor, anchor } = state.surrounding;
    // It sends no Backspace for a cursor at the very start, even with text selected from there.
    const isTurned = this.#isWestonKeyboard && cursor === 0;
    if (isTextNew) proxy.setSurroundingText(text, isTurned ? anchor : cursor, isTurned ? cursor : anchor);
    if (isTypeNew) proxy.setContentType(hintsOf(state), Purpose[PURPOSE_NAMES[state.purpose]]);
    if (isCaretNew) proxy.setCursorRectangle(caret.x, caret.y, caret.width, caret.height);
    if (isTextNew || isTypeNew || isCaretNew) proxy.commitState(++this.#serial >>> 0);
    if (isNewField || isPressed) proxy.showInputPanel();
    this.#sent = { state, caret };
  }

  /** See `TextInput`. It goes out with the next `sync`. */
  reset(): void {
    this.#isResetDue = true;
    this.#validFrom = this.#serial + 1;
  }

  /** Lets go of the protocol object. */
  dispose(): void {
    this.proxy.dispose();
  }

  #edit(serial: number, edit: TextEdit): void {
    this.#noteInputMethod();
    if (this.#sent && ((serial - this.#validFrom) | 0) >= 0) this.sink.edit(this.#sent.state.field, edit);
  }

  #onLeave(): void {
    if (this.#unanswered > 0 || !this.#sent) return;
    this.#lostField = this.#sent.state.field;
    this.#sent = null;
    this.sink.interrupted();
  }

  #noteInputMethod(): void {
    if (this.systemKeyboard === 'present') return;
    this.systemKeyboard = 'present';
    this.#isTextDue = true;
    this.sink.changed();
  }

  #strokeOf(keysym: number, mask: number): KeyStroke {
    const modifiers = this.#modifierBits.reduce((all, bit, index) => (mask & (1 << index) ? all | bit : all), 0);
    const character = xkbcommon.load().xkb_keysym_to_utf32(keysym);
    const text = isPrintable(character) ? String.fromCodePoint(character) : '';
    const keyCode = SPECIAL_KEYS.get(keysym) ?? (character <= 0xff ? upperLatin(character) : WXK_NONE);
    return { keyCode, modifiers, text, keysym };
  }
}
