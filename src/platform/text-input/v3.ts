import type { Connection } from '../../../protocols/connection.js';
import {
  ZwpTextInputV3ChangeCause as Cause,
  ZwpTextInputV3ContentPurpose as Purpose,
  type ZwpTextInputV3,
} from '../../../protocols/generated/text-input-unstable-v3.js';
import { sameRect, type Rect } from '../../../render/geometry.js';
import { isOfFamily } from '../compositor-family.js';
import type { Platform } from '../platform.js';
import type { Surface } from '../surface.js';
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

/** A seat's `zwp_text_input_v3`. The compositor says which surface it is on. */
export class TextInputV3 implements TextInput {
  #surface: Surface | null = null;
  #sent: { readonly state: FieldState; readonly caret: Rect } | null = null;
  #pending: TextEdit = {};
  #commitCount = 0;
  /** The commit that enabled the present field. A `done` from before it was meant for another. */
  #enabledAt = 0;
  #wasEdited = false;
  /** The pre-edit at a reset. GNOME commits some itself as it hears of one, twice or into the next field. */
  #kept: { readonly text: string } | null = null;
  readonly #keyboard: SystemKeyboard;

  constructor(
    private readonly platform: Platform,
    private readonly proxy: ZwpTextInputV3,
    private readonly sink: TextInputSink,
  ) {
    this.#keyboard = keyboardOf(platform.connection);
    proxy.on('enter', (wlSurface) => this.#moveTo(platform.surfaceOf(wlSurface)));
    proxy.on('leave', () => this.#moveTo(null));
    proxy.on('commitString', (text) => this.#add({ commit: text === this.#kept?.text ? '' : (text ?? '') }));
    proxy.on('deleteSurroundingText', (before, after) => this.#add(this.#deletionOf(before, after)));
    proxy.on('preeditString', (text, begin, end) => {
      const toUnits = (bytes: number): number => (begin < 0 || end < 0 ? -1 : unitsInFirst(text ?? '', bytes));
      this.#add({
        preedit: text ? { text, cursorBegin: toUnits(begin), cursorEnd: toUnits(end), fallback: text } : undefined,
      });
    });
    proxy.on('done', (serial) => this.#apply(serial));
  }

  /** See `TextInput`. */
  get systemKeyboard(): SystemKeyboard {
    return this.#keyboard === 'present' && !this.#entered ? 'none' : this.#keyboard;
  }

  get #entered(): Surface | null {
    return this.#surface?.isDisposed ? null : this.#surface;
  }

  /** See `TextInput`. */
  sync(state: FieldState | null, use: FieldUse | null): void {
    const surface = this.#entered;
    const cause = this.#wasEdited ? Cause.InputMethod : Cause.Other;
    this.#wasEdited = false;
    if (!surface || this.#sent?.state.field !== state?.field) this.#disable();
    if (!surface || !state) return;

    if (!this.#sent) this.#enabledAt = this.#commitCount + 1;
    const caret = state.caretIn(surface);
    this.#send(state, caret, cause);
    // Enabling again asks for the on-screen keyboard. GNOME shows none for the first time alone.
    if ((use !== 'tap' && use !== 'click') || state.hasOwnKeyboard) return;
    this.#sent = null;
    this.#send(state, caret, cause);
  }

  /** See `TextInput`. The protocol's only way is to disable the field; the next `sync` enables it again. */
  reset(text: string): void {
    if (!this.#sent) return;
    this.#disable();
    const kept = (this.#kept = { text });
    void this.platform.roundtrip().then(() => {
      if (this.#kept === kept) this.#kept = null;
    });
  }

  /** Lets go of the protocol object. */
  dispose(): void {
    this.proxy.dispose();
  }

  #send(state: FieldState, caret: Rect, cause: Cause): void {
    const { proxy } = this;
    const old = this.#sent;
    const isTextNew = !old || !sameSurrounding(old.state.surrounding, state.surrounding);
    const isTypeNew = old?.state.purpose !== state.purpose || old.state.isMultiline !== state.isMultiline;
    // wlroots drops what an input method sends while news of ours is on its way, so a growing pre-edit is no news.
    const isComposingOn = cause === Cause.InputMethod && old?.caret.y === caret.y;
    const isCaretNew = isTextNew || !(isComposingOn || sameRect(old.caret, caret));
    if (!old) proxy.enable();
    if (isTextNew) {
      proxy.setSurroundingText(state.surrounding.text, state.surrounding.cursor, state.surrounding.anchor);
      proxy.setTextChangeCause(cause);
    }
    if (isTypeNew) proxy.setContentType(hintsOf(state), Purpose[PURPOSE_NAMES[state.purpose]]);
    if (isCaretNew) proxy.setCursorRectangle(caret.x, caret.y, caret.width, caret.height);
    if (isTextNew || isTypeNew || isCaretNew) this.#commit();
    this.#sent = { state, caret };
  }

  /** The protocol's lengths leave out the selection, but GNOME's Backspace gives just that, counted from the cursor. */
  #deletionOf(before: number, after: number): TextEdit {
    const { cursor = 0, anchor = 0 } = this.#sent?.state.surrounding ?? {};
    const isSelection = cursor !== anchor && before * after === 0 && after - before === anchor - cursor;
    return isSelection && this.#keyboard === 'onRequest' ? { isBackspace: true } : { deleteBytes: [before, after] };
  }

  #add(edit: TextEdit): void {
    this.#pending = { ...this.#pending, ...edit };
  }

  #apply(serial: number): void {
    const edit = this.#pending;
    this.#pending = {};
    // A serial that merely lags is no reason to lose text, or to hold state back: no later `done` need come.
    if (!this.#sent || ((serial - this.#enabledAt) | 0) < 0) return;
    this.#wasEdited ||= Object.values(edit).some(Boolean);
    this.sink.edit(this.#sent.state.field, edit);
  }

  #moveTo(surface: Surface | null): void {
    if (this.#sent) this.sink.interrupted();
    // wlroots keeps it enabled across a leave, and would take the next `enable` for a repeat.
    this.#disable();
    this.#surface = surface;
    this.#pending = {};
    this.sink.changed();
  }

  #disable(): void {
    if (!this.#sent || this.proxy.isDestroyed) return;
    this.#sent = null;
    this.proxy.disable();
    this.#commit();
  }

  #commit(): void {
    this.proxy.commit();
    this.#commitCount++;
  }
}

/**
 * What `enter` is worth. Compositors whose input methods are ordinary clients, like sway, send it only while one runs.
 * GNOME and KWin always do.
 */
function keyboardOf(connection: Connection): SystemKeyboard {
  if (isOfFamily(connection, 'inputMethodClients')) return 'present';
  return isOfFamily(connection, 'mutter') ? 'onRequest' : 'unknown';
}
