import { rectOfSize, type Rect, type Size } from '../../../render/geometry.js';
import { unconstrainedOrigin, type PopupPlacement } from '../../platform/roles/popup.js';
import { Subsurface } from '../../platform/roles/subsurface.js';
import type { Surface } from '../../platform/surface.js';
import type { Host } from '../../tree/host.js';
import { constrain } from './constrain.js';

/** Stands in for the `Popup` role with a subsurface. The screen's edges are unknown, so it keeps within its parent, unless it is `pinned`. */
export class InlinePopup {
  /** Nothing can hang on it. */
  readonly xdgSurface = null;
  readonly #role: Subsurface;
  readonly #base: Host;
  readonly #onConfigure: () => void;
  readonly #isPinned: boolean;
  #rect: Rect;
  #isNew = true;

  constructor(
    surface: Surface,
    base: Host,
    baseSurface: Surface,
    place: PopupPlacement | { readonly pinned: Rect },
    onConfigure: () => void,
  ) {
    this.#role = new Subsurface(surface, baseSurface);
    this.#base = base;
    this.#onConfigure = onConfigure;
    this.#isPinned = 'pinned' in place;
    this.#rect = 'pinned' in place ? place.pinned : rectFor(place, base.root.rect);
  }

  /** Takes another place or size. Returns false if it is pinned. */
  reposition(placement: PopupPlacement, parentSize: Size): boolean {
    if (this.#isPinned) return false;
    this.#rect = rectFor(placement, parentSize);
    this.#isNew = true;
    this.#onConfigure();
    return true;
  }

  /** The newest rectangle, once. */
  takeConfiguration(): Rect | null {
    const rect = this.#isNew ? this.#rect : null;
    this.#isNew = false;
    return rect;
  }

  /** Moves the surface so that `window`, a part of it, lies in the popup's place. */
  beforeCommit(window: Rect): void {
    const { left, top } = this.#base.margins;
    const position = { x: left + this.#rect.x - window.x, y: top + this.#rect.y - window.y };
    if (this.#role.isAt(position)) return;
    this.#role.moveTo(position);
    this.#base.requestCommit();
  }

  /** Takes the role away. */
  dispose(): void {
    this.#role.dispose();
    this.#base.requestCommit();
  }
}

function rectFor(placement: PopupPlacement, parentSize: Size): Rect {
  const within = constrain(placement, rectOfSize(parentSize));
  const fits = within.width <= parentSize.width && within.height <= parentSize.height;
  return fits ? within : { ...unconstrainedOrigin(placement), ...placement.size };
}
