import { clamp, rectOfSize, type Point, type Rect, type Size } from '../../../render/geometry.js';
import { badArgument, toInteger } from '../../base/arguments.js';
import { guarded } from '../../events/dispatch-context.js';
import type { EventType } from '../../events/event-type.js';
import type { KeyEvent } from '../../events/key-events.js';
import { WXK_F8 } from '../../events/keys/key-codes.js';
import { EVT_SYS_COLOUR_CHANGED } from '../../events/window-events.js';
import { LAYOUT } from '../../layout/client.js';
import { NATURAL, type Question } from '../../layout/flow.js';
import { NODE } from '../../tree/node.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import { toNode } from '../../tree/window-argument.js';
import { Window, type WindowOptions } from '../../window/window.js';
import * as events from './events.js';
import { Sash } from './sash.js';
import { SP_NOSASH, SP_PERMIT_UNSPLIT, SPLIT_HORIZONTAL, SPLIT_VERTICAL } from './styles.js';

export * from './events.js';
export * from './styles.js';

/** A sash that is dropped this near an edge closes the pane there. */
const CLOSING_DISTANCE = 4;

/**
 * Shows one child, or two with a sash between them that the user can move. The sash is a line of 1 pixel, and can be
 * grabbed 4 pixels to either side, or 12 at touch density.
 */
export class SplitterWindow extends Window {
  static {
    throwsOnceDestroyed(this);
  }

  #first: Window | null = null;
  #second: Window | null = null;
  #mode: number = SPLIT_VERTICAL;
  #gravity = 0;
  #minimumPane = 0;
  #sash: Sash | null = null;
  #hasBeenPainted = false;
  /** What the program asked for, until the splitter has shown at a size where that fits. */
  #requested: number | null = null;
  /** Where the sash was put, and the splitter's length then. Resizing starts from here, so that it never drifts. */
  #anchor = { position: 0, length: 0 };

  constructor(parent: Window, options?: WindowOptions) {
    super(parent, options, { name: 'splitterWindow' });
    this.bind(EVT_SYS_COLOUR_CHANGED, (event) => {
      this.updateSize();
      event.skip();
    });
  }

  /** Shows one child over the whole splitter. */
  initialize(window: Window): void {
    this.#setPanes(this.#toPane('initialize', window), null);
  }

  /** Shows two children side by side. Returns false if the splitter is split already. */
  splitVertically(left: Window, right: Window, sashPosition = 0): boolean {
    return this.#split('splitVertically', SPLIT_VERTICAL, left, right, sashPosition);
  }

  /** Shows one child above another. Returns false if the splitter is split already. */
  splitHorizontally(top: Window, bottom: Window, sashPosition = 0): boolean {
    return this.#split('splitHorizontally', SPLIT_HORIZONTAL, top, bottom, sashPosition);
  }

  /** Takes out a pane, by default the second, and calls `onUnsplit`. Returns false if the splitter is not split. */
  unsplit(toRemove: Window | null = null): boolean {
    if (!this.#second) return false;
    const removed = toRemove === null ? this.#second : this.#toCurrentPane('unsplit', toRemove);
    this.#drop(removed);
    if (!this[NODE].isDying && !removed[NODE].isDying) this.onUnsplit(removed);
    return true;
  }

  /** Hides a pane that was taken out. Override it to destroy the pane, say. */
  onUnsplit(removed: Window): void {
    removed.hide();
  }

  /** Puts another child in a pane's place, and hides the old one. Returns true. */
  replaceWindow(oldWindow: Window, newWindow: Window): boolean {
    const isFirst = this.#toCurrentPane('replaceWindow', oldWindow) === this.#first;
    if (this.#toPane('replaceWindow', newWindow) === (isFirst ? this.#second : this.#first)) {
      throw new Error('replaceWindow: the new window is the other pane; pass a child that is not in use');
    }
    this.#setPanes(isFirst ? newWindow : this.#first, isFirst ? this.#second : newWindow);
    return true;
  }

  /** Whether two panes show. */
  isSplit(): boolean {
    return this.#second !== null;
  }

  /** The left, top or only pane. */
  getWindow1(): Window | null {
    return this.#first;
  }

  /** The right or bottom pane. */
  getWindow2(): Window | null {
    return this.#second;
  }

  /** `SPLIT_VERTICAL` or `SPLIT_HORIZONTAL`. */
  getSplitMode(): number {
    return this.#mode;
  }

  /** Turns the split. The first pane keeps its length, if that fits. */
  setSplitMode(mode: number): void {
    if (mode !== SPLIT_VERTICAL && mode !== SPLIT_HORIZONTAL) {
      throw badArgument('setSplitMode', 'SPLIT_VERTICAL or SPLIT_HORIZONTAL', mode);
    }
    const position = this.getSashPosition();
    this.#mode = mode;
    this.#anchor = { position, length: this.#length };
    this.invalidateBestSize();
    this.updateSize();
  }

  /** The length of the first pane; 0 if the splitter is not split. */
  getSashPosition(): number {
    return this.#second ? this.#limit(this.#wanted) : 0;
  }

  /**
   * Sets the length of the first pane, or if negative that of the second with the sash; 0 is the middle. It may be set
   * before the first layout: it is worked out anew for each size until the splitter has been painted at one where it
   * fits. Gravity applies from then on. A sash that shrinking pushed aside goes back when there is room.
   */
  setSashPosition(position: number): void {
    this.#requested = toInteger('setSashPosition', 'the position', position);
    this.#onSashRuleChanged();
    this.#settle();
    this.updateSize();
  }

  /** The first pane's share of a change in size. */
  getSashGravity(): number {
    return this.#gravity;
  }

  /** Sets the first pane's share of a change in size, from 0, the default, to 1. */
  setSashGravity(gravity: number): void {
    if (typeof gravity !== 'number' || !(gravity >= 0 && gravity <= 1)) {
      throw badArgument('setSashGravity', 'a number from 0 to 1', gravity);
    }
    this.#anchor = { position: this.#wanted, length: this.#length };
    this.#gravity = gravity;
    this.#onSashRuleChanged();
  }

  /** The least length of either pane. */
  getMinimumPaneSize(): number {
    return this.#minimumPane;
  }

  /**
   * Sets the least length of either pane. Above 0, the user cannot close one, unless `SP_PERMIT_UNSPLIT` is set. It is
   * 0 at first. Each pane's `getMinSize` counts too.
   */
  setMinimumPaneSize(size: number): void {
    this.#minimumPane = Math.max(0, toInteger('setMinimumPaneSize', 'the size', size));
    this.invalidateBestSize();
    this.updateSize();
  }

  /** The room between the panes. */
  getSashSize(): number {
    return this.isSashInvisible() ? 0 : 1;
  }

  /** Whether `SP_NOSASH` is set. */
  isSashInvisible(): boolean {
    return this.hasFlag(SP_NOSASH);
  }

  /** Sets or clears `SP_NOSASH`. */
  setSashInvisible(invisible = true): void {
    if (Boolean(invisible) !== this.isSashInvisible()) this.toggleWindowStyle(SP_NOSASH);
  }

  /** A change of `SP_NOSASH` shows at once. */
  override setWindowStyleFlag(style: number): void {
    super.setWindowStyleFlag(style);
    if (!this[NODE].isDying) this.updateSize();
  }

  /** Lays the panes out now, as after a change to their minimum sizes. */
  updateSize(): void {
    const node = this[NODE];
    const whole = rectOfSize(this.getClientSize());
    const [axis, side] = this.#mode === SPLIT_VERTICAL ? (['x', 'width'] as const) : (['y', 'height'] as const);
    const hasSash = this.isSplit() && !this.isSashInvisible();
    if (hasSash) (this.#sash ??= this.#createSash()).place(axis, this.getSashPosition());
    this.#sash?.show(hasSash);
    // Worked out for each pane anew, since the first one's size handler may change anything.
    if (!node.isDying) place(this.#first, this.#second ? { ...whole, [side]: this.getSashPosition() } : whole);
    if (node.isDying) return;
    const start = this.getSashPosition() + this.getSashSize();
    place(this.#second, { ...whole, [axis]: start, [side]: Math.max(0, whole[side] - start) });
  }

  /** What holds both panes. */
  override doGetBestSize(): Size {
    const size = { width: 0, height: 0 };
    const [along, across] = this.#side === 'width' ? (['width', 'height'] as const) : (['height', 'width'] as const);
    for (const pane of [this.#first, this.#second]) {
      if (!pane || pane[NODE].isDying) continue;
      const min = pane[LAYOUT].answer(this.#questionFor(pane));
      size[along] += Math.max(min[along], this.#minimumPane);
      size[across] = Math.max(size[across], min[across]);
    }
    if (this.#second) size[along] += this.getSashSize();
    return this.clientToWindowSize(size);
  }

  /** A pane that is destroyed or reparented leaves its room to the other. */
  override removeChild(child: Window): void {
    super.removeChild(child);
    if (child === this.#first || child === this.#second) this.#drop(child);
  }

  /** @internal */
  override get wraps(): boolean {
    return super.wraps || [this.#first, this.#second].some((pane) => pane?.[LAYOUT].flow);
  }

  /** @internal */
  override get passesFocusOn(): boolean {
    return true;
  }

  /** @internal */
  override arrangeFrameArea(): void {
    super.arrangeFrameArea();
    if (#first in this) this.updateSize();
  }

  /** @internal */
  override layOutUnmanaged(): void {
    this.updateSize();
  }

  /** @internal F8 goes to the sash, then to those of the splitters around this one, then back. */
  override handleUnusedKey(event: KeyEvent): boolean {
    const sash = this.#sash;
    if (event.getKeyCode() !== WXK_F8 || event.hasAnyModifiers() || !sash?.isShown()) {
      return super.handleUnusedKey(event);
    }
    if (!sash.hasFocus()) sash.takeKeys();
    else if (this.#isInsideAnother) return false;
    else sash.releaseKeys();
    return true;
  }

  /** @internal Moves the sash, with the events of a drag. */
  moveSashAsUser(to: number): void {
    const from = this.getSashPosition();
    this.#moveSash(to);
    if (!this[NODE].isDying) this.#finishMove(from);
  }

  get #isInsideAnother(): boolean {
    for (let node = this[NODE].visualParent; node; node = node.visualParent) {
      if (#sash in node.window && node.window.#sash?.isShown()) return true;
    }
    return false;
  }

  get #side(): keyof Size {
    return this.#mode === SPLIT_VERTICAL ? 'width' : 'height';
  }

  get #length(): number {
    return this.getClientSize()[this.#side];
  }

  /** The sash position, before the minimums have their say. */
  get #wanted(): number {
    return this.#wantedAt(this.#length);
  }

  #wantedAt(length: number): number {
    const requested = this.#requested;
    if (requested === null) return Math.round(this.#anchor.position + this.#gravity * (length - this.#anchor.length));
    return requested > 0 ? requested : requested < 0 ? length + requested : length >> 1;
  }

  get #mayClosePane(): boolean {
    return this.#minimumPane === 0 || this.hasFlag(SP_PERMIT_UNSPLIT);
  }

  /** Where both minimums cannot be met, the panes fall short in proportion. */
  #limit(position: number, length = this.#length): number {
    const leastOf = (pane: Window | null): number =>
      Math.max(this.#minimumPane, pane && !pane[NODE].isDying ? pane.getMinSize()[this.#side] : 0);
    const [first, second] = [leastOf(this.#first), leastOf(this.#second)];
    const room = Math.max(0, length - this.getSashSize());
    return first + second > room
      ? Math.round((room * first) / (first + second))
      : clamp(position, first, room - second);
  }

  /** The part of what the splitter is being asked that falls to a pane. */
  #questionFor(pane: Window): Question | null {
    const { question } = this[LAYOUT];
    if (!question || question.width <= 0 || !this.#second || this.#mode !== SPLIT_VERTICAL) return question;
    if (question.side === 'width') return NATURAL;
    const position = this.#limit(this.#wantedAt(question.width), question.width);
    const width = pane === this.#first ? position : Math.max(0, question.width - position - this.getSashSize());
    return { side: 'height', width };
  }

  /** Where the sash is decides how tall wrapping panes are. */
  #onSashRuleChanged(): void {
    if (this[LAYOUT].flow) this.invalidateBestSize();
  }

  #settle(): void {
    const position = this.#wanted;
    if (this.#requested === null || !this.#hasBeenPainted || position !== this.#limit(position)) return;
    this.#requested = null;
    this.#anchor = { position, length: this.#length };
    this.#onSashRuleChanged();
  }

  #toPane(call: string, window: Window): Window {
    const node = toNode(call, window);
    if (node.visualParent === this[NODE]) return window;
    throw new Error(`${call}: ${node.describe()} is not a child of the splitter; create it with that as its parent`);
  }

  #toCurrentPane(call: string, window: Window): Window {
    const node = toNode(call, window);
    if (window === this.#first || window === this.#second) return window;
    throw new Error(`${call}: ${node.describe()} is not a pane; pass getWindow1() or getWindow2()`);
  }

  #split(call: string, mode: number, first: Window, second: Window, position: number): boolean {
    if (this.#toPane(call, first) === this.#toPane(call, second)) {
      throw new Error(`${call}: got ${first[NODE].describe()} for both panes; pass two different children`);
    }
    const requested = toInteger(call, 'the sash position', position);
    if (this.#second) return false;
    this.#mode = mode;
    this.#requested = requested;
    this.#setPanes(first, second);
    if (!this[NODE].isDying) this.#settle();
    return true;
  }

  #setPanes(first: Window | null, second: Window | null): void {
    const affected = [first, second, this.#first, this.#second];
    [this.#first, this.#second] = [first, second];
    this.invalidateBestSize();
    this.updateSize();
    for (const pane of affected) {
      if (pane && !pane[NODE].isDying) pane.show(pane === this.#first || pane === this.#second);
    }
  }

  #drop(pane: Window): void {
    if (pane === this.#first) this.#first = this.#second;
    this.#second = null;
    this.invalidateBestSize();
    this.updateSize();
  }

  #createSash(): Sash {
    return new Sash(this, {
      position: () => this.getSashPosition(),
      move: (to) => this.#moveSash(to),
      finish: (from, dropped) => this.#finishMove(from, dropped),
      restore: (position) => this.#putSash(position),
      doubleClick: (point) => this.#onDoubleClick(point),
      painted: () => {
        this.#hasBeenPainted = true;
        this.#settle();
      },
    });
  }

  /** Returns the event if it was allowed and the splitter lives. */
  #ask(type: EventType, position: number, more: Partial<events.SplitterEvent> = {}): events.SplitterEvent | null {
    const event = Object.assign(new events.SplitterEvent(type), more);
    event.setSashPosition(position);
    this[NODE].send(event);
    return event.isAllowed() && !this[NODE].isDying ? event : null;
  }

  #putSash(position: number): void {
    this.#requested = null;
    this.#anchor = { position: this.#limit(position), length: this.#length };
    this.#onSashRuleChanged();
    this.updateSize();
  }

  #moveSash(to: number): void {
    const position = this.#limit(to);
    if (position === this.getSashPosition()) return;
    const allowed = this.#ask(events.EVT_SPLITTER_SASH_POS_CHANGING, position)?.getSashPosition() ?? -1;
    if (allowed !== -1) this.#putSash(allowed);
  }

  #finishMove(from: number, dropped?: number): void {
    const position = this.getSashPosition();
    // A sash that a handler held back has not reached the edge.
    if (dropped !== undefined && this.#mayClosePane && position === this.#limit(dropped)) {
      if (dropped <= CLOSING_DISTANCE) return this.#closePane(this.#first, from);
      if (dropped >= this.#length - CLOSING_DISTANCE) return this.#closePane(this.#second, from);
    }
    if (position === from || this.#ask(events.EVT_SPLITTER_SASH_POS_CHANGED, position)) return;
    if (!this[NODE].isDying) this.#putSash(from);
  }

  #onDoubleClick(point: Point): void {
    const position = this.getSashPosition();
    if (this.#ask(events.EVT_SPLITTER_DCLICK, position, { point }) && this.#mayClosePane) {
      this.#closePane(this.#second, position);
    }
  }

  /** Handlers see the splitter unsplit; `onUnsplit`, which may destroy the pane, waits for their verdict. */
  #closePane(removed: Window | null, position: number): void {
    const [first, second] = [this.#first, this.#second];
    if (!removed || !first || !second) return;
    this.#drop(removed);
    const isAllowed = this.#ask(events.EVT_SPLITTER_UNSPLIT, position, { removed }) !== null;
    const isChild = (pane: Window): boolean => pane[NODE].parent === this[NODE] && !pane[NODE].isDying;
    if (!isChild(removed) || removed === this.#first || removed === this.#second) return;
    if (isAllowed || this.#second || !isChild(first) || !isChild(second)) guarded(() => this.onUnsplit(removed));
    else {
      [this.#first, this.#second] = [first, second];
      this.invalidateBestSize();
      this.#putSash(position);
    }
  }
}

function place(pane: Window | null, rect: Rect): void {
  pane?.[LAYOUT].placeAsPane(rect);
}
