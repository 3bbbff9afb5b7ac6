import type { Point, Rect } from '../../../render/geometry.js';
import { badArgument, toText } from '../../arguments.js';
import type { HelpOrigin } from '../../events/help-events.js';
import { tipsChanged, ToolTip } from '../../shell/help/tool-tip.js';
import { windowSignals } from '../change-signals.js';
import { NODE, type WindowNode } from '../node.js';
import { WindowScrolling } from './scrolling.js';

/** A tip for a part of a window. */
export interface AreaTip {
  readonly text: string;
  /** Where it holds, in client coordinates. */
  readonly area: Rect;
}

const toolTips = new WeakMap<WindowNode, ToolTip>();
const helpTexts = new WeakMap<WindowNode, string>();

/** The part of `Window` that is about tool tips and context help. */
export abstract class WindowHelp extends WindowScrolling {
  /** The tool tip, or null. */
  getToolTip(): ToolTip | null {
    return toolTips.get(this[NODE]) ?? null;
  }

  /** The tool tip's text; empty if there is none. */
  getToolTipText(): string {
    return this.getToolTip()?.getTip() ?? '';
  }

  /** Sets the tip that shows when the pointer rests on the window. Null removes it; empty text shows none. */
  setToolTip(tip: string | ToolTip | null): void {
    if (tip !== null && typeof tip !== 'string' && !(tip instanceof ToolTip)) {
      throw badArgument('setToolTip', 'a string, a ToolTip or null', tip);
    }
    const [node, old] = [this[NODE], this.getToolTip()];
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

  /** Removes the tool tip. */
  unsetToolTip(): void {
    this.setToolTip(null);
  }

  /** @internal The tip at a client point, for a window with several; null leaves it to `getToolTip`. */
  toolTipAt(_point: Point): AreaTip | null {
    return null;
  }

  /** The text for context help; empty if there is none. */
  getHelpText(): string {
    return helpTexts.get(this[NODE]) ?? '';
  }

  /** Sets the text that F1 and `ContextHelp` show for this window, and for children that have none. */
  setHelpText(text: string): void {
    helpTexts.set(this[NODE], toText('setHelpText', 'the text', text));
    windowSignals.changed.emit(this[NODE]);
  }

  /** The help text at a point in screen coordinates. Override it if that differs from place to place. */
  getHelpTextAtPoint(_point: Point, _origin: HelpOrigin): string {
    return this.getHelpText();
  }
}
