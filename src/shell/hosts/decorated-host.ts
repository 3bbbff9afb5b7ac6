import type { XdgToplevelResizeEdge } from '../../../protocols/generated/xdg-shell.js';
import { NO_INSETS, sameSize, type Insets, type Rect, type Size } from '../../../render/geometry.js';
import type { PixelBuffer } from '../../../render/pixel-buffer.js';
import type { Region } from '../../../render/region.js';
import { focusChanged } from '../../input/focus/focus-state.js';
import type { Spot } from '../../input/hit-test.js';
import { desktopLook } from '../../theme/desktop-look.js';
import { theme } from '../../theme/theme.js';
import { attemptClose } from '../../tree/closing.js';
import { Host } from '../../tree/host.js';
import { isBlocked } from '../../tree/modality.js';
import type { WindowNode } from '../../tree/node.js';
import type { BufferGeometry, FrameDamage } from '../../tree/painting/damage.js';
import { requestRect, sendSizeEvent, updateInsets } from '../../tree/placement.js';
import { treeSignals, windowSignals } from '../../tree/signals.js';
import {
  BORDER_MASK,
  BORDER_NONE,
  SIZE_ALLOW_MINUS_ONE,
  SIZE_FORCE_EVENT,
  WS_EX_CONTEXTHELP,
} from '../../tree/styles.js';
import { routeDecorationInput } from '../decorations/decoration-input.js';
import { Decorations } from '../decorations/decorations.js';
import { arrangeButtons, BARE, type Look, type TitleButton } from '../decorations/look.js';
import {
  CAPTION,
  CLOSE_BOX,
  FRAME_TOOL_WINDOW,
  MAXIMIZE_BOX,
  MINIMIZE_BOX,
  RESIZE_BORDER,
  SYSTEM_MENU,
} from '../frames/frame-styles.js';
import { FloatingSize, withinBufferLimits } from './floating-size.js';

/** The state that a top-level window is drawn in. */
export interface ShownState {
  readonly isActive: boolean;
  readonly isMaximized: boolean;
  readonly isFullScreen: boolean;
}

/** The side of a top-level window's host that needs no role: its size, its limits and our own decorations. */
export abstract class DecoratedHost extends Host {
  /** The size to have when the compositor dictates none. */
  readonly floatingSize: FloatingSize;
  readonly #decorations = new Decorations(this);
  readonly #layOut = (): void => sendSizeEvent(this.root);
  readonly #stopWatchingFocus = focusChanged.on(() => {
    if (this.surface && this.shownState.isActive !== this.#decorations.look.isActive) this.requestFrame();
  });

  constructor(root: WindowNode) {
    super(root);
    this.floatingSize = new FloatingSize(root);
    root.rect = { x: 0, y: 0, ...this.floatingSize.value };
    routeDecorationInput(this.runtime.input, this, {
      decorations: this.#decorations,
      beginMove: (spot) => this.beginMove(spot),
      beginResize: (edges, spot) => this.beginResize(edges, spot),
      showWindowMenu: (spot) => void (root.style & SYSTEM_MENU && this.showWindowMenu(spot)),
      click: (button) => this.clickTitleButton(button),
    });
  }

  /** Room for the shadow, if there is one. */
  override get margins(): Insets {
    return this.#decorations.margins;
  }

  /** The room that our title bar takes inside the outer size. */
  get decorationInsets(): Insets {
    const top = this.#decorations.look.titleHeight;
    return top === 0 ? NO_INSETS : { ...NO_INSETS, top };
  }

  /** The size within its limits, unless the compositor dictates one. The position is the compositor's secret. */
  adjustRect(wanted: Rect): Rect {
    const { isSizeImposed, floatingSize, root } = this;
    if (!isSizeImposed || !sameSize(wanted, root.rect)) floatingSize.request(wanted);
    return isSizeImposed ? root.rect : { x: 0, y: 0, ...floatingSize.value };
  }

  /** Resizes the window into its limits, and tells the compositor of them. */
  onLimitsChanged(): void {
    this.floatingSize.onLimitsChanged();
    this.#resize(0);
    this.requestFrame();
  }

  /** While the compositor dictates the size, it is the size to return to that grows. */
  override growTo(clientSize: Size): void {
    const { root, floatingSize } = this;
    this.updateDecorations();
    const size = floatingSize.grownTo(root.sizing.addInsets(clientSize, 1));
    if (root.isDying || sameSize(size, floatingSize.value)) return;
    floatingSize.noteConversion(size.height);
    requestRect(root, { ...root.rect, ...size }, SIZE_ALLOW_MINUS_ONE);
  }

  /** The floating size less our title bar: the same under any title bar, and in any state. */
  get contentSize(): Size {
    const { value, isForClient } = this.floatingSize;
    // In full screen, a size that is not for the client area still has room for the bar that will come back.
    const floatingBar = this.hasCaption && this.wantsOwnDecorations() ? theme().metrics.titleBarHeight : 0;
    const bar = isForClient ? this.decorationInsets.top : floatingBar;
    return { width: value.width, height: Math.max(1, value.height - bar) };
  }

  /** Sets `contentSize`, as far as the screen and the limits allow. */
  restoreSize({ width, height }: Size): void {
    const { root, floatingSize } = this;
    const size = root.sizing.withinRoom(withinBufferLimits({ width, height: height + this.decorationInsets.top }));
    floatingSize.noteConversion(size.height);
    if (this.isSizeImposed) floatingSize.request(size);
    else requestRect(root, { ...root.rect, ...size }, SIZE_ALLOW_MINUS_ONE);
  }

  /** Lays the window out before it is next painted. */
  onChildrenChanged(): void {
    if (this.root.isShown) this.runtime.scheduler.requestLayout(this.#layOut);
  }

  /** Brings the decorations up to date with the style, the state and `wantsOwnDecorations`, and lays out if need be. */
  updateDecorations(): void {
    if (this.chooseDecorations()) this.#resize(SIZE_FORCE_EVENT);
  }

  /** Like `updateDecorations`, but resizes nothing and sends no event. Returns whether the client area changed. */
  chooseDecorations(): boolean {
    const { root } = this;
    if (root.isDying) return false;
    const look = this.#chooseLook();
    const growth = look.titleHeight - this.#decorations.look.titleHeight;
    this.#decorations.setLook(look);
    windowSignals.changed.emit(this.root);
    if (growth === 0) return false;
    this.floatingSize.onTitleBarChanged(growth);
    if (look.titleHeight > 0) (root.reservations ??= new Map()).set(this, this.decorationInsets);
    else root.reservations?.delete(this);
    updateInsets(root);
    this.requestFrame();
    return true;
  }

  /** Also brings the decorations up to date. */
  override prepare(): void {
    super.prepare();
    this.updateDecorations();
  }

  /** Draws the title bar and the shadow. */
  override finishFrame(pixels: PixelBuffer, geometry: BufferGeometry, damage: FrameDamage): void {
    this.#decorations.finishFrame(pixels, geometry, damage);
  }

  /** Also forgets the pointer, which gets no leave event from a surface that is gone. */
  override dropSurface(): void {
    if (this.surface) this.#decorations.setHighlight(null);
    super.dropSurface();
  }

  /** Also stops following the focus. */
  override dispose(): void {
    this.#stopWatchingFocus();
    super.dispose();
  }

  /** Whether the style asks for a title bar, be it ours or the compositor's. */
  protected get hasCaption(): boolean {
    return (this.root.style & CAPTION) !== 0 && !this.#isBorderless;
  }

  /** Whether the style and the limits let the user resize the window. */
  protected get isResizable(): boolean {
    const { min, max } = this.root.sizing;
    const isFixed = max.width >= 0 && max.height >= 0 && min.width >= max.width && min.height >= max.height;
    return (this.root.style & RESIZE_BORDER) !== 0 && !isFixed;
  }

  /** Whether the title bar offers to maximise. */
  protected get canMaximize(): boolean {
    return (this.root.style & (MAXIMIZE_BOX | FRAME_TOOL_WINDOW)) === MAXIMIZE_BOX && this.isResizable;
  }

  /** Whether the title bar offers to minimise. */
  protected get canMinimize(): boolean {
    return (this.root.style & (MINIMIZE_BOX | FRAME_TOOL_WINDOW)) === MINIMIZE_BOX;
  }

  protected override solidPartOf(window: Rect): Region {
    return this.#decorations.solidPartOf(window);
  }

  protected abstract get shownState(): ShownState;

  /** False if the compositor decorates the window. */
  protected abstract wantsOwnDecorations(): boolean;

  /** The user is dragging the title bar, which was pressed at `spot` and is still held. */
  protected abstract beginMove(spot: Spot): void;

  /** The user pressed an edge or a corner. */
  protected abstract beginResize(edges: XdgToplevelResizeEdge, spot: Spot): void;

  /** The user pressed the right button on the title bar. */
  protected abstract showWindowMenu(spot: Spot): void;

  /** The user asked to maximise or restore the window. */
  protected abstract toggleMaximized(): void;

  /** Minimises the window, or brings it back. */
  abstract setIconized(isIconized: boolean): void;

  get #isBorderless(): boolean {
    return (this.root.style & BORDER_MASK) === BORDER_NONE;
  }

  /** What the title bar can do, whether or not the desktop's layout has a button for it. */
  get #offeredButtons(): TitleButton[] {
    const buttons: TitleButton[] = [];
    if (this.root.extraStyle & WS_EX_CONTEXTHELP) buttons.push('help');
    if (this.canMinimize) buttons.push('minimize');
    if (this.canMaximize) buttons.push('maximize');
    if (this.root.style & CLOSE_BOX) buttons.push('close');
    return buttons;
  }

  #chooseLook(): Look {
    const { style, label } = this.root;
    const { isActive, isMaximized, isFullScreen } = this.shownState;
    if (isFullScreen || this.#isBorderless || !(style & (CAPTION | RESIZE_BORDER)) || !this.wantsOwnDecorations()) {
      return { ...BARE, isActive };
    }
    const { titleBarHeight, windowRadius } = theme().metrics;
    const titleHeight = this.hasCaption ? titleBarHeight : 0;
    const hasShadow = !this.isSizeImposed;
    const { buttons, leftCount } = arrangeButtons(this.#offeredButtons, desktopLook()?.buttonLayout);
    return {
      titleHeight,
      title: label,
      buttons,
      leftCount,
      hasShadow,
      radius: hasShadow ? Math.min(windowRadius, titleHeight) : 0,
      hasGrips: hasShadow && this.isResizable,
      isActive,
      isMaximized,
    };
  }

  #resize(flags: number): void {
    const { root, floatingSize } = this;
    requestRect(
      root,
      this.isSizeImposed ? root.rect : { ...root.rect, ...floatingSize.value },
      SIZE_ALLOW_MINUS_ONE | flags,
    );
  }

  /** The decorations as they were last drawn. */
  get look(): Look {
    return this.#decorations.look;
  }

  /** @internal Does what a click on a title bar button does. */
  clickTitleButton(button: TitleButton): void {
    if (!this.root.isEnabled || isBlocked(this.root) || !this.#offeredButtons.includes(button)) return;
    if (button === 'close') void attemptClose(this.root, false);
    else if (button === 'help') treeSignals.helpRequested.emit(this.root);
    else if (button === 'maximize') this.toggleMaximized();
    else this.setIconized(true);
  }
}
