import { containsPoint, type Point, type Rect } from '../../../render/geometry.js';
import { guarded } from '../../events/dispatch-context.js';
import { CURSOR_ARROW } from '../../input/cursor/cursor-ids.js';
import { Cursor } from '../../input/cursor/cursor.js';
import { distance, type Spot } from '../../input/hit-test.js';
import type { InputInterceptor, InterceptedInput } from '../../input/interceptors.js';
import { runtime } from '../../runtime/runtime.js';
import { NODE } from '../../tree/node.js';
import type { MenuPopup } from './menu-popup.js';
import type { MenuSession } from './menu-session.js';

/** A press that stays this close to where it began is a click, not a drag. */
const SLOP = 8;
/** Milliseconds on an item until its submenu opens. */
const SUBMENU_DELAY = 180;
/** Milliseconds that a pointer on its way to a submenu may rest on another item. */
const DIAGONAL_GRACE = 350;
const ARROW_INTERVAL = 16;
const ARROW_STEP = 7;

/** A button or a finger that is down. */
interface Press {
  /** Where it began; null for a finger that was down before the menu opened, until it is next seen. */
  start: Point | null;
  /** Whether it opened the menu, so that it must travel before its release counts. */
  readonly isOpening: boolean;
  hasTravelled: boolean;
  /** The menu that a finger scrolls, instead of moving the highlight. */
  readonly scrolls: MenuPopup | null;
}

/** Turns pointer and touch input into a session's moves. It swallows all of it. */
export class MenuPointer implements InputInterceptor {
  readonly #session: MenuSession;
  readonly #cursor = new Cursor(CURSOR_ARROW);
  #press: Press | null;
  /** The finger that is followed; others are ignored while it is down. */
  #finger: number | null = null;
  #point: Point | null;
  #timer: NodeJS.Timeout | undefined;
  /** The popup whose submenu the timer will open. */
  #opening: MenuPopup | null = null;

  constructor(session: MenuSession) {
    this.#session = session;
    const { pointer, interceptors } = runtime().input;
    const isTouch = typeof interceptors.lastPress?.finger === 'number';
    this.#point = isTouch ? null : (pointer.spot?.onScreen ?? null);
    this.#press = { start: this.#point, isOpening: true, hasTravelled: false, scrolls: null };
  }

  /** See `InputInterceptor`. */
  intercept({ kind, spot, finger, scrollPixels }: InterceptedInput): boolean {
    if (finger !== null && this.#finger !== null && finger !== this.#finger) return true;
    if (finger !== null) this.#finger = kind === 'up' || kind === 'leave' ? null : finger;
    const point = this.#locate(spot);
    if (kind === 'leave') this.#leave(spot);
    else if (kind === 'down') this.#down(point, finger !== null);
    else if (kind === 'up') this.#up(point);
    else if (point && kind === 'move') this.#move(point);
    else if (point) this.#wheel(point, scrollPixels?.y ?? 0);
    return true;
  }

  /** See `InputInterceptor`. */
  covers(): boolean {
    return true;
  }

  /** See `InputInterceptor`. */
  cursorAt(): Cursor {
    return this.#cursor;
  }

  /** Drops whatever was to happen after a delay. */
  rest(): void {
    clearTimeout(this.#timer);
    this.#opening = null;
  }

  /** Null on another top-level window, whose screen coordinates are not the menu's. */
  #locate({ host, onScreen }: Spot): Point | null {
    const { owner, popups } = this.#session;
    return host.root === owner.root || popups.some((popup) => popup[NODE] === host.root) ? onScreen : null;
  }

  #popupAt(point: Point | null): MenuPopup | undefined {
    return this.#session.popups.reverse().find((popup) => point && containsPoint(popup.bounds, point));
  }

  #down(point: Point | null, isTouch: boolean): void {
    const session = this.#session;
    const popup = this.#popupAt(point);
    const menu = point && !popup ? session.strip?.menuAt(point) : null;
    if (!point || (!popup && (!menu || menu === session.rootMenu))) return session.end();
    const scrolls = isTouch && popup?.isScrollable && !popup.arrowAt(point) ? popup : null;
    this.#press = { start: point, isOpening: false, hasTravelled: false, scrolls };
    this.#point = point;
    this.#hover(point);
    if (popup && !scrolls) session.openSubMenu(popup);
  }

  #move(point: Point): void {
    const [from, press] = [this.#point, this.#press];
    // A menu that opens under a still pointer reports a move of no length.
    if (from && distance(from, point) < 1) return;
    this.#point = point;
    if (press) press.hasTravelled ||= distance((press.start ??= point), point) > SLOP;
    if (press?.scrolls) {
      if (press.hasTravelled && from) this.#scroll(press.scrolls, from.y - point.y);
    } else if (from && this.#isHeadingForSubMenu(from, point)) {
      this.#after(DIAGONAL_GRACE, () => this.#hover(point));
    } else this.#hover(point);
  }

  #up(point: Point | null): void {
    const session = this.#session;
    const press = this.#press;
    this.#press = null;
    if (!press || (press.isOpening && !press.hasTravelled) || (press.scrolls && press.hasTravelled)) return;
    const popup = this.#popupAt(point);
    if (!point || !popup) {
      if (!(point && session.strip?.menuAt(point))) session.end();
      return;
    }
    this.rest();
    const item = popup.itemAt(point);
    if (!item?.isSelectable) return;
    if (!item.isSubMenu()) return session.choose(popup, item);
    session.highlight(popup, item);
    session.openSubMenu(popup);
  }

  #leave({ host }: Spot): void {
    const popup = this.#session.popups.at(-1);
    if (popup?.[NODE] !== host.root) return;
    this.rest();
    this.#session.highlight(popup, null);
  }

  #wheel(point: Point, pixels: number): void {
    const popup = this.#popupAt(point);
    if (popup && this.#scroll(popup, pixels)) this.#hover(point);
  }

  #scroll(popup: MenuPopup, pixels: number): boolean {
    if (!this.#session.popups.includes(popup) || !popup.scrollItems(pixels)) return false;
    this.#session.highlight(popup, null);
    return true;
  }

  #hover(point: Point): void {
    const session = this.#session;
    const popup = this.#popupAt(point);
    const under = popup?.itemAt(point);
    const item = under?.isSelectable ? under : null;
    if (item && popup === this.#opening && item === popup.highlighted) return;
    this.rest();
    const menu = popup ? null : session.strip?.menuAt(point);
    if (menu && menu !== session.rootMenu) return session.openFromStrip(menu, false);
    const innermost = session.popups.at(-1);
    if (innermost && innermost !== popup) session.highlight(innermost, null);
    if (!popup) return;
    session.highlight(popup, item);
    if (session.isOver) return;
    const direction = popup[NODE].isDying ? 0 : popup.arrowAt(point);
    if (direction !== 0) this.#scrollOn(popup, direction);
    else if (item?.isSubMenu()) {
      this.#after(SUBMENU_DELAY, () => session.openSubMenu(popup));
      this.#opening = popup;
    }
  }

  #scrollOn(popup: MenuPopup, direction: number): void {
    if (!this.#scroll(popup, direction * ARROW_STEP)) return;
    this.#after(ARROW_INTERVAL, () => this.#scrollOn(popup, direction));
  }

  #isHeadingForSubMenu(from: Point, to: Point): boolean {
    const { popups } = this.#session;
    const popup = this.#popupAt(to);
    const subMenu = popup && popups[popups.indexOf(popup) + 1];
    return !!subMenu && popup.itemAt(to) !== popup.highlighted && pointsAt(from, to, subMenu.bounds);
  }

  #after(delay: number, call: () => unknown): void {
    this.rest();
    this.#timer = setTimeout(() => {
      this.#opening = null;
      guarded(call);
    }, delay).unref();
  }
}

/** Whether a move, carried on, would meet the near side of the rectangle. */
function pointsAt(from: Point, to: Point, target: Rect): boolean {
  const edge = target.x >= to.x ? target.x : target.x + target.width;
  const steps = (edge - to.x) / (to.x - from.x);
  const y = to.y + steps * (to.y - from.y);
  return steps >= 0 && y >= target.y - SLOP && y <= target.y + target.height + SLOP;
}
