import type { Rect } from '../../../render/geometry.js';
import type { Colour } from '../../../render/index.js';
import { toPoint, toSize } from '../../base/arguments.js';
import type { PopupSide } from '../../platform/roles/popup.js';
import { theme } from '../../theme/theme.js';
import { NODE } from '../../tree/node.js';
import { takesOptions } from '../../tree/option-names.js';
import { sendSizeEvent } from '../../tree/placement.js';
import { throwsOnceDestroyed } from '../../tree/tombstone.js';
import { toNode } from '../../tree/window-argument.js';
import { Window, type WindowOptions } from '../../window/window.js';
import { PopupHost } from './popup-host.js';

/** What the constructor of a popup window takes. Its `position` is in screen coordinates. */
export interface PopupWindowOptions extends WindowOptions {
  /** Gives it the theme's popup colour, an outline, round corners and a shadow. */
  readonly decorated?: boolean;
}

/** Where and how a popup opens. */
export interface PopupRequest {
  /** In screen coordinates. It may be empty. */
  readonly anchor: Rect;
  /** The preferred side; the popup flips or slides to stay on the screen. */
  readonly side: PopupSide;
  /** Whether a press outside it and its child popups dismisses it, as does the loss of the keyboard. */
  readonly grab: boolean;
  /** Whether it may be made less tall to fit the screen. It then gets a size event. */
  readonly mayShrink?: boolean;
}

/**
 * The base of menus, drop-down lists and tips: a window on a surface of its own, beside a rectangle. Give it a size,
 * then `open` it. It leaves the focus alone. A popup that opens from another must be that one's child.
 */
export class AnchoredPopup extends Window {
  static {
    throwsOnceDestroyed(this);
    takesOptions(this, 'decorated');
  }

  constructor(parent: Window, options?: PopupWindowOptions) {
    toNode(`new ${new.target.name}`, parent, 'a parent window');
    super(parent, options, { name: 'popup', createHost: (node) => new PopupHost(node) });
    this.popupHost.isDecorated = options?.decorated ?? false;
    this.popupHost.onDismissed = (): void => this.onDismissed();
  }

  /** @internal */
  get popupHost(): PopupHost {
    return this[NODE].host as PopupHost;
  }

  /** @internal Shows the popup, or moves it if it is shown. */
  open({ anchor, side, grab, mayShrink = false }: PopupRequest): void {
    const [node, host] = [this[NODE], this.popupHost];
    host.isTransient = grab;
    host.place({ anchor: { ...toPoint('open', anchor), ...toSize('open', anchor) }, side, mayShrink });
    if (!node.isDying) this.show();
  }

  /** Shows the popup where it last was, or hides it. Showing lays it out. */
  override show(show = true): boolean {
    const node = this[NODE];
    if (show && !node.isShown) sendSizeEvent(node);
    if (node.isDying) return false;
    if (show) this.popupHost.beforeShow();
    return super.show(show);
  }

  /** Runs after the popup was hidden by the compositor, a press outside, or its parent's going; not after `hide`. */
  onDismissed(): void {}

  /** The theme's popup colour if it is decorated and has none of its own. */
  override getBackgroundColour(): Colour {
    return this.popupHost.isDecorated && !this[NODE].attributes.background
      ? theme().colours.popup
      : super.getBackgroundColour();
  }
}
