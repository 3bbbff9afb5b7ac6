import { NO_INSETS, offsetRect, ORIGIN, sameSize, type Insets, type Point, type Rect } from '../../render/geometry.js';
import { AllocationError, type PixelBuffer } from '../../render/pixel-buffer.js';
import { Region } from '../../render/region.js';
import { runtime, type Runtime } from '../app/runtime.js';
import type { FrameSource } from '../app/scheduler.js';
import { DPIChangedEvent } from '../events/window-events.js';
import { scaleFor } from '../platform/surface-scale.js';
import { broadcast } from './broadcast.js';
import { Surface, type OpenFrame, type SurfaceListener } from '../platform/surface.js';
import { Damage, sourceOf, wholeBuffer, type BufferGeometry, type HalfPaint } from './damage.js';
import { frozenRects } from './invalidation.js';
import type { WindowNode } from './node.js';
import { isOpaque, isPainting, PaintPass } from './paint-pass.js';

/** Drawing outside a paint pass is sent as one rectangle once it has more pieces than this. */
const MAX_PAINTED_RECTS = 32;

/**
 * Shows one root window, and the lightweight windows in it, on a surface. It makes and drops the surface as the
 * window is shown and hidden; a subclass gives the surface its role.
 */
export abstract class Host implements FrameSource, SurfaceListener {
  protected readonly runtime: Runtime = runtime();
  #surface: Surface | null = null;
  readonly #damage = new Damage();
  /** Painted into the open frame and not yet committed, in device pixels; null when no frame is open. */
  #painted: Region | null = null;
  /** The geometry of the frame painted last. */
  #geometry: BufferGeometry | null = null;
  /** The scale that the windows were last told of. */
  #knownScale = scaleFor(this.runtime.platform, this.runtime.platform.outputs.all);
  #isCommitDue = false;
  #isPainting = false;
  #isDisposed = false;

  constructor(readonly root: WindowNode) {
    this.runtime.hosts.add(this);
  }

  /** The surface, while the window is shown. */
  get surface(): Surface | null {
    return this.#surface;
  }

  /** Device pixels per logical pixel: the surface's, or while hidden the last one or the likeliest. */
  get scale(): number {
    return this.#surface?.scale ?? this.#knownScale;
  }

  /** The root's outer corner in screen coordinates. */
  get screenOrigin(): Point {
    return ORIGIN;
  }

  /** Whether the compositor activates this surface. If not, the root shares its owner's keyboard. */
  get getsKeyboard(): boolean {
    return false;
  }

  /** Room around the window in its surface. */
  get margins(): Insets {
    return NO_INSETS;
  }

  /** False while more damage would change nothing. */
  get tracksDamage(): boolean {
    return this.#surface !== null && !this.#damage.isWhole;
  }

  /** Whether the compositor has been sent all that there is to show. */
  get isSettled(): boolean {
    if (this.wantsSurface !== (this.#surface !== null)) return false;
    return this.#surface === null || (this.isConfigured && !this.#hasFrameToSend);
  }

  /** Marks a rectangle of the root for repainting. */
  addDamage(rect: Rect, half: HalfPaint | null): void {
    const isAll = !half && sameSize(rect, this.root.rect);
    if (isAll) this.#damage.addWhole();
    else this.#damage.add(rect, half);
    this.requestFrame();
  }

  /** Has the pixels in a rectangle of the root moved with the next frame. Returns false if they must be repainted. */
  movePixels(rect: Rect, dx: number, dy: number): boolean {
    const scale = this.#surface?.scale ?? 1;
    if (!Number.isInteger(dx * scale) || !Number.isInteger(dy * scale) || !this.#damage.addMove(rect, dx, dy))
      return false;
    this.requestFrame();
    return true;
  }

  /** Repaints everything at the new scale, and tells the windows. */
  onScaleChanged(): void {
    this.#damage.addWhole();
    this.requestFrame();
    this.#announceScale();
  }

  /** Has `prepare` and `render` called in the next turn. */
  requestFrame(): void {
    if (!this.#isDisposed) this.runtime.scheduler.requestFrame(this);
  }

  /** The rectangle that the root gets when the program asks for `wanted`. */
  abstract adjustRect(wanted: Rect): Rect;

  /** The root's minimum or maximum size changed. */
  abstract onLimitsChanged(): void;

  /** A child came to the root, or left it. */
  abstract onChildrenChanged(): void;

  /** Sends a frame that had to wait. */
  onReadyForFrame(): void {
    if (this.#hasFrameToSend) this.requestFrame();
  }

  /** Makes or drops the surface, and exchanges state with its role. */
  prepare(): void {
    if (!this.wantsSurface) return this.#dropSurface();
    if (!this.#surface) {
      this.#surface = new Surface(this.runtime.platform, this);
      this.#damage.addWhole();
      this.createRole(this.#surface);
      this.#announceScale();
    }
    this.syncRole();
  }

  /** Paints the damage and commits it, if the compositor is ready. */
  render(unpaced: boolean): void {
    // Idle handlers and layout ran since the turn's own `prepare`.
    this.prepare();
    const surface = this.#surface;
    if (!surface || !this.isConfigured || (surface.isThrottled && !unpaced)) return;
    this.#paint(surface);
    this.#commit(surface);
  }

  /** Paints the damage now. The commit follows at once, or when the compositor asks for a frame. */
  update(): void {
    const surface = this.#surface;
    if (!surface || !this.isConfigured || isPainting() || !this.wantsSurface) return;
    this.#paint(surface);
    if (surface.isThrottled) return;
    this.#commit(surface);
    surface.platform.connection.flush();
  }

  /** Paints the damage now, and returns the next frame's pixels to draw over; null if there are none. */
  openFrame(): { pixels: PixelBuffer; geometry: BufferGeometry } | null {
    const surface = this.#surface;
    if (!surface || !this.isConfigured || !this.wantsSurface) return null;
    if (!isPainting()) this.#paint(surface);
    const geometry = this.#geometry;
    if (surface !== this.#surface || geometry?.scale !== surface.scale) return null;
    const frame = this.#beginFrame(surface, geometry, Region.EMPTY);
    return frame && { pixels: frame.pixels, geometry };
  }

  /** Has device pixels that were drawn on `openFrame` sent to the compositor. */
  addPainted(region: Region): void {
    const painted = this.#painted?.union(region) ?? region;
    this.#painted = painted.rectCount > MAX_PAINTED_RECTS ? new Region(painted.getBox()) : painted;
    this.requestFrame();
  }

  /** Frees the surface for good. */
  dispose(): void {
    this.#isDisposed = true;
    this.runtime.hosts.delete(this);
    this.#dropSurface();
  }

  /** Whether the window should be on screen. */
  protected get wantsSurface(): boolean {
    return this.root.isShown && !this.#isDisposed;
  }

  /** Whether the role allows a buffer to be committed. */
  protected abstract get isConfigured(): boolean;

  /** Gives a new surface its role. */
  protected abstract createRole(surface: Surface): void;

  /** Sends the role what changed, and applies what the compositor said. */
  protected abstract syncRole(): void;

  /** Sends the role's state that must go with a frame. `window` is the root's rectangle in the surface. */
  protected abstract beforeCommit(window: Rect): void;

  /** Takes the role away, before the surface goes. */
  protected abstract destroyRole(): void;

  /** Has the surface committed even if nothing is painted. */
  protected requestCommit(): void {
    this.#isCommitDue = true;
    this.requestFrame();
  }

  get #hasFrameToSend(): boolean {
    return this.#isCommitDue || this.#painted !== null || !this.#damage.isEmpty;
  }

  #announceScale(): void {
    const [oldScale, newScale] = [this.#knownScale, this.scale];
    if (oldScale === newScale) return;
    this.#knownScale = newScale;
    broadcast(this.root, () => new DPIChangedEvent(oldScale, newScale));
  }

  #currentGeometry(surface: Surface): BufferGeometry {
    const { margins } = this;
    const { width, height } = this.root.rect;
    const size = { width: width + margins.left + margins.right, height: height + margins.top + margins.bottom };
    return { scale: surface.scale, margins, size };
  }

  #paint(surface: Surface): void {
    if (this.#damage.isEmpty) return;
    const geometry = this.#currentGeometry(surface);
    let damage = this.#damage.resolve(geometry, frozenRects(this.root));
    const moved = Region.fromRects(damage.moves.map((move) => offsetRect(sourceOf(move), move.dx, move.dy)));
    const frame = this.#beginFrame(surface, geometry, damage.erased.union(moved));
    if (!frame) return;
    if (!frame.preserved) damage = wholeBuffer(geometry);
    this.#damage.clear();
    this.#geometry = geometry;
    for (const move of damage.moves) frame.pixels.copyFrom(frame.previous, sourceOf(move), move.dx, move.dy);
    this.#painted = damage.all.union(moved).union((frame.preserved && this.#painted) || Region.EMPTY);
    this.#isPainting = true;
    try {
      new PaintPass(frame.pixels, geometry, damage).run(this.root);
    } finally {
      this.#isPainting = false;
      if (this.#isDisposed) this.#dropSurface();
    }
  }

  #beginFrame(surface: Surface, { size, margins }: BufferGeometry, repaint: Region): OpenFrame | null {
    try {
      return surface.beginFrame(size, margins === NO_INSETS && isOpaque(this.root), repaint);
    } catch (error) {
      if (!(error instanceof AllocationError)) throw error;
      // The window keeps its last picture, and tries again at its next change.
      this.#damage.clear();
      this.#painted = this.#geometry = null;
      this.#isCommitDue = false;
      process.emitWarning(`${this.root.describe()} cannot be drawn: ${error.message}`);
      return null;
    }
  }

  #commit(surface: Surface): void {
    const geometry = this.#geometry;
    if (surface !== this.#surface || !geometry || (!this.#painted && !this.#isCommitDue)) return;
    // A frame of an outdated size must not answer a newer configuration.
    if (!sameSize(geometry.size, this.#currentGeometry(surface).size) && this.isSizeImposed) return;
    const { margins, size } = geometry;
    const window = {
      x: margins.left,
      y: margins.top,
      width: size.width - margins.left - margins.right,
      height: size.height - margins.top - margins.bottom,
    };
    this.beforeCommit(window);
    surface.setOpaqueRegion(this.root.isDying || !isOpaque(this.root) ? Region.EMPTY : new Region(window));
    if (this.#painted) surface.present(this.#painted);
    else surface.wlSurface.commit();
    this.#painted = null;
    this.#isCommitDue = false;
  }

  /** Whether the compositor dictates the size. */
  protected abstract get isSizeImposed(): boolean;

  #dropSurface(): void {
    // A paint handler is drawing into the buffer; `#paint` comes back here.
    if (!this.#surface || this.#isPainting) return;
    this.destroyRole();
    this.#surface.dispose();
    this.#surface = this.#painted = this.#geometry = null;
    this.#isCommitDue = false;
    this.#damage.clear();
  }
}
