import type { Point, Rect } from '../../../render/geometry.js';
import { guarded } from '../../events/dispatch-context.js';
import { EVT_HELP, HelpEvent, type HelpOrigin } from '../../events/help-events.js';
import { WXK_ESCAPE } from '../../events/keys/key-codes.js';
import { MOUSE_BTN_LEFT } from '../../events/mouse-event-types.js';
import { CURSOR_QUESTION_ARROW } from '../../input/cursor/cursor-ids.js';
import { Cursor } from '../../input/cursor/cursor.js';
import { compositeOf } from '../../input/focus/focus-order.js';
import { hitAt, pixelOf } from '../../input/hit-test.js';
import { runtime } from '../../runtime/runtime.js';
import { originOnScreen } from '../../tree/coordinates.js';
import { isOnShow } from '../../tree/modality.js';
import { NODE, type WindowNode } from '../../tree/node.js';
import { treeSignals } from '../../tree/signals.js';
import { toNode } from '../../tree/window-argument.js';
import type { Window } from '../../window/window.js';
import { CURSOR_HEIGHT, TipPopup } from './tip-popup.js';

/** Sends `EVT_HELP` for the focused window, or shows its help text. Returns whether either gave help. */
export function helpFromKeyboard(focus: WindowNode): boolean {
  const node = compositeOf(focus);
  const { x, y } = originOnScreen(node);
  const middle = { x: x + (node.rect.width >> 1), y: y + (node.rect.height >> 1) };
  return giveHelp(node, middle, HelpEvent.Origin_Keyboard, { ...node.rect, x, y });
}

function giveHelp(start: WindowNode, point: Point, origin: HelpOrigin, anchor: Rect): boolean {
  if (start.send(new HelpEvent(EVT_HELP, start.id, point, origin))) return true;
  for (let node: WindowNode | null = start; node && !start.isDying; node = node.visualParent) {
    const { window } = node;
    const text = guarded(() => window.getHelpTextAtPoint(point, origin));
    if (!text || start.isDying) continue;
    showHelpTip(start, text, anchor);
    return true;
  }
  return false;
}

/** The tip stays until the next press of a key or button. */
function showHelpTip(owner: WindowNode, text: string, anchor: Rect): void {
  const popup = new TipPopup(owner);
  const node = popup[NODE];
  popup.popupHost.passesClick = true;
  popup.onDismissed = (): void => TipPopup.discard(node);
  node.onDestroy(
    runtime().input.keyboard.intercept(({ keyCode, isRepeat }, phase) => {
      if (phase === 'up') return false;
      TipPopup.discard(node);
      return keyCode === WXK_ESCAPE && !isRepeat;
    }),
  );
  popup.showText(text, anchor, true);
}

/**
 * The "What's this?" mode: the cursor becomes a question mark, and the next click asks for help on a window.
 * `WS_EX_CONTEXTHELP` gives a title bar a button for it, in place of those that minimise and maximise.
 */
export class ContextHelp {
  #end: ((wasClicked: boolean) => void) | null = null;

  /** Enters the mode, unless `doNow` is false. */
  constructor(window: Window | null = null, doNow = true) {
    if (doNow) void this.beginContextHelp(window);
  }

  /**
   * Enters the mode. Resolves to true once a window was clicked; to false after a key, another button,
   * `endContextHelp`, or if `window` is hidden, disabled or destroyed.
   */
  beginContextHelp(window: Window | null = null): Promise<boolean> {
    const owner = window === null ? null : toNode('beginContextHelp', window, 'a window or null');
    const { input } = runtime();
    const cursor = new Cursor(CURSOR_QUESTION_ARROW);
    this.endContextHelp();
    const stops = [
      input.interceptors.add({
        covers: () => true,
        cursorAt: () => cursor,
        intercept: ({ kind, spot, button }) => {
          if (kind !== 'down') return false;
          const hit = button === MOUSE_BTN_LEFT ? hitAt(spot) : null;
          const point = pixelOf(spot.onScreen);
          this.#end?.(hit !== null);
          const anchor = { ...point, width: 1, height: CURSOR_HEIGHT };
          if (hit) giveHelp(compositeOf(hit.node), point, HelpEvent.Origin_HelpButton, anchor);
          return true;
        },
      }),
      input.keyboard.take((stroke, phase) => phase === 'down' && !stroke.isRepeat && this.endContextHelp()),
      treeSignals.withdrawn.on((node) => {
        if (owner ? node.contains(owner) || !isOnShow(owner) : node.window.isTopLevel()) this.endContextHelp();
      }),
    ];
    return new Promise((resolve) => {
      this.#end = (wasClicked): void => {
        this.#end = null;
        for (const stop of stops) stop();
        resolve(wasClicked);
      };
    });
  }

  /** Leaves the mode. Returns false if it was not on. */
  endContextHelp(): boolean {
    const end = this.#end;
    end?.(false);
    return end !== null;
  }
}
