import type { Size } from '../../../render/index.js';
import type { Control } from '../../controls/control.js';
import * as layoutFlags from '../../layout/flags.js';
import { ToolBar } from '../../shell/bars/tool-bar.js';
import { Window } from '../../window/window.js';
import type { XrcContext } from '../context.js';
import type { XrcStyles } from '../handler.js';
import { stylesOf } from '../styles.js';
import { leastSizes, legibleSize } from './controls-room.js';

/** The alignments that labels and fields take among their styles. */
export const ALIGNMENTS: XrcStyles = stylesOf(layoutFlags, /^ALIGN_/);

/**
 * Raises the stated size of a control in a sizer to `least`, as sizes in pixels were often chosen for a smaller font.
 * A control that is placed by hand waits for `growIntoFreeRoom`, or it would cover its neighbours.
 */
export function keepLegible<T extends Window>(context: XrcContext, window: T, least: () => Partial<Size>): T {
  leastSizes.set(window, least);
  if (context.owner instanceof Window && !(context.owner instanceof ToolBar)) return window;
  const size = legibleSize(window, window.getMinSize());
  const raise = (length: number, to: number): number => (length > 0 ? Math.max(length, to) : length);
  const max = window.getMaxSize();
  window.setMaxSize({ width: raise(max.width, size.width), height: raise(max.height, size.height) });
  window.setMinSize(size);
  return window;
}

/** Keeps a control of one line as high as it wants to be. */
export function keepHeight<T extends Window>(context: XrcContext, window: T): T {
  return keepLegible(context, window, () => ({ height: window.getBestSize().height }));
}

/** Keeps a control as large as it wants to be. */
export function keepBestSize<T extends Window>(context: XrcContext, window: T): T {
  return keepLegible(context, window, () => window.getBestSize());
}

/** The index in `selection`, or -1. Designers write 0 for a control that the program fills later. */
export function readSelection(context: XrcContext, count: number): number {
  const index = context.integer('selection', -1);
  if (index < count) return Math.max(-1, index);
  if (count > 0) context.warn(`there is no item ${index} to select; write 0 to ${count - 1}`, 'selection');
  return -1;
}

const ENTITIES: Readonly<Record<string, string>> = { amp: '&&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** With `markup`, reads the control's label as that. A malformed one is shown without its tags. */
export function withMarkup<T extends Control>(context: XrcContext, control: T): T {
  if (!context.bool('markup') || control.getLabel() === '' || !context.has('label')) return control;
  // Designers double the ampersand of an entity, as they do any other.
  const markup = context.text('label').replace(/&(&(?:amp|lt|gt|quot|apos);)/g, '$1');
  try {
    control.setLabelMarkup(markup);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    context.warn(`the markup is ignored: ${error.message.replace('setLabelMarkup: ', '')}`, 'label');
    control.setLabel(
      markup.replace(/<[^<>]*>|&(amp|lt|gt|quot|apos);/g, (_, name: string = '') => ENTITIES[name] ?? ''),
    );
  }
  control.setInitialSize(control.getMinSize());
  return control;
}
