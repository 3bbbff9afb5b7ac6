import type { Rect } from '../../render/geometry.js';
import { badArgument, toInteger, toText } from '../base/arguments.js';
import { Signal } from '../base/signal.js';
import type { WindowNode } from '../tree/node.js';
import { windowSignals } from '../tree/signals.js';
import type { Window } from './window.js';

/** What `ToolTip`'s static members set. Times are in milliseconds. */
export const tipSettings = { isEnabled: true, delay: 500, autoPop: 0, reshow: 60, maxWidth: 0 };

/** A tip's text changed, a window got or lost one, or tips were turned on or off. */
export const tipsChanged = new Signal();

/**
 * A hint that appears when the pointer rests on a window. It does so on a disabled one too, and goes on a press, a key
 * or a scroll. Input passes through it.
 */
export class ToolTip {
  /** @internal The window that it was last given to. */
  owner: WindowNode | null = null;
  #text: string;

  constructor(tip: string) {
    this.#text = toText('new ToolTip', 'the tip', tip);
  }

  /** Turns all tool tips on or off. */
  static enable(enable: boolean): void {
    tipSettings.isEnabled = Boolean(enable);
    tipsChanged.emit();
  }

  /** Sets how long the pointer must rest, in milliseconds: 500 at first. */
  static setDelay(milliseconds: number): void {
    tipSettings.delay = toDuration('ToolTip.setDelay', milliseconds);
  }

  /** Sets how long a tip stays, in milliseconds. With 0, as at first, it stays until the pointer leaves. */
  static setAutoPop(milliseconds: number): void {
    tipSettings.autoPop = toDuration('ToolTip.setAutoPop', milliseconds);
  }

  /** Sets the delay for a tip that follows another, in milliseconds: 60 at first. */
  static setReshow(milliseconds: number): void {
    tipSettings.reshow = toDuration('ToolTip.setReshow', milliseconds);
  }

  /** Sets the width at which text wraps; 0 for the default, and -1 for no wrapping. */
  static setMaxWidth(width: number): void {
    tipSettings.maxWidth = toInteger('ToolTip.setMaxWidth', 'the width', width);
  }

  /** The text. */
  getTip(): string {
    return this.#text;
  }

  /** Sets the text, also while it shows. */
  setTip(tip: string): void {
    this.#text = toText('setTip', 'the tip', tip);
    if (this.owner) windowSignals.changed.emit(this.owner);
    tipsChanged.emit();
  }

  /** The window that has this tip, or null. */
  getWindow(): Window | null {
    return this.owner && !this.owner.isDestroyed ? this.owner.window : null;
  }
}

/** A tip for a part of a window. */
export interface AreaTip {
  readonly text: string;
  /** Where it holds, in client coordinates. */
  readonly area: Rect;
}

/** What `setToolTip` set. */
export const toolTips = new WeakMap<WindowNode, ToolTip>();

/** Carries out `Window#setToolTip`. */
export function assignToolTip(node: WindowNode, tip: string | ToolTip | null): void {
  if (tip !== null && typeof tip !== 'string' && !(tip instanceof ToolTip)) {
    throw badArgument('setToolTip', 'a string, a ToolTip or null', tip);
  }
  const old = node.window.getToolTip();
  if (typeof tip === 'string' && old?.owner === node) return old.setTip(tip);
  if (old?.owner === node) old.owner = null;
  const next = typeof tip === 'string' ? new ToolTip(tip) : tip;
  if (next) {
    next.owner = node;
    toolTips.set(node, next);
  } else toolTips.delete(node);
  windowSignals.changed.emit(node);
  tipsChanged.emit();
}

function toDuration(call: string, value: number): number {
  const milliseconds = toInteger(call, 'the time', value);
  if (milliseconds < 0) throw badArgument(call, 'a time of 0 milliseconds or more', value);
  return milliseconds;
}
