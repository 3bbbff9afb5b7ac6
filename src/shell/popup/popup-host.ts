import type { XdgSurface } from '../../../protocols/generated/xdg-shell.js';
import {
  clamp,
  EMPTY_RECT,
  NO_INSETS,
  offsetRect,
  rectOfSize,
  sameRect,
  sameSize,
  type Insets,
  type Point,
  type Rect,
  type Size,
} from '../../../render/geometry.js';
import type { PixelBuffer } from '../../../render/pixel-buffer.js';
import { Region } from '../../../render/region.js';
import { guarded } from '../../events/dispatch-context.js';
import { Popup, unconstrainedOrigin, type PopupPlacement } from '../../platform/roles/popup.js';
import { needsScreenProbe, ScreenProbe } from '../../platform/screen-probe.js';
import type { SeatSerial } from '../../platform/seat/seats.js';
import type { Surface } from '../../platform/surface.js';
import { Host } from '../../tree/host.js';
import type { WindowNode } from '../../tree/node.js';
import { alignedMargins } from '../../tree/painting/aligned-margins.js';
import type { BufferGeometry, FrameDamage } from '../../tree/painting/damage.js';
import { sendSizeEvent, setRect } from '../../tree/placement.js';
import { treeSignals } from '../../tree/signals.js';
import { limitSize } from '../../tree/sizing.js';
import { setShown } from '../../tree/structure.js';
import { FrameHost } from '../hosts/frame-host.js';
import { constrain, nearestScreen, touchesParent } from './constrain.js';
import { grabOf } from './grab.js';
import { InlinePopup } from './inline-popup.js';
import { drawPopupEdge, insideOf, POPUP_MARGINS } from './look.js';
import { catchUp, forbidsOrphans, hidesPopupsOf } from './quirks.js';
import { transientsOf, type Transient } from './transients.js';

/** No side of a popup is longer, so that its buffers fit the WebAssembly heap. */
const MAX_SIDE = 8192;

/** Shows a window as an `xdg_popup`. The window's position is in screen coordinates. */
export class PopupHost extends Host implements Transient {
  /** Whether it grabs, and is dismissed when the user turns elsewhere. Read when it is shown. */
  isTransient = false;
  /** Whether it stays shown while its parent is hidden or disabled, to come back with it. */
  outlastsParent = false;
  passesClick = false;
  closesOnEscape = false;
  claimsPress: Transient['claimsPress'] = null;
  /** False lets the pointer through to what lies below. */
  takesInput = true;
  /** Whether it has an outline, round corners and a shadow. Set it before it is shown. */
  isDecorated = false;
  /** Runs after `dismiss` has hidden the window. */
  onDismissed: (() => void) | null = null;
  /** In screen coordinates. Replaced whenever it changes. */
  #wanted: PopupPlacement;
  #sent: PopupPlacement | null = null;
  #committed: PopupPlacement | null = null;
  #role: Popup | InlinePopup | null = null;
  /** The host that the role hangs on. */
  #parent: Host | null = null;
  /** What the compositor granted, from the corner of the host that the role hangs on. */
  #granted: { readonly base: Host; readonly rect: Rect } | null = null;
  #isRoleDue = false;
  #probe: ScreenProbe | null = null;
  /** The outputs in screen coordinates, as they lay when it opened; none unless a probe found them. */
  #screens: readonly Rect[] = [];
  #isAwaitingConfigure = true;
  /** Where on the screen the compositor put the popup for a wish, if it would close it there. */
  #adrift: { readonly wanted: PopupPlacement; readonly rect: Rect } | null = null;
  /** Once a showing, so as not to fight a compositor that keeps closing it. */
  #wasReopened = false;
  #stopWatching: (() => void) | null = null;
  readonly #layOut = (): void => sendSizeEvent(this.root);

  constructor(root: WindowNode) {
    super(root);
    root.rect = { ...root.rect, ...this.#limit(root.rect) };
    this.#wanted = atCorner(root.rect, false);
  }

  override get anchor(): Host | null {
    return this.root.parent?.root.host ?? null;
  }

  override get xdgSurface(): XdgSurface | null {
    return this.#role?.xdgSurface ?? null;
  }

  override get screenOrigin(): Point {
    if (!this.#granted) return { x: this.root.rect.x, y: this.root.rect.y };
    const { base, rect } = this.#granted;
    return { x: base.screenOrigin.x + rect.x, y: base.screenOrigin.y + rect.y };
  }

  override get margins(): Insets {
    const margins = this.isDecorated ? POPUP_MARGINS : NO_INSETS;
    if (!this.#granted) return margins;
    const { base, rect } = this.#granted;
    const { left, top } = base.margins;
    return alignedMargins({ ...this.root.rect, x: left + rect.x, y: top + rect.y }, margins, this.scale);
  }

  /** Whether the compositor was asked to send all input here. */
  get hasGrab(): boolean {
    return grabOf(this.runtime.platform).has(this);
  }

  /** Puts the popup beside an anchor in screen coordinates, at the size that the program last gave it. */
  place(where: Omit<PopupPlacement, 'size' | 'isMirrored'>): void {
    const old = this.#wanted;
    const isSame = sameRect(where.anchor, old.anchor) && where.side === old.side && where.mayShrink === old.mayShrink;
    const { isMirrored } = this.root;
    if (isSame && isMirrored === old.isMirrored && this.#role) return;
    this.#wanted = { ...where, size: old.size, isMirrored };
    this.requestFrame();
    setRect(this.root, { ...unconstrainedOrigin(this.#wanted), ...old.size });
  }

  /** Call it just before the window is shown. */
  beforeShow(): void {
    const transients = transientsOf(this.runtime);
    if (this.isTransient) transients.add(this);
    else transients.delete(this);
    this.#stopWatching ??= treeSignals.withdrawn.on((node) => this.#onWithdrawn(node));
  }

  /** Hides the window for a reason other than the program's wish, and tells it. */
  dismiss(): void {
    if (this.root.isDying || !setShown(this.root, false) || this.root.isDying) return;
    guarded(() => this.onDismissed?.());
  }

  /** The size within its limits. A new position replaces the anchor; a new size keeps it. */
  adjustRect(wanted: Rect): Rect {
    const { rect } = this.root;
    const size = this.#limit(wanted);
    if (!sameSize(size, this.#wanted.size) && !(this.root.isShown && sameSize(size, rect))) {
      this.#wanted = { ...this.#wanted, size };
    }
    if (wanted.x !== rect.x || wanted.y !== rect.y) {
      this.#wanted = atCorner({ ...wanted, ...this.#wanted.size }, this.#wanted.mayShrink);
    }
    return { x: wanted.x, y: wanted.y, ...size };
  }

  /** Resizes the window into its limits. */
  onLimitsChanged(): void {
    setRect(this.root, this.adjustRect(this.root.rect));
  }

  /** Lays the window out before it is next painted. */
  onChildrenChanged(): void {
    if (this.root.isShown) this.runtime.scheduler.requestLayout(this.#layOut);
  }

  override finishFrame(pixels: PixelBuffer, geometry: BufferGeometry, damage: FrameDamage): void {
    if (this.isDecorated) drawPopupEdge(pixels, geometry, damage.erased);
  }

  /** Refuses in a decorated popup, whose corners must not move along. */
  override movePixels(rect: Rect, dx: number, dy: number): boolean {
    return !this.isDecorated && super.movePixels(rect, dx, dy);
  }

  override dispose(): void {
    this.#close();
    super.dispose();
  }

  protected override get wantsSurface(): boolean {
    return this.#base !== null && super.wantsSurface;
  }

  protected get isConfigured(): boolean {
    return !this.#isAwaitingConfigure && this.#sent === this.#wanted;
  }

  protected get isSizeImposed(): boolean {
    return true;
  }

  protected createRole(surface: Surface): void {
    const [base, top] = [this.#base, topOf(this)];
    this.#screens = base instanceof PopupHost ? base.#screens : [];
    const isKnown = base instanceof PopupHost || fillsScreen(top);
    if (isKnown || !top.surface || !needsScreenProbe(surface.platform)) return this.#takeRole(surface);
    const { left, top: above, right, bottom } = top.margins;
    const size = { width: left + top.root.rect.width + right, height: above + top.root.rect.height + bottom };
    this.#probe = new ScreenProbe(top.surface, size, (screens) => {
      const { x, y } = top.screenOrigin;
      this.#screens = screens.map((screen) => offsetRect(screen, x - left, y - above));
      this.#probe = null;
      this.#isRoleDue = true;
      this.requestFrame();
    });
  }

  #takeRole(surface: Surface, hasCaughtUp = false): void {
    const { platform } = surface;
    const [base, grab] = [this.#base, grabOf(platform)];
    this.#isRoleDue = this.#isOnMovingPopup;
    if (!base?.surface || this.#isRoleDue) return;
    const press = this.isTransient ? grab.pressFor(base) : null;
    const mayBeOrphaned = grab.has(base) && forbidsOrphans(platform);
    if (press && mayBeOrphaned && !hasCaughtUp) {
      return void catchUp(platform).then(() => {
        if (this.surface === surface) guarded(() => this.#takeRole(surface, true));
        platform.connection.flush();
      });
    }
    this.#sent = this.#wanted;
    const onConfigure = (): void => this.requestFrame();
    const { x, y } = base.screenOrigin;
    const pinned = this.#adrift?.wanted === this.#wanted ? offsetRect(this.#adrift.rect, -x, -y) : null;
    if (pinned || (!(base instanceof PopupHost) && hidesPopupsOf(base))) {
      const place = pinned ? { pinned } : this.#placementOn(base);
      [this.#role, this.#parent] = [new InlinePopup(surface, base, base.surface, place, onConfigure), base];
      return;
    }
    // The compositor closes grabbing popups in order. Any other goes beside them, on the top-level.
    const parent = mayBeOrphaned && !press ? topOf(base) : base;
    const { xdgSurface } = parent;
    if (!xdgSurface) return;
    if (press) grab.add(this, press);
    this.#parent = parent;
    this.#role = new Popup(surface, { xdgSurface, size: parent.root.rect }, this.#placementOn(parent), press, {
      onConfigure,
      onDone: (isRefusal) => this.#onDone(isRefusal ? press : null),
    });
  }

  protected syncRole(): void {
    if (this.#isRoleDue && this.surface) this.#takeRole(this.surface);
    const [role, base] = [this.#role, this.#parent];
    if (!role || !base) return;
    const rect = role.takeConfiguration();
    if (rect) this.#isAwaitingConfigure = false;
    if (rect && this.#sent === this.#wanted) this.#apply(base, rect);
    if (this.#role !== role || this.#isAwaitingConfigure) return;
    if (this.#sent === this.#wanted) return this.#pinIfAdrift();
    if (this.#isOnMovingPopup) return;
    this.#sent = this.#wanted;
    this.#isAwaitingConfigure = true;
    if (!this.isMapped || !role.reposition(this.#placementOn(base), base.root.rect)) this.dropSurface();
  }

  protected beforeCommit(window: Rect): void {
    this.#role?.beforeCommit(window);
    this.surface?.setInputRegion(this.takesInput ? new Region(window) : Region.EMPTY);
    if (this.#committed === this.#wanted) return;
    this.#committed = this.#wanted;
    for (const host of this.runtime.hosts) if (host instanceof PopupHost && host.#base === this) host.requestFrame();
  }

  protected destroyRole(): void {
    this.#probe?.dispose();
    this.#probe = null;
    this.#isRoleDue = false;
    this.#role?.dispose();
    grabOf(this.runtime.platform).release(this);
    this.#role = this.#parent = this.#granted = this.#sent = this.#committed = null;
    this.#isAwaitingConfigure = true;
  }

  protected override solidPartOf(window: Rect): Region {
    return new Region(this.isDecorated ? insideOf(window) : window);
  }

  /** The nearest anchor that a popup can hang on; an attached dialog is none. */
  get #base(): Host | null {
    let host = this.anchor;
    while (host && !host.xdgSurface) host = host.anchor;
    return host;
  }

  /** A place is given from the parent's corner, so it must wait until that is known. */
  get #isOnMovingPopup(): boolean {
    const base = this.#base;
    return base instanceof PopupHost && base.#committed !== base.#wanted;
  }

  #placementOn(base: Host): PopupPlacement {
    const top = topOf(base);
    let placement = this.#wanted;
    if (placement.mayShrink) {
      // Neither Weston nor sway 1.7 shrinks a popup that is taller than the screen.
      const outputs = top.surface?.outputs.length ? top.surface.outputs : this.runtime.platform.outputs.all;
      const height = Math.min(placement.size.height, ...outputs.map((output) => output.rect.height || MAX_SIDE));
      placement = { ...placement, size: { ...placement.size, height } };
    }
    // Weston keeps no popup on the screen. A window that fills the screen tells where the edges are, or else a probe.
    const bounds = fillsScreen(top) ? rectOfSize(top.root.rect) : nearestScreen(this.#screens, placement.anchor);
    if (bounds) placement = atCorner(constrain(placement, bounds), placement.mayShrink);
    const { x, y } = base.screenOrigin;
    return { ...placement, anchor: offsetRect(placement.anchor, -x, -y) };
  }

  #apply(base: Host, rect: Rect): void {
    this.#granted = { base, rect };
    const { width, height } = this.#wanted.size;
    this.requestCommit();
    setRect(this.root, {
      ...this.screenOrigin,
      width,
      height: rect.height > 0 ? Math.min(rect.height, height) : height,
    });
  }

  /** Turns the popup into a subsurface in the same place, before a commit that would have it closed. */
  #pinIfAdrift(): void {
    const granted = this.#granted;
    if (!granted || !this.xdgSurface || touchesParent(granted.rect, this.margins, granted.base.root.rect)) return;
    if (!forbidsOrphans(this.runtime.platform)) return;
    this.#adrift = { wanted: this.#wanted, rect: { ...granted.rect, ...this.screenOrigin } };
    this.dropSurface();
  }

  #onDone(refusedPress: SeatSerial | null): void {
    // sway closes a window's popups when it loses the focus. One that is meant to stay comes back as a subsurface.
    if (this.outlastsParent && !this.#wasReopened) {
      this.#wasReopened = true;
      return this.dropSurface();
    }
    if (!this.hasGrab) return this.dismiss();
    if (!refusedPress) return transientsOf(this.runtime).dismissAll();
    grabOf(this.runtime.platform).refuse(refusedPress);
    this.dropSurface();
  }

  #onWithdrawn(node: WindowNode): void {
    if (node === this.root) {
      if (!node.isShown) this.#close();
    } else if (!this.outlastsParent && !node.isDying && node.contains(this.root)) this.dismiss();
  }

  /** The surface goes at once, so that the grab is free for a popup that is shown in the same turn. */
  #close(): void {
    this.#stopWatching?.();
    this.#stopWatching = null;
    this.#wasReopened = false;
    this.#adrift = null;
    transientsOf(this.runtime).delete(this);
    this.dropSurface();
  }

  #limit(size: Size): Size {
    const { width, height } = limitSize(size, this.root.sizing.min, this.root.sizing.max);
    return { width: clamp(width, 1, MAX_SIDE), height: clamp(height, 1, MAX_SIDE) };
  }
}

function topOf(host: Host): Host {
  return host.anchor ? topOf(host.anchor) : host;
}

function fillsScreen(host: Host): boolean {
  return host instanceof FrameHost && (host.isFullScreen || host.isMaximized);
}

function atCorner({ x, y, width, height }: Rect, mayShrink: boolean): PopupPlacement {
  return { anchor: { ...EMPTY_RECT, x, y }, side: 'over', size: { width, height }, mayShrink };
}
