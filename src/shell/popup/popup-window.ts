import { mirrorRect, type Point, type Size } from '../../../render/geometry.js';
import { toPoint, toSize } from '../../base/arguments.js';
import { guarded } from '../../events/dispatch-context.js';
import { EVT_LEFT_DOWN, MOUSE_BTN_LEFT } from '../../events/mouse-event-types.js';
import { MouseEvent } from '../../events/mouse-events.js';
import { focusBelow } from '../../input/focus/focus-order.js';
import { activateRoot } from '../../input/focus/focus.js';
import { inClient, pixelOf } from '../../input/hit-test.js';
import { NODE } from '../../tree/node.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import { toNode } from '../../tree/window-argument.js';
import type { Window } from '../../window/window.js';
import { AnchoredPopup, type PopupWindowOptions } from './anchored-popup.js';

/**
 * A window with no frame that floats over its parent, and may reach beyond it. It starts hidden. It may be moved or
 * resized while it shows, and slides to stay on the screen. From a moment after `show`, `getScreenPosition` gives where
 * the compositor put it, and `EVT_MOVE` tells of a change.
 */
export class PopupWindow extends AnchoredPopup {
  static {
    throwsOnceDestroyed(this);
  }

  constructor(parent: Window, options?: PopupWindowOptions) {
    super(parent, options);
    this.popupHost.outlastsParent = true;
  }

  /** @internal */
  override get passesFocusOn(): boolean {
    return true;
  }

  /**
   * Puts the popup at `origin + size`, in screen coordinates; or above that rectangle, if the screen ends below it.
   * For a drop-down list, pass the control's `getScreenPosition` and `{ width: 0, height }`. A right-to-left popup
   * measures the width leftwards, and puts its right corner there.
   */
  position(origin: Point, size: Size): void {
    const [{ x, y }, { width, height }] = [toPoint('position', origin), toSize('position', size)];
    const side = height > 0 || width <= 0 ? 'below' : 'right';
    const anchor = side === 'below' ? { x: x + width, y, width: 0, height } : { x, y, width, height };
    const placed = this[NODE].isMirrored ? mirrorRect(anchor, 2 * x) : anchor;
    this.popupHost.place({ anchor: placed, side, mayShrink: false });
  }

  /** @internal A popup always lays itself out, unless it has a sizer and auto-layout was turned off. */
  override layOutByDefault(): void {
    if (this.getAutoLayout() || !this.getSizer()) this.layout();
  }
}

/**
 * A popup window that goes on Escape, on a press outside it, and when its frame stops being active. It also goes when
 * its parent is hidden or disabled. The outside press still reaches the window that it fell on.
 */
export class PopupTransientWindow extends PopupWindow {
  static {
    throwsOnceDestroyed(this);
  }

  constructor(parent: Window, options?: PopupWindowOptions) {
    super(parent, options);
    const host = this.popupHost;
    host.isTransient = host.passesClick = host.closesOnEscape = true;
    host.outlastsParent = false;
    host.claimsPress = ({ spot, button }): boolean => {
      if (button !== MOUSE_BTN_LEFT) return false;
      const event = new MouseEvent(EVT_LEFT_DOWN);
      event.setPosition(pixelOf(inClient(this[NODE], spot)));
      event.setEventObject(this);
      return guarded(() => this.processLeftDown(event)) === true;
    };
  }

  /**
   * Shows the popup, and gives the focus to `focus`; by default, to the first control in it, if there is one. The frame
   * stays active.
   */
  popup(focus: Window | null = null): void {
    const node = this[NODE];
    const target = focus === null ? null : toNode('popup', focus, 'a window to focus, or nothing');
    this.show();
    if (node.isDying) return;
    if (target) target.window.setFocus();
    else if (focusBelow(node)) activateRoot(node);
  }

  /** Hides the popup, without calling `onDismiss`. The focus returns to where it was. */
  dismiss(): void {
    this.hide();
  }

  /** Override it to hear that the popup was hidden by anything but `dismiss` or `hide`. */
  onDismiss(): void {}

  /** Sees each left press on the application's windows first, in the popup's coordinates. Return true to take it. */
  processLeftDown(_event: MouseEvent): boolean {
    return false;
  }

  /** @internal */
  override onDismissed(): void {
    this.onDismiss();
  }
}
