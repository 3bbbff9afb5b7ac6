import type { Size } from '../../../render/geometry.js';
import { toInteger } from '../../base/arguments.js';
import { HORIZONTAL, VERTICAL } from '../../base/directions.js';
import { EVT_PAINT } from '../../events/paint-events.js';
import { ScrollbarBehaviour, type ScrollbarAction } from '../../scrolling/scrollbar-behaviour.js';
import { theme } from '../../theme/theme.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import type { Window } from '../../window/window.js';
import type { ControlOptions } from '../control.js';
import { RangeControl } from './range-control.js';
import { toAtLeast } from './range-input.js';
import { EVT_SCROLL_THUMBTRACK, EVT_SCROLLBAR } from './scroll-event.js';

/** A scroll bar from left to right, as is the default. */
export const SB_HORIZONTAL = HORIZONTAL;
/** A scroll bar from top to bottom. */
export const SB_VERTICAL = VERTICAL;

/** What `ScrollBar`'s constructor takes. */
export type ScrollBarOptions = ControlOptions;

/** A scroll bar that stands alone. It scrolls nothing: the program acts on its events. */
export class ScrollBar extends RangeControl {
  static {
    throwsOnceDestroyed(this);
  }

  #thumb = 0;
  #range = 0;

  constructor(parent: Window, options?: ScrollBarOptions) {
    super(parent, options, { name: 'scrollBar', style: SB_HORIZONTAL }, EVT_SCROLLBAR);
    new ScrollbarBehaviour(this, new BarModel(this), (action, position) => this.#onAction(action, position));
    // The behaviour's handler does not pass the event on, so this one must come before it.
    this.bind(EVT_PAINT, (event) => {
      this.paintFocusRing(event.dc);
      event.skip();
    });
    this.finishCreating(options);
  }

  /** Sets everything at once. The position runs from 0 to `range - thumbSize`. */
  override setScrollbar(position: number, thumbSize: number, range: number, pageSize: number, _refresh = true): void {
    const call = 'setScrollbar';
    const wanted = toInteger(call, 'the position', position);
    const thumb = toAtLeast(call, 'the thumb size', thumbSize, 0);
    const length = toAtLeast(call, 'the range', range, 0);
    this.rangeState.page = toAtLeast(call, 'the page size', pageSize, 0);
    this.rangeState.max = Math.max(0, length - thumb);
    this.#thumb = thumb;
    this.#range = length;
    this.placeAt(wanted);
    this.refresh();
  }

  /** Where the thumb starts. */
  getThumbPosition(): number {
    return this.rangeState.value;
  }

  /** Moves the thumb, within the range. */
  setThumbPosition(position: number): void {
    this.placeAt(toInteger('setThumbPosition', 'the position', position));
  }

  /** How much of the range is in view. */
  getThumbSize(): number {
    return this.#thumb;
  }

  /** How far a page key or a press on the trough moves. */
  getPageSize(): number {
    return this.rangeState.page;
  }

  /** The length of the whole. */
  getRange(): number {
    return this.#range;
  }

  /** The theme's thickness, and room for the thumb to move. */
  override doGetBestSize(): Size {
    const { width, minThumbLength } = theme().scrollbar;
    const length = 3 * minThumbLength;
    return this.clientToWindowSize(this.isVertical() ? { width, height: length } : { width: length, height: width });
  }

  #onAction(action: ScrollbarAction, position: number): void {
    if (action === 'release') this.releaseThumb();
    else if (action === 'track') this.moveByUser(position, EVT_SCROLL_THUMBTRACK);
    else this.stepByUser(action === 'pageUp' ? -1 : 1, 'page');
  }
}

/** A scroll bar's numbers, as its behaviour reads them. */
class BarModel {
  constructor(readonly bar: ScrollBar) {}

  get orientation(): number {
    return this.bar.isVertical() ? VERTICAL : HORIZONTAL;
  }

  get position(): number {
    return this.bar.getThumbPosition();
  }

  get thumb(): number {
    return this.bar.getThumbSize();
  }

  get range(): number {
    return this.bar.getRange();
  }

  get page(): number {
    return this.bar.getPageSize();
  }
}
