import type { XdgSurface } from '../../protocols/generated/xdg-shell.js';
import { NO_INSETS, ORIGIN, sameSize, type Insets, type Point, type Rect, type Size } from '../../render/geometry.js';
import type { PixelBuffer } from '../../render/pixel-buffer.js';
import { Region } from '../../render/region.js';
import { DefaultSize } from '../base/defaults.js';
import { DPIChangedEvent } from '../events/window-events.js';
import { scaleFor } from '../platform/surface-scale.js';
import { Surface, type SurfaceListener } from '../platform/surface.js';
import { runtime, type Runtime } from '../runtime/runtime.js';
import type { FrameSource } from '../runtime/scheduler.js';
import { runAnimationFrames, wantsAnimationFrame } from './animation-frames.js';
import { broadcast } from './broadcast.js';
import type { WindowNode } from './node.js';
import type { BufferGeometry, FrameDamage, HalfPaint } from './painting/damage.js';
import { FrameBuilder, windowRectOf, type FrameStyle } from './painting/frame-builder.js';
import { isOpaque, isPainting } from './painting/paint-pass.js';
import { treeSignals } from './signals.js';

/**
 * Shows one root window, and the lightweight windows in it, on a surface. It makes and drops the surface as the
 * window is shown and hidden; a subclass gives the surface its role.
 */
export abstract class Host implements FrameSource, FrameStyle, SurfaceListener {
  protected readonly runtime: Runtime = runtime();
  #frames: FrameBuilder | null = null;
  /** The host that the present surface hangs on, and those whose surfaces hang on it, oldest first. */
  #anchoredTo: Host | null = null;
  readonly #dependents = new Set<Host>();
  /** The scale that the windows were last told of. */
  #knownScale = scaleFor(this.runtime.platform, this.runtime.platform.outputs.all);
  #isMapped = false;
  #isCommitDue = false;
  /** Whether animation callbacks have run for the frame that is yet to be committed. */
  #hasAnimated = false;
  #isDropDue = false;
  #isDisposed = false;
  readonly #resume = (): void => this.requestFrame();

  constructor(readonly root: WindowNode) {
    this.runtime.hosts.add(this);
  }

  /** The surface, while the window is shown. */
  get surface(): Surface | null {
    return this.#frames?.surface ?? null;
  }

  /** Whether the compositor has a picture of the window. */
  get isMapped(): boolean {
    return this.#isMapped;
  }

  /**
   * The host that this one's surface hangs on, as a popup's or a subsurface's does. The surface is made once the
   * anchor is mapped, and dropped before the anchor's is, newest first.
   */
  get anchor(): Host | null {
    return null;
  }

  /** The role's `xdg_surface`, if it has one, for popups to hang on. */
  get xdgSurface(): XdgSurface | null {
    return null;
  }

  /** Device pixels per logical pixel: the surface's, or while hidden the last one or the likeliest. */
  get scale(): number {
    return this.surface?.scale ?? this.#knownScale;
  }

  /** The root's outer corner in screen coordinates. */
  get screenOrigin(): Point {
    return ORIGIN;
  }

  /** Whether the compositor activates this surface. If not, the root shares its owner's keyboard. */
  get getsKeyboard(): boolean {
    return false;
  }

  /** Whether the compositor has tiled the window, which puts it under every floating one. */
  get isTiled(): boolean {
    return false;
  }

  /** The largest outer size that the screen has room for. A side of -1 is unknown. */
  get room(): Size {
    return DefaultSize;
  }

  /** Room around the window in its surface. Ask for a frame when it changes. */
  get margins(): Insets {
    return NO_INSETS;
  }

  /** False while more damage would change nothing. */
  get tracksDamage(): boolean {
    return this.#frames !== null && !this.#frames.damage.isWhole;
  }

  /** Whether the compositor has been sent all that there is to show. */
  get isSettled(): boolean {
    if (this.wantsSurface !== (this.#frames !== null)) return false;
    return this.#frames === null || (this.isConfigured && !this.#hasFrameToSend);
  }

  /** Marks a rectangle of the root for repainting. */
  addDamage(rect: Rect, half: HalfPaint | null): void {
    if (!half && sameSize(rect, this.root.rect)) return this.repaintAll();
    this.#frames?.damage.add(rect, half);
    this.requestFrame();
  }

  /** Marks the whole surface for repainting, margins included. */
  repaintAll(): void {
    this.#frames?.damage.addWhole();
    this.requestFrame();
  }

  /** Has the pixels in a rectangle of the root moved with the next frame. Returns false if they must be repainted. */
  movePixels(rect: Rect, dx: number, dy: number): boolean {
    const isWholePixels = Number.isInteger(dx * this.scale) && Number.isInteger(dy * this.scale);
    if (!isWholePixels || !this.#frames?.damage.addMove(rect, dx, dy)) return false;
    this.requestFrame();
    return true;
  }

  /** Paints the damage now, and returns the next frame's pixels to draw over; null if there are none. */
  openFrame(): { pixels: PixelBuffer; geometry: BufferGeometry } | null {
    if (!this.isConfigured || !this.wantsSurface) return null;
    if (!isPainting()) this.#paint();
    return this.#frames?.open() ?? null;
  }

  /** Has device pixels that were drawn on `openFrame` sent to the compositor. */
  addPainted(region: Region): void {
    this.#frames?.addPainted(region);
    this.requestFrame();
  }

  /** Draws what is not a window's, such as a shadow, after the windows. Damaged margins come cleared. */
  finishFrame?(pixels: PixelBuffer, geometry: BufferGeometry, damage: FrameDamage): void;

  /** Grows a top-level window towards a client size, as far as there is `room`. A side of -1 stays. */
  growTo?(clientSize: Size): void;

  /** Has `prepare` and `render` called in the next turn. */
  requestFrame(): void {
    if (!this.#isDisposed) this.runtime.scheduler.requestFrame(this);
  }

  /** Has the surface committed even if nothing is painted, as when a subsurface of it moves. */
  requestCommit(): void {
    this.#isCommitDue = true;
    this.requestFrame();
  }

  /** The rectangle that the root gets when the program asks for `wanted`. */
  abstract adjustRect(wanted: Rect): Rect;

  /** The root's minimum or maximum size changed. */
  abstract onLimitsChanged(): void;

  /** A child came to the root, or left it. */
  abstract onChildrenChanged(): void;

  /** Sends a frame that had to wait. */
  onReadyForFrame(): void {
    if (this.#hasFrameToSend || wantsAnimationFrame(this.root)) this.requestFrame();
  }

  /** Repaints everything at the new scale, and tells the windows. */
  onScaleChanged(): void {
    this.repaintAll();
    this.#announceScale();
  }

  /** Makes or drops the surface, and exchanges state with its role. */
  prepare(): void {
    if (!this.wantsSurface || this.#anchoredTo !== this.anchor) this.dropSurface();
    if (!this.wantsSurface || this.#mustWait()) return;
    if (!this.#frames) {
      const surface = new Surface(this.runtime.platform, this);
      this.#frames = new FrameBuilder(this.root, surface, this);
      this.#anchoredTo = this.anchor;
      if (this.#anchoredTo) this.#anchoredTo.#dependents.add(this);
      this.createRole(surface);
      this.#announceScale();
    }
    if (this.#frames) this.syncRole();
  }

  /** Runs the animation callbacks, once for each frame that the compositor asks for. */
  animate(unpaced: boolean): void {
    if (!this.#isMapped || !wantsAnimationFrame(this.root)) return;
    const isDue = !this.surface?.isThrottled && !this.#hasAnimated;
    if (!isDue && !unpaced) return;
    // Committed even if nothing is painted, or the compositor would not ask for the next.
    if (isDue) this.#hasAnimated = this.#isCommitDue = true;
    runAnimationFrames(this.root, isDue);
  }

  /** Paints the damage and commits it, if the compositor is ready. */
  render(unpaced: boolean): void {
    // Idle handlers and layout ran since the turn's own `prepare`.
    this.prepare();
    if (!this.isConfigured || (this.surface?.isThrottled && !unpaced)) return;
    this.#paint();
    this.#commit();
    // The request came after this turn's callbacks had run.
    const isLate = this.#isMapped && !this.#hasAnimated && !this.surface?.isThrottled;
    if (isLate && wantsAnimationFrame(this.root)) this.requestFrame();
  }

  /** Paints the damage now. The commit follows at once, or when the compositor asks for a frame. */
  update(): void {
    if (!this.isConfigured || isPainting() || !this.wantsSurface) return;
    // A caller that never yields has no other way to learn that congestion is over.
    this.runtime.platform.connection.flush();
    this.#paint();
    if (this.surface?.isThrottled) return;
    this.#commit();
    this.runtime.platform.connection.flush();
  }

  /** Frees the surface and those that hang on it. If the window is still shown, the next turn makes new ones. */
  dropSurface(): void {
    const frames = this.#frames;
    if (!frames) return;
    for (const dependent of [...this.#dependents].reverse()) dependent.dropSurface();
    this.destroyRole();
    frames.stopRetrying();
    if (this.#anchoredTo) this.#anchoredTo.#dependents.delete(this);
    this.#frames = this.#anchoredTo = null;
    this.#isMapped = this.#isCommitDue = this.#hasAnimated = false;
    // A paint handler may be drawing into the buffer; `#paint` frees it then.
    if (frames.isPainting) this.#isDropDue = true;
    else frames.surface.dispose();
    if (this.root.isShown) this.requestFrame();
  }

  /** Frees the surface for good. */
  dispose(): void {
    this.#isDisposed = true;
    this.runtime.hosts.delete(this);
    this.runtime.platform.congestion.forget(this.#resume);
    this.dropSurface();
  }

  /** Whether the window should be on screen. */
  protected get wantsSurface(): boolean {
    const { anchor } = this;
    if (!this.runtime.platform.isReady) return false;
    return this.root.isDrawn && !this.#isDisposed && (!anchor || (anchor.isMapped && anchor.wantsSurface));
  }

  /** Whether the role allows a buffer to be committed. */
  protected abstract get isConfigured(): boolean;

  /** Whether the compositor dictates the size. */
  protected abstract get isSizeImposed(): boolean;

  /** Gives a new surface its role. */
  protected abstract createRole(surface: Surface): void;

  /** Sends the role what changed, and applies what the compositor said. */
  protected abstract syncRole(): void;

  /** Sends the role's state that must go with a frame. `window` is the root's rectangle in the surface. */
  protected abstract beforeCommit(window: Rect): void;

  /** Takes the role away, before the surface goes. */
  protected abstract destroyRole(): void;

  /** What an opaque root covers of its rectangle in the surface. Override it to leave out round corners. */
  protected solidPartOf(window: Rect): Region {
    return new Region(window);
  }

  get #hasFrameToSend(): boolean {
    return this.#frames !== null && (this.#frames.isDirty || (this.#isCommitDue && this.#frames.geometry !== null));
  }

  /** Whether the compositor is not reading. Even painting waits then, since a new size takes a new buffer. */
  #mustWait(): boolean {
    return !this.#isDisposed && this.runtime.platform.congestion.holds(this.#resume);
  }

  #announceScale(): void {
    const [oldScale, newScale] = [this.#knownScale, this.scale];
    if (oldScale === newScale) return;
    this.#knownScale = newScale;
    broadcast(this.root, () => new DPIChangedEvent(oldScale, newScale));
  }

  #paint(): void {
    if (this.#mustWait()) return;
    const frames = this.#frames;
    try {
      frames?.paint();
    } finally {
      if (this.#isDropDue) frames?.surface.dispose();
      this.#isDropDue = false;
    }
  }

  #commit(): void {
    const frames = this.#frames;
    if (!frames?.geometry || (!frames.hasPainted && !this.#isCommitDue) || this.#mustWait()) return;
    // A frame of an outdated size must not answer a newer configuration.
    if (this.isSizeImposed && !frames.hasCurrentSize) return;
    const { focusBarrier } = frames.surface.platform;
    if (this.#anchoredTo && this.xdgSurface && focusBarrier.holds(this)) return;
    const window = windowRectOf(frames.geometry);
    this.beforeCommit(window);
    frames.surface.setOpaqueRegion(!this.root.isDying && isOpaque(this.root) ? this.solidPartOf(window) : Region.EMPTY);
    if (this.#hasAnimated) frames.surface.askForNextFrame();
    frames.commit();
    this.#isCommitDue = this.#hasAnimated = false;
    if (this.#isMapped) return;
    this.#isMapped = true;
    if (this.getsKeyboard) focusBarrier.raise();
    treeSignals.mapped.emit(this.root);
    for (const host of this.runtime.hosts) if (host.anchor === this) host.requestFrame();
  }
}
