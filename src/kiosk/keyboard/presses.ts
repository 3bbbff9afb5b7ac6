import { clamp, containsPoint, offsetRect, type Point, type Rect } from '../../../render/geometry.js';
import { guarded } from '../../events/dispatch-context.js';
import { MOUSE_BTN_LEFT } from '../../events/mouse-event-types.js';
import { inClient, type Spot } from '../../input/hit-test.js';
import type { InputInterceptor, InterceptedInput } from '../../input/interceptors.js';
import { NODE } from '../../tree/node.js';
import type { Bubble } from './bubble.js';
import { isPad, type Key, type KeyKind } from './keys.js';
import type { KeyboardView } from './view.js';

/** Milliseconds until a held key repeats or offers its accents, and between repeats. */
const HOLD_DELAY = 400;
const REPEAT_INTERVAL = 50;
/** How far a finger may tremble before it counts as sliding over the accents. */
const SLOP = 8;
const REPEATING: readonly KeyKind[] = ['backspace', 'left', 'right'];

interface Press {
  /** Undefined once it has typed, and while it is off the keys. */
  key?: Key;
  /** It acted as it went down, or was cut short, so moving it does nothing. */
  isSpent: boolean;
  timer?: NodeJS.Timeout;
  /** Where it rests; null once it has slid over the accents. */
  rest: Point | null;
  /** The accents on offer, with their rectangle in the keyboard. */
  offer?: { readonly rect: Rect; readonly texts: readonly string[]; chosen: number };
}

/** Takes the pointer and every finger on the keyboard before any window, or a modal dialog's block, sees them. */
export class Presses implements InputInterceptor {
  /** Whether the bubble must stay within the keyboard, since a dialog would cover it above. */
  isConfined = false;
  readonly #presses = new Map<number | null, Press>();

  constructor(
    private readonly view: KeyboardView,
    private readonly bubble: Bubble,
  ) {}

  /** Whether anything is held on the keyboard. */
  get isInUse(): boolean {
    return this.#presses.size > 0;
  }

  /** See `InputInterceptor`. */
  covers({ host, inRoot }: Spot): boolean {
    const node = this.view[NODE];
    return host.root === node.parent && containsPoint(node.rect, inRoot);
  }

  /** See `InputInterceptor`. */
  intercept({ kind, spot, finger, button }: InterceptedInput): boolean {
    const press = this.#presses.get(finger);
    if (kind === 'down' && this.covers(spot)) {
      if (button === MOUSE_BTN_LEFT) this.#down(finger, inClient(this.view[NODE], spot));
      return true;
    }
    if (!press) return false;
    if (kind === 'move') this.#move(press, inClient(this.view[NODE], spot));
    else if (kind === 'leave' || (kind === 'up' && button === MOUSE_BTN_LEFT)) {
      this.#presses.delete(finger);
      this.#finish(press, kind === 'up');
    }
    return true;
  }

  /** Ends all presses without typing. */
  cancel(): void {
    for (const press of this.#presses.values()) this.#finish(press, false);
  }

  #down(finger: number | null, point: Point): void {
    // A quick typist's next finger lands before the last one lifts; the letters keep the order of landing.
    for (const [id, other] of this.#presses) {
      if (id === finger || other.key?.kind !== 'shift') this.#finish(other, id !== finger);
    }
    if (this.view[NODE].isDying) return;
    const key = this.view.keyAt(point);
    const press: Press = { isSpent: false, rest: point };
    this.#presses.set(finger, press);
    this.#enter(press, key);
    if (!key || !actsOnPress(key)) return;
    press.isSpent = true;
    if (key.kind === 'shift') this.view.strike(key);
    else this.#repeat(press, key, false);
  }

  #move(press: Press, point: Point): void {
    const { offer, rest } = press;
    if (offer) {
      if (rest && Math.hypot(point.x - rest.x, point.y - rest.y) < SLOP) return;
      press.rest = null;
      const { rect, texts } = offer;
      const isNear = Math.abs(point.y - rect.y - rect.height) < 2 * rect.height;
      offer.chosen = isNear
        ? clamp(Math.floor(((point.x - rect.x) / rect.width) * texts.length), 0, texts.length - 1)
        : -1;
      return this.#showBubble(rect, texts, offer.chosen);
    }
    press.rest = point;
    const key = this.view.keyAt(point);
    if (!press.isSpent && key !== press.key) this.#enter(press, key && !actsOnPress(key) ? key : undefined);
  }

  #enter(press: Press, key: Key | undefined): void {
    clearTimeout(press.timer);
    if (press.key) this.view.setPressed(press.key, false);
    if (press.key?.kind === 'text' && !this.bubble[NODE].isDying) this.bubble.hide();
    press.key = key;
    if (!key) return;
    this.view.setPressed(key, true);
    if (key.kind !== 'text') return;
    const { purpose } = this.view;
    if (purpose !== 'password' && !isPad(purpose))
      this.#showBubble(this.#above(key, key.rect.x, key.rect.width), [key.text], -1);
    if (key.accents.length > 0) press.timer = later(HOLD_DELAY, () => this.#offer(press, key));
  }

  /** The likeliest accent lies over the key, and the others run towards the middle. */
  #offer(press: Press, key: Key): void {
    const { rect, accents } = key;
    const room = this.view[NODE].rect.width;
    const cell = Math.floor(Math.min(rect.width, rect.height * 1.1, room / accents.length));
    const width = cell * accents.length;
    const runsLeft = rect.x + rect.width / 2 > room / 2;
    const start = rect.x + ((rect.width - cell) >> 1);
    const texts = runsLeft ? [...accents].reverse() : accents;
    const place = this.#above(key, clamp(runsLeft ? start + cell - width : start, 0, room - width), width);
    press.offer = { rect: place, texts, chosen: runsLeft ? texts.length - 1 : 0 };
    this.#showBubble(place, texts, press.offer.chosen);
  }

  #above({ rect }: Key, x: number, width: number): Rect {
    return { x, y: Math.max(this.isConfined ? 0 : -Infinity, rect.y - rect.height), width, height: rect.height };
  }

  #showBubble(rect: Rect, texts: readonly string[], chosen: number): void {
    const { x, y } = this.view[NODE].rect;
    this.bubble.present(offsetRect(rect, x, y), texts, chosen);
  }

  #repeat(press: Press, key: Key, isRepeat: boolean): void {
    press.timer = later(isRepeat ? REPEAT_INTERVAL : HOLD_DELAY, () => this.#repeat(press, key, true));
    this.view.strike(key, key.text, isRepeat);
  }

  #finish(press: Press, types: boolean): void {
    const { key, offer, isSpent } = press;
    this.#enter(press, undefined);
    press.isSpent = true;
    press.offer = undefined;
    if (key?.kind === 'shift') this.view.releaseShift();
    const text = offer ? offer.texts[offer.chosen] : key?.text;
    if (key && types && !isSpent && text !== undefined) this.view.strike(key, text);
  }
}

function actsOnPress({ kind }: Key): boolean {
  return kind === 'shift' || REPEATING.includes(kind);
}

function later(delay: number, run: () => void): NodeJS.Timeout {
  return setTimeout(() => guarded(run), delay).unref();
}
