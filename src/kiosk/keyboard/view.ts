import { intersectRects, isEmpty, rectOfSize, type Point } from '../../../render/geometry.js';
import { WXK_BACK, WXK_LEFT, WXK_NONE, WXK_RETURN, WXK_RIGHT } from '../../events/keys/key-codes.js';
import { MOD_NONE, MOD_SHIFT } from '../../events/keys/modifiers.js';
import { EVT_PAINT } from '../../events/paint-events.js';
import type { InputPurpose } from '../../input/text/text-client.js';
import { localeChanged, say } from '../../locale/current.js';
import { runtime } from '../../runtime/runtime.js';
import { NODE } from '../../tree/node.js';
import { invalidate } from '../../tree/painting/invalidation.js';
import { Accessible } from '../../window/accessible.js';
import { Window } from '../../window/window.js';
import { placeKeys, type Key, type KeyKind } from './keys.js';
import { LATIN_LAYOUTS, type KeyboardLayout } from './layouts.js';
import { drawKey, drawTray, type ShiftState } from './look.js';

/** Milliseconds within which a second tap on Shift locks it. */
const DOUBLE_TAP = 400;

/** Fields that mostly hold ASCII, whatever the language. */
const LATIN_PURPOSES: readonly InputPurpose[] = ['email', 'url', 'password'];

const CODES: Partial<Record<KeyKind, number>> = {
  backspace: WXK_BACK,
  enter: WXK_RETURN,
  left: WXK_LEFT,
  right: WXK_RIGHT,
};

/** The keys: which there are, how they look and what they do. `Presses` works them. */
export class KeyboardView extends Window {
  /** The keys under fingers. */
  readonly pressed = new Set<Key>();
  /** What the field is for. */
  purpose: InputPurpose = 'text';
  #decimalMark = '.';
  #layout: KeyboardLayout = LATIN_LAYOUTS.qwerty;
  #keys: readonly Key[] = [];
  #page = 0;
  #isLatin = false;
  /** The user switched to Latin letters in an ordinary field, which holds for the next one. */
  #prefersLatin = false;
  #shift: ShiftState = 'off';
  #shiftTime = -Infinity;
  readonly #onHide: () => void;

  constructor(base: Window, onHide: () => void) {
    super(base, {}, { name: 'onScreenKeyboard', size: { width: 0, height: 0 }, isFramePart: true });
    this.#onHide = onHide;
    this[NODE].onDestroy(localeChanged.on(() => this.rebuild()));
    this.bind(EVT_PAINT, ({ dc }) => {
      const damage = this.getUpdateRegion().getBox();
      drawTray(dc, rectOfSize(this[NODE].rect));
      for (const key of this.#keys) {
        if (!isEmpty(intersectRects(key.rect, damage))) drawKey(dc, key, this.pressed.has(key), this.#shift);
      }
    });
  }

  override acceptsFocus(): boolean {
    return false;
  }

  /** Starts afresh, on the letters, if these differ from the last or the field is another. Returns whether it did. */
  configure(layout: KeyboardLayout, purpose: InputPurpose, decimalMark: string, isNewField: boolean): boolean {
    if (!isNewField && layout === this.#layout && purpose === this.purpose && decimalMark === this.#decimalMark)
      return false;
    this.#prefersLatin &&= layout === this.#layout;
    this.#isLatin = this.#prefersLatin || LATIN_PURPOSES.includes(purpose);
    this.#layout = layout;
    this.purpose = purpose;
    this.#decimalMark = decimalMark;
    this.#page = 0;
    this.#shift = 'off';
    this.rebuild();
    return true;
  }

  /** Places the keys for the present size and state. */
  rebuild(): void {
    if (this[NODE].isDying) return;
    const choice = {
      layout: this.#layout,
      purpose: this.purpose,
      decimalMark: this.#decimalMark,
      page: this.#page,
      isShifted: this.#shift !== 'off',
      isLatin: this.#isLatin,
    };
    this.#keys = placeKeys(choice, this[NODE].rect);
    this.getAccessible().update({ name: say('keyboard.name'), children: this.#keys.map((key) => this.#describe(key)) });
    this.refresh();
  }

  /** The key at a point or, within half a row, the nearest. */
  keyAt({ x, y }: Point): Key | undefined {
    const gap = ({ rect }: Key): number =>
      Math.hypot(
        Math.max(rect.x - x, 0, x - rect.x - rect.width + 1),
        Math.max(rect.y - y, 0, y - rect.y - rect.height + 1),
      );
    return this.#keys.filter((key) => gap(key) <= key.rect.height / 2).sort((a, b) => gap(a) - gap(b))[0];
  }

  /** Shows a key as pressed, or not. */
  setPressed(key: Key, isPressed: boolean): void {
    if (isPressed) this.pressed.add(key);
    else this.pressed.delete(key);
    if (!this[NODE].isDying) invalidate(this[NODE], key.rect);
  }

  /** Does what a key stands for; `text` may be one of its accents. This may destroy any window. */
  strike(key: Key, text = key.text, isRepeat = false): void {
    const code = CODES[key.kind];
    if (code !== undefined) return sendKey(code, undefined, isRepeat);
    if (key.kind === 'hide') return this.#onHide();
    if (key.kind === 'shift') return this.#tapShift();
    if (key.kind === 'script') return this.#switchScript();
    if (key.kind === 'page') {
      this.#page = key.page ?? 0;
      if (this.#shift === 'once') this.#shift = 'off';
      return this.rebuild();
    }
    this.#shiftTime = -Infinity;
    if (![...this.pressed].some(({ kind }) => kind === 'shift')) this.releaseShift();
    for (const character of text) {
      sendKey(character < '\x7f' ? character.toUpperCase().charCodeAt(0) : WXK_NONE, character, false);
    }
  }

  /** Turns Shift off, unless it is locked or has not been used yet. */
  releaseShift(): void {
    if (this.#shift !== 'once' || this.#shiftTime !== -Infinity) return;
    this.#shift = 'off';
    this.rebuild();
  }

  #switchScript(): void {
    this.#isLatin = !this.#isLatin;
    if (!LATIN_PURPOSES.includes(this.purpose)) this.#prefersLatin = this.#isLatin;
    this.#shift = 'off';
    this.rebuild();
  }

  #tapShift(): void {
    const now = performance.now();
    if (this.#shift === 'off') this.#shift = 'once';
    else this.#shift = this.#shift === 'once' && now - this.#shiftTime < DOUBLE_TAP ? 'locked' : 'off';
    this.#shiftTime = now;
    this.rebuild();
  }

  #nameOf({ kind, text, page }: Key): string {
    if (kind === 'hide') return say('keyboard.hide');
    if (kind === 'script') return `${say('keyboard.letters')} ${text}`;
    if (kind === 'text') return text;
    if (kind !== 'page') return say(`key.${kind}`);
    return say(page === 0 ? 'keyboard.letters' : this.#page === 0 ? 'keyboard.symbols' : 'keyboard.moreSymbols');
  }

  #describe(key: Key): Accessible {
    return new Accessible({
      role: key.kind === 'shift' ? 'toggle button' : 'push button',
      name: this.#nameOf(key),
      states: key.kind === 'shift' ? { checked: this.#shift !== 'off' } : {},
      rect: key.rect,
      // A screen reader cannot hold a key and slide, so it reads the accents out, and has an action for each.
      description: key.accents.join(' '),
      actions: [
        { name: 'click', run: () => this.strike(key) },
        ...key.accents.map((accent) => ({ name: accent, run: () => this.strike(key, accent) })),
      ],
    });
  }
}

/** A key that moves the focus or hides the keyboard must not stay held, so each is released at once. */
function sendKey(keyCode: number, text: string | undefined, isRepeat: boolean): void {
  const { keyboard } = runtime().input;
  const modifiers = text && text !== text.toLowerCase() ? MOD_SHIFT : MOD_NONE;
  keyboard.keyDown({ keyCode, modifiers, text, isRepeat });
  keyboard.keyUp({ keyCode, modifiers: MOD_NONE, text });
}
