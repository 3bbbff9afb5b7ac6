import { XdgToplevelResizeEdge as Edge } from '../../../protocols/generated/xdg-shell.js';
import {
  insetRect,
  offsetRect,
  ORIGIN,
  rectOfSize,
  sameRect,
  sameSize,
  uniformInsets,
} from '../../../render/geometry.js';
import type { Insets, Point, Rect, Size } from '../../../render/geometry.js';
import { Region } from '../../../render/region.js';
import { activateRoot, realTopLevelOf, updateFocus } from '../../input/focus/activation.js';
import { focusChanged, focusState } from '../../input/focus/focus-state.js';
import type { Spot } from '../../input/hit-test.js';
import { subcompositorOf, Subsurface } from '../../platform/roles/subsurface.js';
import type { Surface } from '../../platform/surface.js';
import { GRIP_WIDTH } from '../../shell/decorations/look.js';
import type { ShownState } from '../../shell/hosts/decorated-host.js';
import { FrameHost } from '../../shell/hosts/frame-host.js';
import { clearOfKeyboard } from '../../shell/hosts/keyboard-room.js';
import { theme } from '../../theme/theme.js';
import type { Host } from '../../tree/host.js';
import { isOnShow, owningTopLevel } from '../../tree/modality.js';
import type { WindowNode } from '../../tree/node.js';
import { alignedMargins } from '../../tree/painting/aligned-margins.js';
import { setRect } from '../../tree/placement.js';
import { limitSize } from '../../tree/sizing.js';
import { followDrag } from './dialog-drag.js';
import { fitsIn, keptInside, resizedBy } from './dialog-geometry.js';
import { DialogPlacer, type DialogPlacement } from './dialog-placer.js';
import { stackOn, type Stackable } from './dialog-stack.js';

/** An attached dialog's present surface. */
interface Attachment {
  readonly role: Subsurface;
  readonly base: Host;
  /** The outer rectangle, and the size of the base, that the last commit was made for. */
  committed: { readonly rect: Rect; readonly baseSize: Size } | null;
}

/** Shows a dialog as a subsurface of the real top-level window above it, or else as an `xdg_toplevel`. */
export class DialogHost extends FrameHost implements Stackable {
  readonly placer: DialogPlacer;
  /** Whether a dialog of the desktop's shows in its place, so that it has no surface and carries no other dialog. */
  isStoodInFor = false;
  /** Whether it is attached, from its first surface until it is hidden; null while that is open. */
  #decision: boolean | null = null;
  #anchor: Host | null = null;
  #attachment: Attachment | null = null;
  #stopDrag: (() => void) | null = null;
  readonly #stopWatching = [
    this.runtime.scheduler.laidOut.on(() => this.#follow()),
    focusChanged.on(() => {
      if (focusState().activeTopLevel === this.root) this.restack('top');
    }),
  ];

  constructor(root: WindowNode, wish: DialogPlacement, position: Point | undefined) {
    super(root);
    this.placer = new DialogPlacer(root, wish);
    if (position && (position.x !== -1 || position.y !== -1)) this.placer.moveTo(position, true);
  }

  /** The placement in effect, or the one that the dialog would get now. */
  get isAttached(): boolean {
    const { root, placer } = this;
    const owner = owningTopLevel(root);
    if (!owner || this.#isUnanchored || (placer.outlastsOwner && !isOnShow(owner))) return false;
    if (root.isDrawn && this.#decision !== null) return this.#decision;
    if (!placer.leansToAttached) return false;
    if (placer.wish === 'auto' && (this.isMaximized || this.isFullScreen)) return false;
    return subcompositorOf(this.runtime.platform) !== null && placer.shouldAttach(this.base.root, this.#attachedSize);
  }

  /** The host of the real top-level window that carries the dialog when it is attached. */
  get base(): FrameHost {
    const owner = owningTopLevel(this.root);
    return owner ? (realTopLevelOf(owner).host as FrameHost) : this;
  }

  override get anchor(): Host | null {
    return this.#anchor;
  }

  override get room(): Size {
    return this.#anchor?.room ?? super.room;
  }

  /** False when attached. */
  override get getsKeyboard(): boolean {
    return !this.isAttached;
  }

  override get screenOrigin(): Point {
    return { x: this.root.rect.x, y: this.root.rect.y };
  }

  override get margins(): Insets {
    const base = this.#attachment?.base;
    if (!base) return super.margins;
    const { left, top, right, bottom } = base.margins;
    const bounds = { width: left + base.root.rect.width + right, height: top + base.root.rect.height + bottom };
    return alignedMargins(offsetRect(this.root.rect, left, top), super.margins, this.scale, bounds);
  }

  /** See `Stackable`. */
  get inputArea(): Rect {
    return insetRect(this.root.rect, uniformInsets(this.isResizable && super.margins.left > 0 ? -GRIP_WIDTH : 0));
  }

  /** Chooses the placement afresh, unless the dialog is attached already, and places it. Returns `isAttached`. */
  reconsider(): boolean {
    if (!this.root.isDrawn || !this.#decision) this.#decision = null;
    this.place();
    this.requestFrame();
    return !this.root.isDying && this.isAttached;
  }

  /** Gives the dialog the decorations and the rectangle that suit its placement. */
  place(): void {
    this.updateDecorations();
    if (this.root.isDying) return;
    if (this.isAttached) setRect(this.root, this.#attachedRect);
    else if (!this.isSizeImposed) setRect(this.root, { ...ORIGIN, ...this.floatingSize.value });
  }

  /** Moves an attached dialog above its siblings, or below them. */
  restack(to: 'top' | 'bottom'): void {
    if (this.#attachment) stackOn(this.#attachment.base).restack(this, to);
  }

  /** A new position counts as a move. With `'auto'`, a dialog that outgrows its parent floats. */
  override adjustRect(wanted: Rect): Rect {
    const { rect } = this.root;
    const before = this.floatingSize.value;
    const adjusted = super.adjustRect(wanted);
    const size = this.floatingSize.value;
    const isMoved = wanted.x !== rect.x || wanted.y !== rect.y;
    if (isMoved) this.placer.moveTo(wanted);
    if (this.#decision ? !sameSize(size, before) && !fitsIn(size, this.base.root.rect) : isMoved) this.#decision = null;
    return this.isAttached ? this.#attachedRect : { ...adjusted, ...ORIGIN };
  }

  /** Settles the placement once the parent's real size is known, which is when it is mapped. */
  override prepare(): void {
    const { root } = this;
    const owner = owningTopLevel(root);
    if (!root.isDrawn || !owner) this.#decision = null;
    const isWaiting =
      this.#decision === null &&
      !this.#isUnanchored &&
      this.placer.leansToAttached &&
      !!owner &&
      isOnShow(owner) &&
      !owner.host?.isMapped;
    if (root.isDrawn && !isWaiting) this.#decision = this.isAttached;
    const anchor = root.isDrawn && (isWaiting || this.#decision) ? (owner?.host ?? null) : null;
    const isChanged = anchor !== this.#anchor;
    this.#anchor = anchor;
    if (isChanged) this.dropSurface();
    if (root.isDrawn && (isChanged || !this.surface || this.#attachment)) this.place();
    if (isChanged) updateFocus(focusState());
    super.prepare();
  }

  override dispose(): void {
    for (const stop of this.#stopWatching) stop();
    super.dispose();
  }

  protected override get wantsSurface(): boolean {
    return !this.isStoodInFor && super.wantsSurface;
  }

  protected override get isConfigured(): boolean {
    return this.#attachment !== null || super.isConfigured;
  }

  protected override get isSizeImposed(): boolean {
    return this.isAttached ? this.isMaximized || this.isFullScreen : super.isSizeImposed;
  }

  protected override get shownState(): ShownState {
    return this.isAttached ? { ...super.shownState, isMaximized: this.isMaximized } : super.shownState;
  }

  protected override get canMinimize(): boolean {
    return super.canMinimize && !this.isAttached;
  }

  protected override wantsOwnDecorations(): boolean {
    return this.isAttached || super.wantsOwnDecorations();
  }

  protected override beginMove(spot: Spot): void {
    if (!this.#attachment) return super.beginMove(spot);
    const start = this.root.rect;
    if (this.isSizeImposed) return;
    this.#drag(spot, (delta) => keptInside(offsetRect(start, delta.x, delta.y), this.base.root.rect));
  }

  protected override beginResize(edges: Edge, spot: Spot): void {
    if (!this.#attachment) return super.beginResize(edges, spot);
    const { rect: start, sizing } = this.root;
    const least = sizing.addInsets({ width: 3 * theme().metrics.titleBarHeight, height: 1 }, 1);
    const limit = (size: Size): Size => {
      const usable = limitSize(size, least, { width: -1, height: -1 });
      this.floatingSize.accept(usable);
      return this.floatingSize.value;
    };
    this.#drag(spot, (delta) => resizedBy(start, edges, delta, this.base.root.rect, limit));
  }

  protected override createRole(surface: Surface): void {
    const { base } = this;
    if (!this.#anchor || !base.surface) return super.createRole(surface);
    this.#attachment = { role: new Subsurface(surface, base.surface), base, committed: null };
    stackOn(base).add(this, this.#attachment.role);
  }

  protected override beforeCommit(window: Rect): void {
    const attachment = this.#attachment;
    if (!attachment) return super.beforeCommit(window);
    const { role, base } = attachment;
    const { rect } = this.root;
    attachment.committed = { rect, baseSize: base.root.rect };
    // Over the base, input is left to the base's surface; see `DialogStack`.
    const overhang = new Region(this.inputArea).subtract(rectOfSize(base.root.rect));
    role.surface.setInputRegion(overhang.offset(window.x - rect.x, window.y - rect.y));
    const corner = this.#cornerOn(base, window);
    if (role.isAt(corner)) return;
    role.moveTo(corner);
    // At once, or this frame would show in the old place until the parent's next one.
    role.parent.wlSurface.commit();
  }

  protected override destroyRole(): void {
    const attachment = this.#attachment;
    if (!attachment) return super.destroyRole();
    this.#attachment = null;
    this.#stopDrag?.();
    stackOn(attachment.base).delete(this);
    attachment.role.dispose();
    // Some compositors repaint what a subsurface covered only when its parent is committed.
    attachment.base.requestCommit();
  }

  /** Whether it, or the dialog that would carry it, is stood in for. */
  get #isUnanchored(): boolean {
    const host = owningTopLevel(this.root)?.host;
    return this.isStoodInFor || (host instanceof DialogHost && host.isStoodInFor);
  }

  /** The outer size with our title bar, which the dialog may not have yet. */
  get #attachedSize(): Size {
    const { value, isForClient } = this.floatingSize;
    const grows = isForClient && this.hasCaption && this.decorationInsets.top === 0;
    return grows ? { ...value, height: value.height + theme().metrics.titleBarHeight } : value;
  }

  get #attachedRect(): Rect {
    const base = this.base.root;
    const rect = this.isSizeImposed ? rectOfSize(base.rect) : this.placer.rectIn(base, this.floatingSize.value);
    return clearOfKeyboard(rect, this.root, base);
  }

  /** Where the surface's corner belongs in the base's surface, given the root's corner within its own. */
  #cornerOn({ margins }: Host, window: Point): Point {
    const { x, y } = this.root.rect;
    return { x: margins.left + x - window.x, y: margins.top + y - window.y };
  }

  /** Keeps up with the parent, in every turn. */
  #follow(): void {
    if (!this.root.isDrawn || !this.#anchor) return;
    const isDetached = this.#decision === true && !this.isAttached;
    if (isDetached || owningTopLevel(this.root)?.host !== this.#anchor) return this.requestFrame();
    this.place();
    if (!this.#attachment) return;
    const { role, base, committed } = this.#attachment;
    stackOn(base).sync();
    const isCurrent =
      committed !== null &&
      sameRect(committed.rect, this.root.rect) &&
      sameSize(committed.baseSize, base.root.rect) &&
      role.isAt(this.#cornerOn(base, { x: this.margins.left, y: this.margins.top }));
    if (committed && !isCurrent) this.requestCommit();
  }

  #drag(spot: Spot, rectFor: (delta: Point) => Rect): void {
    this.#stopDrag?.();
    activateRoot(this.root);
    if (!this.#attachment) return;
    this.#stopDrag = followDrag(spot, (delta) => {
      this.placer.moveTo(rectFor(delta));
      this.place();
    });
  }
}
