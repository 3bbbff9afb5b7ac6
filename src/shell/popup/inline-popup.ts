import { rectOfSize, type Rect, type Size } from '../../../render/geometry.js';
import { focusState } from '../../input/focus-state.js';
import { unconstrainedOrigin, type PopupPlacement } from '../../platform/popup.js';
import { subcompositorOf, Subsurface } from '../../platform/subsurface.js';
import type { Surface } from '../../platform/surface.js';
import type { Host } from '../../window/host.js';
import { constrain } from './constrain.js';

/** Whether an `xdg_popup` on this top-level might not be drawn: sway draws only those of the focused window. */
export function hidesPopupsOf({ root, surface }: Host): boolean {
  const { hasKeyboard, entered } = focusState();
  if (!surface || !hasKeyboard || entered.some((entry) => entry.root === root)) return false;
  const { platform } = surface;
  const isLikeSway = platform.connection.globals.some((global) => global.interface === 'zwlr_layer_shell_v1');
  return isLikeSway && subcompositorOf(platform) !== null;
}

/** Stands in for the `Popup` role with a subsurface. The screen's edges are unknown, so it keeps within its parent. */
export class InlinePopup {
  /** Nothing can hang on it. */
  readonly xdgSurface = null;
  readonly #role: Subsurface;
  readonly #base: Host;
  readonly #onConfigure: () => void;
  #rect: Rect;
  #isNew = true;

  constructor(surface: Surface, base: Host, baseSurface: Surface, placement: PopupPlacement, onConfigure: () => void) {
    this.#role = new Subsurface(surface, baseSurface);
    this.#base = base;
    this.#onConfigure = onConfigure;
    this.#rect = rectFor(placement, base.root.rect);
  }

  /** Takes another place or size. Always succeeds. */
  reposition(placement: PopupPlacement, parentSize: Size): boolean {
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
