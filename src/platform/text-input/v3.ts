import {
  ZwpTextInputV3ChangeCause as Cause,
  ZwpTextInputV3ContentPurpose as Purpose,
  type ZwpTextInputV3,
} from '../../../protocols/generated/text-input-unstable-v3.js';
import { sameRect, type Rect } from '../../../render/geometry.js';
import type { Platform } from '../platform.js';
import type { Surface } from '../surface.js';
import { hintsOf, PURPOSE_NAMES } from './content-type.js';
import { unitsInFirst } from './offsets.js';
import {
  sameSurrounding,
  type FieldState,
  type FieldUse,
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

  constructor(
    platform: Platform,
    private readonly proxy: ZwpTextInputV3,
    private readonly sink: TextInputSink,
  ) {
    proxy.on('enter', (wlSurface) => this.#moveTo(platform.surfaceOf(wlSurface)));
    proxy.on('leave', () => this.#moveTo(null));
    proxy.on('commitString', (text) => this.#add({ commit: text ?? '' }));
    proxy.on('deleteSurroundingText', (before, after) => this.#add({ deleteBytes: [before, after] }));
    proxy.on('preeditString', (text, begin, end) => {
      const toUnits = (bytes: number): number => (begin < 0 || end < 0 ? -1 : unitsInFirst(text ?? '', bytes));
      this.#add({
        preedit: text ? { text, cursorBegin: toUnits(begin), cursorEnd: toUnits(end), fallback: '' } : undefined,
      });
    });
    proxy.on('done', (serial) => this.#apply(serial));
  }

  /** Compositors like sway enter a surface only while an input method runs; the others have one built in. */
  get hasInputMethod(): boolean {
    return this.#surface?.isDisposed === false;
  }

  /** See `TextInput`. */
  sync(state: FieldState | null, use: FieldUse | null): void {
    const { proxy } = this;
    const surface = this.hasInputMethod ? this.#surface : null;
    const cause = this.#wasEdited ? Cause.InputMethod : Cause.Other;
    this.#wasEdited = false;
    if (!surface || this.#sent?.state.field !== state?.field) this.#disable();
    if (!surface || !state) return;

    if (!this.#sent) this.#enabledAt = this.#commitCount + 1;
    // Enabling again brings back an on-screen keyboard that the user put away, and clears all state.
    const old = use === 'tap' ? null : this.#sent;
    const caret = state.caretIn(surface);
    const isTextNew = !old || !sameSurrounding(old.state.surrounding, state.surrounding);
    const isTypeNew = old?.state.purpose !== state.purpose || old.state.isMultiline !== state.isMultiline;
    const isCaretNew = !old || !sameRect(old.caret, caret);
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

  /** Lets go of the protocol object. */
  dispose(): void {
    this.proxy.dispose();
  }

  #add(edit: TextEdit): void {
    this.#pending = { ...this.#pending, ...edit };
  }

  #apply(serial: number): void {
    const edit = this.#pending;
    this.#pending = {};
    // A serial that merely lags is no reason to lose text, or to hold state back: no later `done` need come.
    if (!this.#sent || ((serial - this.#enabledAt) | 0) < 0) return;
    this.#wasEdited ||= Boolean(edit.commit) || edit.deleteBytes !== undefined || edit.preedit !== undefined;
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
