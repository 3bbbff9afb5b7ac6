import type { Size } from '../../../render/geometry.js';
import type { Font } from '../../../render/index.js';
import { Signal } from '../../base/signal.js';
import { NODE, type WindowNode } from '../../tree/node.js';
import { Window } from '../../window/window.js';

/** How bars reach the frame that holds them, if one does. */
export const barSignals = {
  /** The room that the bar needs may have changed. */
  changed: new Signal<[bar: WindowNode]>(),
  /** The bar was given a size. */
  resized: new Signal<[bar: WindowNode]>(),
  /** The bar has help to show in the status bar; with null, no longer. */
  help: new Signal<[bar: WindowNode, text: string | null]>(),
};

/** What status bars and tool bars share: they tell their frame when they need other room. */
export abstract class Bar extends Window {
  /** Sets the font, and makes room for it. */
  override setFont(font: Font | null): boolean {
    const isChanged = super.setFont(font);
    this.remeasure();
    return isChanged;
  }

  /** Sets the font of the bar alone, and makes room for it. */
  override setOwnFont(font: Font | null): void {
    super.setOwnFont(font);
    this.remeasure();
  }

  /** Sets the least size, which a frame follows at once. */
  override setMinSize(size: Size): void {
    super.setMinSize(size);
    this.remeasure();
  }

  /** Replaces the style flags, which show at once. */
  override setWindowStyleFlag(style: number): void {
    super.setWindowStyleFlag(style);
    this.remeasure();
  }

  /** @internal */
  override arrangeFrameArea(): void {
    super.arrangeFrameArea();
    this.refresh();
    barSignals.resized.emit(this[NODE]);
  }

  /** @internal Something that the best size depends on has changed. */
  remeasure(): void {
    if (this[NODE].isDying) return;
    this.invalidateBestSize();
    this.refresh();
    barSignals.changed.emit(this[NODE]);
  }
}
